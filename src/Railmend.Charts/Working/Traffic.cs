using Railmend.Checking;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Charts.Working;

/// <summary>What a chart shows: a scenario's trains at the times of a plan, or of the forecast, and the conflicts of those times.</summary>
internal sealed class Traffic
{
    private readonly Dictionary<string, int> _trains;

    private Traffic(Scenario scenario, Timing timing, IReadOnlyList<Conflict> conflicts, bool isForecast)
    {
        (Scenario, Timing, Conflicts, IsForecast) = (scenario, timing, conflicts, isForecast);
        _trains = scenario.Trains.Index().ToDictionary(train => train.Item.Id, train => train.Index);
        GreatestDelays = [.. scenario.Journeys.Select((journey, t) => Math.Max(0, journey.Planned.Select((_, i) => DelayAt(t, i)).Max()))];
        Halts = Halt.AllOf(scenario, timing);
        SingleLinePeriods = SingleLinePeriod.AllOf(scenario, timing);
    }

    public Scenario Scenario { get; }

    public Timing Timing { get; }

    public IReadOnlyList<Conflict> Conflicts { get; }

    public bool IsForecast { get; }

    /// <summary>In seconds, by train.</summary>
    public int[] GreatestDelays { get; }

    /// <summary>The trains that stand between stations, by the call at which the run ends.</summary>
    public IReadOnlyDictionary<(int Train, int Call), Halt> Halts { get; }

    public IReadOnlyList<SingleLinePeriod> SingleLinePeriods { get; }

    public static Traffic Of(Scenario scenario, Plan? plan)
    {
        if (plan is null)
            return new Traffic(scenario, Forecast.Of(scenario), Checker.Check(scenario), isForecast: true);

        IReadOnlyList<Conflict> conflicts = Checker.Check(scenario, plan);
        if (conflicts.FirstOrDefault(conflict => conflict.Kind == ConflictKind.Route) is { } mismatch)
            throw new InputException($"{mismatch.Message.TrimEnd('.')}. Only a plan made for this scenario can be drawn.");
        return new Traffic(scenario, Timing.Of(scenario, plan), conflicts, isForecast: false);
    }

    /// <summary>The seconds by which an event (see <see cref="Journey"/>) is late; negative if it is early.</summary>
    public int DelayAt(int train, int index) => Timing.Times[train][index] - Scenario.Journeys[train].Planned[index];

    /// <summary>The event that a delay or a failure holds back.</summary>
    public EventRef EventOf(Disturbance disturbance) => disturbance switch
    {
        Delay delay => EventAt(delay.Train, delay.Station, (int)delay.Event),
        TrainFailure failure => EventAt(failure.Train, failure.Station, failure.Towards is null ? 1 : 2),
        _ => throw new ArgumentOutOfRangeException(nameof(disturbance)),
    };

    /// <summary>When a disturbance is in force. One of a train lasts from the planned time of its event to the earliest possible.</summary>
    public Window PeriodOf(Disturbance disturbance)
    {
        return disturbance switch
        {
            StationBlockage blockage => Window.Of(blockage.Start, blockage.End),
            SectionBlockage blockage => Window.Of(blockage.Start, blockage.End),
            PlatformClosure closure => Window.Of(closure.Start, closure.End),
            SpeedLimit limit => Window.Of(limit.Start, limit.End),
            Delay delay => new Window(Planned(), Planned() + delay.Seconds),
            TrainFailure failure => new Window(Math.Min(Planned(), failure.Until.Seconds), failure.Until.Seconds),
            _ => throw new ArgumentOutOfRangeException(nameof(disturbance)),
        };

        int Planned()
        {
            (int train, int index) = EventOf(disturbance);
            return Scenario.Journeys[train].Planned[index];
        }
    }

    private EventRef EventAt(string id, string station, int afterArrival)
    {
        int train = _trains[id];
        int call = Array.IndexOf(Scenario.Journeys[train].Stations, Scenario.Network.StationIndex(station));
        return new EventRef(train, (2 * call) + afterArrival);
    }
}

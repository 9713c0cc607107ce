using Railmend.Checking;
using Railmend.Deriving;
using Railmend.Explaining;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Charts.Working;

/// <summary>
/// What a chart shows: the trains that run, at the times of a plan or of the forecast, and the conflicts of those times. In a scenario
/// with a service, each part of a train is a train here.
/// </summary>
internal sealed class Traffic
{
    private readonly Dictionary<string, int> _trains;

    private Traffic(Timetabled timetabled, Timing wholeTiming, IReadOnlyList<Conflict> conflicts, bool isForecast)
    {
        (Timetabled, WholeTiming) = (timetabled, wholeTiming);
        Scenario scenario = timetabled.Running?.Scenario ?? timetabled.Scenario;
        Timing timing = timetabled.Running?.Split(wholeTiming) ?? wholeTiming;
        (Scenario, Timing, Conflicts, IsForecast) = (scenario, timing, conflicts, isForecast);
        _trains = scenario.Trains.Index().ToDictionary(train => train.Item.Id, train => train.Index);
        GreatestDelays = [.. scenario.Journeys.Select((journey, t) => Math.Max(0, journey.Planned.Select((_, i) => DelayAt(t, i)).Max()))];
        Halts = Halt.AllOf(scenario, timing);
        SingleLinePeriods = SingleLinePeriod.AllOf(scenario, timing);
    }

    public Scenario Scenario { get; }

    public Timing Timing { get; }

    public Timetabled Timetabled { get; }

    /// <summary>The scenario as it was given, with what is cancelled.</summary>
    public Scenario Whole => Timetabled.Scenario;

    /// <summary>The times of <see cref="Whole"/>. Those of events that do not happen mean nothing.</summary>
    public Timing WholeTiming { get; }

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
            return Of(scenario, ForecastOf(scenario), Checker.Check(scenario), isForecast: true);

        IReadOnlyList<Conflict> conflicts = Checker.Check(scenario, plan);
        if (conflicts.FirstOrDefault(conflict => conflict.Kind == ConflictKind.Route) is { } mismatch)
            throw new InputException($"{mismatch.Message.TrimEnd('.')}. Only a plan made for this scenario can be drawn.");
        return Of(scenario, Timing.Of(scenario, plan), conflicts, isForecast: false);
    }

    /// <summary>The forecast for the scenario's own trains, without what it announces as cancelled.</summary>
    public static Timing ForecastOf(Scenario scenario) => scenario.Service is null
        ? Forecast.Of(scenario)
        : RunningTrains.Announced(scenario).Merge(Forecast.Of(RunningTrains.StillToRun(scenario)));

    /// <summary>A train's id in the scenario as it was given.</summary>
    public string IdOf(int train) => Timetabled.JourneyOf(train).Train.Id;

    /// <summary>Whether the scenario states a disturbance. A delay may instead stand for the wait of a train for its unit.</summary>
    public bool IsStated(Disturbance disturbance) =>
        disturbance is not Delay delay || Timetabled.Own(delay, _trains[delay.Train]) is not null;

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

    private static Traffic Of(Scenario scenario, Timing timing, IReadOnlyList<Conflict> conflicts, bool isForecast) =>
        new(Timetabled.Of(scenario, timing), timing, conflicts, isForecast);

    private EventRef EventAt(string id, string station, int afterArrival)
    {
        int train = _trains[id];
        int call = Array.IndexOf(Scenario.Journeys[train].Stations, Scenario.Network.StationIndex(station));
        return new EventRef(train, (2 * call) + afterArrival);
    }
}

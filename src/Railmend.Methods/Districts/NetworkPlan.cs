using Railmend.Checking;
using Railmend.Deriving;
using Railmend.Methods.Common;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Methods.Districts;

/// <summary>A train's run over a border, as one district tells the other of it.</summary>
/// <param name="Step">The turn, from 1, of the district that tells.</param>
/// <param name="Arrival">The end of that run.</param>
/// <param name="Time">The time that it has been given.</param>
/// <param name="IsHeldBack">Whether the receiving district tells, because it cannot take the train as early as offered.</param>
internal sealed record HandOver(int Step, EventRef Arrival, int Time, bool IsHeldBack);

/// <summary>
/// The districts' latest plans put together: each decides the events at its own stations, and the forecast stands in for a district
/// that has not had a turn.
/// </summary>
internal sealed class NetworkPlan
{
    private readonly Scenario _scenario;
    private readonly DistrictMap _map;
    private readonly IReadOnlyList<Concession>?[] _concessions;

    // For the arrival at the end of a border section, what the sending district expects.
    private readonly Dictionary<EventRef, int> _offered = [];

    // What receiving districts have asked for. These only ever rise, which draws two neighbours towards agreement.
    private readonly Dictionary<EventRef, int> _asked = [];

    private Timing _timing;

    public NetworkPlan(Scenario scenario, DistrictMap map)
    {
        (_scenario, _map) = (scenario, map);
        _timing = Timing.Of(Forecast.Of(scenario).Times) with { Lines = Timing.UsualLines(scenario) };
        _concessions = new IReadOnlyList<Concession>?[map.Names.Length];
    }

    public Timing Timing => _timing with { Concessions = [.. _concessions.SelectMany(each => each ?? []).Distinct()] };

    public List<HandOver> HandOvers { get; } = [];

    public Boundary BoundaryOf(int district, Region region, int? extraOvertakings)
    {
        var boundary = new Boundary { ExtraOvertakings = extraOvertakings };
        List<EventRef> entries = [];
        foreach ((int train, int call) in BorderRuns(region.Parts))
        {
            var (departure, arrival) = (new EventRef(train, (2 * call) - 1), new EventRef(train, 2 * call));
            bool enters = _map.At(train, call) == district;
            (Journey journey, int beyond) = (_scenario.Journeys[train], enters ? call - 1 : call);
            if (journey.HasBothTimes(beyond) && journey.Stands(_timing.Times[train], beyond))
                boundary.Stands.Add((train, beyond));
            foreach (EventRef at in enters ? [departure with { Index = departure.Index - 1 }, departure] : new[] { departure, arrival })
                boundary.Raise(at, enters ? TimeOf(at) : _asked.GetValueOrDefault(at));
            if (enters && HasHadTurn(_map.At(train, beyond)) && !journey.IsSettled(departure.Index))
                entries.Add(departure);
        }

        foreach (IGrouping<int, EventRef> way in entries.OrderBy(TimeOf).GroupBy(at => _scenario.Journeys[at.Train].Ways[at.RunCall]))
            boundary.Order.AddRange(way.Zip(way.Skip(1)).Where(pair => TimeOf(pair.First) < TimeOf(pair.Second)));
        return boundary;
    }

    /// <summary>Takes in a district's plan, and tells its neighbours of the trains that cross its borders.</summary>
    public void Adopt(int step, int district, Region region, RegionScenario local, Timing plan)
    {
        foreach ((int index, TrainPart part) in region.Parts.Index())
        {
            int LocalTime(EventRef at) => plan.Times[index][at.Index - (2 * part.FirstCall)];
            foreach ((int train, int call) in BorderRuns([part]))
                Tell(step, district, new EventRef(train, 2 * call), LocalTime);
        }

        // A district's concessions are kept apart, since its next turn replaces them.
        Timing merged = local.Merge(plan, _timing);
        (_timing, _concessions[district]) = (merged with { Concessions = [] }, merged.Concessions);
    }

    /// <summary>The plan, with tracks also in the districts that needed no turn.</summary>
    public Timing Finish()
    {
        foreach ((int train, int[] tracks) in Platforming.WithTracks(_scenario, _timing).Tracks.Index())
        {
            foreach (int call in Enumerable.Range(0, tracks.Length).Where(call => !HasHadTurn(_map.At(train, call))))
                _timing.Tracks[train][call] = tracks[call];
        }

        return Timing;
    }

    public bool HasHadTurn(int district) => _concessions[district] is not null;

    private int TimeOf(EventRef at) => _timing.Times[at.Train][at.Index];

    private IEnumerable<(int Train, int Call)> BorderRuns(IEnumerable<TrainPart> parts) =>
        from part in parts
        from call in part.Calls.Skip(1)
        where _map.At(part.Train, call - 1) != _map.At(part.Train, call)
        select (part.Train, call);

    private void Tell(int step, int district, EventRef arrival, Func<EventRef, int> localTime)
    {
        int time = localTime(arrival);
        if (_map.At(arrival.Train, arrival.Call) != district)
        {
            int planned = _scenario.Journeys[arrival.Train].Planned[arrival.Index];
            if (Math.Max(time, planned) != Math.Max(_offered.GetValueOrDefault(arrival), planned))
                HandOvers.Add(new HandOver(step, arrival, time, IsHeldBack: false));
            _offered[arrival] = time;
            return;
        }

        EventRef departure = arrival with { Index = arrival.Index - 1 };
        bool leavesLater = Ask(departure, localTime(departure), TimeOf(departure));
        if (Ask(arrival, time, _offered.GetValueOrDefault(arrival, TimeOf(arrival))) || leavesLater)
            HandOvers.Add(new HandOver(step, arrival, time, IsHeldBack: true));
    }

    private bool Ask(EventRef at, int time, int offered)
    {
        if (time <= Math.Max(offered, _asked.GetValueOrDefault(at)))
            return false;
        _asked[at] = time;
        return true;
    }
}

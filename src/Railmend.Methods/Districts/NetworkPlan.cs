using Railmend.Checking;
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
    private readonly Timing _timing;
    private readonly IReadOnlyList<Concession>?[] _concessions;

    // For the arrival at the end of a border section, what the sending district expects.
    private readonly Dictionary<EventRef, int> _offered = [];

    // What receiving districts have asked for. These only ever rise, which draws two neighbours towards agreement.
    private readonly Dictionary<EventRef, int> _asked = [];

    public NetworkPlan(Scenario scenario, DistrictMap map)
    {
        (_scenario, _map) = (scenario, map);
        _timing = Timing.Of(Forecast.Of(scenario).Times) with { Lines = Timing.UsualLines(scenario) };
        _concessions = new IReadOnlyList<Concession>?[map.Names.Length];
    }

    public Timing Timing => _timing with { Concessions = [.. _concessions.SelectMany(each => each ?? []).Distinct()] };

    public List<HandOver> HandOvers { get; } = [];

    public Briefing Brief(int district, List<Leg> legs, int? extraOvertakings)
    {
        var briefing = new Briefing { ExtraOvertakings = extraOvertakings };
        List<EventRef> entries = [];
        foreach ((int train, int call) in BorderRuns(legs))
        {
            var (departure, arrival) = (new EventRef(train, (2 * call) - 1), new EventRef(train, 2 * call));
            bool enters = _map.At(train, call) == district;
            (Journey journey, int beyond) = (_scenario.Journeys[train], enters ? call - 1 : call);
            if (journey.HasBothTimes(beyond) && journey.Stands(_timing.Times[train], beyond))
                briefing.Stands.Add((train, beyond));
            foreach (EventRef at in enters ? [departure with { Index = departure.Index - 1 }, departure] : new[] { departure, arrival })
                briefing.Raise(at, enters ? TimeOf(at) : _asked.GetValueOrDefault(at));
            if (enters && HasHadTurn(_map.At(train, beyond)) && !journey.IsSettled(departure.Index))
                entries.Add(departure);
        }

        foreach (IGrouping<int, EventRef> way in entries.OrderBy(TimeOf).GroupBy(at => _scenario.Journeys[at.Train].Ways[at.RunCall]))
            briefing.Order.AddRange(way.Zip(way.Skip(1)).Where(pair => TimeOf(pair.First) < TimeOf(pair.Second)));
        return briefing;
    }

    /// <summary>Takes in a district's plan, whose trains are its legs.</summary>
    public void Adopt(int step, int district, List<Leg> legs, Scenario local, Timing plan)
    {
        foreach ((int index, Leg leg) in legs.Index())
        {
            int LocalTime(EventRef at) => plan.Times[index][at.Index - (2 * leg.FirstCall)];
            foreach ((int train, int call) in BorderRuns([leg]))
                Tell(step, district, new EventRef(train, 2 * call), LocalTime);

            foreach (int call in leg.Calls)
            {
                if (call > leg.FirstCall)
                    _timing.Lines![leg.Train][call] = plan.LineOf(local, index, call - leg.FirstCall);
                if (_map.At(leg.Train, call) != district)
                    continue;
                Array.Copy(plan.Times[index], 2 * (call - leg.FirstCall), _timing.Times[leg.Train], 2 * call, 2);
                _timing.Tracks[leg.Train][call] = plan.Tracks[index][call - leg.FirstCall];
            }
        }

        var legById = local.Trains.Zip(legs).ToDictionary(pair => pair.First.Id, pair => pair.Second);
        _concessions[district] =
        [
            .. from concession in plan.Concessions
               let leg = legById[concession.Train]
               let call = leg.FirstCall + concession.Call
               where _map.At(leg.Train, call) == district || ConcessionRules.IsOnSection(concession.Margin)
               select concession with { Train = _scenario.Trains[leg.Train].Id, Call = call },
        ];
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

    private IEnumerable<(int Train, int Call)> BorderRuns(List<Leg> legs) => legs.SelectMany(
        leg => leg.Calls.Skip(1).Where(call => _map.At(leg.Train, call - 1) != _map.At(leg.Train, call)).Select(call => (leg.Train, call)));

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

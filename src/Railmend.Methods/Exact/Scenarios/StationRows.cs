using Railmend.Checking;

namespace Railmend.Methods.Exact;

/// <summary>
/// The rows between trains at a station: the interval, and its tracks. Equal tracks are counted, not named, so they bring no symmetry.
/// </summary>
internal sealed class StationRows(ScenarioModel plan)
{
    private readonly IntegerModel _model = plan.Model;
    private readonly Scenario _scenario = plan.Scenario;

    public void Add()
    {
        foreach (IGrouping<int, Visit> visits in plan.Visits().GroupBy(visit => visit.Station))
        {
            if (_scenario.Rules.StationInterval > 0)
                AddIntervals(visits);
            if (_scenario.Stations[visits.Key] is not { Tracks: { } tracks } station)
                continue;

            IEnumerable<Visit> holding = visits.Where(
                visit => !plan.History.HoldsNoTrack(visit.Train, visit.Call)
                    && (visit.Call > 0 || _scenario.Ties.TurnaroundBefore(visit.Train) is null));
            bool IsForward(Visit visit) => station.ForwardTracks is null || _scenario.IsForward(visit.Train, visit.Call);
            foreach (IGrouping<bool, Visit> pool in holding.GroupBy(IsForward))
            {
                int size = pool.Key ? station.ForwardTracks ?? tracks : tracks - station.ForwardTracks.GetValueOrDefault();
                AddPool([.. pool.Select(visit => (visit.Arrival, End(visit)))], size);
            }
        }
    }

    // Stock that turns round holds its track until the next train leaves.
    private EventRef End(Visit visit)
    {
        (int train, int call) = Stay.CallsFrom(_scenario, visit.Train, visit.Call).TakeWhile(each => plan.Plans(each.Train)).Last();
        return new Visit(_scenario.Journeys[train], train, call).Departure;
    }

    private void AddIntervals(IEnumerable<Visit> visits)
    {
        Linear interval = plan.Margins.Of(Margin.StationHeadway, _scenario.Rules.StationInterval);
        IEnumerable<EventRef> events = visits.SelectMany(visit => new[] { visit.Arrival, visit.Departure }).Distinct();
        foreach ((EventRef one, EventRef other) in plan.NearPairs(events, at => (at, at), _scenario.Rules.StationInterval))
        {
            if (one.Train != other.Train && !plan.Excuses(ConflictKind.StationInterval, one, other))
                _model.RequireAny([[plan[other] >= plan[one] + interval], [plan[one] >= plan[other] + interval]]);
        }
    }

    // A pool is fullest just as a train arrives, so it is enough that each arrival finds a free track.
    private void AddPool((EventRef From, EventRef To)[] stays, int tracks)
    {
        if (stays.Length <= tracks)
            return;

        int reach = Math.Max(1, _scenario.Rules.TrackReuse);
        Linear reuse = plan.Margins.Of(Margin.StationHeadway, reach, floor: 1);
        List<Linear>[] present = Array.ConvertAll(stays, _ => new List<Linear>());
        foreach ((int one, int other) in plan.NearPairs(Enumerable.Range(0, stays.Length), stay => stays[stay], reach))
        {
            (Linear oneArrives, Linear otherArrives) = (plan[stays[one].From], plan[stays[other].From]);
            (Condition oneHasGone, Condition otherHasGone) =
                (otherArrives >= plan[stays[one].To] + reuse, oneArrives >= plan[stays[other].To] + reuse);
            if (tracks == 1)
            {
                _model.RequireAny([[oneHasGone], [otherHasGone]]);
                continue;
            }

            Literal oneIsFirst = _model.Whether(otherArrives >= oneArrives);
            present[other].Add(StillThere(oneIsFirst, oneHasGone));
            present[one].Add(StillThere(!oneIsFirst, otherHasGone));
        }

        foreach (List<Linear> others in present)
            _model.Require(Linear.Sum(others) < tracks);
    }

    private Literal StillThere(Literal cameFirst, Condition hasGone)
    {
        if (cameFirst == Literal.False || _model.Least(hasGone.Slack) >= 0)
            return Literal.False;
        Literal there = _model.Boolean(cameFirst.HoldsIn(_model.Hints) && !hasGone.HoldsIn(_model.Hints));
        _model.Require(hasGone, cameFirst, !there);
        _model.Forbid(there, !cameFirst);
        return there;
    }
}

using Railmend.Checking;
using Railmend.Model;

namespace Railmend.Methods.Exact;

/// <summary>
/// The rows between trains at a station: the interval, and its tracks. Equal tracks are counted, not named, so they bring no symmetry.
/// <see cref="PlatformRows"/> adds to that where they are not equal.
/// </summary>
internal sealed class StationRows(ScenarioModel plan)
{
    private readonly IntegerModel _model = plan.Model;
    private readonly Scenario _scenario = plan.Scenario;
    private readonly UnitBerths? _unitBerths = plan.Units is { } units ? new UnitBerths(plan, units) : null;

    private int Reach => _scenario.Rules.LeastReuse;

    private Linear Reuse => plan.Margins.Of(Margin.StationHeadway, Reach, floor: 1);

    public void Add()
    {
        foreach (IGrouping<int, Visit> visits in plan.Visits().GroupBy(visit => visit.Station))
        {
            if (_scenario.Rules.StationInterval > 0)
                AddIntervals(visits);
            if (_scenario.Stations[visits.Key].Tracks is null)
                continue;

            IEnumerable<Visit> holding = visits.Where(visit => !plan.History.HoldsNoTrack(visit.Train, visit.Call));
            IEnumerable<Berth> berths = _unitBerths is null ? holding.SelectMany(BerthsOf) : holding.SelectMany(_unitBerths.Of);
            foreach (IGrouping<TrackPool, Berth> pool in berths.GroupBy(berth => berth.Pool))
            {
                AddPool([.. pool], pool.Key.Count);
                new PlatformRows(plan, [.. pool], Reuse).Add();
            }
        }
    }

    // Inside single-line working, the side of the station goes with the track of the run.
    private IEnumerable<Berth> BerthsOf(Visit visit)
    {
        if (visit.Call == 0 && _scenario.Ties.TurnaroundBefore(visit.Train) is not null)
            yield break;

        Literal isGuest = visit.Journey.Lines.KeepsSide(visit.Call) ? plan.On(visit, RunningLine.Opposite) : Literal.False;
        TrackPool PoolOn(RunningLine line) => _scenario.PoolOf(visit.Train, visit.Call, line).GetValueOrDefault();
        Berth On(RunningLine line, Literal when) =>
            new(visit, plan[visit.Arrival], plan[End(visit)], PoolOn(line), when, line == RunningLine.Opposite);
        if (isGuest != Literal.True)
            yield return On(RunningLine.Own, !isGuest);
        if (isGuest != Literal.False)
            yield return On(RunningLine.Opposite, isGuest);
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
        foreach ((EventRef one, EventRef other) in plan.NearPairs(events, at => (plan[at], plan[at]), _scenario.Rules.StationInterval))
        {
            if (one.Train == other.Train || plan.Excuses(ConflictKind.StationInterval, one, other))
                continue;
            Condition[][] orders = [[plan[other] >= plan[one] + interval], [plan[one] >= plan[other] + interval]];
            _model.RequireAny(orders, plan.Happens(one), plan.Happens(other));
        }
    }

    // A pool is fullest just as a train arrives, so it is enough that each arrival finds a free track.
    private void AddPool(Berth[] stays, int tracks)
    {
        if (stays.Length <= tracks && !Array.Exists(stays, stay => stay.IsOnOtherSide))
            return;

        List<Linear>[] present = Array.ConvertAll(stays, _ => new List<Linear>());
        foreach ((int i, int j) in plan.NearPairs(Enumerable.Range(0, stays.Length), stay => (stays[stay].From, stays[stay].To), Reach))
        {
            (Berth one, Berth other) = (stays[i], stays[j]);
            (Condition oneHasGone, Condition otherHasGone) =
                (other.From >= one.To + Reuse, one.From >= other.To + Reuse);
            if (tracks == 1 || MayNotMeet(one, other))
            {
                _model.RequireAny([[oneHasGone], [otherHasGone]], one.IsUsed, other.IsUsed);
                continue;
            }

            Literal oneIsFirst = _model.Whether(other.From >= one.From);
            present[j].Add(StillThere(_model.Both(oneIsFirst, one.IsUsed), oneHasGone));
            present[i].Add(StillThere(_model.Both(!oneIsFirst, other.IsUsed), otherHasGone));
        }

        foreach ((Berth stay, List<Linear> others) in stays.Zip(present))
            _model.Require(Linear.Sum(others) < tracks, stay.IsUsed);
    }

    private bool MayNotMeet(Berth one, Berth other) => one.IsOnOtherSide != other.IsOnOtherSide && one.Visit.Train != other.Visit.Train
        && !(one.HasBegun && other.HasBegun) && _scenario.Stations[one.Visit.Station].ForwardTracks is not null;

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

using Railmend.Model;
using static Railmend.Methods.Deds.Simulating.Bookings;

namespace Railmend.Methods.Deds.Simulating;

/// <summary>The paper's constraint inspection: the first pair of a departure and a running time that collides with no booking.</summary>
internal sealed class ConstraintInspector(RailwayModel railway, Bookings bookings)
{
    private readonly Point[] _points = railway.Points;
    private readonly int[] _times = bookings.Times;
    private readonly Network _network = railway.Scenario.Network;
    private readonly Rules _rules = railway.Scenario.Rules;

    /// <summary>When a train's own work lets it go on to this point: (7), (8) and (17).</summary>
    public int Ready(int index)
    {
        Point point = _points[index];
        int time = bookings.Floors[index];
        if (index > point.Opener)
            time = Math.Max(time, _times[index - 1] + Math.Max(point.LeastWait, bookings.MustStand[index - 1] ? 1 : 0));
        foreach ((int feeder, int seconds) in point.Feeders)
            time = Math.Max(time, _times[feeder] + seconds);
        return bookings.Gates[index] is int gate && _times[gate] >= Never ? Never : Math.Min(time, Never);
    }

    /// <summary>A point of another train that this one waits for, and that is not booked yet.</summary>
    public int? Awaited(int index) =>
        _points[index].Feeders.Select(feeder => (int?)feeder.Point).Append(bookings.Gates[index])
            .FirstOrDefault(point => point is int at && _times[at] >= Never);

    /// <summary>The earliest move from a duty's first open point.</summary>
    public Move Earliest(int index)
    {
        if (_points[index].StartsRun)
            return EarliestRun(index);

        // A run is without its arrival only if it began before the present.
        int time = _points[index].EndsRun ? Arrival(index - 1, _times[index - 1]) : bookings.FirstSlot(index, Ready(index));
        return new Move(index, index, time, time);
    }

    /// <summary>What must be taken back if the train cannot stay where it is until the move begins.</summary>
    public Setback? Objection(Move move)
    {
        (Point point, int arrival) = (_points[move.First], move.First - 1);
        if (move.First == point.Opener || _points[arrival].IsSettled)
            return null;

        // The run behind it was timed without the loss of stopping.
        bool bookedToPass = _points[arrival].EndsRun && (_rules.StopSupplement > 0 || _rules.ArrivePassHeadway is not null)
            && !bookings.StandsAfter(arrival);
        if (bookedToPass && point.MostWait > 0 && move.Begins > _times[arrival])
            return new Setback(arrival, 0, MustStand: true);
        if (move.IsBlocked)
            return null;
        if (move.Begins - _times[arrival] > point.MostWait)
            return new Setback(arrival, move.Begins - point.MostWait);
        return !_points[point.Opener].IsSettled && bookings.FirstClaim(point.Opener, move.Begins) is int claim
            ? new Setback(point.Opener, claim + 1)
            : null;
    }

    /// <summary>Formula (35): when the second of two runs on one track could begin if the first were booked.</summary>
    public int After(Move first, Move second)
    {
        int section = Network.SectionOf(_points[first.First].Way);
        int free = railway.Exclude(_points[first.First], _points[second.First])
            ? first.Ends + _network.Clearance(section)
            : Math.Max(first.Begins, first.Ends - (second.Ends - second.Begins)) + _network.Headway(section);
        return Math.Max(free, second.Begins);
    }

    private Move EarliestRun(int index)
    {
        for (int leaves = Ready(index); (leaves = bookings.FirstSlot(index, leaves)) < Never;)
        {
            int later = Window.FirstOutside(railway.RestrictionsAfter(_points[index]).Closures, leaves);
            if (later == leaves)
            {
                int arrives = Arrival(index, leaves);
                if (arrives >= Never)
                    break;
                later = Math.Max(WithinLongestRun(index, leaves, arrives), ClearOfOthers(index, leaves, arrives));
                if (later == leaves)
                    return new Move(index, index + 1, leaves, arrives);
            }

            leaves = later;
        }

        return new Move(index, index + 1, Never, Never);
    }

    // A late train runs as fast as it may. One that is ahead of the timetable keeps the planned pace, and ends no earlier than planned.
    private int Arrival(int index, int leaves)
    {
        (Point point, Journey journey) = (_points[index], _points[index].Journey);
        (int call, Restrictions restrictions) = (point.At.Call + 1, railway.RestrictionsAfter(point));
        int planned = journey.Planned[2 * call], ahead = Math.Max(0, journey.Planned[point.At.Index] - leaves);
        int wanted = call == journey.CallCount - 1 && !point.IsSettled ? planned : planned - ahead;
        int least = RunFrom(index, leaves).Least;
        int time = Math.Max(Math.Max(leaves, wanted), Math.Max(Ready(index + 1), BehindLeaders(index, leaves)));
        for (int before = -1; time != before && time < Never;)
            (before, time) = (time, bookings.FirstSlot(index + 1, restrictions.FirstExit(leaves, least, time)));
        return time;
    }

    private RunningTime RunFrom(int index, int leaves)
    {
        Point point = _points[index];
        (bool standsBefore, bool standsAfter) = (bookings.StandsBefore(index, leaves), bookings.StandsAfter(index + 1));
        return point.Journey.RunTo(point.At.Call + 1, railway.RestrictionsAfter(point), leaves, standsBefore, standsAfter);
    }

    private int BehindLeaders(int index, int leaves)
    {
        (Point point, int time) = (_points[index], 0);
        foreach (int other in railway.RunsOn[railway.TrackOf(point)])
        {
            bool leads = _times[other] < leaves || (_times[other] == leaves && (!point.IsSettled || _times[other + 1] < Never));
            if (leads && _points[other].Way == point.Way && _points[other].At.Train != point.At.Train)
                time = Math.Max(time, _times[other + 1] + ExitHeadway(other, index));
        }

        return time;
    }

    // Formula (5): a train that cannot take that long has to leave later.
    private int WithinLongestRun(int index, int leaves, int arrives)
    {
        RunningTime run = RunFrom(index, leaves);
        if (run.IsImpossible)
            return Never;
        foreach (SlowOrder order in run.Track.SlowOrders)
        {
            if (order.Window.Contains(leaves) && order.LeastRun + run.Supplements > run.MaxRun)
                return order.Window.End;
        }

        return leaves + Math.Max(0, run.Excess(arrives));
    }

    // Formula (11), and headways where trains may follow each other. A run that does not fit before another goes after it.
    private int ClearOfOthers(int index, int leaves, int arrives)
    {
        (Point point, int later) = (_points[index], leaves);
        int section = Network.SectionOf(point.Way), clearance = _network.Clearance(section);
        bool stood = bookings.StandsBefore(index, leaves);
        foreach (int other in railway.RunsOn[railway.TrackOf(point)])
        {
            (int enters, int exits) = (_times[other], _times[other + 1]);
            if (enters >= Never || _points[other].At.Train == point.At.Train)
                continue;
            if (railway.Exclude(point, _points[other]) && leaves < exits + clearance && arrives + clearance > enters)
                later = Math.Max(later, exits + clearance);
            if (_points[other].Way != point.Way)
                continue;

            bool otherStood = bookings.StandsBefore(other, enters);
            bool fitsBefore =
                leaves + _network.EntryHeadway(section, stood, otherStood) <= enters && arrives + ExitHeadway(index, other) <= exits;
            if (!fitsBefore || leaves == enters)
                later = Math.Max(later, enters + _network.EntryHeadway(section, otherStood, stood));

            // Of two runs with the same times, either may count as the leader.
            if (!fitsBefore && (leaves, arrives) == (enters, exits))
                later = Math.Max(later, enters + 1);
        }

        return later;
    }

    private int ExitHeadway(int leader, int follower) => _rules.ArrivePassHeadway is null
        ? _network.Headway(Network.SectionOf(_points[leader].Way))
        : _network.ExitHeadway(
            Network.SectionOf(_points[leader].Way), bookings.StandsAfter(leader + 1), bookings.StandsAfter(follower + 1));
}

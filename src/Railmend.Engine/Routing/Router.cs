using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;
using static Railmend.Engine.Schedules.Schedule;

namespace Railmend.Engine.Routing;

/// <summary>
/// Finds a new path for a freed stretch of a train, through the gaps between the other trains, and lays it. Positions only grow
/// along a path, which alone keeps the schedule free of deadlock.
/// </summary>
internal sealed partial class Router
{
    private readonly Schedule _schedule;
    private readonly SoloBounds _solo;
    private readonly Problem _problem;
    private readonly Operation[] _operations;
    private readonly Event[] _events;
    private readonly GapFinder _finder;
    private readonly PushCosts _pushCosts;
    private readonly Beam _beam = new();
    private readonly Pool<Label> _labels = new();
    private readonly Pool<Push> _pushes = new();
    private readonly Pool<Approach> _approaches = new();
    private readonly Pool<Placement> _path = new();
    private readonly Visit[] _visits;
    private RoutingOptions _routing;
    private Stretch _stretch;
    private int _train;
    private bool _hasSameOrders;

    public Router(Schedule schedule, SoloBounds solo, SeededRandom random)
    {
        (_schedule, _solo) = (schedule, solo);
        (_problem, _operations, _events) = (schedule.Problem, schedule.Problem.Operations, schedule.Events);
        _finder = new GapFinder(schedule, random);
        _pushCosts = new PushCosts(schedule, solo);
        int longest = 0;
        for (int train = 0; train < _problem.TrainCount; train++)
            longest = Math.Max(longest, _problem.ExitOf(train) - _problem.EntryOf(train));
        _visits = new Visit[longest + 1];
    }

    /// <summary>Lays a freed stretch anew and settles the times. If it returns false, the schedule must be undone.</summary>
    public bool Reinsert(Stretch stretch, in RoutingOptions routing, double ceiling = double.PositiveInfinity)
    {
        (_stretch, _routing, _train) = (stretch, routing, _operations[stretch.Anchor].Train);
        _hasSameOrders = _problem.SameOrders[_train].Length > 0;
        int last = Search();
        if (last == None)
            return false;

        _path.Count = 0;
        for (int l = _labels[last].Parent; _labels[l].Parent != None; l = _labels[l].Parent)
        {
            ref readonly Label label = ref _labels[l];
            _path.Add(new Placement(label.Operation, label.Time, label.Position, _finder.Gaps[label.Gap].FirstSuccessor));
        }

        _path.Items.Reverse();
        _schedule.Lay(stretch, _path.Items, _finder.Successors.Items);
        return _schedule.Settle(ceiling) && _schedule.KeepsOtherRules(_train);
    }

    private int Search()
    {
        (int anchor, int rejoin) = _stretch;
        _finder.Begin(_train);
        _pushCosts.Begin(_routing.CountsQueues);
        _labels.Count = _pushes.Count = _approaches.Count = 0;
        _visits.AsSpan(0, rejoin - anchor + 1).Fill(new Visit { LastApproach = None, Position = long.MaxValue, Time = int.MaxValue });

        _labels.Add(new Label
        {
            Operation = anchor,
            Time = _events[anchor].Time,
            Position = _events[anchor].Position,
            Gap = _finder.Current(anchor),
            Parent = None,
            LastPush = None,
            PushFactor = (float)_routing.PushFactor,
        });
        Announce(anchor, 0);

        for (int o = anchor + 1; o <= rejoin; o++)
        {
            if (_visits[o - anchor].LastApproach == None || _solo.Earliest[o] == int.MaxValue)
                continue;
            Explore(o);
            int first = _labels.Count;
            foreach (ref readonly Label label in _beam.Labels)
                _labels.Add(label);
            if (_labels.Count > first && o == rejoin)
                return first;
            if (_labels.Count > first)
                Announce(o, first);
        }

        return None;
    }

    // Tells an operation's successors of its labels, which are the last in the pool.
    private void Announce(int o, int firstLabel)
    {
        (long position, int time) = (long.MaxValue, int.MaxValue);
        for (int l = firstLabel; l < _labels.Count; l++)
            (position, time) = (Math.Min(position, _labels[l].Position), Math.Min(time, _labels[l].Time));
        foreach (int next in _problem.SuccessorsOf(o))
        {
            if (next > _stretch.Rejoin)
                continue;
            ref Visit visit = ref _visits[next - _stretch.Anchor];
            visit.LastApproach = _approaches.Add(new Approach(firstLabel, _labels.Count, visit.LastApproach));
            (visit.Position, visit.Time) = (Math.Min(visit.Position, position), Math.Min(visit.Time, time + _operations[o].MinDuration));
        }
    }

    private void Explore(int o)
    {
        ref readonly Operation operation = ref _operations[o];
        Visit visit = _visits[o - _stretch.Anchor];
        int firstGap = o == _stretch.Rejoin ? _finder.Current(o)
            : _routing.OnlyDeadlines && !operation.HasDeadline ? _finder.Unbounded()
            : _routing.GoesLast && !operation.HasDeadline ? _finder.First(o, visit.Position, int.MaxValue, 0)
            : _finder.First(o, visit.Position, operation.FirstStart(Math.Max(visit.Time, operation.Earliest)), _routing.LookBack);
        double mostAhead = _routing.MostExcess + _solo.CostFrom(o, _solo.Earliest[o]);

        // Later events of the train are still in place, so it may wait for nothing that could be waiting for them.
        long cap = _stretch.Rejoin == _problem.ExitOf(_train) ? long.MaxValue : _events[_stretch.Rejoin].Position;
        _beam.Begin(_routing.Width);
        for (int a = visit.LastApproach; a != None; a = _approaches[a].Earlier)
        {
            for (int l = _approaches[a].FirstLabel, end = _approaches[a].EndLabel; l < end; l++)
                TryGaps(l, o, firstGap, cap, mostAhead);
        }
    }

    private void TryGaps(int parent, int o, int firstGap, long cap, double mostAhead)
    {
        Label from = _labels[parent];
        ref readonly Gap left = ref _finder.Gaps[from.Gap];
        long position = Math.Max(from.Position, left.LeaveFrom), limit = Math.Min(left.LeaveBefore, cap);
        int ready = Math.Max(Math.Max(from.Time + _operations[from.Operation].MinDuration, left.LeaveTime), _operations[o].Earliest);
        if (position >= limit)
            return;

        for (int g = firstGap; g != None; g = _finder.Next(o, g))
        {
            ref readonly Gap gap = ref _finder.Gaps[g];
            if (gap.EnterBefore <= position)
                continue;
            int time = Math.Max(ready, gap.EnterTime);
            if (gap.EnterFrom >= limit || time > _operations[o].Latest)
                return;
            float ahead = _solo.CostFrom(o, time);
            if (ahead > mostAhead || (o != _stretch.Rejoin && from.Cost + ahead >= _beam.Cutoff))
                return;

            (int labels, int pushes) = (_labels.Count, _pushes.Count);
            bool forbidden = _hasSameOrders && o != _stretch.Rejoin && !_routing.OnlyDeadlines && !KeepsSameOrders(parent, o, gap);
            if (forbidden || !Reach(parent, o, g, time, long.MinValue, out Label label) || !_beam.Offer(label))
                (_labels.Count, _pushes.Count) = (labels, pushes);
            if (_finder.Gaps[g].EnterBefore >= limit)
                return;
        }
    }

    /// <summary>The labels of one predecessor of an operation.</summary>
    private readonly record struct Approach(int FirstLabel, int EndLabel, int Earlier);

    /// <summary>What is known of an operation before it is explored: its approaches, and their least position and time.</summary>
    private struct Visit
    {
        public long Position;
        public int Time;
        public int LastApproach;
    }
}

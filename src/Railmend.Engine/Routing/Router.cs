using System.Runtime.CompilerServices;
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
    private RoutingOptions _options;
    private Stretch _stretch;
    private int _train;
    private bool _hasSameOrders;

    public Router(Schedule schedule, SoloBounds solo, SeededRandom random)
    {
        _schedule = schedule;
        _solo = solo;
        _problem = schedule.Problem;
        _operations = _problem.Operations;
        _events = schedule.Events;
        _finder = new GapFinder(schedule, random);
        _pushCosts = new PushCosts(schedule, solo);

        int longest = 0;
        for (int train = 0; train < _problem.TrainCount; train++)
            longest = Math.Max(longest, _problem.ExitOf(train) - _problem.EntryOf(train));
        _visits = new Visit[longest + 1];
    }

    /// <summary>Lays a freed stretch anew and settles the times. If it returns false, the schedule must be undone.</summary>
    public bool Reinsert(Stretch stretch, in RoutingOptions options, double ceiling = double.PositiveInfinity)
    {
        _stretch = stretch;
        _options = options;
        _train = _operations[stretch.Anchor].Train;
        _hasSameOrders = _problem.SameOrders[_train].Length > 0;

        int best = Search();
        if (best == None)
            return false;
        TracePath(best);
        _schedule.Lay(stretch, _path.Items, _finder.Successors.Items);
        return _schedule.Settle(ceiling) && _schedule.KeepsOtherRules(_train);
    }

    // Returns the best label at the end of the stretch. Successors have higher indices, so one pass in order is enough.
    private int Search()
    {
        (int anchor, int rejoin) = _stretch;
        StartAtAnchor();
        for (int o = anchor + 1; o <= rejoin; o++)
        {
            bool isReached = _visits[o - anchor].LastApproach != None;
            if (!isReached || _solo.Earliest[o] == int.MaxValue)
                continue;
            FillBeam(o);
            if (_beam.Labels.IsEmpty)
                continue;

            int best = _labels.Count;
            foreach (ref readonly Label label in _beam.Labels)
                _labels.Add(label);
            if (o == rejoin)
                return best;
            Announce(o, best);
        }

        return None;
    }

    private void StartAtAnchor()
    {
        (int anchor, int rejoin) = _stretch;
        _finder.Begin(_train);
        _pushCosts.Begin(_options.CountsQueues);
        _labels.Clear();
        _pushes.Clear();
        _approaches.Clear();
        var unreached = new Visit { LastApproach = None, Position = long.MaxValue, Time = int.MaxValue };
        _visits.AsSpan(0, rejoin - anchor + 1).Fill(unreached);

        int root = _labels.Add(new Label
        {
            Operation = anchor,
            Time = _events[anchor].Time,
            Position = _events[anchor].Position,
            Gap = _finder.Current(anchor),
            Parent = None,
            LastPush = None,
            PushFactor = (float)_options.PushFactor,
        });
        Announce(anchor, root);
    }

    // Tells an operation's successors of its labels, which are the last in the pool.
    private void Announce(int o, int firstLabel)
    {
        long position = long.MaxValue;
        int start = int.MaxValue;
        for (int l = firstLabel; l < _labels.Count; l++)
        {
            position = Math.Min(position, _labels[l].Position);
            start = Math.Min(start, _labels[l].Time);
        }

        int end = start + _operations[o].MinDuration;
        foreach (int next in _problem.SuccessorsOf(o))
        {
            if (next > _stretch.Rejoin)
                continue;
            ref Visit visit = ref _visits[next - _stretch.Anchor];
            visit.LastApproach = _approaches.Add(new Approach(firstLabel, _labels.Count, visit.LastApproach));
            visit.Position = Math.Min(visit.Position, position);
            visit.Time = Math.Min(visit.Time, end);
        }
    }

    // Extends every label of an operation's predecessors, and keeps the best results in the beam.
    private void FillBeam(int o)
    {
        Visit visit = _visits[o - _stretch.Anchor];
        int firstGap = FirstGap(o, visit);
        double mostCostAhead = _options.MostExcess + _solo.CostFrom(o, _solo.Earliest[o]);

        // Later events of the train are still in place, so it may wait for nothing that could be waiting for them.
        bool endsAtExit = _stretch.Rejoin == _problem.ExitOf(_train);
        long rejoinPosition = endsAtExit ? long.MaxValue : _events[_stretch.Rejoin].Position;

        _beam.Begin(_options.Width);
        for (int a = visit.LastApproach; a != None; a = _approaches[a].Earlier)
        {
            Approach approach = _approaches[a];
            for (int parent = approach.FirstLabel; parent < approach.EndLabel; parent++)
                TryGaps(parent, o, firstGap, rejoinPosition, mostCostAhead);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstGap(int o, in Visit visit)
    {
        ref readonly Operation operation = ref _operations[o];
        if (o == _stretch.Rejoin)
            return _finder.Current(o);
        if (_options.OnlyDeadlines && !operation.HasDeadline)
            return _finder.Unbounded();
        if (_options.GoesLast && !operation.HasDeadline)
            return _finder.First(o, visit.Position, time: int.MaxValue, lookBack: 0);

        int start = operation.FirstStart(Math.Max(visit.Time, operation.Earliest));
        return _finder.First(o, visit.Position, start, _options.LookBack);
    }

    // Extends one label into each gap in turn, until the gaps are too late or too costly.
    private void TryGaps(int parent, int o, int firstGap, long rejoinPosition, double mostCostAhead)
    {
        Label from = _labels[parent];
        ref readonly Gap left = ref _finder.Gaps[from.Gap];
        long leavesFrom = Math.Max(from.Position, left.LeaveFrom);
        long leavesBefore = Math.Min(left.LeaveBefore, rejoinPosition);
        if (leavesFrom >= leavesBefore)
            return;

        int done = Math.Max(from.Time + _operations[from.Operation].MinDuration, left.LeaveTime);
        int ready = Math.Max(done, _operations[o].Earliest);
        for (int g = firstGap; g != None; g = _finder.Next(o, g))
        {
            ref readonly Gap gap = ref _finder.Gaps[g];
            if (gap.EnterBefore <= leavesFrom)
                continue;
            int time = Math.Max(ready, gap.EnterTime);
            if (gap.EnterFrom >= leavesBefore || time > _operations[o].Latest)
                return;
            float costAhead = _solo.CostFrom(o, time);
            if (costAhead > mostCostAhead)
                return;
            if (o != _stretch.Rejoin && from.Cost + costAhead >= _beam.Cutoff)
                return;

            bool checksOrders = _hasSameOrders && o != _stretch.Rejoin && !_options.OnlyDeadlines;
            if (!checksOrders || KeepsSameOrders(parent, o, gap))
                OfferStep(parent, o, g, time);
            if (gap.EnterBefore >= leavesBefore)
                return;
        }
    }

    // A step that is not kept gives back what it has added to the pools.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OfferStep(int parent, int o, int gap, int time)
    {
        int labels = _labels.Count;
        int pushes = _pushes.Count;
        if (Extend(parent, o, gap, time, NothingAwaited, out Label label) && _beam.Offer(label))
            return;
        _labels.Count = labels;
        _pushes.Count = pushes;
    }

    // The labels at both ends of the stretch stand for events that stay, so they are no part of the path.
    private void TracePath(int last)
    {
        _path.Clear();
        for (int l = _labels[last].Parent; _labels[l].Parent != None; l = _labels[l].Parent)
        {
            ref readonly Label label = ref _labels[l];
            _path.Add(new Placement(label.Operation, label.Time, label.Position, _finder.Gaps[label.Gap].FirstSuccessor));
        }

        _path.Items.Reverse();
    }

    /// <summary>The labels of one predecessor of an operation, and the approach that was announced before.</summary>
    private readonly record struct Approach(int FirstLabel, int EndLabel, int Earlier);

    /// <summary>What is known of an operation before it is explored: its approaches, and their least position and time.</summary>
    private struct Visit
    {
        public long Position;
        public int Time;
        public int LastApproach;
    }
}

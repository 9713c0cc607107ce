using Railmend.Engine.Problems;
using Railmend.Engine.Routing;
using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>
/// Builds a first schedule. It places what has deadlines, which is where trains stand at the start, and then inserts whole trains
/// in order of departure, those that risk a penalty first. A train that finds no way is moved forward in that order, and it starts again.
/// </summary>
internal sealed class InsertionHeuristic
{
    private readonly Schedule _schedule;
    private readonly SoloBounds _solo;
    private readonly Router _router;
    private readonly SeededRandom _random;
    private readonly List<int> _order;
    private readonly List<int> _standing;
    private int _attempts;

    public InsertionHeuristic(Schedule schedule, SoloBounds solo, Router router, SeededRandom random)
    {
        (_schedule, _solo, _router, _random) = (schedule, solo, router, random);
        Problem problem = schedule.Problem;
        long[] keys = new long[problem.TrainCount];
        for (int train = 0; train < keys.Length; train++)
            keys[train] = ((long)(RisksPenalty(train) ? 0 : Departure(train)) << 31) | (uint)train;
        Array.Sort(keys);
        _order = new List<int>(keys.Length);
        foreach (long key in keys)
            _order.Add((int)(key & int.MaxValue));
        _standing = _order.FindAll(train => problem.Operations[problem.EntryOf(train)].HasDeadline);
    }

    /// <summary>The train that found no way in the last attempt.</summary>
    public int Failed { get; private set; }

    /// <summary>If set, it is called whenever a whole train has been inserted, and says whether to go on.</summary>
    public Func<bool>? AfterEach { get; set; }

    /// <summary>Marks all trains but those that depart first.</summary>
    public bool[] LeavingAfter(int first)
    {
        bool[] isLater = new bool[_order.Count];
        foreach (int train in _order.Skip(first))
            isLater[train] = true;
        return isLater;
    }

    /// <summary>Makes one attempt. If it is told to hurry, the remaining trains push nobody, which is quicker.</summary>
    public bool TryBuild(RoutingOptions routing, Func<bool> hurry)
    {
        if (_attempts++ > 0)
            (routing.PushFactor, routing.NoiseSeconds) = (routing.PushFactor * _random.LogUniform(0.3, 10), _random.LogUniform(0.001, 100));
        return _schedule.LoadGhosts(_solo)
            && InsertAll(_standing, ForDeadlines(routing), hurry)
            && InsertAll(_order, routing, hurry);
    }

    /// <summary>Keeps the paths and orders of all trains but the upset ones, and inserts those.</summary>
    public bool TryRepair(Step[][] paths, bool[] isUpset, RoutingOptions routing, Func<bool> hurry)
    {
        return _schedule.Load(paths, train => isUpset[train])
            && InsertAll(_standing.FindAll(train => isUpset[train]), ForDeadlines(routing), hurry)
            && InsertAll(_order.FindAll(train => isUpset[train]), routing, hurry);
    }

    private static RoutingOptions ForDeadlines(RoutingOptions routing) => routing with { OnlyDeadlines = true, LookBack = int.MaxValue, ChangeSeconds = 1 };

    private int Departure(int train)
    {
        Problem problem = _schedule.Problem;
        int o = problem.EntryOf(train);
        while (_solo.Quickest[o] != Schedule.None && (problem.UsesOf(o).IsEmpty || problem.Operations[o].HasDeadline))
            o = _solo.Quickest[o];
        return _solo.Earliest[o];
    }

    private bool InsertAll(List<int> trains, RoutingOptions routing, Func<bool> hurry)
    {
        for (int i = 0; i < trains.Count; i++)
        {
            int train = trains[i];
            if (Insert(train, hurry() ? routing with { PushFactor = 1e6, CountsQueues = false } : routing))
            {
                if (!routing.OnlyDeadlines && AfterEach?.Invoke() == false)
                    return false;
                continue;
            }

            Failed = train;
            trains.RemoveAt(i);
            trains.Insert(_random.Next(Math.Max(1, i)), train);
            if (_attempts % 16 == 0)
                _random.Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_standing));
            return false;
        }

        return true;
    }

    private bool Insert(int train, RoutingOptions routing)
    {
        RoutingOptions wide = routing with { Width = 48, LookBack = Math.Max(8, routing.LookBack) };
        return TryInsert(train, routing)
            || TryInsert(train, wide)
            || TryInsert(train, wide with { PushFactor = 1e6, FirstComeFirstServed = false })
            || TryInsert(train, wide with { GoesLast = true });
    }

    private bool RisksPenalty(int train)
    {
        Problem problem = _schedule.Problem;
        Range prices = problem.Operations[problem.EntryOf(train)].FirstPrice..problem.Operations[problem.ExitOf(train)].EndPrice;
        foreach (Price price in problem.Prices.AsSpan(prices))
        {
            if (price.IsPenalty)
                return true;
        }
        return false;
    }

    private bool TryInsert(int train, in RoutingOptions routing)
    {
        var whole = new Stretch(_schedule.Problem.EntryOf(train), _schedule.Problem.ExitOf(train));
        _schedule.Free(whole);
        bool inserted = _schedule.Settle() && _router.Reinsert(whole, routing);
        if (inserted)
            _schedule.Commit();
        else
            _schedule.Undo();
        return inserted;
    }
}

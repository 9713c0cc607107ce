using System.Runtime.InteropServices;
using Railmend.Engine.Problems;
using Railmend.Engine.Routing;
using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>
/// Builds a first schedule. It places what has deadlines, which is where trains stand at the start, and then inserts whole trains
/// in order of departure, those that risk a penalty first. A train that finds no way is moved forward in that order for the next try.
/// </summary>
internal sealed class InsertionHeuristic
{
    // A push factor so high that a train pushes nobody if it can help it.
    private const double NoPushing = 1e6;

    // A train that finds no way is routed again with these.
    private const int WideBeam = 48;
    private const int WideLookBack = 8;

    // Later attempts multiply the push factor by a number from the first range, and draw their noise from the second.
    private const double LeastRetryPush = 0.3, MostRetryPush = 10;
    private const double LeastRetryNoise = 0.001, MostRetryNoise = 100;

    private const int AttemptsPerShuffle = 16;

    private readonly Schedule _schedule;
    private readonly SoloBounds _solo;
    private readonly Router _router;
    private readonly SeededRandom _random;
    private readonly List<int> _order;

    // The trains that begin with a deadline.
    private readonly List<int> _standing;
    private int _attempts;

    public InsertionHeuristic(Schedule schedule, SoloBounds solo, Router router, SeededRandom random)
    {
        _schedule = schedule;
        _solo = solo;
        _router = router;
        _random = random;

        // Each key is a departure with its train in the low bits. Plain numbers sort quickest.
        const int TrainBits = 31;
        Problem problem = schedule.Problem;
        long[] keys = new long[problem.TrainCount];
        for (int train = 0; train < keys.Length; train++)
        {
            long departure = RisksPenalty(train) ? 0 : Departure(train);
            keys[train] = (departure << TrainBits) | (uint)train;
        }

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
        _attempts++;
        if (_attempts > 1)
        {
            routing.PushFactor *= _random.LogUniform(LeastRetryPush, MostRetryPush);
            routing.NoiseSeconds = _random.LogUniform(LeastRetryNoise, MostRetryNoise);
        }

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

    private static RoutingOptions ForDeadlines(RoutingOptions routing) =>
        routing with { OnlyDeadlines = true, LookBack = int.MaxValue, ChangeSeconds = 1 };

    // When the train, alone, would first take a resource that it has no deadline for.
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
        RoutingOptions hurried = routing with { PushFactor = NoPushing, CountsQueues = false };
        for (int i = 0; i < trains.Count; i++)
        {
            if (!Insert(trains[i], hurry() ? hurried : routing))
            {
                MoveForward(trains, i);
                return false;
            }

            if (!routing.OnlyDeadlines && AfterEach?.Invoke() == false)
                return false;
        }

        return true;
    }

    private void MoveForward(List<int> trains, int place)
    {
        Failed = trains[place];
        trains.RemoveAt(place);
        trains.Insert(_random.Next(Math.Max(1, place)), Failed);
        if (_attempts % AttemptsPerShuffle == 0)
            _random.Shuffle(CollectionsMarshal.AsSpan(_standing));
    }

    // Each try is slower or costlier than the one before, and likelier to find a way.
    private bool Insert(int train, RoutingOptions routing)
    {
        RoutingOptions wide = routing with { Width = WideBeam, LookBack = Math.Max(WideLookBack, routing.LookBack) };
        return TryInsert(train, routing)
            || TryInsert(train, wide)
            || TryInsert(train, wide with { PushFactor = NoPushing, FirstComeFirstServed = false })
            || TryInsert(train, wide with { GoesLast = true });
    }

    private bool RisksPenalty(int train)
    {
        Problem problem = _schedule.Problem;
        int first = problem.Operations[problem.EntryOf(train)].FirstPrice;
        int end = problem.Operations[problem.ExitOf(train)].EndPrice;
        foreach (Price price in problem.Prices.AsSpan(first..end))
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

using Railmend.Problems;
using Railmend.Routing;
using Railmend.Schedules;

namespace Railmend.Search;

/// <summary>
/// Builds a first schedule. It places what has deadlines, which is where trains stand at the start, and then inserts whole trains
/// in order of departure, those that risk a penalty first. A train that finds no way is moved forward in that order, and it starts again.
/// </summary>
internal sealed class Constructor
{
    private readonly Schedule _schedule;
    private readonly Outlook _outlook;
    private readonly Router _router;
    private readonly Dice _dice;
    private readonly List<int> _order;
    private readonly List<int> _standing;
    private int _attempts;

    public Constructor(Schedule schedule, Outlook outlook, Router router, Dice dice)
    {
        (_schedule, _outlook, _router, _dice) = (schedule, outlook, router, dice);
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
    public bool TryBuild(Tactics tactics, Func<bool> hurry)
    {
        if (_attempts++ > 0)
            (tactics.PushFactor, tactics.NoiseSeconds) = (tactics.PushFactor * _dice.LogUniform(0.3, 10), _dice.LogUniform(0.001, 100));
        return _schedule.LoadGhosts(_outlook)
            && InsertAll(_standing, ForDeadlines(tactics), hurry)
            && InsertAll(_order, tactics, hurry);
    }

    /// <summary>Keeps the paths and orders of all trains but the upset ones, and inserts those.</summary>
    public bool TryRepair(Step[][] paths, bool[] isUpset, Tactics tactics, Func<bool> hurry)
    {
        return _schedule.Load(paths, train => isUpset[train])
            && InsertAll(_standing.FindAll(train => isUpset[train]), ForDeadlines(tactics), hurry)
            && InsertAll(_order.FindAll(train => isUpset[train]), tactics, hurry);
    }

    private static Tactics ForDeadlines(Tactics tactics) => tactics with { OnlyDeadlines = true, LookBack = int.MaxValue, ChangeSeconds = 1 };

    private int Departure(int train)
    {
        Problem problem = _schedule.Problem;
        int o = problem.EntryOf(train);
        while (_outlook.Quickest[o] != Schedule.None && (problem.UsesOf(o).IsEmpty || problem.Operations[o].HasDeadline))
            o = _outlook.Quickest[o];
        return _outlook.Earliest[o];
    }

    private bool InsertAll(List<int> trains, Tactics tactics, Func<bool> hurry)
    {
        for (int i = 0; i < trains.Count; i++)
        {
            int train = trains[i];
            if (Insert(train, hurry() ? tactics with { PushFactor = 1e6, CountsQueues = false } : tactics))
            {
                if (!tactics.OnlyDeadlines && AfterEach?.Invoke() == false)
                    return false;
                continue;
            }

            Failed = train;
            trains.RemoveAt(i);
            trains.Insert(_dice.Next(Math.Max(1, i)), train);
            if (_attempts % 16 == 0)
                _dice.Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_standing));
            return false;
        }

        return true;
    }

    private bool Insert(int train, Tactics tactics)
    {
        Tactics wide = tactics with { Width = 48, LookBack = Math.Max(8, tactics.LookBack) };
        return TryInsert(train, tactics)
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

    private bool TryInsert(int train, in Tactics tactics)
    {
        var whole = new Stretch(_schedule.Problem.EntryOf(train), _schedule.Problem.ExitOf(train));
        _schedule.Free(whole);
        bool inserted = _schedule.Settle() && _router.Reinsert(whole, tactics);
        if (inserted)
            _schedule.Commit();
        else
            _schedule.Undo();
        return inserted;
    }
}

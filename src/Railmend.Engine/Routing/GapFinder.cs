using System.Runtime.CompilerServices;
using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;
using static Railmend.Engine.Schedules.Schedule;

namespace Railmend.Engine.Routing;

/// <summary>Lists, in order and only as far as they are asked for, the gaps in which one train's operations could go.</summary>
internal sealed class GapFinder(Schedule schedule, SeededRandom random)
{
    // A hint may point to a slot that has since been taken out. So many of those are skipped before the hint is given up.
    private const int MostStaleHints = 3;

    private readonly Operation[] _operations = schedule.Problem.Operations;
    private readonly Event[] _events = schedule.Events;
    private readonly Slot[] _slots = schedule.Slots;
    private readonly Pool<Arc> _leaders = new();

    // For each use, the slot before which it was last placed. Trains keep near their times, so the next search starts there.
    private readonly int[] _hints = new int[schedule.Problem.Uses.Length];
    private int _train;

    public Pool<Gap> Gaps { get; } = new();

    public Pool<Arc> Followers { get; } = new();

    public Pool<int> Successors { get; } = new();

    public void Begin(int train)
    {
        _train = train;
        Gaps.Clear();
        Followers.Clear();
        Successors.Clear();
    }

    /// <summary>The gap that an operation on the path has now.</summary>
    public int Current(int o)
    {
        Gap gap = Open();
        for (int s = _operations[o].FirstUse; s < _operations[o].EndUse; s++)
        {
            WaitForLeaders(s, _slots[s].Before, atStart: true, ref gap.EnterFrom, ref gap.EnterTime);
            Successors.Add(_slots[s].After);
        }

        return Close(o, ref gap, isCurrent: true);
    }

    /// <summary>The only gap of a ghost.</summary>
    public int Unbounded()
    {
        Gap gap = Open();
        gap.FirstSuccessor = None;
        gap.Next = None;
        return Gaps.Add(gap);
    }

    /// <summary>The first gap worth trying for a train that comes no sooner than the given position and time.</summary>
    /// <param name="o">The operation.</param>
    /// <param name="position">The least position that the train can have there.</param>
    /// <param name="time">The earliest time at which it can be there.</param>
    /// <param name="lookBack">How many of the trains that get to a resource before then it may still go ahead of.</param>
    public int First(int o, long position, long time, int lookBack)
    {
        Gap gap = Open();
        long arrival = Math.Max(position, time << Event.PositionBits);
        long from = position;
        for (int s = _operations[o].FirstUse; s < _operations[o].EndUse; s++)
        {
            int after = FirstAfter(s, arrival);
            _hints[s] = after;

            int trainsPassed = 0;
            for (int before = _slots[after].Before; StartsAfter(before, position); before = _slots[before].Before)
            {
                if (trainsPassed == 0 || _slots[before].Owner != _slots[after].Owner)
                    trainsPassed++;
                if (trainsPassed > lookBack)
                {
                    from = Math.Max(from, PositionOf(before));
                    break;
                }

                after = before;
            }

            Successors.Add(after);
        }

        return FitFrom(o, from, ref gap);
    }

    /// <summary>The gap after another one, or <see cref="None"/>.</summary>
    public int Next(int o, int index)
    {
        if (Gaps[index].Next != Gap.Unknown)
            return Gaps[index].Next;

        Gap gap = Open();
        int uses = _operations[o].EndUse - _operations[o].FirstUse;
        for (int i = 0; i < uses; i++)
        {
            int after = Successors[Gaps[index].FirstSuccessor + i];
            Successors.Add(after);
        }

        int next = FitFrom(o, Gaps[index].EnterBefore, ref gap);
        Gaps[index].Next = next;
        return next;
    }

    /// <summary>The earliest time at which any of the trains that come next in a gap is ready to start.</summary>
    public int FirstRivalReady(int o, in Gap gap)
    {
        int ready = int.MaxValue;
        if (gap.FirstSuccessor == None)
            return ready;
        int uses = _operations[o].EndUse - _operations[o].FirstUse;
        foreach (int after in Successors.Items.Slice(gap.FirstSuccessor, uses))
        {
            int start = _slots[after].Start;
            if (start != None)
                ready = Math.Min(ready, schedule.ReadyTime(start));
        }

        return ready;
    }

    // The slot that closes a ring counts as coming after all others.
    private long PositionOf(int slot) => _slots[slot].Start == None ? long.MaxValue : _events[_slots[slot].Start].Position;

    // Whether a slot is a train's use, and starts after a position.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StartsAfter(int slot, long position)
    {
        int start = _slots[slot].Start;
        return start != None && _events[start].Position > position;
    }

    // A gap is made in three steps: it is opened, a successor is added for each use, and it is closed.
    private Gap Open() => new()
    {
        Noise = (float)random.NextDouble(),
        EnterBefore = long.MaxValue,
        LeaveBefore = long.MaxValue,
        FirstSuccessor = Successors.Count,
        FirstFollower = Followers.Count,
        FirstExitFollower = Followers.Count,
        EndFollower = Followers.Count,
    };

    // The first slot on a use's resource that comes after a position. It walks there from the hint, in either direction.
    private int FirstAfter(int use, long position)
    {
        int resource = _slots[use].Resource;
        int slot = _hints[use];
        for (int skipped = 0; skipped < MostStaleHints && slot != None && !_slots[slot].IsLinked; skipped++)
            slot = _slots[slot].After;
        if (slot == None || !_slots[slot].IsLinked || _slots[slot].Start == None || _slots[slot].Resource != resource)
            slot = schedule.EndsOf(resource);

        while (PositionOf(slot) <= position)
            slot = _slots[slot].After;
        while (StartsAfter(_slots[slot].Before, position))
            slot = _slots[slot].Before;
        return slot;
    }

    // Waiting for the user ahead on one resource may let further users onto another, so this repeats until all agree.
    private int FitFrom(int o, long position, ref Gap gap)
    {
        int firstUse = _operations[o].FirstUse;
        int uses = _operations[o].EndUse - firstUse;
        while (true)
        {
            for (int i = 0; i < uses; i++)
            {
                ref int after = ref Successors[gap.FirstSuccessor + i];
                while (PositionOf(after) <= position)
                    after = _slots[after].After;
                WaitForLeaders(firstUse + i, _slots[after].Before, atStart: true, ref gap.EnterFrom, ref gap.EnterTime);
            }

            if (gap.EnterFrom <= position || SuccessorsComeAfterEntry(gap, uses))
                return Close(o, ref gap, isCurrent: false);
            position = gap.EnterFrom;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SuccessorsComeAfterEntry(in Gap gap, int uses)
    {
        for (int i = 0; i < uses; i++)
        {
            if (PositionOf(Successors[gap.FirstSuccessor + i]) <= gap.EnterFrom)
                return false;
        }

        return true;
    }

    // The entry into a current gap is in place already, so only its exit is of interest.
    private int Close(int o, ref Gap gap, bool isCurrent)
    {
        ref readonly Operation operation = ref _operations[o];
        if (!isCurrent)
            DescribeEntry(operation, ref gap);
        DescribeExit(operation, ref gap, isCurrent);
        gap.Next = gap.EnterBefore == long.MaxValue ? None : Gap.Unknown;
        return Gaps.Add(gap);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DescribeEntry(in Operation operation, ref Gap gap)
    {
        int offset = gap.FirstSuccessor - operation.FirstUse;
        for (int s = operation.FirstUse; s < operation.EndUse; s++)
        {
            int after = Successors[offset + s];
            gap.EnterBefore = Math.Min(gap.EnterBefore, PositionOf(after));
            gap.Changes += schedule.DisorderOf(s, _slots[after].Before, after);
            if (operation.LeadsAtStart)
                schedule.AddFollowers(_slots[s], after, atStart: true, atEnd: _slots[s].IsInstant, Followers);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DescribeExit(in Operation operation, ref Gap gap, bool isCurrent)
    {
        int offset = gap.FirstSuccessor - operation.FirstUse;
        gap.FirstExitFollower = Followers.Count;
        for (int s = operation.FirstUse; s < operation.EndUse; s++)
        {
            if (_slots[s].IsInstant)
                continue;
            int after = Successors[offset + s];
            schedule.AddFollowers(_slots[s], after, atStart: false, atEnd: true, Followers);
            if (!operation.FollowsAtEnd)
                continue;
            int before = isCurrent ? _slots[s].Before : _slots[after].Before;
            WaitForLeaders(s, before, atStart: false, ref gap.LeaveFrom, ref gap.LeaveTime);
        }

        gap.EndFollower = Followers.Count;
        for (int f = gap.FirstExitFollower; f < gap.EndFollower; f++)
            gap.LeaveBefore = Math.Min(gap.LeaveBefore, _events[Followers[f].Event].Position);
    }

    // Raises a position and a time to what the other trains allow for the start or the end of a use.
    private void WaitForLeaders(int use, int before, bool atStart, ref long position, ref int time)
    {
        _leaders.Clear();
        schedule.AddLeaders(_slots[use], before, atStart, _leaders);
        foreach (Arc arc in _leaders.Items)
        {
            if (_operations[arc.Event].Train == _train)
                continue;
            ref readonly Event leader = ref _events[arc.Event];
            position = Math.Max(position, leader.Position);
            time = Math.Max(time, leader.Time + arc.Lag);
        }
    }
}

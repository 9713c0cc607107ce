using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;
using static Railmend.Engine.Schedules.Schedule;

namespace Railmend.Engine.Routing;

/// <summary>Lists, in order and only as far as they are asked for, the gaps in which one train's operations could go.</summary>
internal sealed class GapFinder(Schedule schedule, SeededRandom random)
{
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
        Gaps.Count = Followers.Count = Successors.Count = 0;
    }

    /// <summary>The gap that an operation on the path has now.</summary>
    public int Current(int o)
    {
        Gap gap = Open();
        for (int s = _operations[o].FirstUse; s < _operations[o].EndUse; s++)
        {
            AddLeaders(s, _slots[s].Before, atStart: true, ref gap.EnterFrom, ref gap.EnterTime);
            Successors.Add(_slots[s].After);
        }

        return Close(o, ref gap, isCurrent: true);
    }

    /// <summary>The only gap of a ghost.</summary>
    public int Unbounded()
    {
        Gap gap = Open();
        (gap.FirstSuccessor, gap.Next) = (None, None);
        return Gaps.Add(gap);
    }

    /// <summary>The first gap worth trying for a train that comes no sooner than the given position and time.</summary>
    public int First(int o, long position, long time, int lookBack)
    {
        Gap gap = Open();
        long arrival = Math.Max(position, time << Event.PositionBits), from = position;
        for (int s = _operations[o].FirstUse; s < _operations[o].EndUse; s++)
        {
            int after = _hints[s] = FirstAfter(s, arrival), before = _slots[after].Before;
            for (int passed = 0; _slots[before].Start != None && PositionOf(before) > position; before = _slots[before].Before)
            {
                if ((passed == 0 || _slots[before].Owner != _slots[after].Owner) && ++passed > lookBack)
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
        if (Gaps[index].Next == Gap.Unknown)
        {
            Gap gap = Open();
            for (int i = 0; i < _operations[o].EndUse - _operations[o].FirstUse; i++)
            {
                int after = Successors[Gaps[index].FirstSuccessor + i];
                Successors.Add(after);
            }

            int next = FitFrom(o, Gaps[index].EnterBefore, ref gap);
            Gaps[index].Next = next;
        }

        return Gaps[index].Next;
    }

    /// <summary>The earliest time at which any of the trains that come next in a gap is ready to start.</summary>
    public int FirstRivalReady(int o, in Gap gap)
    {
        int ready = int.MaxValue;
        for (int i = 0; gap.FirstSuccessor != None && i < _operations[o].EndUse - _operations[o].FirstUse; i++)
        {
            int start = _slots[Successors[gap.FirstSuccessor + i]].Start;
            if (start != None)
                ready = Math.Min(ready, schedule.ReadyTime(start));
        }

        return ready;
    }

    private long PositionOf(int slot) => _slots[slot].Start == None ? long.MaxValue : _events[_slots[slot].Start].Position;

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

    private int FirstAfter(int use, long position)
    {
        int resource = _slots[use].Resource, slot = _hints[use];
        for (int hops = 0; hops < 3 && slot != None && !_slots[slot].IsLinked; hops++)
            slot = _slots[slot].After;
        if (slot == None || !_slots[slot].IsLinked || _slots[slot].Start == None || _slots[slot].Resource != resource)
            slot = schedule.EndsOf(resource);

        while (PositionOf(slot) <= position)
            slot = _slots[slot].After;
        for (int before; _slots[before = _slots[slot].Before].Start != None && PositionOf(before) > position;)
            slot = before;
        return slot;
    }

    // Waiting for the user ahead on one resource may let further users onto another, so this repeats until all agree.
    private int FitFrom(int o, long position, ref Gap gap)
    {
        int first = _operations[o].FirstUse, end = _operations[o].EndUse;
        for (bool moved = true; moved;)
        {
            for (int s = first; s < end; s++)
            {
                ref int after = ref Successors[gap.FirstSuccessor + s - first];
                while (PositionOf(after) <= position)
                    after = _slots[after].After;
                AddLeaders(s, _slots[after].Before, atStart: true, ref gap.EnterFrom, ref gap.EnterTime);
            }

            moved = gap.EnterFrom > position;
            position = Math.Max(position, gap.EnterFrom);
            if (moved)
            {
                moved = false;
                for (int i = 0; i < end - first; i++)
                    moved |= PositionOf(Successors[gap.FirstSuccessor + i]) <= position;
            }
        }

        return Close(o, ref gap, isCurrent: false);
    }

    private int Close(int o, ref Gap gap, bool isCurrent)
    {
        ref readonly Operation operation = ref _operations[o];
        int offset = gap.FirstSuccessor - operation.FirstUse;
        for (int s = operation.FirstUse; s < operation.EndUse && !isCurrent; s++)
        {
            int after = Successors[offset + s];
            gap.EnterBefore = Math.Min(gap.EnterBefore, PositionOf(after));
            gap.Changes += schedule.DisorderOf(s, _slots[after].Before, after);
            if (operation.LeadsAtStart)
                schedule.AddFollowers(_slots[s], after, atStart: true, atEnd: _slots[s].IsInstant, Followers);
        }

        gap.FirstExitFollower = Followers.Count;
        for (int s = operation.FirstUse; s < operation.EndUse; s++)
        {
            int after = Successors[offset + s];
            if (_slots[s].IsInstant)
                continue;
            schedule.AddFollowers(_slots[s], after, atStart: false, atEnd: true, Followers);
            if (operation.FollowsAtEnd)
                AddLeaders(s, isCurrent ? _slots[s].Before : _slots[after].Before, atStart: false, ref gap.LeaveFrom, ref gap.LeaveTime);
        }

        gap.EndFollower = Followers.Count;
        for (int f = gap.FirstExitFollower; f < gap.EndFollower; f++)
            gap.LeaveBefore = Math.Min(gap.LeaveBefore, _events[Followers[f].Event].Position);
        gap.Next = gap.EnterBefore == long.MaxValue ? None : Gap.Unknown;
        return Gaps.Add(gap);
    }

    private void AddLeaders(int use, int before, bool atStart, ref long position, ref int time)
    {
        _leaders.Count = 0;
        schedule.AddLeaders(_slots[use], before, atStart, _leaders);
        foreach (Arc arc in _leaders.Items)
        {
            ref readonly Event leader = ref _events[arc.Event];
            if (_operations[arc.Event].Train != _train)
                (position, time) = (Math.Max(position, leader.Position), Math.Max(time, leader.Time + arc.Lag));
        }
    }
}

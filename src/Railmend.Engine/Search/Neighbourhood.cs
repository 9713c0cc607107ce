using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;
using static Railmend.Engine.Schedules.Schedule;

namespace Railmend.Engine.Search;

/// <summary>Chooses what a move frees: a train that waits at a cost, the train it waits for, and some near them, around that time.</summary>
internal sealed class Neighbourhood(Schedule schedule, SoloBounds solo, SeededRandom random)
{
    private const int MostTrains = 8;

    private readonly WaitSampler _waits = new(schedule, solo, random);
    private readonly Problem _problem = schedule.Problem;
    private readonly Operation[] _operations = schedule.Problem.Operations;
    private readonly Event[] _events = schedule.Events;
    private readonly int[] _pivots = new int[MostTrains];
    private readonly Stretch[] _stretches = new Stretch[MostTrains];
    private int _count;

    /// <summary>The stretches to free, in the order in which to lay them again.</summary>
    public ReadOnlySpan<Stretch> Choose()
    {
        int wanted = 1;
        while (wanted < MostTrains && random.Chance(wanted == 1 ? Tuning.SecondTrain : Tuning.FurtherTrain))
            wanted++;

        int train = _waits.LateTrain();
        return Around(train, random.Chance(Tuning.AnyEvent) ? None : _waits.Behind(train), wanted);
    }

    /// <summary>Stretches around a wait that the change in progress has made longer, if there is one.</summary>
    public ReadOnlySpan<Stretch> ChooseUpset() => _waits.Lengthened() is var wait and not None ? Around(None, wait, 1 + random.Next(2)) : [];

    private ReadOnlySpan<Stretch> Around(int train, int wait, int wanted)
    {
        _count = 0;
        if (wait == None)
        {
            Add(AnyEvent(train));
        }
        else if (wanted == 1)
        {
            Add(random.Chance(0.5) ? wait : _events[wait].Cause);
        }
        else
        {
            Add(wait);
            Add(_events[wait].Cause);
        }

        if (_count == 0)
            return [];
        for (int tries = 4 * wanted; _count < wanted && tries > 0; tries--)
            Add(NeighbourOf(_pivots[random.Next(_count)]));

        bool whole = random.Chance(Tuning.Whole);
        int back = random.Chance(Tuning.FromEntry) || whole ? int.MaxValue : (int)random.LogUniform(Tuning.FewestEvents, Tuning.MostEvents);
        int ahead = random.Chance(Tuning.ToExit) || whole ? int.MaxValue : (int)random.LogUniform(Tuning.FewestEvents, Tuning.MostEvents);
        (int from, int to) = (int.MaxValue, 0);
        for (int i = 0; i < Math.Min(2, _count); i++)
            (from, to) = (Math.Min(from, _events[Back(_pivots[i], back)].Time), Math.Max(to, _events[Ahead(_pivots[i], ahead)].Time));
        for (int i = 0; i < _count; i++)
            _stretches[i] = StretchAround(_pivots[i], back == int.MaxValue ? -1 : from, ahead == int.MaxValue ? int.MaxValue : to);

        Span<Stretch> chosen = _stretches.AsSpan(0, _count);
        random.Shuffle(chosen);
        if (wait != None && _count > 1 && random.Chance(Tuning.WaiterFirst))
            PutFirst(chosen, _operations[wait].Train);
        return chosen;
    }

    private void PutFirst(Span<Stretch> stretches, int train)
    {
        for (int i = 1; i < stretches.Length; i++)
        {
            if (_operations[stretches[i].Anchor].Train == train)
                (stretches[0], stretches[i]) = (stretches[i], stretches[0]);
        }
    }

    private void Add(int pivot)
    {
        for (int i = 0; i < _count && pivot != None; i++)
        {
            if (_operations[_pivots[i]].Train == _operations[pivot].Train)
                return;
        }

        // A train that ends as a ghost is still to be inserted.
        if (pivot != None && !_events[_events[_problem.ExitOf(_operations[pivot].Train)].Previous].IsGhost)
            _pivots[_count++] = pivot;
    }

    private int AnyEvent(int train)
    {
        int chosen = None, seen = 0;
        for (int o = _problem.EntryOf(train); o != None; o = _events[o].Next)
        {
            if ((!_operations[o].HasDeadline || seen == 0) && random.Next(++seen) == 0)
                chosen = o;
        }

        return chosen;
    }

    // A train that uses, just before or after, a resource that this one uses or could use nearby.
    private int NeighbourOf(int pivot)
    {
        int steps = (int)random.LogUniform(1, Tuning.NeighbourEvents) - 1;
        int o = random.Chance(0.5) ? Back(pivot, steps) : Ahead(pivot, steps);
        ref readonly Operation operation = ref _operations[o];
        if (operation.EndUse == operation.FirstUse)
            return None;

        Slot[] slots = schedule.Slots;
        int slot = operation.FirstUse + random.Next(operation.EndUse - operation.FirstUse), owner = slots[slot].Owner;
        bool forward = random.Chance(0.5);
        while (slots[slot].Owner == owner)
            slot = forward ? slots[slot].After : slots[slot].Before;
        return slots[slot].Start;
    }

    private int Back(int o, int steps)
    {
        for (; steps > 0 && _events[o].Previous != None && !_operations[o].HasDeadline; steps--)
            o = _events[o].Previous;
        return o;
    }

    private int Ahead(int o, int steps)
    {
        for (; steps > 0 && _events[o].Next != None; steps--)
            o = _events[o].Next;
        return o;
    }

    // What has a deadline mostly stays where it is, since there is little choice in it and much to lose.
    private Stretch StretchAround(int pivot, int from, int to)
    {
        int anchor = Back(pivot, 2), rejoin = Ahead(pivot, 1);
        bool pastToo = random.Chance(0.05);
        while (_events[anchor].Previous != None && (pastToo || !_operations[anchor].HasDeadline) && _events[anchor].Time >= from)
            anchor = _events[anchor].Previous;
        while (_events[rejoin].Next != None && (_events[rejoin].Time <= to || _events[anchor].Next == rejoin))
            rejoin = _events[rejoin].Next;
        return new Stretch(anchor == rejoin ? _events[anchor].Previous : anchor, rejoin);
    }
}

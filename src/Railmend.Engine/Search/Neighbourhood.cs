using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;
using static Railmend.Engine.Schedules.Schedule;

namespace Railmend.Engine.Search;

/// <summary>
/// Chooses what a move frees: a train that waits at a cost, the train it waits for, and some near them, around that time.
/// </summary>
internal sealed class Neighbourhood(Schedule schedule, SoloBounds solo, SeededRandom random)
{
    private const int MostTrains = 8;
    private const int MostTrainsInFollowUp = 2;
    private const int TriesPerNeighbour = 4;

    // The first pivots, normally the waiting train and the one that it waits for, set the time window for all.
    private const int PivotsThatSetWindow = 2;

    // A stretch begins at least so many events before its pivot.
    private const int LeastLead = 2;

    // What has a deadline mostly stays where it is, since there is little choice in it and much to lose.
    private const double FreeDeadlines = 0.05;

    private const double Even = 0.5;
    private const int AllEvents = int.MaxValue;

    private readonly WaitSampler _waits = new(schedule, solo, random);
    private readonly Problem _problem = schedule.Problem;
    private readonly Operation[] _operations = schedule.Problem.Operations;
    private readonly Event[] _events = schedule.Events;

    // For each chosen train, the event around which it is freed.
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
        int wait = random.Chance(Tuning.AnyEvent) ? None : _waits.Behind(train);
        _count = 0;
        if (wait == None)
            AddPivot(AnyEvent(train));
        else
            AddPivotsOf(wait, wanted);
        return Complete(wait, wanted);
    }

    /// <summary>Stretches around a wait that the change in progress has made longer, if there is one.</summary>
    public ReadOnlySpan<Stretch> ChooseUpset()
    {
        int wait = _waits.Lengthened();
        if (wait == None)
            return [];
        int wanted = 1 + random.Next(MostTrainsInFollowUp);
        _count = 0;
        AddPivotsOf(wait, wanted);
        return Complete(wait, wanted);
    }

    private void AddPivotsOf(int wait, int wanted)
    {
        int cause = _events[wait].Cause;
        if (wanted == 1)
        {
            AddPivot(random.Chance(Even) ? wait : cause);
            return;
        }

        AddPivot(wait);
        AddPivot(cause);
    }

    // Adds neighbours until there are enough pivots, and turns all of them into stretches.
    private ReadOnlySpan<Stretch> Complete(int wait, int wanted)
    {
        if (_count == 0)
            return [];
        for (int tries = TriesPerNeighbour * wanted; _count < wanted && tries > 0; tries--)
        {
            int pivot = _pivots[random.Next(_count)];
            AddPivot(NeighbourOf(pivot));
        }

        (int from, int to) = DrawWindow();
        Span<Stretch> chosen = _stretches.AsSpan(0, _count);
        for (int i = 0; i < chosen.Length; i++)
            chosen[i] = StretchAround(_pivots[i], from, to);

        random.Shuffle(chosen);
        if (wait != None && _count > 1 && random.Chance(Tuning.WaiterFirst))
            PutFirst(chosen, _operations[wait].Train);
        return chosen;
    }

    // The times between which the trains are freed.
    private (int From, int To) DrawWindow()
    {
        bool isWhole = random.Chance(Tuning.Whole);
        int back = random.Chance(Tuning.FromEntry) || isWhole ? AllEvents : DrawEventCount();
        int ahead = random.Chance(Tuning.ToExit) || isWhole ? AllEvents : DrawEventCount();

        int from = back == AllEvents ? int.MinValue : int.MaxValue;
        int to = ahead == AllEvents ? int.MaxValue : 0;
        foreach (int pivot in _pivots.AsSpan(0, Math.Min(PivotsThatSetWindow, _count)))
        {
            if (back != AllEvents)
                from = Math.Min(from, _events[Back(pivot, back)].Time);
            if (ahead != AllEvents)
                to = Math.Max(to, _events[Ahead(pivot, ahead)].Time);
        }

        return (from, to);
    }

    private int DrawEventCount() => (int)random.LogUniform(Tuning.FewestEvents, Tuning.MostEvents);

    private void PutFirst(Span<Stretch> stretches, int train)
    {
        for (int i = 1; i < stretches.Length; i++)
        {
            if (_operations[stretches[i].Anchor].Train == train)
                (stretches[0], stretches[i]) = (stretches[i], stretches[0]);
        }
    }

    private void AddPivot(int pivot)
    {
        if (pivot == None)
            return;
        int train = _operations[pivot].Train;
        for (int i = 0; i < _count; i++)
        {
            if (_operations[_pivots[i]].Train == train)
                return;
        }

        // A train that ends as a ghost is still to be inserted.
        int last = _events[_problem.ExitOf(train)].Previous;
        if (_events[last].IsGhost)
            return;
        _pivots[_count] = pivot;
        _count++;
    }

    // Each is equally likely: the train's entry, and its events without a deadline.
    private int AnyEvent(int train)
    {
        int chosen = None;
        int seen = 0;
        for (int o = _problem.EntryOf(train); o != None; o = _events[o].Next)
        {
            if (seen > 0 && _operations[o].HasDeadline)
                continue;
            seen++;
            if (random.Next(seen) == 0)
                chosen = o;
        }

        return chosen;
    }

    // An event of the train that comes just before or after this one, on a resource that it uses near the pivot.
    private int NeighbourOf(int pivot)
    {
        int steps = (int)random.LogUniform(1, Tuning.NeighbourEvents) - 1;
        int o = random.Chance(Even) ? Back(pivot, steps) : Ahead(pivot, steps);
        ref readonly Operation operation = ref _operations[o];
        int uses = operation.EndUse - operation.FirstUse;
        if (uses == 0)
            return None;

        Slot[] slots = schedule.Slots;
        int slot = operation.FirstUse + random.Next(uses);
        int owner = slots[slot].Owner;
        bool looksForward = random.Chance(Even);
        while (slots[slot].Owner == owner)
            slot = looksForward ? slots[slot].After : slots[slot].Before;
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

    // Widens a stretch until its edges lie outside the window.
    private Stretch StretchAround(int pivot, int from, int to)
    {
        bool freesDeadlines = random.Chance(FreeDeadlines);
        int anchor = Back(pivot, LeastLead);
        while (_events[anchor].Previous != None && _events[anchor].Time >= from)
        {
            if (_operations[anchor].HasDeadline && !freesDeadlines)
                break;
            anchor = _events[anchor].Previous;
        }

        int rejoin = Ahead(pivot, 1);
        while (_events[rejoin].Next != None)
        {
            bool isEmpty = _events[anchor].Next == rejoin;
            if (_events[rejoin].Time > to && !isEmpty)
                break;
            rejoin = _events[rejoin].Next;
        }

        return new Stretch(anchor == rejoin ? _events[anchor].Previous : anchor, rejoin);
    }
}

using Railmend.Engine.Problems;

namespace Railmend.Engine.Schedules;

// Whole schedules in and out.
internal sealed partial class Schedule
{
    private readonly Step[][] _steps;

    /// <summary>The committed state. It copies only the trains that changed since the last snapshot.</summary>
    public Snapshot TakeSnapshot()
    {
        foreach (int train in _touchedTrains)
        {
            _isTouched[train] = false;
            int count = 0;
            for (int o = Problem.EntryOf(train); o != None; o = Events[o].Next)
                count++;
            var steps = new Step[count];
            for (int o = Problem.EntryOf(train), i = 0; o != None; o = Events[o].Next)
                steps[i++] = new Step(o, Events[o].Time, Events[o].Position, Events[o].Floor);
            _steps[train] = steps;
        }

        _touchedTrains.Clear();
        return new Snapshot([.. _steps], Score);
    }

    /// <summary>Starts afresh with every train a ghost on its quickest path. False if one runs past the end of time.</summary>
    public bool LoadGhosts(SoloBounds solo)
    {
        var trains = new Step[Problem.TrainCount][];
        List<Step> path = [];
        for (int train = 0; train < trains.Length; train++)
        {
            path.Clear();
            for (int o = Problem.EntryOf(train); o != None; o = solo.Quickest[o])
                path.Add(new Step(o, 0, 0));
            trains[train] = [.. path];
        }

        return Load(trains, isGhost: _ => true);
    }

    /// <summary>
    /// Starts afresh with the given paths, orders each resource by the positions of its users' starts and then ends, and finds the
    /// earliest times. False if those orders deadlock or break a rule; the schedule must then be loaded again.
    /// </summary>
    /// <param name="trains">Each train's path.</param>
    /// <param name="isGhost">Tells which trains are to meet nobody for now. By default none.</param>
    public bool Load(Step[][] trains, Func<int, bool>? isGhost = null)
    {
        Place(trains, isGhost);
        bool valid = TimeAll(trains) && Settle();
        for (int train = 0; valid && train < trains.Length; train++)
            valid = KeepsSameOrders(train);
        valid = valid && Problem.SideRule?.Holds(this) != false;
        DropQueue();
        ForgetTrails();
        if (valid)
            OnSettled?.Invoke(this);
        return valid;
    }

    /// <summary>Goes back to a snapshot of a schedule of the same problem, exactly as it was.</summary>
    public void Restore(Snapshot snapshot)
    {
        Place(snapshot.Trains, isGhost: null);
        foreach (Step[] path in snapshot.Trains)
        {
            foreach (Step step in path)
            {
                Events[step.Operation].Cause = EarliestOf(step.Operation).Cause;
                Pay(_operations[step.Operation].Train, Problem.CostOf(_operations[step.Operation], step.Time));
            }
        }

        Commit();
    }

    private void Place(Step[][] trains, Func<int, bool>? isGhost)
    {
        RollBack();
        Reset();
        for (int train = 0; train < trains.Length; train++)
        {
            (Step[] path, bool ghost) = (trains[train], isGhost?.Invoke(train) == true);
            for (int i = 0; i < path.Length; i++)
            {
                int o = path[i].Operation;
                Events[o] = new Event
                {
                    Time = path[i].Time,
                    Position = path[i].Position,
                    Floor = path[i].Floor,
                    Previous = i == 0 ? None : path[i - 1].Operation,
                    Next = i + 1 == path.Length ? None : path[i + 1].Operation,
                    IsOnPath = true,
                    IsGhost = ghost && i > 0 && i + 1 < path.Length,
                };
                Changes += Events[o].IsGhost ? 0 : _operations[o].Changes;
            }

            Touch(train);
        }

        LinkByPosition(trains);
    }

    private void Reset()
    {
        Array.Clear(Events);
        Array.Clear(TrainCosts);
        (Cost, Changes) = (0, 0);
        for (int o = 0; o < _operations.Length; o++)
        {
            for (int s = _operations[o].FirstUse; s < _operations[o].EndUse; s++)
            {
                ref readonly Use use = ref Problem.Uses[s];
                Slots[s] = new Slot
                {
                    Before = None,
                    After = None,
                    Start = o,
                    Resource = use.Resource,
                    Owner = use.Owner,
                    Release = use.Release,
                    Class = use.Class,
                    IsInstant = use.IsInstant,
                    IsPlain = _resources[use.Resource] is { Spacings: null, Reach: 1, BindsOwner: false },
                };
            }
        }

        for (int r = 0; r < _resources.Length; r++)
            Slots[EndsOf(r)] = new Slot { Before = EndsOf(r), After = EndsOf(r), Start = None, End = None, Owner = None, IsLinked = true };
    }

    // Taken in order of their starts, nearly all uses belong at the end of their rings.
    private void LinkByPosition(Step[][] trains)
    {
        int count = 0;
        foreach (Step[] path in trains)
            count += path.Length;
        (long[] positions, int[] order) = (new long[count], new int[count]);
        foreach (Step[] path in trains)
        {
            foreach (Step step in path)
            {
                if (Events[step.Operation].IsGhost)
                    continue;
                count--;
                positions[count] = step.Position;
                order[count] = step.Operation;
            }
        }

        Array.Sort(positions, order, count, order.Length - count);
        foreach (int o in order.AsSpan(count))
        {
            for (int s = _operations[o].FirstUse; s < _operations[o].EndUse; s++)
            {
                int end = Slots[s].IsInstant ? o : Events[o].Next;
                Slots[s].End = end;
                int after = EndsOf(Slots[s].Resource);
                while (Slots[Slots[after].Before].Start != None && ComesBefore(Slots[s], Slots[Slots[after].Before]))
                    after = Slots[after].Before;
                Link(s, after);
                Slots[s].End = end;
            }

            _slotTrail.Clear();
        }
    }

    private bool ComesBefore(in Slot one, in Slot other) =>
        _resources[one.Resource].KeepsClassOrder ? one.Class < other.Class
        : Events[one.Start].Position == Events[other.Start].Position
        && (Events[one.End].Position, one.Start).CompareTo((Events[other.End].Position, other.Start)) < 0;

    // Times each event once all that it waits for are timed. Any that are left over wait for each other.
    private bool TimeAll(Step[][] trains)
    {
        int[] waitsFor = new int[Events.Length];
        var followers = new Pool<Arc>();
        var ready = new Stack<int>();
        int left = 0;
        foreach (Step[] path in trains)
        {
            left += path.Length;
            ready.Push(path[0].Operation);
            foreach (Step step in path)
            {
                foreach (Arc arc in AllFollowers(step.Operation, followers))
                    waitsFor[arc.Event]++;
            }
        }

        for (; ready.TryPop(out int o); left--)
        {
            ref Event current = ref Events[o];
            (current.Time, current.Position, current.Cause) = EarliestOf(o);
            if (current.Time > _operations[o].Latest && (!current.IsGhost || current.Time > Operation.Unlimited))
                return false;
            Pay(_operations[o].Train, Problem.CostOf(_operations[o], current.Time));
            if (current.Previous != None && _operations[current.Previous].MaxDuration < Operation.Unlimited)
                KeepShortEnough(current.Previous, current.Time);
            foreach (Arc arc in AllFollowers(o, followers))
            {
                if (--waitsFor[arc.Event] == 0)
                    ready.Push(arc.Event);
            }
        }

        return left == 0;
    }

    private Span<Arc> AllFollowers(int index, Pool<Arc> arcs)
    {
        arcs.Count = 0;
        AddFollowers(index, arcs);
        if (Events[index].Next != None)
            arcs.Add(new Arc(Events[index].Next, 0));
        return arcs.Items;
    }
}

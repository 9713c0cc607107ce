using Railmend.Engine.Problems;

namespace Railmend.Engine.Schedules;

/// <summary>The part of a train's path after the operation <paramref name="Anchor"/> and before <paramref name="Rejoin"/>.</summary>
internal readonly record struct Stretch(int Anchor, int Rejoin);

/// <summary>An operation of a new path, with a first guess of its time and a position that causes no deadlock.</summary>
/// <param name="Operation">The operation.</param>
/// <param name="Time">Its likely start.</param>
/// <param name="Position">No lower than that of any event it waits for, and below that of any event that waits for it.</param>
/// <param name="FirstSuccessor">Where, in a list of slots, its uses find the slots to come before. None for a ghost.</param>
internal readonly record struct Placement(int Operation, int Time, long Position, int FirstSuccessor);

// Takes stretches of trains off their resources and lays them anew. Times are stale until Settle.
internal sealed partial class Schedule
{
    /// <summary>
    /// Turns a stretch into ghosts, which run on without meeting anyone. The events at its edges keep their positions, though not
    /// their times, so that the old path can still be laid again.
    /// </summary>
    public void Free(Stretch stretch)
    {
        int train = _operations[stretch.Anchor].Train;
        for (int o = Events[stretch.Anchor].Next; o != stretch.Rejoin; o = Events[o].Next)
        {
            if (Events[o].IsGhost)
                continue;
            for (int s = _operations[o].FirstUse; s < _operations[o].EndUse; s++)
                Unlink(s);
            ref Event ghost = ref EditEvent(o);
            (ghost.IsGhost, ghost.Floor) = (true, 0);
            Changes -= _operations[o].Changes;
            Enqueue(o);
        }

        _freed++;
        Enqueue(stretch.Rejoin);
        Pin(Events[stretch.Anchor].Next, train, 1);
        Pin(stretch.Rejoin, train, 2);
    }

    /// <summary>Replaces the ghosts of a stretch with a new path.</summary>
    public void Lay(Stretch stretch, ReadOnlySpan<Placement> path, ReadOnlySpan<int> successors)
    {
        int train = _operations[stretch.Anchor].Train;
        ReviewFollowersOfAnchor(stretch.Anchor);
        for (int o = Events[stretch.Anchor].Next; o != stretch.Rejoin; o = Events[o].Next)
        {
            Pay(train, -Problem.CostOf(_operations[o], Events[o].Time));
            EditEvent(o).IsOnPath = false;
        }

        int previous = stretch.Anchor;
        foreach (Placement placement in path)
        {
            ref readonly Operation operation = ref _operations[placement.Operation];
            ref Event placed = ref EditEvent(placement.Operation);
            (placed.Time, placed.Position, placed.Floor, placed.Pin) = (placement.Time, placement.Position, 0, 0);
            (placed.IsOnPath, placed.IsNew, placed.IsGhost) = (true, true, placement.FirstSuccessor == None);
            Pay(train, Problem.CostOf(operation, placement.Time));
            Join(previous, placement.Operation);
            previous = placement.Operation;
            if (placed.IsGhost)
                continue;
            Changes += operation.Changes;
            for (int s = operation.FirstUse; s < operation.EndUse; s++)
                Link(s, successors[placement.FirstSuccessor + s - operation.FirstUse]);
        }

        _freed--;
        Join(previous, stretch.Rejoin);
        ref Event rejoin = ref EditEvent(stretch.Rejoin);
        (rejoin.Pin, rejoin.IsNew) = (0, true);

        // The operation before it has new followers, whose positions may lie below its old one.
        Queue.Add(stretch.Rejoin, Events[previous].Position + 1);
        Enqueue(Events[stretch.Anchor].Next);
        LiftFloorsBefore(Events[stretch.Anchor].Next);
    }

    /// <summary>Whether a train that has just been laid keeps the rules that no resource expresses.</summary>
    public bool KeepsOtherRules(int train) => KeepsSameOrders(train) && (_freed > 0 || Problem.SideRule?.Holds(this) != false);

    /// <summary>What a use between two slots adds to <see cref="Changes"/>.</summary>
    public int DisorderOf(int index, int before, int after) =>
        Slots[index].IsPlain ? 0 : Disorder(before, index) + Disorder(index, after) - Disorder(before, after);

    /// <summary>The operation of a stage that is on its train's path.</summary>
    public int ChosenIn(Stage stage)
    {
        int o = stage.First;
        while (!Events[o].IsOnPath)
            o++;
        return o;
    }

    private bool KeepsSameOrders(int train)
    {
        foreach (SameOrder rule in Problem.SameOrders[train])
        {
            (bool leads, bool follows) = (false, false);
            foreach ((Stage one, Stage other) in rule.Meetings)
            {
                (int first, int second) = (ChosenIn(one), ChosenIn(other));
                if (Events[first].IsGhost || Events[second].IsGhost)
                    continue;
                leads |= Events[first].Position < Events[second].Position;
                follows |= Events[first].Position >= Events[second].Position;
            }

            if (leads && follows)
                return false;
        }

        return true;
    }

    // The anchor is to have a new end, and those that wait for the old one may then be earlier. They must be found before the new
    // path is linked, since it hides them wherever it keeps a resource of the anchor.
    private void ReviewFollowersOfAnchor(int anchor)
    {
        _arcs.Count = 0;
        AddFollowers(Events[anchor].Next, _arcs);
        foreach (Arc arc in _arcs.Items)
            Enqueue(arc.Event);
    }

    private void Pin(int index, int train, byte pin)
    {
        _pins[(2 * train) + pin - 1] = Events[index].Position;
        EditEvent(index).Pin = pin;
    }

    private void Join(int previous, int next)
    {
        EditEvent(previous).Next = next;
        EditEvent(next).Previous = previous;
        if (Events[previous].IsGhost)
            return;
        for (int s = _operations[previous].FirstUse; s < _operations[previous].EndUse; s++)
        {
            if (!Slots[s].IsInstant)
                EditSlot(s).End = next;
        }
    }

    private void Link(int index, int after)
    {
        int before = Slots[after].Before;
        ref Slot slot = ref EditSlot(index);
        (slot.Before, slot.After, slot.End, slot.IsLinked) = (before, after, slot.Start, true);
        EditSlot(before).After = index;
        EditSlot(after).Before = index;
        CountDisorder(DisorderOf(index, before, after));
    }

    private void Unlink(int index)
    {
        ref Slot slot = ref EditSlot(index);
        _arcs.Count = 0;
        AddFollowers(slot, slot.After, atStart: true, atEnd: true, _arcs);
        foreach (Arc arc in _arcs.Items)
            Enqueue(arc.Event);

        slot.IsLinked = false;
        EditSlot(slot.Before).After = slot.After;
        EditSlot(slot.After).Before = slot.Before;
        CountDisorder(-DisorderOf(index, slot.Before, slot.After));
    }

    private void CountDisorder(int places)
    {
        if (places != 0)
            (Changes, Cost) = (Changes + places, Cost + (places * Problem.ReorderPrice));
    }

    // By how many places two neighbours are out of the planned order.
    private int Disorder(int before, int after) =>
        Slots[before].Start == None || Slots[after].Start == None || Problem.Uses[after].Rank == Use.Unranked
            ? 0
            : Math.Max(0, Problem.Uses[before].Rank - Problem.Uses[after].Rank);
}

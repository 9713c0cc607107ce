using Railmend.Engine.Problems;

namespace Railmend.Engine.Schedules;

// Works out from scratch all that the changes keep up to date piece by piece. It takes time in proportion to the whole problem, so
// only tests call it.
internal sealed partial class Schedule
{
    /// <summary>Checks a committed schedule against its paths and orders alone.</summary>
    /// <exception cref="InvalidOperationException">Something that is kept incrementally is wrong. The message says what.</exception>
    public void Verify()
    {
        Require(Queue.Count == 0, $"events are still to be timed");
        Require(_freed == 0, $"a freed stretch has not been laid again");
        Require(_committed == (Cost, Changes), $"an undo would not return to the present cost");

        // Times are read off the paths and rings, so those come first.
        List<int>[] paths = [.. Enumerable.Range(0, Problem.TrainCount).Select(VerifiedPath)];
        int[] onPaths = [.. paths.SelectMany(path => path)];
        int[] placed = Array.FindAll(onPaths, o => !Events[o].IsGhost);
        Require(onPaths.Length == Events.Count(each => each.IsOnPath), $"an event that no path reaches is marked as on one");
        long disorder = VerifyRings(placed.Sum(o => Problem.UsesOf(o).Length));
        Array.ForEach(onPaths, VerifyTime);

        double cost = disorder * Problem.ReorderPrice;
        for (int train = 0; train < paths.Length; train++)
        {
            double trainCost = paths[train].Sum(o => Problem.CostOf(_operations[o], Events[o].Time));
            Require(AreClose(trainCost, TrainCosts[train]), $"train {train} costs {trainCost}, not {TrainCosts[train]}");
            Require(KeepsSameOrders(train), $"train {train} changes places with one that it must not");
            Require(_isTouched[train] || IsInLastSnapshot(train, paths[train]), $"the next snapshot would miss a change of train {train}");
            cost += trainCost;
        }

        long changes = disorder + placed.Sum(o => _operations[o].Changes);
        Require(changes == Changes, $"there are {changes} changes, not {Changes}");
        Require(AreClose(cost, Cost), $"the cost is {cost}, not {Cost}");
        Require(Problem.SideRule?.Holds(this) != false, $"the side rule is broken");
    }

    // The message is only put together if it is needed.
    private static void Require(bool holds, FormattableString fault)
    {
        if (!holds)
            throw new InvalidOperationException($"The schedule is corrupt: {fault}.");
    }

    // Decimal prices round differently from one order of summing to the next.
    private static bool AreClose(double one, double other) => Math.Abs(one - other) <= 1e-6 * Math.Max(1, Math.Abs(one));

    private List<int> VerifiedPath(int train)
    {
        List<int> path = [];
        for (int o = Problem.EntryOf(train); o != None; o = Events[o].Next)
        {
            ref readonly Event current = ref Events[o];
            Require(current.IsOnPath, $"event {o} is reached, but not marked as on a path");
            Require(current is { IsNew: false, Pin: 0 }, $"event {o} still bears the marks of a move");
            bool leadsOn = current.Next == None
                ? o == Problem.ExitOf(train)
                : Problem.SuccessorsOf(o).Contains(current.Next) && Events[current.Next].Previous == o;
            Require(leadsOn, $"the path breaks after event {o}");
            path.Add(o);
        }

        return path;
    }

    // Returns by how many places the rings are out of the planned order.
    private long VerifyRings(int usesOnPaths)
    {
        long disorder = 0;
        int usesInRings = 0;
        for (int resource = 0; resource < _resources.Length; resource++)
        {
            int ends = EndsOf(resource);
            Require(Slots[Slots[ends].After].Before == ends, $"the ring of resource {resource} breaks at its start");
            for (int slot = Slots[ends].After; slot != ends; slot = Slots[slot].After)
            {
                usesInRings++;
                Require(usesInRings <= usesOnPaths, $"the ring of resource {resource} holds a use that is on no path");
                VerifySlot(slot, resource);
                disorder += Slots[slot].IsPlain ? 0 : Disorder(Slots[slot].Before, slot);
            }
        }

        Require(usesInRings == usesOnPaths, $"a use on a path is in no ring");
        Require(usesInRings + _resources.Length == Slots.Count(slot => slot.IsLinked), $"a use that is in no ring is marked as in one");
        return disorder;
    }

    private void VerifySlot(int index, int resource)
    {
        ref readonly Slot slot = ref Slots[index];
        Require(slot.IsLinked && slot.Resource == resource && Slots[slot.After].Before == index, $"the ring breaks at use {index}");
        Require(Events[slot.Start] is { IsOnPath: true, IsGhost: false }, $"use {index} is linked, and its operation is not taken");
        int end = slot.IsInstant ? slot.Start : Events[slot.Start].Next;
        Require(slot.End == end, $"use {index} ends at another event than its operation");
    }

    private void VerifyTime(int o)
    {
        ref readonly Event current = ref Events[o];
        ref readonly Operation operation = ref _operations[o];
        (int time, long position, int cause) = EarliestOf(o);
        Require(current.Time == time, $"event {o} is at {current.Time}, and its orders put it at {time}");
        Require(current.Position >= position, $"event {o} has a position below that of one it waits for");
        VerifyCause(o, cause);
        if (current.IsGhost)
            return;
        Require(time <= operation.Latest, $"event {o} misses its deadline");
        if (current.Next != None && operation.MaxDuration < Operation.Unlimited)
            Require(operation.FirstStartToLast(time, Events[current.Next].Time) == time, $"operation {o} lasts too long");
    }

    // An event that a calendar has moved on is not timed again when a leader moves up behind it, so it may keep an older cause.
    private void VerifyCause(int o, int expected)
    {
        (int cause, int previous) = (Events[o].Cause, Events[o].Previous);
        bool hasCalendar = _operations[o].Calendar is not null || (previous != None && _operations[previous].Calendar is not null);
        bool isRight = hasCalendar ? cause == None || Events[cause].IsOnPath : cause == expected;
        Require(isRight, $"event {o} has the cause {cause}, and its orders give it {expected}");
    }

    private bool IsInLastSnapshot(int train, List<int> path) =>
        _steps[train].SequenceEqual(path.Select(o => new Step(o, Events[o].Time, Events[o].Position, Events[o].Floor)));
}

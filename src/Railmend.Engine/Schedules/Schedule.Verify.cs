using Railmend.Engine.Problems;

namespace Railmend.Engine.Schedules;

// Works out from scratch all that the changes keep up to date piece by piece. It takes time in proportion to the whole problem, so
// only tests call it.
internal sealed partial class Schedule
{
    /// <summary>Checks a settled schedule against its paths and orders alone.</summary>
    /// <exception cref="InvalidOperationException">Something that is kept incrementally is wrong. The message says what.</exception>
    public void Verify()
    {
        Require(Queue.Count == 0, "events are still to be timed");
        (double cost, long changes, int eventsOnPaths, int usesOnPaths) = (0, 0, 0, 0);
        for (int train = 0; train < Problem.TrainCount; train++)
        {
            double trainCost = 0;
            for (int o = Problem.EntryOf(train); o != None; o = Events[o].Next)
            {
                VerifyPath(o);
                VerifyTime(o);
                trainCost += Problem.CostOf(_operations[o], Events[o].Time);
                changes += Events[o].IsGhost ? 0 : _operations[o].Changes;
                usesOnPaths += Events[o].IsGhost ? 0 : Problem.UsesOf(o).Length;
                eventsOnPaths++;
            }
            Require(AreClose(trainCost, TrainCosts[train]), $"train {train} costs {trainCost}, not {TrainCosts[train]}");
            cost += trainCost;
        }
        Require(eventsOnPaths == Events.Count(each => each.IsOnPath), "an event that no path reaches is marked as on one");

        (long disorder, int usesInRings) = (0, 0);
        for (int resource = 0; resource < _resources.Length; resource++)
        {
            for (int slot = Slots[EndsOf(resource)].After; slot != EndsOf(resource); slot = Slots[slot].After)
            {
                Require(++usesInRings <= usesOnPaths, $"the ring of resource {resource} holds a use that is on no path");
                VerifySlot(slot, resource);
                disorder += Slots[slot].IsPlain ? 0 : Disorder(Slots[slot].Before, slot);
            }
        }
        Require(usesInRings == usesOnPaths, "a use on a path is in no ring");
        Require(Changes == changes + disorder, $"there are {changes + disorder} changes, not {Changes}");
        cost += disorder * Problem.ReorderPrice;
        Require(AreClose(cost, Cost), $"the cost is {cost}, not {Cost}");
    }

    private static void Require(bool holds, string fault)
    {
        if (!holds)
            throw new InvalidOperationException($"The schedule is corrupt: {fault}.");
    }

    // Decimal prices round differently from one order of summing to the next.
    private static bool AreClose(double one, double other) => Math.Abs(one - other) <= 1e-6 * Math.Max(1, Math.Abs(one));

    private void VerifyPath(int o)
    {
        ref readonly Event current = ref Events[o];
        Require(current.IsOnPath, $"event {o} is reached, but not marked as on a path");
        if (current.Next == None)
            Require(o == Problem.ExitOf(_operations[o].Train), $"the path ends at {o}, which is no exit");
        else
            Require(Problem.SuccessorsOf(o).Contains(current.Next) && Events[current.Next].Previous == o, $"the path breaks after {o}");
    }

    private void VerifyTime(int o)
    {
        ref readonly Event current = ref Events[o];
        ref readonly Operation operation = ref _operations[o];
        (int time, long position, _) = EarliestOf(o);
        Require(current.Time == time, $"event {o} is at {current.Time}, and its orders put it at {time}");
        Require(current.Position >= position, $"event {o} has a position below that of one it waits for");
        if (current.IsGhost)
            return;
        Require(time <= operation.Latest, $"event {o} misses its deadline");
        if (current.Next != None && operation.MaxDuration < Operation.Unlimited)
            Require(operation.FirstStartToLast(time, Events[current.Next].Time) == time, $"operation {o} lasts too long");
    }

    private void VerifySlot(int index, int resource)
    {
        ref readonly Slot slot = ref Slots[index];
        Require(slot.IsLinked && slot.Resource == resource && Slots[slot.After].Before == index, $"the ring breaks at use {index}");
        Require(Events[slot.Start] is { IsOnPath: true, IsGhost: false }, $"use {index} is linked, and its operation is not taken");
        Require(slot.End == (slot.IsInstant ? slot.Start : Events[slot.Start].Next), $"use {index} ends at another event than its operation");
    }
}

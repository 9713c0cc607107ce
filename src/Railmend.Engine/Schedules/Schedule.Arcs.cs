using System.Runtime.CompilerServices;
using Railmend.Engine.Problems;

namespace Railmend.Engine.Schedules;

// The dependencies between events that the orders on the resources imply.
internal sealed partial class Schedule
{
    /// <summary>Adds the events that must wait for an event because of a resource.</summary>
    public void AddFollowers(int index, Pool<Arc> arcs)
    {
        ref readonly Event current = ref Events[index];
        ref readonly Operation operation = ref _operations[index];
        if (operation.LeadsAtStart && !current.IsGhost)
        {
            for (int s = operation.FirstUse; s < operation.EndUse; s++)
                AddFollowers(Slots[s], Slots[s].After, atStart: true, atEnd: Slots[s].IsInstant, arcs);
        }

        if (current.Previous != None && !Events[current.Previous].IsGhost)
        {
            ref readonly Operation previous = ref _operations[current.Previous];
            for (int s = previous.FirstUse; s < previous.EndUse; s++)
            {
                if (!Slots[s].IsInstant)
                    AddFollowers(Slots[s], Slots[s].After, atStart: false, atEnd: true, arcs);
            }
        }
    }

    /// <summary>Adds the events that wait for the start or the end of a use that comes just before the slot <paramref name="after"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddFollowers(in Slot slot, int after, bool atStart, bool atEnd, Pool<Arc> arcs)
    {
        if (!slot.IsPlain)
            AddFollowersByResource(slot, after, atStart, atEnd, arcs);
        else if (atEnd && Slots[after].Start != None && Slots[after].Owner != slot.Owner)
            arcs.Add(new Arc(Slots[after].Start, slot.Release));
    }

    /// <summary>Adds the events for which the start or the end of a use waits if it comes just after the slot <paramref name="before"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLeaders(in Slot slot, int before, bool atStart, Pool<Arc> arcs)
    {
        if (!slot.IsPlain)
            AddLeadersByResource(slot, before, atStart, arcs);
        else if (atStart && Slots[before].Start != None && Slots[before].Owner != slot.Owner)
            arcs.Add(new Arc(Slots[before].End, Slots[before].Release));
    }

    // A train that keeps a resource from one operation to the next does not release it in between.
    private static bool IsOneHold(in Slot first, in Slot second) => first.End == second.Start;

    private static bool MayTie(Resource lane, in Spacing spacing, in Slot leader, in Slot follower) =>
        lane.BreaksTiesByOwner && leader.Owner > follower.Owner && spacing is { Entry: 0, Exit: 0, Clearance: Spacing.Shared };

    private int ExitLag(Resource lane, in Spacing spacing, in Slot leader, in Slot follower) =>
        MayTie(lane, spacing, leader, follower) && Events[leader.Start].Time == Events[follower.Start].Time ? 1 : spacing.Exit;

    private void AddFollowersByResource(in Slot slot, int after, bool atStart, bool atEnd, Pool<Arc> arcs)
    {
        Resource resource = _resources[slot.Resource];
        if (resource.Spacings is null)
        {
            while (!resource.BindsOwner && Slots[after].Owner == slot.Owner)
                after = Slots[after].After;
            if (atEnd && Slots[after].Start != None && !(slot.IsLinked && IsOneHold(slot, Slots[after])))
                arcs.Add(new Arc(Slots[after].Start, slot.Release));
            return;
        }

        // The nearest user of a class shields those of its class behind it.
        for (int unseen = (1 << resource.Classes) - 1, reach = resource.Reach; unseen != 0 && Slots[after].Start != None; after = Slots[after].After)
        {
            ref readonly Slot other = ref Slots[after];
            if (other.Owner == slot.Owner)
                continue;
            Spacing spacing = resource.Between(slot.Class, other.Class);
            if (atStart)
                arcs.Add(new Arc(other.Start, spacing.Entry));

            // The follower's exit depends on whether the two enter together, so it must be looked at when they come to.
            if (atStart && slot.IsLinked && MayTie(resource, spacing, slot, other))
                arcs.Add(new Arc(other.End, Events[slot.Start].Time == Events[other.Start].Time ? Events[other.End].Time - Events[slot.Start].Time : 0));
            if (atEnd && spacing.Clearance != Spacing.Shared)
                arcs.Add(new Arc(other.Start, spacing.Clearance));
            if (atEnd && !other.IsInstant && (spacing.Clearance == Spacing.Shared || spacing.Exit > spacing.Clearance))
                arcs.Add(new Arc(other.End, ExitLag(resource, spacing, slot, other)));
            unseen &= --reach > 0 ? ~(1 << other.Class) : 0;
        }
    }

    private void AddLeadersByResource(in Slot slot, int before, bool atStart, Pool<Arc> arcs)
    {
        Resource resource = _resources[slot.Resource];
        if (resource.Spacings is null)
        {
            int owner = Slots[before].Owner;
            if (!atStart || Slots[before].Start == None || (owner == slot.Owner && !resource.BindsOwner) || IsOneHold(Slots[before], slot))
                return;
            do
            {
                arcs.Add(new Arc(Slots[before].End, Slots[before].Release));
                before = Slots[before].Before;
            }
            while (resource.Reach > 1 && Slots[before].Owner == owner);
            return;
        }

        for (int unseen = (1 << resource.Classes) - 1, reach = resource.Reach; unseen != 0 && Slots[before].Start != None; before = Slots[before].Before)
        {
            ref readonly Slot other = ref Slots[before];
            if (other.Owner == slot.Owner)
                continue;
            Spacing spacing = resource.Between(other.Class, slot.Class);
            if (atStart)
                arcs.Add(new Arc(other.Start, spacing.Entry));
            if (atStart && spacing.Clearance != Spacing.Shared)
                arcs.Add(new Arc(other.End, spacing.Clearance));
            if (!atStart && !slot.IsInstant && (spacing.Clearance == Spacing.Shared || spacing.Exit > spacing.Clearance))
                arcs.Add(new Arc(other.End, ExitLag(resource, spacing, other, slot)));
            unseen &= --reach > 0 ? ~(1 << other.Class) : 0;
        }
    }

    private void AddLeaders(int index, Pool<Arc> arcs)
    {
        ref readonly Event current = ref Events[index];
        if (!current.IsGhost)
        {
            ref readonly Operation operation = ref _operations[index];
            for (int s = operation.FirstUse; s < operation.EndUse; s++)
                AddLeaders(Slots[s], Slots[s].Before, atStart: true, arcs);
        }

        if (current.Previous != None && _operations[current.Previous].FollowsAtEnd && !Events[current.Previous].IsGhost)
        {
            ref readonly Operation previous = ref _operations[current.Previous];
            for (int s = previous.FirstUse; s < previous.EndUse; s++)
                AddLeaders(Slots[s], Slots[s].Before, atStart: false, arcs);
        }
    }
}

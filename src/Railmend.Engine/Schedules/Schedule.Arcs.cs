using System.Runtime.CompilerServices;
using Railmend.Engine.Problems;

namespace Railmend.Engine.Schedules;

// The arcs of the alternative graph that the orders on the resources select. They are never stored, but read off the rings.
internal sealed partial class Schedule
{
    // Where ties count as ordered by owner, any other order needs this many seconds between the exits.
    private const int TieBreakingLag = 1;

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

    /// <summary>Adds the events that wait for the start or the end of a use, if it comes just before a slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddFollowers(in Slot slot, int after, bool atStart, bool atEnd, Pool<Arc> arcs)
    {
        if (!slot.IsPlain)
            AddFollowersByResource(slot, after, atStart, atEnd, arcs);
        else if (atEnd && Slots[after].Start != None && Slots[after].Owner != slot.Owner)
            arcs.Add(new Arc(Slots[after].Start, slot.Release));
    }

    /// <summary>Adds the events for which the start or the end of a use waits, if it comes just after a slot.</summary>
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

    // A clearance that is at least the exit spacing keeps the exits apart by itself.
    private static bool SpacesExits(in Spacing spacing) => spacing.Clearance == Spacing.Shared || spacing.Exit > spacing.Clearance;

    private bool EnterTogether(in Slot one, in Slot other) => Events[one.Start].Time == Events[other.Start].Time;

    private int ExitLag(Resource lane, in Spacing spacing, in Slot leader, in Slot follower) =>
        MayTie(lane, spacing, leader, follower) && EnterTogether(leader, follower) ? TieBreakingLag : spacing.Exit;

    private void AddFollowersByResource(in Slot slot, int after, bool atStart, bool atEnd, Pool<Arc> arcs)
    {
        Resource resource = _resources[slot.Resource];
        if (resource.Spacings is null)
        {
            if (atEnd)
                AddExclusiveFollower(resource, slot, after, arcs);
            return;
        }

        for (var scan = new LaneScan(resource); scan.GoesOn && Slots[after].Start != None; after = Slots[after].After)
        {
            ref readonly Slot follower = ref Slots[after];
            if (follower.Owner == slot.Owner)
                continue;
            Spacing spacing = resource.Between(slot.Class, follower.Class);
            if (atStart)
            {
                arcs.Add(new Arc(follower.Start, spacing.Entry));
                if (slot.IsLinked && MayTie(resource, spacing, slot, follower))
                    arcs.Add(ArcToReviewTie(slot, follower));
            }

            if (atEnd)
            {
                if (spacing.Clearance != Spacing.Shared)
                    arcs.Add(new Arc(follower.Start, spacing.Clearance));
                if (!follower.IsInstant && SpacesExits(spacing))
                    arcs.Add(new Arc(follower.End, ExitLag(resource, spacing, slot, follower)));
            }

            scan.Pass(follower.Class);
        }
    }

    // The follower's exit depends on whether the two enter together. An arc without slack has it timed again when they come to.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Arc ArcToReviewTie(in Slot leader, in Slot follower)
    {
        int lag = EnterTogether(leader, follower) ? Events[follower.End].Time - Events[leader.Start].Time : 0;
        return new Arc(follower.End, lag);
    }

    private void AddExclusiveFollower(Resource resource, in Slot slot, int after, Pool<Arc> arcs)
    {
        while (!resource.BindsOwner && Slots[after].Owner == slot.Owner)
            after = Slots[after].After;
        ref readonly Slot follower = ref Slots[after];
        if (follower.Start == None || (slot.IsLinked && IsOneHold(slot, follower)))
            return;
        arcs.Add(new Arc(follower.Start, slot.Release));
    }

    private void AddLeadersByResource(in Slot slot, int before, bool atStart, Pool<Arc> arcs)
    {
        Resource resource = _resources[slot.Resource];
        if (resource.Spacings is null)
        {
            if (atStart)
                AddExclusiveLeaders(resource, slot, before, arcs);
            return;
        }

        for (var scan = new LaneScan(resource); scan.GoesOn && Slots[before].Start != None; before = Slots[before].Before)
        {
            ref readonly Slot leader = ref Slots[before];
            if (leader.Owner == slot.Owner)
                continue;
            Spacing spacing = resource.Between(leader.Class, slot.Class);
            if (atStart)
            {
                arcs.Add(new Arc(leader.Start, spacing.Entry));
                if (spacing.Clearance != Spacing.Shared)
                    arcs.Add(new Arc(leader.End, spacing.Clearance));
            }
            else if (!slot.IsInstant && SpacesExits(spacing))
            {
                arcs.Add(new Arc(leader.End, ExitLag(resource, spacing, leader, slot)));
            }

            scan.Pass(leader.Class);
        }
    }

    private void AddExclusiveLeaders(Resource resource, in Slot slot, int before, Pool<Arc> arcs)
    {
        ref readonly Slot nearest = ref Slots[before];
        if (nearest.Start == None || IsOneHold(nearest, slot))
            return;
        if (nearest.Owner == slot.Owner && !resource.BindsOwner)
            return;

        // Where releases are uneven, that of an earlier use by the same train may end last.
        do
        {
            arcs.Add(new Arc(Slots[before].End, Slots[before].Release));
            before = Slots[before].Before;
        }
        while (resource.Reach > 1 && Slots[before].Owner == nearest.Owner);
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

    /// <summary>Tells how far to look along a lane: the nearest user of a class shields those of its class beyond it.</summary>
    private struct LaneScan(Resource lane)
    {
        private int _unseenClasses = (1 << lane.Classes) - 1;
        private int _usersLeft = lane.Reach;

        public readonly bool GoesOn => _unseenClasses != 0;

        public void Pass(int userClass)
        {
            _usersLeft--;
            _unseenClasses = _usersLeft > 0 ? _unseenClasses & ~(1 << userClass) : 0;
        }
    }
}

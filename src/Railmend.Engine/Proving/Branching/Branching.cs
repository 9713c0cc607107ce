namespace Railmend.Engine.Proving;

/// <summary>Picks the next decision. A choice and its rules are made only when two trains first conflict over it.</summary>
internal sealed class Branching(BoundTrail bounds, Propagator propagator, Learner learner)
{
    private readonly Dictionary<long, int> _orders = [];
    private readonly Dictionary<long, int> _exits = [];

    /// <summary>The side to take for the conflict that has been blamed most, or else for the earliest.</summary>
    public int Choose(List<(TimedClaim One, TimedClaim Other)> conflicts)
    {
        (int best, double most, long earliest) = (0, -1, 0);
        for (int i = 0; i < conflicts.Count; i++)
        {
            (TimedClaim one, TimedClaim other) = conflicts[i];
            int choice = Known(one, other);
            (double blame, long begins) = (choice < 0 ? 0 : learner.BlameOf(choice), Math.Max(one.From, other.From));
            if (blame > most || (blame == most && begins < earliest))
                (best, most, earliest) = (i, blame, begins);
        }

        return SideFor(conflicts[best].One, conflicts[best].Other);
    }

    private static long Key(ResourceClaim claim, int other) => ((long)claim.Number * 1_000_000_007) + other;

    private int Known(TimedClaim one, TimedClaim other)
    {
        int order = _orders.GetValueOrDefault(Key(one.ResourceClaim, other.ResourceClaim.Number), -1);
        if (order < 0 || bounds.IsOpen(order))
            return order;
        TimedClaim first = bounds[order] > 0 ? one : other;
        return _exits.GetValueOrDefault(Key(first.ResourceClaim, first.Exit), -1);
    }

    private int SideFor(TimedClaim one, TimedClaim other)
    {
        // The order that pushes least is tried first.
        int order = OrderOf(one.ResourceClaim, other.ResourceClaim);
        if (bounds.IsOpen(order))
            return one.Until - other.From <= other.Until - one.From ? order : order ^ 1;

        // The second train has waited only for the earliest exit of the first, whose route takes a later one.
        TimedClaim first = bounds[order] > 0 ? one : other;
        return ExitOf(first.ResourceClaim, first.Exit);
    }

    // A train that does not come at all counts as coming last, so the two orders cover every pair of routes.
    private int OrderOf(ResourceClaim one, ResourceClaim other)
    {
        if (_orders.TryGetValue(Key(one, other.Number), out int order))
            return order;
        order = _orders[Key(one, other.Number)] = propagator.AddChoice();
        foreach (int entry in other.Entries)
            propagator.Add(new Rule(entry, one.Exits, [order]));
        foreach (int entry in one.Entries)
            propagator.Add(new Rule(entry, other.Exits, [order ^ 1]));
        return order;
    }

    private int ExitOf(ResourceClaim claim, int exit)
    {
        if (_exits.TryGetValue(Key(claim, exit), out int takes))
            return takes;
        takes = _exits[Key(claim, exit)] = propagator.AddChoice();
        foreach (Input each in claim.Exits)
            propagator.Add(new Rule(each.Variable, [], [each.Variable == exit ? takes ^ 1 : takes]));
        return takes;
    }
}

namespace Railmend.Engine.Problems;

/// <summary>The limits of an operation that depend on the clock.</summary>
/// <param name="Closed">When it cannot start, sorted by start.</param>
/// <param name="Slowdowns">When it lasts longer, as a run does under a blockage or a speed limit.</param>
/// <param name="Supplement">The part of its least duration that comes on top of a speed limit's.</param>
internal sealed record Calendar(Interval[] Closed, Slowdowns Slowdowns, int Supplement)
{
    /// <summary>The calendar that limits nothing.</summary>
    public static Calendar Open { get; } = new([], Slowdowns.None, 0);

    /// <summary>If it is a run, the limit on waiting in it.</summary>
    public RunLimit? Limit { get; init; }

    /// <summary>The periods before whose start it must have ended, unless it starts after them. Sorted by start.</summary>
    public Interval[] Vacated { get; init; } = [];

    /// <summary>The least duration, under the speed limits that a start meets.</summary>
    public int LeastDuration(int start, int minDuration) => Slowdowns.LeastDuration(start, minDuration - Supplement) + Supplement;

    public int FirstEnd(int start, int minDuration, int wanted) => Slowdowns.FirstEnd(start, LeastDuration(start, minDuration), wanted);

    public int FirstStartToLast(int start, int end, int minDuration, int maxDuration)
    {
        for (int before = -1; before != start;)
        {
            before = start;
            // A later start shortens the run, but it also forfeits the allowance for each blockage that it no longer precedes.
            start = Math.Max(start, end - maxDuration - Slowdowns.TimeLost(start, end));
            if (Limit is { } limit && start >= limit.From)
                start = FirstStartWithin(limit, start, end, minDuration);
            foreach (Interval closed in Vacated)
                start = start < closed.End && end >= closed.Start ? closed.End : start;
        }
        return start;
    }

    // A speed limit lengthens the longest run too, so the start of one may already be late enough.
    private int FirstStartWithin(RunLimit limit, int start, int end, int minDuration)
    {
        int needed = Math.Max(start, end - Math.Max(limit.Usual, LeastDuration(start, minDuration)) - limit.Wait);
        foreach (SlowPeriod period in Slowdowns.SlowPeriods)
            needed = period.Interval.Start > start ? Math.Min(needed, period.Interval.Start) : needed;
        return needed;
    }
}

/// <summary>
/// An operation that starts at <paramref name="From"/> or later lasts at most a wait beyond its usual or its least duration.
/// </summary>
internal readonly record struct RunLimit(int Usual, int Wait, int From);

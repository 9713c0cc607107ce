using Railmend.Model;

namespace Railmend.Problems;

/// <summary>The limits of an operation that depend on the clock.</summary>
/// <param name="Closed">When it cannot start, sorted by start.</param>
/// <param name="Restrictions">If it is a run, the blockages and speed limits on its way.</param>
/// <param name="Supplement">The part of its least duration that comes on top of a speed limit's.</param>
internal sealed record Calendar(Window[] Closed, Restrictions Restrictions, int Supplement)
{
    /// <summary>If it is a run, the limit on waiting in it.</summary>
    public RunLimit? Limit { get; init; }

    /// <summary>The periods before whose start it must have ended, unless it starts after them. Sorted by start.</summary>
    public Window[] Vacated { get; init; } = [];

    /// <summary>The least duration, under the speed limits that a start meets.</summary>
    public int LeastDuration(int start, int minDuration) => Restrictions.LeastRun(minDuration - Supplement, start) + Supplement;

    public int FirstEnd(int start, int minDuration, int wanted) => Restrictions.FirstExit(start, LeastDuration(start, minDuration), wanted);

    public int FirstStartToLast(int start, int end, int minDuration, int maxDuration)
    {
        for (int before = -1; before != start;)
        {
            before = start;
            // A later start shortens the run, but it also forfeits the allowance for each blockage that it no longer precedes.
            start = Math.Max(start, end - maxDuration - Restrictions.Held(start, end));
            if (Limit is { } limit && start >= limit.From)
                start = FirstStartWithin(limit, start, end, minDuration);
            foreach (Window window in Vacated)
                start = start < window.End && end >= window.Start ? window.End : start;
        }
        return start;
    }

    // A speed limit lengthens the longest run too, so the start of one may already be late enough.
    private int FirstStartWithin(RunLimit limit, int start, int end, int minDuration)
    {
        int needed = Math.Max(start, end - Math.Max(limit.Usual, LeastDuration(start, minDuration)) - limit.Wait);
        foreach (SlowOrder order in Restrictions.SlowOrders)
            needed = order.Window.Start > start ? Math.Min(needed, order.Window.Start) : needed;
        return needed;
    }
}

/// <summary>An operation that starts at <paramref name="From"/> or later lasts at most a wait beyond its usual or its least duration.</summary>
internal readonly record struct RunLimit(int Usual, int Wait, int From);

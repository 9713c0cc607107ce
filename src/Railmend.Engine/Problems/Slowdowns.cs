namespace Railmend.Engine.Problems;

/// <summary>An operation that starts within the interval lasts at least so long.</summary>
internal readonly record struct SlowPeriod(Interval Interval, int MinDuration);

/// <summary>What makes an operation last longer at some times of the day.</summary>
/// <param name="breaks">An operation that is under way when one of these starts makes no progress until it ends.</param>
/// <param name="slowPeriods">The periods with a longer least duration.</param>
internal sealed class Slowdowns(Interval[] breaks, SlowPeriod[] slowPeriods)
{
    public static Slowdowns None { get; } = new([], []);

    public ReadOnlySpan<SlowPeriod> SlowPeriods => slowPeriods;

    /// <summary>The least duration of an operation that starts at a time, without its breaks.</summary>
    public int LeastDuration(int start, int usual)
    {
        foreach (SlowPeriod period in slowPeriods)
        {
            if (period.Interval.Contains(start))
                usual = Math.Max(usual, period.MinDuration);
        }

        return usual;
    }

    /// <summary>The seconds that an operation loses to breaks.</summary>
    public int TimeLost(int start, int end)
    {
        int lost = 0;
        foreach (Interval pause in breaks)
        {
            if (start < pause.Start && pause.Start < end)
                lost += pause.End - pause.Start;
        }

        return lost;
    }

    /// <summary>The first time from <paramref name="wanted"/> on at which the duration and the breaks within it are over.</summary>
    public int FirstEnd(int start, int duration, int wanted)
    {
        int end = Math.Max(wanted, start + duration);
        while (true)
        {
            int needed = start + duration + TimeLost(start, end);
            if (needed <= end)
                return end;
            end = needed;
        }
    }
}

namespace Railmend.Engine.Problems;

/// <summary>The seconds from <paramref name="Start"/> until just before <paramref name="End"/>.</summary>
internal readonly record struct Interval(int Start, int End)
{
    public bool Contains(int time) => Start <= time && time < End;

    /// <summary>The first time from <paramref name="time"/> on that lies in none of the intervals, which are sorted by start.</summary>
    public static int FirstOutside(ReadOnlySpan<Interval> intervals, int time)
    {
        foreach (Interval interval in intervals)
        {
            if (interval.Contains(time))
                time = interval.End;
        }

        return time;
    }
}

namespace Railmend.Model;

/// <summary>The seconds from <paramref name="Start"/> until just before <paramref name="End"/>.</summary>
internal readonly record struct Window(int Start, int End)
{
    public int Length => End - Start;

    public static Window Of(ClockTime start, ClockTime end) => new(start.Seconds, end.Seconds);

    public bool Contains(int time) => Start <= time && time < End;

    /// <summary>The first time from <paramref name="time"/> on that lies in none of the windows, which are sorted by start.</summary>
    public static int FirstOutside(ReadOnlySpan<Window> windows, int time)
    {
        foreach (Window window in windows)
        {
            if (window.Contains(time))
                time = window.End;
        }

        return time;
    }
}

namespace Railmend.Model;

/// <summary>The limit that <see cref="Rules.MaxLineWait"/> puts on one run.</summary>
/// <param name="Planned">The run's time in the timetable.</param>
/// <param name="Seconds">The longest wait.</param>
/// <param name="From">It binds a run that begins at this time or later.</param>
internal readonly record struct LineWait(int Planned, int Seconds, int From)
{
    /// <summary>The longest time of the run, given its least time with supplements and speed limits.</summary>
    public int Longest(int least) => Math.Max(Planned, least) + Seconds;
}

namespace Railmend.Solving;

/// <summary>Shares a run's time limit between the baseline, the method and the work that follows them.</summary>
/// <param name="options">The options, with the limit of the whole run if there is one.</param>
/// <param name="uptime">How long the run has lasted.</param>
/// <param name="reserve">The time that explaining and writing take on an idle machine.</param>
internal sealed class TimeBudget(SolveOptions options, Func<TimeSpan> uptime, TimeSpan reserve)
{
    /// <summary>A method gets this much even when reading has used up the limit, since a late plan beats none.</summary>
    private static readonly TimeSpan Least = TimeSpan.FromMilliseconds(50);

    /// <summary>With neither limit, the baseline gets no more than this.</summary>
    private static readonly TimeSpan OpenEndedBaseline = TimeSpan.FromSeconds(2);

    /// <summary>What a method's default time already leaves for reading and writing, less a margin.</summary>
    private static readonly TimeSpan UsualOverhead = TimeSpan.FromSeconds(0.5);

    // Writing takes about as long as reading did, so slow reading is the sign of a slow or busy machine.
    private readonly TimeSpan _reserve = options.TimeLimit is null
        ? reserve
        : TimeSpan.FromTicks(Math.Clamp(uptime().Ticks, reserve.Ticks, 2 * reserve.Ticks));

    /// <summary>The time to keep back for a scenario of so many calls.</summary>
    public static TimeSpan Reserve(int calls, int drawings) => TimeSpan.FromMicroseconds(
        55_000 + (calls * 7.5) + (drawings * (100_000 + (calls * 6.0))));

    /// <summary>The time to keep back for a DISPLIB problem of so many operations.</summary>
    public static TimeSpan Reserve(int operations) => TimeSpan.FromMicroseconds(40_000 + operations);

    /// <summary>The options for the baseline, or null if time is too short for one.</summary>
    public SolveOptions? ForBaseline()
    {
        if (options.TimeLimit is not { } limit)
            return options.Iterations is null ? options with { TimeLimit = OpenEndedBaseline } : options;
        TimeSpan share = Left(limit) / 4;
        return share < _reserve / 2 ? null : options with { TimeLimit = share };
    }

    public SolveOptions ForMethod()
    {
        if (options.TimeLimit is not { } limit)
            return options with { Overhead = TimeSpan.FromTicks(Math.Max(0, (uptime() + _reserve - UsualOverhead).Ticks)) };
        TimeSpan left = Left(limit);
        return options with { TimeLimit = left > Least ? left : Least };
    }

    private TimeSpan Left(TimeSpan limit) => limit - uptime() - _reserve;
}

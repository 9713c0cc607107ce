namespace Railmend.Engine;

/// <summary>How long and with what means some work may run.</summary>
/// <param name="TimeLimit">The time to work for, if limited.</param>
/// <param name="Iterations">The most steps on each thread, if limited.</param>
/// <param name="Threads">How many threads to use.</param>
/// <param name="Seed">Starts the random numbers.</param>
internal sealed record SolveLimits(TimeSpan? TimeLimit, long? Iterations, int Threads, int Seed)
{
    /// <summary>With neither limit, how much of the default time has gone, or will go, on other work.</summary>
    public TimeSpan Overhead { get; init; }
}

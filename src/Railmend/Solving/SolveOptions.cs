namespace Railmend;

/// <summary>How long and with what means a method may work.</summary>
public sealed record SolveOptions
{
    /// <summary>The most threads that <see cref="Threads"/> accepts.</summary>
    internal const int MostThreads = 256;

    /// <summary>
    /// The time to work for. A search uses all of it, unless it proves its plan best or meets <see cref="Iterations"/>.
    /// With neither limit it stops when it no longer gains, within ten seconds.
    /// </summary>
    public TimeSpan? TimeLimit
    {
        get;
        init => field = value is null || value > TimeSpan.Zero
            ? value
            : throw new ArgumentOutOfRangeException(nameof(TimeLimit), value, "The time limit must be above zero.");
    }

    /// <summary>The most steps to take on each thread. With no time limit, the same seed and threads then give the same plan.</summary>
    public long? Iterations
    {
        get;
        init => field = value is null or >= 0
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Iterations), value, "The number of iterations cannot be negative.");
    }

    /// <summary>How many threads to use, from 1 to 256. By default one for each core.</summary>
    public int Threads
    {
        get;
        init => field = value is >= 1 and <= MostThreads
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Threads), value, $"Use from 1 to {MostThreads} threads.");
    } = Math.Min(Environment.ProcessorCount, MostThreads);

    /// <summary>With neither limit, how much of a method's default time has gone, or will go, on other work.</summary>
    internal TimeSpan Overhead { get; init; }

    /// <summary>Starts the random numbers. 0 by default.</summary>
    public int Seed { get; init; }

    /// <summary>Told of each better plan, possibly on another thread.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Given the best plan so far, checked, at most a few times a second. Only <see cref="Method.Auto"/> has such plans to show.</summary>
    public IProgress<Plan>? Previews { get; init; }

    /// <summary>
    /// An earlier plan, whose orders, tracks and stops take the place of the timetable's as the ones to start from and to keep.
    /// It need not be valid any more. <see cref="Scenario.At"/> turns what has happened of it into facts.
    /// </summary>
    public Plan? Start { get; init; }

    /// <summary>
    /// What <see cref="Method.Auto"/> must save, in the objective's unit, for each place by which it moves a train in the order on a
    /// section. The order is that of <see cref="Start"/>, or else of the timetable. 0 by default: any saving will do.
    /// </summary>
    public double ReorderGain
    {
        get;
        init => field = value is >= 0 and <= 1e9
            ? value
            : throw new ArgumentOutOfRangeException(nameof(ReorderGain), value, "Use a gain from 0 to 1000000000.");
    }
}

/// <summary>The best plan so far.</summary>
public readonly record struct SolveProgress
{
    internal SolveProgress(TimeSpan elapsed, long iterations, double cost, double bound) =>
        (Elapsed, Iterations, Cost, Bound) = (elapsed, iterations, cost, bound);

    /// <summary>The time since the method started.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>The steps taken by then.</summary>
    public long Iterations { get; internal init; }

    /// <summary>The plan's cost.</summary>
    public double Cost { get; internal init; }

    /// <summary>A proven lower bound on the cost.</summary>
    public double Bound { get; internal init; }
}

using System.Diagnostics;

namespace Railmend.Engine;

/// <summary>One piece of solving: its limits, its clock, its count of steps and its gains. Safe to share between threads.</summary>
internal class SolveContext(SolveLimits limits, CancellationToken cancellation)
{
    /// <summary>How long the work may take if no limit is given. It leaves a second of the promised ten for reading and writing.</summary>
    public static readonly TimeSpan DefaultLimit = TimeSpan.FromSeconds(9);

    private const double ShortestStageSeconds = 0.001;

    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly List<Gain> _gains = [];
    private readonly Lock _lock = new();
    private long _iterations;

    // If this is a stage, the context that it is a stage of.
    private SolveContext? _whole;

    public SolveLimits Limits => limits;

    public CancellationToken Cancellation => cancellation;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_started);

    /// <summary>When to stop, in seconds from the start. With only an iteration limit it is never, so that runs repeat.</summary>
    public double Deadline { get; private set; } = DeadlineOf(limits);

    /// <summary>Whether the work may stop once it no longer gains.</summary>
    public bool IsOpenEnded => limits is { TimeLimit: null, Iterations: null };

    /// <summary>Whether the work is cancelled or out of time.</summary>
    public bool IsOver => cancellation.IsCancellationRequested || Elapsed.TotalSeconds >= Deadline;

    /// <summary>The steps of all threads together.</summary>
    public long Iterations => Interlocked.Read(ref _iterations);

    public IReadOnlyList<Gain> Gains => _gains;

    /// <summary>Whether the work is over or out of iterations.</summary>
    public bool IsSpent() => IsOver || IterationsLeft() <= 0;

    public double SecondsLeft() => Deadline - Elapsed.TotalSeconds;

    /// <summary>The steps that each thread has left, if they are limited.</summary>
    public long? IterationsLeft() => limits.Iterations is { } limit ? Math.Max(0, limit - (Iterations / limits.Threads)) : null;

    /// <summary>How much of its time or of its iterations is used, whichever is more.</summary>
    public double ShareUsed()
    {
        double ofIterations = limits.Iterations is { } limit ? 1 - ((double)IterationsLeft()!.Value / Math.Max(1, limit)) : 0;
        return Math.Max(Elapsed.TotalSeconds / Deadline, ofIterations);
    }

    /// <summary>Stops the work earlier, to leave time for checking its result.</summary>
    public void Reserve(TimeSpan time) => Deadline -= Math.Min(time.TotalSeconds, Deadline / 4);

    /// <summary>Replaces the default limit, for work that needs longer.</summary>
    public void Allow(TimeSpan time) => Deadline += (time - DefaultLimit).TotalSeconds;

    public virtual void Count(long iterations) => Interlocked.Add(ref _iterations, iterations);

    /// <summary>Records a plan's cost, and passes it on if it is the best so far, which the result tells.</summary>
    public bool Report(double cost, double bound)
    {
        lock (_lock)
        {
            if (_gains.Count > 0 && cost >= _gains[^1].Cost)
                return false;
            _gains.Add(new Gain(Elapsed, Iterations, cost, bound));
            _whole?.Report(cost, bound);
            OnGain(_gains[^1]);
            return true;
        }
    }

    /// <summary>Does some work with a share of the time and iterations that are left, and no more than the most iterations.</summary>
    public T Stage<T>(double share, long? most, Func<SolveContext, T> work) =>
        RunStage(new SolveContext(LimitsOfStage(share, most), cancellation), work);

    protected SolveLimits LimitsOfStage(double share, long? most)
    {
        double seconds = Math.Max(ShortestStageSeconds, share * SecondsLeft());
        return limits with
        {
            TimeLimit = seconds < TimeSpan.MaxValue.TotalSeconds ? TimeSpan.FromSeconds(seconds) : null,
            Iterations = IterationsLeft() is { } left ? Math.Min((long)Math.Ceiling(share * left), most ?? left) : most,
        };
    }

    /// <summary>Does some work in another context, whose gains and steps count as this one's.</summary>
    protected T RunStage<TContext, T>(TContext stage, Func<TContext, T> work)
        where TContext : SolveContext
    {
        stage._whole = this;
        try
        {
            return work(stage);
        }
        finally
        {
            Count(stage.Iterations);
        }
    }

    /// <summary>Called for one gain at a time, on any thread.</summary>
    protected virtual void OnGain(Gain gain)
    {
    }

    private static double DeadlineOf(SolveLimits limits) => limits switch
    {
        { TimeLimit: { } time } => time.TotalSeconds,
        { Iterations: not null } => double.PositiveInfinity,
        _ => Math.Max(DefaultLimit.TotalSeconds / 2, (DefaultLimit - limits.Overhead).TotalSeconds),
    };
}

/// <summary>A cost below all before it: when it was found, and the bound at that moment.</summary>
internal readonly record struct Gain(TimeSpan Elapsed, long Iterations, double Cost, double Bound);

using System.Diagnostics;

namespace Railmend.Solving;

/// <summary>One call of a method: its limits, its clock, and the record of its gains. Safe to share between threads.</summary>
internal sealed class Effort(SolveOptions options, CancellationToken cancellation)
{
    /// <summary>How long a method may take if no limit is given. It leaves a second of the promised ten for reading and writing.</summary>
    public static readonly TimeSpan DefaultLimit = TimeSpan.FromSeconds(9);

    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly List<SolveProgress> _gains = [];
    private readonly Lock _lock = new();
    private long _iterations;

    public SolveOptions Options => options;

    public CancellationToken Cancellation => cancellation;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_started);

    /// <summary>When to stop, in seconds from the start. With only an iteration limit the clock plays no part, so that runs repeat.</summary>
    public double Deadline { get; private set; } =
        options.TimeLimit?.TotalSeconds ?? (options.Iterations is null ? OpenEndedSeconds(options.Overhead) : double.PositiveInfinity);

    /// <summary>Whether the method may stop once it no longer gains.</summary>
    public bool IsOpenEnded => options is { TimeLimit: null, Iterations: null };

    public bool IsOver => cancellation.IsCancellationRequested || Elapsed.TotalSeconds >= Deadline;

    public long Iterations => Interlocked.Read(ref _iterations);

    public IReadOnlyList<SolveProgress> Gains => _gains;

    public List<string> Warnings { get; } = [];

    public List<ResultTable> Tables { get; } = [];

    /// <summary>Stops the work earlier, to leave time for checking its result.</summary>
    public void Reserve(TimeSpan time) => Deadline -= Math.Min(time.TotalSeconds, Deadline / 4);

    /// <summary>Replaces the default limit, for a method that needs longer.</summary>
    public void Allow(TimeSpan time) => Deadline += (time - DefaultLimit).TotalSeconds;

    /// <summary>Where plans go while the work lasts, if anyone wants to see them.</summary>
    public Previewer? Previewer { get; set; }

    private static double OpenEndedSeconds(TimeSpan overhead) => Math.Max(DefaultLimit.TotalSeconds / 2, (DefaultLimit - overhead).TotalSeconds);

    public void Count(long iterations)
    {
        Interlocked.Add(ref _iterations, iterations);
        Previewer?.ShowIfDue();
    }

    /// <summary>Records a plan's cost, and passes it on if it is the best so far, which the result tells.</summary>
    public bool Report(double cost, double bound)
    {
        lock (_lock)
        {
            if (_gains.Count > 0 && cost >= _gains[^1].Cost)
                return false;
            _gains.Add(new SolveProgress(Elapsed, Iterations, cost, bound));
            options.Progress?.Report(_gains[^1]);
            return true;
        }
    }
}

using Railmend.Engine;

namespace Railmend.Solving;

/// <summary>One call of a method: the engine's limits and clock, with the caller's options and what is reported beside the plan.</summary>
internal sealed class MethodContext(SolveOptions options, CancellationToken cancellation) : SolveContext(LimitsOf(options), cancellation)
{
    public SolveOptions Options => options;

    public List<string> Warnings { get; } = [];

    public List<ResultTable> Tables { get; } = [];

    /// <summary>Where plans go while the work lasts, if anyone wants to see them.</summary>
    public Previewer? Previewer { get; set; }

    /// <summary>The duties that a recovery ends with. If set beforehand, from the same scenario at other prices, it begins with them.</summary>
    public Recovering.Trip[][]? Duties { get; set; }

    public SolveProgress[] Convergence() => [.. Gains.Select(ProgressOf)];

    public override void Count(long iterations)
    {
        base.Count(iterations);
        Previewer?.ShowIfDue();
    }

    /// <summary>As <see cref="SolveContext.Stage"/>, for work that calls a method and so needs the options.</summary>
    public T MethodStage<T>(double share, long? most, Func<MethodContext, T> work)
    {
        SolveLimits limits = LimitsOfStage(share, most);
        SolveOptions shorter = options with { TimeLimit = limits.TimeLimit, Iterations = limits.Iterations, Progress = null };
        return RunStage(new MethodContext(shorter, Cancellation), work);
    }

    /// <summary>A stage that works on another scenario, so that its costs are not reported as gains.</summary>
    public T Aside<T>(double share, Plan? start, Func<MethodContext, T> work)
    {
        SolveLimits limits = LimitsOfStage(share, null);
        SolveOptions shorter = IsOpenEnded ? options : options with { TimeLimit = limits.TimeLimit, Iterations = limits.Iterations };
        var aside = new MethodContext(shorter with { Progress = null, Start = start }, Cancellation);
        if (IsOpenEnded)
            aside.Allow(DefaultLimit + limits.TimeLimit!.Value - TimeSpan.FromSeconds(aside.Deadline));
        T result = work(aside);
        Count(aside.Iterations);
        return result;
    }

    protected override void OnGain(Gain gain) => options.Progress?.Report(ProgressOf(gain));

    private static SolveLimits LimitsOf(SolveOptions options) =>
        new(options.TimeLimit, options.Iterations, options.Threads, options.Seed) { Overhead = options.Overhead };

    private static SolveProgress ProgressOf(Gain gain) => new(gain.Elapsed, gain.Iterations, gain.Cost, gain.Bound);
}

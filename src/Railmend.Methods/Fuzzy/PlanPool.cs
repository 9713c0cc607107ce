using Railmend.Compiling;
using Railmend.Methods.Common;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Fuzzy;

/// <summary>
/// Every plan found under any margins. All three programmes choose from the same plans, so the relaxed one never costs more than the
/// fuzzy one, nor that more than the strict one, however short the search.
/// </summary>
internal sealed class PlanPool(Scenario scenario, SoftMargins softMargins, MethodContext context)
{
    private readonly List<Candidate> _plans = [];
    private readonly List<Timing> _orders = [];
    private readonly Dictionary<string, (int Orders, double Cost)> _retimed = [];

    /// <summary>There is one once a search with no shares has succeeded.</summary>
    public Candidate? Strict => _plans.Where(plan => plan.IsStrict).MinBy(plan => plan.Cost);

    public Candidate Relaxed => _plans.MinBy(plan => (Math.Round(plan.Cost, 9), plan.Shares.Sum()))!;

    public Compromise Under(double[]? weights) => new(Strict!.Cost, Relaxed.Cost, weights);

    /// <summary>The plan with the greatest λ. Of equals it is the cheaper, and then the one that gives up less.</summary>
    public Candidate Fuzzy(double[]? weights)
    {
        Compromise compromise = Under(weights);
        return compromise.IsWorthwhile
            ? _plans.MinBy(plan => (-Math.Round(compromise.Satisfaction(plan), 9), plan.Cost, plan.Shares.Sum()))!
            : Strict!;
    }

    /// <summary>Solves the scenario with its margins lowered by the shares.</summary>
    /// <param name="solver">The method to solve it with.</param>
    /// <param name="shares">By soft margin.</param>
    /// <param name="part">The part of the time that is left which this may take.</param>
    /// <param name="steps">Its steps, if the user has set no limit.</param>
    public Finding<Timing> Solve(Method solver, double[] shares, double part, long? steps)
    {
        double seconds = Math.Max(0.001, part * (context.Deadline - context.Elapsed.TotalSeconds));
        SolveOptions options = context.Options with
        {
            TimeLimit = seconds < TimeSpan.MaxValue.TotalSeconds ? TimeSpan.FromSeconds(seconds) : null,
            Iterations = context.IsOpenEnded ? steps : context.Options.Iterations,
            Start = context.Options.Start ?? _orders.LastOrDefault()?.ToPlan(scenario),
            Progress = null,
        };
        var inner = new MethodContext(options, context.Cancellation);
        Finding<Timing> finding = solver.Find(softMargins.Narrowed(shares), inner);
        context.Count(inner.Iterations);
        if (finding.Result is { } timing && double.IsFinite(Offer(timing)))
            _orders.Add(timing);
        return finding;
    }

    /// <summary>The least cost under these shares of the train orders that <see cref="Solve"/> has found. It takes milliseconds.</summary>
    public double Retime(double[] shares)
    {
        string key = string.Join(' ', shares.Select(share => (int)Math.Round(share * 1e6)));
        (int tried, double cost) = _retimed.GetValueOrDefault(key, (0, double.PositiveInfinity));
        if (tried == _orders.Count || context.IsOver)
            return cost;

        var timetabler = new Timetabler(ScenarioCompiler.Compile(softMargins.Narrowed(shares)));
        if (_orders.Skip(tried).Select(timetabler.Time).OfType<Timing>().MinBy(timing => Costs.Of(scenario, timing.Times)) is { } best)
            cost = Math.Min(cost, Offer(best));
        _retimed[key] = (_orders.Count, cost);
        context.Count(1);
        return cost;
    }

    /// <summary>Adds a plan and returns its cost, which is infinite if the tolerances do not cover it.</summary>
    public double Offer(Timing timing)
    {
        // A solver that sees a shorter reuse of tracks may hand one on too soon while another lies free.
        var plan = Candidate.Of(scenario, softMargins, timing);
        if (plan?.Timing.Concessions.Any(each => each.Margin == Margin.StationHeadway) == true
            && Candidate.Of(scenario, softMargins, timing with { Tracks = Platforming.WithTracks(scenario, timing).Tracks }) is { } spread
            && HeadwayGivenUp(spread) < HeadwayGivenUp(plan))
        {
            plan = spread;
        }

        if (plan is not null && !_plans.Exists(other => Covers(other, plan)))
        {
            _plans.RemoveAll(other => Covers(plan, other));
            _plans.Add(plan);
        }

        return plan?.Cost ?? double.PositiveInfinity;
    }

    private static long HeadwayGivenUp(Candidate plan) =>
        plan.Timing.Concessions.Where(each => each.Margin == Margin.StationHeadway).Sum(each => (long)each.Seconds);

    private static bool Covers(Candidate one, Candidate other) =>
        one.Cost <= other.Cost && (one.IsStrict || !other.IsStrict) && one.Shares.Zip(other.Shares).All(pair => pair.First <= pair.Second);
}

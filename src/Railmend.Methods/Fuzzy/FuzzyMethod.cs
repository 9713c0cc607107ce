using Railmend.Methods.Common;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Fuzzy;

/// <summary>The tolerance approach of Wang, Qin, Xu and Jia, 2012: solves strictly, solves relaxed, and then maximises λ.</summary>
internal sealed class FuzzyMethod(Parameters given) : Method("fuzzy")
{
    /// <summary>Up to this many calls in all, the exact model is quick enough to be the default.</summary>
    private const int FewCalls = 40;

    private readonly string _solver = given.Word(
        "solver", ["auto", "search", "exact"], $"What solves the three programmes. With auto, the exact model up to {FewCalls} calls.");

    private readonly bool _isCommon = given.Word(
        "levels", ["weighted", "common"], "Whether λ is a weighted sum over the kinds of margin, or one level for all.") == "common";

    private readonly bool _sweeps = given.Word("sweep", ["yes", "no"], "Whether to report λ for weights from 0.1 to 0.9.") == "yes";

    internal override Features Honoured =>
        Features.Meets | Features.OvertakingRules | Features.OpenLine | Features.Berths | Features.ClosedPlatforms;

    internal override Finding<Timing> Find(Scenario scenario, MethodContext context)
    {
        var softMargins = new SoftMargins(scenario);
        bool exact = _solver == "exact" || (_solver == "auto" && scenario.Journeys.Sum(journey => journey.CallCount) <= FewCalls);
        if (softMargins.Margins.Length == 0)
        {
            context.Warnings.Add("The scenario states no tolerance and no range of speeds, so this is the strict plan. "
                + "Add 'tolerances' or a speed limit's 'upToKmh' to let fuzzy trade margins for delay.");
            return Programmes.SolverFor(exact).Find(scenario, context);
        }

        double[]? weights = _isCommon ? null : Compromise.Normalised(Array.ConvertAll(softMargins.Margins, margin => margin.Weight));
        var programmes = new Programmes(scenario, softMargins, weights, exact, context);
        if (programmes.SolveStrictAndRelaxed() is { } impasse)
            return new Finding<Timing>(impasse);

        programmes.MaximiseSatisfaction();
        List<double[]> swept = _sweeps && weights is { Length: > 1 } ? programmes.Sweep() : [];

        PlanPool pool = programmes.Pool;
        Candidate[] plans = [pool.Strict!, pool.Relaxed, pool.Fuzzy(weights)];
        context.Report(plans[^1].Cost, programmes.Bound);
        context.Tables.AddRange(new FuzzyTables(scenario, softMargins, pool.Under(weights), plans).All(programmes.IsProven));
        if (swept.Count > 0)
            context.Tables.Add(FuzzyTables.Sweep(softMargins, pool, swept));
        if (context.IsOver)
            context.Warnings.Add("The method fuzzy stopped early, so λ may be too low and the sweep incomplete. Allow it more time.");
        else if (!pool.Under(weights).IsWorthwhile)
            context.Warnings.Add("No plan was found that the tolerances make cheaper, so this is the strict plan.");
        return new Finding<Timing>(plans[^1].Timing, programmes.Bound) { Alternatives = Array.ConvertAll(plans, plan => plan.Timing) };
    }
}

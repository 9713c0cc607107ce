using Railmend.Engine.Proving;
using Railmend.Methods.Exact;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Fuzzy;

/// <summary>Programme (3.7) as a whole: the exact model, with the seconds given up as variables. It minimises 1 less λ.</summary>
internal sealed class ExactProgramme(Scenario scenario, SoftMargins softMargins, Compromise compromise, Candidate start)
{
    // λ is counted in millionths, and the factors of a weighted sum in millionths of those.
    private const long One = 1_000_000;

    private readonly IntegerModel _model = new();

    // The seconds given up of each range of a soft margin. Only running times have several: their own, and each speed limit's.
    private readonly Dictionary<(int Margin, int Range), Linear> _parts = [];

    /// <summary>The best plan found, and whether it is proven that none has a greater λ.</summary>
    public (Timing? Plan, bool IsProven) Solve(MethodContext context, double seconds)
    {
        try
        {
            long known = Up(1 - compromise.Satisfaction(start));
            Linear shortfall = _model.Integer(0, Math.Min(One, known + 2) + 1, known + 2);
            var plan = new ScenarioModel(scenario, _model, SoftMargins(), start.Timing, ceiling: compromise.Strict);
            LimitUse(shortfall);
            LimitCost(plan, shortfall);
            _model.Charge(1, shortfall);

            Verdict verdict = CpSat.Solve(_model, context, seconds, relaxes: true);
            return verdict.Values is { } values
                ? (plan.Decode(values), verdict.WholeBound >= verdict.Cost.Sum.ValueIn(values))
                : (null, false);
        }
        catch (ModelTooLargeException)
        {
            return (null, false);
        }
    }

    private static long Up(double share) => (long)Math.Ceiling(share * One);

    private Margins SoftMargins()
    {
        int run = Array.FindIndex(softMargins.Margins, margin => margin.Kind == Margin.Run);
        var margins = new Margins(_model) { UnderLimit = order => order.LeastRun - Part(run, order.LeastRun - order.LeastTolerated) };
        foreach ((int index, SoftMargin margin) in softMargins.Margins.Index())
            margins.Conceded[margin.Kind] = Part(index, margin.Seconds);
        return margins;
    }

    private Linear Part(int margin, int range)
    {
        if (range == 0)
            return 0;
        if (!_parts.TryGetValue((margin, range), out Linear? seconds))
            _parts[(margin, range)] = seconds = _model.Integer(0, range, (long)((start.Shares[margin] * range) + 1e-7));
        return seconds;
    }

    // A margin's share is the greatest among its parts, so each part has a row. A variable for the share would slow the proof badly.
    private void LimitUse(Linear shortfall)
    {
        Linear Use(KeyValuePair<(int Margin, int Range), Linear> part) =>
            (long)((compromise.Weights?[part.Key.Margin] ?? 1) * One * One / part.Key.Range) * part.Value;

        foreach (var part in _parts)
        {
            var others = _parts.Where(other => compromise.Weights is not null && other.Key.Margin != part.Key.Margin);
            _model.Require(Use(part) + Linear.Sum(others.DistinctBy(other => other.Key.Margin).Select(Use)) <= One * shortfall);
        }
    }

    private void LimitCost(ScenarioModel plan, Linear shortfall)
    {
        // Finer factors would overflow where the saving is a small part of the cost.
        double saving = compromise.Strict - compromise.Relaxed;
        long fineness = (long)Math.Clamp(1e8 * saving / compromise.Strict, 1, One);
        double scale = One * fineness / saving;
        var cost = Linear.Sum(ObjectiveRows.Of(plan).Select(part => (long)(part.Weight * scale) * part.Amount));
        _model.Require(cost - (long)Math.Ceiling(compromise.Relaxed * scale) <= fineness * shortfall);
    }
}

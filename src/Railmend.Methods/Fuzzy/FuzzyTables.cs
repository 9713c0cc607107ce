using Railmend.Checking;
using Railmend.Plans;
using static System.FormattableString;

namespace Railmend.Methods.Fuzzy;

/// <summary>What <see cref="FuzzyMethod"/> reports: the paper's Tables 1 and 2, and the margins that each plan is left with.</summary>
/// <param name="scenario">The scenario.</param>
/// <param name="softMargins">Its soft margins.</param>
/// <param name="compromise">The memberships.</param>
/// <param name="plans">The strict, the relaxed and the fuzzy plan.</param>
internal sealed class FuzzyTables(Scenario scenario, SoftMargins softMargins, Compromise compromise, Candidate[] plans)
{
    private const int BandMinutes = 10;
    private const int Bands = 7;

    private static readonly string[] Names = ["Strict", "Relaxed", "Fuzzy"];

    public static ResultTable Sweep(SoftMargins softMargins, PlanPool pool, List<double[]> swept)
    {
        string[] kinds = Array.ConvertAll(softMargins.Margins, margin => ConcessionRules.NameOf(margin.Kind));
        IReadOnlyList<object?> RowOf(double[] weights, Candidate plan) =>
            [weights[0], Round(pool.Under(weights).Satisfaction(plan)), Round(plan.Cost), .. plan.Shares.Select(share => Round(1 - share))];

        string[] columns = [$"Weight of {kinds[0]}", "λ", "Cost", .. kinds.Select(kind => $"λ of {kind}")];
        return new ResultTable("sweep", "λ under other weights", columns, swept.ConvertAll(weights => RowOf(weights, pool.Fuzzy(weights))))
        {
            Chart = new TableChart(ChartStyle.Lines, 0, [1, .. Enumerable.Range(3, kinds.Length)]),
        };
    }

    public ResultTable[] All(bool isProven) => [Plans(isProven ? "each proven best" : "the best found"), Margins(), Histogram()];

    private static double Round(double value) => Math.Round(value, 4);

    private ResultTable Plans(string quality) => ByPlan("plans", $"The three plans, {quality}",
    [
        ("λ", plan => Round(compromise.Satisfaction(plan))),
        ("Cost", plan => Round(plan.Cost)),
        ("Final delay (min)", plan => Math.Round(FinalDelays(plan).Sum(seconds => Math.Max(0, seconds) / 60.0), 2)),
        ("Late trains", plan => FinalDelays(plan).Count(seconds => seconds > 0)),
        ("Seriously late", plan => FinalDelays(plan).Where((seconds, t) => seconds > Serious(t)).Count()),
        ("Concessions", plan => plan.Timing.Concessions.Count),
    ]);

    private ResultTable Margins()
    {
        List<(string, Func<Candidate, object>)> figures = [];
        foreach ((int index, SoftMargin margin) in softMargins.Margins.Index())
        {
            figures.Add(($"λ of {ConcessionRules.NameOf(margin.Kind)}", plan => Round(1 - plan.Shares[index])));
            if (margin.Seconds > 0)
                figures.Add(($"{ConcessionRules.NameOf(margin.Kind)} cut (s)", plan => softMargins.Taken(margin.Kind, plan.Shares)));
        }

        IEnumerable<SpeedLimit> ranges = scenario.Disturbances.OfType<SpeedLimit>().Where(limit => limit.UpToKmh > limit.Kmh);
        foreach (IGrouping<string, SpeedLimit> alike in ranges.GroupBy(limit => Invariant($"km/h in {limit.Kmh}-{limit.UpToKmh}")))
            figures.Add((alike.Key, plan => alike.Max(limit => Speed(limit, plan))));
        return ByPlan("margins", "The most that each plan gives up", figures);
    }

    private ResultTable ByPlan(string name, string title, List<(string Heading, Func<Candidate, object> Of)> figures)
    {
        IReadOnlyList<object?> RowOf(Candidate plan, int index) => [Names[index], .. figures.Select(figure => figure.Of(plan))];
        return new ResultTable(name, title, ["Plan", .. figures.Select(figure => figure.Heading)], [.. plans.Select(RowOf)]);
    }

    private ResultTable Histogram()
    {
        IReadOnlyList<object?> Band(int band) => Row(
            band == Bands - 1 ? $"{band * BandMinutes} or more" : $"{band * BandMinutes} to {(band + 1) * BandMinutes}",
            plan => FinalDelays(plan).Count(seconds => seconds > 0 && Math.Min(Bands - 1, seconds / (60 * BandMinutes)) == band));

        return new ResultTable(
            "histogram", "Late trains by final delay", ["Minutes late", .. Names], [.. Enumerable.Range(0, Bands).Select(Band)])
        {
            Chart = new TableChart(ChartStyle.Bars, 0, [1, 2, 3]),
        };
    }

    private double Speed(SpeedLimit limit, Candidate plan) =>
        Math.Round(softMargins.SpeedAt(limit, softMargins.ShareOf(Margin.Run, plan.Shares)), 1);

    private int Serious(int train) => Costs.SeriousDelayOf(scenario, scenario.Journeys[train]);

    private IEnumerable<int> FinalDelays(Candidate plan) => scenario.Journeys.Select((journey, train) =>
        journey.Has(journey.LastArrival) ? plan.Timing.Times[train][journey.LastArrival] - journey.Planned[journey.LastArrival] : 0);

    private object?[] Row(string label, Func<Candidate, object> figure) => [label, .. plans.Select(figure)];
}

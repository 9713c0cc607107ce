using Railmend.Plans;

namespace Railmend;

/// <summary>
/// What a plan costs under objectives other than its scenario's own. It need not be valid, and its stated cost is ignored.
/// </summary>
public static class Scores
{
    /// <summary>The plan's cost under every objective, in their order. Lower is better in each.</summary>
    /// <exception cref="ArgumentException">The plan does not have the scenario's trains and calls.</exception>
    public static IReadOnlyDictionary<Objective, double> Of(Scenario scenario, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(plan);
        var timing = Timing.Of(scenario, plan);
        double prices = Costs.PricesOf(scenario, timing);
        return new SortedList<Objective, double>(
            Enum.GetValues<Objective>().ToDictionary(objective => objective, objective => Costs.Of(scenario, objective, timing.Times) + prices));
    }
}

using Railmend.Plans;

namespace Railmend;

/// <summary>
/// What a plan costs under objectives other than its scenario's own. It need not be valid, and its stated cost is ignored.
/// </summary>
public static class Scores
{
    /// <summary>The plan's cost under every objective, in their order; passenger minutes only with demand. Lower is better.</summary>
    /// <exception cref="ArgumentException">The plan does not have the scenario's trains and calls.</exception>
    public static IReadOnlyDictionary<Objective, double> Of(Scenario scenario, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(plan);
        var timing = Timing.Of(scenario, plan);
        return new SortedList<Objective, double>(
            Costs.ObjectivesOf(scenario).ToDictionary(objective => objective, objective => Costs.Of(scenario, objective, timing)));
    }
}

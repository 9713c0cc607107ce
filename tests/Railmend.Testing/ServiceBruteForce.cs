using Railmend.Deriving;
using Railmend.Plans;

namespace Railmend.Testing;

/// <summary>The optimum of a tiny scenario with a service. <see cref="BruteForce"/> times each of its choices.</summary>
public static class ServiceBruteForce
{
    /// <summary>The least cost of a valid plan, or null if there is none.</summary>
    public static double? BestCost(Scenario scenario)
    {
        double? best = null;
        foreach ((Amendments amendments, double price) in new ServiceChoices(scenario).All().OrderBy(choice => choice.Price))
        {
            if (price >= best)
                break;
            if (BestPlan(scenario, amendments, price) is { } plan && !(plan.Cost >= best))
                best = plan.Cost;
        }
        return best;
    }

    /// <summary>The best plan for each choice that has any. Its stated cost is worked out apart from the product's.</summary>
    public static IEnumerable<Plan> Plans(Scenario scenario) =>
        new ServiceChoices(scenario).All().Select(choice => BestPlan(scenario, choice.Amendments, choice.Price)).OfType<Plan>();

    /// <summary>The best times for given amendments, whether or not those are allowed. Null if there are none.</summary>
    internal static Plan? BestPlan(Scenario scenario, Amendments amendments, double price)
    {
        RunningTrains running;
        try
        {
            running = RunningTrains.Of(scenario, Timing.Planned(scenario) with { Amendments = amendments });
        }
        catch (InputException fault) when (fault.Problem.Contains("circle", StringComparison.Ordinal)
            || fault.Problem.Contains("for ever", StringComparison.Ordinal))
        {
            return null;
        }

        return BruteForce.BestPlan(running.Scenario) is { } timed
            ? running.Merge(Timing.Of(running.Scenario, timed)).ToPlan(scenario) with { Cost = timed.Cost + price }
            : null;
    }
}

using Railmend.Solving;
using Railmend.Testing;

namespace Railmend.Tests.Solving;

public sealed class RecoveryProperties
{
    private const Extras Railway = Extras.Headways | Extras.Pools | Extras.Connections | Extras.Pins | Extras.LineWait;
    private const ServiceExtras Unpinned = ServiceExtras.Fleet | ServiceExtras.Skips | ServiceExtras.Diversions;

    private static readonly SolveOptions Brief = new() { Iterations = 300, Threads = 1 };

    [Theory]
    [InlineData(Past.None, Railway)]
    [InlineData(Past.Reported, Railway)]
    [InlineData(Past.Reported, Extras.All | Extras.Layout)]
    public void Its_plan_is_valid_and_no_worse_than_holding(Past past, Extras extras) =>
        ServiceGenerator.Small(past, extras, Unpinned).ForAll(12, scenario =>
        {
            Outcome<Plan> outcome = Method.Auto.Solve(scenario, Brief);

            Assert.DoesNotContain("withheld", outcome.Impasse?.Message ?? "", StringComparison.Ordinal);
            if (HoldingMethod.Instance.Solve(scenario, Brief).Plan is { } holding)
                Assert.InRange(outcome.Plan?.Cost ?? -1, 0, holding.Cost + 1e-6);
        });

    [Theory]
    [InlineData(Past.None)]
    [InlineData(Past.Now)]
    public void Its_bound_is_true_and_it_mostly_finds_the_optimum(Past past)
    {
        List<bool> optimal = [];

        ServiceGenerator.Tiny(past, Railway, ServiceExtras.All).ForAll(40, scenario =>
        {
            Outcome<Plan> outcome = Method.Auto.Solve(scenario, Brief);
            if (ServiceBruteForce.BestCost(scenario) is not { } best)
            {
                Assert.False(outcome.HasPlan);
                return;
            }

            Assert.False(outcome.Impasse?.IsProven ?? false);
            Assert.InRange(best, (outcome.Plan?.Bound ?? 0) - 1e-6, (outcome.Plan?.Cost ?? best) + 1e-6);
            optimal.Add(outcome.Plan?.Cost <= best + 1e-6);
        });

        Assert.InRange(optimal.Count(each => each), 0.8 * optimal.Count, optimal.Count);
    }
}

using Railmend.Testing;

namespace Railmend.Methods.Tests.Exact;

public sealed class ScenarioProperties
{
    [Theory]
    [InlineData(Past.None, Extras.None, "none")]
    [InlineData(Past.Now, Extras.None, "none")]
    [InlineData(Past.Reported, Extras.None, "none")]
    [InlineData(Past.None, Extras.All, "none")]
    [InlineData(Past.Now, Extras.All, "none")]
    [InlineData(Past.Reported, Extras.All, "none")]
    [InlineData(Past.Now, Extras.All, "search")]
    [InlineData(Past.None, Extras.Layout, "none")]
    [InlineData(Past.Reported, Extras.All | Extras.Layout, "none")]
    public void It_proves_what_brute_force_finds(Past past, Extras extras, string start) => ScenarioGenerator.Tiny(past, extras).ForAll(
        40, scenario => Solver.AssertProves(BruteForce.BestCost(scenario), Solver.Exact(start).Solve(scenario, Solver.Ample)));

    [Theory]
    [InlineData(Extras.Headways)]
    [InlineData(Extras.Pools)]
    [InlineData(Extras.OppositeTrack)]
    [InlineData(Extras.OvertakingLimit)]
    [InlineData(Extras.EarlyRunning)]
    [InlineData(Extras.DelayObjectives)]
    [InlineData(Extras.WaitingObjectives)]
    [InlineData(Extras.Turnarounds)]
    [InlineData(Extras.Connections)]
    [InlineData(Extras.Pins)]
    [InlineData(Extras.LineWait)]
    [InlineData(Extras.LetOut)]
    [InlineData(Extras.Yards)]
    [InlineData(Extras.ReliefTracks)]
    [InlineData(Extras.SingleLineWorking)]
    [InlineData(Extras.ClosedPlatforms)]
    [InlineData(Extras.Failures)]
    public void It_agrees_with_brute_force_on_each_rule(Extras rule) => ScenarioGenerator.Tiny(Past.None, rule).ForAll(
        12, scenario => Solver.AssertProves(BruteForce.BestCost(scenario), Solver.Exact("none").Solve(scenario, Solver.Ample)));

    [Theory]
    [InlineData(10)]
    [InlineData(100)]
    public void Its_bound_is_never_above_a_valid_plan(int iterations) =>
        ScenarioGenerator.Small(Past.Now, Extras.All).ForAll(10, scenario =>
    {
        Plan? other = Method.Auto.Solve(scenario, new SolveOptions { Iterations = 500, Threads = 1, Seed = 1 }).Plan;

        Outcome<Plan> outcome = Solver.Exact().Solve(scenario, new SolveOptions { Iterations = iterations, Threads = 1 });

        if (other is null)
            return;
        Assert.False(outcome.Impasse?.IsProven ?? false, outcome.Impasse?.Message);
        Assert.InRange(outcome.Plan?.Bound ?? 0, 0, other.Cost + 1e-6);
    });
}

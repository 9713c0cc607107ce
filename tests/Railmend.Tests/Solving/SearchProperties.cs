using Railmend.Testing;

namespace Railmend.Tests.Solving;

public class SearchProperties
{
    private static readonly SolveOptions Brief = new() { Iterations = 100, Threads = 1 };
    private static readonly SolveOptions Ample = new() { Iterations = 600, Threads = 1 };
    private static readonly Method[] Methods = [Method.Auto, Method.KeepOrder, Method.FirstComeFirstServed];

    [Theory]
    [InlineData(Extras.None)]
    [InlineData(Extras.All)]
    [InlineData(Extras.Layout)]
    public void Every_method_gives_a_valid_plan_when_nothing_has_happened_yet(Extras extras) =>
        ScenarioGenerator.Small(extras: extras).ForAll(200, scenario =>
        {
            foreach (var method in Methods)
            {
                var outcome = method.Solve(scenario, Brief);

                Assert.True(outcome.HasPlan, $"{method}: {outcome.Impasse?.Message}");
                Assert.Empty(Checker.Check(scenario, outcome.Plan));
            }
        });

    [Theory]
    [InlineData(Extras.None, 200)]
    [InlineData(Extras.Headways, 40)]
    [InlineData(Extras.Pools, 40)]
    [InlineData(Extras.OvertakingLimit, 40)]
    [InlineData(Extras.EarlyRunning, 40)]
    [InlineData(Extras.DelayObjectives, 40)]
    [InlineData(Extras.Turnarounds, 40)]
    [InlineData(Extras.Connections, 40)]
    [InlineData(Extras.Pins, 40)]
    [InlineData(Extras.LineWait, 40)]
    [InlineData(Extras.LetOut, 40)]
    [InlineData(Extras.Yards, 40)]
    [InlineData(Extras.ClosedPlatforms, 40)]
    [InlineData(Extras.Failures, 40)]
    public void On_tiny_cases_the_search_equals_brute_force(Extras extras, int cases) =>
        ScenarioGenerator.Tiny(extras: extras).ForAll(cases, scenario =>
            Assert.Equal(BruteForce.BestCost(scenario)!.Value, Method.Auto.Solve(scenario, Ample).Plan!.Cost, precision: 6));

    [Theory]
    [InlineData(Past.None, Extras.All)]
    [InlineData(Past.Now, Extras.All)]
    [InlineData(Past.Reported, Extras.All)]
    [InlineData(Past.None, Extras.Layout)]
    [InlineData(Past.Now, Extras.Layout)]
    [InlineData(Past.Reported, Extras.All | Extras.Layout)]
    public void Bounds_and_proofs_agree_with_brute_force(Past past, Extras extras) =>
        ScenarioGenerator.Tiny(past, extras).ForAll(150, scenario =>
    {
        double? best = BruteForce.BestCost(scenario);

        var outcome = Method.Auto.Solve(scenario, Brief);

        if (outcome.HasPlan)
            Assert.InRange(best!.Value, outcome.Plan.Bound - 1e-6, outcome.Plan.Cost + 1e-6);
        else
            Assert.False(outcome.Impasse.IsProven && best is not null, outcome.Impasse.Message);
    });

    [Theory]
    [InlineData(Past.None)]
    [InlineData(Past.Now)]
    [InlineData(Past.Reported)]
    public void The_checker_never_has_to_withhold_a_plan(Past past) => ScenarioGenerator.Small(past, Extras.Layout).ForAll(100, scenario =>
        Assert.DoesNotContain("withheld", Method.Auto.Solve(scenario, Brief).Impasse?.Message ?? "", StringComparison.Ordinal));

    [Fact]
    public void The_search_is_never_worse_than_keeping_the_order() => ScenarioGenerator.Small().ForAll(100, scenario =>
        Assert.True(Method.Auto.Solve(scenario, Brief).Plan!.Cost <= Method.KeepOrder.Solve(scenario).Plan!.Cost + 1e-6));

    [Fact]
    public void A_valid_timetable_comes_back_unchanged() => ScenarioGenerator.Small().ForAll(100, drawn =>
    {
        var scenario = WithTimetable(drawn, Method.Auto.Solve(Undisturbed(drawn), Brief).Plan!);

        foreach (var method in Methods)
        {
            var plan = method.Solve(scenario, Brief).Plan!;

            Assert.Equal(Calls(scenario.AsPlanned()), Calls(plan));
            Assert.True(plan.IsOptimal);
        }
    });

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_seed_and_an_iteration_limit_repeat_exactly(int threads) => ScenarioGenerator.Of(20, 8).ForAll(4, scenario =>
    {
        var options = new SolveOptions { Iterations = 1200, Threads = threads, Seed = 7 };

        Assert.Equal(Calls(Method.Auto.Solve(scenario, options).Plan!), Calls(Method.Auto.Solve(scenario, options).Plan!));
    });

    // The campaign starts afresh by rollouts only when it has this many moves for so few trains.
    [Theory]
    [InlineData(Past.None)]
    [InlineData(Past.Reported)]
    public void A_run_long_enough_for_rollouts_is_valid_and_repeats(Past past) =>
        ScenarioGenerator.Of(10, 6, past: past, extras: Extras.All).ForAll(6, scenario =>
        {
            var options = new SolveOptions { Iterations = 12_000, Threads = 2, Seed = 3 };

            var outcome = Method.Auto.Solve(scenario, options);

            Assert.True(outcome.HasPlan || !Method.Auto.Solve(scenario, Brief).HasPlan, outcome.Impasse?.Message);
            if (!outcome.HasPlan)
                return;
            Assert.Empty(Checker.Check(scenario, outcome.Plan));
            Assert.Equal(Calls(outcome.Plan), Calls(Method.Auto.Solve(scenario, options).Plan!));
        });

    private static PlannedCall[] Calls(Plan plan) => [.. plan.Trains.SelectMany(train => train.Calls)];

    private static Scenario Undisturbed(Scenario scenario)
    {
        var builder = scenario.ToBuilder();
        builder.Disturbances.Clear();
        return builder.Build();
    }

    // The plan becomes the timetable, and its times the limits.
    private static Scenario WithTimetable(Scenario scenario, Plan plan)
    {
        var builder = Undisturbed(scenario).ToBuilder();
        foreach ((int t, var train) in scenario.Trains.Index())
        {
            var calls = plan.Trains[t].Calls.Select(call => new TrainCall(call.Station, call.Arrival, call.Departure) { Track = call.Track });
            builder.Trains[t] = train with { Calls = [.. calls] };
        }

        return builder.Build();
    }
}

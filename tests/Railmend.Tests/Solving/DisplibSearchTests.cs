using CsCheck;
using Railmend.Displib;
using Railmend.Testing;

namespace Railmend.Tests.Solving;

public class DisplibSearchTests
{
    internal static readonly Gen<DisplibProblem> ProblemsWithLongTrains =
        Gen.Int[0, int.MaxValue - 1].Select(seed => LongTrains(new Random(seed)));

    private static readonly SolveOptions Ample = new() { Iterations = 500, Threads = 1 };

    [Fact]
    public void On_tiny_problems_the_search_nearly_always_equals_brute_force()
    {
        int equal = 0;
        TinyDisplib.Problems.ForAll(200, problem =>
        {
            long? best = TinyDisplib.BestCost(problem);

            var solution = Method.Auto.Solve(problem, Ample).Plan;

            Assert.Equal(best is null, solution is null);
            Assert.False(best < solution?.Bound || best > solution?.Cost);
            equal += best == solution?.Cost ? 1 : 0;
        });

        Assert.InRange(equal, 198, 200);
    }

    [Fact]
    public void First_come_first_served_never_deadlocks() => TinyDisplib.Problems.ForAll(200, problem =>
    {
        var outcome = Method.FirstComeFirstServed.Solve(problem, Ample);

        Assert.Equal(TinyDisplib.BestCost(problem) is not null, outcome.HasPlan);
    });

    [Fact]
    public void Trains_that_hold_a_block_over_several_operations_get_a_plan() =>
        ProblemsWithLongTrains.ForAll(300, problem =>
        {
            var outcome = Method.FirstComeFirstServed.Solve(problem, Ample);

            Assert.True(outcome.HasPlan, outcome.Impasse?.Message);
        });

    [Fact]
    public void Trains_that_stand_in_each_others_way_are_proven_stuck()
    {
        //  0 -> [a][b] <- 1
        var problem = DisplibFile.ParseProblem("""
            {"objective": [], "trains": [
              [{"start_ub": 0, "min_duration": 5, "resources": [{"resource": "a"}], "successors": [1]},
               {"resources": [{"resource": "b"}], "successors": [2]}, {"successors": []}],
              [{"start_ub": 0, "min_duration": 5, "resources": [{"resource": "b"}], "successors": [1]},
               {"resources": [{"resource": "a"}], "successors": [2]}, {"successors": []}]]}
            """);

        var impasse = Method.Auto.Solve(problem, Ample).Impasse!;

        Assert.True(impasse.IsProven);
        Assert.Contains("train 0 in its operation 0 (a)", impasse.Message);
    }

    [Fact]
    public void There_is_no_order_to_keep() =>
        Assert.Throws<InputException>(() => Method.KeepOrder.Solve(TinyDisplib.Problems.Cases(1).Single()));

    // Each train still holds the block behind it, and has slack at some of its operations.
    private static DisplibProblem LongTrains(Random random)
    {
        const int Steps = 5, Blocks = 9;
        var trains = new DisplibOperation[10][];
        var prices = new DisplibPrice[trains.Length];
        for (int t = 0; t < trains.Length; t++)
        {
            int[] route = [.. Enumerable.Range(0, Blocks)];
            random.Shuffle(route);
            int time = random.Next(150);
            trains[t] = new DisplibOperation[Steps + 1];
            for (int o = 0; o < Steps; o++)
            {
                DisplibUse[] held = [.. route[Math.Max(0, o - 1)..(o + 1)].Select(block => new DisplibUse(block, 2))];
                trains[t][o] = new DisplibOperation(time, DisplibProblem.Horizon, random.Next(1, 6), held, [o + 1]);
                time += random.Next(25);
            }

            trains[t][Steps] = new DisplibOperation(0, DisplibProblem.Horizon, 0, [], []);
            prices[t] = new DisplibPrice(t, Steps, time, 1, 0);
        }

        return new DisplibProblem(trains, prices, [.. Enumerable.Range(0, Blocks).Select(block => $"b{block}")]);
    }
}

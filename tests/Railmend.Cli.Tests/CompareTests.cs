using System.Text.Json;
using Railmend.Charts.Plots;
using Railmend.Cli.Trials;
using Railmend.Testing;

namespace Railmend.Cli.Tests;

public class CompareTests : CommandLineTest
{
    private static readonly string[] Brief = ["--iterations", "20", "--threads", "1"];

    [Fact]
    public void Mean_spread_and_gap_are_those_worked_out_on_paper()
    {
        Trial[] trials =
        [
            Run("a", 100), Run("b", 110), Run("b", 130), Run("b", 150), Run("b", null), Run("c", 90) with { Concedes = true },
        ];

        ResultTable table = Comparison.Summary(trials);

        Assert.Equal(["p", "b", 4, 3, 0, 130.0, 20.0, 110.0, 30.0, 2.0, 2.0, null], table.Rows[1]);
        Assert.Equal(["p", "c", 1, 1, 0, 90.0, null, 90.0, -10.0, 2.0, 2.0, "gives up margins"], table.Rows[2]);

        static Trial Run(string method, double? cost) => new("p", method, 0) { Cost = cost, Elapsed = TimeSpan.FromSeconds(2) };
    }

    [Fact]
    public void The_convergence_line_is_the_median_over_the_seeds()
    {
        Plot? plot = Convergence.Of("p", [Run((1, 50), (4, 10)), Run((2, 40), (3, 20)), Run((5, 5))]);

        Assert.Equal([new(2, 50), new(4, 20), new(5, 10), new Reading(6, 10)], Assert.Single(plot!.Series).Readings);

        static Trial Run(params (int Seconds, double Cost)[] gains) => new("p", "m", 0)
        {
            Cost = gains[^1].Cost,
            Elapsed = TimeSpan.FromSeconds(6),
            Gains = [.. gains.Select(gain => Results.Gain(gain.Seconds, gain.Cost))],
        };
    }

    [Fact]
    public void Each_run_costs_what_solve_gives_with_its_seed_and_the_files_are_written()
    {
        string scenario = Example("single-track.json");
        string[] files = ["--tables", PathOf("t"), "--plans", PathOf("t")];

        Result result = Run(["compare", scenario, "--methods", "auto,fcfs", "--seeds", "2", "--seed", "7", .. Brief, .. files]);

        Assert.Equal(0, result.Status);
        string[][] runs = [.. File.ReadLines(PathOf("t/runs.csv")).Skip(1).Select(line => line.Split(','))];
        Assert.Equal(["auto 7", "fcfs 7", "auto 8", "fcfs 8"], runs.Select(run => $"{run[1]} {run[2]}"));
        Assert.All(runs, run => Assert.Equal(
            Run(["solve", scenario, "--method", run[1], "--seed", run[2], "--json", .. Brief]).Json.GetProperty("objective").ToString(),
            run[3]));
        Assert.Equal(3, File.ReadAllLines(PathOf("t/comparison.csv")).Length);
        Assert.Contains("data-series=\"fcfs\"", File.ReadAllText(PathOf("t/convergence-single-track.svg")));
        Assert.Equal(0, Run("check", scenario, PathOf("t/single-track.plan.json")).Status);
    }

    [Fact]
    public void A_sweep_multiplies_only_the_methods_that_have_the_parameter()
    {
        Result result = Run(
            ["compare", Save(Small), "--methods", "fcfs,exact", "--sweep", "start=search,none", "--format", "json", .. Brief]);

        JsonElement rows = result.Json.GetProperty("tables")[0].GetProperty("rows");
        Assert.Equal(["fcfs", "exact start=search", "exact start=none"], rows.EnumerateArray().Select(row => row[1].GetString()));
    }

    [Fact]
    public void A_method_that_refuses_a_problem_keeps_its_row_and_says_why()
    {
        Result result = Run(
            ["compare", Save(Displib, "=p.json"), "--methods", "auto,keep-order", "--seeds", "2", "--format", "csv", .. Brief]);

        Assert.Equal(0, result.Status);
        Assert.Matches(@"\n'=p,auto,2,2,\d,10,0,10,0,.*\n'=p,keep-order,2,0,0,,,,,", result.Output);
        Assert.Single(
            result.Error.Split('\n'), line => line.StartsWith("warning: =p, keep-order: A DISPLIB problem", StringComparison.Ordinal));
    }

    [Fact]
    public void An_interrupted_run_does_not_count()
    {
        Result result = Run(["compare", Save(Small), "--format", "json"], new CancellationToken(true));

        Assert.Equal(1, result.Status);
        Assert.Empty(result.Json.GetProperty("tables")[0].GetProperty("rows").EnumerateArray());
        Assert.Contains("Interrupted", result.Error);
    }

    [Theory]
    [InlineData("--methods auto,fcsf", "Did you mean 'fcfs'?")]
    [InlineData("--sweep start=a,b", "There is no parameter 'start' in auto or fcfs")]
    [InlineData("--param exact.start=none", "Add it to --methods")]
    [InlineData("--methods exact --sweep start=none,soon", "cannot be 'soon'")]
    [InlineData("--methods exact --param start=none --sweep start=none,search", "set twice")]
    [InlineData("--seeds 0", "from 1 to 10000")]
    [InlineData("--format xml", "Use text, csv, markdown or json.")]
    [InlineData("missing.json", "There is no such file")]
    public void A_fault_is_refused_before_any_run(string options, string expected) =>
        AssertRefused(Run(["compare", Save(Small), .. options.Split(' ')]), expected);
}

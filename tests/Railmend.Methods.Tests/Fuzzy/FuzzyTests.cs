using Railmend.Methods.Fuzzy;
using Railmend.Testing;

namespace Railmend.Methods.Tests.Fuzzy;

public sealed class FuzzyTests
{
    private static readonly Tolerances Running = new() { Run = new Tolerance(60) };

    private static Scenario LateTrain => Line.DoubleTrack("A", "B").Train("1", "A", "08:00").Delay("1", 5).Objective(Objective.FinalDelay);

    [Theory]
    [InlineData("solver=search")]
    [InlineData("solver=exact")]
    public void Where_every_second_given_up_is_a_second_saved_it_gives_up_half(string solver)
    {
        Outcome<Plan> outcome = LateTrain.With(Running).Trade(solver);

        Assert.Equal([300, 240, 270], outcome.Alternatives.Select(plan => plan.Cost));
        Assert.Equal(new Concession(Margin.Run, "1", 1, 30), Assert.Single(outcome.Plan!.Concessions));
        Assert.Equal(0.5, outcome.Figure("plans", "λ"));
        Assert.Equal(["0 to 10", 1, 1, 1], outcome.Tables.Single(table => table.Name == "histogram").Rows[0]);
        Assert.Equal(240, outcome.Plan.Bound);
    }

    [Fact]
    public void It_leaves_alone_a_margin_that_saves_nothing()
    {
        // With c seconds off the run, half of c / 60 is used and 1 - c / 60 is forgone. They meet at c = 40.
        Outcome<Plan> outcome = LateTrain.With(Running with { SectionHeadway = new Tolerance(30) }).Trade("solver=search");

        Assert.Equal(new Concession(Margin.Run, "1", 1, 40), Assert.Single(outcome.Plan!.Concessions));
        Assert.Equal(0.6667, outcome.Figure("plans", "λ"));
        ResultTable sweep = outcome.Tables.Single(table => table.Name == "sweep");
        Assert.Equal(9, sweep.Rows.Count);
        Assert.All(sweep.Rows, row => Assert.Equal(1 / (1 + (double)row[0]!), (double)row[1]!, 0.015));
    }

    [Fact]
    public void One_common_level_ignores_the_weights() =>
        Assert.Equal(
            0.5, LateTrain.With(Running with { SectionHeadway = new Tolerance(30, 9) }).Trade("levels=common").Figure("plans", "λ"));

    [Theory]
    [InlineData(0.689117, 150, 170, 156, 2.8445)]
    [InlineData(0.70606, 50, 60, 53, 2.85303)]
    public void A_lambda_means_the_speed_and_headway_that_the_paper_says(double lambda, double from, double to, double kmh, double minutes)
    {
        var limit = new SpeedLimit("A", "B", from, ClockTime.Parse("06:00"), ClockTime.Parse("10:00")) { UpToKmh = to };
        Scenario scenario = Line.DoubleTrack("A", "B").Train("1", "A", "08:00").Rules(new Rules { Headway = 180 })
            .With(parts => parts.Stations[1] = parts.Stations[1] with { Km = 65.11 }).Build().With(limit);
        var softMargins = new SoftMargins(scenario.With(new Tolerances { SectionHeadway = new Tolerance(30) }));

        Scenario narrowed = softMargins.Narrowed(softMargins.All(1 - lambda));

        Assert.Equal(kmh, ((SpeedLimit)narrowed.Disturbances[0]).Kmh, 0.5);
        Assert.Equal(Math.Ceiling(60 * minutes), narrowed.Rules.Headway);
    }

    [Fact]
    public void A_range_of_speeds_is_a_tolerance_by_itself()
    {
        // 10 km take 20 minutes at 30 km/h and 12 at 50.
        var limit = new SpeedLimit("A", "B", 30, ClockTime.Parse("06:00"), ClockTime.Parse("10:00")) { UpToKmh = 50 };

        Outcome<Plan> outcome = Line.DoubleTrack("A", "B").Train("1", "A", "08:00").Build().With(limit).Trade();

        Assert.Equal("08:16", outcome.Plan!.ArrivalOf("1", "B"));
        Assert.Equal(37.5, outcome.Figure("margins", "km/h in 30-50"));
    }

    [Fact]
    public void With_no_tolerance_it_gives_the_strict_plan_and_says_so()
    {
        Outcome<Plan> outcome = LateTrain.Trade();

        Assert.Equal(300, outcome.Plan!.Cost);
        Assert.Empty(outcome.Plan.Concessions);
        Assert.Contains("no tolerance", Assert.Single(outcome.Warnings));
    }

    [Fact]
    public void With_a_tolerance_that_saves_nothing_it_does_the_same()
    {
        Outcome<Plan> outcome = LateTrain.With(new Tolerances { Dwell = new Tolerance(30) }).Trade();

        Assert.Empty(outcome.Plan!.Concessions);
        Assert.Equal(1, outcome.Figure("plans", "λ"));
        Assert.Contains("strict plan", Assert.Single(outcome.Warnings));
    }

    [Fact]
    public void No_other_method_uses_a_tolerance() => Assert.All(MethodCatalogue.Names.Where(name => name != "fuzzy"), name =>
        Assert.Equal(
            300, MethodCatalogue.Create(name).Solve(LateTrain.With(Running), new SolveOptions { Iterations = 5, Threads = 1 }).Plan?.Cost));

    [Fact]
    public void Cancelled_at_once_it_returns_the_strict_plan()
    {
        Outcome<Plan> outcome =
            MethodCatalogue.Create("fuzzy").Solve(LateTrain.With(Running), cancellation: new CancellationToken(canceled: true));

        Assert.Equal(300, outcome.Plan?.Cost);
        Assert.Contains("stopped early", Assert.Single(outcome.Warnings));
    }
}

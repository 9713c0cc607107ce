using Railmend.Testing;

namespace Railmend.Tests.Solving;

public class RecoveryTests
{
    private static readonly SolveOptions Brief = new() { Iterations = 600, Threads = 1 };

    // Hourly trains in both directions meet at C and D, between which the line is closed.
    private static Line Closed(Line? line = null) => Hourly(line ?? Line.DoubleTrack("A", "B", "C", "D", "E"))
        .BlockSection("C", "D", "7:00", "9:00", letOut: true);

    private static Line Hourly(Line line) => line
        .Train("1", "A", "7:00").Train("2", "E", "7:10").Train("3", "A", "8:00").Train("4", "E", "8:10").Train("5", "A", "9:00").Train("6", "E", "9:10")
        .Turnaround("1", "4", 5).Turnaround("2", "3", 5).Turnaround("4", "5", 5).Turnaround("3", "6", 5)
        .Yard("A").Yard("E").Turning(5, "A", "C", "D", "E");

    private static Plan Solve(Scenario scenario, SolveOptions? options = null)
    {
        var outcome = Method.Auto.Solve(scenario, options ?? Brief);
        Assert.True(outcome.HasPlan, outcome.Impasse?.Message);
        Assert.Empty(Checker.Check(scenario, outcome.Plan));
        return outcome.Plan;
    }

    private static PlannedCall CallOf(Plan plan, string train, string station) =>
        plan.Trains.Single(each => each.Id == train).Calls.Single(call => call.Station == station);

    [Fact]
    public void Trains_turn_on_both_sides_of_a_closure()
    {
        Plan plan = Solve(Closed().Cancelling(15));

        Assert.Equal(4 * 2 * 900, plan.Cost);
        Assert.Equal(plan.Cost, plan.Bound);
        Assert.Equal("1", CallOf(plan, "2", "C").StockFrom);
        Assert.Equal("2", CallOf(plan, "1", "D").StockFrom);
        Assert.Null(CallOf(plan, "3", "D").Arrival);
        Assert.NotNull(CallOf(plan, "5", "D").Arrival);
    }

    [Fact]
    public void Trains_turn_on_single_track_too()
    {
        Line line = Closed(Line.SingleTrack("A", "B", "C", "D", "E")).Tracks("B", 2).Tracks("C", 1).Tracks("D", 1);

        double holding = Solve(line).Cost;

        Plan plan = Solve(line.Cancelling(15));

        Assert.Equal("1", CallOf(plan, "2", "C").StockFrom);
        Assert.InRange(plan.Cost, 4 * 2 * 900, holding / 3);
    }

    [Fact]
    public void Trains_are_held_where_that_is_cheaper()
    {
        Line line = Hourly(Line.DoubleTrack("A", "B", "C", "D", "E")).BlockSection("C", "D", "7:00", "7:22");
        double holding = Solve(line).Cost;

        Plan plan = Solve(line.Cancelling(15));

        Assert.Equal(holding, plan.Cost);
        Assert.All(plan.Trains.SelectMany(train => train.Calls.Skip(1)), call => Assert.NotNull(call.Arrival));
    }

    [Fact]
    public void Two_closures_cost_far_less_than_holding()
    {
        Line line = Closed().Turning(5, "B").BlockSection("A", "B", "7:30", "9:00", letOut: true);
        double holding = Solve(line).Cost;

        Assert.True(Solve(line.Cancelling(15)).Cost < holding / 3);
    }

    [Fact]
    public void A_pinned_train_runs_in_full()
    {
        Plan plan = Solve(Closed().Cancelling(15).Pin(new KeepPin("3")));

        Assert.Equal(ClockTime.Parse("9:00"), CallOf(plan, "3", "C").Departure);
    }

    [Fact]
    public void A_spare_unit_takes_over_from_a_late_one()
    {
        Line line = Line.DoubleTrack("A", "B").Train("1", "A", "7:00").Train("2", "B", "7:20").Turnaround("1", "2", 5).Yard("B").Delay("1", 40)
            .Cancelling(120, service => service with { Spares = [new SpareUnit("S", "B") { Price = 100 }] });

        Plan plan = Solve(line);

        Assert.Equal("S", CallOf(plan, "2", "B").StockFrom);
        Assert.Equal((2 * 2400) + 100, plan.Cost);
    }

    [Fact]
    public void A_late_train_skips_a_stop_where_that_pays()
    {
        Line line = Line.DoubleTrack("A", "B", "C", "D").Train("1", "A", "7:00", dwell: 3).Delay("1", 5)
            .Call("1", "B", call => call with { MaySkip = true })
            .Cancelling(120, service => service with { SkippedStopDelay = 200 });

        Plan plan = Solve(line);

        Assert.True(CallOf(plan, "1", "B").Skipped);
        Assert.Equal((2 * 300) + (4 * 120) + 200, plan.Cost);
    }

    [Fact]
    public void A_train_is_diverted_round_a_closure()
    {
        Line line = Line.DoubleTrack("A", "B", "C").Train("1", "A", "7:00").BlockSection("A", "B", "6:00", "12:00")
            .With(parts => parts.Stations.Add(new Station("X")))
            .With(parts => parts.Sections.Add(new Section("A", "X")))
            .With(parts => parts.Sections.Add(new Section("X", "B")))
            .Cancelling(15, service => service with { Diversions = [new Diversion(["A", "X", "B"], [360, 360], Price: 50)] });

        Plan plan = Solve(line);

        Assert.Equal("X", Assert.Single(CallOf(plan, "1", "B").Via!).Station);
        Assert.Equal((3 * 120) + 50, plan.Cost);
    }

    [Fact]
    public void A_unit_that_can_end_nowhere_is_named()
    {
        Line line = Line.DoubleTrack("A", "B", "C").Train("1", "A", "7:00").Turning(5, "B").Now("7:05").Cancelling(15).Pin(new TurnPin("1", "B"));

        var outcome = Method.Auto.Solve(line, Brief);

        Assert.Contains("The unit of 1 is stranded at B, which has no yard.", outcome.Impasse!.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_seed_repeats_its_plan_on_two_threads()
    {
        Scenario scenario = Closed().Turning(5, "B").Delay("3", 12).Cancelling(15);
        SolveOptions options = Brief with { Threads = 2, Seed = 3 };

        Assert.Equal(Solve(scenario, options).Trains.SelectMany(train => train.Calls), Solve(scenario, options).Trains.SelectMany(train => train.Calls));
    }

    [Fact]
    public void A_long_hold_brings_a_hint_unless_there_is_a_service()
    {
        var rescheduler = new Rescheduler { Options = Brief };

        Assert.Contains(rescheduler.Solve(Situation.Of(Closed())).Outcome.Warnings, warning => warning.Contains("--recover", StringComparison.Ordinal));
        Assert.Empty(rescheduler.Solve(Situation.Of(Closed().Cancelling(15))).Outcome.Warnings);
    }
}

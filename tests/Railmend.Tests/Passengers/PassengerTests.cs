using Railmend.Passengers;
using Railmend.Plans;
using Railmend.Testing;

namespace Railmend.Tests.Passengers;

public class PassengerTests
{
    private static readonly SolveOptions Brief = new() { Iterations = 200, Threads = 1 };

    [Fact]
    public void The_timetable_costs_nothing() => Assert.Equal(0, Minutes(With(Stoppers(), new Demand("A", "C", 90))));

    [Theory]
    [InlineData(5, 30 * 5)]
    [InlineData(45, 30 * 30)]
    public void A_third_of_the_day_waits_for_a_late_train_or_takes_the_next(int delay, double minutes) =>
        Assert.Equal(minutes, Minutes(With(Stoppers().Delay("1", delay), new Demand("A", "C", 90))));

    [Theory]
    [InlineData("8:30", "9:00", 90 * 5)]
    [InlineData("8:00", "9:00", 45 * 5)]
    [InlineData("8:10", "8:20", 90 * 5)]
    [InlineData("7:00", "8:30", 0)]
    public void A_period_picks_the_journeys_that_leave_in_it_or_else_the_next(string start, string end, double minutes)
    {
        var demand = new Demand("A", "C", 90) { Start = ClockTime.Parse(start), End = ClockTime.Parse(end) };

        Assert.Equal(minutes, Minutes(With(Stoppers().Delay("2", 5), demand)));
    }

    [Fact]
    public void A_train_that_passes_takes_nobody()
    {
        Line line = Line.DoubleTrack("A", "B", "C").Train("slow", "A", "8:00", dwell: 1).Train("fast", "A", "8:05").Delay("slow", 20);

        Assert.Equal(10 * 20, Minutes(With(line, new Demand("B", "C", 10))));
    }

    [Fact]
    public void Cancelled_runs_and_skipped_stops_take_nobody_and_strand_those_on_the_last_train()
    {
        Line line = Stoppers().With(parts => parts.Service = Service.Default);
        Scenario scenario = With(line, new Demand("A", "C", 90), new Demand("A", "B", 3));
        var amendments = new Amendments { Cancelled = { (2, 2) }, Skipped = { (0, 1) } };

        Assert.Equal(((30 * 120) + (1 * 30), 30), PassengerLoss.Of(scenario, Timing.Planned(scenario).Amended(scenario, amendments)));
    }

    [Fact]
    public void Demand_without_a_journey_is_not_counted_and_is_told()
    {
        Outcome<Plan> outcome = Method.Auto.Solve(With(Stoppers().Delay("1", 5), new Demand("C", "A", 7)), Brief);

        Assert.Equal(0, outcome.Plan!.Cost);
        Assert.Contains("no journey for 7 of the passengers", Assert.Single(outcome.Warnings));
    }

    [Theory]
    [InlineData(100, 10, "08:17", (100 + 10) * 4)]
    [InlineData(1, 100, "08:13", 1 * 60)]
    public void A_connection_is_held_for_many_and_broken_for_few(int changing, int others, string leaves, double minutes)
    {
        Scenario scenario = Junction(changing, others);

        Plan plan = Method.Auto.Solve(scenario, Brief).Plan!;

        Assert.Equal((leaves, minutes, 0), (plan.DepartureOf("branch", "B"), plan.Cost, plan.Bound));
        Assert.Equal(minutes, Explanation.Of(scenario, plan).Summary.PassengerMinutes);
        Assert.Equal(ConflictKind.StatedCost, Assert.Single(Checker.Check(scenario, plan with { Cost = minutes - 1 })).Kind);
    }

    [Fact]
    public void A_linked_connection_is_kept_even_for_few() =>
        Assert.Equal((1 + 100) * 4, Method.Auto.Solve(Junction(1, 100).Connection("feeder", "branch", "B", 2), Brief).Plan!.Cost);

    [Fact]
    public void The_full_train_gets_the_single_track_first()
    {
        //  A ----- B      the empty train is ready first and weighs more
        Line line = Line.SingleTrack("A", "B").Train("empty", "A", "8:00", weight: 9).Train("full", "B", "8:10").Delay("empty", 5);
        Scenario scenario = With(line, new Demand("A", "B", 2), new Demand("B", "A", 100));

        Assert.Equal(2 * 20, Method.Auto.Solve(scenario, Brief).Plan!.Cost);
        Plan kept = Method.KeepOrder.Solve(scenario, Brief).Plan!;
        Assert.Equal(((2 + 100) * 5, 0), (kept.Cost, kept.Bound));
    }

    [Fact]
    public void The_linear_scenario_charges_a_missed_event_its_own_price()
    {
        Scenario scenario = With(Stoppers().With(parts => parts.Service = Service.Default), new Demand("A", "C", 180));
        Scenario linear = LinearScenario.Of(scenario, [new Loads(scenario, Ridership.Of(scenario).Timetable)], []);
        Timing cut = Timing.Planned(linear).Amended(linear, new Amendments { Cancelled = { (0, 2) } });
        double missed = Costs.MissedPriceOf(linear, linear.Journeys[0], 3) + Costs.MissedPriceOf(linear, linear.Journeys[0], 4);

        Assert.Equal(60 / 60, Costs.RateOf(linear, linear.Journeys[0], 4) - Costs.RateOf(linear, linear.Journeys[0], 3), precision: 2);
        Assert.Equal(missed, Costs.Of(linear, cut), precision: 6);
    }

    [Fact]
    public void A_recovery_does_not_cancel_the_only_train_that_passengers_have()
    {
        Line line = Line.DoubleTrack("A", "B").Yard("A").Yard("B").Train("1", "A", "8:00").BlockSection("A", "B", "7:55", "8:40");
        Scenario scenario = With(line.With(parts => parts.Service = Service.Default), new Demand("A", "B", 50));

        Plan plan = Method.Auto.Solve(scenario, Brief).Plan!;

        Assert.Equal(("08:40", 50 * 40), (plan.DepartureOf("1", "A"), plan.Cost));
    }

    [Fact]
    public void The_objective_needs_demand() =>
        Assert.Contains("--demand", Assert.Throws<InputException>(() => Method.Auto.Solve(With(Stoppers()), Brief)).Message);

    [Fact]
    public void Demand_for_an_unknown_station_is_refused() =>
        Assert.Equal("demand[0].to", Assert.Throws<InputException>(() => With(Stoppers(), new Demand("A", "Z", 1)).Build()).Place);

    private static Line Stoppers() => Line.DoubleTrack("A", "B", "C")
        .Train("1", "A", "8:00", dwell: 1).Train("2", "A", "8:30", dwell: 1).Train("3", "A", "9:00", dwell: 1);

    //  A ===== B ===== C      the feeder ends at B, five minutes late, and the branch runs hourly
    private static Line Junction(int changing, int others) => With(
        Line.DoubleTrack("A", "B", "C").Train("feeder", "A", "8:00", to: "B").Train("branch", "B", "8:13").Train("next", "B", "9:13"),
        new Demand("A", "C", changing),
        new Demand("B", "C", others) { End = ClockTime.Parse("9:00") }).Delay("feeder", 5);

    private static Line With(Line line, params Demand[] demand) =>
        demand.Aggregate(line.Objective(Objective.PassengerMinutes), (all, each) => all.With(parts => parts.Demand.Add(each)));

    private static double Minutes(Scenario scenario) => Scores.Of(scenario, scenario.AsForecast())[Objective.PassengerMinutes];
}

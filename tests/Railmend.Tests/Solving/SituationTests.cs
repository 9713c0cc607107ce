using Railmend.Testing;
using static Railmend.Testing.Line;

namespace Railmend.Tests.Solving;

public class SituationTests
{
    private static readonly Rescheduler Quick = new() { Options = new() { Iterations = 200, Threads = 1 } };

    private static Line TwoTrains => DoubleTrack("A", "B", "C").Rules(new Rules { Headway = 180 })
        .Train("1", "A", "08:00", dwell: 2).Train("2", "A", "08:30", dwell: 2);

    [Fact]
    public void A_replan_knows_that_a_train_is_on_the_opposite_track()
    {
        //  A ===/=== B      the track towards B is closed, and "down" takes the other from 08:00 to 08:30
        Scenario scenario = DoubleTrack("A", "B").OppositeTrack().Rules(new Rules { Clearance = 60 })
            .Train("down", "A", "08:00", run: 30, weight: 10).Train("up", "B", "08:20", run: 30)
            .BlockSection("A", "B", "07:00", "12:00", bothDirections: false);
        Plan first = Solve(Situation.Of(scenario));

        var later = Situation.Of(scenario, new WhatIfs { Now = At("08:10") }, first);
        Scenario saved = ScenarioFile.Parse(ScenarioFile.ToJson(later.Scenario));

        Assert.Equal(RunningLine.Opposite, saved.Trains[0].Calls[1].ActualLine);
        Assert.Equal("08:31", Solve(later).DepartureOf("up", "B"));
        Assert.Equal("08:31", Solve(Situation.Of(saved)).DepartureOf("up", "B"));
        Assert.Equal(ConflictKind.Clearance, Assert.Single(Checker.Check(saved)).Kind);
    }

    [Fact]
    public void A_replan_leaves_a_train_on_its_platform()
    {
        Scenario scenario = TwoTrains.Tracks("B", 2);
        Plan first = Solve(Situation.Of(scenario)).Move(scenario, "1", "B", track: 2);

        var later = Situation.Of(scenario, new WhatIfs { Now = At("08:11") }, first);

        Assert.Equal(2, Solve(later).CallOf("1", "B").Track);
        Assert.Equal(ConflictKind.PastMoved, Assert.Single(Checker.Check(later.Scenario, first.Move(scenario, "1", "B", track: 1))).Kind);
    }

    [Fact]
    public void What_ifs_that_are_still_in_force_are_missed_or_carried_on()
    {
        Disturbance[] news = [new Delay("1", "A", CallEvent.Departure, 60), new SectionBlockage("B", "C", At("08:20"), At("09:30"))];
        Plan first = PlanFile.Parse(PlanFile.ToJson(Solve(Situation.Of(TwoTrains, new WhatIfs { Disturbances = news }))));
        var later = new WhatIfs { Now = At("08:35") };

        var dropped = Situation.Of(TwoTrains, later, first);
        var carried = Situation.Of(TwoTrains, later, first, carryOn: true);

        Assert.StartsWith("The earlier plan knew that the line between B and C is blocked from 08:20 to 09:30", Assert.Single(dropped.Warnings));
        Assert.Equal("08:42", Solve(dropped).DepartureOf("2", "B"));
        Assert.Empty(carried.Warnings);
        Assert.Equal("09:30", Solve(carried).DepartureOf("2", "B"));
    }

    [Fact]
    public void News_of_the_same_closure_replaces_it_and_changes_its_orders()
    {
        static WhatIfs ClosedUntil(string end) => new() { Disturbances = [new SectionBlockage("B", "C", At("08:05"), At(end))] };
        Plan first = Solve(Situation.Of(TwoTrains, ClosedUntil("09:00")));

        var later = Situation.Of(TwoTrains, ClosedUntil("08:25") with { Now = At("08:15"), Pins = [new HoldPin("2", "A", At("08:31"))] }, first, true);
        Explanation explanation = Quick.Solve(later).Explanation!;

        Assert.Equal(
            [
                (OrderStatus.Changed, "08:15", "Hold 1 at B until 08:25; the line between B and C is blocked from 08:05 to 08:25."),
                (OrderStatus.New, "08:30", "Hold 2 at A until 08:31; a pin holds it at A."),
            ],
            explanation.Orders.Select(order => (order.Status!.Value, order.Time.ToShortString(), order.Text)));
        Assert.StartsWith("Hold 1 at B until 09:00", explanation.Orders[0].Replaces!.Text);
        Assert.StartsWith("Hold 2 at B until 09:03", Assert.Single(explanation.WithdrawnOrders).Text);
    }

    [Fact]
    public void An_order_that_stands_is_not_new()
    {
        Scenario scenario = TwoTrains.BlockSection("B", "C", "08:05", "09:00");

        Explanation explanation = Quick.Solve(Situation.Of(scenario, new WhatIfs { Now = At("08:15") }, Solve(Situation.Of(scenario)))).Explanation!;

        Assert.Equal([OrderStatus.Unchanged, OrderStatus.Unchanged], explanation.Orders.Select(order => order.Status!.Value));
        Assert.Empty(explanation.WithdrawnOrders);
    }

    [Fact]
    public void A_bound_holds_only_for_the_scenario_that_it_was_proven_for()
    {
        Scenario late = TwoTrains.Delay("1", 5).Delay("2", 1);
        Plan plan = PlanFile.Parse(PlanFile.ToJson(Solve(Situation.Of(late))));

        Assert.True(plan.IsOptimalFor(TwoTrains.Delay("2", 1).Delay("1", 5).With(parts => parts.Name = "The same")));
        Assert.Empty(Checker.Check(TwoTrains, plan));
        Assert.Equal((false, 0), (plan.IsOptimalFor(TwoTrains), plan.BoundFor(TwoTrains)));
    }

    [Fact]
    public void The_baseline_may_pass_a_closed_track_too()
    {
        Scenario scenario = DoubleTrack("A", "B").OppositeTrack().Train("1", "A", "08:00").Delay("1", 1)
            .BlockSection("A", "B", "07:00", "10:00", bothDirections: false);

        DelaySummary summary = Quick.Solve(Situation.Of(scenario)).Explanation!.Summary;

        Assert.Equal((120, 120, 0), (summary.Cost, summary.KeepOrderCost, summary.Saving));
    }

    [Fact]
    public void A_one_way_closure_without_single_line_working_gets_a_hint()
    {
        Scenario scenario = TwoTrains.BlockSection("B", "C", "07:00", "10:00", bothDirections: false);

        Outcome<Plan> without = Quick.Solve(Situation.Of(scenario)).Outcome;
        Outcome<Plan> with = Quick.Solve(Situation.Of(scenario, new WhatIfs { SingleLineWorking = true })).Outcome;

        Assert.Contains("--single-line-working", Assert.Single(without.Warnings));
        Assert.Empty(with.Warnings);
        Assert.Equal(0, with.Plan!.Cost);
    }

    [Fact]
    public void What_was_only_presumed_gives_way_to_a_later_delay_also_after_saving()
    {
        Scenario presumed = TwoTrains.Build().At(At("08:15"), Solve(Situation.Of(TwoTrains)));
        var news = new Delay("1", "B", CallEvent.Departure, 600);

        foreach (Scenario scenario in new[] { presumed, ScenarioFile.Parse(ScenarioFile.ToJson(presumed)) })
        {
            Assert.Equal("08:12", Solve(Situation.Of(scenario)).DepartureOf("1", "B"));
            Assert.Equal("08:22", Solve(Situation.Of(scenario.With(news))).DepartureOf("1", "B"));
        }
    }

    [Fact]
    public void Ten_thousand_moments_in_a_row_give_the_scenario_that_one_step_gives()
    {
        Scenario first = TwoTrains.BlockSection("A", "B", "07:59", "09:00").BlockSection("B", "C", "08:00", "11:00");
        Plan plan = Solve(Situation.Of(first));

        Scenario scenario = first;
        for (int second = 1; second <= 10_000; second++)
            scenario = scenario.At(At("08:00") + second, plan);

        Assert.Equal(ScenarioFile.ToJson(first.At(At("08:00") + 10_000, plan)), ScenarioFile.ToJson(scenario));
    }

    [Fact]
    public void A_train_that_stands_on_the_line_gets_the_first_free_platform()
    {
        //  A ===== B ===== C ==/== D      "stranded" is between B and C, behind "first" at C; "heavy" starts at C when the line reopens
        Scenario scenario = DoubleTrack("A", "B", "C", "D").Rules(new Rules { Headway = 120, MaxLineWait = 180 }).Tracks("C", 2, forward: 1)
            .Train("first", "B", "07:50", dwell: 5).Train("stranded", "B", "07:58", dwell: 5).Train("heavy", "C", "08:50", weight: 20)
            .BlockSection("C", "D", "08:02", "09:00").Now("08:02");

        Plan plan = Solve(Situation.Of(scenario));

        Assert.Equal("09:00:01", plan.ArrivalOf("stranded", "C"));
    }

    private static ClockTime At(string time) => ClockTime.Parse(time);

    private static Plan Solve(Situation situation) => Quick.Solve(situation).Outcome.Plan!;
}

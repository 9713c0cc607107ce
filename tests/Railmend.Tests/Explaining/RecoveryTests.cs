using Railmend.Testing;
using static Railmend.Testing.HandRecovery;

namespace Railmend.Tests.Explaining;

/// <summary>Plans that cancel, turn, skip and divert.</summary>
public class RecoveryTests
{
    [Fact]
    public void A_turn_names_the_train_that_its_unit_forms()
    {
        Scenario scenario = ClosedLine();

        var explanation = Explanation.Of(scenario, Swapping(scenario).Checked());

        Assert.Equal(
            [
                "08:10 Turn down at B; its unit forms up at 08:22.",
                "08:10 Turn up at C; its unit forms down at 08:22.",
                "08:10 Cancel down between B and C.",
                "08:10 Cancel up between C and B.",
            ],
            Read(explanation.Orders));
        Assert.Equal(["up"], explanation.Orders[0].OtherTrains);
        Assert.Equal(4 * 900, explanation.Summary.Cost);
        Assert.Empty(explanation.LateTrains);
    }

    [Fact]
    public void A_later_part_is_late_under_the_id_of_its_train()
    {
        Scenario scenario = ClosedLine().Delay("down", minutes: 4, at: "C");
        Plan plan = Swapping(scenario).Delay("down", from: "C", minutes: 4).Checked();

        LateTrain late = Assert.Single(Explanation.Of(scenario, plan).LateTrains);

        Assert.Equal(("down", 240, 480L), (late.Train, late.FinalDelay, late.PrimaryDelay));
        Cause cause = Assert.Single(late.Causes);
        Assert.Equal(("down", "down is delayed by 4 min leaving C."), (cause.Train, cause.Text));
        Assert.Equal(scenario.Disturbances[^1], cause.Disturbance);
        Assert.Equal(240, DelayPropagation.Of(scenario, plan).Cumulative(ClockTime.Parse("12:00")));
        Assert.Equal(240, DelayPropagation.Of(scenario, plan).Instantaneous(ClockTime.Parse("08:30"), train: "down"));
    }

    [Fact]
    public void A_unit_goes_to_the_yard_and_a_spare_takes_the_train_on()
    {
        Scenario scenario = ClosedLine().Yard("B").Yard("C")
            .With(parts => parts.Service = Service.Default with { Spares = [new("S1", "C") { From = ClockTime.Parse("08:25") }] });
        Plan plan = new HandRecovery(scenario)
            .Cancel("up", from: "D", to: "A")
            .Cancel("down", from: "B", to: "C").Form("down", at: "C", unit: "S1").Delay("down", from: "C", minutes: 3)
            .Checked();

        var explanation = Explanation.Of(scenario, plan);

        Assert.Equal(
            [
                "08:00 Cancel up, the 08:00 from D to A.",
                "08:10 Turn down at B; its unit goes to the yard.",
                "08:10 Cancel down between B and C.",
                "08:25 Form down at C from spare unit S1; it leaves at 08:25.",
            ],
            Read(explanation.Orders));
        Cause cause = Assert.Single(Assert.Single(explanation.LateTrains).Causes);
        Assert.Equal(("down has no unit ready at C any sooner.", null), (cause.Text, cause.Disturbance));
        Assert.Equal((1, 1), (explanation.Service!.CancelledTrains, explanation.Service.PartlyCancelledTrains));
        IEnumerable<UnitDuty> changed = explanation.Service.Duties.Where(duty => duty.IsChanged);
        Assert.Equal(["down B", "S1 D", "up D"], changed.Select(duty => $"{duty.Unit} {duty.EndsAt}"));
        Assert.Equal(0, DelayPropagation.Of(scenario, plan).Cumulative(ClockTime.Parse("12:00"), train: "up"));
    }

    [Fact]
    public void A_diversion_and_a_skipped_stop_are_ordered()
    {
        Scenario scenario = LineWithBypass();

        var explanation = Explanation.Of(scenario, Bypassing(scenario).Checked());

        Assert.Equal(
            ["08:00 Divert 1 from A to C by way of X; it no longer calls at B.", "08:22 Let 1 skip its stop at C."],
            Read(explanation.Orders.Where(order => order.Kind != OrderKind.Slow)));
        Assert.Equal((2 * 900) + 50 + 100 + 60, explanation.Summary.Cost);
        Assert.Equal(60, explanation.Summary.TotalDelay);
    }

    [Fact]
    public void The_service_has_gaps_duties_and_a_time_when_it_is_normal()
    {
        Scenario scenario = ClosedLine();
        Plan plan = new HandRecovery(scenario).Cancel("down", from: "A", to: "D").Cancel("up", from: "D", to: "A").Checked();

        ServiceSummary cancelling = Explanation.Of(scenario, plan).Service!;
        ServiceSummary swapping = Explanation.Of(scenario, Swapping(scenario).Checked()).Service!;

        ServiceGap gap = cancelling.Gaps.Single(each => each.Station == "B");
        Assert.Equal(("07:41", "09:11", 49 * 60), (gap.Start.ToShortString(), gap.End.ToShortString(), gap.PlannedSeconds));
        Assert.Equal("08:32", cancelling.NormalFrom?.ToShortString());
        Assert.Empty(swapping.Gaps);
        Assert.Equal("08:21", swapping.NormalFrom?.ToShortString());
        Assert.Equal(["down", "up", "early", "later"], swapping.Duties.Select(duty => duty.Unit));
        Assert.Equal(["down A B", "up B A"], swapping.Duties[0].Legs.Select(leg => $"{leg.Train} {leg.From} {leg.To}"));
    }

    [Fact]
    public void What_the_scenario_has_announced_is_not_ordered_again()
    {
        Scenario scenario = ClosedLine()
            .Call("down", "C", call => call with { Cancelled = true })
            .Call("up", "B", call => call with { Cancelled = true });

        var explanation = Explanation.Of(scenario, Swapping(scenario).Checked());

        Assert.Equal([OrderKind.Turn, OrderKind.Turn], explanation.Orders.Select(order => order.Kind));
    }

    [Fact]
    public void After_a_replan_cancellations_stand_and_a_later_turn_is_changed()
    {
        Scenario scenario = ClosedLine();
        var whatIfs = new WhatIfs { Now = ClockTime.Parse("08:05"), Disturbances = [new Delay("down", "C", CallEvent.Departure, 240)] };
        var situation = Situation.Of(scenario, whatIfs, Swapping(scenario).Checked() with { WhatIfs = new WhatIfs() });
        Plan plan = Swapping(situation.Scenario).Delay("down", from: "C", minutes: 4).Checked();

        Explanation explanation = Explanation.Of(situation.Scenario, plan).Since(situation);

        Assert.Equal(
            [OrderStatus.Unchanged, OrderStatus.Changed, OrderStatus.Unchanged, OrderStatus.Unchanged],
            explanation.Orders.Select(order => order.Status.GetValueOrDefault()));
        Assert.Equal("Turn up at C; its unit forms down at 08:26.", explanation.Orders[1].Text);
        Assert.Empty(explanation.WithdrawnOrders);
    }

    private static IEnumerable<string> Read(IEnumerable<DispatchOrder> orders) =>
        orders.Select(order => $"{order.Time.ToShortString()} {order.Text}");
}

using Railmend.Testing;
using static Railmend.Testing.Line;

namespace Railmend.Tests.Explaining;

public class ReadOutTests
{
    private static Line PlainLine => DoubleTrack("A", "B", "C", "D").Rules(new Rules { Headway = 120, MaxLineWait = 180 })
        .Tracks("B", 2, forward: 1).Tracks("C", 2, forward: 1);

    [Fact]
    public void A_queue_backs_up_from_station_to_station_and_leads_back_to_the_closure()
    {
        //  A ===== B ===== C ==/== D      one platform each way at B and C
        Explanation explanation = Explain(PlainLine.Train("1", "A", "08:00").Train("2", "A", "08:10").Train("3", "A", "08:20")
            .BlockSection("C", "D", "08:00", "10:00"));

        Assert.Equal(
            [
                "Stop 1 at C until 10:00; the line between C and D is blocked from 08:00 to 10:00.",
                "Stop 2 at B until 09:47:30; 1 must first free a track at C.",
                "Hold 3 at A until 09:34:30; 2 must first free a track at B.",
            ],
            explanation.OrderTexts().Take(3));
        Assert.All(explanation.LateTrains, late => Assert.IsType<SectionBlockage>(late.Causes[^1].Disturbance));
    }

    [Fact]
    public void A_caught_train_and_one_under_way_behind_a_full_platform_have_orders_of_their_own()
    {
        Explanation explanation = Explain(PlainLine.Train("caught", "A", "07:38").Train("first", "A", "07:46").Train("second", "A", "07:52")
            .BlockSection("C", "D", "08:03", "09:00").Now("08:03"));

        Assert.Equal(
            [
                (OrderKind.Caught, "08:03", "Stop caught between C and D until 09:00; it is caught inside as the line closes."),
                (OrderKind.Hold, "08:12", "Hold second outside C until 09:00:30; first must first free a track at C."),
            ],
            explanation.Orders.Where(order => order.Kind == OrderKind.Caught || order.Text.Contains("outside"))
                .Select(order => (order.Kind, order.Time.ToShortString(), order.Text)));
    }

    [Fact]
    public void A_hold_that_began_before_now_is_dated_now_and_rounded_the_safe_way()
    {
        Explanation explanation = Explain(DoubleTrack("A", "B").Train("1", "A", "08:00").Delay("1", 1).PinHold("1", "A", "08:20:01").Now("08:10:05"));

        DispatchOrder order = Assert.Single(explanation.Orders);
        Assert.Equal(("08:10:30", "Hold 1 at A until 08:20:30; a pin holds it at A."), (order.Time.ToShortString(), order.Text));
    }

    [Fact]
    public void A_passenger_stop_without_a_dwell_is_not_called_a_pass()
    {
        Line line = DoubleTrack("A", "B", "C").Train("1", "A", "08:00").Call("1", "B", call => call with { Stop = StopKind.Passenger });

        Explanation held = HandPlan.Explain(line.PinHold("1", "B", "08:15"), "1 08:00 08:10 08:15 08:25");
        Explanation slowed = HandPlan.Explain(line, "1 08:00 08:15 08:15 08:25");

        Assert.StartsWith("Hold 1 at B until 08:15", Assert.Single(held.OrderTexts()));
        Assert.StartsWith("Slow 1 from A to reach B at 08:15", Assert.Single(slowed.OrderTexts()));
        Assert.DoesNotContain(slowed.CauseTexts("1"), text => text.Contains("passes"));
    }

    [Fact]
    public void One_order_covers_single_line_working_from_crossover_to_crossover()
    {
        //  A ===== B ==/== C ===== D      trains can cross over only at A and D
        Explanation explanation = Explain(PlainLine.With(parts => parts.Rules = parts.Rules with { SingleLineWorking = true })
            .Train("1", "A", "08:00", dwell: 1).Call("1", "B", call => call with { Track = 1 })
            .BlockSection("B", "C", "07:00", "10:00", bothDirections: false));

        Assert.Equal(
            "Run 1 on the opposite track from A to D, and on that side's platforms at B and C; "
                + "the line from B to C is blocked from 07:00 to 10:00.",
            Assert.Single(explanation.OrderTexts()));
    }

    [Fact]
    public void A_failed_train_is_left_standing_and_another_platform_is_an_order()
    {
        static TrainCall OnMain(TrainCall call) => call with { Track = 1 };
        Explanation explanation = Explain(DoubleTrack("A", "B", "C").Tracks("B", 2)
            .Train("1", "A", "08:00", dwell: 2).Train("2", "A", "08:20", dwell: 2).Train("3", "A", "09:20", dwell: 2)
            .Call("1", "B", call => OnMain(call) with { ActualTrack = 1 }).Call("2", "B", OnMain).Call("3", "B", OnMain)
            .With(parts => parts.Disturbances.Add(new TrainFailure("1", "B", ClockTime.Parse("09:00")))).Now("08:11"));

        Assert.Equal(
            [
                "Leave 1 standing at B until 09:00; it has failed.",
                "Let 2 overtake 1 at B.",
                "Put 2 on track 2 at B instead of track 1.",
            ],
            explanation.OrderTexts().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void No_method_changes_a_platform_that_is_free() => ScenarioGenerator.Small(extras: Extras.Pools).ForAll(60, drawn =>
    {
        Plan plan = Method.FirstComeFirstServed.Solve(drawn).Plan!;
        foreach (DispatchOrder order in Explanation.Of(drawn, plan).Orders.Where(order => order.Kind == OrderKind.Track))
        {
            TrainCall[] calls = [.. drawn.Trains.Single(train => train.Id == order.Train).Calls.Where(call => call.Station == order.Station)];
            if (calls is [var call])
                Assert.NotEmpty(Checker.Check(drawn, plan.Move(drawn, order.Train, order.Station, track: call.Track)));
        }
    });

    private static Explanation Explain(Scenario scenario) =>
        Explanation.Of(scenario, Method.Auto.Solve(scenario, new SolveOptions { Iterations = 200, Threads = 1 }).Plan!);
}

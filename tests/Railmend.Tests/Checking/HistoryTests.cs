using Railmend.Checking;
using Railmend.Testing;
using static Railmend.ConflictKind;
using static Railmend.Testing.Line;
using static Railmend.Tests.Checking.Expect;

namespace Railmend.Tests.Checking;

public class HistoryTests
{
    [Fact]
    public void A_headway_that_was_broken_is_excused_but_the_next_is_not()
    {
        Scenario scenario = DoubleTrack("A", "B", "C").Rules(new() { Headway = 180 })
            .Train("1", "A", "08:00").Train("2", "A", "08:03").Actual("1", "A", departure: "08:02").Now("08:05");

        Only(History.Of(scenario).Excused, Headway, "1 2", "A B", "08:03", 120);
        Assert.Collection(
            Checker.Check(scenario),
            exit => Only([exit], Headway, "1 2", "A B", "08:13", 120),
            entry => Only([entry], Headway, "1 2", "B C", "08:13", 120));
    }

    [Fact]
    public void An_early_report_and_a_delay_of_a_reported_event_are_no_conflicts()
    {
        Scenario scenario = DoubleTrack("A", "B").Train("1", "A", "08:00").Delay("1", 5).Actual("1", "A", departure: "07:58");

        Assert.Empty(History.Of(scenario).Excused);
        Assert.Empty(Checker.Check(scenario));
        Assert.Contains(Checker.Check(scenario, scenario.AsPlanned()), conflict => conflict.Kind == PastMoved);
    }

    [Fact]
    public void A_delay_that_contradicts_now_is_unavoidable_unless_times_are_reported()
    {
        Line line =
            SingleTrack("A", "B").Train("1", "A", "08:00").Train("2", "B", "08:11").Delay("1", 5, "B", CallEvent.Arrival).Now("08:12");
        Only(History.Of(line).Unavoidable, Clearance, "1 2", "B A", "08:11", 240);
        Assert.Single(Checker.Check(line));

        line.Actual("2", "B", departure: "08:11");
        Assert.Empty(History.Of(line).Unavoidable);
        Assert.Empty(Checker.Check(line));
    }

    [Fact]
    public void A_maximum_that_has_begun_is_left_broken()
    {
        Line line = DoubleTrack("A", "B").Train("1", "A", "08:00").Call("1", "B", call => call with { MaxRun = 660 })
            .Delay("1", 5, "B", CallEvent.Arrival).Now("08:01");
        Only(History.Of(line).Unavoidable, RunTooLong, "1", "A B", "08:15", 240);
        Assert.Empty(Checker.Check(line.Actual("1", "A", departure: "08:00")));
    }

    [Fact]
    public void In_a_station_that_was_overfull_the_first_to_leave_holds_no_track()
    {
        Scenario scenario = DoubleTrack("A", "B", "C").Tracks("B", 1)
            .Train("1", "A", "08:00", dwell: 5).Train("2", "C", "08:01", dwell: 9).Actual("2", "B", arrival: "08:11").Now("08:12");

        Assert.True(History.Of(scenario).HoldsNoTrack(0, 1));
        Assert.False(History.Of(scenario).HoldsNoTrack(1, 1));
        Assert.Empty(Checker.Check(scenario));
    }

    [Fact]
    public void A_train_that_has_passed_a_stranded_one_is_excused()
    {
        Scenario scenario = DoubleTrack("A", "B", "C").Rules(new() { Overtaking = false })
            .Train("1", "A", "08:00").Train("2", "A", "08:05").Delay("1", 30, "B").Actual("2", "B", "08:15", "08:15").Now("08:16");

        Assert.Equal(Overtaking, Assert.Single(History.Of(scenario).Excused).Kind);
        Assert.Empty(Checker.Check(scenario));
    }

    [Fact]
    public void A_train_that_has_reported_its_arrival_may_be_held()
    {
        Scenario scenario = DoubleTrack("A", "B", "C").Rules(new() { StopSupplement = 60 })
            .Train("1", "A", "08:00").Actual("1", "B", arrival: "08:10");

        Assert.Empty(
            Checker.Check(scenario, scenario.AsPlanned().Move(scenario, "1", "B", departure: "08:15").Move(scenario, "1", "C", "08:25")));
    }
}

using Railmend.Testing;
using static Railmend.ConflictKind;
using static Railmend.Testing.Line;
using static Railmend.Tests.Checking.Expect;

namespace Railmend.Tests.Checking;

/// <summary>A conflict in the past excuses only itself.</summary>
public class ExcuseTests
{
    [Fact]
    public void Entries_that_were_too_close_do_not_let_a_train_pass_inside_the_section()
    {
        Scenario scenario = SingleTrack("A", "B").Rules(new() { Headway = 180 }).Now("08:06")
            .Train("slow", "A", "08:00", run: 20).Train("fast", "A", "08:02", run: 8);

        Only(Checker.Check(scenario, scenario.AsPlanned()), Headway, "slow fast", "A B", "08:10", 780);
        Assert.Empty(Checker.Check(scenario, scenario.AsPlanned().Move(scenario, "fast", "B", "08:23")));
    }

    [Fact]
    public void Two_trains_in_a_section_for_one_must_still_leave_it_in_order()
    {
        Scenario scenario = DoubleTrack("A", "B").OneTrainAtATime().Rules(new() { Headway = 60 }).Now("08:06")
            .Train("slow", "A", "08:00", run: 20).Train("fast", "A", "08:02", run: 8).Actual("fast", "A", departure: "08:02");

        Only(Checker.Check(scenario, scenario.AsPlanned()), Headway, "slow fast", "A B", "08:10", 660);
    }

    [Fact]
    public void Arrivals_that_were_too_close_do_not_excuse_the_departures()
    {
        Scenario scenario = DoubleTrack("A", "B", "C").Rules(new() { StationInterval = 120 }).Now("08:12")
            .Train("down", "A", "08:00", dwell: 5).Train("up", "C", "08:01", dwell: 5);

        Only(Checker.Check(scenario, scenario.AsPlanned()), StationInterval, "down up", "B", "08:16", 60);
    }

    [Fact]
    public void One_overtaking_that_has_happened_does_not_allow_more()
    {
        //  A === B === C === D === E      2 has passed 1 at B, and 1 would pass it again at D
        Scenario scenario = DoubleTrack("A", "B", "C", "D", "E").Rules(new() { Overtaking = false }).Now("08:21")
            .Train("1", "A", "08:00", dwell: 10, stops: ["B"]).Train("2", "A", "08:05", dwell: 10, stops: ["D"]);

        Only(Checker.Check(scenario, scenario.AsPlanned().Move(scenario, "2", "D", departure: "08:46").Move(scenario, "2", "E", "08:56")),
            Overtaking, "2 1", "D E", "08:40", 360);
    }

    [Fact]
    public void A_train_that_has_passed_another_on_a_relief_track_stays_ahead()
    {
        Scenario scenario = DoubleTrack("A", "B", "C").SectionTracks(4).Rules(new() { Overtaking = false }).Now("08:11")
            .Train("slow", "A", "08:00", run: 20).Train("fast", "A", "08:02", run: 8)
            .Actual("fast", "B", "08:10").Call("fast", "B", call => call with { ReliefTrack = true });

        Assert.Empty(Checker.Check(scenario, scenario.AsPlanned()));
    }
}

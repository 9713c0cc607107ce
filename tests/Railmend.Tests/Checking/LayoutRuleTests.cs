using Railmend.Testing;
using static Railmend.ConflictKind;
using static Railmend.Testing.Line;
using static Railmend.Tests.Checking.Expect;

namespace Railmend.Tests.Checking;

public class LayoutRuleTests
{
    [Fact]
    public void A_run_may_exceed_its_planned_time_only_by_the_line_wait()
    {
        Scenario scenario = DoubleTrack("A", "B").Rules(new() { MaxLineWait = 180 }).Train("1", "A", "08:00");

        Assert.Empty(Checker.Check(scenario, scenario.AsPlanned().Move(scenario, "1", "B", "08:13")));
        Only(Checker.Check(scenario, scenario.AsPlanned().Move(scenario, "1", "B", "08:14")), LineWait, "1", "A B", "08:14", 60);
    }

    [Fact]
    public void A_speed_limit_extends_the_line_wait_but_a_blockage_does_not()
    {
        Line Limited() => DoubleTrack("A", "B").Rules(new() { MaxLineWait = 180 }).Train("1", "A", "08:00");
        Scenario slow = Limited().SpeedLimit("A", "B", kmh: 30, "07:00", "09:00");
        Scenario closed = Limited().BlockSection("A", "B", "08:05", "08:15");

        Assert.Empty(Checker.Check(slow, slow.AsPlanned().Move(slow, "1", "B", "08:23")));
        Only(Checker.Check(closed, closed.AsPlanned().Move(closed, "1", "B", "08:20")), LineWait, "1", "A B", "08:20", 420);
    }

    [Fact]
    public void A_run_that_has_begun_may_wait_for_any_time()
    {
        Scenario scenario = DoubleTrack("A", "B").Rules(new() { MaxLineWait = 180 }).Train("1", "A", "08:00").Now("08:01");

        Assert.Empty(Checker.Check(scenario, scenario.AsPlanned().Move(scenario, "1", "B", "09:00")));
    }

    [Fact]
    public void A_blockage_that_lets_out_stops_only_the_trains_that_would_enter()
    {
        Scenario scenario = DoubleTrack("A", "B").Train("inside", "A", "08:00").Train("next", "A", "08:06")
            .BlockSection("A", "B", "08:05", "08:30", letOut: true);

        Only(Checker.Check(scenario, scenario.AsPlanned()), Blockage, "next", "A B", "08:06", 24 * 60);
    }

    [Fact]
    public void Stock_in_a_yard_holds_no_track_but_still_needs_its_turn_time()
    {
        //  A ===== B      one track at B, where "in" forms "out" while "other" calls
        Line line = DoubleTrack("A", "B").Tracks("B", 1).Train("in", "A", "08:00").Train("other", "A", "08:10").Train("out", "B", "08:30");
        Only(Checker.Check(line.Turnaround("in", "out", 15)), StationFull, "out other", "B", "08:20", 601);

        Assert.Empty(Checker.Check(line.Yard("B")));
        Only(Checker.Check(line.Delay("in", 7)), ConflictKind.Turnaround, "in out", "B", "08:30", 120);
    }

    [Theory]
    [InlineData(3, 1)]
    [InlineData(4, 0)]
    public void The_directions_share_the_relief_track_of_three_but_not_of_four(int tracks, int conflicts)
    {
        Scenario scenario = DoubleTrack("A", "B").SectionTracks(tracks).Train("down", "A", "08:00").Train("up", "B", "08:05");

        Plan plan = scenario.AsPlanned().OnReliefTrack("down", "B").OnReliefTrack("up", "A");

        Assert.Equal(Enumerable.Repeat(Clearance, conflicts), Checker.Check(scenario, plan).Select(conflict => conflict.Kind));
    }

    [Fact]
    public void Double_track_has_no_relief_track()
    {
        Scenario scenario = DoubleTrack("A", "B").Train("1", "A", "08:00");

        Only(Checker.Check(scenario, scenario.AsPlanned().OnReliefTrack("1", "B")), ReliefTrack, "1", "A B", "08:00", 0);
    }

    [Fact]
    public void Single_line_working_runs_from_crossover_to_crossover()
    {
        Scenario scenario = RoundABlockage();

        Assert.Empty(Checker.Check(scenario, Crossed(scenario)));
        Only(Checker.Check(scenario, scenario.AsPlanned().OnOppositeTrack("down", "C")), OppositeTrack, "down", "B C", "08:12", 0);
    }

    [Fact]
    public void Between_the_crossovers_a_train_takes_the_other_platform()
    {
        Scenario scenario = RoundABlockage();

        Assert.Empty(Checker.Check(scenario, Crossed(scenario).Move(scenario, "down", "B", track: 2)));
        Only(Checker.Check(scenario, Crossed(scenario).Move(scenario, "down", "B", track: 1)), Track, "down", "B", "08:10", 0);
    }

    [Fact]
    public void Between_the_crossovers_trains_do_not_meet_even_where_there_is_room()
    {
        Scenario scenario = RoundABlockage().Tracks("B", 3, forward: 1).Train("up", "C", "08:01", dwell: 2);

        Only(Checker.Check(scenario, Crossed(scenario)), OppositeTrack, "down up", "B", "08:11", 61);
    }

    [Fact]
    public void Single_line_working_ends_with_the_obstruction()
    {
        Scenario scenario = RoundABlockage().Train("later", "A", "08:50");

        Plan plan = Crossed(scenario).OnOppositeTrack("later", "B").OnOppositeTrack("later", "C");

        Assert.Empty(Checker.Check(scenario, plan));
        plan = plan.Move(scenario, "later", "A", departure: "09:00");
        plan = plan.Move(scenario, "later", "B", "09:10", "09:10").Move(scenario, "later", "C", "09:20");
        Only(Checker.Check(scenario, plan), OppositeTrack, "later", "A B", "09:00", 0);
    }

    [Fact]
    public void Single_line_working_takes_nothing_from_a_line_that_is_signalled_both_ways()
    {
        Scenario scenario = RoundABlockage().OppositeTrack();

        Assert.Empty(Checker.Check(scenario, scenario.AsPlanned().OnOppositeTrack("down", "C")));
    }

    [Fact]
    public void No_train_comes_to_a_closed_platform_but_one_that_is_there_may_stay()
    {
        Line line = DoubleTrack("A", "B", "C").Tracks("B", 2).Train("1", "A", "08:00", dwell: 5)
            .Call("1", "B", call => call with { Track = 1 }).ClosePlatform("B", 1, "08:12", "08:30");

        Only(Checker.Check(line), PlatformClosed, "1", "B", "08:10", 1200);
        Assert.Empty(Checker.Check(line.Now("08:11")));
    }

    [Fact]
    public void A_plan_without_tracks_passes_if_they_can_be_given_round_a_closure()
    {
        //  "short" must take the track that closes, and leave the other to "long"
        Line line = DoubleTrack("A", "B", "C").Tracks("B", 2).Train("short", "A", "08:00", dwell: 5).Train("long", "C", "08:02", dwell: 30);

        Assert.Empty(Checker.Check(line.ClosePlatform("B", 2, "08:20", "08:30")));
        Only(Checker.Check(line.ClosePlatform("B", 2, "08:14", "08:20")), PlatformClosed, "long", "B", "08:12", 18 * 60);
    }

    [Fact]
    public void A_failed_train_stands_until_it_is_mended_whatever_its_limits()
    {
        Scenario scenario = DoubleTrack("A", "B", "C").Train("1", "A", "08:00", dwell: 1)
            .Call("1", "B", call => call with { MaxDwell = 120 }).Fail("1", "B", until: "08:40").Now("08:11");

        Assert.Empty(Checker.Check(scenario));
        Assert.Equal("08:40", scenario.AsForecast().DepartureOf("1", "B"));
        Only(Checker.Check(scenario, scenario.AsPlanned()), DelayIgnored, "1", "B", "08:11", 29 * 60);
    }

    [Fact]
    public void A_train_stays_on_the_line_and_the_track_that_it_has_taken()
    {
        Scenario scenario = DoubleTrack("A", "B").Tracks("A", 2).Train("1", "A", "08:00").Now("08:05")
            .Took("1", "A", track: 2).Took("1", "B", line: RunningLine.Opposite);
        Plan plan = scenario.AsPlanned();
        Plan onItsOwn = plan with { Trains = [new("1", [.. plan.Trains[0].Calls.Select(call => call with { OppositeTrack = false })])] };

        Assert.Empty(Checker.Check(scenario, plan));
        Only(Checker.Check(scenario, onItsOwn), PastMoved, "1", "A B", "08:00", 0);
        Only(Checker.Check(scenario, plan.Move(scenario, "1", "A", track: 1)), PastMoved, "1", "A", "08:00", 0);
    }

    [Fact]
    public void A_blockage_of_a_stretch_closes_each_of_its_sections()
    {
        Scenario scenario = DoubleTrack("A", "B", "C", "D").BlockSection("D", "B", "08:00", "09:00");

        Assert.Equal(["D C", "C B"], scenario.Disturbances.Cast<SectionBlockage>().Select(each => $"{each.From} {each.To}"));
    }

    [Fact]
    public void On_a_ring_a_stretch_is_ambiguous_unless_trains_take_only_one_way()
    {
        //  A ===== B
        //  ‖       ‖
        //  D ===== C
        Line ring = DoubleTrack("A", "B", "C", "D").With(parts => parts.Sections.Add(new Section("D", "A")))
            .BlockSection("A", "C", "08:00", "09:00");

        Assert.Contains("one through B and one through D", Assert.Throws<InputException>(ring.Build).Message, StringComparison.Ordinal);
        Scenario scenario = ring.Train("1", "A", "07:00", to: "C");
        Assert.Equal(["A B", "B C"], scenario.Disturbances.Cast<SectionBlockage>().Select(each => $"{each.From} {each.To}"));
    }

    //  A ----- B --/-- C  ->      the track from B to C is closed until 09:00
    //  X               X
    //  A ----- B ----- C  <-
    private static Line RoundABlockage() => TwoPlatforms("A", "B", "C").SingleLineWorking("A", "C")
        .Train("down", "A", "08:00", dwell: 2).BlockSection("B", "C", "07:00", "09:00", bothDirections: false);

    private static Plan Crossed(Scenario scenario) => scenario.AsPlanned().OnOppositeTrack("down", "B").OnOppositeTrack("down", "C");
}

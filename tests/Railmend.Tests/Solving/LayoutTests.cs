using Railmend.Testing;
using static Railmend.Testing.Line;

namespace Railmend.Tests.Solving;

public class LayoutTests
{
    [Fact]
    public void With_a_line_wait_the_queue_backs_up_from_station_to_station()
    {
        //  A ===== B ===== C ==/== D      one platform each way
        Plan plan = Solve(TwoPlatforms("A", "B", "C", "D").Rules(new() { Headway = 120, MaxLineWait = 180 })
            .Train("1", "A", "08:00").Train("2", "A", "08:05").BlockSection("C", "D", "08:00", "09:00"));

        Assert.Equal(("08:20", "09:00"), (plan.ArrivalOf("1", "C"), plan.DepartureOf("1", "C")));
        Assert.Equal(("08:47:01", "09:00:01"), (plan.DepartureOf("2", "B"), plan.ArrivalOf("2", "C")));
    }

    [Theory]
    [InlineData(false, "08:30", "08:40")]
    [InlineData(true, "08:00", "08:10")]
    public void No_train_enters_a_section_that_will_close_on_it_unless_it_is_let_out(bool letOut, string leaves, string arrives)
    {
        Plan plan = Solve(DoubleTrack("A", "B").Rules(new() { MaxLineWait = 180 })
            .Train("1", "A", "08:00").BlockSection("A", "B", "08:05", "08:30", letOut: letOut));

        Assert.Equal((leaves, arrives), (plan.DepartureOf("1", "A"), plan.ArrivalOf("1", "B")));
    }

    [Fact]
    public void A_train_that_passes_cannot_count_the_supplements_of_a_stop_towards_its_line_wait()
    {
        Plan plan = Solve(DoubleTrack("A", "B", "C").Rules(new() { StartSupplement = 120, MaxLineWait = 0 }).Train("1", "A", "08:00")
            .Call("1", "B", call => call with { MaxDwell = 0 }).Delay("1", 2, "C", CallEvent.Arrival));

        Assert.Equal("08:02", plan.DepartureOf("1", "A"));
    }

    [Fact]
    public void A_yard_frees_the_platform_for_another_train()
    {
        Line line = DoubleTrack("A", "B").Tracks("B", 1).Turnaround("in", "out", 15)
            .Train("in", "A", "08:00").Train("other", "A", "08:10").Train("out", "B", "08:30");

        Assert.Equal(601, Solve(line).Cost);
        Assert.Equal(0, Solve(line.Yard("B")).Cost);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void A_fast_train_passes_a_slow_one_on_the_relief_track(int tracks)
    {
        Plan plan = Solve(DoubleTrack("A", "B").SectionTracks(tracks).Rules(new() { Headway = 120 })
            .Train("slow", "A", "08:00", run: 20).Train("fast", "A", "08:05"));

        Assert.Equal(0, plan.Cost);
        Assert.NotEqual(plan.CallOf("slow", "B").ReliefTrack, plan.CallOf("fast", "B").ReliefTrack);
    }

    [Theory]
    [InlineData(3, 420)]
    [InlineData(4, 0)]
    public void Only_four_tracks_let_both_directions_overtake_at_once(int tracks, double cost) => Assert.Equal(
        cost,
        Solve(DoubleTrack("A", "B").SectionTracks(tracks).Rules(new() { Headway = 120 })
            .Train("slow down", "A", "08:00", run: 20, weight: 9).Train("fast down", "A", "08:05")
            .Train("slow up", "B", "08:00", run: 20, weight: 9).Train("fast up", "B", "08:05")).Cost);

    [Fact]
    public void Single_line_working_uses_the_other_platforms_and_has_no_meets()
    {
        //  A ----- B --/-- C  ->
        //  X               X
        //  A ----- B ----- C  <-      B has two platforms on this side, so there would be room to meet
        Plan plan = Solve(TwoPlatforms("A", "B", "C").Tracks("B", 3, forward: 1).SingleLineWorking("A", "C")
            .Train("down", "A", "08:00", dwell: 2, weight: 2).Train("up", "C", "08:01", dwell: 2)
            .BlockSection("B", "C", "07:00", "10:00", bothDirections: false));

        Assert.True(plan.CallOf("down", "B").OppositeTrack && plan.CallOf("down", "C").OppositeTrack);
        Assert.InRange(plan.CallOf("down", "B").Track!.Value, 2, 3);
        Assert.Equal(("08:22", "08:22"), (plan.ArrivalOf("down", "C"), plan.DepartureOf("up", "C")));
    }

    [Fact]
    public void A_train_on_the_opposite_track_keeps_the_other_direction_out()
    {
        Plan plan = Solve(TwoPlatforms("A", "B", "C").SingleLineWorking("A", "C").Now("08:05")
            .Train("down", "A", "08:00").Train("up", "C", "08:06", weight: 9).Took("down", "B", line: RunningLine.Opposite));

        Assert.True(plan.CallOf("down", "C").OppositeTrack);
        Assert.Equal("08:20", plan.DepartureOf("up", "C"));
    }

    [Fact]
    public void A_train_that_has_just_arrived_may_run_on_by_the_opposite_track()
    {
        Plan plan = Solve(DoubleTrack("A", "B", "C").OppositeTrack().Rules(new() { StartSupplement = 60 })
            .Train("1", "A", "08:00").Actual("1", "B", "08:10").BlockSection("B", "C", "08:00", "09:00", bothDirections: false));

        Assert.Equal(0, plan.Cost);
    }

    [Fact]
    public void Trains_share_the_platform_that_stays_open()
    {
        Plan plan = Solve(DoubleTrack("A", "B", "C").Tracks("B", 2).ClosePlatform("B", 1, "08:00", "09:00")
            .Train("down", "A", "08:00", dwell: 2).Train("up", "C", "08:01", dwell: 2));

        Assert.Equal((2, 2), (plan.CallOf("down", "B").Track, plan.CallOf("up", "B").Track));
        Assert.Equal("08:12:01", plan.ArrivalOf("up", "B"));
    }

    [Fact]
    public void A_planned_track_gives_way_to_the_one_that_another_train_has_taken()
    {
        Plan plan = Solve(DoubleTrack("A", "B", "C").Tracks("B", 2).Now("08:12")
            .Train("down", "A", "08:00", dwell: 5).Call("down", "B", call => call with { Track = 2 })
            .Train("up", "C", "08:01", dwell: 5).Took("up", "B", track: 2));

        Assert.Equal((1, 2, 0), (plan.CallOf("down", "B").Track, plan.CallOf("up", "B").Track, plan.Cost));
    }

    [Theory]
    [InlineData("B", null, "08:11")]
    [InlineData("B", "C", "08:13")]
    public void Others_are_routed_round_a_failed_train(string at, string? towards, string now)
    {
        //  A ----- B ----- C  ->      "failed" stands at B or beyond it
        //  X               X
        //  A ----- B ----- C  <-
        Line line = TwoPlatforms("A", "B", "C").Now(now)
            .Train("failed", "A", "08:00", dwell: 2).Train("next", "A", "08:15", dwell: 2).Fail("failed", at, "09:00", towards);
        Assert.True(Solve(line).CallOf("next", "C").Arrival >= ClockTime.Parse("09:00"));

        Plan plan = Solve(line.SingleLineWorking("A", "C"));

        Assert.Equal("08:37", plan.ArrivalOf("next", "C"));
        Assert.Equal(2, plan.CallOf("next", "B").Track);
    }

    [Fact]
    public void A_train_that_entered_too_close_behind_another_stays_behind_it() => Assert.Equal(
        780,
        Solve(SingleTrack("A", "B").Rules(new() { Headway = 180 }).Now("08:06")
            .Train("slow", "A", "08:00", run: 20).Train("fast", "A", "08:02", run: 8)
            .Actual("slow", "A", departure: "08:00").Actual("fast", "A", departure: "08:02")).Cost);

    private static Plan Solve(Scenario scenario)
    {
        Outcome<Plan> outcome = Method.Auto.Solve(scenario, new SolveOptions { Iterations = 600, Threads = 1 });
        Assert.True(outcome.HasPlan, outcome.Impasse?.Message);
        return outcome.Plan;
    }
}

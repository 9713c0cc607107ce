using Railmend.Formats.Completing;
using Railmend.Formats.Drafts;

namespace Railmend.Formats.Tests.Completing;

public class NetworkTests
{
    private const string Local = "L: A 8:00, B 8:10/8:11, C 8:31/8:32, D 8:42";

    [Fact]
    public void An_express_is_timed_through_the_stations_that_it_skips()
    {
        Scenario scenario = Sketch.Finish("X: D 9:00, A 9:20", Local);

        Assert.Equal("D 09:00, C 09:05, B 09:15, A 09:20", scenario.Times("X"));
        Assert.Equal(3, scenario.Sections.Count);
    }

    [Fact]
    public void An_express_runs_over_the_sections_of_two_trains_that_each_cover_half()
    {
        Scenario scenario = Sketch.Finish("X: A 9:00, C 9:18", "L: A 8:00, B 8:10", "M: B 8:20, C 8:30");

        Assert.Equal("A B C", scenario.Route("X"));
    }

    [Fact]
    public void Branches_and_rings_keep_their_sections()
    {
        //  A --- B --- E
        //  |     |
        //  D --- C
        Scenario scenario = Sketch.Finish("R: A 8:00, B 8:10, C 8:20, D 8:30, A 8:40", "S: A 9:00, B 9:10, E 9:20");

        Assert.Equal(["AB", "BC", "CD", "DA", "BE"], scenario.Sections.Select(section => section.From + section.To));
    }

    [Fact]
    public void An_estimated_time_bends_so_that_the_express_overtakes_where_the_local_waits()
    {
        Scenario scenario = Sketch.Finish("L: A 8:00, B 8:10/8:14, C 8:24", "X: A 8:02, C 8:17");

        Assert.InRange(scenario.Trains[1].Calls[1].Arrival!.Value - ClockTime.Parse("8:10"), 30, 60);
        Assert.Equal(3, scenario.Stations.Count);
        scenario.AssertRunsAsPlanned();
    }

    [Fact]
    public void Without_relief_tracks_an_overtaking_between_stations_gets_a_point_that_a_blockage_covers()
    {
        var options = new ImportOptions { NoGuess = Guesses.ReliefTracks };
        Draft draft = Sketch.Of(options, "L: A 8:00, B 8:30", "X: A 8:05, B 8:15", "Y: A 8:18, B 8:26", "Z: B 8:00, A 8:10");
        draft.Disturbances.Add((new SectionBlockage("B", "A", ClockTime.Parse("10:00"), ClockTime.Parse("11:00")), default));

        Scenario scenario = Completion.Finish(draft);

        Assert.Equal("A 08:00, A / B 08:07/08:25, B 08:30", scenario.Times("L"));
        Assert.Equal("B 08:00, A / B 08:05, A 08:10", scenario.Times("Z"));
        Assert.Contains("row 2: X overtakes L between A and B", Assert.Single(draft.Notes.Warnings));
        Assert.Equal(2, scenario.Disturbances.Count);
        scenario.AssertRunsAsPlanned();
    }

    [Fact]
    public void Trains_that_are_not_selected_still_shape_the_network()
    {
        Scenario scenario = Completion.Finish(Sketch.Of(new ImportOptions { Routes = ["x"] }, Local, "X: A 9:00, C 9:20"));

        Assert.Equal("A B C", scenario.Route(Assert.Single(scenario.Trains).Id));
        Assert.Equal(3, scenario.Stations.Count);
    }

    [Fact]
    public void Only_a_section_that_is_used_tightly_gets_a_lower_headway()
    {
        Scenario scenario = Sketch.Finish("1: A 8:00, B 8:10/8:11, C 8:20", "2: A 8:01, B 8:12/8:16, C 8:25");

        Assert.Equal(180, scenario.Rules.Headway);
        Assert.Equal([60, null], scenario.Sections.Select(section => section.Headway));
        Assert.Contains("down to 1 min on A..B", scenario.Description);
    }

    [Fact]
    public void Options_replace_the_assumptions()
    {
        var options = new ImportOptions
        {
            SingleTrack = ["d..B"],
            Headway = 240,
            StationTracks = 3,
            TracksAt = new Dictionary<string, int> { ["A"] = 0 },
            RunReserve = 10,
            MinDwell = 30,
        };

        Scenario scenario = Completion.Finish(Sketch.Of(options, Local));

        Assert.Equal([2, 1, 1], scenario.Sections.Select(section => section.Tracks));
        Assert.Equal([null, 3, 3, 3], scenario.Stations.Select(station => station.Tracks));
        Assert.Equal((240, 60), (scenario.Rules.Headway, scenario.Rules.Clearance));
        Assert.Equal((540, 30), (scenario.Trains[0].Calls[1].MinRun, scenario.Trains[0].Calls[1].MinDwell));
    }

    [Fact]
    public void Stock_that_turns_holds_its_track_meanwhile()
    {
        Draft draft = Sketch.Of(
            new ImportOptions(), "1: A 8:00, B 8:10", "2: A 8:05, B 8:15", "3: A 8:10, B 8:20", "4: B 8:30, A 8:40", "5: B 8:35, A 8:45");
        (draft.Trains[3].FormedBy, draft.Trains[4].FormedBy) = (draft.Trains[0], draft.Trains[1]);

        Scenario scenario = Completion.Finish(draft);

        Assert.Equal([new Turnaround("1", "4", 300), new Turnaround("2", "5", 300)], scenario.Links);
        Assert.Equal(3, scenario.Stations[1].Tracks);
    }
}

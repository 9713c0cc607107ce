using Railmend.Formats.Completing;
using Railmend.Formats.Drafts;

namespace Railmend.Formats.Tests.Completing;

public class CloseTrainTests
{
    private const string Slow = "L: A 8:00, B 8:30";
    private const string Fast = "X: A 8:05, B 8:15";

    [Theory]
    [InlineData("M: B 9:00, A 9:30", "Y: B 9:05, A 9:15", 3)]
    [InlineData("M: B 8:00, A 8:30", "Y: B 8:05, A 8:15", 4)]
    public void Overtaking_between_stations_puts_the_slow_trains_on_a_relief_track(string slowBack, string fastBack, int tracks)
    {
        Scenario scenario = Sketch.Finish(Slow, Fast, slowBack, fastBack);

        Assert.Equal(new Section("A", "B") { Tracks = tracks }, Assert.Single(scenario.Sections));
        Assert.Equal(["L", "M"], scenario.Trains.Where(train => train.Calls[1].ReliefTrack).Select(train => train.Id));
        scenario.AssertRunsAsPlanned();
    }

    [Fact]
    public void Three_trains_that_overtake_each_other_still_need_an_overtaking_point()
    {
        Scenario scenario = Sketch.Finish(Slow, "M: A 8:02, B 8:22", Fast);

        Assert.Equal("A A / B B", scenario.Route("L"));
        scenario.AssertRunsAsPlanned();
    }

    [Fact]
    public void Two_trains_in_the_same_minute_are_half_a_minute_apart()
    {
        Scenario scenario = Sketch.Finish("1: A 8:00, B 8:10", "2: A 8:00, B 8:12");

        Assert.Equal(("A 08:00, B 08:10", "A 08:00:30, B 08:12"), (scenario.Times("1"), scenario.Times("2")));
        Assert.Equal(new Section("A", "B") { Headway = 30 }, Assert.Single(scenario.Sections));
        Assert.Contains("moves 1 call by less than a minute: 2.", scenario.Description);
    }

    [Fact]
    public void Trains_that_leave_together_every_hour_run_side_by_side()
    {
        string[] trains = [.. Enumerable.Range(8, 5).SelectMany(h => new[] { $"X{h}: A {h}:00, B {h}:10", $"L{h}: A {h}:00, B {h}:12" })];

        Scenario scenario = Sketch.Finish(trains);

        Assert.Equal("A 08:00, B 08:12", scenario.Times("L8"));
        Assert.Equal(new Section("A", "B") { Tracks = 3 }, Assert.Single(scenario.Sections));
    }

    [Fact]
    public void Times_to_the_second_are_not_taken_for_rounded()
    {
        Scenario scenario = Sketch.Finish("1: A 8:00:05, B 8:10:05", "2: A 8:00:15, B 8:12:05");

        Assert.Equal(("A 08:00:15, B 08:12:05", 3), (scenario.Times("2"), scenario.Sections[0].Tracks));
    }

    [Fact]
    public void An_express_behind_a_stopping_train_is_not_estimated_past_it()
    {
        Scenario scenario = Sketch.Finish("L: A 8:00, B 8:12, C 8:15", "X: A 8:02, C 8:17", "M: A 9:00, B 9:05, C 9:15");

        Assert.All(scenario.Sections, section => Assert.Equal(2, section.Tracks));
        Assert.InRange(scenario.Trains[1].Calls[1].Arrival!.Value - ClockTime.Parse("8:12"), 30, 60);
    }

    [Fact]
    public void A_train_that_is_listed_twice_is_kept_once()
    {
        Draft draft = Sketch.Of(new ImportOptions(), Slow, "K: A 8:00, B 8:30");

        Assert.Equal("L", Assert.Single(Completion.Finish(draft).Trains).Id);
        Assert.Contains("row 2: K has the same calls and times as L.", Assert.Single(draft.Notes.Warnings));
    }

    [Fact]
    public void With_every_reason_ruled_out_the_headway_is_the_timetables_and_earns_a_warning()
    {
        Draft draft = Sketch.Of(new ImportOptions { NoGuess = Guesses.All }, Slow, "K: A 8:00, B 8:30");

        Assert.Equal(0, Completion.Finish(draft).Sections[0].Headway);
        Assert.Contains("K is too close behind L on A..B", Assert.Single(draft.Notes.Warnings));
    }
}

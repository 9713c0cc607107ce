using Railmend.Formats.Completing;

namespace Railmend.Formats.Tests.Completing;

public class PlatformTests
{
    private const string Down = "D: A 8:00, B 8:10/8:11, C 8:20";
    private const string Up = "U: C 8:00, B 8:10/8:11, A 8:20";

    [Fact]
    public void A_plain_station_has_one_platform_each_way_so_a_late_train_is_not_overtaken()
    {
        Scenario scenario = Sketch.Finish(Down, Up, "E: A 8:05, B 8:15/8:16, C 8:25");

        ScenarioBuilder builder = scenario.With(new Delay("D", "B", CallEvent.Departure, 1800)).ToBuilder();
        builder.Now = ClockTime.Parse("8:10:30");

        Plan plan = Solve(builder.Build());

        Assert.Equal("A 2, B 1+1, C 2", scenario.Platforms());
        Assert.Equal(180, scenario.Rules.MaxLineWait);
        Assert.True(plan.Trains[2].Calls[1].Arrival > ClockTime.Parse("8:41"));
    }

    [Fact]
    public void Sections_point_one_way_along_a_line_whichever_train_shows_them_first()
    {
        Scenario scenario = Sketch.Finish("1: A 7:00, B 7:10", "2: C 7:00, B 7:10", Down, Up);

        Assert.Equal(["AB", "BC"], scenario.Sections.Select(section => section.From + section.To));
        Assert.Equal("A 2, B 1+1, C 2", scenario.Platforms());
    }

    [Fact]
    public void Where_the_timetable_overtakes_that_direction_has_a_loop_for_the_train_that_waits()
    {
        Scenario scenario = Sketch.Finish("L: A 7:00, B 7:10/7:18, C 7:30", "X: A 7:06, B 7:14, C 7:22", Down, Up);

        Assert.Equal("A 2, B 2+1, C 2", scenario.Platforms());
        Assert.Equal([2, 1, 1, null], scenario.Trains.Select(train => train.Calls[1].Track));
    }

    [Fact]
    public void A_junction_has_a_platform_for_each_line_that_comes_in()
    {
        //  A --- B --- C
        //         \
        //          E
        Scenario scenario = Sketch.Finish(Down, Up, "V: E 9:00, B 9:10, A 9:20");

        Assert.Equal("A 2, B 1+2, C 2, E 2", scenario.Platforms());
        Assert.Equal([null, 2, 3], scenario.Trains.Select(train => train.Calls[1].Track));
    }

    [Fact]
    public void A_junction_that_trains_take_all_three_ways_stays_undivided() => Assert.Equal(
        "A 2, B 3, C 2, E 2",
        Sketch.Finish(Down, Up, "V: E 9:00, B 9:10, A 9:20", "W: E 10:00, B 10:10, C 10:20").Platforms());

    [Fact]
    public void So_does_a_station_beside_single_track() => Assert.Equal(
        "A 2, B 2, C 2", Completion.Finish(Sketch.Of(new ImportOptions { SingleTrack = ["B..C"] }, Down, Up)).Platforms());

    [Theory]
    [InlineData(1, 2, 1, "B 1+1")]
    [InlineData(2, 1, 2, "B 1+1")]
    [InlineData(1, 2, 3, "B 3")]
    public void Named_platforms_are_kept_and_divided_only_if_they_go_by_direction(int down, int up, int later, string expected)
    {
        Scenario scenario = Imported.Text("train,station,time,track\n"
            + $"1,A,8:00\n1,B,8:10,{down}\n1,C,8:20\n2,C,8:00\n2,B,8:10,{up}\n2,A,8:20\n3,A,9:00\n3,B,9:10,{later}\n3,C,9:20").Scenario;

        Assert.Equal($"A 2, {expected}, C 2", scenario.Platforms());
        Assert.Equal([down, up, later], scenario.Trains.Select(train => train.Calls[1].Track));
        scenario.AssertRunsAsPlanned();
    }

    [Fact]
    public void Crossovers_are_where_trains_end_and_within_six_km_of_each_other()
    {
        string line = string.Concat(Enumerable.Range(0, 9).Select(i => $"1,S{i},8:{5 * i:00},{2.5 * i}\n"));

        Scenario scenario = Imported.Text($"train,station,time,km\n{line}2,S0,9:00\n2,S1,9:05").Scenario;

        Assert.Equal(["S1", "S3", "S5", "S7"], scenario.Stations.Where(station => station.Crossover).Select(station => station.Id));
        Assert.False(scenario.Rules.SingleLineWorking);
    }

    [Fact]
    public void Without_guesses_any_train_takes_any_track_and_waits_anywhere()
    {
        Scenario scenario = Completion.Finish(Sketch.Of(new ImportOptions { NoGuess = Guesses.All }, Down, Up));

        Assert.Equal([.. "ABC".Select(id => new Station($"{id}") { Tracks = 2 })], scenario.Stations);
        Assert.Equal(new Rules { Headway = 180 }, scenario.Rules);
        Assert.All(scenario.Trains.SelectMany(train => train.Calls), call => Assert.Null(call.Track));
    }

    [Fact]
    public void A_saved_scenario_gains_no_guess_when_an_option_alters_it()
    {
        Scenario saved = Completion.Finish(Sketch.Of(new ImportOptions { NoGuess = Guesses.All }, Down, Up));

        Scenario altered = Imported.Text(ScenarioFile.ToJson(saved), new ImportOptions { Headway = 180, TurnTime = 60 }, "s.json").Scenario;

        Assert.Equal(saved.Substance(), altered.Substance());
    }

    private static Plan Solve(Scenario scenario) => Method.Auto.Solve(scenario, new SolveOptions { Iterations = 50, Threads = 1 }).Plan!;
}

using System.Xml.Linq;
using Railmend.Charts.Drawing;
using Railmend.Testing;
using static Railmend.Testing.Line;

namespace Railmend.Charts.Tests;

/// <summary>Closures and failures, and the trains that stand for them or run round them.</summary>
public class ObstructionTests
{
    [Fact]
    public void A_caught_train_stands_where_the_closure_finds_it_with_the_next_behind_it()
    {
        Picture picture = Picture.Of(DoubleTrack("A", "B")
            .Train("1", from: "A", at: "08:00").Train("2", from: "A", at: "08:03").BlockSection("A", "B", "08:04", "08:34"));

        Picture.AssertNear(
            [picture.At("08:00", "A"), OnLine(picture, "08:04", 0.4), OnLine(picture, "08:34", 0.4), picture.At("08:40", "B")],
            Assert.Single(picture.LineOf("1")));
        Picture.AssertNear([OnLine(picture, "08:04", 0.1), OnLine(picture, "08:34", 0.1)], picture.LineOf("2")[0][1..3]);
    }

    [Fact]
    public void A_train_that_is_let_out_runs_straight_on()
    {
        Picture picture = Picture.Of(DoubleTrack("A", "B").Train("1", from: "A", at: "08:00")
            .With(parts => parts.Disturbances.Add(new SectionBlockage("A", "B", At("08:04"), At("08:34")) { LetOut = true })));

        Picture.AssertNear([picture.At("08:00", "A"), picture.At("08:10", "B")], Assert.Single(picture.LineOf("1")));
    }

    [Fact]
    public void A_train_that_has_failed_on_the_line_stands_and_the_next_waits_behind_it()
    {
        Scenario scenario = DoubleTrack("A", "B").Train("1", from: "A", at: "08:00").Train("2", from: "A", at: "08:03").Now("08:06")
            .With(parts => parts.Disturbances.Add(new TrainFailure("1", "A", At("08:40")) { Towards = "B" }));

        Picture picture = Picture.Of(scenario, scenario.AsForecast().Move(scenario, "2", "B", arrival: "08:43"));

        Picture.AssertNear([OnLine(picture, "08:05", 0.5), OnLine(picture, "08:35", 0.5)], picture.LineOf("1")[0][1..3]);
        Picture.AssertNear([OnLine(picture, "08:06:30", 0.35), OnLine(picture, "08:36:30", 0.35)], picture.LineOf("2")[0][1..3]);
        Assert.Equal("1 has failed between A and B, until 08:40", Assert.Single(picture.All("disturbance")).Value.Trim());
        Assert.Contains("Failed train", picture.Root.Value);
    }

    [Theory]
    [InlineData("08:14", null)]
    [InlineData("08:30", "08:28:30")]
    public void A_long_wait_on_the_line_is_a_stand_before_the_station(string arrival, string? movesOn)
    {
        Scenario scenario = DoubleTrack("A", "B").Train("1", from: "A", at: "08:00");

        Picture picture = Picture.Of(scenario, scenario.AsPlanned().Move(scenario, "1", "B", arrival: arrival));

        Point[] stand = movesOn is null ? [] : [OnLine(picture, "08:08:30", 0.85), OnLine(picture, movesOn, 0.85)];
        Picture.AssertNear(stand, picture.LineOf("1")[0][1..^1]);
    }

    [Fact]
    public void A_stretch_is_one_area_and_one_line_of_the_report()
    {
        Scenario scenario = DoubleTrack("A", "B", "C", "D").Train("1", from: "A", at: "08:00").BlockSection("D", "B", "08:05", "08:20");

        Picture picture = Picture.Of(scenario);

        XElement area = Picture.Child(Assert.Single(picture.All("disturbance")), "rect");
        Picture.AssertNear([picture.At("08:05", "B"), picture.At("08:20", "D")], Picture.Corners(area));
        Assert.Contains("<li>The line between D and B is blocked 08:05–08:20</li>", Page(scenario, scenario.AsForecast()));
    }

    [Fact]
    public void A_closed_platform_and_a_failure_at_a_platform_are_drawn_and_worded()
    {
        Scenario scenario = DoubleTrack("A", "B", "C").Tracks("B", 2).Train("1", from: "A", at: "08:00", dwell: 2)
            .With(parts => parts.Disturbances.Add(new PlatformClosure("B", 2, At("08:00"), At("08:30"))))
            .With(parts => parts.Disturbances.Add(new TrainFailure("1", "B", At("08:50"))));

        Picture picture = Picture.Of(scenario);
        string page = Page(scenario, scenario.AsForecast());

        Point[][] areas = [.. picture.All("disturbance").Select(mark => Picture.Corners(Picture.Child(mark, "rect")))];
        Picture.AssertNear([picture.At("08:00", "B") - new Point(0, 5), picture.At("08:30", "B") + new Point(0, 5)], areas[0]);
        Picture.AssertNear([picture.At("08:12", "B") - new Point(0, 4), picture.At("08:50", "B") + new Point(0, 4)], areas[1]);
        Assert.Contains("Track 2 closed 08:00–08:30", picture.Labels);
        Assert.Contains("<li>Track 2 at B is closed 08:00–08:30</li><li>1 has failed at B, until 08:50</li>", page);
    }

    [Fact]
    public void Single_line_working_is_shaded_from_crossover_to_crossover()
    {
        //  A ----- B --/-- C ----- D
        //  X               X
        Scenario scenario = DoubleTrack("A", "B", "C", "D").Rules(new Rules { SingleLineWorking = true })
            .Tracks("B", 2, forward: 1)
            .Station("A", station => station with { Crossover = true, Yard = true })
            .Train("1", from: "A", at: "08:00").Train("2", from: "A", at: "08:30")
            .BlockSection("B", "C", "07:00", "10:00", bothDirections: false);

        Picture picture = Picture.Of(scenario, Method.Auto.Solve(scenario, new SolveOptions { Iterations = 200 }).Plan);

        XElement area = Assert.Single(picture.All("single-line"));
        Picture.AssertNear([picture.At("08:00", "A"), picture.At("08:50", "C")], Picture.Corners(Picture.Child(area, "rect")));
        Assert.Equal("Single-line working between A and C 08:00–08:50", area.Value.Trim());
        Assert.Contains(picture.All("crossover"), mark => Picture.Pieces(mark)[0][0].Y == picture.Y("A") - 3);
        Assert.Contains(picture.All("yard"), mark => Picture.Number(mark, "y") == picture.Y("A") - 4);
    }

    [Fact]
    public void A_long_day_is_cut_to_its_disturbance_unless_a_time_is_given()
    {
        Scenario scenario = DoubleTrack("A", "B")
            .Train("first", from: "A", at: "05:00").Train("held", from: "A", at: "12:10").Train("last", from: "A", at: "23:00")
            .BlockSection("A", "B", "12:00", "13:00");

        Assert.Contains("11:25–14:05. 1 of 3 trains", Picture.Of(scenario).Name);
        Assert.Contains(". 3 trains", Picture.Of(scenario, options: new DiagramOptions { From = At("05:00") }).Name);
    }

    private static ClockTime At(string time) => ClockTime.Parse(time);

    private static Point OnLine(Picture picture, string time, double share) => picture.At(time, "A").Towards(picture.At(time, "B"), share);

    private static string Page(Scenario scenario, Plan plan) => Report.ToHtml(scenario, plan, Explanation.Of(scenario, plan));
}

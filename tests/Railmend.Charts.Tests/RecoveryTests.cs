using Railmend.Charts.Drawing;
using static Railmend.Testing.HandRecovery;

namespace Railmend.Charts.Tests;

/// <summary>Plans that cancel, turn, skip and divert.</summary>
public class RecoveryTests
{
    [Fact]
    public void A_cancelled_run_is_dotted_and_a_turn_links_arrival_and_departure()
    {
        Scenario scenario = ClosedLine();

        Picture picture = Picture.Of(scenario, Swapping(scenario).Checked());

        Picture.AssertNear([picture.At("08:11", "B"), picture.At("08:21", "C")], Assert.Single(picture.LineOf("down", "cancelled")));
        Point[] link = Assert.Single(picture.LineOf("down", "turn"));
        Picture.AssertNear([picture.At("08:10", "B"), picture.At("08:22", "B")], [link[0], link[^1]]);
        Picture.AssertNear([picture.At("08:10", "B"), picture.At("08:32", "D")], [.. picture.LineOf("down").Select(piece => piece[^1])]);
        Assert.Contains("4 trains, 2 cancelled wholly or in part, 0 late, no conflicts", picture.Name);
        Assert.Contains("Unit turns", picture.Root.Value);
    }

    [Fact]
    public void The_forecast_leaves_out_what_is_announced_as_cancelled()
    {
        Scenario scenario = ClosedLine().Change("up", train => train with
        {
            Calls = [train.Calls[0], .. train.Calls.Skip(1).Select(call => call with { Cancelled = true })],
        });

        Picture picture = Picture.Of(scenario);

        Assert.Empty(picture.LineOf("up"));
        Point[] line = Assert.Single(picture.LineOf("up", "cancelled"));
        Picture.AssertNear([picture.At("08:00", "D"), picture.At("08:32", "A")], [line[0], line[^1]]);
        Assert.Contains("up", picture.Labels);
    }

    [Fact]
    public void A_diversion_and_a_skipped_stop_are_drawn_and_listed()
    {
        Scenario scenario = LineWithBypass();
        Plan plan = Bypassing(scenario).Checked();

        Picture picture = Picture.Of(scenario, plan, new DiagramOptions { Corridor = ["A", "B", "D"] });
        string report = Report.ToHtml(scenario, plan, Explanation.Of(scenario, plan));

        Picture.AssertNear([picture.At("08:00", "A"), picture.At("08:22", "C")], Assert.Single(picture.LineOf("1", "diverted")));
        Assert.Equal(picture.At("08:22", "C").X, Picture.Number(picture.All("skipped").Last(), "cx"), tolerance: 0.3);
        Assert.Contains("B, <ins>cancelled</ins>", report);
        Assert.Contains("X, on the diversion", report);
        Assert.Contains("C, <ins>skipped</ins>", report);
    }

    [Fact]
    public void The_report_gives_the_service_and_marks_the_timetable()
    {
        Scenario scenario = ClosedLine().With(parts => parts.Pins.Add(new TurnPin("down", "B")));
        Plan plan = Swapping(scenario).Checked();

        string report = Report.ToHtml(scenario, plan, Explanation.Of(scenario, plan, keepOrder: plan with { Cost = 7200 }));

        Assert.Contains("Cancelled trains: 0 wholly, 2 in part. The timetable is normal again from 08:21.", report);
        Assert.Contains("Against holding every train", report);
        Assert.Contains("down is turned at B", report);
        Assert.Contains("B, <ins>ends here</ins>", report);
        Assert.Contains("C, <ins>with the unit of up</ins>", report);
        Assert.Contains("<del>08:11</del>", report);
        Assert.DoesNotContain("(from", report);
    }
}

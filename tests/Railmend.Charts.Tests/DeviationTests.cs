using System.Xml.Linq;
using Railmend.Testing;
using static Railmend.Testing.Line;

namespace Railmend.Charts.Tests;

/// <summary>What a plan does beyond changing times.</summary>
public class DeviationTests
{
    private static readonly Scenario OneTrain = DoubleTrack("A", "B", "C").Train("1", from: "A", at: "08:00")
        .With(parts => parts.Sections[1] = parts.Sections[1] with { OppositeTrack = true });

    [Fact]
    public void A_run_on_the_opposite_track_is_drawn_and_listed()
    {
        Plan planned = OneTrain.AsPlanned();
        PlannedCall[] calls = [.. planned.Trains[0].Calls.Select(call => call with { OppositeTrack = call.Station == "C" })];
        Plan plan = planned with { Trains = [new("1", calls)] };

        Picture picture = Picture.Of(OneTrain, plan);

        Picture.AssertNear([picture.At("08:10", "B"), picture.At("08:20", "C")], Assert.Single(picture.LineOf("1", "opposite")));
        Assert.Contains("C, <ins>by the opposite track</ins>", Report.ToHtml(OneTrain, plan, Explanation.Of(OneTrain, plan)));
    }

    [Fact]
    public void A_run_on_a_relief_track_is_drawn_and_listed()
    {
        Scenario scenario = DoubleTrack("A", "B", "C").Train("1", from: "A", at: "08:00")
            .With(parts => parts.Sections[0] = parts.Sections[0] with { Tracks = 4 });
        Plan planned = scenario.AsPlanned();
        PlannedCall[] calls = [.. planned.Trains[0].Calls.Select(call => call with { ReliefTrack = call.Station == "B" })];
        Plan plan = planned with { Trains = [new("1", calls)] };

        Picture picture = Picture.Of(scenario, plan);

        Picture.AssertNear([picture.At("08:00", "A"), picture.At("08:10", "B")], Assert.Single(picture.LineOf("1", "relief")));
        Assert.Contains("B, <ins>by the relief track</ins>", Report.ToHtml(scenario, plan, Explanation.Of(scenario, plan)));
    }

    [Fact]
    public void A_margin_given_up_is_marked_on_its_run()
    {
        const string Words = "1 runs from A to B in 30 s less than the least time";
        Plan plan = OneTrain.AsPlanned() with { Concessions = [new(Margin.Run, "1", 1, 30), new(Margin.Dwell, "1", 9, 30)] };

        Picture picture = Picture.Of(OneTrain, plan);

        XElement mark = Assert.Single(picture.All("concession"));
        Assert.Equal(Words, mark.Value.Trim());
        Assert.Equal(picture.At("08:05", "A").X, Picture.Pieces(Picture.Child(mark, "path"))[0][0].X, 0.3);
    }
}

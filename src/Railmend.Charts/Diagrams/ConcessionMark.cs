using Railmend.Charts.Drawing;
using Railmend.Charts.Working;
using Railmend.Model;

namespace Railmend.Charts.Diagrams;

/// <summary>Where a plan gives up margins: in the middle of a run, or of a dwell.</summary>
internal sealed record ConcessionMark(Point Centre, string Text)
{
    private const double Radius = 4.5;

    public static ConcessionMark[] AllOf(Traffic traffic, Layout layout) =>
    [
        .. from concession in traffic.Timing.Concessions
           join train in traffic.Scenario.Journeys.Index() on concession.Train equals train.Item.Train.Id
           let place = PlaceOf(concession, train.Item, traffic.Timing.Times[train.Index], layout)
           where place is { } point && layout.Plot.Left <= point.X && point.X <= layout.Plot.Right
           group Wording.Describe(concession, train.Item.Train) by place.GetValueOrDefault() into here
           select new ConcessionMark(here.Key, string.Join('\n', here)),
    ];

    public static void DrawDiamond(SvgWriter svg, Point centre)
    {
        Point[] corners = [new(0, -Radius), new(Radius, 0), new(0, Radius), new(-Radius, 0), new(0, -Radius)];
        svg.Lines([Array.ConvertAll(corners, corner => centre + corner)], ("fill", Palette.Green), ("stroke", Palette.Paper));
    }

    public void Draw(SvgWriter svg, LabelSpace space)
    {
        using (svg.Open("g", ("class", "concession")))
        {
            svg.Tooltip(Text);
            DrawDiamond(svg, Centre);
        }

        space.Reserve(Footprint.Level(Centre, 2 * Radius, 2 * Radius));
    }

    private static Point? PlaceOf(Concession concession, Journey journey, int[] times, Layout layout)
    {
        int call = concession.Call;
        if (call < 0 || call >= journey.CallCount)
            return null;
        if (concession.Margin is Margin.Dwell or Margin.StationHeadway)
            return layout.Corridor.RowOfEvent(journey, (2 * call) + 1) is { } row ? Middle((2 * call) + 1, row, row) : null;
        return call > 0 && layout.Corridor.RowsOfWay(journey.Ways[call]) is (int from, int to) ? Middle(2 * call, from, to) : null;

        Point Middle(int index, int from, int to) => layout.At(times[index - 1], from).Towards(layout.At(times[index], to), 0.5);
    }
}

using Railmend.Charts.Drawing;
using Railmend.Charts.Working;

namespace Railmend.Charts.Diagrams;

/// <summary>The area in which both directions share one track of a double line.</summary>
internal sealed record SingleLineMark(Box Area, string Text)
{
    public const string Name = "Single-line working";

    public static SingleLineMark[] AllOf(Traffic traffic, Layout layout) =>
    [
        .. from working in traffic.SingleLinePeriods
           from rows in layout.Corridor.RowsOfStretch(working.Stations)
           let area = layout.AreaOf(working.Period, layout.Y(rows.From), layout.Y(rows.To))
           where area is not null
           select new SingleLineMark(area.GetValueOrDefault(), Wording.Describe(working)),
    ];

    public static void DrawArea(SvgWriter svg, Box area) =>
        svg.Rect(area, ("fill", Palette.Violet), ("fill-opacity", 0.1), ("stroke", Palette.Violet), ("stroke-opacity", 0.6));

    public void Draw(SvgWriter svg)
    {
        using (svg.Open("g", ("class", "single-line")))
        {
            svg.Tooltip(Text);
            DrawArea(svg, Area);
        }
    }
}

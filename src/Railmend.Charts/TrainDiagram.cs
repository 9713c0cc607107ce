using Railmend.Charts.Diagrams;
using Railmend.Charts.Drawing;
using Railmend.Charts.Working;

namespace Railmend.Charts;

/// <summary>Draws trains as lines, with time across and stations down.</summary>
public static class TrainDiagram
{
    private const double Margin = 16;
    private const double HeadingHeight = 56;

    /// <summary>A complete SVG document with the timetable, the new times, the disturbances and any conflicts.</summary>
    /// <param name="scenario">The network, timetable and disturbances.</param>
    /// <param name="plan">The new times. Without a plan, each train is drawn as it would run if it were alone.</param>
    /// <param name="options">The corridor and the times to show.</param>
    /// <exception cref="InputException">The options or the plan do not fit the scenario.</exception>
    public static string ToSvg(Scenario scenario, Plan? plan = null, DiagramOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        var diagram = new Diagram(Traffic.Of(scenario, plan), options ?? new DiagramOptions());
        Layout layout = diagram.Layout;
        var legend = new Legend(diagram);

        // On a wide sheet the left edge is often out of sight.
        bool namesOnBothSides = layout.Plot.Width > 1600;
        double width = layout.Width + (namesOnBothSides ? StationAxis.NamesWidth(layout.Corridor) : 0);
        double top = HeadingHeight + legend.Height(width - (2 * Margin));
        var sheet = new Box(0, 0, width, top + layout.Height + 6);

        var svg = new SvgWriter();
        using (svg.Document(sheet, $"{diagram.Title}. {diagram.Summary}"))
        {
            svg.Rect(sheet, ("fill", Palette.Paper));
            string title = TextWidth.Shorten(diagram.Title, 17, width - (2 * Margin), bold: true);
            svg.Text(new Point(Margin, 24), title, ("font-size", 17), ("font-weight", "bold"), ("fill", Palette.Text));
            svg.Text(new Point(Margin, 44), TextWidth.Shorten(diagram.Summary, 12, width - (2 * Margin)), ("fill", Palette.Muted));
            legend.Draw(svg, new Point(Margin, HeadingHeight), width - (2 * Margin));
            using (svg.Shifted(new Point(0, top)))
            {
                StationAxis.Draw(svg, layout);
                if (namesOnBothSides)
                    StationAxis.DrawNames(svg, layout, layout.Plot.Right + 8, "start");
                diagram.DrawPlot(svg);
            }
        }

        return svg.ToString();
    }
}

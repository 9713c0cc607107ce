using System.Globalization;
using Railmend.Charts.Corridors;
using Railmend.Charts.Drawing;
using Railmend.Charts.Working;

namespace Railmend.Charts.Diagrams;

/// <summary>The left edge of a diagram: each station's name and km, and a sketch of the line with one rail for each track.</summary>
internal static class StationAxis
{
    private const double LongestName = 190;
    private const double KmFontSize = 10;
    private const double SketchWidth = 22;
    private const double CrossoverWidth = 8;

    public static double NamesWidth(Corridor corridor) =>
        Math.Ceiling(corridor.Stations.Select(station => TextWidth.Of(Name(station), SvgWriter.FontSize)).DefaultIfEmpty().Max());

    public static double Width(Corridor corridor, bool withKm) =>
        14 + NamesWidth(corridor) + (withKm ? KmWidth(corridor) : 0) + SketchWidthOf(corridor);

    public static void Draw(SvgWriter svg, Layout layout)
    {
        Corridor corridor = layout.Corridor;
        double right = layout.AxisWidth - SketchWidthOf(corridor);
        DrawNames(svg, layout, right - (layout.IsByKm ? KmWidth(corridor) : 0), "end");
        if (layout.IsByKm)
        {
            using (svg.Open("g", ("font-size", KmFontSize), ("text-anchor", "end"), ("fill", Palette.Muted)))
            {
                svg.Text(new Point(right, layout.Y(0) - 18), "km");
                for (int row = 0; row < corridor.Stations.Length; row++)
                    svg.Text(new Point(right, layout.Y(row)), Km(corridor.Stations[row]));
            }
        }

        double x = layout.AxisWidth - 8;
        for (int row = 0; row < corridor.Sections.Length; row++)
            DrawRails(svg, new Point(x, layout.Y(row)), new Point(x, layout.Y(row + 1)), corridor.TracksBelow(row));
        foreach ((int row, Station station) in corridor.Stations.Index())
        {
            var centre = new Point(x, layout.Y(row));
            if (station.Crossover)
                DrawCrossover(svg, centre - new Point(12, 0));
            if (station.Yard)
                DrawYard(svg, centre);
            else
                DrawStop(svg, centre);
        }
    }

    public static void DrawCrossover(SvgWriter svg, Point centre) =>
        svg.Cross(centre, 3, ("class", "crossover"), ("stroke", Palette.Muted), ("stroke-width", 1.3));

    public static void DrawYard(SvgWriter svg, Point centre) =>
        svg.Rect(Box.Around(centre, 8, 8), ("class", "yard"), ("fill", Palette.Muted));

    public static void DrawNames(SvgWriter svg, Layout layout, double x, string anchor)
    {
        using (svg.Open("g", ("class", "stations"), ("text-anchor", anchor), ("fill", Palette.Text)))
        {
            foreach ((int row, Station station) in layout.Corridor.Stations.Index())
            {
                using (svg.Open("g"))
                {
                    svg.Tooltip(station.Tracks is { } tracks ? $"{station.Id}, {Wording.Count(tracks, "track")}" : station.Id);
                    svg.Text(new Point(x, layout.Y(row)), Name(station));
                }
            }
        }
    }

    public static void DrawRails(SvgWriter svg, Point top, Point bottom, int tracks)
    {
        double gap = tracks > 2 ? 2.8 : 3.6;
        IEnumerable<Point> offsets = Enumerable.Range(0, tracks).Select(track => new Point(gap * (track - ((tracks - 1) / 2.0)), 0));
        svg.Lines(offsets.Select(offset => new[] { top + offset, bottom + offset }), ("stroke", Palette.Muted), ("stroke-width", 1.3));
    }

    private static void DrawStop(SvgWriter svg, Point centre) => svg.Empty(
        "circle", ("cx", centre.X), ("cy", centre.Y), ("r", 3.4),
        ("fill", Palette.Paper), ("stroke", Palette.Muted), ("stroke-width", 1.3));

    private static double SketchWidthOf(Corridor corridor) =>
        SketchWidth + (corridor.Stations.Any(station => station.Crossover) ? CrossoverWidth : 0);

    private static string Name(Station station) => TextWidth.Shorten(station.Id, SvgWriter.FontSize, LongestName);

    private static string Km(Station station) => station.Km.GetValueOrDefault().ToString("0.#", CultureInfo.InvariantCulture);

    private static double KmWidth(Corridor corridor) =>
        Math.Ceiling(corridor.Stations.Max(station => TextWidth.Of(Km(station), KmFontSize))) + 8;
}

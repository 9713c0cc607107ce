using System.Globalization;
using System.Text;

namespace Railmend.Charts.Drawing;

/// <summary>Writes shapes with presentation attributes only, so that browsers, viewers and converters agree on them.</summary>
internal sealed class SvgWriter : MarkupWriter
{
    public const double FontSize = 12;

    // The Latin faces share the widths that TextWidth assumes; the rest cover Chinese on macOS, Windows and Linux.
    private const string Fonts =
        "Helvetica, Arial, 'Liberation Sans', 'PingFang SC', 'Microsoft YaHei', 'Noto Sans CJK SC', 'Source Han Sans SC', sans-serif";

    /// <summary>Starts an <c>svg</c> element that shows the given box. Without an accessible name it is decoration.</summary>
    public Scope Document(Box view, string? name) => Open(
        "svg",
        ("xmlns", "http://www.w3.org/2000/svg"),
        ("width", view.Width),
        ("height", view.Height),
        ("viewBox", Invariant($"{view.Left:0.##} {view.Top:0.##} {view.Width:0.##} {view.Height:0.##}")),
        name is null ? ("aria-hidden", "true") : ("role", "img"),
        ("aria-label", name),
        ("font-family", Fonts),
        ("font-size", FontSize));

    public Scope Shifted(Point by) => Open("g", ("transform", Invariant($"translate({by.X:0.#} {by.Y:0.#})")));

    /// <summary>The tooltip of the element that is open.</summary>
    public void Tooltip(string text) => Element("title", text);

    public void Rect(Box box, params ReadOnlySpan<(string, object?)> style) =>
        Empty("rect", [("x", box.Left), ("y", box.Top), ("width", box.Width), ("height", box.Height), .. style]);

    public void Line(Point from, Point to, params ReadOnlySpan<(string, object?)> style) => Lines([[from, to]], style);

    public void Cross(Point centre, double reach, params ReadOnlySpan<(string, object?)> style)
    {
        (Point falling, Point rising) = (new Point(reach, reach), new Point(reach, -reach));
        Lines([[centre - falling, centre + falling], [centre - rising, centre + rising]], style);
    }

    /// <summary>Draws any number of polylines as one path, or nothing if there are none.</summary>
    public void Lines(IEnumerable<IReadOnlyList<Point>> lines, params ReadOnlySpan<(string, object?)> style)
    {
        var data = new StringBuilder();
        foreach (IReadOnlyList<Point> line in lines)
        {
            for (int i = 0; i < line.Count; i++)
                data.Append(CultureInfo.InvariantCulture, $"{(i == 0 ? 'M' : 'L')}{Math.Round(line[i].X, 1)} {Math.Round(line[i].Y, 1)}");
        }

        if (data.Length > 0)
            Empty("path", [("d", data.ToString()), .. style]);
    }

    /// <summary>Writes text centred on the point's height. Converters ignore <c>dominant-baseline</c>, so it is shifted.</summary>
    public void Text(Point at, string text, params ReadOnlySpan<(string, object?)> style) =>
        Element("text", text, [("x", at.X), ("y", at.Y + 4), .. style]);

    /// <summary>Writes text on a patch of paper that fills the footprint.</summary>
    public void Label(Footprint place, string text, Colour colour, bool bold, params ReadOnlySpan<(string, object?)> attributes)
    {
        double degrees = double.RadiansToDegrees(Math.Atan2(place.Along.Y, place.Along.X));
        string transform = Invariant($"translate({place.Centre.X:0.#} {place.Centre.Y:0.#}) rotate({degrees:0.#})");
        using (Open("g", [.. attributes, ("transform", transform)]))
        {
            Rect(Box.Around(default, place.Width, place.Height), ("rx", 3), ("fill", Palette.Paper), ("fill-opacity", 0.92));
            string? weight = bold ? "bold" : null;
            Text(default, text, ("font-size", LabelSpace.FontSize), ("font-weight", weight), ("text-anchor", "middle"), ("fill", colour));
        }
    }

    private static string Invariant(FormattableString text) => FormattableString.Invariant(text);
}

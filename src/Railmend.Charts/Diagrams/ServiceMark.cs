using Railmend.Charts.Drawing;

namespace Railmend.Charts.Diagrams;

/// <summary>A way in which the service changes, in the order of the legend.</summary>
internal enum ServiceMarkKind
{
    Cancelled,
    Turn,
    OtherUnit,
    Yard,
    Skipped,
    Diverted,
}

/// <summary>A change to the service in a diagram. A mark of a single spot has one piece, which begins there.</summary>
internal sealed record ServiceMark(ServiceMarkKind Kind, string Train, List<List<Point>> Pieces, string Text)
{
    /// <summary>The name to write on it, if the train has no line of its own to carry that.</summary>
    public string? Caption { get; init; }

    public static string NameOf(ServiceMarkKind kind) => kind switch
    {
        ServiceMarkKind.Cancelled => "Cancelled",
        ServiceMarkKind.Turn => "Unit turns",
        ServiceMarkKind.OtherUnit => "Unit forms another train",
        ServiceMarkKind.Yard => "Unit to or from the yard",
        ServiceMarkKind.Skipped => "Skipped stop",
        _ => "Diverted",
    };

    public static void DrawSample(SvgWriter svg, ServiceMarkKind kind)
    {
        Box box = Legend.Sample;
        (Point left, Point right) = (box.Centre with { X = box.Left }, box.Centre with { X = box.Right });
        DrawShape(svg, kind, kind switch
        {
            ServiceMarkKind.Turn or ServiceMarkKind.OtherUnit =>
                [[left + new Point(0, -3), left + new Point(4, 4), right + new Point(-4, 4), right + new Point(0, -3)]],
            ServiceMarkKind.Yard or ServiceMarkKind.Skipped => [[right - new Point(7, 0)]],
            _ => [[left, right]],
        });
    }

    public void Draw(SvgWriter svg)
    {
        using (svg.Open("g", ("class", "service"), ("data-train", Train)))
        {
            svg.Tooltip(Text);
            DrawShape(svg, Kind, Pieces);
        }
    }

    public void DrawCaption(SvgWriter svg, LabelSpace space)
    {
        if (Caption is null)
            return;
        string text = TextWidth.Shorten(Caption, LabelSpace.FontSize, TrainLabels.LongestName, bold: false);
        IEnumerable<(Footprint, double)> places =
            from piece in Pieces
            from step in piece.Zip(piece.Skip(1))
            let span = step.Second - step.First
            where span.Y != 0
            let centre = step.First.Towards(step.Second, 0.5)
            select (new Footprint(centre, LabelSpace.WidthOf(text, bold: false), LabelSpace.LabelHeight, span * (1 / span.Length)), 0.0);
        if (space.Take(places) is { } place)
            svg.Label(place, text, Palette.Alarm, bold: false, ("class", "label"), ("data-train", Train));
    }

    private static void DrawShape(SvgWriter svg, ServiceMarkKind kind, List<List<Point>> pieces)
    {
        Point spot = pieces[0][0];
        switch (kind)
        {
            case ServiceMarkKind.Cancelled:
                Stroke("cancelled", Palette.Alarm, 1.4, "0.5 3.5");
                break;
            case ServiceMarkKind.Turn:
                Stroke("turn", Palette.Green, 2, dashes: null);
                break;
            case ServiceMarkKind.OtherUnit:
                Stroke("other-unit", Palette.Green, 0.8, dashes: null);
                break;
            case ServiceMarkKind.Diverted:
                Stroke("diverted", Palette.Violet, 2, "9 5");
                break;
            case ServiceMarkKind.Yard:
                svg.Rect(Box.Around(spot, 7, 7), ("class", "stabled"), ("fill", Palette.Green));
                break;
            default:
                svg.Empty(
                    "circle", ("class", "skipped"), ("cx", spot.X), ("cy", spot.Y), ("r", 3.2),
                    ("fill", Palette.Paper), ("stroke", Palette.Alarm), ("stroke-width", 1.4));
                break;
        }

        void Stroke(string cssClass, Colour colour, double width, string? dashes) => svg.Lines(
            pieces, ("class", cssClass), ("fill", "none"), ("stroke", colour), ("stroke-width", width),
            ("stroke-linecap", "round"), ("stroke-linejoin", "round"), ("stroke-dasharray", dashes));
    }
}

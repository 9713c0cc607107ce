using Railmend.Charts.Drawing;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Charts.Diagrams;

/// <summary>One train in a diagram. Its line comes in pieces, since it may leave the corridor and join it again.</summary>
internal sealed class TrainLine
{
    private readonly Journey _journey;
    private readonly int[] _times;
    private readonly double[] _xs;
    private readonly List<List<Point>> _planned;
    private readonly List<List<Point>> _late;
    private readonly List<List<Point>> _opposite;

    public TrainLine(Traffic traffic, Layout layout, int train)
    {
        (_journey, _times) = (traffic.Scenario.Journeys[train], traffic.Timing.Times[train]);
        _xs = Array.ConvertAll(_times, layout.Time.X);
        GreatestDelay = traffic.GreatestDelays[train];
        Pieces = Trace(layout, _times, _ => true);
        _planned = Trace(layout, _journey.Planned, index => traffic.DelayAt(train, index - 1) != 0 || traffic.DelayAt(train, index) != 0);
        _late = Trace(layout, _times, index => traffic.DelayAt(train, index - 1) > 0 || traffic.DelayAt(train, index) > 0);
        _opposite = Trace(layout, _times, index => index % 2 == 0 && traffic.Timing.IsOpposite(traffic.Scenario, train, index / 2));
    }

    public string Id => _journey.Train.Id;

    public int GreatestDelay { get; }

    public Lateness Lateness => Lateness.Of(GreatestDelay);

    /// <summary>The line of the new times.</summary>
    public List<List<Point>> Pieces { get; }

    public bool IsVisible => Pieces.Count > 0 || _planned.Count > 0;

    public bool HasMoved => _planned.Count > 0;

    public bool RunsOpposite => _opposite.Count > 0;

    /// <summary>A hollow line.</summary>
    public static void DrawOpposite(SvgWriter svg, IEnumerable<IReadOnlyList<Point>> pieces, Colour colour)
    {
        svg.Lines(pieces, ("class", "opposite"), ("stroke", colour), ("stroke-width", 5));
        svg.Lines(pieces, ("stroke", Palette.Paper), ("stroke-width", 2));
    }

    public static void DrawPlanned(SvgWriter svg, IEnumerable<IReadOnlyList<Point>> pieces, Colour colour) =>
        svg.Lines(pieces, ("class", "planned"), ("stroke", colour), ("stroke-opacity", 0.5), ("stroke-dasharray", "3 4"));

    /// <summary>The delay at the event nearest to a point of the line.</summary>
    public int DelayNear(Point point)
    {
        int found = Array.BinarySearch(_xs, point.X);
        int next = Math.Clamp(found < 0 ? ~found : found, 1, _xs.Length - 1);
        int nearest = _xs[next] - point.X <= point.X - _xs[next - 1] ? next : next - 1;
        return Math.Max(0, _times[nearest] - _journey.Planned[nearest]);
    }

    public void Draw(SvgWriter svg)
    {
        using (svg.Open("g", ("class", "train"), ("data-train", Id)))
        {
            svg.Tooltip(Describe());
            DrawPlanned(svg, _planned, Lateness.Colour);
            svg.Lines(Pieces, ("class", "new"), ("stroke", Lateness.Colour), ("stroke-width", Lateness.OnTime.LineWidth));
            svg.Lines(_late, ("class", "late"), ("stroke", Lateness.Colour), ("stroke-width", Lateness.LineWidth));
            DrawOpposite(svg, _opposite, Lateness.Colour);

            // A train that only touches the corridor has no line to see.
            foreach (List<Point> piece in Pieces.Where(piece => piece[0] == piece[^1]))
                svg.Empty("circle", ("cx", piece[0].X), ("cy", piece[0].Y), ("r", 2), ("fill", Lateness.Colour));
        }
    }

    private string Describe()
    {
        IReadOnlyList<TrainCall> calls = _journey.Train.Calls;
        int finalDelay = _times[^2] - _journey.Planned[^2];
        string arrives = finalDelay > 0 ? $"{Durations.Format(finalDelay)} late" : "on time";
        string state = GreatestDelay == 0 ? "On time" : $"Up to {Durations.Format(GreatestDelay)} late; arrives {arrives}";
        return $"{Id}: {calls[0].Station} {new ClockTime(_times[1]).ToShortString()} "
            + $"to {calls[^1].Station} {new ClockTime(_times[^2]).ToShortString()}\n{state}";
    }

    /// <summary>Joins the runs and dwells that lie in the plot, of those chosen by the event that ends them.</summary>
    private List<List<Point>> Trace(Layout layout, int[] times, Func<int, bool> chosen)
    {
        List<List<Point>> pieces = [];
        for (int index = 1; index < times.Length; index++)
        {
            if (!chosen(index) || RowsOfStep(layout, index) is not (int fromRow, int toRow))
                continue;
            if (Clip(layout.At(times[index - 1], fromRow), layout.At(times[index], toRow), layout.Plot) is not (Point from, Point to))
                continue;

            if (pieces.Count == 0 || pieces[^1][^1] != from)
                pieces.Add([from, to]);
            else if (pieces[^1][^2] == from)
                pieces[^1][^1] = to;
            else if (to != from)
                pieces[^1].Add(to);
        }

        return pieces;
    }

    private (int From, int To)? RowsOfStep(Layout layout, int index)
    {
        if (index % 2 == 0)
            return layout.Corridor.RowsOfWay(_journey.Ways[index / 2]);
        return layout.Corridor.RowOfEvent(_journey, index) is { } row ? (row, row) : null;
    }

    private static (Point From, Point To)? Clip(Point from, Point to, Box plot)
    {
        if (Math.Max(from.X, to.X) < plot.Left || Math.Min(from.X, to.X) > plot.Right)
            return null;
        return (Inside(from, to), Inside(to, from));

        Point Inside(Point end, Point other)
        {
            double x = Math.Clamp(end.X, plot.Left, plot.Right);
            return x == end.X ? end : end.Towards(other, (x - end.X) / (other.X - end.X));
        }
    }
}

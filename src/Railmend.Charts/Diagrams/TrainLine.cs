using Railmend.Charts.Drawing;
using Railmend.Charts.Working;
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
    private readonly List<List<Point>> _relief;

    public TrainLine(Traffic traffic, Layout layout, int train)
    {
        (_journey, _times) = (traffic.Scenario.Journeys[train], traffic.Timing.Times[train]);
        _xs = Array.ConvertAll(_times, layout.Time.X);
        Id = traffic.IdOf(train);
        GreatestDelay = traffic.GreatestDelays[train];
        Pieces = Trace(layout, NewStep, _ => true);
        _planned = Trace(layout, PlannedStep, index => IsTimetabled(index) && (HasMovedAt(index - 1) || HasMovedAt(index)));
        _late = Trace(layout, NewStep, index => traffic.DelayAt(train, index - 1) > 0 || traffic.DelayAt(train, index) > 0);
        _opposite = Trace(layout, NewStep, index => RunsOn(RunningLine.Opposite, index));
        _relief = Trace(layout, NewStep, index => RunsOn(RunningLine.Relief, index));

        Point[] NewStep(int index) =>
            index % 2 == 0 ? layout.CornersOfRun(traffic, train, index / 2) : layout.CornersOfStep(_journey, _times, index);

        Point[] PlannedStep(int index) => layout.CornersOfStep(_journey, _journey.Planned, index);

        bool HasMovedAt(int index) => traffic.DelayAt(train, index) != 0;

        bool IsTimetabled(int index) =>
            !traffic.Timetabled.IsDiverted(new EventRef(train, index - 1)) && !traffic.Timetabled.IsDiverted(new EventRef(train, index));

        bool RunsOn(RunningLine line, int index) => index % 2 == 0 && traffic.Timing.StatedLine(traffic.Scenario, train, index / 2) == line;
    }

    /// <summary>The id of the whole train, which all its parts share.</summary>
    public string Id { get; }

    public int GreatestDelay { get; }

    public Lateness Lateness => Lateness.Of(GreatestDelay);

    /// <summary>The line of the new times.</summary>
    public List<List<Point>> Pieces { get; }

    public bool IsVisible => Pieces.Count > 0 || _planned.Count > 0;

    public bool HasMoved => _planned.Count > 0;

    public bool RunsOpposite => _opposite.Count > 0;

    public bool RunsOnRelief => _relief.Count > 0;

    /// <summary>A line on a pale band.</summary>
    public static void DrawRelief(SvgWriter svg, IEnumerable<IReadOnlyList<Point>> pieces) =>
        svg.Lines(pieces, ("class", "relief"), ("stroke", Palette.Green), ("stroke-opacity", 0.28), ("stroke-width", 6));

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
            DrawRelief(svg, _relief);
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
    private List<List<Point>> Trace(Layout layout, Func<int, Point[]> cornersOfStep, Func<int, bool> chosen) =>
        layout.Join(Enumerable.Range(1, _times.Length - 1).Where(chosen).Select(cornersOfStep));
}

using Railmend.Charts.Corridors;
using Railmend.Charts.Drawing;
using Railmend.Charts.Working;
using Railmend.Model;

namespace Railmend.Charts.Diagrams;

/// <summary>How large a diagram is, and where its stations and times lie.</summary>
internal sealed class Layout
{
    /// <summary>The least distance between two stations: one line of text.</summary>
    public const double LeastRowGap = 14;

    /// <summary>The room inside the plot above the first station and below the last, for marks and their labels.</summary>
    public const double Headroom = 26;

    private const double ObstructedRowGap = 40;
    private const double RoomForObstructions = 320;
    private const double SideMargin = 28;
    private const double LeastWidth = 960;
    private const double GreatestWidth = 6000;

    private readonly double[] _rows;

    public Layout(Traffic traffic, DiagramOptions options)
    {
        var map = new TrackMap(traffic.Whole);
        Corridor = options.Corridor is { } names ? NamedCorridor.Through(traffic.Whole, map, names) : BusiestCorridor.Of(traffic, map);
        IsByKm = HasOneKmCount(Corridor, map);
        double[] lengths = [.. Corridor.Sections.Select(section => IsByKm ? map.Km(section) ?? 0 : map.RunningTime(section))];
        _rows = WidenObstructed(SpaceRows(lengths), traffic.Scenario);

        (int from, int to) = TimeWindow.Of(traffic, Corridor, options);
        AxisWidth = StationAxis.Width(Corridor, IsByKm);
        double left = AxisWidth + SideMargin;
        double width = Math.Round(Math.Clamp((to - from) * PixelsPerSecond(traffic, map), LeastWidth, GreatestWidth));
        Time = new TimeAxis(from, to, new Box(left, TimeAxis.LabelHeight, left + width, TimeAxis.LabelHeight + _rows[^1] + (2 * Headroom)));
    }

    public Corridor Corridor { get; }

    /// <summary>Whether stations are spaced by km rather than by running time.</summary>
    public bool IsByKm { get; }

    public TimeAxis Time { get; }

    public Box Plot => Time.Plot;

    /// <summary>The width of the station names, left of everything else.</summary>
    public double AxisWidth { get; }

    public double Width => Plot.Right + SideMargin;

    public double Height => Plot.Bottom + TimeAxis.LabelHeight;

    public double Y(int row) => Plot.Top + Headroom + _rows[row] + 0.5;

    public Point At(int seconds, int row) => new(Time.X(seconds), Y(row));

    /// <summary>The corners of a run, by the call at which it ends: two, or four if the train stands on the way.</summary>
    public Point[] CornersOfRun(Traffic traffic, int train, int call)
    {
        if (Corridor.RowsOfWay(traffic.Scenario.Journeys[train].Ways[call]) is not (int fromRow, int toRow))
            return [];
        int[] times = traffic.Timing.Times[train];
        (Point from, Point to) = (At(times[(2 * call) - 1], fromRow), At(times[2 * call], toRow));
        if (!traffic.Halts.TryGetValue((train, call), out Halt halt))
            return [from, to];

        double y = from.Towards(to, halt.Share).Y;
        return [from, new Point(Time.X(halt.Period.Start), y), new Point(Time.X(halt.Period.End), y), to];
    }

    /// <summary>The two corners of the run or dwell that ends with an event, or none if it lies off the corridor.</summary>
    public Point[] CornersOfStep(Journey journey, int[] times, int index)
    {
        (int From, int To)? rows = index % 2 == 0 ? Corridor.RowsOfWay(journey.Ways[index / 2])
            : Corridor.RowOfEvent(journey, index) is { } row ? (row, row)
            : null;
        return rows is (int from, int to) ? [At(times[index - 1], from), At(times[index], to)] : [];
    }

    /// <summary>Joins what lies in the plot of some steps into as few lines as there can be.</summary>
    public List<List<Point>> Join(IEnumerable<Point[]> steps)
    {
        List<List<Point>> pieces = [];
        foreach (Point[] corners in steps)
        {
            for (int i = 1; i < corners.Length; i++)
            {
                if (Clip(corners[i - 1], corners[i], Plot) is not (Point from, Point to))
                    continue;

                if (pieces.Count == 0 || pieces[^1][^1] != from)
                    pieces.Add([from, to]);
                else if (pieces[^1][^2] == from)
                    pieces[^1][^1] = to;
                else if (to != from)
                    pieces[^1].Add(to);
            }
        }

        return pieces;
    }

    /// <summary>The part of a period between two heights that lies in the plot, if any does.</summary>
    public Box? AreaOf(Window period, double oneY, double otherY)
    {
        (int start, int end) = (Math.Max(period.Start, Time.From), Math.Min(period.End, Time.To));
        return start < end ? new Box(Time.X(start), Math.Min(oneY, otherY), Time.X(end), Math.Max(oneY, otherY)) : null;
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

    private static bool HasOneKmCount(Corridor corridor, TrackMap map)
    {
        double?[] steps = [.. corridor.Stations.Zip(corridor.Stations.Skip(1), (upper, lower) => lower.Km - upper.Km)];
        return corridor.Sections.All(section => map.Km(section) is not null) && steps.Any(step => step > 0) != steps.Any(step => step < 0);
    }

    // Sections too short for a line of text get just that, and the others share the rest in proportion.
    private static double[] SpaceRows(double[] lengths)
    {
        double room = Math.Max(Math.Clamp(48 * lengths.Length, 420, 840), 20 * lengths.Length);
        double rest = lengths.Sum();
        foreach (double length in lengths.Order().TakeWhile(length => length * room < LeastRowGap * rest))
            (room, rest) = (room - LeastRowGap, rest - length);

        double[] rows = new double[lengths.Length + 1];
        for (int i = 0; i < lengths.Length; i++)
            rows[i + 1] = rows[i] + Math.Max(LeastRowGap, Math.Round(lengths[i] * room / rest));
        return rows;
    }

    // Trains that stand in an obstructed section need room to be told from those at its ends.
    private double[] WidenObstructed(double[] rows, Scenario scenario)
    {
        IReadOnlyList<Disturbance> disturbances = scenario.Disturbances;
        HashSet<int> obstructed =
        [
            .. disturbances.OfType<SectionBlockage>().Select(blockage => SectionBetween(blockage.From, blockage.To)),
            .. disturbances.OfType<TrainFailure>().Where(each => each.Towards is not null)
                .Select(each => SectionBetween(each.Station, each.Towards!)),
        ];
        double least = Math.Min(ObstructedRowGap, RoomForObstructions / Math.Max(1, Corridor.Sections.Count(obstructed.Contains)));
        double[] widened = new double[rows.Length];
        foreach ((int row, int section) in Corridor.Sections.Index())
            widened[row + 1] = widened[row] + Math.Max(rows[row + 1] - rows[row], obstructed.Contains(section) ? Math.Round(least) : 0);
        return widened;

        int SectionBetween(string from, string to) => Network.SectionOf(scenario.Network.Way(from, to));
    }

    // Wide enough that a label fits between most trains that follow each other, that lines are not too steep to see where they
    // meet, and that a queue before an obstruction comes apart as it leaves.
    private double PixelsPerSecond(Traffic traffic, TrackMap map)
    {
        IEnumerable<IGrouping<int, int>> entriesByWay =
            from train in traffic.Scenario.Journeys.Zip(traffic.Timing.Times)
            from call in Enumerable.Range(1, train.First.CallCount - 1)
            where Corridor.RowsOfWay(train.First.Ways[call]) is not null
            group train.Second[(2 * call) - 1] by train.First.Ways[call];
        int[] gaps = [.. entriesByWay.SelectMany(way => way.Order().Skip(1).Zip(way.Order(), (later, earlier) => later - earlier)).Order()];
        double forLabels = gaps.Length == 0 ? 0 : 20.0 / Math.Max(1, gaps[gaps.Length / 4]);
        double forSlope = Math.Min(4.0 / 60, _rows[^1] / Math.Max(1, Corridor.Sections.Sum(map.RunningTime)) / 2.5);
        double forQueues = traffic.Scenario.Disturbances.Any(each => each is not (Delay or SpeedLimit)) ? 5.0 / 60 : 0;
        return Math.Clamp(Math.Max(Math.Max(forLabels, forSlope), forQueues), 1.5 / 60, 8.0 / 60);
    }
}

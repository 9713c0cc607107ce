using Railmend.Charts.Drawing;
using Railmend.Charts.Working;
using Railmend.Model;

namespace Railmend.Charts.Diagrams;

/// <summary>A ring around one or more conflicts that lie too close together to be told apart.</summary>
internal sealed record ConflictMark(Point Centre, IReadOnlyList<Conflict> Conflicts)
{
    private const double Radius = 5.5;
    private const int MostMarks = 2000;
    private const int MostMessages = 4;

    public static ConflictMark[] AllOf(Traffic traffic, Layout layout)
    {
        (Conflict Conflict, Point At)[] located =
        [
            .. from conflict in traffic.Conflicts
               let at = Locate(conflict, traffic, layout)
               where at?.X >= layout.Plot.Left && at?.X <= layout.Plot.Right
               select (conflict, at.GetValueOrDefault()),
        ];
        for (double cell = Radius; ; cell *= 2)
        {
            var groups = located.ToLookup(each => ((int)(each.At.X / cell), (int)(each.At.Y / cell)));
            if (groups.Count <= MostMarks)
                return [.. groups.Select(group => new ConflictMark(group.First().At, [.. group.Select(each => each.Conflict)]))];
        }
    }

    public static void DrawRing(SvgWriter svg, Point centre) => svg.Empty(
        "circle", ("cx", centre.X), ("cy", centre.Y), ("r", Radius),
        ("fill", Palette.Alarm), ("fill-opacity", 0.2), ("stroke", Palette.Alarm), ("stroke-width", 1.8));

    public void Draw(SvgWriter svg, LabelSpace space)
    {
        using (svg.Open("g", ("class", "conflict")))
        {
            string more = Conflicts.Count > MostMessages ? $"\nand {Conflicts.Count - MostMessages} more" : "";
            svg.Tooltip(string.Join('\n', Conflicts.Take(MostMessages).Select(conflict => conflict.Message)) + more);
            DrawRing(svg, Centre);
        }

        space.Reserve(Footprint.Level(Centre, (2 * Radius) + 2, (2 * Radius) + 2));
    }

    private static Point? Locate(Conflict conflict, Traffic traffic, Layout layout)
    {
        if (conflict.Place is [string from, string to])
        {
            if (layout.Corridor.RowsOfWay(from, to) is not (int entry, int exit))
                return null;
            int section = Network.SectionOf(traffic.Scenario.Network.Way(from, to));
            return Crossing(RunAt(conflict.Earlier, section), RunAt(conflict.Offending, section))
                ?? PointOf(conflict.Offending)
                ?? layout.At(conflict.Time.Seconds, entry).Towards(layout.At(conflict.Time.Seconds, exit), 0.5);
        }

        IEnumerable<int> rows = conflict.Place.SelectMany(layout.Corridor.RowsOfStation);
        return PointOf(conflict.Offending) ?? rows.Select(row => (Point?)layout.At(conflict.Time.Seconds, row)).FirstOrDefault();

        Point? PointOf(EventRef? reference) =>
            reference is (int train, int index) && layout.Corridor.RowOfEvent(traffic.Scenario.Journeys[train], index) is { } row
                ? layout.At(traffic.Timing.Times[train][index], row)
                : null;

        // The run through the section that the event begins or ends.
        Point[] RunAt(EventRef? reference, int section)
        {
            if (reference is not (int train, int index))
                return [];
            (int call, int[] ways) = ((index + 1) / 2, traffic.Scenario.Journeys[train].Ways);
            return call < ways.Length && Network.SectionOf(ways[call]) == section ? layout.CornersOfRun(traffic, train, call) : [];
        }
    }

    /// <summary>Where two trains would meet or overtake between stations, if they do.</summary>
    private static Point? Crossing(Point[] one, Point[] other) => (
        from piece in one.Zip(one.Skip(1))
        from otherPiece in other.Zip(other.Skip(1))
        let share = ShareAtCrossing(piece, otherPiece)
        where share is > 0 and < 1 && ShareAtCrossing(otherPiece, piece) is >= 0 and <= 1
        select (Point?)piece.First.Towards(piece.Second, share)).FirstOrDefault();

    private static double ShareAtCrossing((Point From, Point To) piece, (Point From, Point To) other)
    {
        Point across = (other.To - other.From).Normal;
        return (other.From - piece.From).Dot(across) / (piece.To - piece.From).Dot(across);
    }
}

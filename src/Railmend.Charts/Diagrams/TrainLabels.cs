using Railmend.Charts.Drawing;
using Railmend.Charts.Working;

namespace Railmend.Charts.Diagrams;

/// <summary>Writes each train's name into its line, as a map does with contours, so that it is clear which line is meant.</summary>
internal static class TrainLabels
{
    public const double LongestName = 150;

    private const double RepeatEvery = 620;
    private const int MostTries = 48;

    // A label hides the line under it, so where the line bends more than this, the label goes beside it.
    private const double GreatestBend = 3;

    public static void Draw(SvgWriter svg, IEnumerable<TrainLine> trains, LabelSpace space)
    {
        var stretches = trains.OrderByDescending(train => train.GreatestDelay).SelectMany(
            train => train.Pieces.SelectMany(Stretches).Select((stretch, rank) => (Train: train, Stretch: stretch, Rank: rank)));

        // Every train gets its chance of a first label before any gets a second.
        foreach ((TrainLine train, Stretch stretch, _) in stretches.OrderBy(each => each.Rank))
        {
            bool late = train.GreatestDelay > 0;
            string name = TextWidth.Shorten(train.Id, LabelSpace.FontSize, LongestName, late);
            Candidate[] candidates = [.. Candidates(train, stretch, name)];
            if (space.Take(candidates.Select(each => (each.Place, each.Penalty))) is not { } place)
                continue;
            string text = candidates.First(each => each.Place == place).Text;
            svg.Label(place, text, late ? train.Lateness.Colour : Palette.Muted, late, ("class", "label"), ("data-train", train.Id));
        }
    }

    private static IEnumerable<Stretch> Stretches(List<Point> line)
    {
        double[] distances = new double[line.Count];
        for (int i = 1; i < line.Count; i++)
            distances[i] = distances[i - 1] + (line[i] - line[i - 1]).Length;

        double length = distances[^1];
        int count = (int)Math.Max(1, Math.Ceiling(length / RepeatEvery));
        return Enumerable.Range(0, count).Select(i => new Stretch(line, distances, length * i / count, length * (i + 1) / count));
    }

    private static IEnumerable<Candidate> Candidates(TrainLine train, Stretch stretch, string name)
    {
        bool late = train.GreatestDelay > 0;
        double length = stretch.End - stretch.Start;
        for (double offset = 0; offset <= length; offset += Math.Max(6, length / MostTries))
        {
            double middle = stretch.Start + offset;
            int delay = train.DelayNear(stretch.At(middle).Point);

            // Best near the start of the line, where the eye looks for it, and where the train is at its latest.
            double penalty = (Math.Abs(offset - 48) / 25) + (late ? 30.0 * (train.GreatestDelay - delay) / train.GreatestDelay : 0);
            foreach (string text in delay > 0 ? [$"{name} {Wording.ShortDelay(delay)}", name] : new[] { name })
            {
                foreach ((Footprint place, double awkwardness) in Places(stretch, middle, LabelSpace.WidthOf(text, late)))
                    yield return new Candidate(text, place, penalty + awkwardness + (delay > 0 && text == name ? 60 : 0));
            }
        }
    }

    /// <summary>Where a label can go around a point of the line: in the line if it is straight there, or beside it.</summary>
    private static IEnumerable<(Footprint Place, double Awkwardness)> Places(Stretch stretch, double middle, double width)
    {
        (Point from, int first) = stretch.At(middle - (width / 2));
        (Point to, int last) = stretch.At(middle + (width / 2));
        double chord = (to - from).Length;
        Point along = chord < 1 ? new Point(1, 0) : (to - from) * ((to.X < from.X ? -1 : 1) / chord);
        (double above, double below) = (0, 0);
        for (int i = first; i < last; i++)
        {
            double bend = (stretch.Line[i] - from).Dot(along.Normal);
            (above, below) = (Math.Max(above, bend), Math.Max(below, -bend));
        }

        // Trains that stand at one station share its line, so a level label may not say which of them it names.
        double awkwardness = (4 * (above + below)) + Math.Max(0, width - chord) + (Math.Abs(along.Y) < 0.05 ? 35 : 0);
        var place = new Footprint(from.Towards(to, 0.5), width, LabelSpace.LabelHeight, along);
        if (above + below <= GreatestBend && Math.Min(middle, stretch.Distances[^1] - middle) > (width / 2) + 6)
            yield return (place, awkwardness);
        yield return (place with { Centre = place.Centre + (along.Normal * (above + 9)) }, awkwardness + 30);
    }

    private sealed record Candidate(string Text, Footprint Place, double Penalty);

    /// <summary>The part of a line between two distances from its beginning.</summary>
    private sealed record Stretch(List<Point> Line, double[] Distances, double Start, double End)
    {
        /// <summary>The point at a distance, and the index of the corner after it.</summary>
        public (Point Point, int Next) At(double distance)
        {
            int found = Array.BinarySearch(Distances, distance);
            int next = Math.Clamp(found < 0 ? ~found : found, 1, Line.Count - 1);
            double share = (distance - Distances[next - 1]) / Math.Max(1e-9, Distances[next] - Distances[next - 1]);
            return (Line[next - 1].Towards(Line[next], Math.Clamp(share, 0, 1)), next);
        }
    }
}

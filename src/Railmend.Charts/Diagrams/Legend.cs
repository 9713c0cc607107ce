using Railmend.Charts.Corridors;
using Railmend.Charts.Drawing;

namespace Railmend.Charts.Diagrams;

/// <summary>The key to a diagram or a chart. It lists only what the picture holds.</summary>
internal sealed class Legend
{
    /// <summary>Where each entry draws its sample.</summary>
    public static readonly Box Sample = new(1, 2, 25, 14);

    private const double RowHeight = 20;
    private const double TextLeft = 31;

    private readonly List<(string Name, Action<SvgWriter> DrawSample)> _entries = [];

    public Legend(IEnumerable<(string Name, Action<SvgWriter> DrawSample)> entries) => _entries.AddRange(entries);

    public Legend(Diagram diagram)
    {
        (Point left, Point right) = (Sample.Centre with { X = Sample.Left }, Sample.Centre with { X = Sample.Right });
        Add(diagram.Trains.Any(train => train.HasMoved), "Timetable", svg => TrainLine.DrawPlanned(svg, [[left, right]], Palette.Text));
        foreach (Lateness band in Lateness.Bands)
        {
            bool used = diagram.Trains.Any(train => train.Lateness == band);
            Add(used, band.Name, svg => svg.Line(left, right, ("stroke", band.Colour), ("stroke-width", band.LineWidth)));
        }

        Add(diagram.Trains.Any(train => train.GreatestDelay > 0), "Minutes late there", svg =>
            svg.Text(right, "+8", ("text-anchor", "end"), ("font-weight", "bold"), ("fill", Palette.Text)));
        foreach (ServiceMarkKind kind in Enum.GetValues<ServiceMarkKind>())
            Add(diagram.Services.Any(mark => mark.Kind == kind), ServiceMark.NameOf(kind), svg => ServiceMark.DrawSample(svg, kind));
        Add(Has<Delay>(), "Reported delay", svg => DisturbanceMark.DrawDelay(svg, Box.Around(Sample.Centre, Sample.Width, 5)));
        Add(Has<StationBlockage>() || Has<SectionBlockage>(), "Blockage", svg => DisturbanceMark.DrawBlockage(svg, Sample));
        Add(Has<PlatformClosure>(), "Closed platform", svg => DisturbanceMark.DrawClosedPlatform(svg, Sample));
        Add(Has<TrainFailure>(), "Failed train", svg => DisturbanceMark.DrawFailure(svg, Box.Around(Sample.Centre, Sample.Width, 8)));
        Add(Has<SpeedLimit>(), "Speed limit", svg => DisturbanceMark.DrawSpeedLimit(svg, Sample));
        Add(diagram.SingleLines.Length > 0, SingleLineMark.Name, svg => SingleLineMark.DrawArea(svg, Sample));
        Add(diagram.Trains.Any(train => train.RunsOnRelief), "Relief track", svg =>
        {
            TrainLine.DrawRelief(svg, [[left, right]]);
            svg.Line(left, right, ("stroke", Palette.Text));
        });
        Add(diagram.Trains.Any(train => train.RunsOpposite), "Opposite track", svg =>
            TrainLine.DrawOpposite(svg, [[left, right]], Palette.Text));
        Add(diagram.Concessions.Length > 0, "Margin given up", svg => ConcessionMark.DrawDiamond(svg, right - new Point(7, 0)));
        Add(diagram.Conflicts.Length > 0, "Conflict", svg => ConflictMark.DrawRing(svg, right - new Point(7, 0)));
        Corridor corridor = diagram.Layout.Corridor;
        Add(Enumerable.Range(0, corridor.Sections.Length).Any(corridor.IsSingleTrackBelow), "Single track", svg =>
        {
            svg.Rect(Sample, ("fill", Palette.Band), ("stroke", Palette.Grid));
            StationAxis.DrawRails(svg, Sample.Centre with { Y = Sample.Top }, Sample.Centre with { Y = Sample.Bottom }, tracks: 1);
        });
        Add(corridor.Stations.Any(each => each.Crossover), "Crossover", svg => StationAxis.DrawCrossover(svg, right - new Point(7, 0)));
        Add(corridor.Stations.Any(each => each.Yard), "Yard", svg => StationAxis.DrawYard(svg, right - new Point(7, 0)));

        bool Has<T>() => diagram.Disturbances.Any(mark => mark.Disturbance is T);
    }

    public IReadOnlyList<(string Name, Action<SvgWriter> DrawSample)> Entries => _entries;

    public double Height(double width) => Arrange(width).LastOrDefault().Y + RowHeight + 6;

    public void Draw(SvgWriter svg, Point corner, double width)
    {
        foreach (((string name, Action<SvgWriter> drawSample), Point offset) in _entries.Zip(Arrange(width)))
        {
            using (svg.Shifted(corner + offset))
            {
                drawSample(svg);
                svg.Text(Sample.Centre with { X = TextLeft }, name, ("fill", Palette.Text));
            }
        }
    }

    private void Add(bool shown, string name, Action<SvgWriter> drawSample)
    {
        if (shown)
            _entries.Add((name, drawSample));
    }

    private IEnumerable<Point> Arrange(double width)
    {
        Point next = default;
        foreach ((string name, _) in _entries)
        {
            double needed = TextLeft + TextWidth.Of(name, SvgWriter.FontSize);
            if (next.X + needed > width)
                next = new Point(0, next.Y + RowHeight);
            yield return next;
            next += new Point(needed + 14, 0);
        }
    }
}

using Railmend.Charts.Drawing;
using Railmend.Charts.Working;
using Railmend.Model;

namespace Railmend.Charts.Diagrams;

/// <summary>A disturbance in a diagram: the area that it closes or slows, or the time that a train loses, and its caption.</summary>
internal sealed record DisturbanceMark(Disturbance Disturbance, Box Area, string Caption)
{
    private const double HatchGap = 8;

    public static IEnumerable<DisturbanceMark> AllOf(Traffic traffic, Layout layout) =>
        Incident.AllOf(traffic.Scenario)
            .Where(incident => traffic.IsStated(incident.Disturbance))
            .SelectMany(incident => Of(incident, traffic, layout));

    public static void DrawBlockage(SvgWriter svg, Box area)
    {
        svg.Rect(area, ("fill", Palette.Alarm), ("fill-opacity", 0.08), ("stroke", Palette.Alarm), ("stroke-opacity", 0.6));

        // Hatched with plain lines: a pattern needs an id, which would clash when a page holds several diagrams.
        IEnumerable<Point[]> hatching =
            from step in Enumerable.Range(1, (int)((area.Width + area.Height) / HatchGap))
            let reach = step * HatchGap
            select new[]
            {
                new Point(area.Left + Math.Min(reach, area.Width), area.Top + Math.Max(0, reach - area.Width)),
                new Point(area.Left + Math.Max(0, reach - area.Height), area.Top + Math.Min(reach, area.Height)),
            };
        svg.Lines(hatching, ("stroke", Palette.Alarm), ("stroke-opacity", 0.25));
    }

    public static void DrawClosedPlatform(SvgWriter svg, Box area) =>
        svg.Rect(area, ("fill", Palette.Alarm), ("fill-opacity", 0.08), ("stroke", Palette.Alarm), ("stroke-dasharray", "4 3"));

    /// <summary>A bar along the standing train that begins with a cross.</summary>
    public static void DrawFailure(SvgWriter svg, Box area)
    {
        svg.Rect(area, ("fill", Palette.Alarm), ("fill-opacity", 0.25));
        svg.Cross(area.Centre with { X = area.Left + 4 }, 4.5, ("stroke", Palette.Alarm), ("stroke-width", 2.2));
    }

    public static void DrawSpeedLimit(SvgWriter svg, Box area) =>
        svg.Rect(area, ("fill", Palette.Caution), ("fill-opacity", 0.25), ("stroke", Palette.Caution));

    /// <summary>A bar from the planned time that ends in an arrowhead at the delayed one.</summary>
    public static void DrawDelay(SvgWriter svg, Box area)
    {
        svg.Rect(area, ("fill", Palette.Text), ("fill-opacity", 0.22));
        var tip = new Point(area.Right, area.Centre.Y);
        svg.Lines([[tip, tip + new Point(-8, -4.5), tip + new Point(-8, 4.5)]], ("fill", Palette.Text));
    }

    public void Draw(SvgWriter svg, LabelSpace space)
    {
        using (svg.Open("g", ("class", "disturbance")))
        {
            svg.Tooltip(Wording.Describe(Disturbance));
            Action<SvgWriter, Box> draw = Disturbance switch
            {
                Delay => DrawDelay,
                SpeedLimit => DrawSpeedLimit,
                PlatformClosure => DrawClosedPlatform,
                TrainFailure => DrawFailure,
                _ => DrawBlockage,
            };
            draw(svg, Area);
        }

        if (Disturbance is Delay)
            space.Reserve(Footprint.Level(new Point(Area.Right - 4, Area.Centre.Y), 9, 9));
    }

    public void DrawCaption(SvgWriter svg, LabelSpace space)
    {
        bool bold = Disturbance is not Delay;
        (double width, double height) = (LabelSpace.WidthOf(Caption, bold), LabelSpace.LabelHeight + 1);
        (double above, double below) = (Area.Top - 10, Area.Bottom + 10);
        double[] columns = [Area.Centre.X, Area.Right - (width / 2), Area.Left + (width / 2)];
        List<Point> centres = Disturbance is not Delay && Area.Width > width + 4 && Area.Height > height + 4 ? [Area.Centre] : [];
        centres.AddRange(columns.SelectMany(x => new[] { new Point(x, above), new Point(x, below) }));
        if (Disturbance is not Delay)
            centres.AddRange(Area.Centre with { X = Area.Right + 3 + (width / 2) }, Area.Centre with { X = Area.Left - 3 - (width / 2) });

        if (space.Take(centres.Select((centre, rank) => (Footprint.Level(centre, width, height), 4.0 * rank))) is { } place)
            svg.Label(place, Caption, Disturbance is Delay or SpeedLimit ? Palette.Text : Palette.Alarm, bold, ("class", "label"));
    }

    private static IEnumerable<DisturbanceMark> Of(Incident incident, Traffic traffic, Layout layout)
    {
        Window period = traffic.PeriodOf(incident.Disturbance);
        return incident.Disturbance switch
        {
            Delay delay => OfDelay(delay),
            TrainFailure failure => OfFailure(failure),
            StationBlockage blockage => AtStation(blockage.Station, 6, "Blocked"),
            PlatformClosure closure => AtStation(closure.Station, 5, $"Track {closure.Track} closed"),
            SectionBlockage blockage => OnStretch(blockage.BothDirections, "Blocked"),
            SpeedLimit limit => OnStretch(limit.BothDirections, Wording.Speed(limit)),
            _ => [],
        };

        DisturbanceMark[] OfDelay(Delay delay)
        {
            (int train, int index) = traffic.EventOf(delay);
            string caption = delay.Seconds < 60 ? $"+{delay.Seconds} s" : $"+{Wording.Number(delay.Seconds / 60.0)} min";
            return layout.Corridor.RowOfEvent(traffic.Scenario.Journeys[train], index) is { } row && layout.Time.Shows(period.End)
                ? Mark(period, layout.Y(row) - 2.5, layout.Y(row) + 2.5, caption)
                : [];
        }

        DisturbanceMark[] OfFailure(TrainFailure failure)
        {
            (int train, int index) = traffic.EventOf(failure);
            string caption = $"{TextWidth.Shorten(failure.Train, LabelSpace.FontSize, 150)} failed until {failure.Until.ToShortString()}";
            if (failure.Towards is null && layout.Corridor.RowOfEvent(traffic.Scenario.Journeys[train], index) is { } row)
            {
                int stands = Math.Max(period.Start, traffic.Timing.Times[train][index - 1]);
                return Mark(index == 1 ? period : period with { Start = stands }, layout.Y(row) - 4, layout.Y(row) + 4, caption);
            }

            if (failure.Towards is null || layout.CornersOfRun(traffic, train, index / 2) is not [_, Point stop, _, _])
                return [];
            Window halt = traffic.Halts[(train, index / 2)].Period;
            return Mark(halt with { End = Math.Min(halt.End, period.End) }, stop.Y - 4, stop.Y + 4, caption);
        }

        IEnumerable<DisturbanceMark> AtStation(string station, double reach, string what) => layout.Corridor.RowsOfStation(station)
            .SelectMany(row => Mark(period, layout.Y(row) - reach, layout.Y(row) + reach, $"{what} {Wording.Period(period)}"));

        IEnumerable<DisturbanceMark> OnStretch(bool bothDirections, string what) =>
            from rows in layout.Corridor.RowsOfStretch(incident.Stretch)
            let arrow = bothDirections ? "" : rows.From < rows.To ? " ↓" : " ↑"
            from mark in Mark(period, layout.Y(rows.From), layout.Y(rows.To), $"{what}{arrow} {Wording.Period(period)}")
            select mark;

        DisturbanceMark[] Mark(Window shown, double oneY, double otherY, string caption) =>
            layout.AreaOf(shown, oneY, otherY) is { } area ? [new DisturbanceMark(incident.Disturbance, area, caption)] : [];
    }
}

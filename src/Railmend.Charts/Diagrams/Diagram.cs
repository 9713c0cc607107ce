using Railmend.Charts.Drawing;
using Railmend.Charts.Working;

namespace Railmend.Charts.Diagrams;

/// <summary>Everything that a train diagram shows, laid out and ready to draw on a sheet of its own or in a report.</summary>
internal sealed class Diagram
{
    public Diagram(Traffic traffic, DiagramOptions options)
    {
        Traffic = traffic;
        Layout = new Layout(traffic, options);
        Trains = [.. traffic.Scenario.Trains.Select((_, train) => new TrainLine(traffic, Layout, train)).Where(line => line.IsVisible)];
        Disturbances = [.. DisturbanceMark.AllOf(traffic, Layout)];
        SingleLines = SingleLineMark.AllOf(traffic, Layout);
        Concessions = ConcessionMark.AllOf(traffic, Layout);
        Services = ServiceMarks.AllOf(traffic, Layout);
        Conflicts = ConflictMark.AllOf(traffic, Layout);
    }

    public Traffic Traffic { get; }

    public Layout Layout { get; }

    public TrainLine[] Trains { get; }

    public DisturbanceMark[] Disturbances { get; }

    public SingleLineMark[] SingleLines { get; }

    public ConcessionMark[] Concessions { get; }

    public ServiceMark[] Services { get; }

    public ConflictMark[] Conflicts { get; }

    public string Title => string.IsNullOrWhiteSpace(Traffic.Scenario.Name) ? "Train diagram" : Traffic.Scenario.Name;

    /// <summary>What is shown, and how much lies outside the corridor or the times.</summary>
    public string Summary
    {
        get
        {
            string corridor = Layout.Corridor.Stations is [Station first, .., Station last] ? $"{first.Id} to {last.Id}, " : "";
            string conflicts = Traffic.Conflicts.Count == 0
                ? "no conflicts"
                : Share(Conflicts.Sum(mark => mark.Conflicts.Count), Traffic.Conflicts.Count, "conflict");
            string[] cancelled = [.. Services.Where(mark => mark.Kind == ServiceMarkKind.Cancelled).Select(mark => mark.Train)];
            int shown = Trains.Select(train => train.Id).Union(cancelled).Count();
            int late = Trains.Where(train => train.GreatestDelay > 0).DistinctBy(train => train.Id).Count();
            return $"{(Traffic.IsForecast ? "Forecast without rescheduling" : "New plan")}: {corridor}"
                + $"{Wording.Period(new ClockTime(Layout.Time.From), new ClockTime(Layout.Time.To))}. "
                + $"{Share(shown, Traffic.Whole.Trains.Count, "train")}, "
                + (cancelled.Length == 0 ? "" : $"{Wording.Number(cancelled.Length)} cancelled wholly or in part, ")
                + $"{Wording.Number(late)} late, {conflicts}."
                + (Layout.IsByKm ? "" : " Stations are spaced by running time.");

            static string Share(int shown, int all, string noun) =>
                (shown < all ? $"{Wording.Number(shown)} of " : "") + Wording.Count(all, noun);
        }
    }

    /// <summary>Draws all but the station names, from the back to the front. Labels come last, the most needed first.</summary>
    public void DrawPlot(SvgWriter svg)
    {
        var space = new LabelSpace(Layout.Plot);
        DrawGrid(svg);
        foreach (SingleLineMark mark in SingleLines)
            mark.Draw(svg);
        foreach (DisturbanceMark mark in Disturbances.Where(mark => mark.Disturbance is not Delay))
            mark.Draw(svg, space);
        DrawNow(svg, space);
        foreach (ServiceMark mark in Services.Where(mark => mark.Kind == ServiceMarkKind.Cancelled))
            mark.Draw(svg);
        using (svg.Open("g", ("fill", "none"), ("stroke-linejoin", "round"), ("stroke-linecap", "round")))
        {
            foreach (TrainLine train in Trains.OrderBy(train => train.GreatestDelay))
            {
                train.Draw(svg);
                train.Pieces.ForEach(space.Avoid);
            }
        }

        foreach (ServiceMark mark in Services.Where(mark => mark.Kind != ServiceMarkKind.Cancelled))
        {
            mark.Draw(svg);
            mark.Pieces.ForEach(space.Avoid);
        }

        foreach (DisturbanceMark mark in Disturbances.Where(mark => mark.Disturbance is Delay))
            mark.Draw(svg, space);
        foreach (ConcessionMark mark in Concessions)
            mark.Draw(svg, space);
        foreach (ConflictMark mark in Conflicts)
            mark.Draw(svg, space);
        foreach (DisturbanceMark mark in Disturbances.OrderBy(mark => mark.Disturbance is Delay))
            mark.DrawCaption(svg, space);
        TrainLabels.Draw(svg, Trains, space);
        foreach (ServiceMark mark in Services)
            mark.DrawCaption(svg, space);
        Layout.Time.DrawInside(svg, space);
    }

    private void DrawGrid(SvgWriter svg)
    {
        Box plot = Layout.Plot;
        for (int row = 0, top = 0; row <= Layout.Corridor.Sections.Length; row++)
        {
            if (row < Layout.Corridor.Sections.Length && Layout.Corridor.IsSingleTrackBelow(row))
                continue;
            if (top < row)
                svg.Rect(plot with { Top = Layout.Y(top), Bottom = Layout.Y(row) }, ("class", "single-track"), ("fill", Palette.Band));
            top = row + 1;
        }

        Layout.Time.Draw(svg);
        IEnumerable<double> rows = Enumerable.Range(0, Layout.Corridor.Stations.Length).Select(Layout.Y);
        svg.Lines(rows.Select(y => new[] { new Point(Layout.AxisWidth, y), new Point(plot.Right, y) }), ("stroke", Palette.Grid));
    }

    private void DrawNow(SvgWriter svg, LabelSpace space)
    {
        if (Traffic.Scenario.Now is not { } now || !Layout.Time.Shows(now.Seconds))
            return;

        (Box plot, double x, string text) = (Layout.Plot, Layout.Time.X(now.Seconds), $"now {now.ToShortString()}");
        svg.Line(new Point(x, plot.Top), new Point(x, plot.Bottom), ("class", "now"), ("stroke", Palette.Text), ("stroke-width", 1.2));
        double width = LabelSpace.WidthOf(text, bold: true);
        double centre = x - width - 2 < plot.Left ? x + 2 + (width / 2) : x - 2 - (width / 2);
        var place = Footprint.Level(new Point(centre, plot.Top + 8), width, LabelSpace.LabelHeight);
        space.Reserve(place);
        svg.Label(place, text, Palette.Text, bold: true, ("class", "label"));
    }
}

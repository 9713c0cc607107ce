using Railmend.Charts.Drawing;
using Railmend.Charts.Plots;
using Railmend.Charts.Working;
using Railmend.Indicators;
using Railmend.Text;

namespace Railmend.Charts.Reports;

/// <summary>The parts of a report that are charts and figures: how delay spreads, and the tables that come with the plan.</summary>
internal static class ResultSections
{
    private const int MostUnfoldedRows = 25;

    public static void WritePropagation(SvgWriter html, Traffic traffic)
    {
        using MarkupWriter.Scope section = html.Open("section", ("id", "propagation"));
        html.Element("h2", "Propagation");
        (string Name, Plot Plot)[] plots = DelayPlots.Of(new DelayHistory(new DelayPropagation(traffic.Scenario, traffic.Timing)));
        html.Note(plots.Length == 0
            ? "No train is late."
            : "Instantaneous delay is how far trains are behind the timetable. Cumulative delay adds up their late departures.");
        using (html.Open("div", ("class", "plots")))
        {
            foreach ((_, Plot plot) in plots)
                new PlotPicture(plot).Draw(html);
        }
    }

    public static void WriteTables(SvgWriter html, IReadOnlyList<ResultTable> tables)
    {
        foreach ((int index, ResultTable table) in tables.Index())
        {
            using MarkupWriter.Scope section = html.Open("section", ("id", index == 0 ? "results" : null), ("class", "result"));
            html.Element("h2", table.Title);
            using MarkupWriter.Scope row = html.Open("div", ("class", "plots"));
            if (Plot.Of(table) is { } plot)
                new PlotPicture(plot).Draw(html);
            using (html.Open("details", ("open", table.Rows.Count <= MostUnfoldedRows ? "" : null)))
            {
                html.Element("summary", Wording.Count(table.Rows.Count, "row"), ("class", "note"));
                WriteCells(html, table);
            }
        }
    }

    private static void WriteCells(MarkupWriter html, ResultTable table)
    {
        string?[] classes = [.. table.Columns.Select((_, column) => table.IsNumeric(column) ? "number" : null)];
        using MarkupWriter.Scope grid = html.Open("table");
        foreach ((int index, string[] row) in table.Texts(point: '\u2008', digit: '\u2007').Index())
        {
            using MarkupWriter.Scope line = html.Open("tr");
            foreach ((string cell, string? cssClass) in row.Zip(classes))
                html.Element(index == 0 ? "th" : "td", cell, ("class", cssClass));
        }
    }
}

using Railmend.Charts.Diagrams;
using Railmend.Charts.Drawing;
using Railmend.Charts.Reports;
using Railmend.Charts.Working;
using Railmend.Indicators;

namespace Railmend.Charts;

/// <summary>Presents a plan on one web page.</summary>
public static class Report
{
    /// <summary>A self-contained HTML document with a summary, the train diagram, orders, causes, charts and the timetable.</summary>
    /// <param name="scenario">The network, timetable and disturbances.</param>
    /// <param name="plan">The new times.</param>
    /// <param name="explanation">The explanation of that plan.</param>
    /// <param name="options">The corridor and the times that the diagram shows. The rest of the report covers all trains.</param>
    /// <param name="tables">What the method reports beside its plan, to show with its charts.</param>
    /// <exception cref="InputException">The options or the plan do not fit the scenario.</exception>
    public static string ToHtml(
        Scenario scenario, Plan plan, Explanation explanation, DiagramOptions? options = null, IReadOnlyList<ResultTable>? tables = null)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(explanation);
        var traffic = Traffic.Of(scenario, plan);
        var diagram = new Diagram(traffic, options ?? new DiagramOptions());
        string title = string.IsNullOrWhiteSpace(scenario.Name) ? "Rescheduling report" : scenario.Name;

        var html = new SvgWriter();
        html.Verbatim("<!DOCTYPE html>\n");
        using (html.Open("html", ("lang", "en")))
        {
            WriteHead(html, title);
            using (html.Open("body"))
            {
                SummarySection.Write(html, title, traffic, plan, explanation);
                using (html.Open("main"))
                {
                    DiagramSection.Write(html, diagram);
                    ExplanationSections.WriteOrders(html, explanation);
                    if (explanation.Service is { } service)
                        ServiceSection.Write(html, service);
                    ExplanationSections.WriteCauses(html, explanation.LateTrains);
                    ResultSections.WritePropagation(html, traffic);
                    ResultSections.WriteTables(html, [.. tables ?? [], ScoreTable.Of(scenario, traffic.WholeTiming)]);
                    TimetableSection.Write(html, traffic);
                }

                using (html.Open("script"))
                    html.Verbatim(Resource("report.js"));
            }
        }

        return html.ToString();
    }

    private static void WriteHead(MarkupWriter html, string title)
    {
        using (html.Open("head"))
        {
            html.Empty("meta", ("charset", "utf-8"));
            html.Empty("meta", ("name", "viewport"), ("content", "width=device-width, initial-scale=1"));
            html.Empty(
                "meta",
                ("http-equiv", "Content-Security-Policy"),
                ("content", "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'"));
            html.Element("title", title);
            using (html.Open("style"))
                html.Verbatim($"{Resource("report.css")}@media screen and (prefers-color-scheme: dark) {{{Palette.DarkRules()}}}");
        }
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Report).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}

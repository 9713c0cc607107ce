using Railmend.Charts;
using Railmend.Charts.Plots;
using Railmend.Charts.Working;
using Railmend.Cli.Shell;
using Railmend.Files;
using Railmend.Indicators;
using Railmend.Plans;

namespace Railmend.Cli.Output;

/// <summary>What <c>solve</c> and <c>check</c> are asked to show of a plan: diagram, report and tables.</summary>
internal sealed record Exhibits
{
    public string? DiagramPath { get; init; }

    public string? ReportPath { get; init; }

    /// <summary>Whether the report is an extra that nobody asked for, so that failing to write it fails nothing.</summary>
    public bool ReportIsOptional { get; init; }

    public OutputFolder? Folder { get; init; }

    public DiagramOptions? Drawing { get; init; }

    public bool PrintsPropagation { get; init; }

    public bool PrintsScores { get; init; }

    public bool Draws => DiagramPath is not null || ReportPath is not null;

    public int FileCount => (DiagramPath is null ? 0 : 1) + (ReportPath is null ? 0 : 1) + (Folder is null ? 0 : 1);

    /// <summary>The tables that were asked for on standard output.</summary>
    public IEnumerable<ResultTable> ToPrint(Scenario scenario, Func<Timing> timing)
    {
        if (PrintsScores)
            yield return ScoreTable.Of(scenario, timing());
        if (PrintsPropagation)
            yield return DelayTables.Summary(new DelayHistory(new DelayPropagation(scenario, timing())));
    }

    /// <summary>Writes the files, and returns what each is and its path, or null for one that was not written.</summary>
    /// <param name="terminal">Takes warnings.</param>
    /// <param name="scenario">The scenario.</param>
    /// <param name="plan">Its plan, or null for the forecast, which has no report.</param>
    /// <param name="explanation">The plan's explanation, if one has been made already.</param>
    /// <param name="tables">What the method reports.</param>
    public (string What, string? Path)[] Write(
        Terminal terminal, Scenario scenario, Plan? plan, Explanation? explanation, IReadOnlyList<ResultTable> tables)
    {
        if (DiagramPath is not null)
            OutputFile.WriteText(DiagramPath, TrainDiagram.ToSvg(scenario, plan, Drawing));
        if (Folder is not null)
        {
            Timing timing = TimingOf(scenario, plan);
            var history = new DelayHistory(new DelayPropagation(scenario, timing));
            Folder.Write([.. tables, ScoreTable.Of(scenario, timing), DelayTables.Summary(history), .. DelayTables.OverTime(history)]);
            foreach ((string name, Plot plot) in DelayPlots.Of(history))
                Folder.Write(name, plot);
        }

        string? report = plan is null ? null : WriteReport(terminal, scenario, plan, explanation, tables);
        return [("the train diagram", DiagramPath), ("tables and charts", Folder?.Name), ("a report with the train diagram", report)];
    }

    public static Timing TimingOf(Scenario scenario, Plan? plan) =>
        plan is null ? Traffic.ForecastOf(scenario) : Timing.Of(scenario, plan);

    private string? WriteReport(
        Terminal terminal, Scenario scenario, Plan plan, Explanation? explanation, IReadOnlyList<ResultTable> tables)
    {
        if (ReportPath is null)
            return null;

        try
        {
            OutputFile.WriteText(ReportPath, Report.ToHtml(scenario, plan, explanation ?? Explanation.Of(scenario, plan), Drawing, tables));
            return ReportPath;
        }
        catch (Exception fault) when (ReportIsOptional && fault is InputException or IOException or UnauthorizedAccessException)
        {
            terminal.Warn($"No report was written. {fault.Message}");
            return null;
        }
    }
}

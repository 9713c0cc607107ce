using System.CommandLine;
using Railmend.Cli.Options;
using Railmend.Cli.Output;
using Railmend.Cli.Shell;
using Railmend.Cli.Trials;
using Railmend.Files;

namespace Railmend.Cli.Commands;

/// <summary>Where the results of <c>compare</c> and <c>benchmark</c> go, and the options that say so.</summary>
internal sealed class Standings
{
    private readonly Terminal _terminal;
    private readonly string _format;
    private readonly OutputFolder? _tables;

    public Standings(Terminal terminal, ParseResult parsed, Choices choices, string[] inputs)
    {
        _terminal = terminal;
        _format = parsed.Read(choices.Format, ReadFormat) ?? "text";
        var paths = OutputPaths.Check(inputs, []);
        (_tables, Plans) = (OutputFolder.Of(parsed, choices.Tables, paths), OutputFolder.Of(parsed, choices.Plans, paths));
    }

    public OutputFolder? Plans { get; }

    /// <summary>Prints the tables, and then writes them with every run and the convergence charts.</summary>
    public void Show(Tournament tournament, ResultTable[] tables)
    {
        if (tournament.IsInterrupted)
            tournament.Warnings.Add("Interrupted. The results are those of the runs that had finished.");
        new Listing(_terminal, inFull: true).Warn(tournament.Warnings);
        Print(tables, tournament.Warnings);
        if (_tables is null)
            return;

        _tables.Write([.. tables, Comparison.Runs(tournament.Trials), Comparison.Gains(tournament.Trials)]);
        foreach (IGrouping<string, Trial> runs in tournament.Trials.GroupBy(trial => trial.Problem))
        {
            if (Convergence.Of(runs.Key, runs) is { } plot)
                _tables.Write($"convergence-{runs.Key}", plot);
        }

        if (_format == "text")
            new Listing(_terminal, inFull: true).Written([("tables and convergence charts", _tables.Name)]);
    }

    private static string ReadFormat(string text) => text.Trim().ToLowerInvariant() switch
    {
        "md" => "markdown",
        ("text" or "csv" or "markdown" or "json") and var format => format,
        _ => throw new InputException("Use text, csv, markdown or json."),
    };

    private void Print(ResultTable[] tables, IReadOnlyList<string> warnings)
    {
        if (_format == "json")
        {
            JsonResult.Tables(_terminal, tables, warnings);
        }
        else if (_format == "csv")
        {
            _terminal.Output.Write(CsvOutput.ToText(tables[0].Columns, tables[0].Rows));
        }
        else
        {
            Func<ResultTable, string[]> layOut = _format == "text" ? TableText.Plain : TableText.Markdown;
            foreach (string line in tables.SelectMany(table => layOut(table).Prepend("")).Skip(1))
                _terminal.Print(line);
        }
    }

    internal sealed class Choices
    {
        public Option<string> Format { get; } = Declare.Value("--format", "KIND", "Print text (the default), csv, markdown or json.");

        public Option<string> Tables { get; } = Declare.Value(
            "--tables", "FOLDER", "Write the tables and every run as CSV, and a convergence chart for each problem.");

        public Option<string> Plans { get; } = Declare.Value("--plans", "FOLDER", "Write each problem's cheapest plan as NAME.plan.json.");

        public Option[] All => [Format, Tables, Plans];
    }
}

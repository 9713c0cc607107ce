using System.CommandLine;
using Railmend.Cli.Options;
using Railmend.Cli.Output;
using Railmend.Cli.Shell;
using Railmend.Files;
using Railmend.Formats;

namespace Railmend.Cli.Commands;

/// <summary><c>railmend import</c>.</summary>
internal sealed class ImportCommand : CommandWithExamples
{
    private readonly Terminal _terminal;
    private readonly Argument<string> _file = new("FILE") { Description = "CSV, Excel, GTFS, a train graph or a scenario; also a folder." };
    private readonly Option<string> _out = Declare.Value(
        "--out", "SCENARIO", "Write the scenario to this file: a workbook if it ends in .xlsx, else JSON.");
    private readonly Option<string> _writeLayout = Declare.Value(
        "--write-layout", "FILE", "Write the guessed tracks, yards and so on as a layout file, to be corrected.");
    private readonly Option<bool> _all = Declare.Flag("--all", "Print every warning.");
    private readonly ImportingOptions _importing = new();
    private readonly ServiceOptions _service = new();

    public ImportCommand(Terminal terminal)
        : base("import", "Turn a timetable into a scenario, and say what was assumed. Without --out, only say it.")
    {
        _terminal = terminal;
        Add(_file);
        AddAll([_out, _writeLayout, _all, .. _importing.All, .. _service.All]);
        SetAction(Run);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "import examples/valley-line.csv --single-track Birch..Elm --out valley.json",
        "import feed.zip --date 2025-08-20 --period 6:00-10:00 --out morning.json",
        "import feed.zip --date 2025-08-20 --write-layout feed.layout.json",
        "import examples/single-track.json --out template.xlsx",
    ];

    private int Run(ParseResult parsed)
    {
        (string path, string? output) = (parsed.GetRequiredValue(_file), parsed.GetValue(_out));
        string? layout = parsed.GetValue(_writeLayout);
        ResultFiles.CheckScenarioPath(output);
        var input = Input.Read(path);
        if (input.Kind != FileKind.Scenario)
            throw new InputException($"{input.Identity}, which has no timetable to import.");

        ImportResult result = input.Import(_service.AddTo(parsed, _importing.Read(parsed)));
        Scenario scenario = result.Scenario;

        // Only now is it known whether a layout beside the timetable was read. Writing over it would lose its other days' stations.
        string? demand = parsed.GetValue(_importing.Demand);
        string[] read = [path, parsed.GetValue(_importing.Realtime) ?? path, result.LayoutFile ?? path, demand ?? path];
        OutputPaths.Check(read, [(_out, output), (_writeLayout, layout)]);
        if (layout is not null)
            OutputFile.Write(layout, stream => Exporter.WriteLayout(stream, result));
        if (output is not null)
            ResultFiles.SaveScenario(scenario, output);

        List<string> warnings = [.. result.Warnings];
        if (Checker.CheckTimetable(scenario) is [Conflict first, ..] conflicts)
        {
            string count = Figures.Count(conflicts.Count, "conflict");
            warnings.Insert(0, $"Under these rules the timetable has {count} of its own. First: {first.Message}");
        }

        var text = new Listing(_terminal, parsed.GetValue(_all));
        text.Warn(warnings);
        _terminal.Print($"Read {path} ({result.Format}): "
            + $"{Figures.Count(scenario.Trains.Count, "train")}, {Figures.Count(scenario.Stations.Count, "station")}, "
            + $"{Figures.Count(scenario.Sections.Count, "section")}, {Figures.Count(scenario.Disturbances.Count, "disturbance")}.");
        text.Section("Assumed", result.Assumptions, result.Assumptions.Count, sentence => _terminal.Print($"  {sentence}"));
        text.Written([("the scenario", output), ("the layout", layout)]);
        return ExitStatus.Done;
    }
}

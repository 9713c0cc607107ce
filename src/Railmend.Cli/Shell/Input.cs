using Railmend.Displib;
using Railmend.Files;
using Railmend.Formats;
using Railmend.Formats.Drafts;
using Railmend.Formats.Native;
using Railmend.Formats.Sources;
using Railmend.Formats.Tables;

namespace Railmend.Cli.Shell;

/// <summary>A file named on the command line. Every command reads through here, so a new format is added in this one place.</summary>
internal sealed class Input
{
    private readonly Source _source;
    private readonly IFormat _format;

    private Input(string path)
    {
        Path = path;
        _source = Source.Open(path);
        _format = FormatCatalogue.Of(_source);
        Kind = _format is ScenarioFormat && TextDecoder.IsUnicode(_source.Bytes.Span)
            ? FileKinds.Detect(_source.Bytes, path)
            : FileKind.Scenario;
    }

    public string Path { get; }

    public FileKind Kind { get; }

    public IFormat Format => _format;

    /// <summary>Whether it is CSV or Excel, which may hold a plan as well as a timetable.</summary>
    public bool IsTable => _format is SheetFormat;

    /// <summary>How its scenario was made, once it has been read as one.</summary>
    public ImportResult? Imported { get; private set; }

    /// <summary>Whether it holds something to solve, rather than an answer.</summary>
    public bool IsProblem => Kind is FileKind.Scenario or FileKind.Displib;

    /// <summary>Such as "plan.json is a plan".</summary>
    public string Identity => $"{Path} is {FileKinds.Name(Kind)}";

    public static Input Read(string path) => new(path);

    /// <summary>Reads a file that must hold something to solve.</summary>
    public static Input ReadProblem(string path) => Read(path) is var input && input.IsProblem
        ? input
        : throw new InputException($"{input.Identity}. Give a scenario or a DISPLIB problem, or use 'railmend check'.");

    public ImportResult Import(ImportOptions? options) => Imported = Importer.Read(_source, options);

    /// <param name="warnings">Takes the warnings.</param>
    /// <param name="options">What to take from the file.</param>
    /// <param name="terminal">Is told what was assumed.</param>
    public Scenario AsScenario(ICollection<string> warnings, ImportOptions? options = null, Terminal? terminal = null)
    {
        ImportResult result = Import(options);
        foreach (string assumption in result.Assumptions)
            terminal?.Assume(assumption);
        foreach (string warning in result.Warnings)
            warnings.Add(warning);
        return result.Scenario;
    }

    public DisplibProblem AsDisplibProblem() => DisplibFile.ParseProblem(_source.Bytes, Path);

    public Plan AsPlan() => PlanFile.Parse(_source.Bytes, Path);

    /// <summary>A plan in JSON or as a table.</summary>
    public Plan AsPlanFor(Scenario scenario) => IsTable ? Importer.ReadPlan(_source, scenario) : AsPlan();

    public DisplibSolution AsDisplibSolution() => DisplibFile.ParseSolution(_source.Bytes, Path);
}

using System.CommandLine;
using Railmend.Cli.Options;
using Railmend.Cli.Output;
using Railmend.Cli.Shell;
using Railmend.Files;

namespace Railmend.Cli.Commands;

/// <summary>The options of <c>railmend solve</c>. All of them are checked before any solving starts.</summary>
internal sealed class SolveCommand : CommandWithExamples
{
    private readonly Terminal _terminal;
    private readonly Argument<string> _file = new("FILE") { Description = "A scenario, a timetable to import, or a DISPLIB problem." };
    private readonly Option<string> _out = Declare.Value("--out", "PLAN", "Write the plan to this file: .json, .csv, .xlsx or .pb.");
    private readonly Option<bool> _json = Declare.Flag("--json", "Print the plan, its orders and its causes as JSON.");
    private readonly Option<bool> _all = Declare.Flag("--all", "Print long lists in full.");
    private readonly Option<string> _pick = Declare.Value(
        "--pick", "N", "Take plan N of those that the method offers, such as a Pareto front.");
    private readonly Option<string> _reorderGain = Declare.Value(
        "--reorder-gain", "COST", "Change the order of two trains on a section only if that saves this much.");

    private readonly MethodOptions _method = new();
    private readonly SearchOptions _search = new(
        "Use this much time, reading and writing included. By default, stop when the plan no longer gains.");

    private readonly ExhibitOptions _exhibits = new();
    private readonly WhatIfOptions _whatIf = new();
    private readonly ImportingOptions _importing = new();

    public SolveCommand(Terminal terminal)
        : base("solve", "Make a conflict-free plan. If no file or JSON is asked for, also write NAME.report.html here.")
    {
        _terminal = terminal;
        Add(_file);
        AddAll([_out, _json, _all, .. _method.All, _pick, .. _search.All, .. _exhibits.All]);
        AddAll([.. _whatIf.All, _reorderGain, .. _importing.All]);
        SetAction(Run);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "solve examples/beijing-zhengzhou.json",
        "solve examples/beijing-zhengzhou.json --no-disturbances --delay G95@Baodingdong=12m",
        "solve examples/beijing-zhengzhou.json --block Shijiazhuang@14:00-14:30 --report blocked.html",
        "solve examples/beijing-zhengzhou.json --method exact --tables results",
        "solve line.json --speed-limit \"North Gate..Harbour=80@9:00+2h\" --json",
        "solve line.json --now 9:05 --actual IC1@Harbour:departure=9:02",
        "solve line.json --start plan.json --carry-on --now 9:30 --delay IC3@Harbour=8m --reorder-gain 120",
        "solve line.json --now 9:00 --block \"North Gate..Harbour:oneway@9:00+2h\" --single-line-working",
        "solve feed.zip --date 2025-08-20 --now 7:30 --block \"North Gate..Harbour@7:30-9:30\" --recover",
        "solve examples/valley-line.csv --single-track Birch..Elm --delay R1@Alder=12m --out plan.xlsx",
        "solve problem.json --time-limit 10 --out solution.json",
    ];

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        SolveRequest request = ReadRequest(parsed, path);
        bool getsReport = request is { PlanPath: null, AsJson: false, Exhibits.FileCount: 0 };
        if (getsReport || request.Exhibits.Draws)
            Rehearsal.Start();

        var input = Input.ReadProblem(path);
        ResultFiles.CheckPlanPath(request.PlanPath, input);
        if (input.Kind == FileKind.Displib)
        {
            Declare.RefuseFor(
                input, parsed, [_pick, _reorderGain, _method.ByDistrict, .. _exhibits.All, .. _whatIf.All, .. _importing.All]);
            return new DisplibRun(request, _terminal).Solve(input.AsDisplibProblem());
        }

        Exhibits exhibits = request.Exhibits;
        if (getsReport)
        {
            string name = Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
            exhibits = exhibits with { ReportPath = Path.Combine(_terminal.Folder, $"{name}.report.html"), ReportIsOptional = true };
        }

        List<string> warnings = [];
        Scenario timetable = input.AsScenario(warnings, _whatIf.AddTo(parsed, _importing.Read(parsed)), _terminal);
        Situation situation = _whatIf.Apply(parsed, timetable);
        OutputPaths.Check([input.Imported?.LayoutFile ?? path], [(_out, request.PlanPath)]);
        request = request with { Input = input, Exhibits = _exhibits.WithDrawing(exhibits, parsed, situation.Scenario) };
        return new ScenarioRun(request, _terminal).Solve(situation, warnings);
    }

    private SolveRequest ReadRequest(ParseResult parsed, string path)
    {
        Method method = _method.Read(parsed);
        if (parsed.Has(_reorderGain) && method != Method.Auto)
            throw new InputException($"Only the method auto, on a whole network, weighs reordering. Leave {_reorderGain.Name} out.");

        SolveOptions options = _search.Read(parsed) with { ReorderGain = parsed.Read(_reorderGain, Quantities.Cost) };
        string? planPath = parsed.GetValue(_out);
        string?[] inputs = [path, parsed.GetValue(_whatIf.Start), parsed.GetValue(_importing.Realtime), parsed.GetValue(_importing.Demand)];
        return new SolveRequest(method, options, _exhibits.Read(parsed, inputs, (_out, planPath)))
        {
            PlanPath = planPath,
            Pick = parsed.Read<int?>(_pick, text => (int)Quantities.Whole(text, 1, int.MaxValue)),
            AsJson = parsed.GetValue(_json),
            InFull = parsed.GetValue(_all),
        };
    }
}

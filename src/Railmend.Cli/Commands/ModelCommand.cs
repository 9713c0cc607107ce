using System.CommandLine;
using Railmend.Cli.Options;
using Railmend.Cli.Output;
using Railmend.Cli.Shell;
using Railmend.Files;
using Railmend.Methods;

namespace Railmend.Cli.Commands;

/// <summary><c>railmend model</c>.</summary>
internal sealed class ModelCommand : CommandWithExamples
{
    private readonly Terminal _terminal;
    private readonly Argument<string> _file = new("FILE") { Description = "A scenario, a timetable to import, or a DISPLIB problem." };
    private readonly Option<string> _out = Declare.Value("--out", "MODEL", "The file to write, ending in .lp or .mps.");
    private readonly WhatIfOptions _whatIf = new();
    private readonly ImportingOptions _importing = new();

    public ModelCommand(Terminal terminal)
        : base("model", "Write the mixed-integer model for another solver.")
    {
        _terminal = terminal;
        Add(_file);
        AddAll([_out, .. _whatIf.All, .. _importing.All]);
        SetAction(Run);
    }

    public override IReadOnlyList<string> Examples => ["model examples/beijing-zhengzhou.json --out model.lp"];

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        string model = parsed.GetValue(_out) ?? throw new InputException("Name the file to write: --out model.lp or --out model.mps.");
        OutputPaths.Check([.. new[] { path, parsed.GetValue(_whatIf.Start) }.OfType<string>()], [(_out, model)]);
        var input = Input.ReadProblem(path);
        var listing = new Listing(_terminal, inFull: true);
        if (input.Kind == FileKind.Displib)
        {
            Declare.RefuseFor(input, parsed, _whatIf.All);
            ExactModel.Write(input.AsDisplibProblem(), model);
        }
        else
        {
            List<string> warnings = [];
            Scenario timetable = input.AsScenario(warnings, _whatIf.AddTo(parsed, _importing.Read(parsed)), _terminal);
            Situation situation = _whatIf.Apply(parsed, timetable);
            Scenario scenario = situation.Scenario;
            warnings.AddRange(situation.Warnings);
            listing.Warn(warnings);
            ExactModel.Write(scenario, model);
        }

        _terminal.Print($"Wrote the model to {model}");
        return ExitStatus.Done;
    }
}

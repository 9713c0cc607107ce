using System.CommandLine;
using Railmend.Cli.Options;
using Railmend.Cli.Output;
using Railmend.Cli.Shell;
using Railmend.Displib;
using Railmend.Files;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Cli.Commands;

/// <summary><c>railmend check</c>.</summary>
internal sealed class CheckCommand : CommandWithExamples
{
    private readonly Terminal _terminal;
    private readonly Argument<string> _file = new("FILE") { Description = "A scenario, a timetable to import, or a DISPLIB problem." };
    private readonly Argument<string> _plan = new("PLAN") { Description = "A plan or solution for it.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> _json = Declare.Flag("--json", "Print the conflicts as JSON.");
    private readonly ExhibitOptions _exhibits = new();
    private readonly WhatIfOptions _whatIf = new();
    private readonly ImportingOptions _importing = new();

    public CheckCommand(Terminal terminal)
        : base("check", "List every conflict in a plan, or in the disturbed timetable if no plan is given.")
    {
        _terminal = terminal;
        Add(_file);
        Add(_plan);
        AddAll([_json, .. _exhibits.All, .. _whatIf.All, .. _importing.All]);
        SetAction(Run);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "check examples/beijing-zhengzhou.json --diagram conflicts.svg",
        "check examples/beijing-zhengzhou.json plan.json",
        "check examples/beijing-zhengzhou.json plan.json --propagation --tables delays",
        "check examples/beijing-zhengzhou.json --no-disturbances --delay G95@Baodingdong=12m",
        "check problem.json solution.json --json",
    ];

    private static void RequireMatch(Input problem, Input? plan)
    {
        if (!problem.IsProblem)
        {
            throw new InputException(plan is { IsProblem: true }
                ? $"{problem.Identity} and {plan.Identity}. Swap them: railmend check {plan.Path} {problem.Path}"
                : $"{problem.Identity}. Name the scenario or DISPLIB problem that it is for first: railmend check FILE {problem.Path}");
        }

        if (plan is { IsTable: true } && problem.Kind == FileKind.Scenario)
            return;
        if (plan is not null && plan.Kind != (problem.Kind == FileKind.Displib ? FileKind.DisplibSolution : FileKind.Plan))
            throw new InputException($"{problem.Identity}, but {plan.Identity}. Give a plan that was made for it.");
    }

    private int Run(ParseResult parsed)
    {
        var (path, planPath) = (parsed.GetRequiredValue(_file), parsed.GetValue(_plan));
        Exhibits exhibits = _exhibits.Read(parsed, [path, planPath, parsed.GetValue(_whatIf.Start), parsed.GetValue(_importing.Demand)]);
        var problem = Input.Read(path);
        Input? plan = planPath is null ? null : Input.Read(planPath);
        RequireMatch(problem, plan);

        Verdict verdict = problem.Kind == FileKind.Displib
            ? CheckDisplib(parsed, problem, plan)
            : CheckScenario(parsed, problem, plan, exhibits);
        var text = new Listing(_terminal, inFull: true);
        text.Warn(verdict.Warnings);
        if (parsed.GetValue(_json))
        {
            JsonResult.Verdict(_terminal, verdict);
        }
        else
        {
            verdict.Print(_terminal);
            text.Tables(verdict.Tables);
            text.Written(verdict.Written);
        }

        return verdict.Conflicts.Count == 0 ? ExitStatus.Done : ExitStatus.NotValid;
    }

    private Verdict CheckDisplib(ParseResult parsed, Input input, Input? answer)
    {
        Declare.RefuseFor(input, parsed, [.. _exhibits.All, .. _whatIf.All, .. _importing.All]);
        DisplibProblem problem = input.AsDisplibProblem();
        DisplibSolution solution = answer?.AsDisplibSolution()
            ?? throw new InputException(
                $"{input.Identity}, which has no timetable to check. Add a solution: railmend check {input.Path} PLAN");
        return new Verdict("the solution", Checker.Check(problem, solution), solution.Cost) { HasClockTimes = false };
    }

    private Verdict CheckScenario(ParseResult parsed, Input input, Input? answer, Exhibits exhibits)
    {
        if (answer is null && exhibits.ReportPath is not null)
            throw new InputException("A report explains a plan. Name one after the scenario, or use --diagram without one.");

        List<string> warnings = [];
        Scenario timetable = input.AsScenario(warnings, _whatIf.AddTo(parsed, _importing.Read(parsed)), _terminal);
        Situation situation = _whatIf.Apply(parsed, timetable);
        Scenario scenario = situation.Scenario;
        exhibits = _exhibits.WithDrawing(exhibits, parsed, scenario);
        Plan? plan = answer?.AsPlanFor(scenario);

        IReadOnlyList<Conflict> conflicts = plan is null ? Checker.Check(scenario) : Checker.Check(scenario, plan);
        warnings.AddRange(ScenarioWarnings.OfCheck(situation, plan));
        string subject = plan is not null ? "the plan" : scenario.Disturbances.Count > 0 ? "the disturbed timetable" : "the timetable";
        var verdict = new Verdict(subject, conflicts, plan?.Cost) { Warnings = warnings };
        if (!conflicts.Any(conflict => conflict.Kind == ConflictKind.Route))
        {
            return verdict with
            {
                Passengers = plan is null ? null : PassengerLoss.Of(scenario, plan),
                Written = exhibits.Write(_terminal, scenario, plan, explanation: null, tables: []),
                Tables = [.. exhibits.ToPrint(scenario, () => Exhibits.TimingOf(scenario, plan))],
            };
        }

        if (Array.Exists(_exhibits.All, parsed.Has))
            warnings.Add("No diagram, report or table was made, since the plan does not have the scenario's trains and calls.");
        return verdict;
    }
}

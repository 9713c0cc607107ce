using System.CommandLine;
using Railmend.Cli.Options;
using Railmend.Cli.Shell;
using Railmend.Cli.Trials;
using Railmend.Files;

namespace Railmend.Cli.Commands;

/// <summary><c>railmend compare</c>.</summary>
internal sealed class CompareCommand : CommandWithExamples
{
    private readonly Terminal _terminal;
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Scenarios, timetables to import, or DISPLIB problems.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly LineupOptions _lineup = new(
        "auto,fcfs", seeds: 5, "The time for each run. By default, each method stops by its own rule.");
    private readonly Standings.Choices _output = new();
    private readonly WhatIfOptions _whatIf = new();
    private readonly ImportingOptions _importing = new();

    public CompareCommand(Terminal terminal)
        : base("compare", "Run several methods over several seeds, and set their costs and times side by side.")
    {
        _terminal = terminal;
        Add(_files);
        AddAll([.. _lineup.All, .. _output.All, .. _whatIf.All.Where(option => option != _whatIf.Start && option != _whatIf.CarryOn), .. _importing.All]);
        SetAction(Run);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "compare examples/beijing-zhengzhou.json --methods auto,pso,hfpso --time-limit 0.5 --tables comparison",
        "compare monday.json tuesday.json --methods sade,cma-es --seeds 20 --format csv",
        "compare examples/beijing-tianjin.json --methods sade --sweep population=20,50,100",
    ];

    private int Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(_files);
        Lineup lineup = _lineup.Read(parsed);
        var standings = new Standings(_terminal, parsed, _output, paths);
        var tournament = new Tournament(lineup, _terminal, standings.Plans);

        // Every file is read before the first run, so that a fault in the last one costs no time.
        Subject[] subjects = [.. paths.Zip(NamesOf(paths), (path, name) => Read(parsed, path, name, tournament.Warnings))];
        foreach (Subject subject in subjects)
            tournament.Run(subject);

        standings.Show(tournament, [Comparison.Summary(tournament.Trials)]);
        bool allSolved = subjects.All(subject => tournament.Trials.Any(trial => trial.Problem == subject.Name && trial.Cost is not null));
        return allSolved ? ExitStatus.Done : ExitStatus.NotValid;
    }

    // The names go into file names too, where case may not count.
    private static IEnumerable<string> NamesOf(string[] paths)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (string stem in paths.Select(path => Path.GetFileNameWithoutExtension(path)))
            yield return Enumerable.Range(1, int.MaxValue).Select(count => count == 1 ? stem : $"{stem} ({count})").First(taken.Add);
    }

    private Subject Read(ParseResult parsed, string path, string name, List<string> warnings)
    {
        var input = Input.ReadProblem(path);
        if (input.Kind != FileKind.Displib)
        {
            Scenario timetable = input.AsScenario(warnings, _whatIf.AddTo(parsed, _importing.Read(parsed)), _terminal);
            return new Subject(name, _whatIf.Apply(parsed, timetable).Scenario);
        }

        Declare.RefuseFor(input, parsed, [.. _whatIf.All, .. _importing.All]);
        return new Subject(name, input.AsDisplibProblem());
    }
}

using System.CommandLine;
using System.Diagnostics;
using System.IO.Enumeration;
using Railmend.Cli.Options;
using Railmend.Cli.Output;
using Railmend.Cli.Shell;
using Railmend.Cli.Trials;
using Railmend.Text;

namespace Railmend.Cli.Commands;

/// <summary><c>railmend benchmark</c>.</summary>
internal sealed class BenchmarkCommand : CommandWithExamples
{
    private const double DefaultFloor = 1000;

    private static readonly TimeSpan DefaultLimit = TimeSpan.FromSeconds(10);

    private readonly Terminal _terminal;
    private readonly Argument<string> _folder = new("FOLDER") { Description = "Holds scenarios or DISPLIB problems as NAME.json." };
    private readonly Option<string> _records = Declare.Value(
        "--records", "FILE.csv", "A table with the columns name, record and family. The default is records.csv in the folder.");

    private readonly Option<string[]> _only = Declare.Repeatable(
        "--only", "PATTERN", "Take only the names that match, with * and ?. Repeatable.");
    private readonly Option<string> _floor = Declare.Value(
        "--gap-floor", "COST", "Measure a gap against at least this cost, so that a record of 0 has one. The default is 1000.");

    private readonly LineupOptions _lineup = new("auto", seeds: 1, "The time for each run, reading included. The default is 10.");
    private readonly Standings.Choices _output = new();

    public BenchmarkCommand(Terminal terminal)
        : base("benchmark", "Solve every problem in a folder, and give the gaps to the records by problem and by family.")
    {
        _terminal = terminal;
        Add(_folder);
        AddAll([_records, _only, _floor, .. _lineup.All, .. _output.All]);
        SetAction(Run);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "benchmark problems --time-limit 10 --format markdown",
        "benchmark problems --only \"line_*\" --methods auto,fcfs,exact --tables results --plans plans",
    ];

    private static double ReadFloor(string text) =>
        Quantities.Cost(text) is > 0 and var cost ? cost : throw new InputException("Give a cost above 0.");

    private static Dictionary<string, string> FilesIn(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new InputException(
                File.Exists(folder) ? "This is a file. Name its folder, or use 'railmend compare'." : "There is no such folder.",
                file: folder);
        }

        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive, IgnoreInaccessible = false };
        return Directory.EnumerateFiles(folder, "*.json", anyCase)
            .Order(StringComparer.Ordinal)
            .DistinctBy(Path.GetFileNameWithoutExtension)
            .ToDictionary(path => Path.GetFileNameWithoutExtension(path));
    }

    private static void Run(Tournament tournament, string name, string path, bool isListed)
    {
        long started = Stopwatch.GetTimestamp();
        Subject subject;
        try
        {
            // A folder of problems often holds plans too.
            var input = Input.Read(path);
            if (!input.IsProblem && !isListed)
                return;
            subject = Subject.Of(name, input, tournament.Warnings);
        }
        catch (InputException fault)
        {
            tournament.Forfeit(name, fault.Message);
            return;
        }

        subject.Reading = Stopwatch.GetElapsedTime(started);
        tournament.Run(subject);
    }

    private int Run(ParseResult parsed)
    {
        Lineup lineup = _lineup.Read(parsed);
        if (lineup.Options is { TimeLimit: null, Iterations: null })
            lineup = lineup with { Options = lineup.Options with { TimeLimit = DefaultLimit } };
        double floor = parsed.Read(_floor, ReadFloor, DefaultFloor);

        string folder = parsed.GetRequiredValue(_folder);
        Dictionary<string, string> files = FilesIn(folder);
        string? table = parsed.GetValue(_records)
            ?? (Path.Combine(folder, "records.csv") is var usual && File.Exists(usual) ? usual : null);
        var standings = new Standings(_terminal, parsed, _output, [.. files.Values.Append(table).OfType<string>()]);
        Record[] listed = table is null ? [] : Records.Load(table);
        Record[] problems = Choose(parsed, folder, listed, files);

        var tournament = new Tournament(lineup, _terminal, standings.Plans);
        foreach (Record problem in problems.TakeWhile(_ => !tournament.IsInterrupted))
            Run(tournament, problem.Name, files[problem.Name], listed.Contains(problem));
        if (tournament is { Trials.Count: 0, IsInterrupted: false })
            throw new InputException("The folder holds plans, but no problems. Name the folder of the problems.", file: folder);

        var scoreboard = new Scoreboard(tournament.Trials, problems.ToDictionary(problem => problem.Name), floor);
        tournament.Warnings.AddRange(scoreboard.Doubts);
        standings.Show(tournament, [scoreboard.Problems(), scoreboard.Families()]);
        return tournament.Trials.Count > 0 && tournament.Trials.All(trial => trial.Cost is not null)
            ? ExitStatus.Done
            : ExitStatus.NotValid;
    }

    /// <summary>The problems to run: those of the table in its order, then the folder's others.</summary>
    private Record[] Choose(ParseResult parsed, string folder, Record[] listed, Dictionary<string, string> files)
    {
        string[] patterns = parsed.GetValue(_only) is [_, ..] given ? given : ["*"];
        if (files.Count == 0)
            throw new InputException("The folder holds no .json file. Name the folder of the problems.", file: folder);
        if (Array.Find(patterns, pattern => !files.Keys.Any(name => FileSystemName.MatchesSimpleExpression(pattern, name))) is { } idle)
            throw new InputException($"No problem matches. Use * and ? in a name such as {files.Keys.First()}.", $"{_only.Name} {idle}");

        ILookup<bool, Record> byPresence = listed.Concat(files.Keys.Select(Record.Unlisted))
            .DistinctBy(problem => problem.Name)
            .Where(problem => patterns.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, problem.Name)))
            .ToLookup(problem => files.ContainsKey(problem.Name));
        if (byPresence[false].ToArray() is [Record first, ..] absent)
            _terminal.Warn($"No file for {Figures.Count(absent.Length, "row")} of the records, such as {Spelling.Quote(first.Name)}.");
        return [.. byPresence[true]];
    }
}

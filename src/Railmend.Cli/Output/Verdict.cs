using Railmend.Cli.Shell;

namespace Railmend.Cli.Output;

/// <summary>What a check found.</summary>
/// <param name="Subject">What was checked, such as "the plan".</param>
/// <param name="Conflicts">Every conflict in it.</param>
/// <param name="Cost">The cost that it states, if it is a plan.</param>
internal sealed record Verdict(string Subject, IReadOnlyList<Conflict> Conflicts, double? Cost)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<ResultTable> Tables { get; init; } = [];

    /// <summary>The files that show it.</summary>
    public (string What, string? Path)[] Written { get; init; } = [];

    /// <summary>What passengers lose by the plan, if there is demand.</summary>
    public (double Minutes, double Stranded)? Passengers { get; init; }

    /// <summary>False for DISPLIB, whose times are plain numbers.</summary>
    public bool HasClockTimes { get; init; } = true;

    public void Print(Terminal terminal)
    {
        PrintConflicts(terminal);
        if (Passengers is var (minutes, stranded))
            terminal.Print(Figures.Passengers(minutes, stranded));
    }

    private void PrintConflicts(Terminal terminal)
    {
        if (Conflicts.Count == 0)
        {
            terminal.Print($"No conflicts in {Subject}.{(Cost is double cost ? $" Its cost is {Figures.Cost(cost)}." : "")}");
            return;
        }

        terminal.Print($"{Figures.Count(Conflicts.Count, "conflict")} in {Subject}:");
        foreach (Conflict conflict in Conflicts)
        {
            string time = HasClockTimes ? conflict.Time.ToShortString() : $"{conflict.Time.Seconds}";
            terminal.Print($"  {time,-8}  {Files.ResultJson.NameOf(conflict.Kind),-15}  {conflict.Message}");
        }
    }
}

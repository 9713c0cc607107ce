using Railmend.Cli.Output;
using Railmend.Cli.Shell;

namespace Railmend.Cli.Commands;

/// <summary>What the user asks of <c>railmend solve</c>.</summary>
/// <param name="Method">The method to run.</param>
/// <param name="Options">Its options. The time limit is that of the whole process.</param>
/// <param name="Exhibits">What to show of the plan.</param>
internal sealed record SolveRequest(Method Method, SolveOptions Options, Exhibits Exhibits)
{
    public Input? Input { get; init; }

    public string? PlanPath { get; init; }

    /// <summary>Which of the method's alternatives to take, counted from 1, instead of its own choice.</summary>
    public int? Pick { get; init; }

    public bool AsJson { get; init; }

    public bool InFull { get; init; }
}

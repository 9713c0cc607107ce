namespace Railmend.Displib;

/// <summary>A solution of a <see cref="DisplibProblem"/>.</summary>
/// <param name="Events">The start of every chosen operation, in the order in which they happen.</param>
/// <param name="Cost">Its cost. A solution file calls this <c>objective_value</c>.</param>
public sealed record DisplibSolution(IReadOnlyList<DisplibEvent> Events, long Cost)
{
    /// <summary>A proven lower bound: no valid solution costs less. The file format has no place for it.</summary>
    public long Bound { get; init; }

    /// <summary>Whether the bound proves that no valid solution costs less than this one.</summary>
    public bool IsOptimal => Bound == Cost;
}

/// <summary>A train starts an operation.</summary>
/// <param name="Time">When.</param>
/// <param name="Train">The train's index.</param>
/// <param name="Operation">The operation's index in that train.</param>
public readonly record struct DisplibEvent(int Time, int Train, int Operation);

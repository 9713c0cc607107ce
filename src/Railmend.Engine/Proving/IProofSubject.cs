namespace Railmend.Engine.Proving;

/// <summary>What has come of solving some trains as if there were no others.</summary>
/// <param name="Plan">The known plan with cheaper runs for those trains, which may conflict with others. Null if none is found.</param>
/// <param name="Bound">Those trains cost at least this in any plan. Infinite if there is no plan.</param>
/// <param name="IsFinal">Whether more effort would add nothing.</param>
internal sealed record Attempt<T>(T? Plan, double Bound, bool IsFinal)
    where T : class;

/// <summary>A scenario or a DISPLIB problem, as a proof sees it. Leaving trains out never raises the others' least cost.</summary>
/// <typeparam name="T">The kind of plan.</typeparam>
internal interface IProofSubject<T>
    where T : class
{
    int TrainCount { get; }

    /// <summary>By train, what it costs in a plan.</summary>
    double[] CostsOf(T plan);

    /// <summary>By train, a cost that no plan goes below.</summary>
    double[] LeastCosts();

    /// <summary>For each conflict of a plan, its trains and the seconds that are missing.</summary>
    List<(int[] Trains, int Seconds)> ConflictsOf(T plan);

    /// <summary>Solves the given trains, which are in rising order. Without a known plan they must be all trains.</summary>
    /// <exception cref="ModelTooLargeException">There is too little time or memory even to begin.</exception>
    Attempt<T> Solve(int[] trains, T? known, SolveContext context);
}

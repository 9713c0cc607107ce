namespace Railmend.Methods.ConflictTree;

/// <summary>A conflict and how it was resolved, with the way there from the root.</summary>
/// <param name="Previous">The resolution above it in the tree.</param>
/// <param name="Conflict">The conflict.</param>
/// <param name="Strategy">The strategy taken.</param>
/// <param name="At">The event that it moved.</param>
/// <param name="Cost">Its resolution cost, in graded minutes.</param>
internal sealed record Resolution(Resolution? Previous, TreeConflict Conflict, Strategy Strategy, EventRef At, double Cost);

/// <summary>A node of the tree. It is a leaf if its draft has no conflict.</summary>
internal sealed record Node(Draft Draft, Merit Merit, Resolution? Last)
{
    /// <summary>From the root down.</summary>
    public IEnumerable<Resolution> Path()
    {
        Stack<Resolution> path = [];
        for (Resolution? step = Last; step is not null; step = step.Previous)
            path.Push(step);
        return path;
    }
}

namespace Railmend.Methods.ConflictTree;

/// <summary>
/// The forks on the way to the first plan. From a dead end it goes back to the last decision between the same trains, since those
/// about other trains would only lead there again. The forks that it skips are kept for last, so none is lost.
/// </summary>
internal sealed class Backtracker
{
    private readonly List<Visit> _path = [];
    private readonly Stack<Visit> _skipped = [];

    /// <summary>The selected branches that have not been taken.</summary>
    public IEnumerable<Node> Untried => _skipped.Concat(_path).SelectMany(visit => visit.Fork.Selected.Skip(visit.Taken));

    /// <summary>The first branch of a new fork, or null if it has none.</summary>
    public Node? Advance(TreeConflict conflict, Fork fork)
    {
        _path.Add(new Visit(conflict, fork));
        return _path[^1].Next();
    }

    /// <summary>The branch to try after a dead end, or null if there is none.</summary>
    public Node? Retreat(TreeConflict? cause)
    {
        HashSet<int> blamed = cause is null ? [] : [cause.First.Train, cause.Second.Train];
        while (_path.Count > 0 || _skipped.Count > 0)
        {
            bool isLastResort = _path.Count == 0;
            if (isLastResort)
                _path.Add(_skipped.Pop());

            Visit visit = _path[^1];
            (int one, int other) = (visit.Conflict.First.Train, visit.Conflict.Second.Train);
            bool isBlamed = isLastResort || blamed.Contains(one) || blamed.Contains(other);
            if (isBlamed && visit.Next() is { } branch)
                return branch;

            _path.RemoveAt(_path.Count - 1);
            if (isBlamed)
                blamed.UnionWith([one, other]);
            else
                _skipped.Push(visit);
        }

        return null;
    }

    private sealed record Visit(TreeConflict Conflict, Fork Fork)
    {
        public int Taken { get; private set; }

        public Node? Next() =>
            Taken < Fork.Selected.Count ? Fork.Selected[Taken++] : Fork.Reserves.Value.ElementAtOrDefault(Taken++ - Fork.Selected.Count);
    }
}

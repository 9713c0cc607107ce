namespace Railmend.Methods.ConflictTree;

/// <summary>What lies below a node.</summary>
/// <param name="Selected">The branches of the paper's tree, the most promising first.</param>
/// <param name="Reserves">The other ways to resolve the conflict, for when those all end without a plan.</param>
internal sealed record Fork(List<Node> Selected, Lazy<List<Node>> Reserves);

/// <summary>Grows a node's branches: tries each suitable strategy, prunes, and selects by resolution cost.</summary>
internal sealed class Brancher(Scenario scenario, TreeSettings settings, Grades grades, ConflictFinder finder)
{
    public long PrunedByOvertakings { get; private set; }

    public long PrunedByAffected { get; private set; }

    /// <summary>
    /// The paper's selection rules: how many strategies, from the cheapest on, get a branch. Of two, the dearer is dropped if the other
    /// costs at most the ratio of it. Of more, the dearest is dropped in the same way, but two always stay.
    /// </summary>
    public static int SelectedOf(IReadOnlyList<double> ascendingCosts, double ratio)
    {
        int count = ascendingCosts.Count, fewest = count > 2 ? 2 : 1;
        while (count > fewest && ascendingCosts[count - 2] <= ratio * ascendingCosts[count - 1])
            count--;
        return count;
    }

    public Fork Grow(Node node, TreeConflict conflict)
    {
        ILookup<bool, Remedy> bySuitability =
            new StrategyTable(scenario, settings, grades, node.Draft).For(conflict).ToLookup(remedy => remedy.IsSuitable);
        List<Node> suitable = [.. Children(node, conflict, bySuitability[true]).OrderBy(child => child.Last!.Cost)];
        int count = SelectedOf(suitable.ConvertAll(child => child.Last!.Cost), settings.DropRatio);

        // The cost does not see the opposing trains that a run on their track will delay, so it cannot rule out waiting.
        if (count == 1 && suitable[0].Last!.Strategy == Strategy.OppositeTrack)
            count = suitable.Count;

        return new Fork(
            ByPromise(suitable.Take(count)),
            new Lazy<List<Node>>(() => ByPromise(suitable.Skip(count).Concat(Children(node, conflict, bySuitability[false])))));
    }

    public bool AffectsTooMany(Merit merit)
    {
        bool tooMany = merit.Affected > settings.MostAffected;
        PrunedByAffected += tooMany ? 1 : 0;
        return tooMany;
    }

    private static List<Node> ByPromise(IEnumerable<Node> nodes) => [.. nodes.OrderBy(node => (node.Merit.Delay, node.Last!.Cost))];

    private List<Node> Children(Node node, TreeConflict conflict, IEnumerable<Remedy> remedies)
    {
        List<Node> children = [];
        foreach (Remedy remedy in remedies)
        {
            if (node.Draft.With(remedy) is not { } draft || IsOvertakenTooOften(draft, conflict, remedy))
                continue;

            Merit merit = grades.MeritOf(draft);
            bool isNew = remedy.Strategy == Strategy.OppositeTrack
                || !children.Exists(child => child.Merit == merit && child.Draft.HasTheTimesOf(draft));
            if (!isNew || AffectsTooMany(merit))
                continue;

            var resolution = new Resolution(node.Last, conflict, remedy.Strategy, remedy.At, grades.ResolutionCost(conflict, draft));
            children.Add(new Node(draft, merit, resolution));
        }

        return children;
    }

    // Later overtakings do not count yet, since the conflicts still to be resolved may undo them.
    private bool IsOvertakenTooOften(Draft draft, TreeConflict conflict, Remedy remedy)
    {
        bool tooOften = remedy is { Strategy: Strategy.GiveWay, At.IsArrival: false } && finder.ExcessOvertakings(draft)
            .Any(excess => excess.Overtaken == remedy.At && draft.TimeOf(excess.By) <= conflict.Time);
        PrunedByOvertakings += tooOften ? 1 : 0;
        return tooOften;
    }
}

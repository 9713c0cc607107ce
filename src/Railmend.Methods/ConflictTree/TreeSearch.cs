using Railmend.Solving;

namespace Railmend.Methods.ConflictTree;

/// <summary>
/// Goes through the tree in depth-first dives, each from an open branch down to a leaf, and keeps the front of the leaves.
/// </summary>
internal sealed class TreeSearch
{
    // With no limit given, the search ends after this many nodes without a gain, or as many as it took to reach the last gain.
    private const int Patience = 20_000;

    // An iteration limit ends the search for a first plan only after this many nodes for each call.
    private const int FirstPlanNodesPerCall = 100;

    // Each open branch holds a reference to every train.
    private const int BacklogReferences = 4_000_000;

    // The search for a first plan keeps the longer limit that all methods have.
    private static readonly TimeSpan DefaultLimit = TimeSpan.FromSeconds(4);

    private readonly Scenario _scenario;
    private readonly TreeSettings _settings;
    private readonly MethodContext _context;
    private readonly Grades _grades;
    private readonly ConflictFinder _finder;
    private readonly OpenBranches _openBranches;
    private long _lastGain;

    public TreeSearch(Scenario scenario, TreeSettings settings, MethodContext context)
    {
        (_scenario, _settings, _context) = (scenario, settings, context);
        (_grades, _finder, Front) = (new Grades(scenario), new ConflictFinder(scenario, settings), new Front(scenario));
        Brancher = new Brancher(scenario, settings, _grades, _finder);
        _openBranches = new OpenBranches(Front, context.Options.Seed, BacklogReferences / (100 + scenario.Trains.Count));
    }

    public Front Front { get; }

    public Brancher Brancher { get; }

    public long Nodes { get; private set; }

    public long Leaves { get; private set; }

    /// <summary>Whether the search ended because nothing was left to try.</summary>
    public bool IsComplete { get; private set; } = true;

    /// <summary>The last conflict that no strategy could resolve.</summary>
    public TreeConflict? DeadEnd { get; private set; }

    public void Run()
    {
        if (Draft.Root(_scenario, _settings) is not { } draft)
            return;

        var root = new Node(draft, _grades.MeritOf(draft), null);
        if (!Brancher.AffectsTooMany(root.Merit))
            FindFirstLeaf(root);
        if (_context.IsOpenEnded)
            _context.Allow(DefaultLimit);
        while (!_openBranches.IsEmpty && MayGoOn(_context.Options.Iterations))
            Dive(_openBranches.Take());
    }

    private bool MayGoOn(long? mostNodes)
    {
        bool isStale = _context.IsOpenEnded && Leaves > 0 && Nodes - _lastGain > Math.Max(Patience, _lastGain);
        return IsComplete = !(Nodes >= mostNodes || isStale || (Nodes > 0 && _context.IsOver));
    }

    // Until there is a plan, a dead end sends the search back up its path, where it also tries the strategies held in reserve.
    private void FindFirstLeaf(Node root)
    {
        long allowance = FirstPlanNodesPerCall * _scenario.Journeys.Sum(journey => (long)journey.CallCount);
        long? mostNodes = _context.Options.Iterations is long given ? Math.Max(given, allowance) : null;
        var backtracker = new Backtracker();
        for (Node? node = root; node is not null && MayGoOn(mostNodes);)
        {
            if (!Visit(node, out TreeConflict? conflict))
            {
                node = backtracker.Retreat(node.Last?.Conflict);
            }
            else if (conflict is not null)
            {
                Node? child = backtracker.Advance(conflict, Brancher.Grow(node, conflict));
                DeadEnd = child is null ? conflict : DeadEnd;
                node = child ?? backtracker.Retreat(conflict);
            }
            else
            {
                foreach (Node branch in backtracker.Untried)
                    _openBranches.Add(branch, node.Merit);
                return;
            }
        }
    }

    private void Dive(OpenBranch start)
    {
        (Node node, Merit beside) = start;
        List<Node> passed = [];
        while (MayGoOn(_context.Options.Iterations) && Visit(node, out TreeConflict? conflict))
        {
            if (conflict is null)
            {
                beside = node.Merit;
                break;
            }

            Fork fork = Brancher.Grow(node, conflict);
            if ((fork.Selected.FirstOrDefault() ?? fork.Reserves.Value.FirstOrDefault()) is not { } child)
                break;
            passed.AddRange(fork.Selected.Skip(1));
            node = child;
        }

        foreach (Node branch in passed)
            _openBranches.Add(branch, beside);
    }

    private bool Visit(Node node, out TreeConflict? conflict)
    {
        Nodes++;
        _context.Count(1);
        if (!_finder.TryFind(node.Draft, out conflict))
            return false;
        if (conflict is not null)
            return true;

        Leaves++;
        if (Front.Offer(node))
        {
            _lastGain = Nodes;
            _context.Report(Front.CostOf(node), 0);
        }

        return true;
    }
}

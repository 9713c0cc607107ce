using Railmend.Engine;

namespace Railmend.Methods.ConflictTree;

/// <summary>A branch that a dive has passed by, with the merit of the leaf that the dive went on to reach.</summary>
internal sealed record OpenBranch(Node Node, Merit Beside);

/// <summary>
/// The open branches. They come back in two orders by turns, so that a search which is cut short has not spent its time at the foot of
/// one path: those beside the best leaves, to refine the front, and those with the least delay so far, which lie high in the tree.
/// The order makes no difference to a tree that is searched whole.
/// </summary>
internal sealed class OpenBranches(Front front, int seed, int capacity)
{
    // Breaks ties between the branches of one dive, whatever their depth.
    private const double MostJitter = 0.002;

    private readonly SeededRandom _random = new(seed);
    private readonly PriorityQueue<Entry, double> _byLeaf = new();
    private readonly PriorityQueue<Entry, double> _byDelay = new();

    // Beyond the capacity the search is plainly depth-first, which needs memory for one path only.
    private readonly Stack<OpenBranch> _overflow = [];
    private int _queued;
    private bool _refines;

    public bool IsEmpty => _queued + _overflow.Count == 0;

    public void Add(Node node, Merit beside)
    {
        var branch = new OpenBranch(node, beside);
        if (Math.Max(_byLeaf.Count, _byDelay.Count) >= capacity)
        {
            _overflow.Push(branch);
            return;
        }

        var entry = new Entry(MostJitter * _random.NextDouble()) { Branch = branch };
        _byLeaf.Enqueue(entry, front.DistanceOf(beside) + entry.Jitter);
        _byDelay.Enqueue(entry, node.Merit.Delay);
        _queued++;
    }

    public OpenBranch Take()
    {
        if (_overflow.TryPop(out OpenBranch? latest))
            return latest;

        _refines = !_refines;
        while ((_refines ? _byLeaf : _byDelay).TryDequeue(out Entry? entry, out double rank))
        {
            if (entry.Branch is not { } branch)
                continue;

            // A rank goes out of date as the front moves on.
            double now = _refines ? front.DistanceOf(branch.Beside) + entry.Jitter : rank;
            if (now > rank)
            {
                _byLeaf.Enqueue(entry, now);
                continue;
            }

            (entry.Branch, _queued) = (null, _queued - 1);
            return branch;
        }

        throw new InvalidOperationException("No branch is left.");
    }

    /// <summary>A place in both queues. It is empty once either has given the branch out.</summary>
    private sealed record Entry(double Jitter)
    {
        public OpenBranch? Branch { get; set; }
    }
}

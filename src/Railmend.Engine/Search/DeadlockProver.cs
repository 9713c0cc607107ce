using Railmend.Engine.Problems;

namespace Railmend.Engine.Search;

/// <summary>
/// Proves that a few trains cannot all finish, even with the network to themselves. It tries every order of their events under
/// rules that are never stricter than the real ones, keeping for each combination of operations the earliest time of each train.
/// </summary>
internal sealed class DeadlockProver(Problem problem, int[] trains)
{
    /// <summary>The most trains whose operations fit one key.</summary>
    public const int MostTrains = 4;

    private const int MostStates = 50_000;

    // The key of a state holds, for each train, how far its operation is from its entry.
    private const int BitsPerTrain = 15;
    private const int MostOperations = 1 << BitsPerTrain;

    // The best dead end to report is one in which no train has finished.
    private const long ProgressOfFinishedTrain = -1L << 20;

    private readonly Dictionary<long, int[]> _earliest = [];
    private readonly PriorityQueue<long, long> _open = new();

    /// <summary>The proof, or null if the trains may be able to finish.</summary>
    public Obstacle? Prove()
    {
        if (Array.Exists(trains, train => problem.ExitOf(train) - problem.EntryOf(train) >= MostOperations))
            return null;

        // Every step raises the key, so a state is complete when its turn comes.
        Offer(0, new int[trains.Length]);
        int[] stuck = [];
        long furthest = long.MinValue;
        while (_open.TryDequeue(out long key, out _))
        {
            int[] operations = OperationsOf(key);
            if (_earliest.Count > MostStates || Array.TrueForAll(operations, IsExit))
                return null;
            if (TryAdvance(key, operations))
                continue;

            long progress = operations.Sum(o => IsExit(o) ? ProgressOfFinishedTrain : o);
            if (progress > furthest)
                (stuck, furthest) = (operations, progress);
        }

        return new Obstacle(trains, stuck, IsProven: true);
    }

    private bool IsExit(int operation) => operation == problem.ExitOf(problem.Operations[operation].Train);

    private int[] OperationsOf(long key)
    {
        int[] operations = new int[trains.Length];
        for (int i = 0; i < trains.Length; i++)
        {
            long fromEntry = (key >> (BitsPerTrain * i)) % MostOperations;
            operations[i] = problem.EntryOf(trains[i]) + (int)fromEntry;
        }

        return operations;
    }

    // Offers every state that one step of one train leads to. False if there is none.
    private bool TryAdvance(long key, int[] operations)
    {
        int[] times = _earliest[key];
        int now = times.Max();
        bool hasMoved = false;
        for (int i = 0; i < trains.Length; i++)
        {
            int ready = Math.Max(now, times[i] + problem.Operations[operations[i]].MinDuration);
            foreach (int next in problem.SuccessorsOf(operations[i]))
            {
                int time = Math.Max(ready, problem.Operations[next].Earliest);
                if (time > problem.Operations[next].Latest || !OthersAllow(operations, i, next, time))
                    continue;

                int[] after = [.. times];
                after[i] = time;
                long step = (long)(next - operations[i]) << (BitsPerTrain * i);
                Offer(key + step, after);
                hasMoved = true;
            }
        }

        return hasMoved;
    }

    private bool OthersAllow(int[] operations, int mover, int next, int time)
    {
        for (int other = 0; other < operations.Length; other++)
        {
            if (other != mover && (Excludes(operations[other], next) || IsOverdue(operations[other], time)))
                return false;
        }

        return true;
    }

    // Whether a train that is still in an operation at this time has missed the deadlines of all its ways on.
    private bool IsOverdue(int operation, int time)
    {
        ReadOnlySpan<int> successors = problem.SuccessorsOf(operation);
        foreach (int next in successors)
        {
            if (problem.Operations[next].Latest >= time)
                return false;
        }

        return !successors.IsEmpty;
    }

    private bool Excludes(int held, int wanted)
    {
        foreach (Use holder in problem.UsesOf(held))
        {
            foreach (Use use in problem.UsesOf(wanted))
            {
                if (use.Resource != holder.Resource || holder.IsInstant)
                    continue;
                Resource resource = problem.Resources[use.Resource];
                if (resource.Spacings is null || resource.Between(holder.Class, use.Class).Clearance != Spacing.Shared)
                    return true;
            }
        }

        return false;
    }

    private void Offer(long key, int[] times)
    {
        if (_earliest.TryAdd(key, times))
            _open.Enqueue(key, key);
        int[] known = _earliest[key];
        for (int i = 0; i < times.Length; i++)
            known[i] = Math.Min(known[i], times[i]);
    }
}

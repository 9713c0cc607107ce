using Railmend.Engine.Problems;

namespace Railmend.Engine.Search;

/// <summary>
/// Proves that a few trains cannot all finish, even with the network to themselves. It tries every order of their events under
/// rules that are never stricter than the real ones, keeping for each combination of operations the earliest time of each train.
/// </summary>
internal sealed class DeadlockProver(Problem problem, int[] trains)
{
    private const int MostStates = 50_000;
    private const int Bits = 15;

    /// <summary>The most trains whose operations fit one key.</summary>
    public const int MostTrains = 4;

    private readonly Dictionary<long, int[]> _earliest = [];
    private readonly PriorityQueue<long, long> _open = new();

    /// <summary>The proof, or null if the trains may be able to finish.</summary>
    public Obstacle? Prove()
    {
        if (Array.Exists(trains, train => problem.ExitOf(train) - problem.EntryOf(train) >= 1 << Bits))
            return null;

        // Every step raises the key, so a state is complete when its turn comes.
        Offer(0, new int[trains.Length]);
        int[] stuck = [];
        for (long furthest = -1; _open.TryDequeue(out long key, out _);)
        {
            int[] operations = [.. trains.Select((train, i) => problem.EntryOf(train) + (int)((key >> (Bits * i)) & ((1 << Bits) - 1)))];
            if (_earliest.Count > MostStates || operations.Select((o, i) => o == problem.ExitOf(trains[i])).All(done => done))
                return null;
            long progress = operations.Select((o, i) => o == problem.ExitOf(trains[i]) ? -1L << 20 : o).Sum();
            if (!Advance(key, operations) && (stuck.Length == 0 || progress > furthest))
                (stuck, furthest) = (operations, progress);
        }

        return new Obstacle(trains, stuck, IsProven: true);
    }

    private bool Advance(long key, int[] operations)
    {
        int[] times = _earliest[key];
        bool moved = false;
        for (int i = 0; i < trains.Length; i++)
        {
            foreach (int next in problem.SuccessorsOf(operations[i]))
            {
                int time = Math.Max(times.Max(), Math.Max(problem.Operations[next].Earliest, times[i] + problem.Operations[operations[i]].MinDuration));
                if (time > problem.Operations[next].Latest || operations.Where((_, other) => other != i).Any(held => Excludes(held, next))
                    || operations.Where((_, other) => other != i).Any(held => IsOverdue(held, time)))
                {
                    continue;
                }

                int[] after = [.. times];
                after[i] = time;
                Offer(key + ((long)(next - operations[i]) << (Bits * i)), after);
                moved = true;
            }
        }

        return moved;
    }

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
                Resource resource = problem.Resources[use.Resource];
                if (use.Resource == holder.Resource && !holder.IsInstant
                    && (resource.Spacings is null || resource.Between(holder.Class, use.Class).Clearance != Spacing.Shared))
                {
                    return true;
                }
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

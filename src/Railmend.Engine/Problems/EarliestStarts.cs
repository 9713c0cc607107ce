namespace Railmend.Engine.Problems;

/// <summary>An operation of one stage starts at least so many seconds after one of another train's stage.</summary>
internal readonly record struct Precedence(Stage First, Stage Second, int Seconds);

/// <summary>Works out the times before which no schedule starts each operation.</summary>
internal static class EarliestStarts
{
    /// <summary>
    /// Fills in those of one train that has the network to itself. An operation that it cannot use gets <see cref="int.MaxValue"/>.
    /// </summary>
    public static void Find(Problem problem, int train, int[] earliest)
    {
        Operation[] operations = problem.Operations;
        earliest.AsSpan(problem.EntryOf(train)..(problem.ExitOf(train) + 1)).Fill(int.MaxValue);
        earliest[problem.EntryOf(train)] = 0;
        for (int o = problem.EntryOf(train); o <= problem.ExitOf(train); o++)
        {
            if (earliest[o] > operations[o].Latest)
            {
                earliest[o] = int.MaxValue;
                continue;
            }
            foreach (int next in problem.SuccessorsOf(o))
            {
                int ready = operations[o].FirstEnd(earliest[o], operations[next].Earliest);
                earliest[next] = Math.Min(earliest[next], operations[next].FirstStart(ready));
            }
        }
    }

    /// <summary>
    /// Raises the earliest start of each operation that waits for another train. A lone train's cost then includes the delay that it
    /// is sure to inherit, which sharpens the bound and tells the search when the train will really come.
    /// </summary>
    public static void PassOn(Problem problem, IEnumerable<Precedence> precedences)
    {
        Operation[] operations = problem.Operations;
        ILookup<int, Precedence> byLeader = precedences.ToLookup(each => operations[each.First.First].Train);
        int[] earliest = new int[byLeader.Count == 0 ? 0 : operations.Length];
        int StartOf(int train) => operations[problem.EntryOf(train) + 1].Earliest;
        SortedSet<(int Start, int Train)> open = [.. byLeader.Select(each => (StartOf(each.Key), each.Key))];
        while (open.Count > 0)
        {
            int train = open.Min.Train;
            open.Remove(open.Min);
            Find(problem, train, earliest);
            foreach ((Stage first, Stage second, int seconds) in byLeader[train])
            {
                long ready = (long)earliest[first.First..first.End].Min() + seconds;
                int follower = operations[second.First].Train;
                (int Start, int Train) before = (StartOf(follower), follower);
                if (ready > Operation.Unlimited || !Raise(operations.AsSpan(second.First..second.End), (int)ready))
                    continue;
                open.Remove(before);
                open.Add((StartOf(follower), follower));
            }
        }
    }

    private static bool Raise(Span<Operation> stage, int time)
    {
        bool raised = false;
        foreach (ref Operation operation in stage)
        {
            raised |= operation.Earliest < time;
            operation.Earliest = Math.Max(operation.Earliest, time);
        }
        return raised;
    }
}

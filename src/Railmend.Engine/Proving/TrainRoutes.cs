using Railmend.Displib;

namespace Railmend.Engine.Proving;

/// <summary>The shape of one train's graph of operations, and when each operation can start.</summary>
internal sealed class TrainRoutes
{
    public const long Never = long.MaxValue / 4;

    public TrainRoutes(DisplibOperation[] operations, IEnumerable<DisplibPrice> prices)
    {
        Operations = operations;
        ILookup<int, DisplibPrice> byOperation = prices.ToLookup(price => price.Operation);
        Prices = [.. operations.Select((_, o) => byOperation[o].ToArray())];
        Predecessors = Array.ConvertAll(operations, _ => new List<int>());
        (Earliest, Latest) = (new long[operations.Length], Array.ConvertAll(operations, operation => (long)operation.LatestStart));
        long[] least = new long[operations.Length];
        for (int o = 0; o < operations.Length; o++)
        {
            long ready = o == 0 ? 0 : Predecessors[o].Min(before => Earliest[before] + operations[before].MinDuration);
            Earliest[o] = Math.Max(ready, operations[o].EarliestStart) is var time && time <= Latest[o] ? time : Never;
            least[o] =
                Earliest[o] == Never ? long.MaxValue : CostOf(o, Earliest[o]) + (o == 0 ? 0 : Predecessors[o].Min(before => least[before]));
            foreach (int next in operations[o].Successors.Distinct())
                Predecessors[next].Add(o);
        }

        LeastCost = Earliest[Exit] == Never ? 0 : least[Exit];
    }

    public DisplibOperation[] Operations { get; }

    /// <summary>By operation.</summary>
    public DisplibPrice[][] Prices { get; }

    public List<int>[] Predecessors { get; }

    public long[] Earliest { get; }

    public long[] Latest { get; }

    /// <summary>No solution gives the train a lower cost.</summary>
    public long LeastCost { get; }

    public int Exit => Operations.Length - 1;

    public static TrainRoutes[] AllOf(DisplibProblem problem)
    {
        ILookup<int, DisplibPrice> prices = problem.Prices.ToLookup(price => price.Train);
        return [.. problem.Trains.Select((operations, train) => new TrainRoutes(operations, prices[train]))];
    }

    /// <summary>
    /// Each train's routes, less the starts that some optimal solution does without, if it is no costlier than a known one.
    /// </summary>
    public static TrainRoutes[] AllOf(DisplibProblem problem, DisplibSolution? known)
    {
        TrainRoutes[] routes = AllOf(problem);
        long horizon = Math.Max(Horizon(problem), known?.Events is [.., var last] ? last.Time : 0), least =
            routes.Sum(train => train.LeastCost);
        foreach (TrainRoutes train in routes)
            train.Cut(horizon, known is null ? long.MaxValue : known.Cost - least + train.LeastCost);
        return routes;
    }

    public static long CostOf(DisplibPrice price, long time) =>
        time < price.Threshold ? 0 : price.Increment + (price.Coefficient * (time - price.Threshold));

    public bool IsUsable(int operation) => Earliest[operation] <= Latest[operation];

    public long CostOf(int operation, long time)
    {
        long cost = 0;
        foreach (DisplibPrice price in Prices[operation])
            cost += CostOf(price, time);
        return cost;
    }

    /// <summary>By operation, whether no edge leaps over it.</summary>
    public bool[] OnEveryRoute()
    {
        bool[] certain = new bool[Operations.Length];
        for (int o = 0, reach = 0; o < certain.Length; o++)
            (certain[o], reach) = (reach <= o, Operations[o].Successors.Append(reach).Max());
        return certain;
    }

    /// <summary>
    /// Numbers the starts so that an operation's successors share a number, as do alternatives in general. One time variable then
    /// serves them all. Starts that one route could meet one after the other keep numbers of their own.
    /// </summary>
    public int[] Junctions(Action step)
    {
        var alike = new Partition(Operations.Length);
        foreach (DisplibOperation operation in Operations)
        {
            foreach (int next in operation.Successors)
                alike.Join(next, operation.Successors[0]);
        }

        int[] junctions = [.. Enumerable.Range(0, Operations.Length)];
        foreach (IGrouping<int, int> members in Enumerable.Range(0, Operations.Length).GroupBy(alike.Find))
        {
            HashSet<int> reached = [];
            for (int o = members.First(), last = members.Last(); o < last; o++, step())
            {
                if (alike.Find(o) == members.Key || reached.Contains(o))
                    reached.UnionWith(Operations[o].Successors);
            }

            foreach (int member in members.Any(reached.Contains) ? Enumerable.Empty<int>() : members)
                junctions[member] = members.First();
        }

        return junctions;
    }

    /// <summary>Whether a route takes the next operation exactly if it takes this one.</summary>
    public bool IsChained(int operation) => Operations[operation].Successors is [int next] && Predecessors[next].Count == 1;

    // If every event is as early as its list allows, each waits for an earliest start, or by a duration or release time for another.
    private static long Horizon(DisplibProblem problem)
    {
        IEnumerable<DisplibOperation> all = problem.Trains.SelectMany(train => train);
        return all.Select(operation => operation.EarliestStart).DefaultIfEmpty().Max()
            + all.Sum(operation => (long)operation.MinDuration + operation.Uses.Select(use => use.ReleaseTime).DefaultIfEmpty().Max());
    }

    // Leaves out the starts that are past the horizon, cost more than is allowed, or lead nowhere in time.
    private void Cut(long horizon, long allowed)
    {
        for (int o = Exit; o >= 0; o--)
        {
            long onward =
                o == Exit ? horizon : Operations[o].Successors.Max(next => IsUsable(next) ? Latest[next] : -1) - Operations[o].MinDuration;
            Latest[o] = Math.Max(-1, Math.Min(Latest[o], onward));
            if (Prices[o].Length > 0 && IsUsable(o))
                Latest[o] = Bisection.Last((int)Earliest[o], (int)Latest[o], time => CostOf(o, time) <= allowed);
        }
    }
}

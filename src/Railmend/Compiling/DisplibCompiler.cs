using Railmend.Displib;
using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;

namespace Railmend.Compiling;

/// <summary>States a DISPLIB problem for the search. Each train gains an entry before its operations and an exit after them.</summary>
internal static class DisplibCompiler
{
    public static Problem Compile(DisplibProblem source)
    {
        var builder = new ProblemBuilder();
        for (int r = 0; r < source.Resources.Length; r++)
            builder.AddResource(new Resource());

        var prices = new List<DisplibPrice>?[source.TrainCount];
        foreach (DisplibPrice price in source.Prices)
            (prices[price.Train] ??= []).Add(price);
        for (int train = 0; train < source.TrainCount; train++)
            AddTrain(builder, train, source.Trains[train], prices[train] ?? []);
        return builder.Build();
    }

    /// <summary>The index in the search's problem of a train's operation.</summary>
    public static int IndexOf(Problem problem, int train, int operation) => problem.EntryOf(train) + 1 + operation;

    /// <summary>A solution's routes, with positions in the order of its list.</summary>
    public static Step[][] PathsOf(Problem problem, DisplibSolution solution)
    {
        List<Step>[] paths = [.. Enumerable.Range(0, problem.TrainCount).Select(train => new List<Step> { new(problem.EntryOf(train), 0, 0) })];
        foreach ((int position, DisplibEvent start) in solution.Events.Index())
            paths[start.Train].Add(new Step(IndexOf(problem, start.Train, start.Operation), start.Time, position + 1));
        return [.. paths.Select((path, train) => (Step[])[.. path, new Step(problem.ExitOf(train), 0, long.MaxValue)])];
    }

    private static void AddTrain(ProblemBuilder builder, int train, DisplibOperation[] operations, List<DisplibPrice> prices)
    {
        var pricesAt = new Price[]?[operations.Length];
        foreach (DisplibPrice price in prices)
            pricesAt[price.Operation] = [.. pricesAt[price.Operation] ?? [], new Price(price.Threshold, price.Coefficient, price.Increment)];

        int first = builder.BeginTrain() + 1;
        builder.Link(first - 1, first);
        Use[] uses = [];
        for (int o = 0; o < operations.Length; o++)
        {
            DisplibOperation source = operations[o];
            if (uses.Length < source.Uses.Length)
                uses = new Use[source.Uses.Length];
            for (int u = 0; u < source.Uses.Length; u++)
                uses[u] = new Use(source.Uses[u].Resource, train, source.Uses[u].ReleaseTime);

            int duration = o + 1 < operations.Length ? source.MinDuration : 0;
            var operation = new Operation { Earliest = source.EarliestStart, Latest = source.LatestStart, MinDuration = duration };
            builder.Add(operation, uses.AsSpan(0, source.Uses.Length), pricesAt[o]);
            foreach (int successor in source.Successors)
                builder.Link(first + o, first + successor);
        }

        // A last operation never gives its resources back, so then the exit comes after every other event.
        const int Never = Operation.Unlimited + 1;
        int exit = builder.Add(operations[^1].Uses.Length > 0 ? new Operation { Earliest = Never, Latest = Never } : new Operation());
        builder.Link(exit - 1, exit);
    }
}

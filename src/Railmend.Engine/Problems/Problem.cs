namespace Railmend.Engine.Problems;

/// <summary>
/// What the search solves: each train is a graph of operations that use resources. A train's operations are consecutive, and
/// successors have higher indices. Its first and last operation use nothing. Never changed once built, so threads share it.
/// </summary>
internal sealed class Problem
{
    public required Operation[] Operations { get; init; }

    public required Use[] Uses { get; init; }

    public required Price[] Prices { get; init; }

    public required int[] Successors { get; init; }

    public required Resource[] Resources { get; init; }

    /// <summary>The first operation of each train, and then the number of operations.</summary>
    public required int[] TrainStarts { get; init; }

    /// <summary>By train, the rules on order that no resource expresses.</summary>
    public required SameOrder[][] SameOrders { get; init; }

    public ISideRule? SideRule { get; init; }

    /// <summary>What the search adds to the cost for each place by which a use is out of its rank.</summary>
    public double ReorderPrice { get; init; }

    public int TrainCount => TrainStarts.Length - 1;

    public int EntryOf(int train) => TrainStarts[train];

    public int ExitOf(int train) => TrainStarts[train + 1] - 1;

    public ReadOnlySpan<int> SuccessorsOf(int operation) =>
        Successors.AsSpan(Operations[operation].FirstSuccessor..Operations[operation].EndSuccessor);

    public ReadOnlySpan<Use> UsesOf(int operation) => Uses.AsSpan(Operations[operation].FirstUse..Operations[operation].EndUse);

    public ReadOnlySpan<Price> PricesOf(int operation) => Prices.AsSpan(Operations[operation].FirstPrice..Operations[operation].EndPrice);

    /// <summary>What it costs to start an operation at a time.</summary>
    public double CostOf(in Operation operation, int time)
    {
        double cost = 0;
        for (int p = operation.FirstPrice; p < operation.EndPrice; p++)
        {
            ref readonly Price price = ref Prices[p];
            if (time >= price.Threshold)
                cost += (price.Rate * (time - price.Threshold)) + price.Step;
        }

        return cost;
    }

    /// <summary>The cost of starting an operation at a time, without the penalties that only steer the search.</summary>
    public double UserCostOf(int operation, int time)
    {
        double cost = 0;
        foreach (Price price in PricesOf(operation))
            cost += price.IsPenalty || time < price.Threshold ? 0 : (price.Rate * (time - price.Threshold)) + price.Step;
        return cost;
    }
}

namespace Railmend.Displib;

/// <summary>A problem in the format of the DISPLIB benchmark library. Immutable and valid.</summary>
public sealed class DisplibProblem
{
    /// <summary>The largest time or duration that a problem may state, and the latest start of an operation that states none.</summary>
    internal const int Horizon = 1_000_000_000;

    internal DisplibProblem(DisplibOperation[][] trains, DisplibPrice[] prices, string[] resources)
    {
        Trains = trains;
        Prices = prices;
        Resources = resources;
    }

    /// <summary>How many trains it has.</summary>
    public int TrainCount => Trains.Length;

    /// <summary>How many operations all its trains have.</summary>
    public int OperationCount => Trains.Sum(train => train.Length);

    /// <summary>Each train's operations. The first is its entry, the last its exit, and every successor has a higher index.</summary>
    internal DisplibOperation[][] Trains { get; }

    internal DisplibPrice[] Prices { get; }

    /// <summary>The name of each resource.</summary>
    internal string[] Resources { get; }
}

internal readonly record struct DisplibOperation(int EarliestStart, int LatestStart, int MinDuration, DisplibUse[] Uses, int[] Successors);

internal readonly record struct DisplibUse(int Resource, int ReleaseTime);

/// <summary>An operation that starts at or after the threshold costs the increment, and the coefficient for each second past it.</summary>
internal readonly record struct DisplibPrice(int Train, int Operation, int Threshold, int Coefficient, int Increment);

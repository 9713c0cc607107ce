namespace Railmend;

/// <summary>A plan's delay in figures. Delays are unweighted seconds, summed over the events that the objective counts.</summary>
public sealed record DelaySummary
{
    internal DelaySummary()
    {
    }

    /// <summary>The plan's cost under the scenario's objective.</summary>
    public double Cost { get; internal init; }

    /// <summary>Primary and knock-on delay together.</summary>
    public long TotalDelay => PrimaryDelay + KnockOnDelay;

    /// <summary>The delay that the trains would have if each were alone on the network.</summary>
    public long PrimaryDelay { get; internal init; }

    /// <summary>The delay that trains pass on to each other, and that pins add.</summary>
    public long KnockOnDelay { get; internal init; }

    /// <summary>How many trains are late anywhere.</summary>
    public int TrainsAffected { get; internal init; }

    /// <summary>How many trains the scenario has.</summary>
    public int TrainCount { get; internal init; }

    /// <summary>The minutes that all passengers together lose, if the scenario has demand.</summary>
    public double? PassengerMinutes { get; internal init; }

    /// <summary>How many of them are stranded.</summary>
    public double? StrandedPassengers { get; internal init; }

    /// <summary>The cost of keeping the order of trains, or with a service of cancelling nothing, if such a plan was given.</summary>
    public double? KeepOrderCost { get; internal init; }

    /// <summary>How much less the plan costs than <see cref="KeepOrderCost"/>. It is negative if the plan costs more.</summary>
    public double? Saving => KeepOrderCost - Cost;
}

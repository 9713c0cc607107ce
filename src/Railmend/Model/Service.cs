namespace Railmend;

/// <summary>Lets a plan cancel runs and turn trains short, and says what else it may do to recover and at what price.</summary>
/// <param name="CancelledDelay">A cancelled arrival or departure costs as much as one that is this many seconds late.</param>
public sealed record Service(int CancelledDelay)
{
    /// <summary>What <see cref="WhatIfs.Recover"/> gives a scenario that has none.</summary>
    public static Service Default { get; } = new(900);

    /// <summary>What skipping a stop with <see cref="TrainCall.MaySkip"/> costs, times its train's weight. By default, as a cancelled event.</summary>
    public int? SkippedStopDelay { get; init; }

    /// <summary>What each unit costs that ends the day at a station where the timetable leaves none of its stock, or fewer.</summary>
    public int WrongYardPrice { get; init; }

    /// <summary>Units that stand by.</summary>
    public IReadOnlyList<SpareUnit> Spares { get; init; } = [];

    /// <summary>Other ways through the network that a train may take.</summary>
    public IReadOnlyList<Diversion> Diversions { get; init; } = [];
}

/// <summary>A unit that waits in a yard with no duty.</summary>
/// <param name="Id">What a plan's <see cref="PlannedCall.StockFrom"/> calls it. No train may have the same.</param>
/// <param name="Station">A station with a yard.</param>
public sealed record SpareUnit(string Id, string Station)
{
    /// <summary>Its type, as in <see cref="Train.Stock"/>.</summary>
    public string? Stock { get; init; }

    /// <summary>The earliest time at which it can leave.</summary>
    public ClockTime From { get; init; }

    /// <summary>What bringing it out costs.</summary>
    public int Price { get; init; }
}

/// <summary>A way that a train may take, in either direction, instead of its own between the same two stations.</summary>
/// <param name="Stations">Its stations in order, both ends included. A diverted train passes those between.</param>
/// <param name="Runs">The least seconds through each of its sections.</param>
/// <param name="Price">What it costs, times the train's weight, on top of the events that the train then misses.</param>
public sealed record Diversion(IReadOnlyList<string> Stations, IReadOnlyList<int> Runs, int Price = 0);

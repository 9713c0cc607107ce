using Railmend.Files;

namespace Railmend;

/// <summary>A new timetable for a scenario.</summary>
/// <param name="Trains">Every train with its new times.</param>
/// <param name="Cost">What it costs under the scenario's objective. A plan file calls this <c>objective</c>.</param>
public sealed record Plan(IReadOnlyList<PlannedTrain> Trains, double Cost)
{
    /// <summary>A proven lower bound: no valid plan for the scenario that it was made for costs less.</summary>
    public double Bound { get; init; }

    /// <summary>The name of the method that made it.</summary>
    public string? Method { get; init; }

    /// <summary>The margins that it gives up, within the scenario's <see cref="Tolerances"/>.</summary>
    public IReadOnlyList<Concession> Concessions { get; init; } = [];

    /// <summary>Whether the bound proves that no valid plan costs less than this one.</summary>
    public bool IsOptimal => Bound == Cost;

    /// <summary>What was added to the scenario that it was made for, if <see cref="Rescheduler"/> added anything.</summary>
    public WhatIfs? WhatIfs { get; init; }

    /// <summary>Identifies the scenario that it was made for. Null if it does not come from a method.</summary>
    internal string? Fingerprint { get; init; }

    /// <summary>The <see cref="Bound"/> if it was proven for this very scenario, and otherwise 0.</summary>
    public double BoundFor(Scenario scenario) => IsFor(scenario) ? Bound : 0;

    /// <summary>Whether it is proven that no valid plan for this very scenario costs less.</summary>
    public bool IsOptimalFor(Scenario scenario) => BoundFor(scenario) == Cost;

    /// <summary>The plan with only such a bound as holds for a scenario.</summary>
    internal Plan For(Scenario scenario) => this with { Bound = BoundFor(scenario) };

    /// <summary>What to tell someone who takes the plan for one of a scenario, or null if there is nothing.</summary>
    internal string? WarningFor(Scenario scenario) => IsFor(scenario) ? null
        : Fingerprint is not null ? "The plan was made for another situation, so a better one may exist for this one, whatever its bound says."
        : Bound > 0 ? "The plan does not say which scenario its bound was proven for, so the bound is not trusted."
        : null;

    private bool IsFor(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return Fingerprint is not null && Fingerprint == ScenarioFingerprint.Of(scenario);
    }
}

/// <summary>A train's calls in a plan.</summary>
/// <param name="Id">The train's id.</param>
/// <param name="Calls">The same calls as in the scenario, with new times.</param>
public sealed record PlannedTrain(string Id, IReadOnlyList<PlannedCall> Calls);

/// <summary>A call's times in a plan.</summary>
/// <param name="Station">The station's id.</param>
/// <param name="Arrival">The new arrival, if the call has one and it is not cancelled.</param>
/// <param name="Departure">The new departure, if the call has one and it is not cancelled.</param>
public sealed record PlannedCall(string Station, ClockTime? Arrival, ClockTime? Departure)
{
    /// <summary>The track, counted from 1, at a station whose tracks are limited.</summary>
    public int? Track { get; init; }

    /// <summary>Whether the run that ends here uses the track of the other direction.</summary>
    public bool OppositeTrack { get; init; }

    /// <summary>Whether the run that ends here uses a relief track.</summary>
    public bool ReliefTrack { get; init; }

    /// <summary>Where a part of a train begins, the train whose unit it takes over, or a spare unit. Null means as the timetable has it.</summary>
    public string? StockFrom { get; init; }

    /// <summary>Whether the train does not make its stop here.</summary>
    public bool Skipped { get; init; }

    /// <summary>If the train comes here by a diversion, its calls on that. The calls that it misses have no times.</summary>
    public IReadOnlyList<PlannedCall>? Via { get; init; }

    internal RunningLine Line => OppositeTrack ? RunningLine.Opposite : ReliefTrack ? RunningLine.Relief : RunningLine.Own;
}

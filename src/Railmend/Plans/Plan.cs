namespace Railmend;

/// <summary>A new timetable for a scenario.</summary>
/// <param name="Trains">Every train with its new times.</param>
/// <param name="Cost">What it costs under the scenario's objective. A plan file calls this <c>objective</c>.</param>
public sealed record Plan(IReadOnlyList<PlannedTrain> Trains, double Cost)
{
    /// <summary>A proven lower bound: no valid plan costs less.</summary>
    public double Bound { get; init; }

    /// <summary>The name of the method that made it.</summary>
    public string? Method { get; init; }

    /// <summary>The margins that it gives up, within the scenario's <see cref="Tolerances"/>.</summary>
    public IReadOnlyList<Concession> Concessions { get; init; } = [];

    /// <summary>Whether the bound proves that no valid plan costs less than this one.</summary>
    public bool IsOptimal => Bound == Cost;
}

/// <summary>A train's calls in a plan.</summary>
/// <param name="Id">The train's id.</param>
/// <param name="Calls">The same calls as in the scenario, with new times.</param>
public sealed record PlannedTrain(string Id, IReadOnlyList<PlannedCall> Calls);

/// <summary>A call's times in a plan.</summary>
/// <param name="Station">The station's id.</param>
/// <param name="Arrival">The new arrival, if the call has one.</param>
/// <param name="Departure">The new departure, if the call has one.</param>
public sealed record PlannedCall(string Station, ClockTime? Arrival, ClockTime? Departure)
{
    /// <summary>The track, counted from 1, at a station whose tracks are limited.</summary>
    public int? Track { get; init; }

    /// <summary>Whether the run that ends here uses the track of the other direction.</summary>
    public bool OppositeTrack { get; init; }

    /// <summary>Whether the run that ends here uses a relief track.</summary>
    public bool ReliefTrack { get; init; }

    internal RunningLine Line => OppositeTrack ? RunningLine.Opposite : ReliefTrack ? RunningLine.Relief : RunningLine.Own;
}

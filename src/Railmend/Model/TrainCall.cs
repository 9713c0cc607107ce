namespace Railmend;

/// <summary>A train's planned stop at, or passage through, a station. Durations are in seconds.</summary>
/// <param name="Station">The station's id.</param>
/// <param name="Arrival">The planned arrival. Only a train's first call may lack it.</param>
/// <param name="Departure">The planned departure. Only a train's last call may lack it.</param>
public sealed record TrainCall(string Station, ClockTime? Arrival, ClockTime? Departure)
{
    /// <summary>The least time of the run that ends here, without supplements. By default, what the timetable plans.</summary>
    public int? MinRun { get; init; }

    /// <summary>The longest time of the run that ends here. Unlimited by default.</summary>
    public int? MaxRun { get; init; }

    /// <summary>The least time from arrival to departure. By default, what the timetable plans.</summary>
    public int? MinDwell { get; init; }

    /// <summary>The longest time from arrival to departure. Unlimited by default.</summary>
    public int? MaxDwell { get; init; }

    /// <summary>The planned station track, counted from 1. A plan keeps it unless another saves delay.</summary>
    public int? Track { get; init; }

    /// <summary>Whether the timetable has the run that ends here on a relief track. A plan keeps it there unless another saves delay.</summary>
    public bool ReliefTrack { get; init; }

    /// <summary>The station track that the train did take. A plan takes it as a fact.</summary>
    public int? ActualTrack { get; init; }

    /// <summary>The track on which the train did begin the run that ends here. A plan takes it as a fact.</summary>
    public RunningLine? ActualLine { get; init; }

    /// <summary>When the train did arrive, early or late. A plan takes it as a fact. See also <see cref="Scenario.At"/>.</summary>
    public ClockTime? ActualArrival { get; init; }

    /// <summary>When the train did depart, early or late. A plan takes it as a fact.</summary>
    public ClockTime? ActualDeparture { get; init; }

    /// <summary>Why the train stops here. By default a planned stand is for passengers.</summary>
    public StopKind? Stop { get; init; }

    /// <summary>Whether a plan may skip this stop, if the scenario has a <see cref="Service"/>.</summary>
    public bool MaySkip { get; init; }

    /// <summary>Whether the run that ends here has been announced as cancelled. Every plan leaves it out.</summary>
    public bool Cancelled { get; init; }

    /// <summary>Whether this stop has been skipped, or is being so. A plan takes it as a fact.</summary>
    public bool Skipped { get; init; }

    /// <summary>The train or spare whose unit has left here as this train. A plan takes it as a fact.</summary>
    public string? StockFrom { get; init; }

    /// <summary>If the train is on a diversion that ends here, or has been, its calls on the way. A plan takes that as a fact.</summary>
    public IReadOnlyList<TrainCall>? Via { get; init; }

    /// <summary>The arrival that a followed plan gave. <see cref="ActualArrival"/> is only presumed for as long as it equals this.</summary>
    internal ClockTime? PresumedArrival { get; init; }

    /// <summary>The same for <see cref="ActualDeparture"/>.</summary>
    internal ClockTime? PresumedDeparture { get; init; }

    /// <summary>What its events cost in a derived scenario. If a train's first call has these, a call without them costs nothing.</summary>
    internal (Model.EventPrice Arrival, Model.EventPrice Departure)? Prices { get; init; }

    internal ClockTime? ActualTimeOf(CallEvent which) => which == CallEvent.Arrival ? ActualArrival : ActualDeparture;

    internal bool IsPresumed(CallEvent which) =>
        ActualTimeOf(which) is { } time && time == (which == CallEvent.Arrival ? PresumedArrival : PresumedDeparture);

    /// <summary>The call with an event presumed to have happened at a time, or with null not to have happened.</summary>
    internal TrainCall Presuming(CallEvent which, ClockTime? time) => which == CallEvent.Arrival
        ? this with { ActualArrival = time, PresumedArrival = time }
        : this with { ActualDeparture = time, PresumedDeparture = time };
}

/// <summary>Why a train stops at a station.</summary>
public enum StopKind
{
    /// <summary>It has no business there: it passes, or only waits for other trains.</summary>
    None,

    /// <summary>Passengers board and alight, so it never leaves early.</summary>
    Passenger,

    /// <summary>Other work, such as a change of crew.</summary>
    Technical,
}

namespace Railmend;

/// <summary>Something that keeps trains from running as planned. Later releases may add kinds.</summary>
public abstract record Disturbance
{
    private protected Disturbance()
    {
    }
}

/// <summary>The two events of a call.</summary>
public enum CallEvent
{
    /// <summary>The train reaches the station.</summary>
    Arrival,

    /// <summary>The train leaves the station.</summary>
    Departure,
}

/// <summary>An event, at a train's first call at a station, is at least this late.</summary>
/// <param name="Train">The train's id.</param>
/// <param name="Station">The station's id.</param>
/// <param name="Event">Its arrival or its departure there.</param>
/// <param name="Seconds">The least delay.</param>
public sealed record Delay(string Train, string Station, CallEvent Event, int Seconds) : Disturbance;

/// <summary>No train arrives at or departs from a station for a time.</summary>
/// <param name="Station">The station's id.</param>
/// <param name="Start">The first closed second.</param>
/// <param name="End">The first second at which it is open again.</param>
public sealed record StationBlockage(string Station, ClockTime Start, ClockTime End) : Disturbance;

/// <summary>One track of a station is closed for a time. A train that has already arrived on it may stay, and leave.</summary>
/// <param name="Station">The station's id. Its tracks must be limited.</param>
/// <param name="Track">The track, counted from 1.</param>
/// <param name="Start">The first closed second.</param>
/// <param name="End">The first second at which it is open again.</param>
public sealed record PlatformClosure(string Station, int Track, ClockTime Start, ClockTime End) : Disturbance;

/// <summary>A train has failed at a platform or on the line. It stands there, in the way of others, and no limit on waiting binds it.</summary>
/// <param name="Train">The train's id.</param>
/// <param name="Station">Where it stands, or the station that it has last left. Its first call there is meant.</param>
/// <param name="Until">The earliest time at which it leaves the station, or on the line reaches the next.</param>
public sealed record TrainFailure(string Train, string Station, ClockTime Until) : Disturbance
{
    /// <summary>If it stands on the line, the next station on its way.</summary>
    public string? Towards { get; init; }
}

/// <summary>
/// No train enters a section for a time, and one that is inside at the start loses the whole of it. If the stations are not neighbours,
/// the scenario gets one such blockage for each section between them.
/// </summary>
/// <param name="From">The station where the closed direction begins.</param>
/// <param name="To">The station where it ends.</param>
/// <param name="Start">The first closed second.</param>
/// <param name="End">The first second at which it is open again.</param>
public sealed record SectionBlockage(string From, string To, ClockTime Start, ClockTime End) : Disturbance
{
    /// <summary>Whether the other direction is closed too. True by default.</summary>
    public bool BothDirections { get; init; } = true;

    /// <summary>Whether a train that is inside at the start runs on, instead of being caught.</summary>
    public bool LetOut { get; init; }
}

/// <summary>Trains that enter a section within a time run no faster than a limit. Like a blockage, it may name a longer stretch.</summary>
/// <param name="From">The station where the limited direction begins.</param>
/// <param name="To">The station where it ends.</param>
/// <param name="Kmh">The limit in km/h.</param>
/// <param name="Start">The first limited second.</param>
/// <param name="End">The first second at which the limit is lifted.</param>
public sealed record SpeedLimit(string From, string To, double Kmh, ClockTime Start, ClockTime End) : Disturbance
{
    /// <summary>Whether the other direction is limited too. True by default.</summary>
    public bool BothDirections { get; init; } = true;

    /// <summary>If the limit is a range, its upper end, which is a tolerance (see <see cref="Tolerances"/>).</summary>
    public double? UpToKmh { get; init; }
}

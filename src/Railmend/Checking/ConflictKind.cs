namespace Railmend;

/// <summary>The rules that a plan can break. Later releases may add kinds.</summary>
public enum ConflictKind
{
    /// <summary>A train, call, time or operation is missing, added or out of order.</summary>
    Route,

    /// <summary>The plan states another cost than its times have, or a bound above its cost.</summary>
    StatedCost,

    /// <summary>A run or an operation is shorter than its minimum.</summary>
    RunTooShort,

    /// <summary>A run is longer than its maximum.</summary>
    RunTooLong,

    /// <summary>A dwell is shorter than its minimum.</summary>
    DwellTooShort,

    /// <summary>A dwell is longer than its maximum.</summary>
    DwellTooLong,

    /// <summary>An event is earlier than planned or allowed.</summary>
    Early,

    /// <summary>An operation starts after its latest start.</summary>
    Late,

    /// <summary>An event is less late than a delay says.</summary>
    DelayIgnored,

    /// <summary>An event that has happened is given another time, or a train is put on another track than it has taken.</summary>
    PastMoved,

    /// <summary>A train uses a station or enters a section while it is blocked.</summary>
    Blockage,

    /// <summary>A train runs faster than a speed limit.</summary>
    SpeedLimit,

    /// <summary>Following trains are too close, or change order inside a section.</summary>
    Headway,

    /// <summary>A train enters a section, or takes a resource, that another has not cleared.</summary>
    Clearance,

    /// <summary>A station holds more trains than it has tracks.</summary>
    StationFull,

    /// <summary>Two trains are given one station track at once, or a track that does not exist.</summary>
    Track,

    /// <summary>Two trains arrive at or depart from a station too close together.</summary>
    StationInterval,

    /// <summary>A train overtakes another where the rules forbid overtaking.</summary>
    Overtaking,

    /// <summary>A train is overtaken more often than the rules allow.</summary>
    ExtraOvertakings,

    /// <summary>A train runs on the opposite track where that is not allowed, or breaks a rule of single-line working.</summary>
    OppositeTrack,

    /// <summary>A train begins too soon after the one whose stock it takes, or on another track.</summary>
    Turnaround,

    /// <summary>A train leaves too soon for a connection.</summary>
    Connection,

    /// <summary>A plan gives up more of a margin than the scenario's tolerances allow.</summary>
    Tolerance,

    /// <summary>A train leaves before the end of a pinned hold, or out of a pinned order.</summary>
    Pin,

    /// <summary>A train waits on the open line for longer than the rules allow.</summary>
    LineWait,

    /// <summary>A train runs on a relief track that its section does not have.</summary>
    ReliefTrack,

    /// <summary>A train holds a station track while that is closed.</summary>
    PlatformClosed,

    /// <summary>A train is cut short or skips a stop where it may not, or runs although it was announced as cancelled.</summary>
    Cancellation,

    /// <summary>A part of a train has no unit, or one that it cannot have, or a unit is left where it cannot stay.</summary>
    Stock,
}

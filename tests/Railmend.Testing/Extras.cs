namespace Railmend.Testing;

/// <summary>What a generated scenario may use beyond the basic rules. Each scenario uses a random part of what is allowed.</summary>
[Flags]
public enum Extras
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>Arrive-pass and pass-depart headways.</summary>
    Headways = 1,

    /// <summary>Station tracks by direction.</summary>
    Pools = 2,

    /// <summary>Sections that allow the opposite track.</summary>
    OppositeTrack = 4,

    /// <summary>A limit on extra overtakings.</summary>
    OvertakingLimit = 8,

    /// <summary>Trains that may run early, and kinds of stop.</summary>
    EarlyRunning = 16,

    /// <summary>The thresholded and the serious delay, which never fall when a train gets later.</summary>
    DelayObjectives = 32,

    /// <summary>Deviation at hand-over and station satisfaction, under which waiting can pay.</summary>
    WaitingObjectives = 64,

    /// <summary>Turnarounds.</summary>
    Turnarounds = 128,

    /// <summary>Connections.</summary>
    Connections = 256,

    /// <summary>Pinned orders and holds.</summary>
    Pins = 512,

    /// <summary>What only single methods read: tolerances, ranges of speed limits, districts and train attributes.</summary>
    MethodData = 1024,

    /// <summary>All of the above. Add <see cref="Layout"/> for the rest.</summary>
    All = 2047,

    /// <summary>A limit on waiting on the open line.</summary>
    LineWait = 2048,

    /// <summary>Blockages that let trains out.</summary>
    LetOut = 4096,

    /// <summary>Turnarounds, and stations with a yard.</summary>
    Yards = 8192,

    /// <summary>Sections of three or four tracks, with some runs planned on the relief track.</summary>
    ReliefTracks = 16384,

    /// <summary>Crossovers, divided stations between them, and a one-way blockage to work round.</summary>
    SingleLineWorking = 32768,

    /// <summary>Closed station tracks.</summary>
    ClosedPlatforms = 65536,

    /// <summary>Trains that fail at a platform or on the line.</summary>
    Failures = 131072,

    /// <summary>The tracks that trains have taken, in stations and sections. It needs a past.</summary>
    Whereabouts = 262144,

    /// <summary>Everything from <see cref="LineWait"/> to <see cref="Whereabouts"/>.</summary>
    Layout = 522240,
}

using Railmend.Model;

namespace Railmend.Explaining;

/// <summary>The rules that can fix the time of a late event.</summary>
internal enum BindingKind : byte
{
    /// <summary>The time was reported as a fact.</summary>
    Reported,

    /// <summary>A delay names the event, or a blockage or speed limit lengthens the run to it.</summary>
    Disturbed,

    /// <summary>The event happens at the moment when a blockage or speed limit ends.</summary>
    Reopening,

    /// <summary>The train was late before and runs or dwells as briefly as it may.</summary>
    Carried,

    /// <summary>The timetable allows less than the least run or dwell.</summary>
    TooTight,

    Headway,

    /// <summary>The section takes one train at a time, and the one ahead has just cleared it.</summary>
    SectionOccupied,

    /// <summary>An opposing train has just cleared the track that both use.</summary>
    Opposing,

    StationTrack,

    StationInterval,

    /// <summary>The stock of the train has just been turned round.</summary>
    Turnaround,

    /// <summary>The passengers of another train have just had time to change.</summary>
    Connection,

    /// <summary>The train that is pinned to go first has just entered the section.</summary>
    PinnedOrder,

    /// <summary>A pinned hold has just ended.</summary>
    PinnedHold,

    /// <summary>The train's next event is late, and the longest run or dwell drags this one along.</summary>
    UpperLimit,

    /// <summary>The train waits in a station for what lies ahead, since it may not wait on the line.</summary>
    LineWait,

    /// <summary>The train loses here the time that its next event must lose anyway.</summary>
    Anticipated,

    /// <summary>The train saves a stop by reaching the station only when it is due to leave.</summary>
    RollsThrough,

    /// <summary>The train stands for one second, because another headway applies to a train that passes.</summary>
    TokenStop,

    /// <summary>No rule asks for so late a time.</summary>
    None,
}

/// <summary>A rule that an event meets with no second to spare.</summary>
/// <param name="Kind">The rule.</param>
/// <param name="At">The event.</param>
internal readonly record struct Binding(BindingKind Kind, EventRef At)
{
    /// <summary>For a rule between trains, the other train's event that it measures from.</summary>
    public EventRef? Other { get; init; }

    /// <summary>The late event where the chain of causes goes on, or null if it ends here.</summary>
    public EventRef? Source { get; init; }

    /// <summary>The disturbance that acts on the event.</summary>
    public Disturbance? Disturbance { get; init; }

    /// <summary>The pinned hold where the chain ends.</summary>
    public HoldPin? Hold { get; init; }

    /// <summary>The link that leads to <see cref="Source"/>, if waiting for it cost the train its place.</summary>
    public Tie? Via { get; init; }

    /// <summary>Whether nothing but the timetable or the plan's own choice lies behind it.</summary>
    public bool IsRootless => Source is null && Disturbance is null && Hold is null;

    /// <summary>Whether the rule works back from the train's next event.</summary>
    public bool IsPull => Kind is BindingKind.UpperLimit or BindingKind.LineWait or BindingKind.Anticipated;
}

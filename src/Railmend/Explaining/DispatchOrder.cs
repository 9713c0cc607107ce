namespace Railmend;

/// <summary>What an order asks for. Later releases may add kinds.</summary>
public enum OrderKind
{
    /// <summary>A train waits longer than its own lateness makes it.</summary>
    Hold,

    /// <summary>A train stops where the timetable has it pass.</summary>
    Stop,

    /// <summary>A train takes longer over one or more sections than the timetable allows it.</summary>
    Slow,

    /// <summary>Opposing trains on single track meet at another station, and neither waits for that.</summary>
    Meet,

    /// <summary>Trains leave a station in another order, and neither waits for that.</summary>
    Reorder,

    /// <summary>A train uses another station track than the timetable names.</summary>
    Track,

    /// <summary>A train runs over one or more sections on the track of the other direction.</summary>
    OppositeTrack,

    /// <summary>A train runs ahead of the timetable.</summary>
    Early,

    /// <summary>A train gives up part of a margin, within its tolerance.</summary>
    Concession,

    /// <summary>A train takes a relief track where the timetable has it on its own, or the other way round.</summary>
    ReliefTrack,

    /// <summary>A train is inside a section when that closes, and stands there.</summary>
    Caught,

    /// <summary>A train has failed, and stands where it is.</summary>
    Failed,

    /// <summary>A train does not run, wholly or between two stations.</summary>
    Cancel,

    /// <summary>A train ends short of its last station, and its unit forms another train or goes to the yard.</summary>
    Turn,

    /// <summary>A train is formed from another unit than planned, or from a spare.</summary>
    Form,

    /// <summary>A train leaves out a stop.</summary>
    Skip,

    /// <summary>A train takes another way through the network.</summary>
    Divert,
}

/// <summary>How an order compares with those of the plan that trains have followed so far.</summary>
public enum OrderStatus
{
    /// <summary>The earlier plan had no such order.</summary>
    New,

    /// <summary>It replaces an order of the earlier plan.</summary>
    Changed,

    /// <summary>It has been given already, and stands.</summary>
    Unchanged,
}

/// <summary>Something that a dispatcher must order.</summary>
public sealed record DispatchOrder
{
    internal DispatchOrder()
    {
    }

    /// <summary>What it asks for.</summary>
    public OrderKind Kind { get; internal init; }

    /// <summary>The train that it is given to. In a change of order, the one that now goes second.</summary>
    public string Train { get; internal init; } = "";

    /// <summary>Where it takes effect.</summary>
    public string Station { get; internal init; } = "";

    /// <summary>By when it must be given: when it takes effect, rounded down to a half minute, but not before the present moment.</summary>
    public ClockTime Time { get; internal init; }

    /// <summary>The trains for whose sake it is given.</summary>
    public IReadOnlyList<string> OtherTrains { get; internal init; } = [];

    /// <summary>The order and its reason in one sentence.</summary>
    public string Text { get; internal init; } = "";

    /// <summary>How it compares with the earlier plan's orders. Null unless the plan is a replan by <see cref="Rescheduler"/>.</summary>
    public OrderStatus? Status { get; internal init; }

    /// <summary>If it is changed, the order that it replaces.</summary>
    public DispatchOrder? Replaces { get; internal init; }

    /// <summary>The event that completes it. Of the orders that one event of a train completes, no two have the same topic.</summary>
    internal int Event { get; init; }

    /// <summary>When the plan has that event.</summary>
    internal int Ends { get; init; }

    /// <summary>What it asks for, such as a time or a track, without the reasons.</summary>
    internal string Gist { get; init; } = "";

    /// <summary>Whether the scenario states it as a fact, so that it has been given already.</summary>
    internal bool IsAnnounced { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Text;
}

namespace Railmend.Methods.ConflictTree;

/// <summary>The paper's kinds of conflict, and after them those that its line does not have.</summary>
internal enum TreeConflictKind
{
    /// <summary>A train would pass another inside a section.</summary>
    Section,
    Arrival,
    Departure,
    ArrivePass,
    PassDepart,

    /// <summary>A train arrives before a track has become free for it.</summary>
    DepartArrive,

    /// <summary>A train enters a section that an opposing one, or one that must be alone in it, has not cleared.</summary>
    Clearance,
    StationInterval,

    /// <summary>An overtaking is forbidden, or is one too many.</summary>
    Overtaking,

    /// <summary>A train's own track is blocked or slow, and it may use the other.</summary>
    Obstruction,
}

/// <summary>A conflict that the tree branches on.</summary>
/// <param name="Kind">What the trains contend for.</param>
/// <param name="First">The event of the train that is ahead. An obstruction has only one train, so it repeats the other event.</param>
/// <param name="Second">The event that comes too soon after it.</param>
/// <param name="Time">When that is.</param>
/// <param name="Missing">By how many seconds.</param>
internal sealed record TreeConflict(TreeConflictKind Kind, EventRef First, EventRef Second, int Time, int Missing)
{
    public bool IsOnSection => Kind is TreeConflictKind.Section or TreeConflictKind.Clearance or TreeConflictKind.Obstruction;
}

namespace Railmend.Engine.Schedules;

/// <summary>The start of an operation in a <see cref="Schedule"/>.</summary>
internal struct Event
{
    /// <summary>How many positions one second has.</summary>
    public const int PositionBits = 20;

    /// <summary>
    /// Its place in an order of all events in which none depends on a later one. It follows the time, and counts up within an instant.
    /// Whoever adds dependencies only from lower to higher positions creates no deadlock.
    /// </summary>
    public long Position;

    public int Time;

    /// <summary>Its neighbours on the train's path.</summary>
    public int Previous, Next;

    /// <summary>The event that fixes its time, or <see cref="Schedule.None"/> if it is as early as its operation allows.</summary>
    public int Cause;

    /// <summary>It is held back until this time, so that its operation does not last too long. Otherwise 0.</summary>
    public int Floor;

    /// <summary>The change in which it was last saved for undoing.</summary>
    public int Edition;

    /// <summary>How often its floor has risen in that change.</summary>
    public short Postponements;

    public bool IsOnPath;

    /// <summary>Whether it is on its train's path without using its resources.</summary>
    public bool IsGhost;

    /// <summary>Whether it is new on the path, so that its time and position are only a first guess.</summary>
    public bool IsNew;

    /// <summary>
    /// For an event at the edge of a freed stretch, 1 or 2: which of its train's pins it may not fall below. Otherwise 0.
    /// </summary>
    public byte Pin;
}

/// <summary>A use's place among the users of its resource.</summary>
internal struct Slot
{
    /// <summary>The neighbouring slots. A slot that is taken out remembers them, as a hint of where it belongs.</summary>
    public int Before, After;

    /// <summary>The events at which it begins and ends. Both are <see cref="Schedule.None"/> in the slot that closes the ring.</summary>
    public int Start, End;

    public int Resource;
    public int Owner;
    public int Release;
    public byte Class;
    public bool IsInstant;
    public bool IsLinked;

    /// <summary>Whether its resource is exclusive and regular, so that only its neighbours matter, in the simplest way.</summary>
    public bool IsPlain;
}

/// <summary>An event, and the least time by which it leads or follows another.</summary>
internal readonly record struct Arc(int Event, int Lag);

namespace Railmend.Methods.Exact;

/// <summary>A unit that may stand free at a station.</summary>
/// <param name="Name">The train that it last was or was to be, or a spare's id.</param>
/// <param name="Station">Where it stands.</param>
/// <param name="Stock">Its type.</param>
/// <param name="Since">From when.</param>
/// <param name="IsThere">Whether the plan leaves it there.</param>
internal sealed record OfferedUnit(string Name, int Station, string? Stock, Linear Since, Literal IsThere)
{
    /// <summary>The call that brings it, unless it has not run yet.</summary>
    public Visit? Brought { get; init; }

    public SpareUnit? Spare { get; init; }

    /// <summary>Whether it may stay there for good, even without a yard.</summary>
    public bool MayStay { get; init; }

    /// <summary>The parts that may take it.</summary>
    public List<Transfer> Transfers { get; } = [];

    /// <summary>1 if it ends the day there, otherwise 0.</summary>
    public Linear Left => IsThere - Linear.Sum(Transfers.Select(transfer => (Linear)transfer.IsMade));
}

/// <summary>A unit that a part may take.</summary>
/// <param name="Unit">The unit.</param>
/// <param name="To">The call where the part begins.</param>
/// <param name="IsMade">Whether it does.</param>
/// <param name="IsPlanned">Whether the timetable has this turnaround.</param>
internal sealed record Transfer(OfferedUnit Unit, Visit To, Literal IsMade, bool IsPlanned);

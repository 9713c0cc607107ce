namespace Railmend;

/// <summary>The line between two neighbouring stations. It serves both directions.</summary>
/// <param name="From">The station at one end.</param>
/// <param name="To">The station at the other end.</param>
public sealed record Section(string From, string To)
{
    /// <summary>
    /// 1 if both directions share one track, or 2 (the default) if each has its own. 3 adds a relief track that they share, and 4 one for each.
    /// </summary>
    public int Tracks { get; init; } = 2;

    /// <summary>Whether a train must wait until the one ahead of it has left the section.</summary>
    public bool OneTrainAtATime { get; init; }

    /// <summary>Replaces <see cref="Rules.Headway"/> here.</summary>
    public int? Headway { get; init; }

    /// <summary>Replaces <see cref="Rules.Clearance"/> here.</summary>
    public int? Clearance { get; init; }

    /// <summary>Whether a train may run on the track of the other direction. Single track cannot allow it.</summary>
    public bool OppositeTrack { get; init; }
}

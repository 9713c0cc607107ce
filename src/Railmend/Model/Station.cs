namespace Railmend;

/// <summary>A place where trains are timed, and where they can wait, meet and overtake.</summary>
/// <param name="Id">The station's name, unique in its scenario.</param>
public sealed record Station(string Id)
{
    /// <summary>Its position along the line. Speed limits need it, and diagrams use it.</summary>
    public double? Km { get; init; }

    /// <summary>How many trains it holds at once, passing ones included. Null means any number.</summary>
    public int? Tracks { get; init; }

    /// <summary>
    /// If set, tracks 1 up to this number take only trains that run forward, from a section's <c>From</c> to its <c>To</c>, and the
    /// other tracks only trains that run backward. A train's direction is that of its run into the station, or out of its first.
    /// </summary>
    public int? ForwardTracks { get; init; }

    /// <summary>
    /// Whether <see cref="Rules.SingleLineWorking"/> may begin and end here. It always may where the tracks are not divided by direction.
    /// </summary>
    public bool Crossover { get; init; }

    /// <summary>Whether stock waits in a yard between two trains, instead of holding a track.</summary>
    public bool Yard { get; init; }

    /// <summary>
    /// If a train may be turned short here, the least seconds from a unit's arrival to its departure as another train. It matters only
    /// with a <see cref="Service"/>.
    /// </summary>
    public int? Turn { get; init; }

    /// <summary>What its satisfaction counts in <see cref="Objective.StationSatisfaction"/>. 1 by default.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>The dispatching district that it belongs to.</summary>
    public string? District { get; init; }
}

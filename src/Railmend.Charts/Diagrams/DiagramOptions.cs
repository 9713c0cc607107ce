namespace Railmend.Charts;

/// <summary>Which part of a scenario a train diagram shows.</summary>
public sealed record DiagramOptions
{
    /// <summary>
    /// Two or more stations, from the top of the diagram to the bottom; the shortest way through them is drawn.
    /// By default, the corridor that shows most of the traffic and the delay.
    /// </summary>
    public IReadOnlyList<string>? Corridor { get; init; }

    /// <summary>The time at the left edge. By default, just before the first train.</summary>
    public ClockTime? From { get; init; }

    /// <summary>The time at the right edge. By default, just after the last train.</summary>
    public ClockTime? To { get; init; }
}

namespace Railmend;

/// <summary>People who travel between two stations, shared equally among the timetable's journeys in their period.</summary>
/// <param name="From">The station where they set out.</param>
/// <param name="To">Their destination.</param>
/// <param name="Passengers">How many they are. An average may be decimal.</param>
public sealed record Demand(string From, string To, double Passengers)
{
    /// <summary>They leave at this time or later. By default from the first train on.</summary>
    public ClockTime? Start { get; init; }

    /// <summary>They leave before this time. By default up to the last train.</summary>
    public ClockTime? End { get; init; }
}

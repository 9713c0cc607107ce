using Railmend.Formats.Sources;

namespace Railmend.Formats.Drafts;

/// <summary>A train at a station. Times are seconds of the service day, and may start again from 0 after midnight.</summary>
internal sealed class DraftCall(DraftStation station, Place place)
{
    private static readonly TrainCall Plain = new("", null, null);

    public DraftStation Station => station;

    /// <summary>Where the call stands, or its arrival if the times have cells of their own.</summary>
    public Place Place { get; } = place;

    public Place DeparturePlace { get; set; } = place;

    public int? Arrival { get; set; }

    public int? Departure { get; set; }

    /// <summary>Whether the train only passes and the file need not time it, so that its times are estimated without a warning.</summary>
    public bool IsPassing { get; init; }

    /// <summary>Whether the import gave it its times.</summary>
    public bool IsEstimated { get; set; }

    public string? TrackName { get; set; }

    /// <summary>Its limits, actual times and other fields. The station and planned times in here count for nothing.</summary>
    public TrainCall Details { get; set; } = Plain;

    /// <summary>Whatever the reader wants to find again, such as a stop's id. Null for a call that the import added.</summary>
    public object? Origin { get; set; }

    public bool IsTimed => (Arrival ?? Departure) is not null;

    public bool Stands => Arrival != Departure;

    /// <summary>The earlier time of a timed call.</summary>
    public int Begins => (Arrival ?? Departure).GetValueOrDefault();

    /// <summary>The later time of a timed call.</summary>
    public int Ends => (Departure ?? Arrival).GetValueOrDefault();

    public void Shift(int seconds) => (Arrival, Departure) = (Arrival + seconds, Departure + seconds);
}

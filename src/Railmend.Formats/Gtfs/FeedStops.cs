using System.Globalization;
using Railmend.Formats.Completing;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;

namespace Railmend.Formats.Gtfs;

/// <summary>Gathers a feed's stops, which are often single platforms, into stations that go by their names.</summary>
internal sealed class FeedStops
{
    private const double SameStationKm = 0.3;

    private readonly Draft _draft;
    private readonly Dictionary<string, Stop> _stops = [];
    private readonly Dictionary<Stop, DraftStation> _stations = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<string> _merged = [];

    public FeedStops(FeedTables tables, Draft draft)
    {
        _draft = draft;
        foreach (FeedRow row in tables.Required("stops.txt", "stop_id", "stop_name"))
        {
            var stop = new Stop(row["stop_id"], row["stop_name"], row["parent_station"], row["platform_code"], Position(row), row.Place);
            if (!_stops.TryAdd(stop.Id, stop))
                throw row.Repeats("stop_id");
        }
    }

    /// <summary>What its stations may be called, whether a trip uses them or not.</summary>
    public IEnumerable<string> Names => _stops.Values.Where(stop => stop.Parent == "")
        .SelectMany(stop => stop.Name == "" ? [stop.Id] : new[] { stop.Name, $"{stop.Name} ({stop.Id})" });

    public IEnumerable<string> Ids => _stops.Keys;

    /// <summary>The station of a stop, which is added to the draft if it is new. Null if the feed has no such stop.</summary>
    public DraftStation? Use(string stopId) => Whole(stopId) is not Stop stop ? null
        : _stations.TryGetValue(stop, out DraftStation? station) ? station
        : _stations[stop] = Add(stop);

    /// <summary>The station of a stop, if a trip uses that station.</summary>
    public DraftStation? Find(string stopId) => Whole(stopId) is Stop stop ? _stations.GetValueOrDefault(stop) : null;

    public string? PlatformOf(string stopId) => _stops[stopId].Platform is { Length: > 0 } platform ? platform : null;

    public void Tell()
    {
        if (_merged.Count > 0)
            _draft.Notes.Assume($"Stops of one name within {SameStationKm * 1000:0} m are one station: {Notes.Some(_merged)}.");
    }

    // Producers write 0, 0 for a place that they do not know.
    private static (double, double)? Position(FeedRow row) =>
        (Degrees(row, "stop_lat", 90), Degrees(row, "stop_lon", 180)) is (double north, double east) and not (0, 0) ? (north, east) : null;

    private static double? Degrees(FeedRow row, string column, int most) => row[column] == "" ? null
        : double.TryParse(row[column].Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double degrees)
            && Math.Abs(degrees) <= most ? degrees
        : throw row.Fault(column, $"degrees from -{most} to {most}");

    private Stop? Whole(string stopId) =>
        _stops.TryGetValue(stopId, out Stop? stop) && stop.Parent != "" ? _stops.GetValueOrDefault(stop.Parent, stop) : stop;

    private DraftStation Add(Stop stop)
    {
        string name = stop.Name == "" ? stop.Id : stop.Name;
        var located = new DraftStation(name, stop.Place) { Position = stop.Position };
        for (; _draft.FindStation(name) is DraftStation namesake; name = $"{name} ({stop.Id})")
        {
            if (Yardstick.Km(namesake, located) <= SameStationKm)
            {
                _merged.Add(name);
                return namesake;
            }
        }

        DraftStation station = _draft.Station(name, stop.Place);
        station.Position = stop.Position;
        return station;
    }

    private sealed record Stop(string Id, string Name, string Parent, string Platform, (double, double)? Position, Place Place);
}

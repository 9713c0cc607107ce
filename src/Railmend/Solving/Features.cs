using Railmend.Model;

namespace Railmend.Solving;

/// <summary>
/// What a scenario may use beyond trains that follow each other. Each method lists those that it honours. A new feature joins no
/// existing group, so every method refuses it until it is taught.
/// </summary>
[Flags]
internal enum Features
{
    None = 0,
    TwoWayTrack = 1 << 0,
    StationTracks = 1 << 1,
    StationInterval = 1 << 2,
    StopHeadways = 1 << 3,
    Links = 1 << 4,
    OrderPins = 1 << 5,
    OvertakingBan = 1 << 6,
    OvertakingLimit = 1 << 7,
    LineWait = 1 << 8,
    LetOut = 1 << 9,
    Failures = 1 << 10,
    ReliefTracks = 1 << 11,
    SingleLineWorking = 1 << 12,
    ActualLines = 1 << 13,
    Yards = 1 << 14,
    ActualTracks = 1 << 15,
    ClosedPlatforms = 1 << 16,
    Service = 1 << 17,
    Passengers = 1 << 24,

    /// <summary>The rules that make trains wait for each other, other than headways.</summary>
    Meets = TwoWayTrack | StationTracks | StationInterval | StopHeadways | Links | OrderPins,

    OvertakingRules = OvertakingBan | OvertakingLimit,

    /// <summary>Where and for how long a train stands on the line, and which track it has there.</summary>
    OpenLine = LineWait | LetOut | Failures | ReliefTracks | SingleLineWorking | ActualLines,

    /// <summary>Where trains and their stock are in a station.</summary>
    Berths = Yards | ActualTracks,
}

/// <summary>Tells which <see cref="Features"/> a scenario uses.</summary>
internal static class ScenarioFeatures
{
    // Each gives the words for one use of its feature, or null if the scenario has none.
    private static readonly (Features Feature, Func<Scenario, string?> Words)[] Uses =
    [
        (Features.TwoWayTrack, TwoWayTrack),
        (Features.StationTracks, each => Called(each, station => station.Tracks is not null, "the limit on 'tracks' at")),
        (Features.StationInterval, each => each.Rules.StationInterval > 0 ? "'stationInterval'" : null),
        (Features.StopHeadways, each => each.Rules.ArrivePassHeadway is null ? null : "'arrivePassHeadway'"),
        (Features.StopHeadways, each => each.Rules.PassDepartHeadway is null ? null : "'passDepartHeadway'"),
        (Features.Links, each => each.Links.Count > 0 ? "the 'links' between trains" : null),
        (Features.OrderPins, each => First<OrderPin>(each.Pins, pin => $"the pin that puts {pin.Train} before {pin.Before}")),
        (Features.OvertakingBan, each => each.Rules.Overtaking ? null : "rules.overtaking = false"),
        (Features.OvertakingLimit, each => each.Rules.MaxExtraOvertakings is null ? null : "rules.maxExtraOvertakings"),
        (Features.LineWait, each => each.Rules.MaxLineWait is null ? null : "rules.maxLineWait"),
        (Features.LetOut, each => First<SectionBlockage>(each.Disturbances, closed => closed.LetOut ? "a blockage with 'letOut'" : null)),
        (Features.Failures, each => First<TrainFailure>(each.Disturbances, failure => $"the failure of {failure.Train}")),
        (Features.ReliefTracks, each => First<Section>(each.Sections, ReliefTrack)),
        (Features.SingleLineWorking, each => each.Rules.SingleLineWorking ? "rules.singleLineWorking" : null),
        (Features.ActualLines, each => Reported(each, call => call.ActualLine is not null, "actualLine")),
        (Features.Yards, each => Called(each, station => station.Yard, "the yard at")),
        (Features.ActualTracks, each => Reported(each, call => call.ActualTrack is not null, "actualTrack")),
        (Features.Service, each => each.Service is null ? null : "a 'service', under which trains may be cancelled and turned short"),
        (Features.Passengers, each => each.Objective == Objective.PassengerMinutes ? "the objective passengerMinutes" : null),
        (Features.ClosedPlatforms, each => First<PlatformClosure>(each.Disturbances, ClosedPlatform)),
    ];

    /// <summary>The words for a feature that the scenario uses and that is not among the given ones, or null if there is none.</summary>
    public static string? Beyond(Scenario scenario, Features honoured) => Uses
        .Where(use => !honoured.HasFlag(use.Feature))
        .Select(use => use.Words(scenario))
        .FirstOrDefault(words => words is not null);

    private static string? First<T>(IEnumerable<object> parts, Func<T, string?> words) =>
        parts.OfType<T>().Select(words).FirstOrDefault(each => each is not null);

    private static string? ReliefTrack(Section section) =>
        section.Tracks > 2 ? $"the relief track between {section.From} and {section.To}" : null;

    private static string ClosedPlatform(PlatformClosure closure) => $"the closure of track {closure.Track} at {closure.Station}";

    private static string? Reported(Scenario scenario, Func<TrainCall, bool> has, string field) =>
        First<Train>(scenario.Trains, train => train.Calls.Any(has) ? $"the '{field}' of {train.Id}" : null);

    private static string? Called(Scenario scenario, Func<Station, bool> has, string words)
    {
        HashSet<int> called = [.. scenario.Journeys.SelectMany(journey => journey.Stations)];
        Station? found = scenario.Stations.Where((station, index) => called.Contains(index) && has(station)).FirstOrDefault();
        return found is null ? null : $"{words} {found.Id}";
    }

    private static string? TwoWayTrack(Scenario scenario)
    {
        Dictionary<int, int> wayByLane = [];
        foreach (Journey journey in scenario.Journeys)
        {
            for (int call = 1; call < journey.CallCount; call++)
            {
                int way = journey.Ways[call];
                int lane = scenario.Network.LaneOf(way, journey.Lines.Usual(call));
                if (wayByLane.TryAdd(lane, way) || wayByLane[lane] == way)
                    continue;
                Section section = scenario.Sections[Network.SectionOf(way)];
                string track = section.Tracks == 1 ? "the single track" : "a track";
                return $"{track} between {section.From} and {section.To}, which trains use in both directions";
            }
        }

        return null;
    }
}

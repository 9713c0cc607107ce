using System.Text;
using CsCheck;

namespace Railmend.Tests.Files;

/// <summary>Small valid files that use every field, for tests to damage.</summary>
internal static class Samples
{
    public const string Scenario = """
        {"format": 1, "$schema": "scenario.schema.json", "name": "京广", "description": "Constructed.",
         "objective": "finalDelay", "now": "8:10",
         "rules": {"headway": 180, "clearance": 60, "startSupplement": 20, "stopSupplement": 10,
                   "trackReuse": 30, "stationInterval": 5, "overtaking": false},
         "stations": [{"id": "Alder", "km": 0}, {"id": "Birch", "km": 12.5, "tracks": 3}, {"id": "Cedar", "km": 30}, {"id": "Elm"}],
         "sections": [{"from": "Alder", "to": "Birch", "tracks": 1, "oneTrainAtATime": true, "headway": 90, "clearance": 45},
                      {"from": "Birch", "to": "Cedar"}, {"from": "Cedar", "to": "Elm"}],
         "trains": [
          {"id": "R101", "weight": 2.5, "calls": [
           {"station": "Alder", "departure": "8:05", "actualDeparture": "8:06"},
           {"station": "Birch", "arrival": "8:15", "departure": "8:18", "track": 2, "actualArrival": "8:09",
            "minRun": 540, "maxRun": 900, "minDwell": 50, "maxDwell": 700},
           {"station": "Cedar", "arrival": "8:33"}]},
          {"id": "F7", "calls": [{"station": "Elm", "departure": "23:50"}, {"station": "Cedar", "arrival": "24:10:30"}]}],
         "disturbances": [
          {"kind": "delay", "train": "R101", "station": "Cedar", "event": "arrival", "seconds": 300},
          {"kind": "blockage", "station": "Elm", "start": "9:00", "end": "9:30"},
          {"kind": "blockage", "from": "Birch", "to": "Alder", "start": "10:00", "end": "10:30", "bothDirections": false},
          {"kind": "speedLimit", "from": "Cedar", "to": "Birch", "kmh": 40, "start": "11:00", "end": "11:30", "bothDirections": false}]}
        """;

    /// <summary>The fields that <see cref="Scenario"/> leaves out, on the same line.</summary>
    public const string Linked = """
        {"objective": "seriousDelay",
         "rules": {"arrivePassHeadway": 240, "passDepartHeadway": 90, "maxExtraOvertakings": 1},
         "scoring": {"delayThreshold": 60, "seriousDelay": 900, "delayShare": 0.25, "harmlessWait": 100, "worstWait": 400,
                     "worstShortDwell": 0.5, "harmlessShortDwell": 0.9, "harmlessLongDwell": 1.2, "worstLongDwell": 3,
                     "changeTime": 180, "strandedDelay": 3600},
         "demand": [{"from": "Birch", "to": "Cedar", "passengers": 12.5, "start": "0:00", "end": "24:00"}],
         "tolerances": {"run": {"seconds": 31, "weight": 2}, "dwell": {"seconds": 32},
                        "stationHeadway": {"seconds": 33}, "sectionHeadway": {"seconds": 34}},
         "stations": [{"id": "Alder", "km": 0}, {"id": "Birch", "km": 9, "tracks": 4, "forwardTracks": 2, "weight": 1.5,
                       "district": "North"},
                      {"id": "Cedar"}],
         "sections": [{"from": "Alder", "to": "Birch", "oppositeTrack": true}, {"from": "Birch", "to": "Cedar"}],
         "disturbances": [{"kind": "speedLimit", "from": "Alder", "to": "Birch", "kmh": 40, "start": "11:00", "end": "11:30",
                           "upToKmh": 60}],
         "pins": [{"kind": "order", "train": "R101", "before": "S5", "from": "Cedar", "to": "Birch"},
                  {"kind": "hold", "train": "R102", "station": "Cedar", "until": "9:05"}],
         "links": [{"kind": "turnaround", "from": "R101", "to": "R102", "seconds": 600},
                   {"kind": "connection", "from": "R101", "to": "S5", "station": "Birch", "seconds": 120}],
         "trains": [
          {"id": "R101", "mayRunEarly": true, "seriousDelay": 1200, "attributes": {"class": 2, "载重": 0.5}, "calls": [
           {"station": "Alder", "departure": "8:05"}, {"station": "Birch", "arrival": "8:15", "departure": "8:18", "stop": "technical"},
           {"station": "Cedar", "arrival": "8:33"}]},
          {"id": "R102", "calls": [{"station": "Cedar", "departure": "9:00"}, {"station": "Birch", "arrival": "9:15", "departure": "9:16"},
                                   {"station": "Alder", "arrival": "9:26"}]},
          {"id": "S5", "calls": [{"station": "Birch", "departure": "8:25"}, {"station": "Cedar", "arrival": "8:40"}]}]}
        """;

    /// <summary>The fields of the layout, of what obstructs it, and of where trains are.</summary>
    public const string Obstructed = """
        {"now": "8:20", "rules": {"maxLineWait": 180, "singleLineWorking": true},
         "stations": [{"id": "Alder", "yard": true}, {"id": "Birch", "tracks": 4, "forwardTracks": 2, "crossover": true}, {"id": "Cedar"}],
         "sections": [{"from": "Alder", "to": "Birch", "tracks": 4}, {"from": "Birch", "to": "Cedar"}],
         "disturbances": [{"kind": "blockage", "from": "Birch", "to": "Cedar", "letOut": true, "start": "9:00", "end": "9:30"},
                          {"kind": "platformClosure", "station": "Birch", "track": 1, "start": "9:00", "end": "9:30"},
                          {"kind": "failure", "train": "R101", "station": "Birch", "until": "8:50"},
                          {"kind": "failure", "train": "R102", "from": "Cedar", "to": "Birch", "until": "8:40"}],
         "trains": [
          {"id": "R101", "calls": [{"station": "Alder", "departure": "8:05"},
           {"station": "Birch", "arrival": "8:15", "departure": "8:18", "reliefTrack": true, "actualTrack": 2, "actualLine": "own"},
           {"station": "Cedar", "arrival": "8:33"}]},
          {"id": "R102", "calls": [{"station": "Cedar", "departure": "8:10"}, {"station": "Birch", "arrival": "8:25"}]}]}
        """;

    /// <summary>The fields of cancelling, turning, skipping and diverting.</summary>
    public const string Recovering = """
        {"service": {"cancelledDelay": 900, "skippedStopDelay": 240, "wrongYardPrice": 3000,
                     "spares": [{"id": "Spare", "station": "Alder", "stock": "short", "from": "06:00", "price": 1200}],
                     "diversions": [{"from": "Alder", "price": 300,
                                     "way": [{"station": "Larch", "minRun": 600}, {"station": "Cedar", "minRun": 720}]}]},
         "stations": [{"id": "Alder", "yard": true}, {"id": "Birch", "turn": 360}, {"id": "Cedar"}, {"id": "Larch"}],
         "sections": [{"from": "Alder", "to": "Birch"}, {"from": "Birch", "to": "Cedar"},
                      {"from": "Alder", "to": "Larch"}, {"from": "Larch", "to": "Cedar"}],
         "pins": [{"kind": "cancel", "train": "R1", "from": "Birch", "to": "Cedar"}, {"kind": "keep", "train": "R2"},
                  {"kind": "turn", "train": "R3", "station": "Birch"}],
         "trains": [
          {"id": "R1", "stock": "short", "calls": [{"station": "Alder", "departure": "08:00", "stockFrom": "Spare"},
           {"station": "Birch", "arrival": "08:10", "departure": "08:12"}, {"station": "Cedar", "arrival": "08:22", "cancelled": true}]},
          {"id": "R2", "calls": [{"station": "Alder", "departure": "09:00"},
           {"station": "Birch", "arrival": "09:10", "departure": "09:12"},
           {"station": "Cedar", "arrival": "09:22", "via": [{"station": "Larch", "arrival": "09:10", "departure": "09:10"}]}]},
          {"id": "R3", "calls": [{"station": "Cedar", "departure": "10:00"},
           {"station": "Birch", "arrival": "10:10", "departure": "10:12"}, {"station": "Alder", "arrival": "10:22"}]},
          {"id": "R4", "calls": [{"station": "Cedar", "departure": "11:00"},
           {"station": "Birch", "arrival": "11:10", "departure": "11:12", "maySkip": true, "skipped": true},
           {"station": "Alder", "arrival": "11:22"}]}]}
        """;

    public const string Plan = """
        {"status": "feasible", "objective": 750.5, "bound": 700, "method": "auto", "trains": [
          {"id": "R101", "calls": [{"station": "Alder", "departure": "08:06:00"},
                                   {"station": "Birch", "arrival": "08:16:00", "track": 2}]}]}
        """;

    public const string Problem = """
        {"trains": [
          [{"start_ub": 0, "successors": [1, 2]},
           {"start_lb": 5, "min_duration": 7, "resources": [{"resource": "a", "release_time": 3}], "successors": [3]},
           {"min_duration": 9, "resources": [{"resource": "b"}, {"resource": "a"}], "successors": [3]},
           {"successors": []}]],
         "objective": [{"type": "op_delay", "train": 0, "operation": 3, "threshold": 10, "coeff": 2, "increment": 4}]}
        """;

    public const string Solution = """
        {"objective_value": 8, "events": [{"time": 0, "train": 0, "operation": 0}, {"time": 5, "train": 0, "operation": 1}]}
        """;

    /// <summary>The text with the one occurrence of a piece replaced. Single quotes stand for double ones.</summary>
    public static string With(this string json, string piece, string replacement)
    {
        Assert.Equal(2, json.Split(piece.Replace('\'', '"')).Length);
        return json.Replace(piece.Replace('\'', '"'), replacement.Replace('\'', '"'), StringComparison.Ordinal);
    }

    /// <summary>The same values on every run. CsCheck's own sampling fixes only the first.</summary>
    public static IEnumerable<T> Draw<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 2);
        for (int i = 0; i < count; i++)
            yield return generator.Generate(random, null, out _);
    }

    public static byte[] Utf8(this string text) => Encoding.UTF8.GetBytes(text);

    /// <summary>A path from the root of the repository.</summary>
    public static string InRepository(string path)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Railmend.slnx")))
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests run outside the repository.");
        return Path.Combine(folder.FullName, path);
    }
}

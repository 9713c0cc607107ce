using System.Text;

namespace Railmend.Formats.Tests;

/// <summary>Short ways to import text and to look at what came of it.</summary>
internal static class Imported
{
    public static ImportResult Text(string text, ImportOptions? options = null, string name = "timetable.csv") =>
        Importer.Read(Encoding.UTF8.GetBytes(text), name, options);

    public static string Refusal(string text, ImportOptions? options = null, string name = "timetable.csv") =>
        Assert.Throws<InputException>(() => Text(text, options, name)).Message;

    /// <summary>A train as "A 08:00, B 08:10/08:12, C 08:20", with one time where it has one or passes.</summary>
    public static string Times(this Scenario scenario, string train) =>
        string.Join(", ", scenario.Trains.Single(t => t.Id == train).Calls.Select(call => $"{call.Station} {Times(call)}"));

    public static string Route(this Scenario scenario, string train) =>
        string.Join(' ', scenario.Trains.Single(t => t.Id == train).Calls.Select(call => call.Station));

    /// <summary>The stations as "A 2, B 2+1", with the forward and the backward tracks of those that are divided.</summary>
    public static string Platforms(this Scenario scenario) => string.Join(", ", scenario.Stations.Select(station => station switch
    {
        { ForwardTracks: int forward } => $"{station.Id} {forward}+{station.Tracks - forward}",
        { Tracks: int tracks } => $"{station.Id} {tracks}",
        _ => $"{station.Id} any",
    }));

    /// <summary>Its file without the name and description, which tell how it was made.</summary>
    public static string Substance(this Scenario scenario)
    {
        ScenarioBuilder builder = scenario.ToBuilder();
        (builder.Name, builder.Description) = (null, null);
        return ScenarioFile.ToJson(builder.Build());
    }

    public static void AssertRunsAsPlanned(this Scenario scenario)
    {
        Assert.Empty(Checker.Check(scenario));
        Assert.Equal(0, Method.Auto.Solve(scenario, new SolveOptions { Iterations = 20, Threads = 1 }).Plan?.Cost);
    }

    private static string Times(TrainCall call) =>
        string.Join('/', new[] { call.Arrival, call.Departure }.OfType<ClockTime>().Distinct().Select(time => time.ToShortString()));
}

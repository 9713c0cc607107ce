using System.Text;
using System.Text.Json;
using Railmend.Formats.Tests.Gtfs;

namespace Railmend.Formats.Tests.Layouts;

public class LayoutTests
{
    private const string Everything = """
        {"$schema": "layout.schema.json", "format": 1, "description": "Constructed.", "noGuess": "crossovers",
         "rules": {"headway": 150, "clearance": 45, "maxLineWait": 120, "turnTime": 480},
         "stations": [
           {"id": "ash", "tracks": 0, "yard": false},
           {"id": "Cedar", "tracks": 3, "forwardTracks": 2, "forwardTo": "Birch", "crossover": true},
           {"id": "Dale", "turnTime": 900, "canTurn": true, "turn": 240, "maySkip": false}],
         "service": {"cancelledDelay": 600}, "routes": [{"id": "Express", "stock": "long"}],
         "sections": [{"from": "Cedar", "to": "Ash", "tracks": 4}, {"from": "Ash", "to": "Birch", "headway": 90, "clearance": 30}]}
        """;

    private static SmallFeed Feed => SmallFeed.Usual.Trip("L2", "d 9:00, c 9:10, b2 9:20, a 9:30");

    [Fact]
    public void A_layout_outranks_every_guess()
    {
        ImportResult result = Import(Everything);

        Scenario scenario = result.Scenario;
        Assert.Empty(result.Warnings);
        Assert.Equal(new Rules { Headway = 150, Clearance = 45, MaxLineWait = 120 }, scenario.Rules);
        Assert.Equal("Ash any, Birch 1+1, Cedar 1+2, Dale 2", scenario.Platforms());
        Assert.Equal([(false, false), (false, false), (true, false), (false, true)], scenario.Stations.Select(s => (s.Crossover, s.Yard)));
        Assert.Equal([(4, 90), (4, null), (2, null)], scenario.Sections.Select(section => (section.Tracks, section.Headway)));
        Assert.Equal([new Turnaround("L1", "L2", 900)], scenario.Links);
        scenario.AssertRunsAsPlanned();
    }

    [Fact]
    public void The_schema_has_exactly_these_fields()
    {
        var schema = JsonElement.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "layout.schema.json")));
        var sample = JsonElement.Parse(Everything);

        Assert.Equal(Names(sample), Fields(schema));
        Assert.Equal(Names(sample.GetProperty("rules")), Fields(schema.GetProperty("properties").GetProperty("rules")));
        foreach (string kind in (string[])["station", "section"])
        {
            HashSet<string> used = [.. sample.GetProperty($"{kind}s").EnumerateArray().SelectMany(Names)];
            Assert.Equal(used, Fields(schema.GetProperty("$defs").GetProperty(kind)));
        }

        static HashSet<string> Names(JsonElement json) => [.. json.EnumerateObject().Select(property => property.Name)];
        static HashSet<string> Fields(JsonElement json) => Names(json.GetProperty("properties"));
    }

    [Fact]
    public void An_option_outranks_the_layout()
    {
        Scenario scenario = Import(Everything, new() { Headway = 60, StationTracks = 5, MaxLineWait = 30, TurnTime = 10 }).Scenario;

        Assert.Equal((60, 30, null), (scenario.Rules.Headway, scenario.Rules.MaxLineWait, scenario.Sections[0].Headway));
        Assert.All(scenario.Stations, station => Assert.Equal(5, station.Tracks));
        Assert.All(scenario.Links, link => Assert.Equal(10, ((Turnaround)link).Seconds));
    }

    [Theory]
    [InlineData("B", "C")]
    [InlineData("C", "D")]
    public void An_express_overtakes_where_the_layout_has_the_tracks(string from, string to)
    {
        const string table = "train,station,time\nL,A,8:00\nL,B,8:10\nL,C,8:20\nL,D,8:30\nX,A,8:08\nX,D,8:24";
        string layout = $$"""{"sections": [{"from": "A", "to": "D", "tracks": 2}, {"from": "{{from}}", "to": "{{to}}", "tracks": 4}]}""";

        Scenario scenario = Imported.Text(table, new() { Layout = Encoding.UTF8.GetBytes(layout) }).Scenario;

        Assert.Equal(to, Assert.Single(scenario.Trains[0].Calls, call => call.ReliefTrack).Station);
        scenario.AssertRunsAsPlanned();
    }

    [Theory]
    [InlineData("Dale", "Cedar 2+1")]
    [InlineData("Birch", "Cedar 1+2")]
    [InlineData("ash", "Cedar 1+2")]
    public void Forward_tracks_serve_the_trains_towards_the_named_station(string ahead, string expected) => Assert.Contains(
        expected,
        Import($$"""{"stations": [{"id": "Cedar", "tracks": 3, "forwardTracks": 2, "forwardTo": "{{ahead}}"}]}""").Scenario.Platforms());

    [Fact]
    public void What_the_layout_states_is_not_bent_to_fit()
    {
        var options = new ImportOptions { Layout = """{"sections": [{"from": "A", "to": "B", "tracks": 2}]}"""u8.ToArray() };

        Scenario scenario = Imported.Text("train,station,time\nL,A,8:00\nL,B,8:30\nX,A,8:05\nX,B,8:15", options).Scenario;

        Assert.Equal(ConflictKind.Headway, Assert.Single(Checker.Check(scenario)).Kind);
    }

    [Fact]
    public void Stations_that_no_train_of_the_day_uses_are_passed_over()
    {
        ImportResult result = new SmallFeed().Trip("1", "a 8:00, b1 8:10").Import(new() { Layout = Encoding.UTF8.GetBytes(Everything) });

        Assert.Empty(result.Warnings);
        Assert.Equal("Ash any, Birch 2", result.Scenario.Platforms());
    }

    [Theory]
    [InlineData("""{"format": 2, "stations": 1}""", "line 1, format: Format 2 is newer than format 1, which this reads. Update Railmend.")]
    [InlineData(
        "{\"stations\": [\n{\"id\": \"Brich\"}]}", "line 2, stations[0].id: The timetable has no station 'Brich'. Did you mean 'Birch'?")]
    [InlineData("""{"sections": [{"from": "Ash", "to": "Oslo"}]}""", "sections[0].to: The timetable has no station 'Oslo'. Correct")]
    [InlineData("""{"stations": [{"id": "Ash", "yrad": true}]}""", "Did you mean 'yard'?")]
    [InlineData("""{"stations": [{"id": "Ash"}, {"id": "Ash "}]}""", "stations[1].id: 'Ash ' is listed twice.")]
    [InlineData("""{"stations": [{"id": "Ash", "forwardTracks": 1}]}""", "their number is not given. Give 'tracks'.")]
    [InlineData("""{"stations": [{"id": "Ash", "tracks": 2, "forwardTracks": 2}]}""", "no track for the other direction")]
    [InlineData("""{"sections": [{"from": "Ash", "to": "Birch", "tracks": 5}]}""", "'tracks' is 5. Give 1 to 4.")]
    [InlineData("""{"rules": {"turnTime": -1}}""", "rules.turnTime: 'turnTime' is -1.")]
    [InlineData("""{"noGuess": "yard"}""", "Did you mean 'yards'?")]
    [InlineData("""{"trains": []}""", "it is no layout")]
    public void A_fault_names_its_place_and_remedy(string layout, string expected)
    {
        string message = Assert.Throws<InputException>(() => Import(layout)).Message;

        Assert.StartsWith("the layout", message, StringComparison.Ordinal);
        Assert.Contains(expected, message);
    }

    private static ImportResult Import(string layout, ImportOptions? options = null) =>
        Feed.Import((options ?? new()) with { Layout = Encoding.UTF8.GetBytes(layout) });
}

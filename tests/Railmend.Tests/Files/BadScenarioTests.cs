using System.Text;
using Railmend.Model;

namespace Railmend.Tests.Files;

public class BadScenarioTests
{
    [Theory]
    [InlineData("'id': 'Elm'", "'id': ' '", "stations[3].id", "is empty")]
    [InlineData("'id': 'Elm'", "'id': 'Birch'", "stations[3].id", "already that of stations[1]")]
    [InlineData("'tracks': 3", "'tracks': 0", "stations[1].tracks", "station Birch is 0. Give 1 to 100")]
    [InlineData("'tracks': 1", "'tracks': 5", "sections[0].tracks", "Give 1 to 4")]
    [InlineData("'to': 'Elm'", "'to': 'Elms'", "sections[2].to", "Did you mean 'Elm'?")]
    [InlineData("'to': 'Elm'", "'to': 'Cedar'", "sections[2].to", "to itself")]
    [InlineData("'to': 'Elm'", "'to': 'Birch'", "sections[2]", "sections[1] already joins")]
    [InlineData(", {'from': 'Cedar', 'to': 'Elm'}", "", "trains[1].calls[1].station", "F7 runs from Elm to Cedar, but no section")]
    [InlineData("'id': 'F7'", "'id': 'R101'", "trains[1].id", "already that of trains[0]")]
    [InlineData("'weight': 2.5", "'weight': -1", "trains[0].weight", "R101 is -1. Give 0 to 1,000,000")]
    [InlineData("'Birch', 'arrival'", "'Brich', 'arrival'", "trains[0].calls[1].station", "Did you mean 'Birch'?")]
    [InlineData("'Birch', 'arrival'", "'Alder', 'arrival'", "trains[0].calls[1].station", "twice in a row")]
    [InlineData("'arrival': '8:15', ", "", "trains[0].calls[1].arrival", "R101 has no arrival at Birch")]
    [InlineData("'departure': '8:18'", "'departure': null", "trains[0].calls[1].departure", "no departure from Birch")]
    [InlineData(", 'departure': '23:50'", "", "trains[1].calls[0].departure", "no time at Elm")]
    [InlineData("'8:18'", "'8:14'", "trains[0].calls[1].departure", "leaves Birch at 08:14, before it arrives there at 08:15")]
    [InlineData("'24:10:30'", "'0:10'", "trains[1].calls[1].arrival", "After midnight")]
    [InlineData("'24:10:30'", "'10000:00'", "trains[1].calls[1].arrival", "up to 9999:59:59")]
    [InlineData("'8:09'", "'8:01'", "trains[0].calls[1].actualArrival", "before the 08:06 reported at Alder")]
    [InlineData("'8:09'", "'8:11'", "trains[0].calls[1].actualArrival", "only 08:10 now")]
    [InlineData("'actualDeparture'", "'actualArrival'", "trains[0].calls[0].actualArrival", "not planned")]
    [InlineData("'track': 2", "'track': 4", "trains[0].calls[1].track", "has only 3")]
    [InlineData("'minRun': 540", "'minRun': -5", "trains[0].calls[1].minRun", "R101 at Birch is -5")]
    [InlineData("'minRun': 540", "'minRun': 901", "trains[0].calls[1].maxRun", "below the 'minRun' of 901 s")]
    [InlineData("'minRun': 540, 'maxRun': 900", "'maxRun': 569", "trains[0].calls[1].maxRun", "implies a 'minRun' of 570 s")]
    [InlineData("'minDwell': 50, 'maxDwell': 700", "'maxDwell': 179", "trains[0].calls[1].maxDwell", "implies a 'minDwell' of 180 s")]
    [InlineData("'train': 'R101'", "'train': 'R110'", "disturbances[0].train", "Did you mean 'R101'?")]
    [InlineData("'Cedar', 'event'", "'Elm', 'event'", "disturbances[0].station", "does not call at Elm")]
    [InlineData("'event': 'arrival'", "'event': 'departure'", "disturbances[0].event", "has no departure there")]
    [InlineData("'seconds': 300", "'seconds': 10000001", "disturbances[0].seconds", "0 to 10,000,000 seconds")]
    [InlineData("'9:30'", "'9:00'", "disturbances[1].end", "not after its start")]
    [InlineData("'to': 'Alder'", "'to': 'Birch'", "disturbances[2].to", "from Birch to itself")]
    [InlineData("'Cedar', 'km': 30", "'Cedar', 'km': null", "disturbances[3].from", "Give station Cedar its 'km'")]
    [InlineData("'kmh': 40", "'kmh': 0", "disturbances[3].kmh", "above 0")]
    [InlineData("'kmh': 40", "'kmh': 1e-9", "disturbances[3].kmh", "takes months")]
    public void Parts_that_contradict_each_other_are_refused(string piece, string replacement, string path, string words) =>
        AssertRefused(Samples.Scenario.With(piece, replacement), path, words);

    [Theory]
    [InlineData("'format': 1", "'stations': 5, 'format': 2", "format", "Update Railmend")]
    [InlineData("'headway': 180", "'headway': -1", "rules.headway", "is -1")]
    [InlineData("'headway': 180", "'headway': 2147483648", "rules.headway", "out of range")]
    [InlineData("'headway': 180", "'headway': 1e400", "rules.headway", "out of range")]
    [InlineData("'headway': 180", "'headway': 1.5", "rules.headway", "a whole number, not 1.5")]
    [InlineData("'headway': 180", "'headway': '180'", "rules.headway", "not the text '180'")]
    [InlineData("'headway': 180", "'headway': 180, 'headway': 180", "rules.headway", "given twice")]
    [InlineData("'weight': 2.5", "'weight': 1e999", "trains[0].weight", "out of range")]
    [InlineData("'id': 'F7'", "'id': 7", "trains[1].id", "text in double quotes")]
    [InlineData("'8:33'", "'8:60'", "trains[0].calls[2].arrival", "a time such as")]
    [InlineData("'minRun'", "'min_run'", "trains[0].calls[1].min_run", "Did you mean 'minRun'?")]
    [InlineData("'stations'", "'Stations'", "Stations", "Did you mean 'stations'?")]
    [InlineData("'speedLimit'", "'speedlimit'", "disturbances[3].kind", "Did you mean 'speedLimit'?")]
    [InlineData(", 'seconds': 300", "", "disturbances[0].seconds", "is missing")]
    [InlineData("'start': '10:00'", "'station': 'Elm', 'start': '10:00'", "disturbances[2].station", "Give either")]
    [InlineData("{'id': 'Elm'}", "null", "stations[3]", "Expected an object")]
    public void Fields_of_the_wrong_form_are_refused(string piece, string replacement, string path, string words) =>
        AssertRefused(Samples.Scenario.With(piece, replacement), path, words);

    [Fact]
    public void An_error_names_the_file_the_line_the_path_the_train_and_the_remedy()
    {
        byte[] text = Samples.Scenario.With("'8:33'", "'8:17'").Utf8();

        Assert.Equal(
            "branch.json line 13, trains[0].calls[2].arrival: "
                + "Train R101 reaches Cedar at 08:17, before it leaves Birch at 08:18. Check both times.",
            Assert.Throws<InputException>(() => ScenarioFile.Parse(text, "branch.json")).Message);
    }

    [Fact]
    public void A_file_cut_short_anywhere_is_said_to_end_early()
    {
        for (int length = 1; length < Samples.Scenario.Length; length++)
            Assert.Contains("ends too early", Refusal(Samples.Scenario[..length]).Problem);
    }

    [Theory]
    [InlineData(" \n", "is empty")]
    [InlineData("train,station\n1,A", "not JSON")]
    [InlineData("{\n\"name\": \"a\"\n\"now\": \"8:00\"}", "line 3: The JSON is broken at '\"now\"")]
    [InlineData("{\"name\": \"\\ud800\"}", "half of a character")]
    [InlineData("[]", "Expected an object")]
    [InlineData(Samples.Plan, "This is a plan, where a scenario is needed")]
    [InlineData(Samples.Problem, "This is a DISPLIB problem")]
    public void Text_that_is_no_scenario_is_named_for_what_it_is(string text, string words) =>
        Assert.Contains(words, Refusal(text).Message);

    [Fact]
    public void Input_past_a_limit_is_refused_before_its_items_are_read()
    {
        string stations = string.Join(',', Enumerable.Repeat("0", Limits.Stations + 1));

        AssertRefused($"{{\"stations\": [{stations}]}}", "stations", "the limit is 10,000");
        Assert.Contains("nested deeper", Refusal(new string('[', 100_000)).Problem);
        Assert.Contains("20,000,000", Refusal($"[{new StringBuilder().Insert(0, "0,", Limits.JsonValues)}0]").Problem);
    }

    private static InputException Refusal(string json) => Assert.Throws<InputException>(() => ScenarioFile.Parse(json));

    private static void AssertRefused(string json, string path, string words)
    {
        InputException error = Refusal(json);
        Assert.EndsWith($", {path}", error.Place);
        Assert.Contains(words, error.Problem);
    }
}

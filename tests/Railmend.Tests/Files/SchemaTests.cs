using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace Railmend.Tests.Files;

public class SchemaTests
{
    private static readonly string SchemaText = File.ReadAllText(Samples.InRepository("schema/scenario.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(SchemaText);
    private static readonly string Manual = File.ReadAllText(Samples.InRepository("docs/scenario-format.md"));
    private static readonly string[] EveryField = [Samples.Scenario, Samples.Linked, Samples.Obstructed, Samples.Recovering];

    [Fact]
    public void The_examples_and_the_manuals_sample_fit_the_schema_and_load_without_warnings()
    {
        string[] examples = Directory.GetFiles(Samples.InRepository("examples"), "*.json");
        string sample = Manual.Split("```")[1]["json".Length..];
        Assert.NotEmpty(examples);

        foreach (string json in examples.Select(File.ReadAllText).Concat([sample, .. EveryField]))
        {
            List<string> warnings = [];
            Scenario scenario = ScenarioFile.Parse(json.Utf8(), null, warnings);
            Assert.Empty(warnings);
            Assert.True(Fits(json), scenario.Name);
            Assert.True(Fits(ScenarioFile.ToJson(scenario)), scenario.Name);
        }
    }

    [Theory]
    [InlineData("'minRun'", "'minrun'")]
    [InlineData("'8:33'", "'8:60'")]
    [InlineData("'tracks': 1", "'tracks': 5")]
    [InlineData("'kmh': 40", "'kmh': 0")]
    [InlineData(", 'seconds': 300", "")]
    public void The_schema_refuses_a_malformed_field(string piece, string replacement) =>
        Assert.False(Fits(Samples.Scenario.With(piece, replacement)));

    [Fact]
    public void The_schema_the_reader_and_the_manual_know_the_same_fields()
    {
        // The warning about a foreign field lists the fields that the reader knows in that kind of object.
        List<string> warnings = [];
        foreach (string sample in EveryField)
            ScenarioFile.Parse(sample.Replace("{", "{\"foreign\": 0, ").Utf8(), null, warnings);
        string[][] reader = [.. warnings.Select(warning => warning.Split("are: ")[1].TrimEnd('.').Split(", "))];

        JsonNode root = JsonNode.Parse(SchemaText)!;
        IEnumerable<IEnumerable<string>> schema = root["$defs"]!.AsObject().Select(definition => definition.Value!).Append(root)
            .Select(definition => definition["properties"]).OfType<JsonObject>().Select(fields => fields.Select(field => field.Key));

        Assert.Equal(Sorted(schema), Sorted(reader));
        Assert.All(reader.SelectMany(fields => fields), field => Assert.Contains($"`{field}`", Manual));
    }

    private static string[] Sorted(IEnumerable<IEnumerable<string>> objects) =>
        [.. objects.Select(fields => string.Join(' ', fields.Order())).Distinct().Order()];

    private static bool Fits(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;
}

using System.Text;
using System.Text.Json;
using Railmend.Formats.Sources;
using Railmend.Formats.Tables;
using Railmend.Testing;

namespace Railmend.Formats.Tests.Tables;

public class ExportTests
{
    private const string Awkward = """
        {"name": "=1+1", "description": "Two\nlines", "objective": "seriousDelay", "now": "25:00",
         "rules": {"maxExtraOvertakings": 1}, "scoring": {"delayShare": 0.125}, "tolerances": {"dwell": {"seconds": 30, "weight": 0.3}},
         "stations": [{"id": "@A", "km": -1.234, "district": "-"}, {"id": "007", "km": 3, "tracks": 3, "forwardTracks": 1}, {"id": "@a"}],
         "sections": [{"from": "@A", "to": "007", "oppositeTrack": true}],
         "trains": [
          {"id": "=SUM(A1)", "weight": 0.1, "attributes": {"top speed (km.h)": 1e-7}, "calls": [
            {"station": "@A", "departure": "24:50", "actualDeparture": "24:59:59"},
            {"station": "007", "arrival": "49:10:01", "stop": "technical"}]},
          {"id": "+2, \"late\"", "calls": [{"station": "@A", "departure": "25:10"}, {"station": "007", "arrival": "49:20"}]}],
         "disturbances": [{"kind": "speedLimit", "from": "@A", "to": "007", "kmh": 40, "upToKmh": 60.5, "start": "0:00", "end": "1:00"}],
         "pins": [{"kind": "hold", "train": "+2, \"late\"", "station": "@A", "until": "25:15"}]}
        """;

    private const string Obstructed = """
        {"now": "8:12", "rules": {"maxLineWait": 0, "singleLineWorking": true},
         "stations": [{"id": "A", "yard": true}, {"id": "B", "tracks": 4, "forwardTracks": 2, "crossover": true}, {"id": "C"}],
         "sections": [{"from": "A", "to": "B", "tracks": 4}, {"from": "B", "to": "C", "tracks": 3}],
         "trains": [
          {"id": "1", "calls": [
            {"station": "A", "departure": "8:00"},
            {"station": "B", "arrival": "8:10", "departure": "8:15", "reliefTrack": true, "actualTrack": 2, "actualLine": "own"},
            {"station": "C", "arrival": "8:25"}]},
          {"id": "2", "calls": [{"station": "C", "departure": "9:00"}, {"station": "B", "arrival": "9:10"}]}],
         "disturbances": [
          {"kind": "blockage", "from": "A", "to": "C", "start": "10:00", "end": "11:00", "letOut": true},
          {"kind": "platformClosure", "station": "B", "track": 3, "start": "10:00", "end": "11:00"},
          {"kind": "failure", "train": "1", "station": "B", "until": "8:40"},
          {"kind": "failure", "train": "2", "from": "C", "to": "B", "until": "9:40"}]}
        """;

    [Theory]
    [InlineData(Past.None)]
    [InlineData(Past.Reported)]
    public void Any_scenario_reads_back_the_same_from_its_workbook(Past past) => ScenarioGenerator.Small(past).ForAll(60, AssertReadsBack);

    [Fact]
    public void So_does_one_with_awkward_names_and_figures() => AssertReadsBack(ScenarioFile.Parse(Awkward));

    [Fact]
    public void So_does_one_with_relief_tracks_yards_and_failures() => AssertReadsBack(ScenarioFile.Parse(Obstructed));

    [Fact]
    public void A_train_that_is_left_out_takes_its_failure_along() => Assert.DoesNotContain(
        Imported.Text(Obstructed, new() { From = ClockTime.Parse("8:50") }, "s.json").Scenario.Disturbances,
        disturbance => disturbance is TrainFailure { Train: "1" });

    [Fact]
    public void A_plan_keeps_its_relief_tracks_in_a_table()
    {
        Scenario scenario = Imported.Text("train,station,time\n1,A,8:00\n1,B,8:30\n2,A,8:05\n2,B,8:15").Scenario;

        Plan read = Importer.ReadPlan(Source.Of(Write(scenario, TableFormat.Csv, out _), "plan.csv"), scenario);

        Assert.Equal([true, false], read.Trains.Select(train => train.Calls[1].ReliefTrack));
    }

    [Fact]
    public void An_imported_scenario_reads_back_the_same() =>
        AssertReadsBack(Imported.Text("train,station,time\n1,A,8:00\n1,B,8:30\n2,A,8:05\n2,B,8:15").Scenario);

    [Fact]
    public void Every_field_of_the_schema_has_a_column_or_a_setting()
    {
        var schema = JsonElement.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "scenario.schema.json")));
        string[] structure =
            ["$schema", "format", "calls", "attributes", "demand", "way", "via", .. Layout.Named.Select(layout => layout.Name)];

        IEnumerable<string> columns = Layout.Named.Append(Layout.Timetable).Append(DemandTable.Layout)
            .SelectMany(layout => layout.Fields).SelectMany(field => field.Steps);

        Assert.Contains("forwardTracks", FieldsOf(schema));
        Assert.Empty(FieldsOf(schema).Except(columns).Except(structure));
    }

    [Fact]
    public void A_plan_as_CSV_marks_its_changes_and_guards_its_text()
    {
        string[] lines = Encoding.UTF8.GetString(Write(ScenarioFile.Parse(Awkward), TableFormat.Csv, out _)).Split("\r\n");

        Assert.StartsWith("\uFEFFtrain,station,arrival,departure,track,changed,planned arrival,", lines[0], StringComparison.Ordinal);
        Assert.Equal("'=SUM(A1),'@A,,24:59:59,,departure,,24:50:00,,599,,", lines[1]);
    }

    [Fact]
    public void A_plan_as_a_workbook_has_no_formula_and_styles_only_changed_times_apart()
    {
        Scenario scenario = Imported.Text("train,station,time\n=1,A,8:00\n=1,B,8:10\n2,A,9:00\n2,B,9:10").Scenario
            .With(new Delay("=1", "B", CallEvent.Arrival, 60));

        string xml = Archive.Files(Write(scenario, TableFormat.Excel, out _))
            .Single(file => file.Name.EndsWith("sheet1.xml", StringComparison.Ordinal)).Text;

        var styles = System.Xml.Linq.XDocument.Parse(xml).Descendants().Where(node => node.Name.LocalName == "c")
            .ToDictionary(cell => cell.Attribute("r")!.Value, cell => cell.Attribute("s")?.Value);
        Assert.DoesNotContain("<f>", xml);
        Assert.Equal(styles["D2"], styles["C5"]);
        Assert.NotEqual(styles["C3"], styles["C5"]);
    }

    [Theory]
    [InlineData(TableFormat.Csv)]
    [InlineData(TableFormat.Excel)]
    public void A_plan_reads_back_with_its_times_tracks_and_cost(TableFormat format)
    {
        foreach (Scenario scenario in ScenarioGenerator.Small().Cases(10).Append(ScenarioFile.Parse(Awkward)))
        {
            Plan read = Importer.ReadPlan(Source.Of(Write(scenario, format, out Plan plan), "plan"), scenario);

            Assert.Equal(plan.Trains.SelectMany(train => train.Calls), read.Trains.SelectMany(train => train.Calls));
            Assert.Equal(plan.Cost, read.Cost);
        }
    }

    [Fact]
    public void A_scenario_passes_through_unless_options_alter_it()
    {
        string json = ScenarioFile.ToJson(ScenarioFile.Parse(Awkward));

        Assert.Equal(json, ScenarioFile.ToJson(Imported.Text(json).Scenario));
        ScenarioBuilder altered = Imported.Text(json, new ImportOptions { Headway = 99 }).Scenario.ToBuilder();
        Assert.Equal(99, altered.Rules.Headway);
        altered.Rules = altered.Rules with { Headway = 0 };
        Assert.Equal(json, ScenarioFile.ToJson(altered.Build()));
    }

    private static IEnumerable<string> FieldsOf(JsonElement schema) => schema.ValueKind switch
    {
        JsonValueKind.Array => schema.EnumerateArray().SelectMany(FieldsOf),
        JsonValueKind.Object => schema.EnumerateObject().SelectMany(entry =>
            FieldsOf(entry.Value).Concat(entry.Name == "properties" ? entry.Value.EnumerateObject().Select(field => field.Name) : [])),
        _ => [],
    };

    private static byte[] Write(Scenario scenario, TableFormat format, out Plan plan)
    {
        plan = Method.Auto.Solve(scenario, new SolveOptions { Iterations = 20, Threads = 1 }).Plan!;
        using var stream = new MemoryStream();
        Exporter.WritePlan(stream, scenario, plan, format);
        return stream.ToArray();
    }

    internal static void AssertReadsBack(Scenario scenario)
    {
        using var stream = new MemoryStream();
        Exporter.WriteWorkbook(stream, scenario);

        ImportResult result = Importer.Read(stream.ToArray(), "scenario.xlsx");

        Assert.Empty(result.Assumptions.Concat(result.Warnings));
        Assert.Equal(ScenarioFile.ToJson(scenario), ScenarioFile.ToJson(result.Scenario));
    }
}

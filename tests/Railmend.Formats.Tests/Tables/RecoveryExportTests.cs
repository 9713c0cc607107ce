using System.Text;
using Railmend.Formats.Sources;

namespace Railmend.Formats.Tests.Tables;

public class RecoveryExportTests
{
    //  A ===== B ===== C      trains turn at B, and may go round it by L or by a chord from A to C
    //   \\____ L ____//
    private const string Network = """
        {"service": {"cancelledDelay": 900, "skippedStopDelay": 240, "wrongYardPrice": 30,
           "spares": [{"id": "S", "station": "A", "stock": "short", "from": "6:00", "price": 1200}],
           "diversions": [{"from": "A", "way": [{"station": "L", "minRun": 600}, {"station": "C", "minRun": 720}], "price": 300},
                          {"from": "A", "way": [{"station": "C", "minRun": 1000}]}]},
         "stations": [{"id": "A", "yard": true}, {"id": "B", "turn": 120}, {"id": "C"}, {"id": "L"}],
         "sections": [{"from": "A", "to": "B"}, {"from": "B", "to": "C"}, {"from": "A", "to": "L"}, {"from": "L", "to": "C"},
                      {"from": "A", "to": "C"}],
         "pins": [{"kind": "cancel", "train": "2", "from": "C", "to": "B"}, {"kind": "keep", "train": "3"},
                  {"kind": "turn", "train": "1", "station": "B"}],
         "trains": [
          {"id": "1", "stock": "short", "calls": [{"station": "A", "departure": "8:00"},
            {"station": "B", "arrival": "8:10", "departure": "8:12"}, {"station": "C", "arrival": "8:22"}]},
          {"id": "2", "stock": "short", "calls": [{"station": "C", "departure": "8:05"},
            {"station": "B", "arrival": "8:15", "departure": "8:17"}, {"station": "A", "arrival": "8:27"}]},
          {"id": "3", "calls": [{"station": "A", "departure": "9:00"},
            {"station": "B", "arrival": "9:10", "departure": "9:12", "maySkip": true}, {"station": "C", "arrival": "9:22"}]},
          {"id": "4", "calls": [{"station": "A", "departure": "10:00"},
            {"station": "B", "arrival": "10:10", "departure": "10:12"}, {"station": "C", "arrival": "10:22"}]},
          {"id": "5", "calls": [{"station": "C", "departure": "11:00"},
            {"station": "B", "arrival": "11:10", "departure": "11:12"}, {"station": "A", "arrival": "11:22"}]}]}
        """;

    // It pays for eight missed events, a spare, a skipped stop with a late arrival, and a diversion.
    private const string Recovered = """
        {"objective": 9060, "trains": [
          {"id": "1", "calls": [{"station": "A", "departure": "8:00", "stockFrom": "S"},
            {"station": "B", "arrival": "8:10"}, {"station": "C"}]},
          {"id": "2", "calls": [{"station": "C"}, {"station": "B", "departure": "8:17", "stockFrom": "1"},
            {"station": "A", "arrival": "8:27"}]},
          {"id": "3", "calls": [{"station": "A", "departure": "9:00"},
            {"station": "B", "arrival": "9:12", "departure": "9:12", "skipped": true}, {"station": "C", "arrival": "9:22"}]},
          {"id": "4", "calls": [{"station": "A", "departure": "10:00"}, {"station": "B"},
            {"station": "C", "arrival": "10:22", "via": [{"station": "L", "arrival": "10:10", "departure": "10:10"}]}]},
          {"id": "5", "calls": [{"station": "C", "departure": "11:00"}, {"station": "B"},
            {"station": "A", "arrival": "11:22", "via": []}]}]}
        """;

    private readonly Scenario _scenario = ScenarioFile.Parse(Network);
    private readonly Plan _plan = PlanFile.Parse(Recovered);

    [Theory]
    [InlineData(TableFormat.Csv)]
    [InlineData(TableFormat.Excel)]
    public void A_plan_reads_back_with_all_its_measures_and_their_cost(TableFormat format)
    {
        Plan read = Importer.ReadPlan(Source.Of(Write(format), "plan"), _scenario);

        Assert.Equal(PlanFile.ToJson(_plan), PlanFile.ToJson(read));
        Assert.Empty(Checker.Check(_scenario, read));
    }

    [Fact]
    public void A_table_says_what_is_cancelled_and_gives_it_no_time()
    {
        string[] lines = Encoding.UTF8.GetString(Write(TableFormat.Csv)).Split("\r\n");

        Assert.EndsWith("reliefTrack,stockFrom,skipped,diversion", lines[0]);
        Assert.Equal("1,C,,,,cancelled,08:22:00,,,,,,,,", lines[3]);
        Assert.Equal("2,B,,08:17:00,,arrival cancelled,08:15:00,08:17:00,,0,,,1,,", lines[5]);
        Assert.Equal(["4,L,10:10:00,10:10:00,,diverted,,,,,,,,,via", "4,C,10:22:00,,,,10:22:00,,0,,,,,,rejoins"], lines[12..14]);
    }

    [Theory]
    [InlineData(",via", ",round", "row 13 (cell O13): 'round' under 'diversion' is not 'via' or 'rejoins'.")]
    [InlineData(",rejoins", ",via", "row 14: 4 ends on a diversion.")]
    public void A_slip_in_a_diversion_names_its_row(string piece, string replacement, string message)
    {
        byte[] edited = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(Write(TableFormat.Csv)).Replace(piece, replacement));

        Assert.Contains(message, Assert.Throws<InputException>(() => Importer.ReadPlan(Source.Of(edited, "plan.csv"), _scenario)).Message);
    }

    [Fact]
    public void A_workbook_keeps_the_service_and_its_pins() => ExportTests.AssertReadsBack(_scenario);

    [Fact]
    public void A_workbook_keeps_what_has_been_announced()
    {
        Scenario later = _scenario.At(ClockTime.Parse("11:05"), _plan);

        Assert.Equal([1, 0], later.Trains.Select(train => train.Calls[2].Via?.Count).OfType<int>());
        ExportTests.AssertReadsBack(later);
    }

    [Fact]
    public void A_diversion_with_one_row_is_refused_there()
    {
        byte[] zip = Archive.Of(
        [
            ("timetable.csv", "train,station,time\n1,A,8:00\n1,B,8:10"),
            ("diversions.csv", "diversion,station,minRun\nnorth,A,\nNorth,B,60\nnorht,C,60"),
        ]);

        var fault = Assert.Throws<InputException>(() => Importer.Read(zip, "line.zip"));

        Assert.Contains("row 4: The diversion 'norht' has only this row.", fault.Message);
    }

    private byte[] Write(TableFormat format)
    {
        using var stream = new MemoryStream();
        Exporter.WritePlan(stream, _scenario, _plan, format);
        return stream.ToArray();
    }
}

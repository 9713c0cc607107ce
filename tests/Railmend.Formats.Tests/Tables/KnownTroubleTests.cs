using Railmend.Formats.Excel;
using Railmend.Formats.Tables;

namespace Railmend.Formats.Tests.Tables;

/// <summary>Inputs that have broken other timetable tools.</summary>
public class KnownTroubleTests
{
    private const string Heading = "train,station,arrival,departure\n";

    [Fact]
    public void Ten_past_midnight_after_ten_to_is_on_the_next_day()
    {
        ImportResult result = Imported.Text(Heading + "N1,A,,23:50\nN1,B,00:10,00:12\nN1,C,00:30,");

        Assert.Equal("A 23:50, B 24:10/24:12, C 24:30", result.Scenario.Times("N1"));
        Assert.Contains(result.Assumptions, sentence => sentence.EndsWith("on the next day: N1.", StringComparison.Ordinal));
    }

    [Fact]
    public void A_train_that_reverses_keeps_the_times_of_each_visit()
    {
        Scenario scenario = Imported.Text(Heading + "S,A,,8:00\nS,B,8:10,8:11\nS,C,8:20,8:30\nS,B,8:40,8:41\nS,D,8:50,").Scenario;

        Assert.Equal("A 08:00, B 08:10/08:11, C 08:20/08:30, B 08:40/08:41, D 08:50", scenario.Times("S"));
        Assert.Equal(3, scenario.Sections.Count);
        scenario.AssertRunsAsPlanned();
    }

    [Fact]
    public void One_bad_train_is_named_and_can_be_skipped()
    {
        string text = Heading + "1,A,,8:00\n1,B,8:10,\n2,A,,9:00\n2,B,8:50,\n3,A,,10:00\n3,B,10:10,";

        ImportResult result = Imported.Text(text, new ImportOptions { SkipBadTrains = true });

        string fault = "timetable.csv row 5 (cell C5): 2 reaches B at 08:50, before it leaves A at 09:00 (cell D4). Check both times.";
        Assert.Equal($"{fault}\nTo go on without 2, give --skip-bad-trains.", Imported.Refusal(text));
        Assert.Equal($"{fault} The train is left out.", Assert.Single(result.Warnings));
        Assert.Equal(["1", "3"], result.Scenario.Trains.Select(train => train.Id));
    }

    [Fact]
    public void Two_stops_with_the_same_time_are_a_run_of_no_seconds()
    {
        Scenario scenario = Imported.Text(Heading + "1,A,,8:00\n1,B,8:00,8:00\n1,C,8:00,\n2,A,,8:05\n2,C,8:05,").Scenario;

        Assert.Equal("A 08:05, B 08:05, C 08:05", scenario.Times("2"));
        scenario.AssertRunsAsPlanned();
    }

    [Theory]
    [InlineData("7,A,,18:00\n7,B,18:10,\n7,A,,8:00\n7,B,8:10,", "row 2")]
    [InlineData("7,A,8:00,8:00\n7,B,8:10,8:10\n8,A,,9:00\n8,B,9:10,\n7,A,18:00,18:00\n7,B,18:10,18:10", "row 6")]
    public void A_number_used_twice_is_two_trains(string rows, string place)
    {
        ImportResult result = Imported.Text(Heading + rows);

        Assert.Equal(("A 08:00, B 08:10", "A 18:00, B 18:10"), (result.Scenario.Times("7"), result.Scenario.Times("7-2")));
        Assert.Equal(
            $"timetable.csv {place}: Another train has the number 7. The one from A at 18:00 is now 7-2.", Assert.Single(result.Warnings));
    }

    [Fact]
    public void Blank_times_on_the_way_are_interpolated_by_distance()
    {
        ImportResult result = Imported.Text("train,station,km,arrival,departure\n1,A,0,,8:00\n1,B,10,,\n1,C,40,8:20,");

        Assert.Equal("A 08:00, B 08:05, C 08:20", result.Scenario.Times("1"));
        Assert.Equal("timetable.csv row 3 (cell D3): 1 has no time at B. It is interpolated.", Assert.Single(result.Warnings));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_Excel_time_just_short_of_ten_is_ten(bool formattedAsTime)
    {
        using var stream = new MemoryStream();
        object[] times = formattedAsTime ? [ClockTime.Parse("9:00"), ClockTime.Parse("12:00")] : [0.375, 0.5];
        WorkbookWriter.Write(stream, [new OutputTable("Sheet1", ["train", "station", "time"], [[1, "A", times[0]], [1, "B", times[1]]])]);

        byte[] workbook = Archive.Edit(stream.ToArray(), xml => xml.Replace("<v>0.5</v>", "<v>0.41666666</v>"));

        Assert.Equal("A 09:00, B 10:00", Importer.Read(workbook, "t.xlsx").Scenario.Times("1"));
    }
}

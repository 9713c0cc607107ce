using System.Text;
using Railmend.Formats.Tests.Gtfs;

namespace Railmend.Formats.Tests.Tables;

public class DemandTests
{
    [Fact]
    public void Stations_go_by_name_or_by_any_stop_id()
    {
        ImportResult result = Import("Origin;Destination;Passengers;Period\na;b2;12,5;7:00-9:00\nbirch;Dale;3;\nb1;b;4;");

        Assert.Equal(
            [new("Ash", "Birch", 12.5) { Start = ClockTime.Parse("7:00"), End = ClockTime.Parse("9:00") }, new Demand("Birch", "Dale", 3)],
            result.Scenario.Demand);
        Assert.Contains("they end where they set out (1 row of demand, 4 in all)", Assert.Single(result.Warnings));
    }

    [Theory]
    [InlineData("from,to,passengers\na,Ceder,5", "row 2", "Did you mean 'Cedar'?")]
    [InlineData("from,to,passengers\na,c,1\na,c,-5", "row 3", "The number of passengers is -5.")]
    [InlineData("from,to,passengers,start,end\na,c,5,9:00,8:00", "row 2", "must end after it starts")]
    [InlineData("from,to,passengers,period\na,c,5,peak", "D2", "Write it as 7:00-9:00.")]
    [InlineData("from;to;passengers\na;c;1.420", "C2", "the point may mark thousands")]
    [InlineData("from,to\na,c", "", "needs the headings from, to, passengers")]
    [InlineData("from,to,passengers", "", "There is no demand here.")]
    public void A_fault_names_its_row_and_the_remedy(string table, string place, string words)
    {
        string message = Assert.Throws<InputException>(() => Import(table)).Message;

        Assert.Contains(place, message);
        Assert.Contains(words, message);
    }

    [Fact]
    public void Demand_comes_back_from_a_workbook_and_is_replaced_by_a_file()
    {
        ScenarioBuilder parts = Import("from,to,passengers,start\na,d,7.5,8:30").Scenario.ToBuilder();
        (parts.Objective, parts.Scoring) = (Objective.PassengerMinutes, new Scoring { ChangeTime = 240 });
        Scenario scenario = parts.Build();
        using var workbook = new MemoryStream();
        Exporter.WriteWorkbook(workbook, scenario);

        Assert.Equal(scenario.Substance(), Importer.Read(workbook.ToArray(), "all.xlsx").Scenario.Substance());
        Assert.Equal(scenario.Demand, SmallFeed.Usual.Import(new() { Date = SmallFeed.Date, Demand = workbook.ToArray() }).Scenario.Demand);
        Assert.Equal(
            [new Demand("Dale", "Ash", 1)],
            Imported.Text(ScenarioFile.ToJson(scenario), Options("from,to,passengers\nDale,Ash,1")).Scenario.Demand);
    }

    private static ImportOptions Options(string table) => new() { Date = SmallFeed.Date, Demand = Encoding.UTF8.GetBytes(table) };

    private static ImportResult Import(string table) => SmallFeed.Usual.Import(Options(table));
}

namespace Railmend.Web.Tests;

public sealed class ImportTests
{
    public const string Csv = "train,station,arrival,departure\n1,A,,08:00\n1,B,08:10,\n2,A,,08:20\n2,B,08:30,\n";

    [Fact]
    public async Task A_table_becomes_a_scenario_with_its_assumptions()
    {
        await using Site site = await Site.Start();

        Answer answer = await site.Post("/api/import?name=line.csv&headway=99&until=8:15", Csv);

        Scenario scenario = ScenarioFile.Parse(answer["scenario"]);
        Assert.Equal((99, "1"), (scenario.Rules.Headway, Assert.Single(scenario.Trains).Id));
        Assert.NotEmpty(answer.Json.GetProperty("assumptions").EnumerateArray());
    }

    [Fact]
    public async Task A_layout_and_the_query_replace_the_guesses()
    {
        await using Site site = await Site.Start();
        var form = new MultipartFormDataContent
        {
            { new StringContent(Csv), "file", "line.csv" },
            { new StringContent("""{"rules": {"headway": 77}}"""), "layout", "line.layout.json" },
        };

        Answer answer = await site.Post("/api/import?noGuess=line-wait&noGuess=yards", form);

        Assert.Equal(new Rules { Headway = 77 }, ScenarioFile.Parse(answer["scenario"]).Rules);
    }

    [Fact]
    public async Task A_fault_names_the_uploaded_file_or_the_parameter()
    {
        await using Site site = await Site.Start();
        var form = new MultipartFormDataContent { { new StringContent(Csv.Replace("08:30", "soon")), "file", "时刻表.csv" } };

        (await site.Post("/api/import", form)).AssertProblem(400, "时刻表.csv");
        (await site.Post("/api/import?date=1/2/2026", Csv)).AssertProblem(400, "YYYY-MM-DD");
    }
}

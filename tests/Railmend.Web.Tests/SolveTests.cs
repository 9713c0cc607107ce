using System.Text;
using Railmend.Displib;
using Railmend.Testing;
using Railmend.Web.Hosting;

namespace Railmend.Web.Tests;

public sealed class SolveTests
{
    private const string Displib = """
        {"trains": [[{"min_duration": 7, "resources": [{"resource": "r"}], "successors": [1]}, {"min_duration": 0, "successors": []}]],
         "objective": [{"type": "op_delay", "train": 0, "operation": 1, "threshold": 2, "coeff": 3}]}
        """;

    [Theory]
    [InlineData("timeLimit=0.2")]
    [InlineData($"{Site.Brief}&method=fcfs&seed=3")]
    public async Task A_scenario_gets_a_valid_plan(string query)
    {
        await using Site site = await Site.Start();

        Answer answer = await site.Post($"/api/solve?{query}", Site.SmallJson);

        Assert.Equal(200, answer.Status);
        Assert.Empty(Checker.Check(Site.Small, PlanFile.Parse(answer.Text)));
    }

    [Fact]
    public async Task A_displib_problem_gets_a_bare_solution_that_checks()
    {
        await using Site site = await Site.Start();

        Answer answer = await site.Post($"/api/solve?{Site.Brief}", Displib);
        Answer verdict = await site.Post("/api/check", $$"""{"scenario": {{Displib}}, "plan": {{answer.Text}}}""");

        Assert.Equal(["objective_value", "events"], answer.Json.EnumerateObject().Select(field => field.Name));
        Assert.Equal(15, DisplibFile.ParseSolution(answer.Text).Cost);
        Assert.Equal("True", verdict["valid"]);
    }

    [Fact]
    public async Task However_a_file_is_labelled_encoded_or_wrapped_it_gets_the_same_plan()
    {
        await using Site site = await Site.Start();
        HttpContent[] bodies =
        [
            new StringContent(Site.SmallJson, Encoding.UTF8, "application/x-www-form-urlencoded"),
            new ByteArrayContent([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Site.SmallJson)]),
            new MultipartFormDataContent { { new StringContent(Site.SmallJson), "scenario", "small.json" } },
            new StringContent($$"""{"scenario": {{Site.SmallJson}}, "start": null}"""),
        ];

        string expected = (await site.Post($"/api/solve?{Site.Brief}", Site.SmallJson)).Text;

        foreach (HttpContent body in bodies)
            Assert.Equal(expected, (await site.Post($"/api/solve?{Site.Brief}", body)).Text);
    }

    [Fact]
    public async Task A_start_with_a_now_is_what_has_happened_for_solving_and_checking()
    {
        await using Site site = await Site.Start();
        Answer first = await site.Post($"/api/solve?{Site.Brief}&noDisturbances&hold=one@A=8:02&block=B..C@8:05-9:00", Site.SmallJson);
        string both = $$"""{"scenario": {{Site.SmallJson}}, "start": {{first.Text}}""";

        Answer second = await site.Post($"/api/solve?{Site.Brief}&now=8:04&noDisturbances&reorderGain=60", both + "}");
        Answer carried = await site.Post($"/api/check?now=8:04&carryOn", both + $$""", "plan": {{second.Text}}}""");
        Answer dropped = await site.Post($"/api/check?now=8:04&noDisturbances", both + $$""", "plan": {{second.Text}}}""");

        Assert.Equal(ClockTime.Parse("8:02"), PlanFile.Parse(second.Text).Trains[0].Calls[0].Departure);
        Assert.Contains("is blocked from 08:05 to 09:00, and this run does not", second["warnings"]);
        Assert.Equal(("False", "True"), (carried["valid"], dropped["valid"]));
        (await site.Post("/api/check?delay=three@A=5m", Site.SmallJson)).AssertProblem(400, "delay=three@A=5m");
    }

    [Fact]
    public async Task Explain_adds_the_causes()
    {
        await using Site site = await Site.Start();

        Answer answer = await site.Post($"/api/solve?{Site.Brief}&explain=true", Site.SmallJson);

        Assert.Equal("one", answer.Json.GetProperty("lateTrains")[0].GetProperty("train").GetString());
    }

    [Theory]
    [InlineData("timeLimit=soon", "timeLimit: It cannot be 'soon'")]
    [InlineData("timeLimit=NaN", "from 0.001 to 3600")]
    [InlineData("timeLimit=3601", "from 0.001 to 3600")]
    [InlineData("seed=1&seed=2", "more than once")]
    [InlineData("timeLimt=1", "timeLimit")]
    [InlineData("method=exakt", "exact")]
    [InlineData("param.size=3", "no parameter 'size'")]
    public async Task A_bad_query_is_named(string query, string detail)
    {
        await using Site site = await Site.Start();

        (await site.Post($"/api/solve?{query}", Site.SmallJson)).AssertProblem(400, detail);
    }

    [Fact]
    public async Task A_bad_body_is_named_and_frees_its_place()
    {
        await using Site site = await Site.Start(new ServerOptions { Solvers = 1, Queue = 0, BodyMegabytes = 1 });
        var misnamed = new MultipartFormDataContent { { new StringContent("{}"), "file" } };
        var torn = new StringContent("--x\r\nContent-Disposition: form-data; name=scenario\r\n\r\n{");
        torn.Headers.ContentType = new("multipart/form-data") { Parameters = { new("boundary", "x") } };
        var large = new HttpRequestMessage(HttpMethod.Post, "/api/solve") { Content = new StringContent(new string(' ', 2 << 20)) };
        large.Headers.ExpectContinue = true;

        (await site.Post("/api/solve")).AssertProblem(400, "no body");
        (await site.Post("/api/jobs", "{\"stations\": [")).AssertProblem(400, "line 1");
        (await site.Post("/api/solve", Site.SmallJson.Replace("08:05", "8h05"))).AssertProblem(400, "trains[1].calls[0].departure");
        (await site.Post("/api/solve", misnamed)).AssertProblem(400, "'scenario'");
        (await site.Post("/api/solve", torn)).AssertProblem(400, "multipart");
        (await site.Send(large)).AssertProblem(413, "1 MB");
        Assert.Equal(200, (await site.Post($"/api/solve?{Site.Brief}", Site.SmallJson)).Status);
    }

    [Fact]
    public async Task A_scenario_without_a_valid_plan_gets_422()
    {
        // The train has left, and cannot both arrive half an hour late and run for at most eleven minutes.
        Scenario impossible = Line.DoubleTrack("A", "B").Train("one", from: "A", at: "08:00").Now("08:01")
            .Call("one", "B", call => call with { MaxRun = 660 }).Delay("one", minutes: 30, at: "B", of: CallEvent.Arrival);
        await using Site site = await Site.Start();

        Answer answer = await site.Post($"/api/solve?{Site.Brief}", ScenarioFile.ToJson(impossible));

        answer.AssertProblem(422, "one");
        Assert.Equal("infeasible", answer["outcome"]);
    }

    [Fact]
    public async Task Check_and_report_take_a_scenario_with_its_plan()
    {
        await using Site site = await Site.Start();
        string plan = (await site.Post($"/api/solve?{Site.Brief}", Site.SmallJson)).Text;
        string both = $$"""{"scenario": {{Site.SmallJson}}, "plan": {{plan}}}""";
        Scenario worse = Site.Small.With(new Delay("two", "A", CallEvent.Departure, 900));
        string later = $$"""{"scenario": {{ScenarioFile.ToJson(worse)}}, "plan": {{plan}}}""";

        Answer forecast = await site.Post("/api/check", Site.SmallJson);

        Assert.Equal("headway", forecast.Json.GetProperty("conflicts")[0].GetProperty("kind").GetString());
        Assert.Equal("True", (await site.Post("/api/check", both))["valid"]);
        Assert.Equal("False", (await site.Post("/api/check", later))["valid"]);
        Assert.StartsWith("<!DOCTYPE html>", (await site.Post("/api/report", both)).Text);
        (await site.Post("/api/report", later)).AssertProblem(400, "not valid");
    }
}

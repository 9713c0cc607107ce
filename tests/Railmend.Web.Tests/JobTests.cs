using System.Net.ServerSentEvents;
using System.Text.Json;
using Railmend.Web.Hosting;

namespace Railmend.Web.Tests;

public sealed class JobTests
{
    [Fact]
    public async Task A_job_streams_its_progress_and_stop_keeps_the_best_plan()
    {
        await using Site site = await Site.Start();
        string job = await Start(site, Site.Endless, Site.Hard);

        List<(string Name, JsonElement Status)> events = [];
        await foreach (SseItem<string> item in SseParser.Create(await site.Client.GetStreamAsync($"{job}/events")).EnumerateAsync())
        {
            events.Add((item.EventType, JsonElement.Parse(item.Data)));
            if (events[^1] is ("progress", var status) && status.TryGetProperty("objective", out _))
                Assert.Equal("stopped", (await site.Post($"{job}/stop"))["state"]);
        }

        Plan plan = PlanFile.Parse((await site.Get($"{job}/plan")).Text);
        Assert.Equal(("end", plan.Cost), (events[^1].Name, events[^1].Status.GetProperty("objective").GetDouble()));
        Assert.Empty(Checker.Check(ScenarioFile.Parse(Site.Hard), plan));
    }

    [Fact]
    public async Task A_waiting_job_has_no_plan_and_deleting_a_job_frees_its_solver()
    {
        await using Site site = await Site.Start(new ServerOptions { Solvers = 1 });
        string first = await Start(site, Site.Endless, Site.Hard);
        string second = await Start(site, Site.Brief, Site.SmallJson);
        Assert.Equal("waiting", (await site.Get(second))["state"]);
        (await site.Get($"{second}/plan")).AssertProblem(409, "no plan yet");

        Assert.Equal(204, (await site.Send(new HttpRequestMessage(HttpMethod.Delete, first))).Status);

        await site.Until(second, status => status["state"] == "done");
        (await site.Get(first)).AssertProblem(404, "no such job");
        (await site.Get($"{second}/plan?alternative=0")).AssertProblem(404, "no alternative");
    }

    [Theory]
    [InlineData(1, long.MaxValue)]
    [InlineData(10, 100)]
    public async Task Results_are_bounded_in_number_size_and_age(int count, long bytes)
    {
        var clock = new SetClock();
        await using Site site = await Site.Start(new ServerOptions { KeptJobs = count, KeptBytes = bytes, Clock = clock });
        string[] jobs = new string[2];
        for (int i = 0; i < jobs.Length; i++, clock.Ahead += TimeSpan.FromMinutes(1))
        {
            jobs[i] = await Start(site, Site.Brief, Site.SmallJson);
            await site.Get($"{jobs[i]}/events");
        }

        Assert.Equal((404, 200), ((await site.Get(jobs[0])).Status, (await site.Get(jobs[1])).Status));
        clock.Ahead += TimeSpan.FromHours(1);
        Assert.Equal(404, (await site.Get(jobs[1])).Status);
    }

    private static async Task<string> Start(Site site, string query, string scenario)
    {
        Answer answer = await site.Post($"/api/jobs?{query}", scenario);
        Assert.Equal(202, answer.Status);
        return answer.Response.Headers.Location!.ToString();
    }

    private sealed class SetClock : TimeProvider
    {
        public TimeSpan Ahead { get; set; }

        public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch + Ahead;
    }
}

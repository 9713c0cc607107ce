using Railmend.Web.Hosting;

namespace Railmend.Web.Tests;

public sealed class QueueTests
{
    [Fact]
    public async Task Of_fifty_solves_at_once_each_gets_a_valid_plan_or_429()
    {
        await using Site site = await Site.Start(new ServerOptions { Solvers = 1, Queue = 9 });
        using var hangUp = new CancellationTokenSource();
        Task<Answer> blocker = site.Post($"/api/solve?{Site.Endless}", Site.Hard, hangUp.Token);
        await site.UntilSolvers(running: 1, waiting: 0);

        Task<Answer>[] solves = [.. Enumerable.Range(0, 50).Select(_ => site.Post($"/api/solve?{Site.Brief}", Site.SmallJson))];
        await site.Until("/health", health => health["waiting"] == "9" && solves.Count(solve => solve.IsCompleted) == 41);
        Assert.Equal(200, (await site.Post("/api/check", Site.SmallJson)).Status);
        await hangUp.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => blocker);
        ILookup<bool, Answer> answers = (await Task.WhenAll(solves)).ToLookup(answer => answer.Status == 200);
        Assert.Equal(9, answers[true].Count());
        Assert.All(answers[true], answer => Assert.Empty(Checker.Check(Site.Small, PlanFile.Parse(answer.Text))));
        Assert.All(answers[false], answer => answer.AssertProblem(429, "busy"));
        Assert.All(answers[false], answer => Assert.NotNull(answer.Response.Headers.RetryAfter));
        await site.UntilSolvers(running: 0, waiting: 0);
    }

    [Fact]
    public async Task A_client_that_hangs_up_while_it_waits_leaves_the_queue()
    {
        await using Site site = await Site.Start(new ServerOptions { Solvers = 1 });
        await site.Post($"/api/jobs?{Site.Endless}", Site.Hard);
        using var hangUp = new CancellationTokenSource();
        Task<Answer> waiting = site.Post($"/api/solve?{Site.Endless}", Site.Hard, hangUp.Token);
        await site.UntilSolvers(running: 1, waiting: 1);

        await hangUp.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting);
        await site.UntilSolvers(running: 1, waiting: 0);
    }

    [Fact]
    public async Task No_number_of_iterations_outlasts_the_longest_solve()
    {
        await using Site site = await Site.Start(new ServerOptions { LongestSolve = TimeSpan.FromMilliseconds(200) });

        Answer answer = await site.Post($"/api/solve?{Site.Endless}", Site.Hard);

        Assert.True(answer.Status is 200 or 422, answer.Text);
    }
}

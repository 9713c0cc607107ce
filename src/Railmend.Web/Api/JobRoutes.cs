using System.Text.Json;
using Railmend.Files;
using Railmend.Web.Hosting;
using Railmend.Web.Requests;
using Railmend.Web.Solving;

namespace Railmend.Web.Api;

/// <summary>Follows, stops and removes jobs.</summary>
internal static class JobRoutes
{
    private static readonly TimeSpan LeastGap = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(1);

    public static void Map(IEndpointRouteBuilder routes, JobStore jobs)
    {
        routes.MapGet("/api/jobs/{id}", context => Json.Send(context, Find(context).WriteReport));
        routes.MapGet("/api/jobs/{id}/plan", context => Json.Send(context, PlanOf(Find(context), new Query(context.Request.Query))));
        routes.MapGet("/api/jobs/{id}/events", context => Stream(context, Find(context)));
        routes.MapPost("/api/jobs/{id}/stop", async context =>
        {
            Job job = Find(context);
            job.Stop();
            await job.Finished.WaitAsync(context.RequestAborted);
            await Json.Send(context, job.WriteReport);
        });
        routes.MapDelete("/api/jobs/{id}", context =>
        {
            jobs.Remove(Find(context));
            context.Response.StatusCode = 204;
            return Task.CompletedTask;
        });

        Job Find(HttpContext context) => jobs.Find((string)context.Request.RouteValues["id"]!);
    }

    private static string PlanOf(Job job, Query query)
    {
        long? alternative = query.Whole("alternative", 0, int.MaxValue);
        query.RefuseUnknown();
        if (alternative is { } index)
        {
            return job.Result?.Alternatives.ElementAtOrDefault((int)index)
                ?? throw new Refusal(404, $"The job has no alternative {index}. They are counted from 0, and come when it ends.");
        }

        return job.BestPlan()
            ?? throw job.Result?.NoPlan() ?? new Refusal(409, "The job has no plan yet. Wait until its 'revision' is above 0.");
    }

    // Each event is the whole state, so a slow reader skips some and nothing piles up.
    private static async Task Stream(HttpContext context, Job job)
    {
        context.Response.ContentType = "text/event-stream";
        for (bool isOver = false; !isOver;)
        {
            Task changed = job.Changed;
            isOver = job.Finished.IsCompleted;
            string status = JsonSerializer.Serialize(JsonElement.Parse(JsonOutput.Object(job.WriteStatus)));
            await context.Response.WriteAsync($"event: {(isOver ? "end" : "progress")}\ndata: {status}\n\n", context.RequestAborted);
            await context.Response.Body.FlushAsync(context.RequestAborted);
            await Task.WhenAny(job.Finished, Task.Delay(LeastGap, context.RequestAborted));
            await Task.WhenAny(job.Finished, changed, Task.Delay(Heartbeat, context.RequestAborted));
            context.RequestAborted.ThrowIfCancellationRequested();
        }
    }
}

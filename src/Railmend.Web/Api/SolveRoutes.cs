using Railmend.Web.Hosting;
using Railmend.Web.Requests;
using Railmend.Web.Solving;

namespace Railmend.Web.Api;

/// <summary>The two ways to ask for a plan: wait for it, or start a job.</summary>
internal sealed class SolveRoutes(ServerOptions options, Lane solvers, JobStore jobs, CancellationToken stopping)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/api/solve", Solve);
        routes.MapPost("/api/jobs", Start);
    }

    private async Task Solve(HttpContext context)
    {
        Solved solved;
        using (Lane.Place place = solvers.Enter())
        {
            SolveRequest request = await SolveRequest.Read(context.Request, options);
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
            solved = await place.Run(() => request.Solve(FairThreads(), watcher: null, stop.Token), stop.Token);
        }

        await Json.Send(context, solved.Plan ?? throw solved.NoPlan());
    }

    private async Task Start(HttpContext context)
    {
        Lane.Place place = solvers.Enter();
        SolveRequest request;
        try
        {
            request = await SolveRequest.Read(context.Request, options);
        }
        catch
        {
            place.Dispose();
            throw;
        }

        Job job = jobs.Add();
        _ = Run(job, place, request);
        (context.Response.StatusCode, context.Response.Headers.Location) = (202, $"/api/jobs/{job.Id}");
        await Json.Send(context, job.WriteStatus);
    }

    private async Task Run(Job job, Lane.Place place, SolveRequest request)
    {
        Solved solved;
        try
        {
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(job.Stopping, stopping);
            solved = await place.Run(() => request.Solve(FairThreads(), job, stop.Token), stop.Token);
        }
        catch (Exception fault)
        {
            solved = new Solved { Impasse = new Impasse(Faults.Of(fault, options).Message, [], isProven: false) };
        }

        place.Dispose();
        job.Finish(solved);
        jobs.Trim();
    }

    /// <summary>A lone solve gets every core, and those of a crowd share them.</summary>
    private int FairThreads() =>
        Math.Clamp(Environment.ProcessorCount / Math.Max(1, solvers.Running + solvers.Waiting), 1, SolveOptions.MostThreads);
}

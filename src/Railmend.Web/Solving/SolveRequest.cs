using System.Diagnostics;
using Railmend.Displib;
using Railmend.Explaining;
using Railmend.Files;
using Railmend.Methods;
using Railmend.Web.Hosting;
using Railmend.Web.Requests;

namespace Railmend.Web.Solving;

/// <summary>A request for a plan, read and found sound, so that bad input is answered at once rather than after the queue.</summary>
internal sealed class SolveRequest
{
    /// <summary>A whole queue of large files, read at once, would leave no core to answer other requests.</summary>
    private static readonly SemaphoreSlim Readers = new(Environment.ProcessorCount);

    private readonly Method _method;
    private readonly TimeSpan _longest;
    private readonly double? _timeLimit;
    private readonly long? _iterations;
    private readonly int? _threads;
    private readonly int _seed;
    private readonly bool _explain;
    private readonly List<string> _warnings = [];
    private readonly double _reorderGain;
    private readonly bool _startIsFollowed;
    private readonly SituationQuery _whatIfs;
    private Situation? _situation;
    private Plan? _start;
    private DisplibProblem? _problem;
    private TimeSpan _reading;

    private SolveRequest(Query query, ServerOptions server)
    {
        _longest = server.LongestSolve;
        _method = MethodCatalogue.Create(query.Text("method") ?? Method.Auto.Name, query.Prefixed("param."));
        _timeLimit = query.Number("timeLimit", 0.001, _longest.TotalSeconds);
        _iterations = query.Whole("iterations", 0, long.MaxValue);
        _threads = (int?)query.Whole("threads", 1, Math.Min(Environment.ProcessorCount, SolveOptions.MostThreads));
        _seed = (int?)query.Whole("seed", int.MinValue, int.MaxValue) ?? 0;
        _explain = query.Flag("explain");
        _reorderGain = query.Number("reorderGain", 0, 1e9) ?? 0;
        _startIsFollowed = query.Flag("followed", absent: true);
        _whatIfs = new SituationQuery(query);
        query.RefuseUnknown();
        if (_reorderGain > 0 && _method != Method.Auto)
            throw new InputException("Only the method auto weighs reordering. Leave it out.", "reorderGain");
    }

    public static async Task<SolveRequest> Read(HttpRequest http, ServerOptions server)
    {
        var request = new SolveRequest(new Query(http.Query), server);
        Body body = await Body.Read(http);
        await Readers.WaitAsync(http.HttpContext.RequestAborted);
        try
        {
            return await Lane.Aside(() => request.With(body));
        }
        finally
        {
            Readers.Release();
        }
    }

    /// <param name="threads">How many to use, unless the request says.</param>
    /// <param name="watcher">Told of progress.</param>
    /// <param name="cancellation">Ends the search, with the best plan so far.</param>
    public Solved Solve(int threads, Job? watcher, CancellationToken cancellation)
    {
        // The longest solve is not given as a time limit, which would keep a run of so many iterations from repeating.
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        stop.CancelAfter(_longest);
        watcher?.Begin();
        var options = new SolveOptions
        {
            // Writing takes about as long as reading did.
            TimeLimit = _timeLimit is { } limit ? TimeSpan.FromSeconds(Math.Max(limit / 2, limit - (2 * _reading.TotalSeconds))) : null,
            Iterations = _iterations,
            Threads = _threads ?? threads,
            Seed = _seed,
            Start = _start,
            ReorderGain = _reorderGain,
            Progress = watcher,
            Previews = watcher,
        };

        if (_situation is null)
            return Conclude(_method.Solve(_problem!, options, stop.Token), plan => (DisplibFile.ToJson(plan), plan.Cost, plan.Bound));
        Rescheduling result = new Rescheduler { Method = _method, Options = options, MeasuresSaving = _explain }.Solve(_situation, stop.Token);
        return Conclude(result.Outcome, plan => (ToJson(result, plan), plan.Cost, plan.Bound));
    }

    private SolveRequest With(Body body)
    {
        long started = Stopwatch.GetTimestamp();
        (Upload problem, Upload? start) = body.Files("scenario", "start");
        if (problem.Kind != FileKind.Displib)
        {
            (Scenario scenario, _start) = (problem.AsScenario(_warnings), start?.AsPlan());
            _situation = _whatIfs.Apply(scenario, _startIsFollowed ? _start : null);
        }
        else if (start is not null || _explain || _reorderGain > 0)
        {
            throw new InputException("'start' and 'explain' need a scenario, as does 'reorderGain'. This is a DISPLIB problem: leave them out.");
        }
        else
        {
            _whatIfs.RefuseForDisplib(start);
            _problem = DisplibFile.ParseProblem(problem.Bytes, problem.Name);
        }
        _reading = Stopwatch.GetElapsedTime(started);
        return this;
    }

    private Solved Conclude<TPlan>(Outcome<TPlan> outcome, Func<TPlan, (string Json, double Cost, double Bound)> write)
        where TPlan : class
    {
        _warnings.AddRange(outcome.Warnings);
        (string? json, double cost, double bound) = outcome.HasPlan ? write(outcome.Plan) : default;
        return new Solved
        {
            Plan = json,
            Cost = cost,
            Bound = bound,
            Impasse = outcome.Impasse,
            Alternatives = [.. outcome.Alternatives.Select(plan => write(plan).Json)],
            Tables = outcome.Tables,
            Warnings = _warnings,
        };
    }

    private string ToJson(Rescheduling result, Plan plan) => JsonOutput.Object(json =>
    {
        PlanFile.WriteProperties(json, plan);
        if (_explain)
            ExplanationJson.WriteProperties(json, result.Explain(plan));
        if (_warnings.Count > 0)
            json.Strings("warnings", _warnings);
    });
}

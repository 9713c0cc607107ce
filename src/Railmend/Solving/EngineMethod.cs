using Railmend.Compiling;
using Railmend.Deriving;
using Railmend.Displib;
using Railmend.Plans;
using Railmend.Problems;
using Railmend.Schedules;
using Railmend.Search;

namespace Railmend.Solving;

/// <summary>A method that works on a compiled <see cref="Problem"/>, and so serves scenarios and DISPLIB problems alike.</summary>
internal abstract class EngineMethod(string name) : Method(name)
{
    internal override Features Honoured =>
        Features.Meets | Features.OvertakingRules | Features.OpenLine | Features.Berths | Features.ClosedPlatforms;

    internal override Finding<Timing> Find(Scenario scenario, Effort effort)
    {
        Timing? start = effort.Options.Start is { } plan ? EarlierPlan.TimingOf(scenario, plan, effort.Warnings) : null;
        BegunLimits? begun = start is null ? null : new BegunLimits(scenario, start);
        CompiledScenario compiled = ScenarioCompiler.Compile(scenario, start, effort.Options.ReorderGain, begun);
        // On a large network, finishing the last move and decoding the schedule take about as long as all the work so far.
        effort.Reserve(effort.Elapsed);
        Job job = JobOf(compiled, start, effort);
        // The problem is stricter than the rules in a few ties within one second, so it may not admit a start that is still valid.
        var startIsValid = new Lazy<bool>(() => start is { Concessions.Count: 0 } && Checker.Check(scenario, start).Count == 0);
        if (begun is { AreInUse: true } && !IsEasilyMet(job) && !startIsValid.Value)
            job = JobOf(compiled = ScenarioCompiler.Compile(scenario, start, effort.Options.ReorderGain), start, effort);
        if (Start(job) is { } best)
            return new Finding<Timing>(compiled.Decode(best), job.ProvenBound);
        return startIsValid.Value ? new Finding<Timing>(start, 0) : new Finding<Timing>(Impasses.Of(compiled, job.Obstacle));
    }

    internal override Finding<DisplibSolution> Find(DisplibProblem problem, Effort effort)
    {
        Problem compiled = DisplibCompiler.Compile(problem);
        effort.Reserve(effort.Elapsed);
        var job = new Job(compiled, effort) { Prover = new DisplibProver(problem, compiled, effort) };
        return Start(job) is { } best
            ? new Finding<DisplibSolution>(DisplibDecoder.Decode(problem, compiled, best), job.ProvenBound)
            : new Finding<DisplibSolution>(Impasses.Of(problem, compiled, job.Obstacle));
    }

    /// <summary>The best schedule found, or null after setting the job's obstacle.</summary>
    protected abstract Snapshot? Run(Job job);

    private static Job JobOf(CompiledScenario compiled, Timing? start, Effort effort) => new(compiled.Problem, effort)
    {
        Scale = compiled.Pricing.Scale,
        IsExact = compiled.Pricing.IsExact,
        Starts = start is null ? [compiled.AsPlanned] : [() => compiled.WithTracksOf(start), () => compiled.WithFreshTracks(start)],
        Decode = compiled.Decode,
        Prover = compiled.Scenario.Rules.Overtaking ? null : new ConvoyProver(compiled),
    };

    private static bool IsEasilyMet(Job job)
    {
        var worker = new Worker(job, 0);
        return worker.LoadStart() || worker.TryRepair(Campaign.RepairTactics(0));
    }

    private Snapshot? Start(Job job)
    {
        int hopeless = Array.IndexOf(job.Outlook.LeastCosts, double.PositiveInfinity);
        if (hopeless >= 0)
            job.Obstacle = new Obstacle([hopeless], [], IsProven: true);
        Snapshot? best = hopeless >= 0 ? null : Run(job);
        if (best is not null)
            job.Report(best);
        return best;
    }
}

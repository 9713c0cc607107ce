using Railmend.Compiling;
using Railmend.Deriving;
using Railmend.Displib;
using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;
using Railmend.Engine.Search;
using Railmend.Plans;
using Railmend.Proving;

namespace Railmend.Solving;

/// <summary>A method that works on a compiled <see cref="Problem"/>, and so serves scenarios and DISPLIB problems alike.</summary>
internal abstract class EngineMethod(string name) : Method(name)
{
    internal override Features Honoured =>
        Features.Meets | Features.OvertakingRules | Features.OpenLine | Features.Berths | Features.ClosedPlatforms | Features.Passengers;

    internal override Finding<Timing> Find(Scenario scenario, MethodContext context)
    {
        Timing? start = context.Options.Start is { } plan ? EarlierPlan.TimingOf(scenario, plan, context.Warnings) : null;
        BegunLimits? begun = start is null ? null : new BegunLimits(scenario, start);
        CompiledScenario compiled = ScenarioCompiler.Compile(scenario, start, context.Options.ReorderGain, begun);
        // On a large network, finishing the last move and decoding the schedule take about as long as all the work so far.
        context.Reserve(context.Elapsed);
        SearchRun run = RunOf(compiled, start, context);
        // The problem is stricter than the rules in a few ties within one second, so it may not admit a start that is still valid.
        var startIsValid = new Lazy<bool>(() => start is { Concessions.Count: 0 } && Checker.Check(scenario, start).Count == 0);
        if (begun is { AreInUse: true } && !IsEasilyMet(run) && !startIsValid.Value)
            run = RunOf(compiled = ScenarioCompiler.Compile(scenario, start, context.Options.ReorderGain), start, context);
        if (Start(run) is { } best)
            return new Finding<Timing>(compiled.Decode(best), run.ProvenBound);
        return startIsValid.Value ? new Finding<Timing>(start, 0) : new Finding<Timing>(Impasses.Of(compiled, run.Obstacle));
    }

    internal override Finding<DisplibSolution> Find(DisplibProblem problem, MethodContext context)
    {
        Problem compiled = DisplibCompiler.Compile(problem);
        context.Reserve(context.Elapsed);
        var run = new SearchRun(compiled, context)
        {
            HasEarlierPlan = context.Options.Start is not null,
            Prover = new DisplibProver(problem, compiled, context),
        };
        return Start(run) is { } best
            ? new Finding<DisplibSolution>(DisplibDecoder.Decode(problem, compiled, best), run.ProvenBound)
            : new Finding<DisplibSolution>(Impasses.Of(problem, compiled, run.Obstacle));
    }

    /// <summary>The best schedule found, or null after setting the job's obstacle.</summary>
    protected abstract Snapshot? Run(SearchRun run);

    private static SearchRun RunOf(CompiledScenario compiled, Timing? start, MethodContext context) => new(compiled.Problem, context)
    {
        Scale = compiled.Pricing.Scale,
        IsExact = compiled.Pricing.IsExact,
        Starts = start is null ? [compiled.AsPlanned] : [() => compiled.WithTracksOf(start), () => compiled.WithFreshTracks(start)],
        HasEarlierPlan = context.Options.Start is not null,
        OnGain = snapshot => context.Previewer?.Offer(() => compiled.Decode(snapshot)),
        Prover = compiled.Scenario.Rules.Overtaking ? null : new ConvoyProver(compiled),
    };

    private static bool IsEasilyMet(SearchRun run)
    {
        var worker = new Worker(run, 0);
        return worker.LoadStart() || worker.TryRepair(SearchDriver.RepairRouting(0));
    }

    private Snapshot? Start(SearchRun run)
    {
        int hopeless = Array.IndexOf(run.Solo.LeastCosts, double.PositiveInfinity);
        if (hopeless >= 0)
            run.Obstacle = new Obstacle([hopeless], [], IsProven: true);
        Snapshot? best = hopeless >= 0 ? null : Run(run);
        if (best is not null)
            run.Report(best);
        return best;
    }
}

using Railmend.Displib;
using Railmend.Methods.Common;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Exact;

/// <summary>Starts from the search's plan, and then proves it optimal, finds a better one, or bounds how much better one can be.</summary>
internal sealed class ExactMethod(Parameters parameters) : Method("exact")
{
    private static readonly TimeSpan DefaultLimit = TimeSpan.FromSeconds(60);

    private readonly bool _startsFromSearch = parameters.Word("start", ["search", "none"], "Where the first plan comes from.") == "search";

    private readonly bool _usesOwnProver =
        parameters.Word("prover", ["auto", "cp-sat"], "Whether Railmend's own provers are used where they fit.") == "auto";

    /// <summary>The method with no parameter given.</summary>
    public static ExactMethod Standard { get; } = new(new Parameters("exact", null));

    public static IExactSubject<Timing> SubjectOf(Scenario scenario, bool usesOwnProver) =>
        scenario.Service is null ? new ScenarioSubject(scenario, usesOwnProver) : new ServiceSubject(scenario);

    internal override Features Honoured =>
        Features.Meets | Features.OvertakingRules | Features.OpenLine | Features.Berths | Features.ClosedPlatforms | Features.Service;

    internal override Finding<Timing> Find(Scenario scenario, MethodContext context) => Run(SubjectOf(scenario, _usesOwnProver), context);

    internal override Finding<DisplibSolution> Find(DisplibProblem problem, MethodContext context) =>
        Run(new DisplibSubject(problem, _usesOwnProver), context);

    private Finding<T> Run<T>(IExactSubject<T> subject, MethodContext context)
        where T : class
    {
        if (context.IsOpenEnded)
            context.Allow(DefaultLimit);
        return new ExactRun<T>(subject, context).Run(_startsFromSearch);
    }
}

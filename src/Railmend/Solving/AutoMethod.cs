using Railmend.Engine.Schedules;
using Railmend.Engine.Search;
using Railmend.Plans;

namespace Railmend.Solving;

/// <param name="proves">Whether it pauses to try for a proof, where the problem has a prover.</param>
internal sealed class AutoMethod(bool proves = true) : EngineMethod("auto")
{
    /// <summary>The search alone, for a method that brings its own proofs.</summary>
    public static AutoMethod WithoutProofs { get; } = new(proves: false);

    internal override Features Honoured => base.Honoured | Features.Service;

    internal override Finding<Timing> Find(Scenario scenario, MethodContext context) =>
        scenario.Service is null ? base.Find(scenario, context) : new Recovery(scenario, context, WithoutProofs).Search();

    protected override Snapshot? Run(SearchRun run) => new SearchDriver(run, proves ? run.Prover : null).Run();
}

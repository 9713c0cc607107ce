using Railmend.Engine.Schedules;
using Railmend.Engine.Search;

namespace Railmend.Solving;

/// <param name="proves">Whether it pauses to try for a proof, where the problem has a prover.</param>
internal sealed class AutoMethod(bool proves = true) : EngineMethod("auto")
{
    /// <summary>The search alone, for a method that brings its own proofs.</summary>
    public static AutoMethod WithoutProofs { get; } = new(proves: false);

    protected override Snapshot? Run(SearchRun run) => new SearchDriver(run, proves ? run.Prover : null).Run();
}

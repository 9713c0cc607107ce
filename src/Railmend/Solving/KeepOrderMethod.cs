using Railmend.Displib;
using Railmend.Engine.Routing;
using Railmend.Engine.Schedules;
using Railmend.Engine.Search;

namespace Railmend.Solving;

internal sealed class KeepOrderMethod() : EngineMethod("keep-order")
{
    // Where the planned order has become impossible, a change weighs more than any delay, and making others wait costs nothing.
    private static readonly RoutingOptions Stubborn =
        new() { ChangeSeconds = 1e7, PushFactor = 1e-3, Width = 24, LookBack = 64, NoiseSeconds = 0 };

    internal override Finding<DisplibSolution> Find(DisplibProblem problem, MethodContext context) =>
        throw new InputException("A DISPLIB problem has no planned order to keep. Use the method auto or fcfs.");

    protected override Snapshot? Run(SearchRun run)
    {
        var worker = new Worker(run, 0);
        bool found = worker.LoadStart() || worker.Construct(Stubborn);
        return found ? worker.Schedule.TakeSnapshot() : null;
    }
}

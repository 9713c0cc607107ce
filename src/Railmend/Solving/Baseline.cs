namespace Railmend.Solving;

/// <summary>
/// The plan that a saving is measured against. Trains keep their order, but have every other freedom that a method has: another
/// platform or track, single-line working, and running early. So the saving is what changes of order gain, and nothing else.
/// With a service it is the plan that holds every train instead, so the saving is what cancelling and turning gain.
/// </summary>
internal static class Baseline
{
    // More than any change of order can save.
    private const double ForbiddingGain = 1e9;
    private const int Moves = 2000;

    public static Plan? Of(Scenario scenario, SolveOptions options, CancellationToken cancellation)
    {
        options = options with { Progress = null, Previews = null, ReorderGain = 0 };
        if (scenario.Service is not null)
        {
            // It is only a figure to compare with, and the search for the plan itself needs the time more.
            options = options with { Start = null, TimeLimit = options.TimeLimit / 2, Iterations = Math.Min(Moves, options.Iterations ?? Moves) };
            return HoldingMethod.Instance.Solve(scenario, options, cancellation).Plan;
        }
        if (!HasFreedoms(scenario))
            return Method.KeepOrder.Solve(scenario, options, cancellation).Plan;
        options = options with { ReorderGain = ForbiddingGain, Iterations = Math.Min(Moves, options.Iterations ?? Moves) };
        return AutoMethod.WithoutProofs.Solve(scenario, options, cancellation).Plan;
    }

    private static bool HasFreedoms(Scenario scenario) =>
        Checking.Forecast.HasChoices(scenario) || scenario.Stations.Any(station => station.Tracks > (station.ForwardTracks is null ? 1 : 2));
}

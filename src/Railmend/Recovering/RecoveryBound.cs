using Railmend.Deriving;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Recovering;

/// <summary>
/// A lower bound for a scenario with a service. Each stretch between two turning stations is cancelled, or runs with the line to
/// itself and a unit waiting for it, whichever is cheaper. A train that could be diverted counts only with its past.
/// </summary>
internal static class RecoveryBound
{
    public static double Of(Scenario whole)
    {
        if (whole.Objective is not (Objective.TotalDelay or Objective.FinalDelay) || whole.Tolerances != new Tolerances())
            return 0;
        var running = RunningTrains.Announced(whole);
        var steps = new Steps(running);
        double announced = whole.Journeys.Index().Sum(each => Enumerable.Range(0, each.Item.Planned.Length)
            .Where(index => each.Item.Has(index) && !running.Amendments.Happens(each.Item, each.Index, index))
            .Sum(index => Costs.MissedPriceOf(whole, each.Item, index)));
        return announced + Enumerable.Range(0, running.Parts.Count).Sum(part => Of(running, steps, part));
    }

    private static int FirstEntry(Scenario scenario, Journey journey, int call, int time) =>
        journey.Lines.Of(call).Min(line => Window.FirstOutside(scenario.Network.RestrictionsOn(journey.Ways[call], line).Closures, time));

    private static double Of(RunningTrains running, Steps steps, int part)
    {
        (Scenario scenario, Journey journey) = (running.Scenario, running.Scenario.Journeys[part]);
        int reached = LegCutter.Reached(journey);
        double bound = Enumerable.Range(0, (2 * reached) + 1)
            .Where(index => journey.Has(index) && journey.IsSettled(index))
            .Sum(index => steps.EventOf(part, index).CostAt(journey.NotBefore[index]));
        if (DivertedWay.AllOf(running.Whole.Service!, running.Whole.Trains[running.Parts[part].Train]).Any())
            return bound;

        (double late, int first, int time) = (0, reached, 0);
        for (int call = reached + 1; call < journey.CallCount; call++)
        {
            time = Math.Max(time, journey.NotBefore[(2 * call) - 1]);
            time = journey.IsSettled((2 * call) - 1) ? journey.NotBefore[(2 * call) - 1] : FirstEntry(scenario, journey, call, time);
            late += steps.EventOf(part, (2 * call) - 1).CostAt(time);
            time = Math.Max(time + Math.Max(0, journey.MinRun[call]), journey.NotBefore[2 * call]);
            late += steps.EventOf(part, 2 * call).CostAt(time);
            time += journey.Train.Calls[call].MaySkip ? 0 : journey.MinDwell[call];
            if (call + 1 < journey.CallCount && scenario.Stations[journey.Stations[call]].Turn is null)
                continue;
            bound += journey.IsSettled((2 * first) + 1) ? late : Math.Min(late, steps.MissedPriceOf(part, (2 * first) + 1, 2 * call));
            (late, first, time) = (0, call, 0);
        }
        return bound;
    }
}

using Railmend.Files;
using Railmend.Plans;

namespace Railmend.Indicators;

/// <summary>What a plan costs under each objective, whichever of them it was made for.</summary>
internal static class ScoreTable
{
    public static ResultTable Of(Scenario scenario, Timing timing) => new(
        "scores",
        "Cost under each objective",
        ["objective", "cost", "note"],
        [
            .. from objective in Enum.GetValues<Objective>()
               let note = objective == scenario.Objective ? "the objective in force" : null
               let cost = Costs.Of(scenario, objective, timing.Times) + Costs.PricesOf(scenario, timing)
               select new object?[] { ScenarioReader.Objectives[(int)objective], cost, note },
        ]);
}

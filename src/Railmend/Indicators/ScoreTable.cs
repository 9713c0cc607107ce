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
            .. from objective in Costs.ObjectivesOf(scenario)
               let note = objective == scenario.Objective ? "the objective in force" : null
               select new object?[] { ScenarioReader.Objectives[(int)objective], Costs.Of(scenario, objective, timing), note },
        ]);
}

using Railmend.Model;
using Railmend.Plans;
using Railmend.Testing;

namespace Railmend.Tests.Checking;

/// <summary>The reference that the methods are tested against is itself held against plans found by chance.</summary>
public class BruteForceProperties
{
    [Theory]
    [InlineData(Extras.Headways)]
    [InlineData(Extras.Pools)]
    [InlineData(Extras.OppositeTrack)]
    [InlineData(Extras.OvertakingLimit)]
    [InlineData(Extras.EarlyRunning)]
    [InlineData(Extras.DelayObjectives)]
    [InlineData(Extras.WaitingObjectives)]
    [InlineData(Extras.Turnarounds)]
    [InlineData(Extras.Connections)]
    [InlineData(Extras.Pins)]
    [InlineData(Extras.LineWait)]
    [InlineData(Extras.LetOut)]
    [InlineData(Extras.Yards)]
    [InlineData(Extras.ReliefTracks)]
    [InlineData(Extras.SingleLineWorking)]
    [InlineData(Extras.ClosedPlatforms)]
    [InlineData(Extras.Failures)]
    [InlineData(Extras.All)]
    [InlineData(Extras.All | Extras.Layout)]
    public void No_plan_near_the_best_is_valid_and_cheaper(Extras extras) =>
        ScenarioGenerator.Tiny(extras: extras).ForAll(120, scenario =>
        {
            Plan? best = BruteForce.BestPlan(scenario);
            Assert.NotNull(best);
            Assert.Empty(Checker.Check(scenario, best));

            var random = new Random(1);
            IEnumerable<Timing> cheaper = Enumerable.Range(0, 200)
                .Select(_ => Shaken(scenario, best, random))
                .Where(timing => Costs.Of(scenario, timing.Times) < best.Cost - 1e-9);
            Assert.All(cheaper, timing => Assert.NotEmpty(Checker.Check(scenario, timing)));
        });

    // Some stretches of some trains are shifted, and runs may change their tracks.
    private static Timing Shaken(Scenario scenario, Plan plan, Random random)
    {
        var timing = Timing.Of(scenario, plan);
        RunningLine[][] lines = timing.Lines ?? Timing.UsualLines(scenario);
        for (int shifts = random.Next(1, 4); shifts > 0; shifts--)
        {
            int train = random.Next(scenario.Journeys.Length);
            (Journey journey, int[] times, int by) = (scenario.Journeys[train], timing.Times[train], random.Next(-3, 4));
            int first = random.Next(times.Length), last = random.Next(2) == 0 ? times.Length : random.Next(first, times.Length) + 1;
            for (int index = first; index < last; index++)
                times[index] = Math.Max(journey.NotBefore[index], times[index] + by);
            journey.Mirror(times);
            for (int call = first / 2; call < journey.CallCount && random.Next(2) == 0; call++)
                lines[train][call] = journey.Lines.Of(call)[random.Next(journey.Lines.Of(call).Length)];
        }

        return timing with { Lines = lines };
    }
}

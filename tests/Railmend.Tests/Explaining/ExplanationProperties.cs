using CsCheck;
using Railmend.Plans;
using Railmend.Testing;

namespace Railmend.Tests.Explaining;

public class ExplanationProperties
{
    [Theory]
    [InlineData(Extras.None)]
    [InlineData(Extras.All & ~Extras.OvertakingLimit)]
    [InlineData(Extras.Layout)]
    public void In_a_best_plan_every_late_train_has_a_binding_cause(Extras extras) =>
        ScenarioGenerator.Tiny(extras: extras).ForAll(800, scenario =>
    {
        var explanation = Explanation.Of(scenario, BruteForce.BestPlan(scenario)!);

        // Only a cost on every event leaves no slack. Without overtaking, a train can wait for one that it joins only later.
        Assert.All(explanation.LateTrains, train => Assert.NotEmpty(train.Causes));
        if (scenario is { Objective: Objective.TotalDelay, Rules.Overtaking: true })
            Assert.DoesNotContain(explanation.LateTrains.SelectMany(train => train.Causes), cause => cause.Text.Contains("any rule"));
    });

    [Theory]
    [InlineData(Past.None)]
    [InlineData(Past.Reported)]
    public void Any_times_at_all_get_an_explanation_whose_figures_add_up(Past past) =>
        Gen.Select(ScenarioGenerator.Small(past, Extras.All), Gen.Int).ForAll(500, sample =>
        {
            var (scenario, seed) = sample;
            int[][] times = Scrambled(scenario, new Random(seed));

            var explanation = Explanation.Of(scenario, Timing.Of(times).ToPlan(scenario));

            long late = scenario.Journeys.Zip(times, (journey, each) => Costs.SecondsLate(scenario.Objective, journey, each)).Sum();
            Assert.Equal(late, explanation.Summary.TotalDelay);
            Assert.Equal(explanation.Orders.OrderBy(order => order.Time), explanation.Orders);
            Assert.All(explanation.LateTrains, train =>
            {
                Assert.Equal(train.Train, train.Causes[0].Train);
                Assert.InRange(train.Causes.Count, 1, 10);
                Assert.True(train is { PrimaryDelay: >= 0, KnockOnDelay: >= 0 } && train.FinalDelay <= train.GreatestDelay);
            });
        });

    private static int[][] Scrambled(Scenario scenario, Random random) => Array.ConvertAll(scenario.Journeys, journey =>
    {
        int late = 0;
        int[] times = Array.ConvertAll(journey.Planned, time => time + (late += 60 * random.Next(-1, 3)));
        journey.Mirror(times);
        return times;
    });
}

using CsCheck;
using Railmend.Compiling;
using Railmend.Engine.Schedules;
using Railmend.Engine.Search;
using Railmend.Plans;
using Railmend.Testing;

namespace Railmend.Tests.Solving;

public class CrossoverTests
{
    [Fact]
    public void The_closure_is_the_best_of_all_choices()
    {
        var cases = Gen.Select(Gen.Int[-9, 9].Array[8], Gen.Select(Gen.Int[0, 7], Gen.Int[0, 7]).Array[0, 12]);
        cases.ForAll(300, each =>
        {
            var (gains, requirements) = each;
            var closure = new MaxWeightClosure();
            Array.ForEach(gains, gain => closure.Add(gain));
            Array.ForEach(requirements, pair => closure.Require(pair.Item1, pair.Item2));
            bool IsClosed(bool[] choice) => requirements.All(pair => !choice[pair.Item1] || choice[pair.Item2]);
            int Gain(bool[] choice) => gains.Where((_, item) => choice[item]).Sum();
            var all = Enumerable.Range(0, 256).Select(bits => Enumerable.Range(0, 8).Select(item => (bits >> item & 1) == 1).ToArray());

            bool[] chosen = closure.Choose();

            Assert.True(IsClosed(chosen));
            Assert.Equal(all.Where(IsClosed).Max(Gain), Gain(chosen));
        });
    }

    [Fact]
    public void Each_parent_gives_the_hour_in_which_it_is_better()
    {
        // In each hour a heavy and a light train want the section at once. Each parent lets the wrong one go first once.
        Scenario scenario = Line.SingleTrack("A", "B")
            .Train("heavy 8", "A", "08:00", weight: 5).Train("light 8", "B", "08:00")
            .Train("heavy 9", "A", "09:00", weight: 5).Train("light 9", "B", "09:00");
        var compiled = ScenarioCompiler.Compile(scenario);
        var schedule = new Schedule(compiled.Problem);
        Snapshot Parent(int wrong)
        {
            var wished = Timing.Planned(scenario);
            foreach (int train in new[] { wrong, 3 - wrong })
                wished.Times[train] = [.. wished.Times[train].Select(time => time + 1)];
            Assert.True(schedule.Load(compiled.WithFreshTracks(wished)));
            return schedule.TakeSnapshot();
        }

        var (one, other) = (Parent(wrong: 0), Parent(wrong: 2));

        Assert.True(schedule.Load(Crossover.Of(compiled.Problem, one, other)!));
        Assert.Equal((7200, 7200, 2400), (one.Score.Cost, other.Score.Cost, schedule.Cost));
    }
}

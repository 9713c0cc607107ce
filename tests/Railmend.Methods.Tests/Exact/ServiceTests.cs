using Railmend.Testing;
using static Railmend.Testing.Line;

namespace Railmend.Methods.Tests.Exact;

public sealed class ServiceTests
{
    //  A ===== B ==/== C ===== D
    //          turn    turn
    private static Line Closed() => TwoPlatforms("A", "B", "C", "D").Cancelling(minutes: 15).Turning(5, "B", "C")
        .Train("down", "A", "08:00", dwell: 1).Train("up", "D", "08:00", dwell: 1).BlockSection("B", "C", "08:00", "10:00").Now("08:05");

    [Fact]
    public void It_turns_trains_on_both_sides_of_a_closure()
    {
        Outcome<Plan> outcome = Solver.Exact().Solve(Closed(), Solver.Ample);

        Solver.AssertProves(4 * 900, outcome);
        Assert.Equal(("down", "up"), (outcome.Plan!.CallOf("up", "B").StockFrom, outcome.Plan!.CallOf("down", "C").StockFrom));
    }

    [Fact]
    public void What_is_announced_stays_cancelled_although_the_line_opens()
    {
        Scenario scenario = Closed();
        ScenarioBuilder later = scenario.At(ClockTime.Parse("08:06"), Solver.Exact().Solve(scenario, Solver.Ample).Plan!).ToBuilder();
        later.Disturbances.Clear();

        Solver.AssertProves(4 * 900, Solver.Exact("none").Solve(later.Build(), Solver.Ample));
    }

    [Fact]
    public void It_swaps_no_units_for_nothing()
    {
        Scenario scenario = Closed().Turning(5, "A").Yard("A").Train("one", "A", "12:00").Train("two", "A", "13:00");

        Plan plan = Solver.Exact("none").Solve(scenario, Solver.Ample).Plan!;

        Assert.Equal(2, plan.Trains.SelectMany(train => train.Calls).Count(call => call.StockFrom is not null));
    }

    [Fact]
    public void It_names_what_it_cannot_combine_with_a_service()
    {
        Scenario scenario = Closed().Rules(new() { Overtaking = false });

        Assert.Equal(
            "Together with a 'service', the method exact cannot honour rules.overtaking = false. Use auto.",
            Assert.Throws<InputException>(() => Solver.Exact().Solve(scenario, Solver.Ample)).Message);
    }
}

using Railmend.Testing;
using static Railmend.Tests.Checking.ServiceRuleTests;

namespace Railmend.Tests.Checking;

public sealed class ServiceCostTests
{
    [Theory]
    [InlineData(Objective.TotalDelay, 3 * 2 * 900)]
    [InlineData(Objective.FinalDelay, 3 * 900)]
    public void A_cancelled_event_costs_as_one_that_is_late(Objective objective, double cost)
    {
        Scenario scenario = Shuttle().Yard("C").Objective(objective).Change("down", train => train with { Weight = 3 });

        AssertCosts(cost, scenario, scenario.AsPlanned().Without("down", "C", "D"));
    }

    [Theory]
    [InlineData(Objective.TotalDelay, (4 * 900) + 120)]
    [InlineData(Objective.FinalDelay, 0)]
    public void Where_only_the_last_arrival_counts_a_part_that_ends_short_is_free(Objective objective, double cost)
    {
        Scenario scenario = Shuttle().Objective(objective);

        AssertCosts(cost, scenario, Turned(scenario).Amend("down", "B", call => call with { Arrival = call.Arrival + 120 }));
    }

    [Theory]
    [InlineData(null, 900)]
    [InlineData(45, 45)]
    public void A_skipped_stop_saves_its_dwell_at_a_price(int? skippedStopDelay, double price)
    {
        Scenario scenario = Shuttle().Cancelling(15, service => service with { SkippedStopDelay = skippedStopDelay })
            .Call("down", "B", call => call with { MaySkip = true });

        Plan plan = scenario.AsPlanned().Amend("down", "B", call => call with { Arrival = call.Departure, Skipped = true });

        AssertCosts(60 + price, scenario, plan);
    }

    [Fact]
    public void A_spare_unit_has_its_price_and_so_has_the_unit_that_it_leaves_in_the_wrong_yard()
    {
        Scenario scenario = Shuttle().Yard("B").Yard("C")
            .Cancelling(15, service => service with { Spares = [new("spare", "B") { Price = 70 }], WrongYardPrice = 4 });

        AssertCosts((2 * 900) + 70 + 4, scenario, scenario.AsPlanned().Without("up", "C", "B").Taking("up", "B", "spare"));
    }

    [Fact]
    public void Units_of_one_stock_that_change_places_are_in_no_wrong_yard()
    {
        Scenario scenario = Shuttle().Cancelling(15, service => service with { WrongYardPrice = 4 });

        AssertCosts(4 * 900, scenario, Turned(scenario));
    }

    internal static void AssertCosts(double cost, Scenario scenario, Plan plan) =>
        Assert.Empty(Checker.Check(scenario, plan with { Cost = cost }));
}

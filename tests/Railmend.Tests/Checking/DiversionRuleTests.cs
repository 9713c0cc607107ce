using Railmend.Testing;
using static Railmend.Tests.Checking.ServiceRuleTests;

namespace Railmend.Tests.Checking;

public sealed class DiversionRuleTests
{
    //  A ===== B ===== C ===== D
    //  |       |       |       |
    //  +--- X -|-------+       |
    //          +------ Y ------+
    private static Line Loops() => Shuttle()
        .Cancelling(15, service => service with { Diversions = [new(["C", "X", "A"], [600, 540], 50), new(["B", "Y", "D"], [540, 540])] })
        .With(parts =>
        {
            foreach ((string from, string via, string to) in new[] { ("A", "X", "C"), ("B", "Y", "D") })
            {
                parts.Stations.Add(new Station(via));
                parts.Sections.Add(new Section(from, via));
                parts.Sections.Add(new Section(via, to));
            }
        });

    private static PlannedCall Passing(string station, string time) => new(station, ClockTime.Parse(time), ClockTime.Parse(time));

    private static Plan Diverted(Scenario scenario, PlannedCall via) => scenario.AsPlanned()
        .Amend("down", "B", call => call with { Arrival = null, Departure = null }).Amend("down", "C", call => call with { Via = [via] });

    [Fact]
    public void A_diversion_costs_its_price_and_the_events_that_it_misses()
    {
        Scenario scenario = Loops().Change("down", train => train with { Weight = 2 });

        ServiceCostTests.AssertCosts(2 * (50 + (2 * 900)), scenario, Diverted(scenario, Passing("X", "08:09")));
    }

    [Fact]
    public void The_rules_of_the_line_hold_on_a_diversion()
    {
        Scenario scenario = Loops();
        Plan plan = Diverted(scenario, Passing("X", "08:12")).Priced(scenario);

        Expect.Only(Checker.Check(scenario, plan), ConflictKind.RunTooShort, "down", "X C", "08:21", 60);
    }

    [Fact]
    public void A_plan_takes_only_the_stated_diversions_and_gives_their_times()
    {
        Scenario scenario = Loops();
        string Message(PlannedCall via) =>
            Checker.Check(scenario, scenario.AsPlanned().Amend("down", "C", call => call with { Via = [via] }))[0].Message;

        Assert.Equal("The plan has no diversion for the way to the call of down at C.", Message(Passing("Y", "08:09")));
        Assert.Equal("The plan adds a time for the arrival of down at B.", Message(Passing("X", "08:09")));
        Assert.Equal(
            "The plan lacks a time on the diversion to the call of down at C.",
            Assert.Single(Checker.Check(scenario, Diverted(scenario, new("X", null, null)))).Message);
    }

    [Fact]
    public void Two_diversions_do_not_overlap()
    {
        Scenario scenario = Loops();
        Plan plan = Diverted(scenario, Passing("X", "08:09"))
            .Amend("down", "B", call => call with { Departure = ClockTime.Parse("08:11") })
            .Amend("down", "C", call => call with { Arrival = null, Departure = null })
            .Amend("down", "D", call => call with { Via = [Passing("Y", "08:20")] });

        Assert.Equal(
            "The plan has two diversions that overlap before the call of down at D.", Assert.Single(Checker.Check(scenario, plan)).Message);
    }

    [Fact]
    public void A_train_that_has_set_out_keeps_to_its_way()
    {
        Scenario scenario = Loops();
        Plan diverted = Diverted(scenario, Passing("X", "08:09"));
        Scenario onDiversion = scenario.At(ClockTime.Parse("08:10"), diverted);

        Assert.Equal(["PastMoved: down does not run on from A, but it has already begun to."], Faults(Loops().Now("08:05"), diverted));
        Assert.Empty(Faults(onDiversion, diverted));
        Assert.Contains(
            "PastMoved: down takes another way to C than the diversion that it is already on.", Faults(onDiversion, scenario.AsPlanned()));
    }
}

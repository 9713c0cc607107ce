using Railmend.Testing;
using static Railmend.Testing.Line;

namespace Railmend.Tests.Checking;

public sealed class ServiceRuleTests
{
    //  A ===== B ===== C ===== D       'down' leaves A at 08:00, B at 08:11 and C at 08:22
    //          turn    turn            'up' leaves D at 08:00, C at 08:11 and B at 08:22
    internal static Line Shuttle() => DoubleTrack("A", "B", "C", "D").Cancelling(minutes: 15).Turning(5, "B", "C")
        .Train("down", "A", "08:00", dwell: 1).Train("up", "D", "08:00", dwell: 1);

    // Both trains turn short of B to C, and each unit runs the rest of the other train.
    internal static Plan Turned(Scenario scenario) => scenario.AsPlanned()
        .Without("down", "B", "C").Without("up", "C", "B").Taking("up", "B", "down").Taking("down", "C", "up");

    internal static string[] Faults(Scenario scenario, Plan plan) =>
        [.. Checker.Check(scenario, plan.Priced(scenario)).Select(conflict => $"{conflict.Kind}: {conflict.Message}")];

    [Fact]
    public void Trains_may_turn_on_both_sides_of_a_closure()
    {
        Scenario scenario = Shuttle().BlockSection("B", "C", "08:00", "10:00");

        Assert.Empty(Faults(scenario, Turned(scenario)));
    }

    [Fact]
    public void A_part_begins_and_ends_only_where_trains_can_turn()
    {
        Scenario scenario = Shuttle().Station("B", station => station with { Turn = null });

        Assert.Equal(
            [
                "Cancellation: down ends at B, where no train can turn.",
                "Cancellation: up begins at B, where no train can turn.",
                "Stock: up takes the unit of down at B, where no train can turn.",
            ],
            Faults(scenario, Turned(scenario)));
    }

    [Fact]
    public void A_part_needs_a_unit_and_a_unit_is_left_only_at_a_yard()
    {
        Scenario scenario = Shuttle().Yard("C");
        Plan plan = scenario.AsPlanned().Without("down", "B", "C").Without("up", "C", "A");

        Assert.Equal(
            ["Stock: down leaves its unit at B, which has no yard, and no train takes it.", "Stock: down begins at C, but names no unit."],
            Faults(scenario, plan));
    }

    [Fact]
    public void A_unit_runs_one_part_at_a_time()
    {
        Scenario scenario = Shuttle().Train("extra", "B", "08:40", to: "A");

        Assert.Equal(
            ["Stock: extra begins at B, but the unit of down is not there to be had."],
            Faults(scenario, Turned(scenario).Taking("extra", "B", "down")));
    }

    [Fact]
    public void A_train_that_runs_through_takes_no_unit()
    {
        Scenario scenario = Shuttle();

        Assert.Equal(
            ["Stock: up takes a unit at B, but it does not begin there."],
            Faults(scenario, scenario.AsPlanned().Taking("up", "B", "down")));
    }

    [Fact]
    public void A_unit_runs_only_trains_of_its_stock()
    {
        Scenario scenario = Shuttle().Change("up", train => train with { Stock = "diesel" });

        Assert.Equal(
            [
                "Stock: up takes the unit of down at B, which is of other stock.",
                "Stock: down takes the unit of up at C, which is of other stock.",
            ],
            Faults(scenario, Turned(scenario)).OrderDescending());
    }

    [Fact]
    public void Turning_takes_its_time()
    {
        Scenario scenario = Shuttle().Turning(14, "B");

        Expect.Only(Checker.Check(scenario, Turned(scenario).Priced(scenario)), ConflictKind.Turnaround, "down up", "B", "08:22", 120);
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 0)]
    public void A_unit_that_turns_holds_its_track_unless_there_is_a_yard(bool yard, int conflicts)
    {
        Scenario scenario = Shuttle().Tracks("B", 1).Station("B", station => station with { Yard = yard })
            .Train("next", "A", "08:05", to: "B");

        IReadOnlyList<Conflict> found = Checker.Check(scenario, Turned(scenario).Priced(scenario));

        Assert.Equal(Enumerable.Repeat(ConflictKind.StationFull, conflicts), found.Select(conflict => conflict.Kind));
    }

    [Fact]
    public void A_train_that_stays_at_its_origin_offers_its_unit_from_its_planned_start()
    {
        Scenario scenario = Shuttle().Yard("C").Train("local", "B", "08:20", to: "A");
        Plan plan = scenario.AsPlanned().Without("up", "C", "B").Without("local", "B", "A").Taking("up", "B", "local");

        Assert.Equal(["Stock: up takes the unit of local at B, which is not ready until 08:25."], Faults(scenario, plan));
    }

    [Theory]
    [InlineData("08:22", null)]
    [InlineData("08:23", "Stock: up takes the unit of spare at B, which is not ready until 08:23.")]
    public void A_spare_unit_is_ready_from_its_time(string from, string? fault)
    {
        Scenario scenario = Shuttle().Yard("B").Yard("C")
            .Cancelling(15, service => service with { Spares = [new("spare", "B") { From = ClockTime.Parse(from) }] });

        Assert.Equal(fault, Faults(scenario, scenario.AsPlanned().Without("up", "C", "B").Taking("up", "B", "spare")).SingleOrDefault());
    }

    [Fact]
    public void A_turnaround_needs_both_its_trains()
    {
        Scenario scenario = Shuttle().Train("back", "D", "09:00").Turnaround("down", "back", minutes: 5);

        Assert.Equal(
            ["Stock: back begins at D, but the unit of down is not there to be had."],
            Faults(scenario, scenario.AsPlanned().Without("down", "A", "D")));
        Assert.Equal(
            ["Stock: down leaves its unit at D, which has no yard, and no train takes it."],
            Faults(scenario, scenario.AsPlanned().Without("back", "D", "A")));
    }

    [Fact]
    public void A_run_that_has_begun_cannot_be_cancelled()
    {
        Scenario scenario = Shuttle().Delay("up", 0).Now("08:12");

        Assert.Equal(["PastMoved: down does not run on from B, but it has already begun to."], Faults(scenario, Turned(scenario)));
    }

    [Fact]
    public void A_train_that_has_begun_keeps_its_unit()
    {
        Scenario scenario = Shuttle().Turning(5, "A").Train("early", "B", "07:00", to: "A").Now("08:05");

        Assert.Equal(
            ["PastMoved: down is given the unit of early at A, but it has already begun with another."],
            Faults(scenario, scenario.AsPlanned().Taking("down", "A", "early")));
    }

    [Fact]
    public void What_is_announced_binds_the_plan()
    {
        Scenario scenario = Shuttle().Yard("C").Call("down", "D", call => call with { Cancelled = true })
            .Call("up", "C", call => call with { Skipped = true });

        Assert.Equal(
            [
                "PastMoved: up stops at C, but it has already skipped that.",
                "Cancellation: down runs to D, although that was announced as cancelled.",
            ],
            Faults(scenario, scenario.AsPlanned()));
    }

    [Fact]
    public void Only_a_stop_that_allows_it_is_skipped()
    {
        Scenario scenario = Shuttle().Call("down", "B", call => call with { MaySkip = true });
        Plan Skipping(string station) => scenario.AsPlanned().Amend("down", station, call => call with { Skipped = true });

        Assert.Empty(Faults(scenario, Skipping("B")));
        Assert.Equal(["Cancellation: down skips C, which the scenario does not allow."], Faults(scenario, Skipping("C")));
    }

    [Fact]
    public void A_stop_that_has_been_made_is_not_skipped()
    {
        Scenario scenario = Shuttle().Call("down", "B", call => call with { MaySkip = true }).Now("08:15");

        Assert.Equal(
            ["PastMoved: down skips B, but it has already stopped there."],
            Faults(scenario, scenario.AsPlanned().Amend("down", "B", call => call with { Skipped = true })));
    }

    [Fact]
    public void A_run_is_cancelled_whole_and_only_under_a_service()
    {
        Scenario scenario = Shuttle(), strict = Shuttle().With(parts => parts.Service = null);
        Plan half = scenario.AsPlanned().Amend("down", "C", call => call with { Arrival = null });
        static string Message(Scenario scenario, Plan plan) => Assert.Single(Checker.Check(scenario, plan)).Message;

        Assert.Equal("The plan adds a time for the departure of down at B.", Message(scenario, half));
        Assert.Equal("The plan leaves out the departure of down at C.", Message(strict, strict.AsPlanned().Without("down", "C", "D")));
        Assert.Equal(
            "The plan needs a 'service' for what it does with the call of up at D.",
            Message(strict, strict.AsPlanned().Taking("up", "D", "down")));
    }
}

using Railmend.Testing;
using static Railmend.Testing.Line;
using static Railmend.Tests.Checking.Expect;

namespace Railmend.Tests.Checking;

public class LinkAndPinTests
{
    private static Line Shuttle =>
        DoubleTrack("A", "B").Train("out", "A", "08:00").Train("back", "B", "08:20").Turnaround("out", "back", 8);

    [Fact]
    public void A_train_waits_for_its_stock()
    {
        Assert.Empty(Checker.Check(Shuttle.Delay("out", 2)));
        Only(Checker.Check(Shuttle.Delay("out", 3)), ConflictKind.Turnaround, "out back", "B", "08:20", 60);
    }

    [Fact]
    public void Turning_stock_holds_one_track_all_the_time()
    {
        Assert.Empty(Checker.Check(Shuttle.Tracks("B", 1)));
        Only(Checker.Check(Shuttle.Tracks("B", 1).Train("next", "A", "08:05")), ConflictKind.StationFull, "back next", "B", "08:15", 301);
    }

    [Fact]
    public void Turning_stock_stays_on_its_track_although_it_leaves_backward()
    {
        Scenario scenario = Shuttle.Tracks("B", 3, forward: 2);
        Plan arrived = scenario.AsPlanned().Move(scenario, "out", "B", track: 1);

        Assert.Empty(Checker.Check(scenario, arrived.Move(scenario, "back", "B", track: 1)));
        Only(Checker.Check(scenario, arrived.Move(scenario, "back", "B", track: 2)), ConflictKind.Turnaround, "out back", "B", "08:20", 0);
    }

    [Fact]
    public void A_connection_is_held_unless_the_train_has_gone()
    {
        Line line = DoubleTrack("A", "B").Train("1", "A", "08:00").Train("2", "B", "08:14").Connection("1", "2", "B", 4);

        Assert.Empty(Checker.Check(line));
        Only(Checker.Check(line.Delay("1", 9)), ConflictKind.Connection, "1 2", "B", "08:14", 540);
        Assert.Empty(Checker.Check(line.Now("08:15")));
    }

    [Fact]
    public void A_broken_hold_is_told_apart_from_an_ignored_delay()
    {
        Scenario scenario =
            DoubleTrack("A", "B").Train("1", "A", "08:00").Delay("1", 2).PinHold("1", "A", "08:05").PinHold("1", "A", "08:04");
        Plan forecast = scenario.AsForecast();

        Assert.Equal("08:05", forecast.DepartureOf("1", "A"));
        Assert.Empty(Checker.Check(scenario, forecast));
        Only(Checker.Check(scenario, forecast.Move(scenario, "1", "A", departure: "08:02")), ConflictKind.Pin, "1", "A", "08:02", 180);
    }

    [Theory]
    [InlineData(0, "08:10")]
    [InlineData(400, "08:15")]
    public void A_held_passing_train_stops_or_runs_slower_whichever_is_cheaper(int startSupplement, string arrival)
    {
        Scenario scenario = DoubleTrack("A", "B", "C").Rules(new() { StartSupplement = startSupplement })
            .Train("1", "A", "08:00").PinHold("1", "B", "08:15");

        Assert.Equal((arrival, "08:15"), (scenario.AsForecast().ArrivalOf("1", "B"), scenario.AsForecast().DepartureOf("1", "B")));
    }

    [Fact]
    public void A_pinned_order_holds_whichever_way_each_train_runs()
    {
        static Line Pair() => SingleTrack("A", "B").Train("1", "A", "08:00").Train("2", "B", "08:20");

        Assert.Empty(Checker.Check(Pair().PinOrder("1", "2", "B", "A")));
        Conflict conflict = Only(Checker.Check(Pair().PinOrder("2", "1", "A", "B")), ConflictKind.Pin, "2 1", "A B", "08:00", 1201);
        Assert.Equal("1 leaves A at 08:00 for B, but a pin gives the section first to 2, which enters it at 08:20.", conflict.Message);
    }

    [Fact]
    public void A_pin_lapses_once_its_departure_has_happened_and_the_user_is_told()
    {
        Scenario scenario = SingleTrack("A", "B").Train("1", "A", "08:00").Train("2", "B", "08:20")
            .PinOrder("2", "1", "A", "B").PinHold("1", "A", "09:00").PinHold("2", "B", "08:21").Now("08:01");

        Assert.Empty(Checker.Check(scenario));
        Assert.Equal("08:00", scenario.AsForecast().DepartureOf("1", "A"));
        Assert.Equal(
            [
                "The pin that sends 2 before 1 between A and B cannot be kept: 1 left A at 08:00.",
                "The pin that holds 1 at A until 09:00 cannot be kept: 1 left A at 08:00.",
            ],
            scenario.LapsedPins.Select(pin => pin.Message));
    }

    [Fact]
    public void Pins_that_contradict_each_other_along_the_line_are_refused()
    {
        Line line = SingleTrack("A", "B", "C").Train("1", "A", "08:00").Train("2", "C", "08:00").PinOrder("2", "1", "A", "B");

        Assert.Equal(
            "pins[1]: Trains 2 and 1 would wait for each other for ever, because of pins[0] and pins[1]. Remove one of these.",
            Assert.Throws<InputException>(line.PinOrder("1", "2", "B", "C").Build).Message);
    }
}

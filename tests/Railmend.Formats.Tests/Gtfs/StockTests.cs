using static Railmend.Formats.Tests.Gtfs.Updates;

namespace Railmend.Formats.Tests.Gtfs;

public class StockTests
{
    private static SmallFeed Shuttle => new SmallFeed()
        .Trip("1", "a 8:00, c 8:20").Trip("3", "a 8:10, c 8:30").Trip("2", "c 8:40, a 9:00").Trip("4", "c 8:50, a 9:10");

    [Fact]
    public void Stock_leaves_in_the_order_in_which_it_came_and_a_yard_holds_it_overnight()
    {
        Scenario scenario = Shuttle.Import().Scenario;

        Assert.Equal([new Turnaround("1", "2", 300), new Turnaround("3", "4", 300)], scenario.Links);
        Assert.Equal([("Ash", true), ("Cedar", false)], scenario.Stations.Select(station => (station.Id, station.Yard)));
        Assert.Equal([1, 2], scenario.Trains.Take(2).Select(train => train.Calls[1].Track));
        scenario.AssertRunsAsPlanned();
    }

    [Fact]
    public void No_train_leaves_before_its_stock_has_come_and_turned() =>
        Assert.Equal("15 15", Shuttle.Update("7:00", Trip("3", Leaves("a", "8:40"))).Lateness("4"));

    [Fact]
    public void Stock_of_the_same_route_comes_first() => Assert.Equal(
        [new Turnaround("X", "Y", 300)],
        new SmallFeed().Trip("1", "a 8:00, c 8:20").Trip("X", "a 8:10, c 8:30", "x,week").Trip("Y", "c 8:40, a 9:00", "x,week")
            .Import().Scenario.Links);

    [Fact]
    public void Stock_that_comes_too_late_to_turn_is_replaced_from_a_yard()
    {
        Scenario scenario = Shuttle.Import(new() { Date = SmallFeed.Date, TurnTime = 1500 }).Scenario;

        Assert.Equal([new Turnaround("1", "4", 1500)], scenario.Links);
        Assert.True(scenario.Stations[1].Yard);
    }

    [Theory]
    [InlineData("c 9:00, a 9:20", false)]
    [InlineData("c 9:30, a 9:50", true)]
    public void A_long_layover_is_spent_in_a_yard(string back, bool yard) =>
        Assert.Equal(yard, new SmallFeed().Trip("1", "a 8:00, c 8:20").Trip("2", back).Import().Scenario.Stations[1].Yard);

    [Fact]
    public void Blocks_outrank_the_guess() => Assert.Equal(
        [new Turnaround("1", "4", 300), new Turnaround("3", "2", 300)],
        new SmallFeed().Trip("1", "a 8:00, c 8:20", "r,week,b").Trip("3", "a 8:10, c 8:30").Trip("2", "c 8:40, a 9:00")
            .Trip("4", "c 8:50, a 9:10", "r,week,b").Import().Scenario.Links);

    [Fact]
    public void Each_guess_can_be_undone()
    {
        Assert.Empty(Shuttle.Import(new() { NoGuess = Guesses.Turnarounds }).Scenario.Links);
        Assert.DoesNotContain(Shuttle.Import(new() { NoGuess = Guesses.Yards }).Scenario.Stations, station => station.Yard);
    }

    [Fact]
    public void A_table_gets_turnarounds_only_with_a_turn_time()
    {
        const string table = "train,station,arrival,departure\n1,A,,8:00\n1,B,8:10,\n2,B,,8:20\n2,A,8:30,";

        Assert.Empty(Imported.Text(table).Scenario.Links);
        Assert.Equal([new Turnaround("1", "2", 240)], Imported.Text(table, new() { TurnTime = 240 }).Scenario.Links);
    }

    [Fact]
    public void An_update_for_a_trip_that_is_listed_twice_applies_to_the_one_that_is_kept() =>
        Assert.Equal("5 5", Shuttle.Trip("1b", "a 8:00, c 8:20").Update("7:00", Trip("1b", Leaves("a", "8:05"))).Lateness("1"));
}

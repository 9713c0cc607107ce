using System.Globalization;
using Railmend.Formats.Gtfs.Realtime;
using static Railmend.Formats.Tests.Gtfs.Updates;

namespace Railmend.Formats.Tests.Gtfs;

// L1 runs Ash 8:00, Birch 8:10/8:15, Cedar 8:25, Dale 8:35.
public class RealtimeTests
{
    [Fact]
    public void What_is_past_is_an_actual_time_and_what_is_ahead_a_delay()
    {
        Scenario scenario = SmallFeed.Usual.Update("8:05", Trip("L1", Leaves("a", "8:02"), Arrives("b1", "8:14"))).Scenario;

        Assert.Equal(ClockTime.Parse("8:05"), scenario.Now);
        Assert.Equal(ClockTime.Parse("8:02"), scenario.Trains[0].Calls[0].ActualDeparture);
        Assert.Equal([new Delay("L1", "Birch", CallEvent.Arrival, 240)], scenario.Disturbances);
    }

    [Theory]
    [InlineData("8:13", "0 3 0 0 0 0")]
    [InlineData("8:20", "7 10 7 7 7 7")]
    public void An_arrival_without_a_departure_is_absorbed_by_the_dwell(string arrival, string lateness) =>
        Assert.Equal(lateness, SmallFeed.Usual.Update("7:00", Trip("L1", Arrives("b1", arrival))).Lateness("L1"));

    [Fact]
    public void A_delay_is_carried_onward_until_there_is_no_data()
    {
        StopTimeUpdate late = new() { StopSequence = 10, Departure = new() { Delay = 180 } };
        StopTimeUpdate unknown = new() { StopSequence = 20, ScheduleRelationship = StopTimeUpdate.Types.Status.NoData };

        Assert.Equal("3 3 3 3 3 3", SmallFeed.Usual.Update("7:00", Trip("L1", late)).Lateness("L1"));
        Assert.Equal("3 3 0 0 0 0", SmallFeed.Usual.Update("7:00", Trip("L1", late, unknown)).Lateness("L1"));
        Assert.Equal("3 3 1 1 1 1", SmallFeed.Usual.Update("7:00", Trip("L1", late, Leaves("b1", "8:16"))).Lateness("L1"));
    }

    [Fact]
    public void The_delay_of_a_whole_trip_holds_from_where_the_train_is() => Assert.Equal(
        "0 0 2 2 2 2", SmallFeed.Usual.Update("8:13", new TripUpdate { Trip = new() { TripId = "L1" }, Delay = 120 }).Lateness("L1"));

    [Fact]
    public void A_time_overrules_a_delay_and_a_stop_its_number_even_on_another_platform()
    {
        StopTimeUpdate stop = new() { StopSequence = 30, StopId = "b2", Departure = new() { Delay = 60, Time = SmallFeed.At("8:19") } };

        Assert.Equal("0 0 4 4 4 4", SmallFeed.Usual.Update("7:00", Trip("L1", stop)).Lateness("L1"));
    }

    [Fact]
    public void A_train_that_has_reported_has_gone_on_as_late_until_now()
    {
        IReadOnlyList<TrainCall> calls = SmallFeed.Usual.Update("8:20", Trip("L1", Leaves("a", "8:02"))).Scenario.Trains[0].Calls;

        Assert.Equal([ClockTime.Parse("8:02"), ClockTime.Parse("8:17"), null, null], calls.Select(call => call.ActualDeparture));
    }

    [Fact]
    public void An_uncertain_time_in_the_past_is_no_fact()
    {
        StopTimeUpdate stop = new() { StopId = "a", Departure = new() { Delay = 60, Uncertainty = 30 } };

        Scenario scenario = SmallFeed.Usual.Update("8:05", Trip("L1", stop)).Scenario;

        Assert.Null(scenario.Trains[0].Calls[0].ActualDeparture);
        Assert.Contains(new Delay("L1", "Ash", CallEvent.Departure, 60), scenario.Disturbances);
    }

    [Fact]
    public void An_overdue_train_is_not_left_standing_where_another_has_since_run()
    {
        ImportResult result = SmallFeed.Usual.Update("9:30", Trip("L1", Arrives("d", "9:35")));

        Assert.Equal("60 60 60 60 60 60", result.Lateness("L1"));
        Assert.Contains("An overdue train was as late at the stops before its first update: L1.", result.Assumptions);
    }

    [Fact]
    public void A_cancelled_train_goes_with_its_turnaround()
    {
        ImportResult result = new SmallFeed().Trip("out", "a 8:00, c 8:20", "r,week,7").Trip("back", "c 8:30, a 8:50", "r,week,7")
            .Update("7:00", Cancelled("out"));

        Assert.Equal("back", Assert.Single(result.Scenario.Trains).Id);
        Assert.Empty(result.Scenario.Links);
        Assert.Contains("entity 1: out is cancelled", Assert.Single(result.Warnings));
    }

    [Fact]
    public void A_skipped_stop_is_passed_or_shortens_the_journey()
    {
        Scenario scenario = SmallFeed.Usual.Update("7:00", Trip("L1", Skips("b1"), Skips("d"))).Scenario;

        Assert.Equal("Ash Birch Cedar", scenario.Route("L1"));
        Assert.Equal((0, StopKind.None), (scenario.Trains[0].Calls[1].MinDwell, scenario.Trains[0].Calls[1].Stop));
        Assert.Null(scenario.Trains[0].Calls[2].Departure);
    }

    [Fact]
    public void Updates_that_match_nothing_are_counted_and_named()
    {
        ImportResult result = SmallFeed.Usual.Update(
            "7:00",
            Trip(new TripDescriptor { TripId = "L1", StartDate = "20250820" }, Arrives("z", "8:00")),
            Trip("ghost"),
            Trip(new TripDescriptor { TripId = "X1", StartDate = "20250819" }),
            Trip(new TripDescriptor { TripId = "extra", ScheduleRelationship = TripDescriptor.Types.Status.Added }));

        Assert.Contains("match a train: 1 of 4.", result.Assumptions[^1]);
        Assert.Collection(
            result.Warnings,
            warning => Assert.Contains("L1 has no call for the update of stop 'z'", warning),
            warning => Assert.Contains("names no trip in the feed: 1 update, 'ghost'", warning),
            warning => Assert.Contains("another date: 1 update, 'X1'", warning),
            warning => Assert.Contains("adds or replaces a trip, which is not supported: 1 update, 'extra'", warning));
    }

    [Fact]
    public void A_start_time_picks_the_run_of_a_frequency_or_of_a_route()
    {
        ImportResult result = SmallFeed.Usual
            .Add("frequencies", "trip_id,start_time,end_time,headway_secs\nL1,6:00:00,8:00:00,3600").Update(
            "5:00",
            Trip(new TripDescriptor { TripId = "L1", StartTime = "07:01:00" }, Leaves("a", "7:01")),
            Trip(new TripDescriptor { RouteId = "x", StartTime = "09:00:00" }, Leaves("a", "9:02")));

        Assert.Equal(["L1@07:00", "X1"], result.Scenario.Disturbances.Cast<Delay>().Select(delay => delay.Train).Distinct());
    }

    [Theory]
    [InlineData("2025-03-30T08:05+02:00")]
    [InlineData("2025-10-26T08:05+01:00")]
    public void When_the_clocks_change_times_count_from_noon_less_twelve_hours(string moment)
    {
        long time = DateTimeOffset.Parse(moment, CultureInfo.InvariantCulture).ToUnixTimeSeconds();
        byte[] capture = SmallFeed.Capture(time - 600, Trip("S1", new StopTimeUpdate { StopId = "a", Departure = new() { Time = time } }));

        ImportResult result = new SmallFeed().Trip("S1", "a 8:00, c 8:20", "r,end").Import(new() { Realtime = capture });

        Assert.Equal(ClockTime.Parse("7:55"), result.Scenario.Now);
        Assert.Equal("5 5", result.Lateness("S1"));
    }

    [Fact]
    public void Updates_of_another_day_are_refused() => Assert.Contains(
        "are of 2025-08-21, but the date is 2025-08-20",
        SmallFeed.Usual.Refusal(new() { Date = SmallFeed.Date, Realtime = SmallFeed.Capture(SmallFeed.At("32:00"), Trip("L1")) }));

    [Fact]
    public void What_is_no_capture_or_past_a_limit_is_refused()
    {
        byte[] empty = SmallFeed.Capture(SmallFeed.Midnight);
        byte[] endless = [.. empty, .. Enumerable.Repeat<byte[]>([0x12, 0], 200_001).SelectMany(entity => entity)];

        Assert.Contains("not GTFS Realtime", SmallFeed.Usual.Refusal(new() { Realtime = "<html>"u8.ToArray() }));
        Assert.Contains("milliseconds", SmallFeed.Usual.Refusal(new() { Realtime = SmallFeed.Capture(SmallFeed.Midnight * 1000) }));
        Assert.Contains("the limit is 200,000", SmallFeed.Usual.Refusal(new() { Realtime = endless }));
        Assert.Contains("1 MB", SmallFeed.Usual.Refusal(new() { Realtime = SmallFeed.Capture(1, Trip(new string('x', 1 << 20))) }));
    }
}

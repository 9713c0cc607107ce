using Railmend.Formats.Gtfs.Realtime;
using TripStatus = Railmend.Formats.Gtfs.Realtime.TripDescriptor.Types.Status;

namespace Railmend.Formats.Tests.Gtfs;

/// <summary>L1 is due at Ash 8:00, Birch 8:10 to 8:15, Cedar 8:25 and Dale 8:35.</summary>
public class RecoveryUpdateTests
{
    private static readonly PlannedCall Leaves = Call("Ash", null, "8:00"), Ends = Call("Dale", "8:35", null);

    [Fact]
    public void A_cancelled_train_is_a_cancelled_trip_without_stops()
    {
        TripUpdate update = Written(Missed("Ash"), Missed("Birch"), Missed("Cedar"), Missed("Dale"));

        Assert.Equal((TripStatus.Canceled, ""), (update.Trip.ScheduleRelationship, Stops(update)));
    }

    [Fact]
    public void A_train_that_is_cut_short_skips_the_rest()
    {
        TripUpdate update = Written(Leaves, Call("Birch", "8:12", null), Missed("Cedar"), Missed("Dale"));

        Assert.Equal(TripStatus.Scheduled, update.Trip.ScheduleRelationship);
        Assert.Equal("a /08:00, b1 08:12/, c Skipped, d Skipped", Stops(update));
        Assert.Equal(120, update.StopTimeUpdate[1].Arrival.Delay);
    }

    [Fact]
    public void A_cancelled_middle_has_no_times() => Assert.Equal(
        "a /08:00, b1 08:10/, c /08:25, d 08:35/", Stops(Written(Leaves, Call("Birch", "8:10", null), Call("Cedar", null, "8:25"), Ends)));

    [Fact]
    public void A_skipped_stop_is_published_although_no_time_changes() => Assert.Equal(
        "a /08:00, b1 08:10/08:15, c Skipped, d 08:35/",
        Stops(Written(Leaves, Call("Birch", "8:10", "8:15"), Call("Cedar", "8:25", "8:25") with { Skipped = true }, Ends)));

    [Fact]
    public void A_diverted_train_is_a_replacement_with_the_stops_that_it_serves()
    {
        TripUpdate update = Written(Leaves, Missed("Birch"), Call("Cedar", "8:28", "8:29") with { Via = [] }, Call("Dale", "8:39", null));

        Assert.Equal(TripStatus.Replacement, update.Trip.ScheduleRelationship);
        Assert.Equal("a 08:00/08:00, c 08:28/08:29, d 08:39/08:39", Stops(update));
        Assert.Equal([10u, 30u, 40u], update.StopTimeUpdate.Select(stop => stop.StopSequence));
        StopTimeEvent arrival = update.StopTimeUpdate[1].Arrival;
        Assert.Equal(new StopTimeEvent { Time = SmallFeed.At("8:28"), ScheduledTime = SmallFeed.At("8:25") }, arrival);
    }

    private static PlannedCall Missed(string station) => Call(station, null, null);

    private static PlannedCall Call(string station, string? arrival, string? departure) =>
        new(station, arrival is null ? null : ClockTime.Parse(arrival), departure is null ? null : ClockTime.Parse(departure));

    private static TripUpdate Written(params PlannedCall[] calls)
    {
        ImportResult import = new SmallFeed().Trip("L1", "a 8:00, b1 8:10/8:15, c 8:25, d 8:35")
            .Import(new() { Date = SmallFeed.Date, Recover = true });
        using var stream = new MemoryStream();
        Exporter.WriteTripUpdates(stream, import, new Plan([new PlannedTrain("L1", calls)], 0));
        return Assert.Single(FeedMessage.Parser.ParseFrom(stream.ToArray()).Entity).TripUpdate;
    }

    private static string Stops(TripUpdate update) => string.Join(", ", update.StopTimeUpdate.Select(stop =>
        stop.ScheduleRelationship == StopTimeUpdate.Types.Status.Scheduled
            ? $"{stop.StopId} {Time(stop.Arrival)}/{Time(stop.Departure)}"
            : $"{stop.StopId} {stop.ScheduleRelationship}"));

    private static string Time(StopTimeEvent? at) => at is null ? "" : new ClockTime((int)(at.Time - SmallFeed.Midnight)).ToShortString();
}

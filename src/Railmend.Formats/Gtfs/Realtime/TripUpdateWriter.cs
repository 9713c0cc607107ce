using System.Globalization;
using Google.Protobuf;
using Railmend.Formats.Drafts;
using StopStatus = Railmend.Formats.Gtfs.Realtime.StopTimeUpdate.Types.Status;
using TripStatus = Railmend.Formats.Gtfs.Realtime.TripDescriptor.Types.Status;

namespace Railmend.Formats.Gtfs.Realtime;

/// <summary>Writes a plan as trip updates to the feed that its scenario came from.</summary>
internal sealed class TripUpdateWriter(Feed feed, int now)
{
    private readonly long _dayStart = feed.DayStart;

    private ulong Timestamp => (ulong)Math.Max(0, _dayStart + now);

    public static void Write(Stream stream, ImportResult import, Plan plan)
    {
        if (import.Draft is not { Origin: Feed feed } draft)
            throw new InputException("Trip updates name the trips of a GTFS feed. Import the feed itself, not another file.");

        ILookup<string, PlannedTrain> byId = plan.Trains.ToLookup(train => train.Id);
        Dictionary<DraftTrain, Visit[]> visits = [];
        foreach (DraftTrain train in draft.Trains)
        {
            IReadOnlyList<PlannedCall> calls = byId[train.Id].FirstOrDefault()?.Calls ?? [];
            if (calls.Count != train.Calls.Count)
                throw new ArgumentException($"The plan does not give the calls of train {train.Id}.", nameof(plan));
            visits[train] = [.. train.Calls.Zip(calls, (due, made) => new Visit(due, made))];
        }

        new TripUpdateWriter(feed, import.Scenario.Now?.Seconds ?? 0).Message(visits).WriteTo(stream);
    }

    private FeedMessage Message(Dictionary<DraftTrain, Visit[]> trains)
    {
        var message = new FeedMessage
        {
            Header = new FeedHeader { GtfsRealtimeVersion = "2.0", Incrementality = Incrementality.FullDataset, Timestamp = Timestamp },
        };
        foreach (TripRun run in feed.Runs)
        {
            Visit[] visits = trains.GetValueOrDefault(run.Train, []);
            if (run.IsUpdated || Array.Exists(visits, visit => visit.IsChanged))
                message.Entity.Add(new FeedEntity { Id = run.Train.Id, TripUpdate = UpdateOf(run, visits) });
        }

        return message;
    }

    private TripUpdate UpdateOf(TripRun run, Visit[] visits)
    {
        Visit[] served = Array.FindAll(visits, visit => visit is { Stop: { } stop, IsMade: true } && !run.Skipped.Contains(stop));

        // What is left of a train with fewer than two stops carries nobody.
        (TripStatus status, IEnumerable<StopTimeUpdate> stops) =
            served.Length < 2 ? (TripStatus.Canceled, [])
            : Array.Exists(visits, visit => visit.Made.Via is not null) ? (TripStatus.Replacement, served.Select(Replacing))
            : (TripStatus.Scheduled, Stops(run, visits, served));
        return new TripUpdate { Trip = Describe(run, status), Timestamp = Timestamp, StopTimeUpdate = { stops } };
    }

    private TripDescriptor Describe(TripRun run, TripStatus status) => new()
    {
        TripId = run.Trip.Id,
        RouteId = run.Trip.Route!.Id,
        StartDate = feed.Date.ToString("yyyyMMdd", CultureInfo.InvariantCulture),
        StartTime = new ClockTime(run.Start).ToString(),
        ScheduleRelationship = status,
    };

    private IEnumerable<StopTimeUpdate> Stops(TripRun run, Visit[] visits, Visit[] served)
    {
        IEnumerable<StopTime> skipped = visits.Where(visit => !visit.IsMade).Select(visit => visit.Stop).OfType<StopTime>()
            .Union(run.Skipped);

        // That a train kept its times in the past is only assumed, so it is not published. An update needs one stop, though.
        IEnumerable<Visit> published = served.Where(visit => visit.Due == run.Train.Calls[^1] || !IsAssumed(visit));
        return skipped.Select(stop => Update(stop, StopStatus.Skipped)).Concat(published.Select(Delayed))
            .OrderBy(stop => stop.StopSequence);
    }

    private bool IsAssumed(Visit visit) => visit.Made.Departure?.Seconds == visit.Due.Ends && visit.Due.Ends < now
        && (visit.Due.Details.ActualArrival ?? visit.Due.Details.ActualDeparture) is null;

    private StopTimeUpdate Delayed(Visit visit)
    {
        StopTimeUpdate update = Update(visit.Stop!, StopStatus.Scheduled);
        update.Arrival = Event(visit.Due.Arrival, visit.Made.Arrival);
        update.Departure = Event(visit.Due.Departure, visit.Made.Departure);
        return update;

        StopTimeEvent? Event(int? due, ClockTime? made) =>
            made?.Seconds is int time ? new StopTimeEvent { Time = _dayStart + time, Delay = time - due.GetValueOrDefault() } : null;
    }

    // A replacement stands without the feed's stop times. So it lists every stop, past ones too, with both times and what was due.
    private StopTimeUpdate Replacing(Visit visit)
    {
        StopTimeUpdate update = Update(visit.Stop!, StopStatus.Scheduled);
        StopTimeEvent? arrival = Event(visit.Due.Begins, visit.Made.Arrival), departure = Event(visit.Due.Ends, visit.Made.Departure);
        (update.Arrival, update.Departure) = (arrival ?? departure, departure ?? arrival);
        return update;

        StopTimeEvent? Event(int due, ClockTime? made) =>
            made?.Seconds is int time ? new StopTimeEvent { Time = _dayStart + time, ScheduledTime = _dayStart + due } : null;
    }

    private static StopTimeUpdate Update(StopTime stop, StopStatus status) =>
        new() { StopSequence = (uint)stop.Sequence, StopId = stop.StopId, ScheduleRelationship = status };

    /// <summary>A call as the timetable has it and as the plan makes it.</summary>
    private sealed record Visit(DraftCall Due, PlannedCall Made)
    {
        /// <summary>Null where the train only passes.</summary>
        public StopTime? Stop => Due.Origin as StopTime;

        public bool IsMade => (Made.Arrival ?? Made.Departure) is not null && !Made.Skipped;

        public bool IsChanged =>
            Made.Arrival?.Seconds != Due.Arrival || Made.Departure?.Seconds != Due.Departure || Made.Skipped || Made.Via is not null;
    }
}

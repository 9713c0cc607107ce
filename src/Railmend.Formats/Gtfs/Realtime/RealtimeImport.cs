using Railmend.Formats.Completing;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Text;
using TripStatus = Railmend.Formats.Gtfs.Realtime.TripDescriptor.Types.Status;

namespace Railmend.Formats.Gtfs.Realtime;

/// <summary>Finds the train of each trip update, applies the update, and accounts for those that fit none.</summary>
internal sealed class RealtimeImport(Draft draft, Feed feed, Capture capture)
{
    private const int Day = 24 * 3600;
    private const int Margin = 3 * 3600;

    private readonly ILookup<string, TripRun> _byTrip = feed.Runs.ToLookup(run => run.Trip.Id);
    private readonly ILookup<(string?, int), TripRun> _byStart = feed.Runs.ToLookup(run => (run.Trip.Route?.Id, run.Start));
    private readonly Dictionary<DraftTrain, TripRun> _byTrain = feed.Runs.ToDictionary(run => run.Train);
    private readonly HashSet<DraftTrain> _taken = [.. draft.Trains];
    private readonly ILookup<DraftStation, DraftCall> _visits =
        draft.Trains.SelectMany(train => train.Calls).ToLookup(call => call.Station);
    private readonly List<Progress> _progress = [];

    public void Apply()
    {
        draft.Now = Now();
        HashSet<string> formed = Formed();
        List<(string Reason, string Trip)> unmatched = [];
        foreach ((TripUpdate update, Place place) in capture.Updates)
        {
            TripRun? run = Kept(Find(update.Trip));
            if (WhyNot(update.Trip, run) is string reason)
                unmatched.Add((reason, update.Trip.TripId == "" ? place.Part! : update.Trip.TripId));
            else
                Apply(update, run!, place);
        }

        _progress.ForEach(train => train.Forecast(_visits));
        HashSet<DraftTrain> cancelled = [.. feed.Runs.Where(run => run.IsCancelled).Select(run => run.Train)];
        Selection.Remove(draft, cancelled.Contains);
        formed.ExceptWith(Formed());
        FreeFirstTracks(formed);
        Tell(unmatched);
    }

    private HashSet<string> Formed() => [.. draft.Links.Select(entry => entry.Item).OfType<Turnaround>().Select(turn => turn.To)];

    // A train that has lost its turnaround no longer starts on the side of the station where its stock was to arrive.
    private void FreeFirstTracks(HashSet<string> trains)
    {
        foreach (DraftCall first in draft.Trains.Where(train => trains.Contains(train.Id)).Select(train => train.Calls[0]))
        {
            if (first.Station.Details is { ForwardTracks: not null, Yard: false })
                first.Details = first.Details with { Track = null };
        }
    }

    private ClockTime? Now()
    {
        if (capture.Timestamp - feed.DayStart is not long now)
            return null;

        // A trip id alone would match on any date that has the trip, and make it days late.
        int end = feed.Runs.SelectMany(run => run.Train.Calls).Select(call => call.Ends).Append(Day).Max();
        bool named = capture.Updates.Exists(entry => ServiceCalendar.Parse(entry.Update.Trip.StartDate) == feed.Date);
        if (!named && (now < -Margin || now > end + Margin))
        {
            string made = ServiceCalendar.Show(feed.Zone.Value.DateAt(capture.Timestamp!.Value));
            throw new Place(capture.File).Fault(
                $"These updates are of {made}, but the date is {ServiceCalendar.Show(feed.Date)}. Change --date, or leave it out.");
        }

        return now < 0 ? null : new ClockTime((int)Math.Min(now, end + Day));
    }

    private TripRun? Find(TripDescriptor trip)
    {
        int? start = ClockTime.TryParse(trip.StartTime, out ClockTime time) ? time.Seconds : null;
        if (trip.TripId == "")
        {
            return _byStart[(trip.RouteId, start ?? -1)].Where(run => !trip.HasDirectionId || run.Trip.Direction == trip.DirectionId)
                .Take(2).ToList() is [TripRun only] ? only : null;
        }

        // A trip that keeps an interval, not a timetable, may start at any time.
        return _byTrip[trip.TripId].Where(run => !run.IsRepeated || start is not null).MinBy(run => Math.Abs((run.Start - start) ?? 0));
    }

    /// <summary>The run that stands for one which the feed lists twice.</summary>
    private TripRun? Kept(TripRun? run) =>
        run is not null && draft.Copies.TryGetValue(run.Train, out DraftTrain? kept) ? _byTrain[kept] : run;

    private string? WhyNot(TripDescriptor trip, TripRun? run) =>
        trip.ScheduleRelationship is not (TripStatus.Scheduled or TripStatus.Unscheduled or TripStatus.Canceled or TripStatus.Deleted)
            ? "adds or replaces a trip, which is not supported"
        : trip.StartDate != "" && ServiceCalendar.Parse(trip.StartDate) != feed.Date ? "is for another date"
        : run is null && _byTrip.Contains(trip.TripId) ? "gives no start time for a trip with a frequency"
        : run is null && feed.TripIds.Contains(trip.TripId) ? "names a trip of another date or mode"
        : run is null ? "names no trip in the feed"
        : !_taken.Contains(run.Train) ? "is for a train that is left out"
        : run.IsUpdated ? "is for a train that an earlier update has named"
        : null;

    private void Apply(TripUpdate update, TripRun run, Place place)
    {
        run.IsUpdated = true;
        run.IsCancelled = update.Trip.ScheduleRelationship is TripStatus.Canceled or TripStatus.Deleted;
        if (!run.IsCancelled)
        {
            var stops = new StopUpdates(draft, run, place);
            Dictionary<DraftCall, StopTimeUpdate> byCall = stops.Match(update, feed.Stops);
            stops.Skip(byCall);
            if (!run.IsCancelled)
            {
                _progress.Add(new Progress(draft, run.Train, feed.DayStart, place));
                _progress[^1].Report(update, byCall);
            }
        }

        if (run.IsCancelled)
            draft.Notes.Warn(place, $"{run.Train} is cancelled. The train is left out.");
    }

    private void Tell(List<(string Reason, string Trip)> unmatched)
    {
        string now = draft.Now is ClockTime time
            ? $"Now is {time}, when they were made."
            : "They give no time within the day, so nothing has happened yet.";
        int count = capture.Updates.Count;
        draft.Notes.Assume($"Trip updates that match a train: {count - unmatched.Count:N0} of {count:N0}. {now}");
        List<string> estimated = [.. _progress.Where(each => each.HasEstimatedPast).Select(each => each.Train.Id)];
        if (estimated.Count > 0)
            draft.Notes.Assume($"An overdue train was as late at the stops before its first update: {Notes.Some(estimated)}.");
        if (count == 0)
            draft.Notes.Warn(new Place(capture.File), "There are no trip updates in this file. Vehicle positions and alerts are not read.");
        foreach (IGrouping<string, string> trips in unmatched.GroupBy(entry => entry.Reason, entry => Spelling.Quote(entry.Trip)))
        {
            string updates = Notes.Count(trips.Count(), "update");
            draft.Notes.Warn(new Place(capture.File), $"Ignored, as each {trips.Key}: {updates}, {Notes.Some([.. trips], 30)}.");
        }
    }
}

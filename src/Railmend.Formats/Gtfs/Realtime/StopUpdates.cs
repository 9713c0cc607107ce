using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Text;
using StopStatus = Railmend.Formats.Gtfs.Realtime.StopTimeUpdate.Types.Status;

namespace Railmend.Formats.Gtfs.Realtime;

/// <summary>Ties the stop updates of one trip to its train's calls, and takes out the stops that it skips.</summary>
internal sealed class StopUpdates(Draft draft, TripRun run, Place place)
{
    private readonly DraftTrain _train = run.Train;
    private readonly List<DraftCall> _stops = run.Train.Calls.FindAll(call => call.Origin is StopTime);

    public Dictionary<DraftCall, StopTimeUpdate> Match(TripUpdate update, FeedStops stops)
    {
        Dictionary<long, DraftCall> bySequence = _stops.ToDictionary(call => (long)StopOf(call).Sequence);
        ILookup<DraftStation?, DraftCall> byStation = _stops.ToLookup(call => (DraftStation?)call.Station);
        Dictionary<DraftCall, StopTimeUpdate> matched = [];
        List<string> strays = [];
        int reached = -1;
        foreach (StopTimeUpdate stop in update.StopTimeUpdate)
        {
            // Producers' numbers drift from the timetable's more often than their stops do. Another platform is still the same call.
            DraftStation? station = stop.StopId == "" ? null : stops.Find(stop.StopId);
            DraftCall? call = stop.HasStopSequence ? bySequence.GetValueOrDefault(stop.StopSequence) : null;
            if (call is null || (station is not null && station != call.Station))
                call = byStation[station].FirstOrDefault(visit => StopOf(visit).Sequence > reached) ?? byStation[station].LastOrDefault();

            if (call is not null && matched.TryAdd(call, stop))
                reached = StopOf(call).Sequence;
            else
                strays.Add(stop.StopId == "" ? $"number {stop.StopSequence}" : Spelling.Quote(stop.StopId));
        }

        if (strays.Count > 0)
            draft.Notes.Warn(place, $"{_train} has no call for the update of stop {Notes.Some(strays)}, which is ignored.");
        return matched;
    }

    /// <summary>The train passes a skipped stop on its way, but does not run out to one at either end.</summary>
    public void Skip(Dictionary<DraftCall, StopTimeUpdate> updates)
    {
        ILookup<bool, DraftCall> isSkipped =
            _stops.ToLookup(call => updates.GetValueOrDefault(call)?.ScheduleRelationship == StopStatus.Skipped);
        if (!isSkipped.Contains(true))
            return;

        foreach (DraftCall call in isSkipped[true])
        {
            call.Details = call.Details with { MinDwell = 0, Stop = StopKind.None };
            run.Skipped.Add(StopOf(call));
        }

        run.IsCancelled = isSkipped[false].Count() < 2;
        if (run.IsCancelled)
            return;

        CutTo(isSkipped[false].First(), isSkipped[false].Last());
        string names = Notes.Some([.. isSkipped[true].Select(call => call.Station.Id)]);
        draft.Notes.Warn(place, $"{_train} skips {names}. It runs from {_train.Calls[0].Station} to {_train.Calls[^1].Station}.");
    }

    private static StopTime StopOf(DraftCall call) => (StopTime)call.Origin!;

    private void CutTo(DraftCall first, DraftCall last)
    {
        (bool startsLater, bool endsSooner) = (first != _train.Calls[0], last != _train.Calls[^1]);
        draft.Links.RemoveAll(link => link.Item is Turnaround turn
            && ((startsLater && turn.To == _train.Id) || (endsSooner && turn.From == _train.Id)));
        _train.Calls = _train.Calls[_train.Calls.IndexOf(first)..(_train.Calls.IndexOf(last) + 1)];
        (first.Arrival, first.Details) = (null, first.Details with { MinRun = null, MinDwell = null, ReliefTrack = false });
        (last.Departure, last.Details) = (null, last.Details with { MinDwell = null });
    }
}

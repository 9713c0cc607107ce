using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Formats.Gtfs;

/// <summary>Makes trains of the day's trips.</summary>
internal sealed class FeedTrains(Draft draft, FeedStops stops)
{
    /// <summary>Filters come later, so a day may hold more calls than a scenario.</summary>
    public const int MostCalls = 2 * Limits.Calls;

    private static readonly TrainCall BriefStop = new("", null, null) { Stop = StopKind.Passenger };
    private static readonly TrainCall WorkingStop = new("", null, null) { Stop = StopKind.Technical };

    private readonly List<TripRun> _runs = [];
    private int _calls;

    public List<TripRun> Add(List<FeedTrip> trips, FeedTables tables)
    {
        ILookup<string, FeedRow> frequencies =
            tables.Optional("frequencies.txt", "trip_id", "start_time", "end_time", "headway_secs").ToLookup(row => row["trip_id"]);

        // Some feeds put the name of the line where the train's number belongs.
        List<string> numbers = [.. trips.Select(trip => trip.Number).Where(number => number != "")];
        bool numbered = numbers.Count <= 2 * numbers.Distinct().Count();
        foreach (FeedTrip trip in trips)
            Add(trip, numbered && trip.Number != "" ? trip.Number : trip.Id, [.. frequencies[trip.Id]]);

        IEnumerable<TripRun> blocked = _runs.Where(run => run.Trip.Block != "" && !run.IsRepeated).OrderBy(run => run.Start);
        foreach (IGrouping<string, TripRun> block in blocked.GroupBy(run => run.Trip.Block))
        {
            foreach ((TripRun before, TripRun run) in block.Zip(block.Skip(1)))
                run.Train.FormedBy = before.Train;
        }

        if (_runs.Where(run => run.IsRepeated).Select(run => run.Train.Id).ToList() is [_, ..] repeated)
            draft.Notes.Assume($"A trip with a frequency is one train for each start, at exactly that interval: {Notes.Some(repeated)}.");
        return _runs;
    }

    private static IEnumerable<int> Starts(FeedRow frequency)
    {
        int start = frequency.Time("start_time") ?? throw frequency.Fault("start_time", "a time such as 06:00:00");
        int end = frequency.Time("end_time") is int time && time >= start
            ? time
            : throw frequency.Fault("end_time", "a time after 'start_time', with hours past 24 after midnight");
        int interval = frequency.Whole("headway_secs") is > 0 and int seconds
            ? seconds
            : throw frequency.Fault("headway_secs", "seconds above 0");
        for (long next = start; next == start || next < end; next += interval)
            yield return (int)next;
    }

    private void Add(FeedTrip trip, string number, List<FeedRow> frequencies)
    {
        foreach (StopTime stop in trip.StopTimes.Where(stop => stops.Use(stop.StopId) is null))
            trip.AddFault(stop.Place, $"'stop_id' is {Spelling.Quote(stop.StopId)}. Give one that stops.txt lists.");

        int first = trip.StopTimes is [StopTime origin, ..] ? origin.Departure ?? origin.Arrival ?? 0 : 0;
        if (trip.Faults.Count > 0)
        {
            AddRun(trip, number, first, isRepeated: false).Faults
                .AddRange(trip.Faults.Select(fault => (fault.Place, $"In train {number}, {fault.Problem}")));
        }
        else if (trip.StopTimes.TrueForAll(stop => stops.Find(stop.StopId) == stops.Find(trip.StopTimes[0].StopId)))
        {
            draft.Notes.Warn(trip.Place, $"{number} has stop times at fewer than two stations. The train is left out.");
        }
        else if (frequencies.Count == 0)
        {
            AddCalls(AddRun(trip, number, first, isRepeated: false), trip, shift: 0);
        }
        else
        {
            foreach (int start in frequencies.SelectMany(Starts).Distinct())
                AddCalls(AddRun(trip, $"{number}@{new ClockTime(start).ToShortString()}", start, isRepeated: true), trip, start - first);
        }
    }

    private DraftTrain AddRun(FeedTrip trip, string id, int start, bool isRepeated)
    {
        DraftTrain train = draft.AddTrain(id, trip.Place);
        train.Routes = trip.Route?.Names ?? [];
        train.Stock = trip.Route is { IsRail: false } road ? road.Id : "";
        _runs.Add(new TripRun(trip, train, start) { IsRepeated = isRepeated });
        return train;
    }

    private void AddCalls(DraftTrain train, FeedTrip trip, int shift)
    {
        ImportLimits.Check(_calls += trip.StopTimes.Count, MostCalls, "stop times or more on that date", draft.File);
        foreach (StopTime stop in trip.StopTimes)
        {
            train.Calls.Add(new DraftCall(stops.Find(stop.StopId)!, stop.Place)
            {
                Arrival = stop.Arrival + shift,
                Departure = stop.Departure + shift,
                TrackName = stops.PlatformOf(stop.StopId),
                Origin = stop,
            });
        }

        (DraftCall first, DraftCall last) = (train.Calls[0], train.Calls[^1]);
        (first.Arrival, first.Departure) = (null, first.Departure ?? first.Arrival);
        (last.Arrival, last.Departure) = (last.Arrival ?? last.Departure, null);

        // Most feeds give a short stop the same time twice, which would read as passing.
        foreach ((DraftCall call, StopTime stop) in train.Calls.Zip(trip.StopTimes))
        {
            if (call.Stands != stop.TakesPassengers)
                call.Details = stop.TakesPassengers ? BriefStop : WorkingStop;
        }
    }
}

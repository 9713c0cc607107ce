using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Model;
using StopStatus = Railmend.Formats.Gtfs.Realtime.StopTimeUpdate.Types.Status;

namespace Railmend.Formats.Gtfs.Realtime;

/// <summary>Turns what an update says of one train into actual times for what has happened, and delays for what is to come.</summary>
internal sealed class Progress(Draft draft, DraftTrain train, long dayStart, Place place)
{
    private const int Day = 24 * 3600;

    private readonly List<Step> _steps = StepsOf(train);
    private int _happened;

    /// <summary>Whether the times before its first update had to be estimated.</summary>
    public bool HasEstimatedPast { get; private set; }

    public DraftTrain Train => train;

    private int Now => draft.Now?.Seconds ?? -1;

    /// <summary>Takes in the train's update, and records what it says has happened.</summary>
    /// <param name="update">The update.</param>
    /// <param name="stops">Its parts, by call.</param>
    public void Report(TripUpdate update, Dictionary<DraftCall, StopTimeUpdate> stops)
    {
        // What was still ahead when the train last reported is a forecast, however old that report is.
        long known = Now;
        if (update.Timestamp is > 0 and < long.MaxValue / 2)
            known = Math.Min(known, (long)update.Timestamp - dayStart);

        Read(stops, known);
        Carry(stops, update.HasDelay && update.Delay is > 0 and <= Day ? update.Delay : null, known);
        PutInOrder();

        // A train that is known to be under way has gone on as its update says. Left open, its past would be planned anew.
        if (_steps.Exists(step => step.HasHappened && step.Expected <= Now))
            RecordPast();
    }

    /// <summary>Once all trains have reported, estimates its past if it is overdue, and adds its delays.</summary>
    /// <param name="visits">The calls of all trains, by station.</param>
    public void Forecast(ILookup<DraftStation, DraftCall> visits)
    {
        if (_happened == 0 && EstimatePast(visits))
            RecordPast();
        AddDelays(_happened);
    }

    private static List<Step> StepsOf(DraftTrain train)
    {
        List<Step> steps = [];
        foreach (DraftCall call in train.Calls)
        {
            int left = steps.Count > 0 ? steps[^1].Planned : call.Begins;
            if (call.Arrival is int arrival)
                steps.Add(new Step(call, CallEvent.Arrival, arrival, call.Details.MinRun ?? arrival - left));
            if (call.Departure is int departure)
                steps.Add(new Step(call, CallEvent.Departure, departure, call.Details.MinDwell ?? departure - call.Begins));
        }

        return steps;
    }

    private static void Record(Step step)
    {
        if (step.Expected is not int time)
            return;
        step.Call.Details = step.Event == CallEvent.Arrival
            ? step.Call.Details with { ActualArrival = new ClockTime(time) }
            : step.Call.Details with { ActualDeparture = new ClockTime(time) };
    }

    private void RecordPast()
    {
        _happened = _steps.FindLastIndex(step => step.Expected <= Now) + 1;
        _steps[.._happened].ForEach(Record);
    }

    private void Read(Dictionary<DraftCall, StopTimeUpdate> stops, long known)
    {
        List<string> absurd = [];
        foreach (Step step in _steps)
        {
            if (stops.GetValueOrDefault(step.Call) is not { ScheduleRelationship: not (StopStatus.Skipped or StopStatus.NoData) } stop)
                continue;

            // The first call has no arrival to be late and the last no departure, but producers give them.
            StopTimeEvent? own = step.Event == CallEvent.Arrival ? stop.Arrival : stop.Departure;
            StopTimeEvent? said = own ?? (step == _steps[0] ? stop.Arrival : step == _steps[^1] ? stop.Departure : null);
            if (said is not ({ Time: > 0 } or { HasDelay: true }))
                continue;

            long time = said.Time > 0 ? said.Time - dayStart : (long)step.Planned + said.Delay;
            if (time < 0 || Math.Abs((double)time - step.Planned) > Day)
                absurd.Add(step.Call.Station.Id);
            else
                (step.Expected, step.IsReported, step.HasHappened) = ((int)time, true, own is { Uncertainty: 0 } && time <= known);
        }

        if (absurd.Count > 0)
            draft.Notes.Warn(place, $"The time of {train} at {Notes.Some([.. absurd.Distinct()])} is over a day off, and is ignored.");
    }

    /// <summary>A delay holds until the next update. The whole trip's holds from where the train is until the first.</summary>
    private void Carry(Dictionary<DraftCall, StopTimeUpdate> stops, int? tripDelay, long known)
    {
        int? delay = null;
        Step? before = null;
        foreach (Step step in _steps)
        {
            if (stops.GetValueOrDefault(step.Call)?.ScheduleRelationship == StopStatus.NoData)
                (delay, tripDelay) = (null, null);
            else if (step.IsReported)
                (delay, tripDelay) = (step.Expected - step.Planned, null);
            else if (before is { IsReported: true } && before.Call == step.Call)
                delay = Math.Max(0, before.Expected!.Value + step.Least - step.Planned);
            else if (step.Planned + tripDelay > known)
                delay = tripDelay;

            (step.Expected, before) = (step.Planned + delay, step);
        }
    }

    // A carried time gives way to a later report. Of two reports that contradict each other, the later time stands.
    private void PutInOrder()
    {
        int next = int.MaxValue, latest = 0;
        foreach (Step step in Enumerable.Reverse(_steps).Where(step => step.Expected is not null))
            step.Expected = next = step.IsReported ? step.Expected!.Value : Math.Min(next, step.Expected!.Value);

        if (_steps.Where(step => step.IsReported).ToList() is var reported
            && reported.Skip(1).Where((step, i) => step.Expected < reported[i].Expected).FirstOrDefault() is Step early)
        {
            draft.Notes.Warn(place, $"The times of {train} run backwards at {early.Call.Station}. The later time is taken.");
        }

        foreach (Step step in _steps.Where(step => step.Expected is not null))
            step.Expected = latest = Math.Max(latest, step.Expected!.Value);
    }

    /// <summary>
    /// Feeds drop the stops that a train has left, and a scenario takes those as on time. That would leave an overdue train on the line
    /// while others have since run through it, so such a train is taken to have been as late before.
    /// </summary>
    /// <returns>Whether it is such a train.</returns>
    private bool EstimatePast(ILookup<DraftStation, DraftCall> visits)
    {
        if (_steps.Find(step => step.Expected > step.Planned) is not Step late
            || !visits[late.Call.Station].Any(call => call != late.Call && WasThereSince(call, late.Planned)))
        {
            return false;
        }

        Step first = _steps.First(step => step.Expected is not null);
        foreach (Step step in _steps.TakeWhile(step => step != first))
            step.Expected = Math.Max(0, step.Planned + first.Expected!.Value - first.Planned);
        HasEstimatedPast = first != _steps[0];
        return true;
    }

    private bool WasThereSince(DraftCall call, int time) =>
        (call.Ends >= time && call.Begins < Now) || (call.Details.ActualDeparture ?? call.Details.ActualArrival)?.Seconds >= time;

    // Only where the least runs and dwells would let the train be earlier, so that one late train is not a delay at every stop.
    private void AddDelays(int happened)
    {
        HashSet<DraftCall> firstCalls = [.. train.Calls.DistinctBy(call => call.Station)];
        List<string> repeated = [];
        int earliest = happened > 0 ? _steps[happened - 1].Expected!.Value : 0;
        foreach (Step step in _steps[happened..])
        {
            earliest = Math.Max(step.Planned, earliest + step.Least);
            if (step.Expected is not int time || time <= earliest || step.Call.Origin is null)
                continue;

            if (firstCalls.Contains(step.Call))
            {
                ImportLimits.Check(draft.Disturbances.Count + 1, Limits.Disturbances, "delays or more", place.File);
                draft.Disturbances.Add((new Delay(train.Id, step.Call.Station.Id, step.Event, time - step.Planned), place));
                earliest = time;
            }
            else if (step.IsReported)
            {
                repeated.Add(step.Call.Station.Id);
            }
        }

        if (repeated.Count > 0)
            draft.Notes.Warn(place, $"{train} loses time on its second call at {repeated[0]}. That is ignored: delays name first calls.");
    }

    /// <param name="call">The call.</param>
    /// <param name="kind">Which of its events this is.</param>
    /// <param name="planned">The timetable's time.</param>
    /// <param name="least">The least time since the event before.</param>
    private sealed class Step(DraftCall call, CallEvent kind, int planned, int least)
    {
        public DraftCall Call => call;

        public CallEvent Event => kind;

        public int Planned => planned;

        public int Least => least;

        public int? Expected { get; set; }

        public bool IsReported { get; set; }

        public bool HasHappened { get; set; }
    }
}

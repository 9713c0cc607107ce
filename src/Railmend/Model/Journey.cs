namespace Railmend.Model;

/// <summary>
/// A train with its names resolved and its defaults filled in. Call <c>i</c> has the events <c>2i</c> (arrival) and
/// <c>2i + 1</c> (departure). In every array of event times, an event that the call lacks repeats the other one.
/// </summary>
internal sealed class Journey
{
    /// <summary>Stands for a limit that is not set. Adding any time to it does not overflow.</summary>
    public const int Unlimited = 1_000_000_000;

    private readonly Rules _rules;
    private readonly int _now;
    private Dictionary<int, HoldPin>? _holds;
    private Journey? _unheld;

    private Journey(Scenario scenario, Train train, IEnumerable<Delay> delays, IEnumerable<TrainFailure> failures)
    {
        Train = train;
        (_rules, _now) = (scenario.Rules, scenario.Now?.Seconds ?? 0);
        int count = train.Calls.Count;
        (Stations, Ways) = (new int[count], new int[count]);
        (MinRun, MaxRun, MinDwell, MaxDwell) = (new int[count], new int[count], new int[count], new int[count]);
        Planned = new int[2 * count];
        FirstEvent = train.Calls[0].Arrival is null ? 1 : 0;
        LastEvent = (2 * count) - (train.Calls[^1].Departure is null ? 2 : 1);
        for (int i = 0; i < count; i++)
            Resolve(scenario, i);

        NotBefore = [.. Planned];
        List<int> delayed = [];
        foreach (Delay delay in delays)
        {
            int index = (2 * FirstCallAt(scenario, delay.Station)) + (int)delay.Event;
            NotBefore[index] = Math.Max(NotBefore[index], Planned[index] + delay.Seconds);
            delayed.Add(index);
        }
        Failures = [.. failures.Select(failure => ((2 * FirstCallAt(scenario, failure.Station)) + (failure.Towards is null ? 1 : 2), failure))];
        foreach ((int index, TrainFailure failure) in Failures)
        {
            NotBefore[index] = Math.Max(NotBefore[index], failure.Until.Seconds);
            (index % 2 == 0 ? MaxRun : MaxDwell)[index / 2] = Unlimited;
            delayed.Add(index);
        }
        KeepToCome(delayed);
        Settle(_now, delayed.Count == 0 ? int.MaxValue : delayed.Min());
        if (train.MayRunEarly)
            AllowEarly(_now, delayed);
        Mirror(NotBefore);
    }

    public Train Train { get; }

    public int CallCount => Stations.Length;

    /// <summary>The station of each call.</summary>
    public int[] Stations { get; }

    /// <summary>The way (see <see cref="Network"/>) of the run that ends at each call; -1 for the first.</summary>
    public int[] Ways { get; }

    /// <summary>By call, for the run that ends there. It is negative if the planned run is shorter than its supplements.</summary>
    public int[] MinRun { get; }

    public int[] MaxRun { get; }

    public int[] MinDwell { get; }

    public int[] MaxDwell { get; }

    /// <summary>The timetable's time of each event.</summary>
    public int[] Planned { get; }

    /// <summary>
    /// For a settled event its time. For any other the planned time plus the delay that names it, or less if it may be early,
    /// or the end of a pinned hold if that is later.
    /// </summary>
    public int[] NotBefore { get; private set; }

    /// <summary>The same journey without pinned holds, to tell what the disturbances do from what the dispatcher does.</summary>
    public Journey Unheld => _unheld ?? this;

    /// <summary>1 if the first call has no arrival, otherwise 0.</summary>
    public int FirstEvent { get; }

    public int LastEvent { get; }

    /// <summary>The arrival of the last call. A train with a single call may lack it.</summary>
    public int LastArrival => 2 * (CallCount - 1);

    /// <summary>The events before this one have happened, so no plan can move them.</summary>
    public int FirstOpenEvent { get; private set; }

    public bool HasActualTimes { get; private set; }

    /// <summary>The longest time of the run or dwell that the train is in, if reports have waived that. Otherwise unlimited.</summary>
    public int WaivedMaximum { get; private set; } = Unlimited;

    /// <summary>Each failure of the train, with the event that it holds back.</summary>
    public (int Index, TrainFailure Failure)[] Failures { get; }

    /// <summary>The tracks that its runs may take. Set while the scenario is built, once all journeys are known.</summary>
    public LineChoices Lines { get; set; } = LineChoices.None;

    /// <summary>Whether its events have prices of their own, in place of the train's weight.</summary>
    public bool HasPrices => Train.Calls[0].Prices is not null;

    public static Journey[] AllOf(Scenario scenario)
    {
        ILookup<string, Delay> delays = scenario.Disturbances.OfType<Delay>().ToLookup(delay => delay.Train);
        ILookup<string, TrainFailure> failures = scenario.Disturbances.OfType<TrainFailure>().ToLookup(failure => failure.Train);
        Journey[] journeys = [.. scenario.Trains.Select(train => new Journey(scenario, train, delays[train.Id], failures[train.Id]))];
        if (Array.Exists(journeys, journey => journey.HasActualTimes))
            Array.ForEach(journeys, journey => journey.WaiveBegunMaximum());
        return journeys;
    }

    public bool Has(int index) => FirstEvent <= index && index <= LastEvent;

    public EventPrice PriceOf(int index) =>
        Has(index) && Train.Calls[index / 2].Prices is var (arrival, departure) ? (index % 2 == 0 ? arrival : departure) : default;

    public bool HasBothTimes(int call) => Has(2 * call) && Has((2 * call) + 1);

    public bool IsSettled(int index) => Math.Clamp(index, FirstEvent, LastEvent) < FirstOpenEvent;

    /// <summary>Whether the train stands at a call, given its event times.</summary>
    public bool Stands(int[] times, int call) => !HasBothTimes(call) || times[(2 * call) + 1] != times[2 * call];

    /// <summary>The limit on waiting in the run that ends at a call. A run that has begun has none.</summary>
    public LineWait? LineWaitOf(int call) => _rules.MaxLineWait is int seconds && call > 0 && !IsSettled((2 * call) - 1)
        ? new LineWait(Planned[2 * call] - Planned[(2 * call) - 1], seconds, _now)
        : null;

    /// <summary>The limits on the run that ends at a call, if it enters a track at a time and stands or passes at its ends.</summary>
    public RunningTime RunTo(int call, Restrictions track, int enters, bool standsBefore, bool standsAfter) =>
        new(track, enters, MinRun[call], MaxRun[call], _rules.Supplements(standsBefore, standsAfter), LineWaitOf(call));

    /// <summary>The limits on the run that ends at a call, given the train's event times.</summary>
    public RunningTime RunTo(int call, Restrictions track, int[] times) =>
        RunTo(call, track, times[(2 * call) - 1], Stands(times, call - 1), Stands(times, call));

    /// <summary>Whether passengers board or alight at a call, or the train stands there for any other reason.</summary>
    public bool Stops(int[] times, int call) => Stands(times, call) || StopAt(call) != StopKind.None;

    public StopKind StopAt(int call) => Train.Calls[call].Stop ?? (Stands(Planned, call) ? StopKind.Passenger : StopKind.None);

    /// <summary>The pinned hold that sets an event's <see cref="NotBefore"/>.</summary>
    public HoldPin? HoldAt(int index) => _holds?.GetValueOrDefault(index);

    /// <summary>
    /// Only while the scenario is built. The hold binds the departure alone, so a train that was to pass may run slower or stop.
    /// </summary>
    public void Hold(int departure, HoldPin pin)
    {
        if (IsSettled(departure) || pin.Until.Seconds <= NotBefore[departure])
            return;

        if (_holds is null)
        {
            _unheld = (Journey)MemberwiseClone();
            (_holds, NotBefore) = ([], [.. NotBefore]);
        }

        (_holds[departure], NotBefore[departure]) = (pin, pin.Until.Seconds);
        Mirror(NotBefore);
    }

    /// <summary>Fills in the events that the first and last call lack.</summary>
    public void Mirror(int[] times)
    {
        times[0] = times[FirstEvent];
        times[^1] = times[LastEvent];
    }

    private int FirstCallAt(Scenario scenario, string station) => Array.IndexOf(Stations, scenario.Network.StationIndex(station));

    private void Resolve(Scenario scenario, int i)
    {
        TrainCall call = Train.Calls[i];
        Stations[i] = scenario.Network.StationIndex(call.Station);
        Planned[2 * i] = (call.Arrival ?? call.Departure).GetValueOrDefault().Seconds;
        Planned[(2 * i) + 1] = (call.Departure ?? call.Arrival).GetValueOrDefault().Seconds;
        MinDwell[i] = HasBothTimes(i) ? call.MinDwell ?? Planned[(2 * i) + 1] - Planned[2 * i] : 0;
        MaxDwell[i] = call.MaxDwell ?? Unlimited;
        MaxRun[i] = call.MaxRun ?? Unlimited;
        Ways[i] = i == 0 ? -1 : scenario.Network.Way(Train.Calls[i - 1].Station, call.Station);
        if (i > 0)
        {
            int supplements = _rules.Supplements(Stands(Planned, i - 1), Stands(Planned, i));
            MinRun[i] = call.MinRun ?? Planned[2 * i] - Planned[(2 * i) - 1] - supplements;
        }
    }

    private void AllowEarly(int now, List<int> delayed)
    {
        for (int index = Math.Max(FirstOpenEvent, FirstEvent + 1); index <= LastEvent; index++)
        {
            if (!delayed.Contains(index) && (index % 2 == 0 || StopAt(index / 2) != StopKind.Passenger))
                NotBefore[index] = Math.Min(Planned[index], Math.Max(now, NotBefore[index - 1]));
        }
    }

    // Where real trains have got to, one that is under way must be able to wait as long as the others make it.
    private void WaiveBegunMaximum()
    {
        if (FirstOpenEvent <= FirstEvent || FirstOpenEvent > LastEvent)
            return;
        ref int maximum = ref (FirstOpenEvent % 2 == 0 ? MaxRun : MaxDwell)[FirstOpenEvent / 2];
        (WaivedMaximum, maximum) = (maximum, Unlimited);
    }

    private ClockTime? Actual(int index) => Train.Calls[index / 2].ActualTimeOf((CallEvent)(index % 2));

    // The plan that a train has followed has the event after its last presumed one still to come, unless news says when instead.
    private void KeepToCome(List<int> delayed)
    {
        int last = LastEvent;
        while (last >= FirstEvent && Actual(last) is null)
            last--;
        if (last < FirstEvent || last == LastEvent || !Train.Calls[last / 2].IsPresumed((CallEvent)(last % 2)) || delayed.Contains(last + 1))
            return;
        if (Planned[last + 1] >= _now)
            return;
        NotBefore[last + 1] = _now;
        delayed.Add(last + 1);
    }

    // Everything up to the last reported time has happened. After it, an event planned before now has happened as planned,
    // unless the train is known to be late by then.
    private void Settle(int now, int firstDelayed)
    {
        int lastReported = LastEvent;
        while (lastReported >= FirstEvent && Actual(lastReported) is null)
            lastReported--;
        HasActualTimes = lastReported >= FirstEvent;

        for (int index = lastReported, next = int.MaxValue; index >= FirstEvent; index--)
            NotBefore[index] = next = Actual(index)?.Seconds ?? Math.Min(NotBefore[index], next);
        for (int index = FirstEvent + 1; index <= lastReported; index++)
            NotBefore[index] = Math.Max(NotBefore[index], NotBefore[index - 1]);

        bool late = HasActualTimes && NotBefore[lastReported] > Planned[lastReported];
        int open = lastReported + 1;
        while (!late && open <= LastEvent && open < firstDelayed && Planned[open] < now)
            open++;
        FirstOpenEvent = open;
    }
}

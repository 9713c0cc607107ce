namespace Railmend.Model;

/// <summary>Checks trains, one after another, against the network and themselves.</summary>
internal sealed class TrainValidator(NetworkValidator network, Rules rules, ClockTime? now)
{
    private readonly Dictionary<string, int> _indices = [];

    public void Check(Train? train, int index)
    {
        if (train is null)
            throw Bounds.Null($"trains[{index}]");
        if (Bounds.Id(train.Id) is string badId)
            throw Fault("id", $"The train's id {badId}");
        if (!_indices.TryAdd(train.Id, index))
            throw Fault("id", $"The id '{train.Id}' is already that of trains[{_indices[train.Id]}]. Give each train its own.");
        if (Bounds.Number(train.Weight, 0, Limits.Weight) is string badWeight)
            throw Fault("weight", $"The weight of train {train.Id} {badWeight}");
        if (train.Stock is not null && Bounds.Id(train.Stock) is string badStock)
            throw Fault("stock", $"The stock of train {train.Id} {badStock}");
        if (Bounds.Duration(train.SeriousDelay) is string badDelay)
            throw Fault("seriousDelay", $"'seriousDelay' of train {train.Id} {badDelay}");
        if (AttributesFault(train) is string badAttributes)
            throw Fault("attributes", badAttributes);
        if (train.Calls is not { Count: > 0 })
            throw Fault("calls", $"Train {train.Id} has no calls. List every station on its way.");

        long leastJourney = 0;
        for (int i = 0; i < train.Calls.Count; i++)
        {
            var at = new Spot(train, index, i, train.Calls[i] ?? throw Bounds.Null($"trains[{index}].calls[{i}]"));
            CheckPlace(at);
            CheckRanges(at);
            CheckPlannedTimes(at);
            leastJourney += LeastRun(at) + LeastDwell(at);
        }

        if (leastJourney > Limits.LatestTime)
            throw Fault("calls", $"The least runs and dwells of train {train.Id} add up to 10,000 hours or more. Give them in seconds.");
        CheckActualTimes(train, index);

        InputException Fault(string field, string problem) => new(problem, $"trains[{index}].{field}");
    }

    private static string? AttributesFault(Train train)
    {
        if (train.Attributes is not { Count: <= Limits.Attributes })
            return $"Give train {train.Id} from 0 to {Limits.Attributes} attributes.";
        foreach ((string name, double value) in train.Attributes)
        {
            if (Bounds.Id(name) is string badName)
                return $"The name of an attribute of train {train.Id} {badName}";
            if (Bounds.Number(value, -Limits.AttributeValue, Limits.AttributeValue) is string badValue)
                return $"The attribute '{name}' of train {train.Id} {badValue}";
        }

        return null;
    }

    private static void CheckRanges(Spot at)
    {
        at.Check("arrival", Bounds.Time(at.Call.Arrival));
        at.Check("departure", Bounds.Time(at.Call.Departure));
        at.Check("actualArrival", Bounds.Time(at.Call.ActualArrival));
        at.Check("actualDeparture", Bounds.Time(at.Call.ActualDeparture));
        at.Check("minRun", Bounds.Duration(at.Call.MinRun));
        at.Check("maxRun", Bounds.Duration(at.Call.MaxRun));
        at.Check("minDwell", Bounds.Duration(at.Call.MinDwell));
        at.Check("maxDwell", Bounds.Duration(at.Call.MaxDwell));
        if (at.Call.Stop is { } stop && !Enum.IsDefined(stop))
            at.Check("stop", $"is {stop}, which is no kind of stop. Choose none, passenger or technical.");
    }

    private static void CheckPlannedTimes(Spot at)
    {
        (string id, TrainCall call) = (at.Train.Id, at.Call);
        if (call.Arrival is null && call.Departure is null)
            throw at.Fault(at.Index == 0 ? "departure" : "arrival", $"Train {id} has no time at {call.Station}. Add its planned times.");
        if (call.Arrival is null && at.Index > 0)
            throw at.Fault("arrival", $"Train {id} has no arrival at {call.Station}. Where it passes, give the same time twice.");
        if (call.Departure is null && at.Index < at.Train.Calls.Count - 1)
            throw at.Fault("departure", $"Train {id} has no departure from {call.Station}. Where it passes, give the same time twice.");
        if (at.Index > 0 && call.Arrival < at.Previous.Departure)
        {
            string before = $"it leaves {at.Previous.Station} at {Show(at.Previous.Departure)}";
            string advice = Advice(call.Arrival, at.Previous.Departure);
            throw at.Fault("arrival", $"Train {id} reaches {call.Station} at {Show(call.Arrival)}, before {before}. {advice}");
        }

        if (call.Departure < call.Arrival)
        {
            string before = $"it arrives there at {Show(call.Arrival)}";
            string advice = Advice(call.Departure, call.Arrival);
            throw at.Fault("departure", $"Train {id} leaves {call.Station} at {Show(call.Departure)}, before {before}. {advice}");
        }
    }

    private static int LeastDwell(Spot at)
    {
        if (at.Call is not { Arrival: ClockTime arrival, Departure: ClockTime departure })
            return 0;

        int least = at.Call.MinDwell ?? departure - arrival;
        if (least > at.Call.MaxDwell)
            at.Check("maxDwell", BelowLeast(at.Call.MaxDwell, least, "minDwell", at.Call.MinDwell is null));
        return least;
    }

    private static string BelowLeast(int? most, int least, string field, bool byDefault) => byDefault
        ? $"is {most} s, but the timetable implies a '{field}' of {least} s. Raise it, or give a lower '{field}'."
        : $"is {most} s, below the '{field}' of {least} s. Check both.";

    private static string Show(ClockTime? time) => time.GetValueOrDefault().ToShortString();

    private static string Advice(ClockTime? time, ClockTime? before) =>
        before - time > 12 * 3600 ? "After midnight, count the hours on: 24:10, 25:00." : "Check both times.";

    private void CheckPlace(Spot at)
    {
        (string id, TrainCall call) = (at.Train.Id, at.Call);
        Station station = network.Find(call.Station) ?? throw at.Fault("station", $"Train {id} calls at {network.Unknown(call.Station)}");
        if (at.Index > 0 && at.Previous.Station == call.Station)
            throw at.Fault("station", $"Train {id} calls at {call.Station} twice in a row. Make one call of the two.");
        if (at.Index > 0 && network.SectionBetween(at.Previous.Station, call.Station) < 0)
        {
            string run = $"Train {id} runs from {at.Previous.Station} to {call.Station}";
            throw at.Fault("station", $"{run}, but no section joins them. Add the section, or list the stations that it passes.");
        }

        CheckTrack(at, "track", call.Track, station);
        CheckTrack(at, "actualTrack", call.ActualTrack, station);
        CheckLine(at, "reliefTrack", call.ReliefTrack ? RunningLine.Relief : RunningLine.Own);
        CheckLine(at, "actualLine", call.ActualLine ?? RunningLine.Own);
    }

    private static void CheckTrack(Spot at, string field, int? track, Station station)
    {
        if (track > station.Tracks)
            at.Check(field, $"is {track}, but the station has only {station.Tracks}. Tracks are counted from 1.");
        at.Check(field, Bounds.Number(track, 1, station.Tracks ?? Limits.StationTracks));
    }

    private void CheckLine(Spot at, string field, RunningLine line)
    {
        if (line == RunningLine.Own)
            return;
        if (!Enum.IsDefined(line))
            at.Check(field, $"is {line}, which is no track. Choose own, opposite or relief.");
        if (at.Index == 0)
            at.Check(field, "is about the run that ends at a call, and the train begins here. Move it to the next call.");
        int tracks = network.TracksBetween(at.Previous.Station, at.Call.Station), needed = line == RunningLine.Relief ? 3 : 2;
        if (tracks < needed)
            at.Check(field, $"needs {needed} tracks from {at.Previous.Station}, but that section has {tracks}. Check both.");
    }

    /// <summary>The least time of the run that ends at a call, with the supplements of the planned stops.</summary>
    private int LeastRun(Spot at)
    {
        if (at.Index == 0)
            return 0;

        (TrainCall from, TrainCall to) = (at.Previous, at.Call);
        int supplements = rules.Supplements(from.Arrival != from.Departure, to.Arrival != to.Departure);
        int least = to.MinRun ?? to.Arrival.GetValueOrDefault() - from.Departure.GetValueOrDefault() - supplements;
        if (least > to.MaxRun)
            at.Check("maxRun", BelowLeast(to.MaxRun, least, "minRun", to.MinRun is null));
        return least + supplements;
    }

    private void CheckActualTimes(Train train, int index)
    {
        ClockTime? latest = null;
        string latestStation = "";
        for (int i = 0; i < train.Calls.Count; i++)
        {
            var at = new Spot(train, index, i, train.Calls[i]);
            // Beyond a cancelled run, the train is another unit that keeps its own time.
            latest = at.Call.Cancelled ? null : latest;
            Check(at, "actualArrival", at.Call.ActualArrival, "arrival", at.Call.Arrival);
            Check(at, "actualDeparture", at.Call.ActualDeparture, "departure", at.Call.Departure);
        }

        void Check(Spot at, string field, ClockTime? actual, string plannedField, ClockTime? planned)
        {
            if (actual is null)
                return;
            if (planned is null)
                at.Check(field, $"reports an event that is not planned. Remove it, or add the planned '{plannedField}'.");
            if (actual < latest)
                at.Check(field, $"is {Show(actual)}, before the {Show(latest)} reported at {latestStation}. {Advice(actual, latest)}");
            if (actual > now)
                at.Check(field, $"is {Show(actual)}, but it is only {Show(now)} now. Move 'now' on, or give an expected time as a delay.");
            (latest, latestStation) = (actual, at.Call.Station);
        }
    }

    /// <summary>A call, and where it stands in the scenario.</summary>
    private readonly record struct Spot(Train Train, int TrainIndex, int Index, TrainCall Call)
    {
        public TrainCall Previous => Train.Calls[Index - 1];

        public InputException Fault(string field, string problem) => new(problem, $"trains[{TrainIndex}].calls[{Index}].{field}");

        public void Check(string field, string? problem)
        {
            if (problem is not null)
                throw Fault(field, $"'{field}' of train {Train.Id} at {Call.Station} {problem}");
        }
    }
}

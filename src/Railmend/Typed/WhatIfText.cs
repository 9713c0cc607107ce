using Railmend.Files;
using Railmend.Text;

namespace Railmend.Typed;

/// <summary>Reads the values of the what-if options against a scenario's names.</summary>
internal sealed class WhatIfText(Names names)
{
    public static Objective Objective(string text)
    {
        string[] known = ScenarioReader.Objectives;
        string bare = text.Trim().Replace("-", "", StringComparison.Ordinal);
        return Array.Find(known, name => name.Equals(bare, StringComparison.OrdinalIgnoreCase)) is { } found
            ? Enum.Parse<Objective>(found, ignoreCase: true)
            : throw new InputException($"There is no such objective.{Spelling.Hint(bare, known)} Use one of {string.Join(", ", known)}.");
    }

    public Delay Delay(string text)
    {
        var (what, length) = SplitLast(text, '=', "TRAIN@STATION=12m");
        NamedCall named = names.Call(what);
        CallEvent which = named.Event ?? (named.Call.Departure is null ? CallEvent.Arrival : CallEvent.Departure);
        return new Delay(named.Train.Id, named.Call.Station, which, Quantities.Seconds(length));
    }

    public Disturbance Blockage(string text)
    {
        var (what, period) = SplitLast(text, '@', "STATION@14:00-14:30 or A..B@14:00-14:30");
        NamedPlace place = names.Place(what);
        var (start, end) = Quantities.Period(period);
        return place switch
        {
            { Track: int track } => new PlatformClosure(place.From, track, start, end),
            { To: string to } => new SectionBlockage(place.From, to, start, end) { BothDirections = place.BothDirections, LetOut = place.LetsOut },
            _ => new StationBlockage(place.From, start, end),
        };
    }

    public TrainFailure Failure(string text)
    {
        const string Form = "TRAIN@STATION=14:05 or TRAIN@A..B=14:05";
        var (what, until) = SplitLast(text, '=', Form);
        (Train train, NamedPlace place) = names.TrainAndPlace(what);
        return place is { Track: null, BothDirections: true, LetsOut: false }
            ? new TrainFailure(train.Id, place.From, Quantities.Time(until)) { Towards = place.To }
            : throw new InputException($"A failed train stands where it is. Write it as {Form}.");
    }

    public SpeedLimit SpeedLimit(string text)
    {
        const string Form = "A..B=80@14:00-15:00";
        var (limit, period) = SplitLast(text, '@', Form);
        var (what, speed) = SplitLast(limit, '=', Form);
        NamedPlace place = names.Place(what);
        var (start, end) = Quantities.Period(period);
        string to = place.To ?? throw new InputException($"A speed limit lies on a section, not at a station. Write it as {Form}.");
        if (place.LetsOut)
            throw new InputException("A speed limit catches no train. Leave :letout out.");
        (double kmh, double? upTo) = Quantities.Speeds(speed);
        return new SpeedLimit(place.From, to, kmh, start, end) { BothDirections = place.BothDirections, UpToKmh = upTo };
    }

    public HoldPin Hold(string text)
    {
        var (what, until) = SplitLast(text, '=', "TRAIN@STATION=14:05");
        NamedCall named = names.Call(what);
        return named.Event == CallEvent.Arrival || named.Call.Departure is null
            ? throw new InputException($"Only a departure can be held. Name a station that {named.Train.Id} leaves.")
            : new HoldPin(named.Train.Id, named.Call.Station, Quantities.Time(until));
    }

    public OrderPin First(string text)
    {
        (Train first, Train second, NamedPlace place) = names.TrainsAndPlace(text);
        return place is { To: { } to, BothDirections: true, LetsOut: false }
            ? new OrderPin(first.Id, second.Id, place.From, to)
            : throw new InputException("Trains are put in order on a section. Write it as FIRST,SECOND@A..B.");
    }

    public CancelPin Cancel(string text)
    {
        if (names.IsTrain(text) || !text.Contains('@', StringComparison.Ordinal))
            return new CancelPin(names.Train(text).Id);
        (Train train, NamedPlace place) = names.TrainAndPlace(text);
        return place is { To: { } to, BothDirections: true, LetsOut: false }
            ? new CancelPin(train.Id) { From = place.From, To = to }
            : throw new InputException("A train is cancelled wholly or between two stations. Write it as TRAIN or TRAIN@A..B.");
    }

    public KeepPin Keep(string text) => new(names.Train(text).Id);

    public TurnPin Turn(string text) => names.Call(text) is { Event: null } named
        ? new TurnPin(named.Train.Id, named.Call.Station)
        : throw new InputException("A train turns at a station, not at an arrival or departure. Write it as TRAIN@STATION.");

    /// <summary>One time, or two where the train passes and no event is named.</summary>
    public IEnumerable<ActualTime> Report(string text)
    {
        var (what, when) = SplitLast(text, '=', "TRAIN@STATION:arrival=14:05");
        NamedCall named = names.Call(what);
        ClockTime time = Quantities.Time(when);
        if (named is { Event: null, Call: { Arrival: { } arrival, Departure: { } departure } } && arrival != departure)
            throw new InputException($"{named.Train.Id} stops at {named.Call.Station}. Add :arrival or :departure after the station.");

        List<ActualTime> times = [];
        if (named is { Event: not CallEvent.Departure, Call.Arrival: not null })
            times.Add(new ActualTime(named.Train.Id, named.Call.Station, CallEvent.Arrival, time));
        if (named is { Event: not CallEvent.Arrival, Call.Departure: not null })
            times.Add(new ActualTime(named.Train.Id, named.Call.Station, CallEvent.Departure, time));
        return times;
    }

    private static (string Left, string Right) SplitLast(string text, char separator, string form) =>
        text.LastIndexOf(separator) is int at and >= 0
            ? (text[..at], text[(at + 1)..])
            : throw new InputException($"The '{separator}' is missing. Write it as {form}.");
}

using System.Globalization;
using Railmend.Text;

namespace Railmend.Model;

/// <summary>Checks disturbances, one after another, against a valid network and valid trains.</summary>
internal sealed class DisturbanceValidator(NetworkValidator network, IList<Section> sections, IList<Train> trains)
{
    private readonly Dictionary<string, Train> _trains = trains.ToDictionary(train => train.Id);
    private readonly Dictionary<string, Dictionary<string, TrainCall>> _firstCalls = [];
    private readonly Dictionary<int, int> _blockedSeconds = [];
    private int _index;

    /// <summary>Returns the disturbance, or for a stretch one for each of its sections.</summary>
    public Disturbance[] Check(Disturbance? disturbance, int index)
    {
        _index = index;
        switch (disturbance)
        {
            case Delay delay:
                Check(delay);
                break;
            case TrainFailure failure:
                Check(failure);
                break;
            case StationBlockage blockage:
                StationOf(blockage.Station, "station", "blockage");
                CheckWindow(blockage.Start, blockage.End, $"blockage of {blockage.Station}");
                break;
            case PlatformClosure closure:
                Check(closure);
                break;
            case SectionBlockage blockage:
                return [.. Along(blockage.From, blockage.To, "blockage").Select(each => Check(blockage with { From = each.From, To = each.To }))];
            case SpeedLimit limit:
                return [.. Along(limit.From, limit.To, "speed limit").Select(each => Check(limit with { From = each.From, To = each.To }))];
            default:
                throw Bounds.Null($"disturbances[{index}]");
        }
        return [disturbance];
    }

    private TrainCall FirstCall(string? id, string station, string field, string kind)
    {
        id ??= "";
        if (!_trains.TryGetValue(id, out Train? train))
            throw Fault("train", $"The {kind} names {Spelling.Quote(id)}, which is not among the trains.{Spelling.Hint(id, _trains.Keys)}");
        StationOf(station, field, kind);
        if (!_firstCalls.TryGetValue(id, out Dictionary<string, TrainCall>? calls))
            _firstCalls[id] = calls = train.Calls.DistinctBy(call => call.Station).ToDictionary(call => call.Station);
        string way = $"from {train.Calls[0].Station} to {train.Calls[^1].Station}";
        return calls.GetValueOrDefault(station)
            ?? throw Fault(field, $"Train {id} does not call at {station}. Name a station on its way {way}.");
    }

    private void Check(TrainFailure failure)
    {
        string field = failure.Towards is null ? "station" : "from";
        TrainCall call = FirstCall(failure.Train, failure.Station, field, "failure");
        string? next = _trains[failure.Train].Calls.SkipWhile(each => each.Station != failure.Station).ElementAtOrDefault(1)?.Station;
        if (call.Departure is null || (next is null && failure.Towards is not null))
            throw Fault(field, $"Train {failure.Train} ends at {failure.Station}. Name the train that its stock forms, or close its platform.");
        if (failure.Towards is { } towards && towards != next)
            throw Fault("to", $"Train {failure.Train} runs from {failure.Station} to {next}, not to {towards}. Name the section that it is in.");
        if (Bounds.Time(failure.Until) is string fault)
            throw Fault("until", $"The end of the failure of {failure.Train} {fault}");
    }

    private void Check(PlatformClosure closure)
    {
        int tracks = StationOf(closure.Station, "station", "platform closure").Tracks
            ?? throw Fault("station", $"{closure.Station} has any number of tracks, so closing one does nothing. Give it its 'tracks'.");
        if (closure.Track < 1 || closure.Track > tracks)
            throw Fault("track", $"{closure.Station} has no track {closure.Track}. Give 1 to {tracks}.");
        CheckWindow(closure.Start, closure.End, $"closure of track {closure.Track} at {closure.Station}");
    }

    private void Check(Delay delay)
    {
        TrainCall first = FirstCall(delay.Train, delay.Station, "station", "delay");
        string id = delay.Train;
        string? problem = delay.Event switch
        {
            CallEvent.Arrival when first.Arrival is null =>
                $"Train {id} starts at {delay.Station} and has no arrival there. Delay its departure.",
            CallEvent.Departure when first.Departure is null =>
                $"Train {id} ends at {delay.Station} and has no departure there. Delay its arrival.",
            CallEvent.Arrival or CallEvent.Departure => null,
            _ => $"{delay.Event} is not an event. Choose the arrival or the departure.",
        };
        if (problem is not null)
            throw Fault("event", problem);
        if (Bounds.Duration(delay.Seconds) is string fault)
            throw Fault("seconds", $"The delay of train {id} at {delay.Station} {fault}");
    }

    private SectionBlockage Check(SectionBlockage blockage)
    {
        int section = network.SectionBetween(blockage.From, blockage.To);
        CheckWindow(blockage.Start, blockage.End, $"blockage from {blockage.From} to {blockage.To}");

        // A train inside the section loses every one of them, so their sum must stay a time.
        int total = _blockedSeconds[section] = _blockedSeconds.GetValueOrDefault(section) + (blockage.End - blockage.Start);
        if (total > Limits.LatestTime)
            throw Fault("end", $"The blockages between {blockage.From} and {blockage.To} add up to 10,000 hours or more. Merge them.");
        return blockage;
    }

    private SpeedLimit Check(SpeedLimit limit)
    {
        string name = $"speed limit from {limit.From} to {limit.To}";
        CheckWindow(limit.Start, limit.End, name);
        double km = Math.Abs(Km(limit.From, "from") - Km(limit.To, "to"));
        string speed = string.Create(CultureInfo.InvariantCulture, $"The {name} is {limit.Kmh} km/h");
        if (!double.IsFinite(limit.Kmh) || limit.Kmh <= 0)
            throw Fault("kmh", $"{speed}. Give a speed above 0, or use a blockage to close the section.");
        if (km * 3600 / limit.Kmh > Limits.Duration)
            throw Fault("kmh", $"{speed}, at which the run takes months. Check the speed and the 'km' of both stations.");
        if (limit.UpToKmh is double upTo && !(double.IsFinite(upTo) && upTo >= limit.Kmh))
        {
            string range = string.Create(CultureInfo.InvariantCulture, $"{speed} up to {upTo} km/h");
            throw Fault("upToKmh", $"{range}. Give the lower end as 'kmh' and the upper as 'upToKmh'.");
        }

        return limit;

        double Km(string station, string field) =>
            network.Find(station)?.Km ?? throw Fault(field, $"The {name} needs the section's length. Give station {station} its 'km'.");
    }

    private Station StationOf(string id, string field, string kind) =>
        network.Find(id) ?? throw Fault(field, $"The {kind} names {network.Unknown(id)}");

    private IEnumerable<(string From, string To)> Along(string from, string to, string kind)
    {
        if (network.SectionBetween(StationOf(from, "from", kind).Id, StationOf(to, "to", kind).Id) >= 0)
            return [(from, to)];
        if (from == to)
            throw Fault("to", $"The {kind} leads from {from} to itself. Name two different stations.");
        List<string[]> ways = new Stretches(sections, trains).Between(from, to);
        if (ways is [var one, var other])
        {
            int fork = one.AsSpan().CommonPrefixLength(other);
            string choice = $"one through {one[fork]} and one through {other[fork]}";
            throw Fault("to", $"Two ways lead from {from} to {to}, {choice}. Give the {kind} in two parts that meet on the way you mean.");
        }
        return ways is [var way]
            ? way.Zip(way.Skip(1))
            : throw Fault("to", $"No sections lead from {from} to {to}. Name two stations on one line.");
    }

    private void CheckWindow(ClockTime start, ClockTime end, string name)
    {
        if (Bounds.Time(start) is string badStart)
            throw Fault("start", $"The start of the {name} {badStart}");
        if (Bounds.Time(end) is string badEnd)
            throw Fault("end", $"The end of the {name} {badEnd}");
        if (end <= start)
        {
            string times = $"ends at {end.ToShortString()}, which is not after its start at {start.ToShortString()}";
            throw Fault("end", $"The {name} {times}. Check both times; hours may pass 24.");
        }
    }

    private InputException Fault(string field, string problem) => new(problem, $"disturbances[{_index}].{field}");
}

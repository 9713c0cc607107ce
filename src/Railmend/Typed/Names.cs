using System.Text.RegularExpressions;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Typed;

/// <summary>A call of a train as an option names it, with the event if the option gives one.</summary>
internal sealed record NamedCall(Train Train, int Index, CallEvent? Event)
{
    public TrainCall Call => Train.Calls[Index];
}

/// <summary>A station, or with <paramref name="To"/> a section or a longer stretch, as an option names it.</summary>
internal sealed record NamedPlace(string From, string? To, bool BothDirections)
{
    /// <summary>One track of the station.</summary>
    public int? Track { get; init; }

    public bool LetsOut { get; init; }
}

/// <summary>
/// Finds a scenario's trains, stations and sections in the text of an option.
/// A name may hold any character, so the text is split wherever that gives names that exist.
/// </summary>
internal sealed partial class Names(Scenario scenario)
{
    private readonly HashSet<string> _stations = [.. scenario.Stations.Select(station => station.Id)];
    private readonly Dictionary<string, Train> _trains = scenario.Trains.ToDictionary(train => train.Id);

    public bool IsStation(string text) => _stations.Contains(text) || _stations.Contains(text.Trim());

    public string Station(string text) => _stations.Contains(text) ? text
        : _stations.Contains(text.Trim()) ? text.Trim()
        : throw new InputException($"There is no station '{text.Trim()}'.{Spelling.Hint(text.Trim(), _stations)}");

    public bool IsTrain(string text) => FindTrain(text) is not null;

    public Train Train(string text) =>
        FindTrain(text) ?? throw new InputException($"There is no train '{text.Trim()}'.{Spelling.Hint(text.Trim(), _trains.Keys)}");

    /// <summary>Reads <c>TRAIN@STATION</c>, optionally followed by <c>:arrival</c> or <c>:departure</c>.</summary>
    public NamedCall Call(string text)
    {
        CallEvent? which = Without(ref text, ":arrival") || Without(ref text, ":arr") ? CallEvent.Arrival
            : Without(ref text, ":departure") || Without(ref text, ":dep") ? CallEvent.Departure
            : null;
        (string id, string name) = Split(text, "@", IsTrain)
            ?? throw new InputException("Name the train and the station, as TRAIN@STATION.");
        Train train = Train(id);
        if (!IsStation(name) && name.LastIndexOf(':') is int colon and > 0 && IsStation(name[..colon]))
            throw new InputException($"'{name[(colon + 1)..]}' is not an event. Write arrival or departure.");

        string station = Station(name);
        int index = train.Calls.TakeWhile(call => call.Station != station).Count();
        if (index == train.Calls.Count)
            throw new InputException($"{train.Id} does not call at {station}. It runs {Route(train)}.");
        if (which == CallEvent.Arrival && train.Calls[index].Arrival is null)
            throw new InputException($"{train.Id} starts at {station} and has no arrival there. Name its departure.");
        if (which == CallEvent.Departure && train.Calls[index].Departure is null)
            throw new InputException($"{train.Id} ends at {station} and has no departure there. Name its arrival.");
        return new NamedCall(train, index, which);
    }

    /// <summary>Reads <c>TRAIN@STATION</c> or <c>TRAIN@A..B</c>.</summary>
    public (Train Train, NamedPlace Place) TrainAndPlace(string text) => Split(text, "@", IsTrain) is var (train, place)
        ? (Train(train), Place(place))
        : throw new InputException("Name the train and the place, as TRAIN@STATION or TRAIN@A..B.");

    /// <summary>Reads <c>STATION</c>, <c>STATION:track2</c> or <c>A..B</c>, which <c>:oneway</c> and <c>:letout</c> may follow.</summary>
    public NamedPlace Place(string text)
    {
        if (!IsStation(text) && TrackAtEnd().Match(text) is { Success: true } track)
            return new NamedPlace(Station(text[..track.Index]), null, true) { Track = (int)Quantities.Whole(track.Groups[1].Value, 1, Limits.StationTracks) };
        if (IsStation(text) || !text.Contains("..", StringComparison.Ordinal))
        {
            return !IsStation(text) && Split(text, "-", IsStation) is var (one, other) && IsStation(one) && IsStation(other)
                ? throw new InputException($"There is no station '{text}'. Write a section as {one}..{other}.")
                : new NamedPlace(Station(text), null, BothDirections: true);
        }

        bool letsOut = Without(ref text, ":letout"), oneWay = Without(ref text, ":oneway");
        letsOut |= Without(ref text, ":letout");
        var (left, right) = Split(text, "..", IsStation).GetValueOrDefault();
        if (!IsStation(right) && right.LastIndexOf(':') is int colon and > 0 && IsStation(right[..colon]))
            throw new InputException($"'{right[(colon + 1)..]}' means nothing after a section. Write :oneway, :letout or both.");
        return new NamedPlace(Station(left), Station(right), !oneWay) { LetsOut = letsOut };
    }

    /// <summary>Reads <c>TRAIN,OTHER@PLACE</c>.</summary>
    public (Train First, Train Second, NamedPlace Place) TrainsAndPlace(string text)
    {
        if (Split(text, "@", each => Pair(each) is var (one, other) && IsTrain(one) && IsTrain(other)) is not var (trains, place)
            || Pair(trains) is not var (first, second))
        {
            throw new InputException("Name two trains and a section, as FIRST,SECOND@A..B.");
        }

        return (Train(first), Train(second), Place(place));

        (string, string)? Pair(string both) => Split(both, ",", IsTrain, IsTrain);
    }

    [GeneratedRegex(@":\s*(?:track|platform)\s*([0-9]+)\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TrackAtEnd();

    private static string Route(Train train) => $"from {train.Calls[0].Station} to {train.Calls[^1].Station}";

    private static bool Without(ref string text, string suffix)
    {
        bool found = text.TrimEnd().EndsWith(suffix, StringComparison.OrdinalIgnoreCase);
        text = found ? text.TrimEnd()[..^suffix.Length] : text;
        return found;
    }

    // Of the places to split, the best is one with a known name before it and by default a station after it.
    private (string Left, string Right)? Split(
        string text, string separator, Func<string, bool> isKnown, Func<string, bool>? follows = null)
    {
        follows ??= IsStation;
        List<(string Left, string Right)> splits = [];
        for (int at = 0; at < text.Length && (at = text.IndexOf(separator, at, StringComparison.Ordinal)) >= 0; at++)
            splits.Add((text[..at], text[(at + separator.Length)..]));
        return splits.Count == 0 ? null : splits.MaxBy(split => (isKnown(split.Left) ? 1 : 0) + (follows(split.Right) ? 1 : 0));
    }

    private Train? FindTrain(string text) => _trains.GetValueOrDefault(text) ?? _trains.GetValueOrDefault(text.Trim());
}

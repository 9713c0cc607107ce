using Railmend.Text;

namespace Railmend.Model;

/// <summary>Looks up the trains, calls and runs that links and pins name, and refuses those that do not exist.</summary>
internal sealed class References(Scenario scenario, NetworkValidator network)
{
    private Dictionary<string, int>? _trains;

    public int Train(string? id, Mention mention, string field)
    {
        _trains ??= scenario.Trains.Index().ToDictionary(each => each.Item.Id, each => each.Index);
        id ??= "";
        return _trains.TryGetValue(id, out int train) ? train : throw mention.Fault(
            field, $"The {mention.Kind} names {Spelling.Quote(id)}, which is not among the trains.{Spelling.Hint(id, _trains.Keys)}");
    }

    /// <summary>A train's first call at a station.</summary>
    public int Call(int train, string station, string field, Mention mention)
    {
        Journey journey = scenario.Journeys[train];
        return Array.IndexOf(journey.Stations, Station(station, mention, field)) is >= 0 and int call
            ? call
            : throw mention.Fault(field, $"Train {journey.Train.Id} does not call at {station}. Name a station on its way {WayOf(journey)}.");
    }

    /// <summary>An event of a train's first call at a station.</summary>
    public EventRef Event(int train, string station, CallEvent which, Mention mention)
    {
        Journey journey = scenario.Journeys[train];
        int call = Array.IndexOf(journey.Stations, Station(station, mention, "station"));
        int index = (2 * call) + (int)which;
        if (call >= 0 && journey.Has(index))
            return new EventRef(train, index);

        string problem = call < 0 ? $"does not call at {station}"
            : which == CallEvent.Arrival ? $"starts at {station} and has no arrival there"
            : $"ends at {station} and has no departure there";
        throw mention.Fault("station", $"Train {journey.Train.Id} {problem}. Name another station on its way {WayOf(journey)}.");
    }

    /// <summary>The departure with which a train first enters a section, from either end.</summary>
    public EventRef Entry(int train, string from, string to, Mention mention)
    {
        Station(from, mention, "from");
        Station(to, mention, "to");
        int section = network.SectionBetween(from, to);
        if (section < 0)
            throw mention.Fault("to", $"No section joins {from} and {to}. Name neighbouring stations.");

        Journey journey = scenario.Journeys[train];
        int call = journey.Ways.AsSpan().IndexOfAny(2 * section, (2 * section) + 1);
        return call > 0 ? new EventRef(train, (2 * call) - 1) : throw mention.Fault(
            "to",
            $"Train {journey.Train.Id} does not run between {from} and {to} on its way {WayOf(journey)}. Name a section that both use.");
    }

    private static string WayOf(Journey journey) => $"from {journey.Train.Calls[0].Station} to {journey.Train.Calls[^1].Station}";

    private int Station(string id, Mention mention, string field) => network.Find(id) is null
        ? throw mention.Fault(field, $"The {mention.Kind} names {network.Unknown(id)}")
        : scenario.Network.StationIndex(id);
}

/// <summary>A link or pin, as messages speak of it.</summary>
/// <param name="Kind">Such as "turnaround".</param>
/// <param name="Place">Such as "links[2]".</param>
internal readonly record struct Mention(string Kind, string Place)
{
    public InputException Fault(string field, string problem) => new(problem, $"{Place}.{field}");
}

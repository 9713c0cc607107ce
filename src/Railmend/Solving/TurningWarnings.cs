namespace Railmend.Solving;

/// <summary>Tells where a scenario that may cancel trains has nowhere to turn them.</summary>
internal static class TurningWarnings
{
    private const string Remedy = "a 'turn' (--turn-at STATION)";

    public static IEnumerable<string> Of(Scenario scenario)
    {
        if (scenario.Service is null)
            return [];
        if (scenario.Stations.All(station => station.Turn is null))
            return [$"No station can turn a train, so only whole trains can be cancelled. Give those that can {Remedy}."];

        // Closures of one period are one obstacle, such as a stretch of several sections.
        return scenario.Disturbances.Select(Closure.Of).OfType<Closure>()
            .Where(closure => !(closure.End <= scenario.Now))
            .GroupBy(closure => (closure.Start, closure.End))
            .SelectMany(obstacle => Beside(scenario, [.. obstacle]))
            .Distinct();
    }

    private static IEnumerable<string> Beside(Scenario scenario, Closure[] obstacle)
    {
        ILookup<bool, Section> closed = scenario.Sections.ToLookup(section => Array.Exists(obstacle, closure => closure.Bars(section)));
        ILookup<string, string> neighbours = closed[false]
            .SelectMany(section => new[] { (Near: section.From, Far: section.To), (Near: section.To, Far: section.From) })
            .ToLookup(way => way.Near, way => way.Far);
        HashSet<string> turning = [.. scenario.Stations.Where(station => station.Turn is not null).Select(station => station.Id)];
        IEnumerable<string> borders = closed[true].SelectMany(section => new[] { section.From, section.To }).Where(neighbours.Contains);
        foreach (string border in borders.Where(border => !turning.Contains(border)))
        {
            string nearest = Outwards(border, neighbours).FirstOrDefault(turning.Contains) is { } station
                ? $"The nearest station on that side that can turn one is {station}."
                : "Nor can one anywhere on that side.";
            yield return $"No train can turn at {border}, beside the closure. {nearest} If {border} can, give it {Remedy}.";
        }
    }

    private static IEnumerable<string> Outwards(string start, ILookup<string, string> neighbours)
    {
        HashSet<string> seen = [start];
        var queue = new Queue<string>(seen);
        while (queue.TryDequeue(out string? station))
        {
            yield return station;
            foreach (string next in neighbours[station].Where(seen.Add))
                queue.Enqueue(next);
        }
    }

    /// <summary>A closed station, or with <paramref name="To"/> a section that is closed both ways.</summary>
    private sealed record Closure(string From, string? To, ClockTime Start, ClockTime End)
    {
        public static Closure? Of(Disturbance disturbance) => disturbance switch
        {
            StationBlockage closed => new Closure(closed.Station, null, closed.Start, closed.End),
            SectionBlockage { BothDirections: true } closed => new Closure(closed.From, closed.To, closed.Start, closed.End),
            _ => null,
        };

        public bool Bars(Section section) => Touches(section, From) && (To is null || Touches(section, To));

        private static bool Touches(Section section, string station) => section.From == station || section.To == station;
    }
}

namespace Railmend.Model;

/// <summary>Finds the stations along the line between two that are not neighbours.</summary>
internal sealed class Stretches(IList<Section> sections, IList<Train> trains)
{
    /// <summary>
    /// The ways between two stations, both ends included: those that trains take, or else those with the fewest sections.
    /// It stops at the second, which already makes the stretch ambiguous.
    /// </summary>
    public List<string[]> Between(string from, string to) => TakenByTrains(from, to) is [_, ..] taken ? taken : Shortest(from, to);

    private List<string[]> TakenByTrains(string from, string to)
    {
        List<string[]> ways = [];
        foreach (Train train in trains)
        {
            string[] stations = [.. train.Calls.Select(call => call.Station)];
            (int first, int last) = (Array.IndexOf(stations, from), Array.IndexOf(stations, to));
            if (first < 0 || last < 0)
                continue;
            string[] way = stations[Math.Min(first, last)..(Math.Max(first, last) + 1)];
            if (first > last)
                Array.Reverse(way);
            bool reverses = way.Distinct().Count() < way.Length;
            if (!reverses && !ways.Exists(known => known.SequenceEqual(way)))
                ways.Add(way);
            if (ways.Count > 1)
                break;
        }
        return ways;
    }

    private List<string[]> Shortest(string from, string to)
    {
        ILookup<string, string> neighbours = sections
            .SelectMany(section => new[] { (section.From, section.To), (From: section.To, To: section.From) })
            .ToLookup(pair => pair.From, pair => pair.To);
        Dictionary<string, int> distance = new() { [to] = 0 };
        for (Queue<string> open = new([to]); open.TryDequeue(out string? station);)
        {
            foreach (string next in neighbours[station].Where(next => distance.TryAdd(next, distance[station] + 1)))
                open.Enqueue(next);
        }
        if (!distance.ContainsKey(from))
            return [];
        string[] Follow(Func<IEnumerable<string>, string> choose)
        {
            List<string> way = [from];
            while (way[^1] != to)
                way.Add(choose(neighbours[way[^1]].Where(next => distance[next] < distance[way[^1]])));
            return [.. way];
        }
        (string[] one, string[] other) = (Follow(Enumerable.First), Follow(Enumerable.Last));
        return one.SequenceEqual(other) ? [one] : [one, other];
    }
}

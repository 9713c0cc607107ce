using Railmend.Model;

namespace Railmend.Charts.Corridors;

/// <summary>
/// The way through a network that a diagram shows, as rows from top to bottom. It uses a section once at most,
/// but may come back to a station, as a ring does.
/// </summary>
internal sealed class Corridor
{
    private readonly Scenario _scenario;
    private readonly Dictionary<int, (int From, int To)> _rowsOfWay = [];
    private readonly ILookup<int, int> _rowsOfStation;

    public Corridor(Scenario scenario, IReadOnlyList<int> stations)
    {
        _scenario = scenario;
        Stations = [.. stations.Select(station => scenario.Stations[station])];
        _rowsOfStation = Enumerable.Range(0, stations.Count).ToLookup(row => stations[row]);
        Sections = new int[Math.Max(0, stations.Count - 1)];
        for (int row = 0; row < Sections.Length; row++)
        {
            int way = scenario.Network.Way(Stations[row].Id, Stations[row + 1].Id);
            Sections[row] = Network.SectionOf(way);
            (_rowsOfWay[way], _rowsOfWay[way ^ 1]) = ((row, row + 1), (row + 1, row));
        }

        AddOneWayBypasses();
    }

    /// <summary>The station of each row.</summary>
    public Station[] Stations { get; }

    /// <summary>The index of the section below each row but the last.</summary>
    public int[] Sections { get; }

    public int TracksBelow(int row) => _scenario.Sections[Sections[row]].Tracks;

    public bool IsSingleTrackBelow(int row) => TracksBelow(row) == 1;

    /// <summary>The rows where a way begins and ends, or null if it is not on the corridor.</summary>
    public (int From, int To)? RowsOfWay(int way) => _rowsOfWay.TryGetValue(way, out (int, int) rows) ? rows : null;

    public (int From, int To)? RowsOfWay(string from, string to) => RowsOfWay(_scenario.Network.Way(from, to));

    /// <summary>The rows where each unbroken part of a way through several stations begins and ends.</summary>
    public List<(int From, int To)> RowsOfStretch(IReadOnlyList<string> stations)
    {
        List<(int From, int To)> parts = [];
        foreach ((int from, int to) in stations.Zip(stations.Skip(1), RowsOfWay).OfType<(int, int)>())
        {
            if (parts is [.., var last] && last.To == from)
                parts[^1] = (last.From, to);
            else
                parts.Add((from, to));
        }

        return parts;
    }

    public IEnumerable<int> RowsOfStation(string id) => _rowsOfStation[_scenario.Network.StationIndex(id)];

    /// <summary>The row where an event of a train is drawn, or null if its station is not on the corridor.</summary>
    public int? RowOfEvent(Journey journey, int index)
    {
        int call = index / 2;
        int? reached = RowsOfWay(journey.Ways[call])?.To;
        int? left = call + 1 < journey.CallCount ? RowsOfWay(journey.Ways[call + 1])?.From : null;
        return (index % 2 == 0 ? reached ?? left : left ?? reached) ?? _rowsOfStation[journey.Stations[call]].Cast<int?>().FirstOrDefault();
    }

    // Where stations serve one direction only, the other has a section of its own past them, which is part of the same line.
    private void AddOneWayBypasses()
    {
        HashSet<int> used = [.. _scenario.Journeys.SelectMany(journey => journey.Ways)];
        foreach (Section section in _scenario.Sections)
        {
            if (RowsOfStation(section.From).ToArray() is not [int one] || RowsOfStation(section.To).ToArray() is not [int other])
                continue;

            foreach ((int from, int to) in new[] { (one, other), (other, one) })
            {
                int along = _scenario.Network.Way(Stations[from].Id, Stations[from + Math.Sign(to - from)].Id);
                int past = _scenario.Network.Way(Stations[from].Id, Stations[to].Id);
                if (!used.Contains(along) && used.Contains(along ^ 1) && !used.Contains(past ^ 1))
                    _rowsOfWay.TryAdd(past, (from, to));
            }
        }
    }
}

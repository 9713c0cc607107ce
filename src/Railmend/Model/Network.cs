namespace Railmend.Model;

/// <summary>
/// A scenario's stations and sections by index, with the disturbances that lie on them.
/// A <em>way</em> is one direction of a section: twice the section's index, plus one if it runs from <c>To</c> to <c>From</c>.
/// </summary>
internal sealed class Network
{
    private readonly Scenario _scenario;
    private readonly Dictionary<string, int> _stations = [];
    private readonly Dictionary<(string From, string To), int> _ways = [];
    private readonly Window[][] _closures;
    private readonly Restrictions[] _restrictions;
    private readonly Dictionary<(int Station, int Track), Window[]> _closedTracks;

    public Network(Scenario scenario)
    {
        _scenario = scenario;
        for (int i = 0; i < scenario.Stations.Count; i++)
            _stations[scenario.Stations[i].Id] = i;
        for (int i = 0; i < scenario.Sections.Count; i++)
        {
            Section section = scenario.Sections[i];
            _ways[(section.From, section.To)] = 2 * i;
            _ways[(section.To, section.From)] = (2 * i) + 1;
        }

        _closures = new Window[scenario.Stations.Count][];
        _restrictions = new Restrictions[2 * scenario.Sections.Count];
        Array.Fill(_closures, []);
        Array.Fill(_restrictions, Restrictions.None);
        Place(scenario.Disturbances);
        _closedTracks = scenario.Disturbances.OfType<PlatformClosure>()
            .OrderBy(closure => closure.Start)
            .GroupBy(closure => (StationIndex(closure.Station), closure.Track), closure => Window.Of(closure.Start, closure.End))
            .ToDictionary(track => track.Key, track => track.ToArray());
    }

    public static int SectionOf(int way) => way >> 1;

    public int StationIndex(string id) => _stations[id];

    public int Way(string from, string to) => _ways[(from, to)];

    public int Headway(int section) => _scenario.Sections[section].Headway ?? _scenario.Rules.Headway;

    public int Clearance(int section) => _scenario.Sections[section].Clearance ?? _scenario.Rules.Clearance;

    /// <summary>The headway into a section, given whether each train has stood at its start.</summary>
    public int EntryHeadway(int section, bool leaderStands, bool followerStands) =>
        (!leaderStands && followerStands ? _scenario.Rules.PassDepartHeadway : null) ?? Headway(section);

    /// <summary>The headway out of a section, given whether each train stands at its end.</summary>
    public int ExitHeadway(int section, bool leaderStands, bool followerStands) =>
        (leaderStands && !followerStands ? _scenario.Rules.ArrivePassHeadway : null) ?? Headway(section);

    /// <summary>Whether any train may take the opposite track at any time, and not only in single-line working.</summary>
    public bool AllowsOpposite(int way) => _scenario.Sections[SectionOf(way)].OppositeTrack;

    public int TracksOf(int way) => _scenario.Sections[SectionOf(way)].Tracks;

    /// <summary>Numbers the physical track that a run takes, among those of all sections.</summary>
    public int LaneOf(int way, RunningLine line) => (Limits.SectionTracks * SectionOf(way)) + (TracksOf(way), line) switch
    {
        (1, _) => 0,
        (3, RunningLine.Relief) => 2,
        (_, RunningLine.Relief) => 2 + (way % 2),
        _ => SideOf(way, line) % 2,
    };

    /// <summary>The way whose blockages and speed limits a run meets: the other one if it takes the opposite track.</summary>
    public static int SideOf(int way, RunningLine line) => line == RunningLine.Opposite ? way ^ 1 : way;

    public bool HasClosedTracks => _closedTracks.Count > 0;

    public bool HasClosedTracksAt(int station) => HasClosedTracks
        && Enumerable.Range(1, _scenario.Stations[station].Tracks ?? 0).Any(track => TrackClosures(station, track).Length > 0);

    /// <summary>When one track of a station is closed, sorted by start.</summary>
    public Window[] TrackClosures(int station, int track) => HasClosedTracks ? _closedTracks.GetValueOrDefault((station, track), []) : [];

    /// <summary>When the station is closed, sorted by start.</summary>
    public Window[] Closures(int station) => _closures[station];

    public Restrictions RestrictionsOn(int way) => _restrictions[way];

    public Restrictions RestrictionsOn(int way, RunningLine line) => _restrictions[SideOf(way, line)];

    /// <summary>The least running time that a speed limit imposes on its section.</summary>
    public int LeastRun(SpeedLimit limit) => RunAt(limit, limit.Kmh);

    private static void Add<T>(Dictionary<int, List<T>> lists, int key, T item, bool bothDirections)
    {
        if (!lists.TryGetValue(key, out List<T>? list))
            lists[key] = list = [];
        list.Add(item);
        if (bothDirections)
            Add(lists, key ^ 1, item, bothDirections: false);
    }

    private int RunAt(SpeedLimit limit, double kmh) =>
        (int)Math.Ceiling(Math.Round(Math.Abs(Km(limit.To) - Km(limit.From)) * 3600 / kmh, 6));

    private double Km(string station) => _scenario.Stations[StationIndex(station)].Km.GetValueOrDefault();

    private void Place(IReadOnlyList<Disturbance> disturbances)
    {
        Dictionary<int, List<Window>> stations = [], ways = [], traps = [];
        Dictionary<int, List<SlowOrder>> orders = [];
        foreach (Disturbance disturbance in disturbances)
        {
            switch (disturbance)
            {
                case StationBlockage closed:
                    Add(stations, StationIndex(closed.Station), Window.Of(closed.Start, closed.End), false);
                    break;
                case SectionBlockage closed:
                    Add(ways, Way(closed.From, closed.To), Window.Of(closed.Start, closed.End), closed.BothDirections);
                    if (!closed.LetOut)
                        Add(traps, Way(closed.From, closed.To), Window.Of(closed.Start, closed.End), closed.BothDirections);
                    break;
                case SpeedLimit limit:
                    var window = Window.Of(limit.Start, limit.End);
                    var order = new SlowOrder(window, LeastRun(limit), RunAt(limit, limit.UpToKmh ?? limit.Kmh));
                    Add(orders, Way(limit.From, limit.To), order, limit.BothDirections);
                    break;
            }
        }

        foreach ((int station, List<Window> windows) in stations)
            _closures[station] = [.. windows.OrderBy(window => window.Start)];
        foreach ((int way, List<Window> windows) in ways)
            _restrictions[way] = _restrictions[way] with { Closures = [.. windows.OrderBy(window => window.Start)] };
        foreach ((int way, List<Window> windows) in traps)
            _restrictions[way] = _restrictions[way] with { Traps = [.. windows.OrderBy(window => window.Start)] };
        foreach ((int way, List<SlowOrder> slow) in orders)
            _restrictions[way] = _restrictions[way] with { SlowOrders = [.. slow.OrderBy(order => order.Window.Start)] };
    }
}

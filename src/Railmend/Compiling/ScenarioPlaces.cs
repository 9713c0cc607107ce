using Railmend.Checking;
using Railmend.Engine.Problems;
using Railmend.Model;

namespace Railmend.Compiling;

/// <summary>The resources that keep a scenario's trains apart, other than station tracks, and which event claims which.</summary>
internal sealed class ScenarioPlaces
{
    private readonly Scenario _scenario;
    private readonly Lanes _lanes;
    private readonly SharedPlace?[] _sections;
    private readonly SharedPlace?[] _intervals;
    private readonly Dictionary<int, SharedPlace> _files = [];
    private readonly Dictionary<long, SharedPlace> _queues = [];

    // By train and event: on the usual track of the section that it enters or the queue that it joins, and on the interval.
    private readonly Claim?[][] _moves;
    private readonly Claim?[][] _instants;
    private readonly Dictionary<(EventRef Departure, RunningLine Line), Claim> _otherLines = [];
    private readonly Dictionary<EventRef, Claim> _inFile = [];
    private readonly HashSet<int> _waysWithChoice;

    public ScenarioPlaces(Scenario scenario, int[][] usualOrder, ProblemBuilder builder)
    {
        (_scenario, _lanes) = (scenario, new Lanes(scenario));
        _sections = new SharedPlace?[Limits.SectionTracks * scenario.Sections.Count];
        _waysWithChoice = [.. scenario.Journeys
            .Where(journey => journey.Lines.Any)
            .SelectMany(journey => journey.Ways.Where((_, call) => journey.Lines.Of(call) is not [RunningLine.Own]))];
        _intervals = new SharedPlace?[scenario.Stations.Count];
        (_moves, _instants) = (ByEvent(scenario), ByEvent(scenario));
        int firstOpenTime = int.MaxValue;
        for (int train = 0; train < scenario.Journeys.Length; train++)
        {
            Journey journey = scenario.Journeys[train];
            AddClaims(train, journey);
            int open = journey.FirstOpenEvent;
            if (open <= journey.LastEvent)
                firstOpenTime = Math.Min(firstOpenTime, Math.Max(journey.NotBefore[open], journey.NotBefore[Math.Max(0, open - 1)]));
        }

        for (int lane = 0; lane < _sections.Length; lane++)
            _sections[lane]?.Resource = _lanes.Describe(lane, _sections[lane]!.Claims.Exists(claim => claim.Use.Class > 0));
        if (History.Of(scenario).Excused is { Count: > 0 } excused)
            Excuse(excused);
        foreach (SharedPlace? lane in _sections)
        {
            lane?.Resource = lane.Resource with { Reach = _lanes.ReachOf(lane) };
            lane?.RankBy(usualOrder);
        }

        foreach (SharedPlace? place in (SharedPlace?[])[.. _sections, .. _intervals, .. _queues.Values, .. _files.Values])
            place?.AddTo(builder, scenario.Journeys, firstOpenTime);
    }

    /// <summary>Adds the uses that begin with an operation.</summary>
    public void AddUses(in Choice choice, List<Use> uses)
    {
        (int train, int index) = choice.Event;
        Claim? move = _otherLines.Count == 0 ? null : _otherLines.GetValueOrDefault((choice.Event, choice.Line));
        AddUses(move ?? _moves[train][index], index % 2 == 1 ? _lanes.MannerClass(choice) : 0, uses);
        AddUses(_instants[train][index], 0, uses);
        if (_inFile.Count > 0)
            AddUses(_inFile.GetValueOrDefault(choice.Event), 0, uses);
    }

    private static void AddUses(Claim? claim, int manner, List<Use> uses)
    {
        for (int i = 0; claim is not null && i < claim.Resources.Count; i++)
            uses.Add(claim.Use with { Resource = claim.Resources[i], Class = (byte)(claim.Use.Class + manner) });
    }

    private static Claim?[][] ByEvent(Scenario scenario) => Array.ConvertAll(scenario.Journeys, journey => new Claim?[journey.Planned.Length]);

    private static int RunOf(int index) => (index + 1) / 2;

    private static (int, int, int, int) Pair(int train, int index, int otherTrain, int otherIndex) =>
        train < otherTrain ? (train, RunOf(index), otherTrain, RunOf(otherIndex)) : (otherTrain, RunOf(otherIndex), train, RunOf(index));

    private static Claim Stake(SharedPlace place, Claim claim)
    {
        place.Claims.Add(claim);
        return claim;
    }

    private void AddClaims(int train, Journey journey)
    {
        int interval = _scenario.Rules.StationInterval;
        for (int index = journey.FirstEvent; index <= journey.LastEvent; index++)
        {
            int call = index / 2;
            if (interval > 0)
            {
                SharedPlace station = _intervals[journey.Stations[call]] ??= new SharedPlace(new Resource());
                _instants[train][index] = Stake(station, new Claim(train, index, index, new Use(0, train, interval) { IsInstant = true }));
            }

            if (call + 1 == journey.CallCount)
                continue;
            int way = journey.Ways[call + 1];
            if (index % 2 == 1)
                AddRuns(new EventRef(train, index), journey);
            else if (call > 0 && !_scenario.Rules.Overtaking)
                _moves[train][index] = Stake(Queue(journey.Ways[call], way), new Claim(train, index, index + 1, new Use(0, train)));
            if (index % 2 == 1 && !_scenario.Rules.Overtaking && _waysWithChoice.Contains(way))
                _inFile[new EventRef(train, index)] = Stake(FileOn(way), new Claim(train, index, index + 1, new Use(0, train)));
        }
    }

    private void AddRuns(EventRef departure, Journey journey)
    {
        int way = journey.Ways[departure.RunCall];
        foreach (RunningLine line in journey.Lines.Of(departure.RunCall))
        {
            var use = new Use(0, departure.Train) { Class = (byte)_lanes.DirectionClass(way, line) };
            var claim = new Claim(departure.Train, departure.Index, departure.Index + 1, use) { HasPlannedPlace = line != RunningLine.Opposite };
            Stake(Lane(way, line), claim);
            if (line == journey.Lines.Usual(departure.RunCall))
                _moves[departure.Train][departure.Index] = claim;
            else
                _otherLines[(departure, line)] = claim;
        }
    }

    // Its resource is described once all its claims are known.
    private SharedPlace Lane(int way, RunningLine line) => _sections[_scenario.Network.LaneOf(way, line)] ??= new SharedPlace(new Resource());

    // Without overtaking, trains that come from one way and leave by one way depart in the order in which they arrived.
    private SharedPlace Queue(int wayIn, int wayOut)
    {
        long key = ((long)wayIn * _sections.Length) + wayOut;
        if (!_queues.TryGetValue(key, out SharedPlace? queue))
            _queues[key] = queue = new SharedPlace(new Resource([new Spacing(0, 0)])) { Remembers = true };
        return queue;
    }

    // Nor may they use another track to change their order.
    private SharedPlace FileOn(int way)
    {
        if (!_files.TryGetValue(way, out SharedPlace? file))
            _files[way] = file = new SharedPlace(new Resource([new Spacing(0, 0)]) { BreaksTiesByOwner = true });
        return file;
    }

    private void Excuse(IReadOnlyList<Conflict> conflicts)
    {
        Dictionary<(int Train, int Run, int OtherTrain, int OtherRun), bool> hasExitExcused = [];
        HashSet<(int Train, int OtherTrain)> overtakings = [];
        foreach (Conflict conflict in conflicts)
        {
            if (conflict is not { Earlier: { } earlier, Offending: { } offending } || earlier.Train == offending.Train)
                continue;
            Journey journey = _scenario.Journeys[offending.Train];
            switch (conflict.Kind)
            {
                case ConflictKind.Headway or ConflictKind.Clearance:
                    (int, int, int, int) pair = Pair(earlier.Train, earlier.Index, offending.Train, offending.Index);
                    hasExitExcused[pair] = hasExitExcused.GetValueOrDefault(pair) || (conflict.Kind == ConflictKind.Headway && offending.IsArrival);
                    SharedPlace lane = Lane(journey.Ways[offending.RunCall], journey.Lines.Usual(offending.RunCall));
                    lane.Excused = (a, b) => hasExitExcused.ContainsKey(Pair(a.Train, a.Start, b.Train, b.Start));
                    lane.StillFollows = (a, b) =>
                        a.Use.Class == b.Use.Class && lane.Excused(a, b) && !hasExitExcused[Pair(a.Train, a.Start, b.Train, b.Start)];
                    break;
                case ConflictKind.StationInterval:
                    _intervals[journey.Stations[offending.Call]]!.Excused = (_, _) => false;
                    break;
                case ConflictKind.Overtaking:
                    overtakings.Add((earlier.Train, offending.Train));
                    break;
            }
        }

        foreach (SharedPlace queue in _queues.Values.Concat(_files.Values))
            queue.Excused = overtakings.Count == 0 ? null : (a, b) => overtakings.Contains((a.Train, b.Train));
    }

}

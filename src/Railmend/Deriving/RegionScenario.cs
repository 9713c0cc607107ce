using Railmend.Checking;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Deriving;

/// <summary>
/// A region as a scenario of its own, with a train for each part. It reaches to the first station beyond each border, so both
/// neighbours keep the rules of the section between them. The tracks of such a station are the neighbour's concern.
/// </summary>
internal sealed class RegionScenario : IDerivedScenario
{
    private readonly Scenario _whole;
    private readonly Region _region;
    private readonly Boundary _boundary;
    private readonly ILookup<string, TrainPart> _partsByTrain;
    private readonly Dictionary<TrainPart, string> _ids = [];
    private readonly ScenarioBuilder _builder = new();

    public RegionScenario(Region region, Boundary boundary)
    {
        (_whole, _region, _boundary) = (region.Whole, region, boundary);
        _partsByTrain = region.Parts.ToLookup(part => _whole.Trains[part.Train].Id);
        Scenario = region.IsWhole ? _whole : Cut();
    }

    /// <summary>Its trains are the region's parts, index for index.</summary>
    public Scenario Scenario { get; }

    /// <summary>The region decides the events and tracks at its own stations, and the line of every run that it sees.</summary>
    public Timing Merge(Timing plan, Timing rest)
    {
        (int[][] times, int[][] tracks) = (Copy(rest.Times), Copy(rest.Tracks));
        RunningLine[][] lines = rest.Lines is null ? Timing.UsualLines(_whole) : Copy(rest.Lines);
        foreach ((int index, TrainPart part) in _region.Parts.Index())
        {
            foreach ((int seen, int call) in part.Calls.Index())
            {
                if (seen > 0)
                    lines[part.Train][call] = plan.LineOf(Scenario, index, seen);
                if (!_region.Owns(part.Train, call))
                    continue;
                Array.Copy(plan.Times[index], 2 * seen, times[part.Train], 2 * call, 2);
                tracks[part.Train][call] = plan.Tracks[index][seen];
            }
        }

        return new Timing(times, tracks) { Lines = lines, Concessions = [.. rest.Concessions, .. ConcessionsOf(plan)] };
    }

    private static T[][] Copy<T>(T[][] rows) => Array.ConvertAll(rows, row => row.ToArray());

    private IEnumerable<Concession> ConcessionsOf(Timing plan)
    {
        var partById = Scenario.Trains.Zip(_region.Parts).ToDictionary(pair => pair.First.Id, pair => pair.Second);
        return from concession in plan.Concessions
               let part = partById[concession.Train]
               let call = part.FirstCall + concession.Call
               where _region.Owns(part.Train, call) || ConcessionRules.IsOnSection(concession.Margin)
               select concession with { Train = _whole.Trains[part.Train].Id, Call = call };
    }

    private Scenario Cut()
    {
        (_builder.Objective, _builder.Now) = (_whole.Objective, _whole.Now);
        (_builder.Scoring, _builder.Tolerances) = (_whole.Scoring, _whole.Tolerances);
        _builder.Rules = _whole.Rules with { MaxExtraOvertakings = _boundary.ExtraOvertakings };
        AddNetwork();
        HashSet<string> taken = [.. _whole.Trains.Select(train => train.Id)];
        foreach (TrainPart part in _region.Parts)
            AddTrain(part, NameOf(part, taken));
        AddLinks();
        AddOrders();
        return _builder.Build();
    }

    private bool Owns(string station) => _region.Owns(station);

    private void AddNetwork()
    {
        foreach (Section section in _whole.Sections.Where(section => Owns(section.From) || Owns(section.To)))
            _builder.Sections.Add(section);
        HashSet<string> seen = [.. _builder.Sections.SelectMany(section => new[] { section.From, section.To })];
        foreach (Station station in _whole.Stations.Where(station => Owns(station.Id) || seen.Contains(station.Id)))
            _builder.Stations.Add(Owns(station.Id) ? station : station with { Tracks = null, ForwardTracks = null });

        foreach (Disturbance disturbance in _whole.Disturbances)
        {
            bool liesHere = disturbance switch
            {
                StationBlockage closed => Owns(closed.Station) || seen.Contains(closed.Station),
                PlatformClosure closed => Owns(closed.Station),
                SectionBlockage closed => Owns(closed.From) || Owns(closed.To),
                SpeedLimit limit => Owns(limit.From) || Owns(limit.To),
                _ => false,
            };
            if (liesHere)
                _builder.Disturbances.Add(disturbance);
        }
    }

    // A train that comes back into the region is a second train there.
    private string NameOf(TrainPart part, HashSet<string> taken)
    {
        string id = _whole.Trains[part.Train].Id;
        return _partsByTrain[id].First() == part
            ? id
            : Enumerable.Range(2, taken.Count + 1).Select(n => $"{id[..Math.Min(id.Length, Limits.IdLength / 2)]} ({n})").First(taken.Add);
    }

    private void AddTrain(TrainPart part, string id)
    {
        Journey journey = _whole.Journeys[part.Train];
        _ids[part] = id;
        _builder.Trains.Add(journey.Train with { Id = id, Calls = [.. part.Calls.Select(call => CallOf(part, call))] });

        // Delays carry every lower bound. The one on the first open event also keeps it from counting as past.
        int firstOpen = Math.Max(2 * part.FirstCall, journey.FirstOpenEvent);
        foreach (int call in part.Calls.DistinctBy(call => journey.Stations[call]))
        {
            for (int index = Math.Max(2 * call, firstOpen); index <= Math.Min((2 * call) + 1, journey.LastEvent); index++)
            {
                int told = _boundary.NotBefore.GetValueOrDefault(new EventRef(part.Train, index));
                int late = Math.Max(journey.NotBefore[index], told) - journey.Planned[index];
                if (late > 0 || (index == firstOpen && journey.Planned[index] < _whole.Now?.Seconds))
                    _builder.Disturbances.Add(new Delay(id, journey.Train.Calls[call].Station, (CallEvent)(index % 2), Math.Max(0, late)));
            }
        }
    }

    private TrainCall CallOf(TrainPart part, int call)
    {
        Journey journey = _whole.Journeys[part.Train];
        ClockTime? Actual(int index) =>
            journey.HasActualTimes && journey.Has(index) && journey.IsSettled(index) ? new ClockTime(journey.NotBefore[index]) : null;

        TrainCall seen = journey.Train.Calls[call] with { ActualArrival = Actual(2 * call), ActualDeparture = Actual((2 * call) + 1) };
        if (Array.Exists(journey.Failures, failure => failure.Index == 2 * call))
            seen = seen with { MaxRun = null };
        if (Array.Exists(journey.Failures, failure => failure.Index == (2 * call) + 1))
            seen = seen with { MaxDwell = null };
        if (journey.Lines.Usual(call) == RunningLine.Opposite)
            seen = seen with { ActualLine = RunningLine.Opposite };
        if (call == part.FirstCall)
            seen = seen with { MinRun = null, MaxRun = null, ReliefTrack = false, ActualLine = null };
        if (_boundary.Stands.Contains((part.Train, call)) && journey.MinDwell[call] == 0 && journey.MaxDwell[call] > 0)
            seen = seen with { MinDwell = 1 };
        return Owns(seen.Station) ? seen : seen with { Track = null, ActualTrack = null };
    }

    private void AddLinks()
    {
        foreach (Link link in _whole.Links)
        {
            if (link is Connection change && Owns(change.Station))
                _builder.Links.Add(change with { From = FirstAt(change.From, change.Station), To = FirstAt(change.To, change.Station) });
            else if (link is Turnaround turn && _partsByTrain[turn.To].FirstOrDefault() is { } begins && _region.Owns(begins.Train, 0))
                _builder.Links.Add(turn with { From = _ids[_partsByTrain[turn.From].Last()], To = _ids[begins] });
        }
    }

    private void AddOrders()
    {
        foreach (OrderPin pin in _whole.Pins.OfType<OrderPin>().Where(pin => Owns(pin.From) || Owns(pin.To)))
        {
            int section = Network.SectionOf(_whole.Network.Way(pin.From, pin.To));
            string FirstOver(string train) => _ids[_partsByTrain[train].First(part => FirstRunOver(part, section) > 0)];
            _builder.Pins.Add(pin with { Train = FirstOver(pin.Train), Before = FirstOver(pin.Before) });
        }

        foreach ((EventRef leader, EventRef follower) in _boundary.Order)
        {
            IReadOnlyList<TrainCall> calls = _whole.Trains[leader.Train].Calls;
            if (PinnableAs(leader) is { } first && PinnableAs(follower) is { } second && first != second)
                _builder.Pins.Add(new OrderPin(first, second, calls[leader.Call].Station, calls[leader.RunCall].Station));
        }
    }

    // A pin can name only a train's first run over a section.
    private string? PinnableAs(EventRef departure)
    {
        int section = Network.SectionOf(_whole.Journeys[departure.Train].Ways[departure.RunCall]);
        TrainPart? found = _partsByTrain[_whole.Trains[departure.Train].Id]
            .FirstOrDefault(part => FirstRunOver(part, section) == departure.RunCall);
        return found is null ? null : _ids[found];
    }

    private int FirstRunOver(TrainPart part, int section) =>
        part.Calls.Skip(1).FirstOrDefault(call => Network.SectionOf(_whole.Journeys[part.Train].Ways[call]) == section);

    private string FirstAt(string train, string station) =>
        _ids[_partsByTrain[train].First(part => part.Calls.Any(call => _whole.Trains[part.Train].Calls[call].Station == station))];
}

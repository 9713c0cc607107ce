using Railmend.Model;

namespace Railmend.Methods.Districts;

/// <summary>
/// One district as a scenario of its own, with a train for each leg. It reaches to the first station beyond each border, so both
/// neighbours keep the rules of the section between them. The tracks of such a station are the neighbour's concern.
/// </summary>
internal sealed class DistrictScenario
{
    private readonly Scenario _whole;
    private readonly DistrictMap _map;
    private readonly int _district;
    private readonly Briefing _briefing;
    private readonly ILookup<string, Leg> _legsByTrain;
    private readonly Dictionary<Leg, string> _ids = [];
    private readonly ScenarioBuilder _parts;

    private DistrictScenario(Scenario whole, DistrictMap map, int district, List<Leg> legs, Briefing briefing)
    {
        (_whole, _map, _district, _briefing) = (whole, map, district, briefing);
        _legsByTrain = legs.ToLookup(leg => whole.Trains[leg.Train].Id);
        _parts = new ScenarioBuilder { Objective = whole.Objective, Now = whole.Now };
        _parts.Rules = whole.Rules with { MaxExtraOvertakings = briefing.ExtraOvertakings };
        (_parts.Scoring, _parts.Tolerances) = (whole.Scoring, whole.Tolerances);
    }

    public static Scenario Of(Scenario whole, DistrictMap map, int district, List<Leg> legs, Briefing briefing)
    {
        if (map.Names.Length == 1)
            return whole;

        var cut = new DistrictScenario(whole, map, district, legs, briefing);
        cut.AddNetwork();
        HashSet<string> taken = [.. whole.Trains.Select(train => train.Id)];
        foreach (Leg leg in legs)
            cut.AddTrain(leg, cut.NameOf(leg, taken));
        cut.AddLinks();
        cut.AddOrders();
        return cut._parts.Build();
    }

    private bool Owns(string station) => _map.At(station) == _district;

    private void AddNetwork()
    {
        foreach (Section section in _whole.Sections.Where(section => Owns(section.From) || Owns(section.To)))
            _parts.Sections.Add(section);
        HashSet<string> seen = [.. _parts.Sections.SelectMany(section => new[] { section.From, section.To })];
        foreach (Station station in _whole.Stations.Where(station => Owns(station.Id) || seen.Contains(station.Id)))
            _parts.Stations.Add(Owns(station.Id) ? station : station with { Tracks = null, ForwardTracks = null });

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
                _parts.Disturbances.Add(disturbance);
        }
    }

    // A train that comes back into the district is a second train there.
    private string NameOf(Leg leg, HashSet<string> taken)
    {
        string id = _whole.Trains[leg.Train].Id;
        return _legsByTrain[id].First() == leg
            ? id
            : Enumerable.Range(2, taken.Count + 1).Select(n => $"{id[..Math.Min(id.Length, Limits.IdLength / 2)]} ({n})").First(taken.Add);
    }

    private void AddTrain(Leg leg, string id)
    {
        Journey journey = _whole.Journeys[leg.Train];
        _ids[leg] = id;
        _parts.Trains.Add(journey.Train with { Id = id, Calls = [.. leg.Calls.Select(call => CallOf(leg, call))] });

        // Delays carry every lower bound. The one on the first open event also keeps it from counting as past.
        int firstOpen = Math.Max(2 * leg.FirstCall, journey.FirstOpenEvent);
        foreach (int call in leg.Calls.DistinctBy(call => journey.Stations[call]))
        {
            for (int index = Math.Max(2 * call, firstOpen); index <= Math.Min((2 * call) + 1, journey.LastEvent); index++)
            {
                int told = _briefing.NotBefore.GetValueOrDefault(new EventRef(leg.Train, index));
                int late = Math.Max(journey.NotBefore[index], told) - journey.Planned[index];
                if (late > 0 || (index == firstOpen && journey.Planned[index] < _whole.Now?.Seconds))
                    _parts.Disturbances.Add(new Delay(id, journey.Train.Calls[call].Station, (CallEvent)(index % 2), Math.Max(0, late)));
            }
        }
    }

    private TrainCall CallOf(Leg leg, int call)
    {
        Journey journey = _whole.Journeys[leg.Train];
        ClockTime? Actual(int index) =>
            journey.HasActualTimes && journey.Has(index) && journey.IsSettled(index) ? new ClockTime(journey.NotBefore[index]) : null;

        TrainCall seen = journey.Train.Calls[call] with { ActualArrival = Actual(2 * call), ActualDeparture = Actual((2 * call) + 1) };
        if (Array.Exists(journey.Failures, failure => failure.Index == 2 * call))
            seen = seen with { MaxRun = null };
        if (Array.Exists(journey.Failures, failure => failure.Index == (2 * call) + 1))
            seen = seen with { MaxDwell = null };
        if (journey.Lines.Usual(call) == RunningLine.Opposite)
            seen = seen with { ActualLine = RunningLine.Opposite };
        if (call == leg.FirstCall)
            seen = seen with { MinRun = null, MaxRun = null, ReliefTrack = false, ActualLine = null };
        if (_briefing.Stands.Contains((leg.Train, call)) && journey.MinDwell[call] == 0 && journey.MaxDwell[call] > 0)
            seen = seen with { MinDwell = 1 };
        return Owns(seen.Station) ? seen : seen with { Track = null, ActualTrack = null };
    }

    private void AddLinks()
    {
        foreach (Link link in _whole.Links)
        {
            if (link is Connection change && Owns(change.Station))
                _parts.Links.Add(change with { From = FirstAt(change.From, change.Station), To = FirstAt(change.To, change.Station) });
            else if (link is Turnaround turn && _legsByTrain[turn.To].FirstOrDefault() is { } begins && _map.At(begins.Train, 0) == _district)
                _parts.Links.Add(turn with { From = _ids[_legsByTrain[turn.From].Last()], To = _ids[begins] });
        }
    }

    private void AddOrders()
    {
        foreach (OrderPin pin in _whole.Pins.OfType<OrderPin>().Where(pin => Owns(pin.From) || Owns(pin.To)))
        {
            int section = Network.SectionOf(_whole.Network.Way(pin.From, pin.To));
            string FirstOver(string train) => _ids[_legsByTrain[train].First(leg => FirstRunOver(leg, section) > 0)];
            _parts.Pins.Add(pin with { Train = FirstOver(pin.Train), Before = FirstOver(pin.Before) });
        }

        foreach ((EventRef leader, EventRef follower) in _briefing.Order)
        {
            IReadOnlyList<TrainCall> calls = _whole.Trains[leader.Train].Calls;
            if (PinnableAs(leader) is { } first && PinnableAs(follower) is { } second && first != second)
                _parts.Pins.Add(new OrderPin(first, second, calls[leader.Call].Station, calls[leader.RunCall].Station));
        }
    }

    // A pin can name only a train's first run over a section.
    private string? PinnableAs(EventRef departure)
    {
        int section = Network.SectionOf(_whole.Journeys[departure.Train].Ways[departure.RunCall]);
        Leg? found = _legsByTrain[_whole.Trains[departure.Train].Id].FirstOrDefault(leg => FirstRunOver(leg, section) == departure.RunCall);
        return found is null ? null : _ids[found];
    }

    private int FirstRunOver(Leg leg, int section) =>
        leg.Calls.Skip(1).FirstOrDefault(call => Network.SectionOf(_whole.Journeys[leg.Train].Ways[call]) == section);

    private string FirstAt(string train, string station) =>
        _ids[_legsByTrain[train].First(leg => leg.Calls.Any(call => _whole.Trains[leg.Train].Calls[call].Station == station))];
}

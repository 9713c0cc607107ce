using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Deriving;

/// <summary>Builds the scenario of <see cref="RunningTrains"/>. What is said of an event that does not happen is dropped with it.</summary>
internal sealed class RunningScenario(RunningTrains running)
{
    private readonly Scenario _whole = running.Whole;
    private readonly ScenarioBuilder _parts = running.Whole.ToBuilder();
    private readonly Dictionary<string, int> _trains = running.Whole.Trains.Index().ToDictionary(each => each.Item.Id, each => each.Index);
    private readonly ILookup<int, Part> _partsByTrain = running.Parts.ToLookup(part => part.Train);
    private readonly Dictionary<Part, string> _ids = [];

    public Scenario Build()
    {
        _parts.Service = null;
        // Passengers plan on the whole timetable, so the parts cannot tell what they lose.
        _parts.Objective = _whole.Objective == Objective.PassengerMinutes ? Objective.TotalDelay : _whole.Objective;
        _parts.Demand.Clear();
        _parts.Trains.Clear();
        _parts.Links.Clear();
        _parts.Pins.Clear();
        _parts.Disturbances.Clear();
        HashSet<string> taken = [.. _trains.Keys];
        foreach (Part part in running.Parts)
            _ids[part] = NameOf(part, taken);
        foreach ((int index, Part part) in running.Parts.Index())
            _parts.Trains.Add(TrainOf(index, part));
        AddDisturbances();
        foreach (Part part in running.Parts)
            AddUnit(part);
        AddTies();
        return _parts.Build();
    }

    private string NameOf(Part part, HashSet<string> taken)
    {
        Train train = _whole.Trains[part.Train];
        if (_partsByTrain[part.Train].First() == part)
            return train.Id;
        string name = $"{train.Id} (from {train.Calls[part.First].Station})";
        name = name[..Math.Min(name.Length, Limits.IdLength - 10)];
        return Enumerable.Range(1, taken.Count + 1).Select(number => number == 1 ? name : $"{name} {number}").First(taken.Add);
    }

    private Train TrainOf(int index, Part part)
    {
        Journey journey = _whole.Journeys[part.Train];
        TrainCall[] calls = [.. running.Calls[index].Select((call, i) => call == RunningTrains.Diverted ? DivertedCall(index, i) : CallOf(part, call))];
        // Where only the last arrival counts, a part that ends short of it is late for nothing.
        bool counts = part.Last == journey.CallCount - 1 || _whole.Objective is not (Objective.FinalDelay or Objective.HandOverDeviation);
        return journey.Train with { Id = _ids[part], Calls = calls, Weight = counts ? journey.Train.Weight : 0 };
    }

    private TrainCall CallOf(Part part, int index)
    {
        Journey journey = _whole.Journeys[part.Train];
        TrainCall call = journey.Train.Calls[index];
        if (call is { Cancelled: true } or { Skipped: true } or { StockFrom: not null } or { Via: not null })
            call = call with { Cancelled = false, Skipped = false, StockFrom = null, Via = null };
        // The default would change with the stops at a part's new ends.
        bool isAtNewEnd = (index == part.First + 1 && part.First > 0) || (index == part.Last && index < journey.CallCount - 1);
        if (isAtNewEnd && _whole.Rules is not { StartSupplement: 0, StopSupplement: 0 })
            call = call with { MinRun = Math.Max(0, journey.MinRun[index]) };
        if (running.Amendments.Skipped.Contains((part.Train, index)))
            call = call with { MinDwell = 0, Stop = StopKind.None };
        if (running.Amendments.Detours.TryGetValue((part.Train, index), out Detour? detour))
            call = call with { MinRun = detour.Way.Runs[^1], MaxRun = null, ReliefTrack = false };
        if (index == part.First && index > 0)
            call = call with { Arrival = null, ActualArrival = null, MinRun = null, MaxRun = null, ReliefTrack = false, ActualLine = null };
        if (index == part.Last && index < journey.CallCount - 1)
            call = call with { Departure = null, ActualDeparture = null };
        // The planned platform is on the side that the train would have come from, and a unit that turns is on the other.
        return index == part.First && running.Units.HandOvers.GetValueOrDefault(part) is { IsPlanned: false } ? call with { Track = null } : call;
    }

    // The timetable has no times there. These are never later than the train can be, nor than its planned return to its own way.
    private TrainCall DivertedCall(int part, int index)
    {
        ((DivertedWay way, _), int place) = running.DetourCall(part, index);
        Journey journey = _whole.Journeys[running.Parts[part].Train];
        var time = new ClockTime(Math.Min(journey.Planned[2 * way.To], journey.Planned[(2 * way.From) + 1] + way.Runs[..(place + 1)].Sum()));
        TrainCall known = journey.Train.Calls[way.To].Via?.ElementAtOrDefault(place) ?? new TrainCall(way.Via[place], null, null);
        return known with { Station = way.Via[place], Arrival = time, Departure = time, MinRun = way.Runs[place] };
    }

    private void AddDisturbances()
    {
        List<Delay> overdue = [];
        foreach (Disturbance disturbance in _whole.Disturbances)
        {
            Disturbance? kept = disturbance switch
            {
                Delay delay => IdAt(delay.Train, delay.Station, delay.Event) is { } id ? delay with { Train = id } : null,
                TrainFailure failure => IdAt(failure.Train, failure.Station, CallEvent.Departure) is { } id ? failure with { Train = id } : Stranded(failure),
                _ => disturbance,
            };
            if (kept is not null)
                _parts.Disturbances.Add(kept);
            if (kept is Delay added && _whole.Overdue.Contains(disturbance))
                overdue.Add(added);
        }
        _parts.Overdue = overdue;
    }

    // A unit that has failed is no better for being another train.
    private Delay? Stranded(TrainFailure failure)
    {
        Part? taker = running.Units.HandOvers
            .Where(each => each.Value.Unit.Name == failure.Train && each.Value.Unit.Station == _whole.Network.StationIndex(failure.Station))
            .Select(each => (Part?)each.Key)
            .FirstOrDefault();
        return taker is { } part ? NotBefore(part, failure.Until.Seconds) : null;
    }

    private void AddUnit(Part part)
    {
        Journey journey = _whole.Journeys[part.Train];
        int first = running.Units.FirstEventOf(part), ready = 0;
        if (running.Units.HandOvers.GetValueOrDefault(part) is var (unit, seconds, _))
        {
            if (unit.Brought is { } bringer)
                _parts.Links.Add(new Turnaround(_ids[bringer], _ids[part], seconds));
            else
                ready = unit.Since + seconds;
        }
        // A part that is due before now has not left as planned if its train was late by then.
        bool isOverdue = part.First > 0 && journey.Planned[first] < _whole.Now?.Seconds && !journey.IsSettled(first);
        if (ready > journey.Planned[first] || isOverdue)
            _parts.Disturbances.Add(NotBefore(part, ready));
    }

    private Delay NotBefore(Part part, int time)
    {
        (Journey journey, int first) = (_whole.Journeys[part.Train], running.Units.FirstEventOf(part));
        return new Delay(_ids[part], journey.Train.Calls[part.First].Station, (CallEvent)(first % 2), Math.Max(0, time - journey.Planned[first]));
    }

    private void AddTies()
    {
        foreach (Connection link in _whole.Links.OfType<Connection>())
        {
            if (IdAt(link.From, link.Station, CallEvent.Arrival) is { } from && IdAt(link.To, link.Station, CallEvent.Departure) is { } to)
                _parts.Links.Add(link with { From = from, To = to });
        }
        foreach (Pin pin in _whole.Pins)
        {
            if (pin is HoldPin hold && IdAt(hold.Train, hold.Station, CallEvent.Departure) is { } held)
                _parts.Pins.Add(hold with { Train = held });
            if (pin is OrderPin order && IdOver(order.Train, order) is { } first && IdOver(order.Before, order) is { } second)
                _parts.Pins.Add(order with { Train = first, Before = second });
        }
    }

    private string? IdOver(string id, OrderPin pin)
    {
        int train = _trains[id], way = _whole.Network.Way(pin.From, pin.To);
        int call = _whole.Journeys[train].Ways.AsSpan().IndexOfAny(way, way ^ 1);
        bool isDiverted = running.Amendments.Detours.ContainsKey((train, call)) || running.Amendments.IsAvoided(train, call);
        return isDiverted ? null : IdAt(train, (2 * call) - 1);
    }

    private string? IdAt(string id, string station, CallEvent which) =>
        IdAt(_trains[id], (2 * Array.IndexOf(_whole.Journeys[_trains[id]].Stations, _whole.Network.StationIndex(station))) + (int)which);

    // The id of the part that has an event, or null if it does not happen.
    private string? IdAt(int train, int index) => running.Amendments.Happens(_whole.Journeys[train], train, index)
        ? _ids[_partsByTrain[train].First(part => index <= running.Units.LastEventOf(part))]
        : null;
}

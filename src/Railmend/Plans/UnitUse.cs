using Railmend.Model;

namespace Railmend.Plans;

/// <summary>A unit that stands at a station, free for another train.</summary>
/// <param name="Name">The train that it last was or was to be, or a spare's id.</param>
/// <param name="Station">Where it stands.</param>
/// <param name="Stock">Its type.</param>
/// <param name="Since">From when.</param>
internal sealed record FreeUnit(string Name, int Station, string? Stock, int Since)
{
    /// <summary>The part that has brought it, unless it has not run yet.</summary>
    public Part? Brought { get; init; }

    public SpareUnit? Spare { get; init; }

    /// <summary>Whether it may stay there for good, even without a yard.</summary>
    public bool MayStay { get; init; }
}

/// <summary>A part takes over a unit, at least so many seconds after that became free.</summary>
internal sealed record HandOver(FreeUnit Unit, int Seconds, bool IsPlanned);

/// <summary>Works out which unit runs each part of a plan. It matches what the plan names, and leaves judging that to the checker.</summary>
internal sealed class UnitUse
{
    private readonly Scenario _scenario;
    private readonly Amendments _amendments;
    private readonly Dictionary<string, Turnaround> _formedBy;
    private readonly Dictionary<(string Name, int Station), List<FreeUnit>> _free = [];

    /// <param name="scenario">A scenario with a service.</param>
    /// <param name="amendments">What the plan changes.</param>
    /// <param name="times">Its times, by train and event.</param>
    /// <param name="counts">If given, only the parts that it accepts take and leave units.</param>
    public UnitUse(Scenario scenario, Amendments amendments, int[][] times, Func<Part, bool>? counts = null)
    {
        (_scenario, _amendments) = (scenario, amendments);
        _formedBy = scenario.Links.OfType<Turnaround>().ToDictionary(link => link.To);
        HashSet<string> forming = [.. _formedBy.Values.Select(link => link.From)];
        Parts = [.. scenario.Journeys.SelectMany(amendments.PartsOf)];
        List<Part> counted = counts is null ? Parts : Parts.FindAll(part => counts(part));
        OfferIdleUnits();
        foreach (Part part in counted)
        {
            Journey journey = scenario.Journeys[part.Train];
            Offer(new FreeUnit(journey.Train.Id, journey.Stations[part.Last], journey.Train.Stock, times[part.Train][LastEventOf(part)])
            {
                Brought = part,
                MayStay = part.Last == journey.CallCount - 1 && !forming.Contains(journey.Train.Id),
            });
        }
        foreach (Part part in counted.OrderBy(part => times[part.Train][FirstEventOf(part)]))
            Match(part, times[part.Train][FirstEventOf(part)]);
    }

    public List<Part> Parts { get; }

    /// <summary>For each part that has no unit of its own, the one that it takes over.</summary>
    public Dictionary<Part, HandOver> HandOvers { get; } = [];

    /// <summary>The parts that find no unit, with the one that each asks for if it names any.</summary>
    public List<(Part Part, string? Wanted)> Unserved { get; } = [];

    /// <summary>The units that nothing takes over, where they end the day.</summary>
    public IEnumerable<FreeUnit> Left => _free.Values.SelectMany(units => units);

    /// <summary>By part, the part that its unit runs next.</summary>
    public Dictionary<Part, Part> Takers() =>
        HandOvers.Where(each => each.Value.Unit.Brought is not null).ToDictionary(each => each.Value.Unit.Brought!.Value, each => each.Key);

    /// <summary>How many units end the day where the timetable leaves fewer of their stock.</summary>
    public int WrongYards()
    {
        Dictionary<(int Station, string? Stock), int> places = PlannedEnds(_scenario);
        // A train that takes another's unit leaves its own where it is.
        IEnumerable<(int, string?)> unused = HandOvers.Keys
            .Where(part => part.First == 0 && !_formedBy.ContainsKey(_scenario.Trains[part.Train].Id))
            .Select(part => (_scenario.Journeys[part.Train].Stations[0], _scenario.Trains[part.Train].Stock));
        return Left.Select(unit => (unit.Station, unit.Stock)).Concat(unused).CountBy(place => place)
            .Sum(each => Math.Max(0, each.Value - places.GetValueOrDefault(each.Key)));
    }

    /// <summary>How many units of each stock the timetable leaves at each station.</summary>
    public static Dictionary<(int Station, string? Stock), int> PlannedEnds(Scenario scenario)
    {
        HashSet<string> forming = [.. scenario.Links.OfType<Turnaround>().Select(link => link.From)];
        return scenario.Journeys.Where(journey => !forming.Contains(journey.Train.Id))
            .Select(journey => (Station: journey.Stations[^1], journey.Train.Stock))
            .Concat(scenario.Service!.Spares.Select(spare => (Station: scenario.Network.StationIndex(spare.Station), spare.Stock)))
            .CountBy(place => place)
            .ToDictionary();
    }

    public int FirstEventOf(Part part) => part.First == 0 ? _scenario.Journeys[part.Train].FirstEvent : (2 * part.First) + 1;

    public int LastEventOf(Part part) =>
        part.Last == _scenario.Journeys[part.Train].CallCount - 1 ? _scenario.Journeys[part.Train].LastEvent : 2 * part.Last;

    private void OfferIdleUnits()
    {
        foreach (SpareUnit spare in _scenario.Service!.Spares)
            Offer(new FreeUnit(spare.Id, _scenario.Network.StationIndex(spare.Station), spare.Stock, spare.From.Seconds) { Spare = spare, MayStay = true });
        foreach ((int train, Journey journey) in _scenario.Journeys.Index())
        {
            if (_amendments.Cancelled.Contains((train, 1)) && !_formedBy.ContainsKey(journey.Train.Id))
                Offer(new FreeUnit(journey.Train.Id, journey.Stations[0], journey.Train.Stock, journey.Planned[0]) { MayStay = true });
        }
    }

    private void Offer(FreeUnit unit)
    {
        if (!_free.TryAdd((unit.Name, unit.Station), [unit]))
            _free[(unit.Name, unit.Station)].Add(unit);
    }

    private void Match(Part part, int begins)
    {
        Journey journey = _scenario.Journeys[part.Train];
        Turnaround? link = part.First == 0 ? _formedBy.GetValueOrDefault(journey.Train.Id) : null;
        string? wanted = _amendments.StockFrom.GetValueOrDefault((part.Train, part.First)) ?? link?.From;
        if (wanted is null && part.First == 0)
            return;
        int station = journey.Stations[part.First];
        List<FreeUnit> units = _free.GetValueOrDefault((wanted ?? "", station), []);
        bool isPlanned = link is not null && link.From == wanted;
        int SecondsFor(FreeUnit unit) => isPlanned ? link!.Seconds : unit.Spare is null ? _scenario.Stations[station].Turn ?? 0 : 0;
        FreeUnit? taken = units.Find(unit => unit.Brought != part && unit.Since + SecondsFor(unit) <= begins) ?? units.Find(unit => unit.Brought != part);
        if (taken is null)
        {
            Unserved.Add((part, wanted));
            return;
        }
        units.Remove(taken);
        HandOvers[part] = new HandOver(taken, SecondsFor(taken), isPlanned);
    }
}

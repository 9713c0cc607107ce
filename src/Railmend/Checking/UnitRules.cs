using Railmend.Deriving;
using Railmend.Plans;
using static Railmend.Checking.Inspection;

namespace Railmend.Checking;

/// <summary>The rules on where the parts of a train begin and end, that each has a unit, and where units are left.</summary>
internal sealed class UnitRules(ServiceInspection inspection)
{
    private readonly Scenario _scenario = inspection.Scenario;
    private readonly UnitUse _units = new(inspection.Scenario, inspection.Amendments, inspection.Timing.Times);

    public void Check()
    {
        foreach (Part part in _units.Parts)
            CheckEnds(part);
        HashSet<(int, int)> starts = [.. _units.Parts.Select(part => (part.Train, part.First))];
        foreach ((int train, int call) in inspection.Amendments.StockFrom.Keys.Where(at => !starts.Contains(at)))
            Add(train, call, $"takes a unit at {inspection.StationOf(train, call).Id}, but it does not begin there");
        foreach ((Part part, string? wanted) in _units.Unserved)
        {
            string fault = wanted is null ? "but names no unit" : $"but the unit of {wanted} is not there to be had";
            Add(part.Train, part.First, $"begins at {inspection.StationOf(part.Train, part.First).Id}, {fault}");
        }
        foreach ((Part part, HandOver handOver) in _units.HandOvers)
            CheckHandOver(part, handOver);
        foreach (FreeUnit unit in _units.Left.Where(unit => !unit.MayStay && !_scenario.Stations[unit.Station].Yard))
        {
            (Part part, string station) = (unit.Brought.GetValueOrDefault(), _scenario.Stations[unit.Station].Id);
            Add(part.Train, part.Last, $"leaves its unit at {station}, which has no yard, and no train takes it");
        }
    }

    private void CheckEnds(Part part)
    {
        if (part.First > 0 && inspection.StationOf(part.Train, part.First) is { Turn: null } first)
            inspection.Add(ConflictKind.Cancellation, part.Train, part.First, $"begins at {first.Id}, where no train can turn");
        if (part.Last < _scenario.Journeys[part.Train].CallCount - 1 && inspection.StationOf(part.Train, part.Last) is { Turn: null } last)
            inspection.Add(ConflictKind.Cancellation, part.Train, part.Last, $"ends at {last.Id}, where no train can turn");
    }

    private void CheckHandOver(Part part, HandOver handOver)
    {
        (FreeUnit unit, int seconds, bool isPlanned) = handOver;
        Station station = inspection.StationOf(part.Train, part.First);
        string takes = $"takes the unit of {unit.Name} at {station.Id}";
        if (!isPlanned && unit.Spare is null && station.Turn is null)
            Add(part.Train, part.First, $"{takes}, where no train can turn");
        if (!isPlanned && unit.Stock != _scenario.Trains[part.Train].Stock)
            Add(part.Train, part.First, $"{takes}, which is of other stock");

        // The wait for a unit that a train brings is a turnaround among the trains that run, but that lapses once the part has begun.
        bool isEarly = inspection.Timing.Times[part.Train][_units.FirstEventOf(part)] < unit.Since + seconds;
        if (isEarly && (unit.Brought is null || HasBegunWithoutUnit(part)))
            Add(part.Train, part.First, $"{takes}, which is not ready until {Clock(unit.Since + seconds)}");
    }

    private bool HasBegunWithoutUnit(Part part)
    {
        var announced = RunningTrains.Announced(_scenario);
        int index = announced.Parts.FindIndex(each => (each.Train, each.First) == (part.Train, part.First));
        return index >= 0 && part.First > 0 && announced.Scenario.Journeys[index].IsSettled(0)
            && _scenario.Trains[part.Train].Calls[part.First].StockFrom is null;
    }

    private void Add(int train, int call, string fault) => inspection.Add(ConflictKind.Stock, train, call, fault);
}

using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Methods.Exact;

/// <summary>What a service adds to the cost of the times: skipped stops, spare units, wrong yards, and what has been announced.</summary>
internal sealed class ServicePrices(ScenarioModel plan, UnitRows units, Measures measures)
{
    private readonly Scenario _whole = measures.Whole;

    /// <summary>The parts of that cost. They are not charged yet.</summary>
    public IEnumerable<(double Weight, Linear Amount)> All() => [.. Announced(), .. Skips(), .. Spares(), .. WrongYards()];

    private IEnumerable<(double, Linear)> Announced()
    {
        Amendments announced = measures.Announced.Amendments;
        foreach ((int train, Journey journey) in _whole.Journeys.Index())
        {
            for (int index = journey.FirstEvent; index <= journey.LastEvent; index++)
            {
                if (!announced.Happens(journey, train, index))
                    yield return (Costs.RateOf(_whole, journey, index), measures.Service.CancelledDelay);
            }
        }
        foreach ((int train, _) in announced.Skipped)
            yield return (_whole.Trains[train].Weight, SkippedStopDelay);
    }

    private int SkippedStopDelay => measures.Service.SkippedStopDelay ?? measures.Service.CancelledDelay;

    private IEnumerable<(double, Linear)> Skips() =>
        from visit in plan.Visits()
        let weight = _whole.Trains[measures.InWhole(visit.Train, visit.Call).Train].Weight
        select (weight, plan.Legs[visit.Train].Skips(visit.Call).Times(SkippedStopDelay));

    private IEnumerable<(double, Linear)> Spares() =>
        units.Transfers.Select(transfer => ((double)(transfer.Unit.Spare?.Price ?? 0), (Linear)transfer.IsMade));

    // A train that takes another's unit leaves its own where it is.
    private IEnumerable<(double, Linear)> WrongYards()
    {
        if (measures.Service.WrongYardPrice == 0)
            return [];
        Dictionary<(int Station, string? Stock), int> places = UnitUse.PlannedEnds(_whole);
        IEnumerable<((int, string?) Place, Linear Count)> unused = units.Transfers.Where(transfer => units.HasOwnUnit(transfer.To))
            .Select(transfer => ((transfer.To.Station, transfer.To.Journey.Train.Stock), (Linear)transfer.IsMade));
        return units.Units.Select(unit => (Place: (unit.Station, unit.Stock), Count: unit.Left)).Concat(unused)
            .GroupBy(each => each.Place, each => each.Count)
            .Select(left => Linear.Sum(left) - places.GetValueOrDefault(left.Key))
            .Select(surplus => ((double)measures.Service.WrongYardPrice, plan.Model.Excess(surplus, Literal.True)));
    }
}

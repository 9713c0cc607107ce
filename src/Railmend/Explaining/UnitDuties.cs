using Railmend.Deriving;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Explaining;

/// <summary>Follows each unit from part to part.</summary>
/// <param name="running">The trains that run.</param>
/// <param name="times">The times of the whole trains.</param>
internal sealed class UnitDuties(RunningTrains running, int[][] times)
{
    private readonly Scenario _whole = running.Whole;
    private readonly Dictionary<Part, Part> _takers = running.Units.Takers();
    private readonly HashSet<string> _forming = [.. running.Whole.Links.OfType<Turnaround>().Select(link => link.From)];

    public UnitDuty[] All()
    {
        IEnumerable<UnitDuty> working = running.Parts
            .Where(part => HandOverTo(part)?.Unit.Brought is null)
            .Select(From)
            .OrderBy(duty => duty.Legs[0].Departure);
        IEnumerable<UnitDuty> idle = running.Units.Left
            .Where(unit => unit is { Brought: null, Spare: null })
            .Select(unit => new UnitDuty { Unit = unit.Name, EndsAt = _whole.Stations[unit.Station].Id, IsChanged = true });
        return [.. working.Concat(idle).OrderByDescending(duty => duty.IsChanged)];
    }

    private UnitDuty From(Part first)
    {
        List<Part> parts = [first];
        while (_takers.TryGetValue(parts[^1], out Part next))
            parts.Add(next);
        List<DutyLeg> legs = parts.ConvertAll(LegOf);
        bool takesOthers = parts.Exists(part => HandOverTo(part) is { IsPlanned: false });
        return new UnitDuty
        {
            Unit = HandOverTo(first)?.Unit.Name ?? legs[0].Train,
            Legs = legs,
            EndsAt = legs[^1].To,
            IsChanged = takesOthers || legs.Exists(leg => leg.IsPart) || _forming.Contains(legs[^1].Train),
        };
    }

    private DutyLeg LegOf(Part part)
    {
        Journey journey = _whole.Journeys[part.Train];
        return new DutyLeg
        {
            Train = journey.Train.Id,
            From = journey.Train.Calls[part.First].Station,
            Departure = new ClockTime(times[part.Train][(2 * part.First) + 1]),
            To = journey.Train.Calls[part.Last].Station,
            Arrival = new ClockTime(times[part.Train][2 * part.Last]),
            IsPart = part.First > 0 || part.Last < journey.CallCount - 1,
        };
    }

    private HandOver? HandOverTo(Part part) => running.Units.HandOvers.GetValueOrDefault(part);
}

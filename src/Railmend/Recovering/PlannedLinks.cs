namespace Railmend.Recovering;

/// <summary>Gives trains their planned units back, wherever two units that wait in one yard can exchange the rest of their duties.</summary>
internal sealed class PlannedLinks
{
    private readonly RosterProblem _problem;
    private readonly Trip[][] _duties;

    private PlannedLinks(RosterProblem problem, Trip[][] duties) => (_problem, _duties) = (problem, [.. duties]);

    public static Trip[][] Restore(RosterProblem problem, Trip[][] duties)
    {
        var links = new PlannedLinks(problem, duties);
        while (links.TryExchange())
            continue;
        return links._duties;
    }

    // Each exchange restores a link and breaks none.
    private bool TryExchange()
    {
        Wait[] waits = [.. Enumerable.Range(0, _duties.Length).SelectMany(WaitsOf).Where(wait => wait.Halt.IsInYard && !wait.IsPlanned)];
        Dictionary<Leg, Wait> byNextLeg = waits.Where(wait => wait.Next is not null).ToDictionary(wait => wait.Next!.Course.Legs[0]);
        foreach (Wait wait in waits)
        {
            if (wait.Halt.Linked is not { } linked || !byNextLeg.TryGetValue(linked, out Wait? other) || other.Unit == wait.Unit)
                continue;
            if (!wait.CanTake(other.Next) || !other.CanTake(wait.Next))
                continue;
            (Trip[] one, Trip[] two) = (_duties[wait.Unit], _duties[other.Unit]);
            _duties[wait.Unit] = [.. one[..wait.Trips], .. two[other.Trips..]];
            _duties[other.Unit] = [.. two[..other.Trips], .. one[wait.Trips..]];
            return true;
        }
        return false;
    }

    private IEnumerable<Wait> WaitsOf(int unit)
    {
        Trip[] duty = _duties[unit];
        yield return new Wait(unit, Trips: 0, _problem.Units[unit].Start, _problem.Units[unit].Since, duty.FirstOrDefault());
        foreach ((int index, Trip trip) in duty.Index())
            yield return new Wait(unit, index + 1, trip.Course.End, trip.Arrival, duty.ElementAtOrDefault(index + 1));
    }

    /// <summary>A unit at a halt after so many trips, and its next trip.</summary>
    private sealed record Wait(int Unit, int Trips, Halt Halt, int Since, Trip? Next)
    {
        public bool IsPlanned => Next?.Course.Legs[0] is { } leg && (leg == Halt.Onward || leg == Halt.Linked);

        public bool CanTake(Trip? trip)
        {
            if (trip?.Course.Legs[0] is not { } leg)
                return Halt.MayEnd;
            int? seconds = leg == Halt.Linked ? Halt.LinkSeconds : leg.Stock == Halt.Stock ? Halt.Turn : null;
            return Since + Halt.Lingers + seconds + leg.Dwell <= trip.Departure;
        }
    }
}

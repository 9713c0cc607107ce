using Railmend.Plans;

namespace Railmend.Testing;

/// <summary>
/// Every way to cancel runs, skip stops and give units to what is left that the rules allow, with its price. It reads the rules for
/// itself, to hold the checker to them. The scenario has no diversions and no announcements, and no train visits a station twice.
/// </summary>
internal sealed class ServiceChoices(Scenario scenario)
{
    private readonly Service _service = scenario.Service!;
    private readonly Turnaround[] _links = [.. scenario.Links.OfType<Turnaround>()];

    /// <summary>Each with what it costs beyond the delays of the trains that run.</summary>
    public IEnumerable<(Amendments Amendments, double Price)> All() =>
        from cancelled in Subsets(Calls().Where(at => at.Call > 0))
        where Calls().All(at => IsAllowed(at, cancelled))
        from use in Uses([.. Calls().Where(at => Begins(at, cancelled))], Units(cancelled))
        from skipped in Subsets(Calls().Where(at => MaySkip(at, cancelled)))
        select (AmendmentsOf(cancelled, skipped, use), PriceOf(cancelled, skipped) + PriceOf(use));

    private static IEnumerable<T[]> Subsets<T>(IEnumerable<T> items) =>
        items.Aggregate<T, IEnumerable<T[]>>([[]], (sets, item) => sets.SelectMany(set => new[] { set, [.. set, item] }));

    private static Amendments AmendmentsOf(At[] cancelled, At[] skipped, Use use)
    {
        var amendments = new Amendments();
        amendments.Cancelled.UnionWith(cancelled.Select(at => (at.Train, at.Call)));
        amendments.Skipped.UnionWith(skipped.Select(at => (at.Train, at.Call)));
        foreach ((At at, Unit unit) in use.Named)
            amendments.StockFrom[(at.Train, at.Call)] = unit.Name;
        return amendments;
    }

    private IEnumerable<At> Calls() => scenario.Trains.SelectMany((train, t) => train.Calls.Select((_, call) => new At(t, call)));

    private Station StationOf(At at) => scenario.Stations[scenario.Journeys[at.Train].Stations[at.Call]];

    private bool IsLast(At at) => at.Call == scenario.Trains[at.Train].Calls.Count - 1;

    private static bool Comes(At at, At[] cancelled) => at.Call > 0 && !cancelled.Contains(at);

    private bool Goes(At at, At[] cancelled) => !IsLast(at) && !cancelled.Contains(at with { Call = at.Call + 1 });

    private bool Begins(At at, At[] cancelled) => Goes(at, cancelled) && !Comes(at, cancelled);

    private Turnaround? LinkInto(At at) => Array.Find(_links, link => at.Call == 0 && link.To == scenario.Trains[at.Train].Id);

    private bool Forms(Train train) => Array.Exists(_links, link => link.From == train.Id);

    private bool IsAllowed(At at, At[] cancelled)
    {
        bool hasLeft = !IsLast(at) && scenario.Journeys[at.Train].IsSettled(at.Call == 0 ? 0 : (2 * at.Call) + 1);
        bool breaks = at.Call > 0 && !IsLast(at) && Comes(at, cancelled) != Goes(at, cancelled);
        bool keepsPin = scenario.ServicePins.Of(at.Train, at.Call) is not var (runs, _) || runs == Comes(at, cancelled);
        return keepsPin && (!hasLeft || Goes(at, cancelled)) && (!breaks || StationOf(at).Turn is not null);
    }

    private bool MaySkip(At at, At[] cancelled) => scenario.Trains[at.Train].Calls[at.Call].MaySkip
        && Comes(at, cancelled) && Goes(at, cancelled) && !scenario.Journeys[at.Train].IsSettled((2 * at.Call) + 1);

    private Unit[] Units(At[] cancelled)
    {
        List<Unit> units = [.. _service.Spares.Select(spare => new Unit(spare.Id, spare.Station, spare.Stock, MayStay: true, spare))];
        foreach (At at in Calls().Where(at => !Goes(at, cancelled)))
        {
            (Train train, Station station) = (scenario.Trains[at.Train], StationOf(at));
            if (Comes(at, cancelled))
                units.Add(new Unit(train.Id, station.Id, train.Stock, MayStay: station.Yard || (IsLast(at) && !Forms(train))));
            else if (at.Call == 0 && LinkInto(at) is null)
                units.Add(new Unit(train.Id, station.Id, train.Stock, MayStay: true));
        }
        return [.. units];
    }

    private IEnumerable<Use> Uses(At[] starts, Unit[] free)
    {
        if (starts is not [var at, .. var rest])
            return Array.TrueForAll(free, unit => unit.MayStay) ? [new Use([], free)] : [];

        (Station station, Turnaround? link) = (StationOf(at), LinkInto(at));
        bool hasBegun = at.Call == 0 && scenario.Journeys[at.Train].IsSettled(0);
        IEnumerable<Use> withOwn = at.Call == 0 && link is null ? Uses(rest, free) : [];
        return withOwn.Concat(
            from unit in free
            let isPlanned = unit.Name == link?.From
            let mayTurn = !hasBegun && unit.Stock == scenario.Trains[at.Train].Stock && (station.Turn is not null || unit.Spare is not null)
            where unit.Station == station.Id && (isPlanned || mayTurn)
            from use in Uses(rest, [.. free.Except([unit])])
            select isPlanned ? use : use with { Named = [(at, unit), .. use.Named] });
    }

    private double PriceOf(At[] cancelled, At[] skipped) =>
        cancelled.Sum(run => scenario.Trains[run.Train].Weight * _service.CancelledDelay * PricedEventsOf(run))
        + skipped.Sum(at => scenario.Trains[at.Train].Weight * (_service.SkippedStopDelay ?? _service.CancelledDelay));

    private int PricedEventsOf(At run)
    {
        IReadOnlyList<TrainCall> calls = scenario.Trains[run.Train].Calls;
        if (scenario.Objective == Objective.FinalDelay)
            return IsLast(run) ? 1 : 0;
        return 2 + (run.Call == 1 && calls[0].Arrival is not null ? 1 : 0) + (IsLast(run) && calls[^1].Departure is not null ? 1 : 0);
    }

    private double PriceOf(Use use)
    {
        List<(string, string?)> misplaced =
        [
            .. use.Left.Select(unit => (unit.Station, unit.Stock)),
            .. use.Named.Where(each => each.At.Call == 0 && LinkInto(each.At) is null).Select(each => (each.Unit.Station, each.Unit.Stock)),
        ];
        foreach (Train train in scenario.Trains.Where(train => !Forms(train)))
            misplaced.Remove((train.Calls[^1].Station, train.Stock));
        foreach (SpareUnit spare in _service.Spares)
            misplaced.Remove((spare.Station, spare.Stock));
        return (misplaced.Count * _service.WrongYardPrice) + use.Named.Sum(each => each.Unit.Spare?.Price ?? 0);
    }

    /// <summary>A call, or the run that ends there.</summary>
    private sealed record At(int Train, int Call);

    private sealed record Unit(string Name, string Station, string? Stock, bool MayStay, SpareUnit? Spare = null);

    /// <summary>The units that parts take other than as planned, and those that nothing takes.</summary>
    private sealed record Use((At At, Unit Unit)[] Named, Unit[] Left);
}

using Railmend.Text;

namespace Railmend.Model;

/// <summary>Checks a scenario's service, and what its trains say about cancellations, against a valid network and valid trains.</summary>
internal sealed class ServiceValidator(NetworkValidator network, IList<Train> trains)
{
    private readonly HashSet<string> _units = [.. trains.Select(train => train.Id)];

    public void Check(Service? service)
    {
        if (service is not null)
        {
            CheckFigure("cancelledDelay", Bounds.Duration(service.CancelledDelay));
            CheckFigure("skippedStopDelay", Bounds.Duration(service.SkippedStopDelay));
            CheckFigure("wrongYardPrice", Bounds.Number(service.WrongYardPrice, 0, Limits.Price));
            foreach ((int index, SpareUnit? spare) in Limited(service.Spares, "spares").Index())
                Check(spare ?? throw Bounds.Null($"service.spares[{index}]"), new Mention("spare unit", $"service.spares[{index}]"));
            foreach ((int index, Diversion? diversion) in Limited(service.Diversions, "diversions").Index())
                Check(diversion ?? throw Bounds.Null($"service.diversions[{index}]"), new Mention("diversion", $"service.diversions[{index}]"));
        }
        for (int train = 0; train < trains.Count; train++)
        {
            for (int call = 0; call < trains[train].Calls.Count; call++)
            {
                if (trains[train].Calls[call] is { Cancelled: true } or { Skipped: true } or { StockFrom: not null } or { Via: not null })
                    CheckAnnounced(service, trains[train], call, new Mention("call", $"trains[{train}].calls[{call}]"));
            }
        }
    }

    private static IReadOnlyList<T> Limited<T>(IReadOnlyList<T>? items, string field) => items is null ? throw Bounds.Null($"service.{field}")
        : items.Count > Limits.ServiceItems ? throw new InputException(Limits.TooMany(items.Count, Limits.ServiceItems, field), $"service.{field}")
        : items;

    private static void CheckFigure(string field, string? fault)
    {
        if (fault is not null)
            throw new InputException($"'{field}' {fault}", $"service.{field}");
    }

    private void Check(SpareUnit spare, Mention mention)
    {
        if (Bounds.Id(spare.Id) is string badId)
            throw mention.Fault("id", $"The spare unit's id {badId}");
        if (!_units.Add(spare.Id))
            throw mention.Fault("id", $"A train or another spare unit is already called '{spare.Id}'. Give each its own id.");
        Station station = network.Find(spare.Station) ?? throw mention.Fault("station", $"The spare unit is at {network.Unknown(spare.Station)}");
        if (!station.Yard)
            throw mention.Fault("station", $"The spare unit {spare.Id} is at {station.Id}, which has no yard. Give it one, or name another.");
        if (!trains.Any(train => train.Stock == spare.Stock))
        {
            string hint = Spelling.Hint(spare.Stock ?? "", trains.Select(train => train.Stock).OfType<string>());
            throw mention.Fault("stock", $"No train has the stock of the spare unit {spare.Id}, so it could run none. Check its 'stock'.{hint}");
        }
        if (Bounds.Time(spare.From) is string badTime)
            throw mention.Fault("from", $"The time of the spare unit {spare.Id} {badTime}");
        if (Bounds.Number(spare.Price, 0, Limits.Price) is string badPrice)
            throw mention.Fault("price", $"The price of the spare unit {spare.Id} {badPrice}");
    }

    private void Check(Diversion diversion, Mention mention)
    {
        if (diversion.Stations is not { Count: > 1 } stations || stations.Distinct().Count() < stations.Count)
            throw mention.Fault("way", "A diversion needs two or more different stations. List them in order, with both ends.");
        foreach (string station in stations.Where(station => network.Find(station) is null))
            throw mention.Fault("way", $"The diversion names {network.Unknown(station)}");
        foreach ((string from, string to) in stations.Zip(stations.Skip(1)).Where(pair => network.SectionBetween(pair.First, pair.Second) < 0))
            throw mention.Fault("way", $"No section joins {from} and {to}. Add it, or list the stations between them.");
        if (diversion.Runs?.Count != stations.Count - 1)
            throw mention.Fault("way", $"The diversion has {stations.Count - 1} sections. Give a running time for each.");
        if (diversion.Runs.Select(run => Bounds.Duration(run)).FirstOrDefault(fault => fault is not null) is string badRun)
            throw mention.Fault("way", $"A running time of the diversion {badRun}");
        if (Bounds.Number(diversion.Price, 0, Limits.Price) is string badPrice)
            throw mention.Fault("price", $"The price of the diversion {badPrice}");
    }

    private void CheckAnnounced(Service? service, Train train, int index, Mention mention)
    {
        TrainCall call = train.Calls[index];
        string field = call.Cancelled ? "cancelled" : call.Skipped ? "skipped" : call.Via is not null ? "via" : "stockFrom";
        string subject = $"'{field}' of train {train.Id} at {call.Station}";
        if (service is null)
            throw mention.Fault(field, $"{subject} needs a 'service' (--recover), since every train runs in full without one.");
        if (index == 0 && (call.Cancelled || call.Via is not null))
            throw mention.Fault(field, $"{subject} is about the run that ends there, and the train begins there. Move it to the next call.");
        if (call.Cancelled && (call.ActualArrival ?? train.Calls[index - 1].ActualDeparture) is not null)
            throw mention.Fault(field, $"{subject} is true, but that run has an actual time. Remove one of them.");
        if (call.StockFrom is { } source && !_units.Contains(source))
            throw mention.Fault("stockFrom", $"{Spelling.Quote(source)} is neither a train nor a spare unit.{Spelling.Hint(source, _units)}");
        if (call.Via is { } via && DivertedWay.Find(service, train, index, [.. via.Select(each => each?.Station ?? "")]) is null)
            throw mention.Fault("via", $"{subject} follows none of the service's diversions. Check its stations.");
    }
}

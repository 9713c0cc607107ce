using Railmend.Formats.Drafts;

namespace Railmend.Formats.Layouts;

/// <summary>Takes a layout's prices, spare units and diversions, as far as the day's trains use their stations.</summary>
internal static class LayoutMeasures
{
    public static Service AddTo(Service service, Draft draft)
    {
        Service stated = draft.Layout.Service.Measures;
        IEnumerable<SpareUnit?> spares = stated.Spares.Select((spare, index) => Fitted(spare, $"service.spares[{index}]", draft));
        IEnumerable<Diversion?> diversions = stated.Diversions.Select((way, index) => Fitted(way, $"service.diversions[{index}]", draft));
        return service with
        {
            SkippedStopDelay = stated.SkippedStopDelay ?? service.SkippedStopDelay,
            WrongYardPrice = stated.WrongYardPrice == 0 ? service.WrongYardPrice : stated.WrongYardPrice,
            Spares = stated.Spares.Count == 0 ? service.Spares : [.. spares.OfType<SpareUnit>()],
            Diversions = stated.Diversions.Count == 0 ? service.Diversions : [.. diversions.OfType<Diversion>()],
        };
    }

    private static SpareUnit? Fitted(SpareUnit spare, string path, Draft draft)
    {
        if (draft.StationNamed(spare.Station, problem => draft.Layout.Fault($"{path}.station", problem)) is not { } station)
            return null;
        if (station.Layout?.Yard == false)
            throw draft.Layout.Fault($"{path}.station", $"The spare unit {spare.Id} is at {station}, whose 'yard' is false. Make it true.");
        if (!draft.Trains.Exists(train => train.Details.Stock == spare.Stock))
        {
            PassOver(path, $"No train has the stock of the spare unit {spare.Id}", draft);
            return null;
        }

        station.Details = station.Details with { Yard = true };
        return spare with { Station = station.Id };
    }

    private static Diversion? Fitted(Diversion diversion, string path, Draft draft)
    {
        DraftStation?[] named =
            [.. diversion.Stations.Select(name => draft.StationNamed(name, problem => draft.Layout.Fault(path, problem)))];
        DraftStation[] way = [.. named.OfType<DraftStation>()];
        if (way.Length < named.Length)
            return null;

        ILookup<DraftStation, DraftSection> around = draft.SectionsByStation();
        foreach ((DraftStation from, DraftStation to) in way.Zip(way.Skip(1)))
        {
            if (around[from].Any(section => section.Beyond(from) == to))
                continue;
            PassOver(path, $"No section joins {from} and {to} in this timetable", draft);
            return null;
        }

        return diversion with { Stations = Array.ConvertAll(way, station => station.Id) };
    }

    private static void PassOver(string path, string reason, Draft draft) =>
        draft.Notes.Warnings.Add(draft.Layout.Fault(path, $"{reason}, so this entry is not used.").Message);
}

using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>Settles which trains can exchange units. Those of a shuttle that only shares a station with the main line cannot.</summary>
internal static class StockTypes
{
    public static void Infer(Draft draft)
    {
        foreach (LayoutRoute route in draft.Layout.Routes)
        {
            foreach (DraftTrain train in draft.Trains.Where(train => train.Routes.Contains(route.Id, StringComparer.OrdinalIgnoreCase)))
                train.Details = train.Details with { Stock = route.Stock };
        }

        if (draft.Options.Recover && draft.MayGuess(Guesses.Stock))
            Guess(draft);
        foreach (DraftTrain train in draft.Trains)
            train.Stock = train.Details.Stock ?? train.Stock;
    }

    // The largest system keeps the unnamed type.
    private static void Guess(Draft draft)
    {
        HashSet<string> taken = [.. draft.Trains.Select(train => train.Details.Stock).OfType<string>()];
        List<string> guessed = [];
        foreach (List<DraftTrain> system in Systems(draft).OrderByDescending(system => system.Count).Skip(1))
        {
            List<DraftTrain> open = system.FindAll(train => train.Details.Stock is null);
            if (open.Count == 0)
                continue;
            string route = open[0].Routes.ElementAtOrDefault(0) ?? open[0].Id;
            string stock = taken.Add(route) ? route : $"{route} {open[0].Id}";
            open.ForEach(train => train.Details = train.Details with { Stock = stock });
            guessed.Add(stock);
        }

        draft.Notes.Assume(guessed.Count == 0
            ? "Any unit can run any train, unless their stock is stated."
            : $"Any unit can run any train of its own system. These share no section with the rest, and have their own stock: "
                + $"{Notes.Some(guessed)}. {GuessNames.Undo(Guesses.Stock)}");
    }

    /// <summary>The trains in groups that no section and no stated turnaround joins.</summary>
    private static IEnumerable<List<DraftTrain>> Systems(Draft draft)
    {
        Dictionary<DraftTrain, DraftTrain> leader = draft.Trains.ToDictionary(train => train);
        foreach ((DraftTrain one, DraftTrain other) in SharingSections(draft).Concat(SharingUnits(draft)))
            leader[HeadOf(one)] = HeadOf(other);
        return draft.Trains.GroupBy(HeadOf).Select(system => system.ToList());

        DraftTrain HeadOf(DraftTrain train)
        {
            while (leader[train] != train)
                train = leader[train] = leader[leader[train]];
            return train;
        }
    }

    private static IEnumerable<(DraftTrain, DraftTrain)> SharingSections(Draft draft)
    {
        Dictionary<(DraftStation, DraftStation, string), DraftTrain> firstUser = [];
        foreach (DraftTrain train in draft.Trains)
        {
            List<DraftStation> way = train.Calls.ConvertAll(call => call.Station);
            foreach ((DraftStation from, DraftStation to) in way.Zip(way.Skip(1)))
            {
                firstUser.TryAdd((from, to, train.Stock), train);
                firstUser.TryAdd((to, from, train.Stock), train);
                yield return (train, firstUser[(from, to, train.Stock)]);
            }
        }
    }

    private static IEnumerable<(DraftTrain, DraftTrain)> SharingUnits(Draft draft)
    {
        Dictionary<string, DraftTrain> trains = draft.Trains.ToDictionary(train => train.Id);
        foreach (Turnaround link in draft.Links.Select(entry => entry.Item).OfType<Turnaround>())
        {
            if (trains.TryGetValue(link.From, out DraftTrain? from) && trains.TryGetValue(link.To, out DraftTrain? to))
                yield return (from, to);
        }

        foreach (DraftTrain train in draft.Trains)
        {
            if (train.FormedBy is { } before && trains.GetValueOrDefault(before.Id) == before)
                yield return (before, train);
        }
    }
}

using Railmend.Formats.Drafts;
using Railmend.Text;

namespace Railmend.Formats.Completing;

/// <summary>Links each train to the one whose stock it takes over.</summary>
internal static class Turnarounds
{
    private const int Usual = 300;

    /// <returns>For each train whose stock forms another, that other, whether the file gave the link, implied it or left it open.</returns>
    public static Dictionary<DraftTrain, DraftTrain> Link(Draft draft)
    {
        int? chosen = draft.Options.TurnTime ?? draft.Layout.Rules.TurnTime;
        draft.TurnTime = chosen ?? (draft.HasWholeJourneys ? Usual : null);
        Dictionary<DraftTrain, DraftTrain> next = Stated(draft);
        int stated = next.Count;
        HashSet<DraftTrain> taken = [.. draft.Trains];
        foreach (DraftTrain train in draft.Trains)
        {
            if (train.FormedBy is DraftTrain before && taken.Contains(before) && Follows(before, train) && next.TryAdd(before, train))
                AddLink(draft, before, train);
        }

        string turnTime = Durations.Format(chosen ?? Usual);
        if (next.Count > stated)
            draft.Notes.Assume($"{Notes.Count(next.Count - stated, "turnaround")}: each takes {turnTime}, or less if so planned.");

        int known = next.Count;
        if (draft.MayGuess(Guesses.Turnarounds))
            Guess(draft, next);
        if (next.Count > known)
        {
            draft.Notes.Assume("The stock that has waited longest, of the same route if there is any, forms the next train after "
                + $"{turnTime} or more: {Notes.Count(next.Count - known, "turnaround")}. Change with --turn-time. "
                + GuessNames.Undo(Guesses.Turnarounds));
        }

        return next;
    }

    /// <summary>Whether the turnarounds that the file leaves open are guessed at a station.</summary>
    public static bool AreGuessedAt(DraftStation station, Draft draft) =>
        draft.MayGuess(Guesses.Turnarounds) && (draft.TurnTime ?? station.Layout?.TurnTime) is not null;

    /// <summary>The least time in which stock turns at a station.</summary>
    public static int TimeAt(DraftStation station, Draft draft) =>
        draft.Options.TurnTime ?? station.Layout?.TurnTime ?? draft.TurnTime ?? Usual;

    private static Dictionary<DraftTrain, DraftTrain> Stated(Draft draft)
    {
        Dictionary<string, DraftTrain> trains = draft.Trains.ToDictionary(train => train.Id);
        Dictionary<DraftTrain, DraftTrain> next = [];
        foreach (Turnaround given in draft.Links.Select(entry => entry.Item).OfType<Turnaround>())
        {
            if (trains.TryGetValue(given.From, out DraftTrain? from) && trains.TryGetValue(given.To, out DraftTrain? to)
                && Follows(from, to))
            {
                next.TryAdd(from, to);
            }
        }

        return next;
    }

    // A train that the file links at either end has its day's work stated. One with a time beyond its last run goes on elsewhere.
    private static void Guess(Draft draft, Dictionary<DraftTrain, DraftTrain> next)
    {
        HashSet<string> linked = [.. draft.Links.Select(entry => entry.Item).OfType<Turnaround>().SelectMany(Mentions.TrainsOf)];
        List<DraftTrain> open = draft.Trains.FindAll(train => train.Calls.Count > 1 && !linked.Contains(train.Id));
        ILookup<(DraftStation, string), DraftTrain> arrivals = open.Where(train => train.Calls[^1].Departure is null)
            .OrderBy(train => train.Calls[^1].Ends).ToLookup(train => (train.Calls[^1].Station, train.Stock));
        IEnumerable<DraftTrain> leaving =
            open.Where(train => train.Calls[0].Arrival is null && AreGuessedAt(train.Calls[0].Station, draft));
        foreach (var departures in leaving.OrderBy(train => train.Calls[0].Begins).GroupBy(train => (train.Calls[0].Station, train.Stock)))
        {
            var coming = new Queue<DraftTrain>(arrivals[departures.Key]);
            List<DraftTrain> waiting = [];
            foreach (DraftTrain train in departures)
            {
                int latest = train.Calls[0].Begins - TimeAt(train.Calls[0].Station, draft);
                while (coming.TryPeek(out DraftTrain? arrived) && arrived.Calls[^1].Ends <= latest)
                    waiting.Add(coming.Dequeue());
                if (Choose(waiting, train) is not DraftTrain before)
                    continue;

                waiting.Remove(before);
                next[before] = train;
                AddLink(draft, before, train);
            }
        }
    }

    private static DraftTrain? Choose(List<DraftTrain> waiting, DraftTrain train)
    {
        string? route = train.Routes.ElementAtOrDefault(0);
        return waiting.Find(unit => unit.Routes.ElementAtOrDefault(0) == route && Follows(unit, train))
            ?? waiting.Find(unit => Follows(unit, train));
    }

    private static void AddLink(Draft draft, DraftTrain before, DraftTrain train)
    {
        int seconds = Math.Min(TimeAt(train.Calls[0].Station, draft), train.Calls[0].Begins - before.Calls[^1].Ends);
        draft.Links.Add((new Turnaround(before.Id, train.Id, seconds), train.Place));
    }

    // The second must also begin later than the first, or trains that take no time could form each other in a circle.
    private static bool Follows(DraftTrain first, DraftTrain second) => first.Calls[^1].Station == second.Calls[0].Station
        && first.Calls[^1].Ends <= second.Calls[0].Begins && first.Calls[0].Begins < second.Calls[0].Begins;
}

using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>Finds the stations where stock must be put away.</summary>
internal static class Yards
{
    private const int LongLayover = 3600;

    public static void Infer(Draft draft, Dictionary<DraftTrain, DraftTrain> turnarounds)
    {
        HashSet<DraftStation> needed =
            draft.MayGuess(Guesses.Yards) ? [.. Stabling(draft, turnarounds), .. Sidings(draft, turnarounds)] : [];
        List<string> guessed = [];
        foreach (DraftStation station in draft.Stations)
        {
            if (station.Layout?.Yard is null && needed.Contains(station))
                guessed.Add(station.Id);
            station.Details = station.Details with { Yard = station.Layout?.Yard ?? (station.Details.Yard || needed.Contains(station)) };
        }

        if (guessed.Count > 0)
        {
            draft.Notes.Assume("There is a yard where stock begins or ends its day, waits for over an hour, or would be in the way: "
                + $"{Notes.Some(guessed)}. {GuessNames.Undo(Guesses.Yards)}");
        }
    }

    /// <summary>Where a train has no stock but the yard's, or leaves its own for good.</summary>
    private static IEnumerable<DraftStation> Stabling(Draft draft, Dictionary<DraftTrain, DraftTrain> turnarounds)
    {
        HashSet<DraftTrain> formed = [.. turnarounds.Values];
        IEnumerable<DraftCall> first = draft.Trains.Where(train => !formed.Contains(train)).Select(train => train.Calls[0]);
        IEnumerable<DraftCall> last = draft.Trains.Where(train => !turnarounds.ContainsKey(train)).Select(train => train.Calls[^1]);
        return first.Where(call => call.Arrival is null).Concat(last.Where(call => call.Departure is null))
            .Select(call => call.Station).Where(station => Turnarounds.AreGuessedAt(station, draft));
    }

    /// <summary>Where stock waits long, or while other trains run through. A file that counts the tracks has allowed for that.</summary>
    private static IEnumerable<DraftStation> Sidings(Draft draft, Dictionary<DraftTrain, DraftTrain> turnarounds)
    {
        ILookup<DraftStation, DraftCall> through =
            draft.Trains.SelectMany(train => train.Calls.Skip(1).SkipLast(1)).ToLookup(call => call.Station);
        return turnarounds.Select(turn => (Arrival: turn.Key.Calls[^1], Departure: turn.Value.Calls[0]))
            .GroupBy(turn => turn.Arrival.Station)
            .Where(turns => !turns.Key.StatesTracks && turns.Any(turn => IsInTheWay(turn.Arrival, turn.Departure)))
            .Select(turns => turns.Key);

        bool IsInTheWay(DraftCall arrival, DraftCall departure) => departure.Begins - arrival.Ends > LongLayover
            || through[arrival.Station].Any(call => call.Ends >= arrival.Ends && call.Begins <= departure.Begins);
    }
}

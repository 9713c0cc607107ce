using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>Keeps one of the trains that have the same calls at the same times, since two cannot be in one place all the way.</summary>
internal static class Duplicates
{
    public static void Remove(Draft draft)
    {
        if (!draft.MayGuess(Guesses.Duplicates))
            return;

        HashSet<string> named = Mentions.Anywhere(draft);
        IEnumerable<DraftTrain> candidates = draft.Trains.Where(train => train.Calls.Count > 1 && !named.Contains(train.Id));
        foreach (var together in candidates.GroupBy(Ends).Where(group => group.Count() > 1))
        {
            foreach (IGrouping<string, DraftTrain> alike in together.GroupBy(Times))
            {
                foreach (DraftTrain copy in alike.Skip(1))
                    Merge(draft, copy, alike.First());
            }
        }

        if (draft.Copies.Count == 0)
            return;

        draft.Trains.RemoveAll(draft.Copies.ContainsKey);
        foreach (DraftTrain train in draft.Trains.Where(train => train.FormedBy is not null))
            train.FormedBy = draft.Copies.GetValueOrDefault(train.FormedBy!, train.FormedBy!);
        draft.Notes.Assume($"Left out, as listed twice: {Notes.Count(draft.Copies.Count, "train")}. {GuessNames.Undo(Guesses.Duplicates)}");
    }

    private static (DraftStation, int, int) Ends(DraftTrain train) => (train.Calls[0].Station, train.Calls[0].Ends, train.Calls[^1].Begins);

    // Trains at different platforms are side by side.
    private static string Times(DraftTrain train) =>
        string.Join('\n', train.Calls.Select(call => $"{call.Station}\t{call.Arrival}\t{call.Departure}\t{call.TrackName}"));

    private static void Merge(Draft draft, DraftTrain copy, DraftTrain kept)
    {
        draft.Copies[copy] = kept;
        kept.FormedBy ??= copy.FormedBy;
        draft.Notes.Warn(copy.Place, $"{copy} has the same calls and times as {kept}. It is taken for that train, and left out.");
    }
}

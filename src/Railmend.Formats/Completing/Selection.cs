using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Formats.Completing;

/// <summary>Decides which trains go into the scenario.</summary>
internal static class Selection
{
    private const int FaultsShown = 10;

    public static void Filter(Draft draft)
    {
        ImportOptions options = draft.Options;
        var known = new HashSet<string>(draft.Trains.SelectMany(train => train.Routes), StringComparer.OrdinalIgnoreCase);
        if (options.Routes.FirstOrDefault(route => !known.Contains(route)) is string unknown)
        {
            string remedy = known.Count == 0 ? "The file names no routes." : $"Choose from {Notes.Some(known, 30)}.";
            throw new InputException($"No train runs on the route {Spelling.Quote(unknown)}. {remedy}", file: draft.File);
        }

        var wanted = new HashSet<string>(options.Routes, StringComparer.OrdinalIgnoreCase);
        int removed = Remove(draft, train => (wanted.Count > 0 && !train.Routes.Any(wanted.Contains)) || IsOutside(train, options));
        if (removed > 0 && draft.Trains.Count == 0)
            throw new InputException("No train of the chosen routes runs in the chosen period. Widen it.", file: draft.File);
        if (removed > 0)
            draft.Notes.Assume($"Left out, as outside the chosen routes or period: {Notes.Count(removed, "train")}.");
        ImportLimits.Check(draft.Trains.Count, Limits.Trains, "trains", draft.File);
    }

    /// <summary>Refuses the file with all its faults at once, or leaves their trains out.</summary>
    public static void DropBadTrains(Draft draft)
    {
        List<(Place Place, string Problem)> faults = [.. draft.Trains.SelectMany(FaultsOf)];
        bool noneLeft = draft.Trains.TrueForAll(train => train.Faults.Count > 0);
        if (faults.Count > 0 && (!draft.Options.SkipBadTrains || noneLeft))
        {
            List<string> lines = [faults[0].Problem, .. faults.Take(1..FaultsShown).Select(fault => fault.Place.Say(fault.Problem))];
            if (faults.Count > FaultsShown)
                lines.Add($"There are {faults.Count - FaultsShown:N0} more faults.");
            if (!noneLeft)
            {
                lines.Add(
                    $"To go on without {Notes.Some([.. draft.Trains.Where(IsBad).Select(train => train.Id)])}, give --skip-bad-trains.");
            }

            string problems = string.Join('\n', lines.Select(line => line.ReplaceLineEndings(" ")));
            (string? place, string file) = (faults[0].Place.InFile?.ReplaceLineEndings(" "), faults[0].Place.File.ReplaceLineEndings(" "));
            throw new InputException(problems, place, file) { IsList = true };
        }

        foreach (DraftTrain train in draft.Trains)
        {
            foreach ((Place place, string sentence) in IsBad(train) ? FaultsOf(train) : train.Warnings)
                draft.Notes.Warn(place, IsBad(train) ? $"{sentence} The train is left out." : sentence);
        }

        Remove(draft, IsBad);
    }

    /// <summary>Removes trains together with the links, pins, delays and failures that name them.</summary>
    public static int Remove(Draft draft, Predicate<DraftTrain> unwanted)
    {
        HashSet<string> gone = [.. draft.Trains.Select(train => train.Id)];
        int removed = draft.Trains.RemoveAll(unwanted);
        gone.ExceptWith(draft.Trains.Select(train => train.Id));
        draft.Disturbances.RemoveAll(entry => gone.Overlaps(Mentions.TrainsOf(entry.Item)));
        draft.Links.RemoveAll(entry => gone.Overlaps(Mentions.TrainsOf(entry.Item)));
        draft.Pins.RemoveAll(entry => gone.Overlaps(Mentions.TrainsOf(entry.Item)));
        return removed;
    }

    private static IEnumerable<(Place, string)> FaultsOf(DraftTrain train) => train.Faults.OrderBy(fault => fault.Place.Row);

    private static bool IsBad(DraftTrain train) => train.Faults.Count > 0;

    private static bool IsOutside(DraftTrain train, ImportOptions options)
    {
        IEnumerable<DraftCall> timed = train.Calls.Where(call => call.IsTimed);
        return timed.Max(call => (int?)call.Ends) < options.From?.Seconds || timed.Min(call => (int?)call.Begins) > options.Until?.Seconds;
    }
}

using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>Gives a third or fourth track to each section where trains overtake or run side by side, and plans runs on it.</summary>
internal static class ReliefTracks
{
    // The widest of these that the tracks allow decides which trains are put apart.
    private static readonly int[] Spacings = [Headways.Usual, 120, 60, Headways.Least, 15, 0];

    /// <summary>Whether a section has a relief track, or may be given one.</summary>
    public static bool MayServe(Draft draft, DraftSection section) => section.Details.Tracks > 2
        || (section is { StatesTracks: false, Details: { Tracks: 2, OneTrainAtATime: false } } && draft.MayGuess(Guesses.ReliefTracks));

    public static void Infer(Draft draft)
    {
        ILookup<(DraftStation, DraftStation), Passage> ways = Passage.ByWay(draft);
        List<DraftSection> widened = [];
        foreach (DraftSection section in draft.Sections)
        {
            var traffic = new SectionTraffic(section, ways);
            int clearance = Math.Max(Headways.UsualClearance, section.Details.Clearance ?? Headways.StatedClearance(draft) ?? 0);
            if (section.Details.Tracks == 2 && MayServe(draft, section) && traffic.TightPairs.Count > 0)
            {
                section.Details = section.Details with { Tracks = traffic.OnRelief(3, Headways.Least, clearance) is null ? 4 : 3 };
                widened.Add(section);
            }

            List<Passage> planned = [.. traffic.Directions.SelectMany(runs => runs).Where(run => run.IsOnRelief)];
            if (section.Details.Tracks > 2 && planned.Count == 0 && (!draft.IsSaved || section.IsInLayout))
                Plan(traffic, section.Details.Tracks, section.Details.Headway ?? Headways.StatedHeadway(draft), clearance);
            else if (section.Details.Tracks <= 2 && (section.IsInLayout || draft.Options.SingleTrack.Count > 0))
                Mark(planned, false);
        }

        if (widened.Count > 0)
        {
            List<string> names = widened.ConvertAll(section => $"{section} ({section.Details.Tracks})");
            draft.Notes.Assume($"Where trains overtake or run side by side, a section has three or four tracks: {Notes.Some(names)}. "
                + GuessNames.Undo(Guesses.ReliefTracks));
        }
    }

    private static void Plan(SectionTraffic traffic, int tracks, int? headway, int clearance)
    {
        List<Passage>? relief = Spacings.Select(spacing => traffic.OnRelief(tracks, spacing, clearance))
            .FirstOrDefault(runs => runs is not null);
        Mark(relief, true);

        // A stated headway may lie between two spacings.
        if (headway > Headways.Tightest(traffic) && traffic.OnRelief(tracks, headway.Value, clearance) is { } wider)
        {
            Mark(relief, false);
            Mark(wider, true);
        }
    }

    private static void Mark(List<Passage>? runs, bool onRelief) =>
        runs?.ForEach(run => run.To.Details = run.To.Details with { ReliefTrack = onRelief });
}

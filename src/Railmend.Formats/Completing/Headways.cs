using Railmend.Formats.Drafts;
using Railmend.Text;

namespace Railmend.Formats.Completing;

/// <summary>Gives each section the usual headway and clearance, or the tightest that the timetable has there.</summary>
internal static class Headways
{
    public const int Usual = 180;
    public const int UsualClearance = 60;

    /// <summary>Trains that are timed closer than this are not on one track, or not timed exactly.</summary>
    public const int Least = 30;

    public static void Infer(Draft draft)
    {
        ILookup<(DraftStation, DraftStation), Passage> ways = Passage.ByWay(draft);
        InferHeadways(draft, ways);
        InferClearances(draft, ways);

        List<DraftSection> open = draft.Sections.FindAll(section => section is { StatesTracks: false, Details.Tracks: 2 });
        int meets = open.Count(section => TightestClearance(section, RunsOf(section, ways), oneTrack: true) < 0);
        if (open.Count > 0)
        {
            draft.Notes.Assume($"There are two tracks on {Notes.Count(open.Count, "section")}; opposing trains meet inside "
                + $"{(meets == 0 ? "none" : meets)} of them. Change with --single-track.");
        }
    }

    public static int? StatedHeadway(Draft draft) =>
        draft.Options.Headway ?? draft.Layout.Rules.Headway ?? (draft.Stated.HasFlag(Stated.Headway) ? draft.Rules.Headway : null);

    public static int? StatedClearance(Draft draft) =>
        draft.Options.Clearance ?? draft.Layout.Rules.Clearance ?? (draft.Stated.HasFlag(Stated.Clearance) ? draft.Rules.Clearance : null);

    /// <summary>The least gap between trains that follow each other on one track.</summary>
    public static int Tightest(SectionTraffic traffic) =>
        Followers(traffic).Min(pair => (int?)pair.Behind.GapBehind(pair.Ahead)) ?? int.MaxValue;

    private static IEnumerable<(Passage Ahead, Passage Behind)> Followers(SectionTraffic traffic) =>
        traffic.Directions.SelectMany(runs => runs.GroupBy(run => run.IsOnRelief)).SelectMany(runs => runs.Zip(runs.Skip(1)));

    private static void InferHeadways(Draft draft, ILookup<(DraftStation, DraftStation), Passage> ways)
    {
        int? stated = StatedHeadway(draft);
        draft.Rules = draft.Rules with { Headway = stated ?? Usual };
        if (draft.Options.Headway is not null)
            draft.Sections.ForEach(section => section.Details = section.Details with { Headway = null });
        if (stated is not null)
            return;

        List<DraftSection> open = draft.Sections.FindAll(section => section.Details.Headway is null);
        Lower(
            draft,
            "headway",
            Usual,
            open,
            section => Tightest(new SectionTraffic(section, ways)),
            (section, seconds) => section with { Headway = seconds });
        foreach (DraftSection section in open.Where(section => section.Details.Headway < Least))
            WarnOfTightness(draft, section, new SectionTraffic(section, ways));
    }

    private static void WarnOfTightness(Draft draft, DraftSection section, SectionTraffic traffic)
    {
        (Passage ahead, Passage behind) = Followers(traffic).MinBy(pair => pair.Behind.GapBehind(pair.Ahead));
        draft.Notes.Warn(behind.To.Place, $"{behind.Train} is too close behind {ahead.Train} on {section}, so the headway there is only "
            + $"{Durations.Format(section.Details.Headway ?? 0)}. Check their times.");
    }

    private static void InferClearances(Draft draft, ILookup<(DraftStation, DraftStation), Passage> ways)
    {
        int? stated = StatedClearance(draft);
        List<DraftSection> shared = draft.Sections.FindAll(section => section.Details is { Tracks: 1 or 3 } or { OneTrainAtATime: true });
        draft.Rules = draft.Rules with { Clearance = stated ?? (shared.Count > 0 ? UsualClearance : 0) };
        if (draft.Options.Clearance is not null)
            draft.Sections.ForEach(section => section.Details = section.Details with { Clearance = null });
        if (stated is not null)
            return;

        Lower(
            draft,
            "clearance",
            UsualClearance,
            shared.FindAll(section => section.Details.Clearance is null),
            section => RunsOf(section, ways).GroupBy(run => run.IsOnRelief)
                .Select(runs => TightestClearance(section, runs, oneTrack: section.Details.Tracks == (runs.Key ? 3 : 1)))
                .DefaultIfEmpty(int.MaxValue).Min(),
            (section, seconds) => section with { Clearance = seconds });
    }

    private static void Lower(
        Draft draft, string rule, int usual, List<DraftSection> sections, Func<DraftSection, int> tightest, Func<Section, int, Section> set)
    {
        List<(DraftSection Section, int Seconds)> tight = [.. sections.Select(section => (section, Math.Max(0, tightest(section))))];
        tight.RemoveAll(entry => entry.Seconds >= usual);
        tight.ForEach(entry => entry.Section.Details = set(entry.Section.Details, entry.Seconds));
        string exceptions = tight.Count == 0 ? "" : $", or what the timetable has on {Notes.Count(tight.Count, "tighter section")}, "
            + $"down to {Durations.Format(tight.Min(entry => entry.Seconds))} on {tight.MinBy(entry => entry.Seconds).Section}";
        if (sections.Count > 0)
            draft.Notes.Assume($"The {rule} is {Durations.Format(usual)}{exceptions}. Change with --{rule}.");
    }

    private static IEnumerable<Passage> RunsOf(DraftSection section, ILookup<(DraftStation, DraftStation), Passage> ways) =>
        ways[(section.From, section.To)].Concat(ways[(section.To, section.From)]).OrderBy(run => (run.Enters, run.Leaves));

    /// <summary>
    /// The least time from one train leaving to the entry of another that could not share the track. Negative if they do.
    /// </summary>
    private static int TightestClearance(DraftSection section, IEnumerable<Passage> runs, bool oneTrack)
    {
        int least = int.MaxValue;
        var lastOut = new Passage?[2];
        foreach (Passage run in runs)
        {
            int way = run.From.Station == section.From ? 0 : 1;
            if (oneTrack && lastOut[1 - way] is Passage opposing)
                least = Math.Min(least, run.Enters - opposing.Leaves);
            if (section.Details.OneTrainAtATime && lastOut[way] is Passage ahead)
                least = Math.Min(least, run.Enters - ahead.Leaves);
            if (!(lastOut[way]?.Leaves > run.Leaves))
                lastOut[way] = run;
        }

        return least;
    }
}

using Railmend.Formats.Drafts;
using Railmend.Text;

namespace Railmend.Formats.Completing;

/// <summary>Finds the reserves in the timetable, by which a late train makes up time.</summary>
internal static class MinimumTimes
{
    // Times rounded to minutes make the fastest run look faster than any train is, so it is trusted only this far.
    private const int MostReservePercent = 7;
    private const int UsualDwell = 120;

    public static void Infer(Draft draft)
    {
        if (draft.Options.RunReserve is not null || !draft.Stated.HasFlag(Stated.MinRuns))
            InferRuns(draft);
        if (draft.Options.MinDwell is not null || !draft.Stated.HasFlag(Stated.MinDwells))
            InferDwells(draft);
    }

    private static void InferRuns(Draft draft)
    {
        double? chosen = draft.Options.RunReserve;
        foreach (IGrouping<object, Passage> alike in draft.Trains.SelectMany(Passage.Of).GroupBy(Likeness))
        {
            int fastest = chosen is null ? alike.Min(run => run.Leaves - run.Enters) : 0;
            foreach (Passage run in alike.Where(run => chosen is not null || run.To.Details.MinRun is null))
            {
                int planned = run.Leaves - run.Enters;
                int least = Math.Max(fastest, planned - (int)(planned * (chosen ?? MostReservePercent) / 100));
                int supplements = draft.Rules.Supplements(run.From.Stands, run.To.Stands);
                run.To.Details = run.To.Details with { MinRun = least < planned && least >= supplements ? least - supplements : null };
            }
        }

        if (chosen is null)
        {
            draft.Notes.Assume("A late train runs each section as fast as the fastest of its class with the same stops, "
                + $"but saves {MostReservePercent} % at most. Change with --run-reserve.");
        }
    }

    private static object Likeness(Passage run) =>
        (run.From.Station, run.To.Station, run.From.Stands, run.To.Stands, run.To.IsPassing, run.Train.Routes.ElementAtOrDefault(0));

    // The wait at an overtaking point stands for running time, so it cannot be cut.
    private static void InferDwells(Draft draft)
    {
        int? chosen = draft.Options.MinDwell;
        int least = chosen ?? UsualDwell;
        List<DraftCall> stops = [.. draft.Trains.SelectMany(train => train.Calls)
            .Where(call => call.Departure - call.Arrival > least && !call.Station.IsOvertakingPoint)
            .Where(call => chosen is not null || call.Details.MinDwell is null)];
        stops.ForEach(call => call.Details = call.Details with { MinDwell = least });
        if (chosen is null && stops.Count > 0)
            draft.Notes.Assume($"A late train cuts a longer stop to {Durations.Format(least)}. Change with --min-dwell.");
    }
}

using Railmend.Formats.Drafts;
using Railmend.Formats.Layouts;

namespace Railmend.Formats.Completing;

/// <summary>The steps from a draft to a scenario. What the file leaves open is settled so that its own timetable breaks no rule.</summary>
internal static class Completion
{
    public static Scenario Finish(Draft draft)
    {
        if (draft.Options.Realtime is not null && draft.ApplyRealtime is null)
        {
            throw new InputException(
                "Realtime updates name the trips of a GTFS feed, and this is not one. Give that feed.", file: draft.File);
        }

        TrackMap map = SettleTrains(draft);
        SettleSections(draft, map);
        MinimumTimes.Infer(draft);
        LineWaits.Infer(draft);
        StockTypes.Infer(draft);
        SettleStations(draft, map);
        SkippableStops.Mark(draft);
        Services.Settle(draft);

        draft.ApplyRealtime?.Invoke();
        return ScenarioAssembly.Build(draft);
    }

    private static TrackMap SettleTrains(Draft draft)
    {
        List<DraftTrain> overnight = draft.Trains.FindAll(TimeRepair.Mend);

        // Trains that are not selected still show how the stations are joined.
        TrackMap map = NetworkInference.Map(draft);
        Selection.Filter(draft);
        PassingCalls.Add(draft, map);
        Selection.DropBadTrains(draft);
        Duplicates.Remove(draft);
        TrainNumbers.MakeUnique(draft);
        TimeRepair.Tell(draft, overnight);
        return map;
    }

    // Where trains seem too close, the mildest reason comes first: a poor estimate, then rounding, then more tracks.
    private static void SettleSections(Draft draft, TrackMap map)
    {
        NetworkInference.Adopt(draft, map);
        LayoutImport.Apply(draft);
        SingleTrack.Mark(draft, map);
        PassingTimes.Estimate(draft, map);
        Rounding.Spread(draft, map);
        OvertakingPoints.Insert(draft);
        LayoutImport.Finish(draft);
        ReliefTracks.Infer(draft);
        Headways.Infer(draft);
    }

    private static void SettleStations(Draft draft, TrackMap map)
    {
        Dictionary<DraftTrain, DraftTrain> turnarounds = Turnarounds.Link(draft);
        Yards.Infer(draft, turnarounds);
        StationTracks.Infer(draft, turnarounds);
        Crossovers.Infer(draft, map.Yardstick);
        TurningPoints.Infer(draft);
    }
}

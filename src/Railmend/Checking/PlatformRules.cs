using Railmend.Model;
using static Railmend.Checking.Inspection;

namespace Railmend.Checking;

/// <summary>
/// The rules where a station's tracks are not alike. No train comes to a closed one, and stays that name none can be fitted round
/// the closures and the tracks that trains are known to have taken.
/// </summary>
internal static class PlatformRules
{
    public static void Check(Inspection inspection, List<Stay> stays, int station)
    {
        bool hasClosures = inspection.Scenario.Network.HasClosedTracksAt(station);
        if (inspection.Scenario.Stations[station].Tracks is null || !(hasClosures || stays.Exists(stay => stay.HasActualTrack)))
            return;

        foreach (Stay stay in stays.Where(stay => hasClosures && stay.Track > 0))
        {
            if (TrackFitting.ReopeningOf(inspection, stay, stay.Track) is int reopens)
                ReportClosed(inspection, stay, reopens, $"{TrackRules.Needs(inspection, stay, $"track {stay.Track}")}, but that is closed");
        }

        if (stays.TrueForAll(stay => stay.Track != 0))
            return;
        int Given(Stay stay) => hasClosures || stay.HasActualTrack ? stay.Track : 0;
        foreach (IGrouping<TrackPool?, Stay> pool in stays.GroupBy(stay => stay.PoolAt(inspection.Scenario)))
        {
            foreach ((Stay stay, Stay? holder) in new TrackFitting(inspection, [.. pool], Given, preferred: _ => 0).Stranded)
                ReportStranded(inspection, stay, holder);
        }
    }

    private static void ReportStranded(Inspection inspection, Stay stay, Stay? holder)
    {
        // Two stays that name one track are told by the rule on named tracks, and two that have both begun are beyond help.
        bool bothBegun = holder is not null && inspection.IsSettled(stay.Arrival) && inspection.IsSettled(holder.Arrival);
        if (bothBegun || (stay.Track > 0 && stay.Track == holder?.Track))
            return;

        TrackPool pool = stay.PoolAt(inspection.Scenario).GetValueOrDefault();
        int? reopens = Enumerable.Range(pool.First, pool.Count).Min(track => TrackFitting.ReopeningOf(inspection, stay, track));
        if (stay.Track == 0 && reopens is int time)
        {
            string needs = TrackRules.Needs(inspection, stay, "a track");
            ReportClosed(inspection, stay, time, $"{needs}, but the one that would be free is closed");
        }
        else if (holder is not null)
        {
            string needs = TrackRules.Needs(inspection, stay, $"track {stay.Track}");
            string message = $"{needs}, but {inspection.Id(holder.Train)} is there, and no other track is free for all its stay.";
            inspection.AtStation(ConflictKind.Track, holder.Departure, stay.Arrival, holder.Frees - stay.Arrives, message);
        }
    }

    private static void ReportClosed(Inspection inspection, Stay stay, int reopens, string fault) =>
        inspection.AtStation(ConflictKind.PlatformClosed, null, stay.Arrival, reopens - stay.Arrives, $"{fault} until {Clock(reopens)}.");
}

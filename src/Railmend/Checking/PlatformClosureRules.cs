using Railmend.Model;
using static Railmend.Checking.Inspection;

namespace Railmend.Checking;

/// <summary>No train is on a closed station track, unless it had arrived before the present moment.</summary>
internal static class PlatformClosureRules
{
    public static void Check(Inspection inspection, List<Stay> stays, int station)
    {
        foreach (Stay stay in stays.Where(stay => !inspection.IsSettled(stay.Arrival) && !stay.HasActualTrack))
        {
            if (TrackPool.Of(inspection.Scenario.Stations[station], stay.IsForward) is not { } pool)
                return;
            int departs = inspection.TimeOf(stay.Departure);
            int? ReopeningOf(int track) => inspection.Scenario.Network.TrackClosures(station, track)
                .Where(closure => stay.Arrives < closure.End && departs >= closure.Start)
                .Max(closure => (int?)closure.End);
            int?[] reopenings = stay.Track > 0 ? [ReopeningOf(stay.Track)] : [.. Enumerable.Range(pool.First, pool.Count).Select(ReopeningOf)];
            int open = reopenings.Count(time => time is null);
            if (reopenings.Min() is not int reopens || (stay.Track == 0 && open > AlreadyThere(stays, stay)))
                continue;
            string fault = stay.Track > 0 ? $"{TrackRules.Needs(inspection, stay, $"track {stay.Track}")}, but that is closed"
                : $"{TrackRules.Needs(inspection, stay, "a track")}, but the one that would be free is closed";
            inspection.AtStation(ConflictKind.PlatformClosed, null, stay.Arrival, reopens - stay.Arrives, $"{fault} until {Clock(reopens)}.");
        }
    }

    private static int AlreadyThere(List<Stay> stays, Stay stay) =>
        stays.TakeWhile(other => other != stay).Count(other => other.IsForward == stay.IsForward && other.Frees > stay.Arrives);
}

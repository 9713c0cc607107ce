using Railmend.Model;
using static Railmend.Checking.Inspection;

namespace Railmend.Checking;

/// <summary>The rules on station tracks: there are enough, and those that a plan names exist and hold one train at a time.</summary>
internal static class TrackRules
{
    public static void Check(Inspection inspection, List<Stay>[] stations, History history)
    {
        for (int station = 0; station < stations.Length; station++)
        {
            List<Stay> stays = Stay.Joined(inspection, stations[station]).FindAll(stay => !history.HoldsNoTrack(stay.Train, stay.Call));
            CheckCapacity(inspection, stays, inspection.Scenario.Stations[station]);
            CheckNamedTracks(inspection, stays, inspection.Scenario.Stations[station]);
            if (inspection.Scenario.Stations[station].ForwardTracks is not null)
                LineRules.CheckMeets(inspection, stays);
            PlatformRules.Check(inspection, stays, station);
        }
    }

    /// <summary>Reports each arrival that finds no track, with the stay whose end would give it one.</summary>
    /// <param name="inspection">The times.</param>
    /// <param name="stays">The joined stays at one station, by arrival.</param>
    /// <param name="station">That station.</param>
    /// <param name="givesWay">If given, it is asked after each conflict whether that stay stops holding a track.</param>
    public static void CheckCapacity(Inspection inspection, List<Stay> stays, Station station, Func<Stay, bool>? givesWay = null)
    {
        if (station is { Tracks: int all, ForwardTracks: int forward })
        {
            CheckPool(inspection, stays.FindAll(stay => stay.IsForward), forward, "forward track", givesWay);
            CheckPool(inspection, stays.FindAll(stay => !stay.IsForward), all - forward, "backward track", givesWay);
        }
        else if (station.Tracks is int tracks)
        {
            CheckPool(inspection, stays, tracks, "track", givesWay);
        }
    }

    private static void CheckPool(Inspection inspection, List<Stay> stays, int tracks, string kind, Func<Stay, bool>? givesWay)
    {
        // Sorted so that the stay which ends first is last.
        List<Stay> present = [];
        foreach (Stay stay in stays)
        {
            while (present.Count > 0 && present[^1].Frees <= stay.Arrives)
                present.RemoveAt(present.Count - 1);

            // A train that concedes part of the margin takes the last track that this frees, which leaves the others to later trains.
            long accepts = Accepts(inspection, stay);
            if (accepts > stay.Arrives && present.FindIndex(other => other.Frees <= accepts) is >= 0 and int reused)
                present.RemoveAt(reused);

            if (present.Count >= tracks)
            {
                Stay holder = present[tracks - 1];
                string taken = tracks == 1 ? $"its only {kind} is" : $"all {tracks} of its {kind}s are";
                string message = $"{Needs(inspection, stay, "a track")}, but {taken} taken until {Frees(inspection, holder)}.";
                inspection.AtStation(ConflictKind.StationFull, holder.Departure, stay.Arrival, holder.Frees - accepts, message);
                if (givesWay?.Invoke(holder) == true)
                    present.RemoveAt(tracks - 1);
            }

            present.Insert(present.FindLastIndex(other => other.Frees >= stay.Frees) + 1, stay);
        }
    }

    private static void CheckNamedTracks(Inspection inspection, List<Stay> stays, Station station)
    {
        Dictionary<int, List<Stay>> byTrack = [];
        foreach (Stay stay in stays)
        {
            int track = stay.Track;
            if (track < 0 || track > station.Tracks)
            {
                string message = $"{Needs(inspection, stay, $"track {track}")}, but the station has no such track.";
                inspection.AtStation(ConflictKind.Track, null, stay.Arrival, 0, message);
            }
            else if (track > 0 && !inspection.IsSettled(stay.Arrival)
                && TrackPool.Of(station, stay.IsForward) is { } pool && !pool.Contains(track))
            {
                string user = stay.IsOnOtherSide ? "a train on the opposite track" : "its direction";
                string message = $"{Needs(inspection, stay, $"track {track}")}, but {user} may use only {pool}.";
                inspection.AtStation(ConflictKind.Track, null, stay.Arrival, 0, message);
            }
            else if (track > 0)
            {
                if (!byTrack.TryGetValue(track, out List<Stay>? holders))
                    byTrack[track] = holders = [];
                Take(inspection, stay, track, holders);
            }
        }
    }

    private static void Take(Inspection inspection, Stay stay, int track, List<Stay> holders)
    {
        long accepts = Accepts(inspection, stay);
        holders.RemoveAll(holder => holder.Frees <= accepts);
        foreach (Stay holder in holders)
        {
            // Two trains that have both arrived are on different tracks, whatever numbers they are given.
            if (inspection.IsSettled(holder.Arrival) && inspection.IsSettled(stay.Arrival))
                continue;

            string message = $"{Needs(inspection, stay, $"track {track}")}, but it is taken until {Frees(inspection, holder)}.";
            inspection.AtStation(ConflictKind.Track, holder.Departure, stay.Arrival, holder.Frees - accepts, message);
        }

        holders.Add(stay);
    }

    /// <summary>The latest <see cref="Stay.Frees"/> of a stay whose track this one can take.</summary>
    public static long Accepts(Inspection inspection, Stay stay) => (long)stay.Arrives
        + Math.Min(
            inspection.Conceded(Margin.StationHeadway, stay.Train, stay.Call), inspection.Scenario.Rules.LeastReuse - 1);

    public static string Needs(Inspection inspection, Stay stay, string track) =>
        $"{inspection.Id(stay.Train)} needs {track} at {inspection.StationOf(stay.Arrival)} at {Clock(stay.Arrives)}";

    private static string Frees(Inspection inspection, Stay holder) =>
        $"{Clock(int.CreateSaturating(holder.Frees))}, after {inspection.Id(holder.Departure.Train)} has left";
}

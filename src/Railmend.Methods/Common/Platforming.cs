using Railmend.Checking;
using Railmend.Compiling;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Methods.Common;

/// <summary>
/// Names the station tracks for times that are final. Stays are taken by arrival, so a track is free for each of them wherever the
/// station is never over-full. A train keeps its planned track if that is free, and always the one that it has taken.
/// </summary>
internal static class Platforming
{
    /// <summary>The same times and lines, with a track for each call at a station whose tracks are limited.</summary>
    public static Timing WithTracks(Scenario scenario, Timing timing)
    {
        timing = timing with { Tracks = Timing.Of(timing.Times).Tracks };
        var inspection = new Inspection(scenario, timing);
        foreach (List<Stay> station in Stay.ByStation(inspection))
        {
            foreach (IGrouping<TrackPool?, Stay> pool in Stay.Joined(inspection, station).GroupBy(stay => stay.PoolAt(scenario)))
            {
                if (pool.Key is { } tracks)
                    Allocate(inspection, tracks, [.. pool]);
            }
        }

        return timing;
    }

    private static int NamedTrack(Scenario scenario, Stay stay) =>
        TrackAllocation.NamedTrack(scenario, new Occupation(stay.Arrival, stay.Departure));

    private static void Allocate(Inspection inspection, TrackPool pool, List<Stay> stays)
    {
        Scenario scenario = inspection.Scenario;
        ILookup<bool, Stay> holds = stays.ToLookup(stay => !History.Of(scenario).HoldsNoTrack(stay.Train, stay.Call));
        List<Stay> holding = [.. holds[true]];
        Dictionary<Stay, int> preferred = Preferences(scenario, pool, holding);
        int[] tracks = holding is [] ? [] : new TrackFitting(inspection, holding, stay => stay.Track, stay => preferred[stay]).Tracks();
        IEnumerable<(Stay, int)> trackless =
            holds[false].Select(stay => (stay, Math.Clamp(NamedTrack(scenario, stay), pool.First, pool.Last)));
        foreach ((Stay stay, int track) in holding.Zip(tracks).Concat(trackless))
        {
            foreach ((int train, int call) in Stay.CallsFrom(scenario, stay.Train, stay.Call))
                inspection.Timing.Tracks[train][call] = track;
        }
    }

    // A train that cannot have its planned track leaves those of the trains to come alone.
    private static Dictionary<Stay, int> Preferences(Scenario scenario, TrackPool pool, List<Stay> stays)
    {
        int[] planned = [.. stays.Select(stay => NamedTrack(scenario, stay))];
        Dictionary<int, long> frees = [];
        Dictionary<Stay, int> preferred = [];
        foreach ((int i, Stay stay) in stays.Index())
        {
            bool IsWanted(int track) =>
                stays.Skip(i + 1).TakeWhile(next => next.Arrives < stay.Frees).Where((_, n) => planned[i + 1 + n] == track).Any();
            int best = Enumerable.Range(pool.First, pool.Count)
                .MinBy(track => (frees.GetValueOrDefault(track) > stay.Arrives, track != planned[i], IsWanted(track)));
            (frees[best], preferred[stay]) = (stay.Frees, best);
        }

        return preferred;
    }
}

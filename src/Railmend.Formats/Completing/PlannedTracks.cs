using Railmend.Formats.Drafts;
using Railmend.Model;

namespace Railmend.Formats.Completing;

/// <summary>Plans a track for each train that has a choice: the main one of its line, or a loop if it would be in another's way.</summary>
internal static class PlannedTracks
{
    /// <returns>Whether any train has a choice.</returns>
    public static bool Assign(DraftStation station, List<DraftSection> sections, List<Stay> stays)
    {
        // Figures that make no sense are refused when the scenario is built.
        if (station.Details.Tracks > Limits.StationTracks || station.Details.ForwardTracks is < 1 or >= Limits.StationTracks)
            return false;

        bool hasChoice = false;
        foreach (IGrouping<TrackPool?, Stay> users in stays.GroupBy(stay => TrackPool.Of(station.Details, stay.IsForward)))
        {
            // A pool that is too small is a conflict of the timetable, and numbers would only report it twice.
            if (users.Key is not { Count: > 1 } pool || Stay.Peak(users) > pool.Count)
                continue;

            Assign(pool, [.. users], stay => MainTrack(stay, station, sections, pool));
            hasChoice = true;
        }

        return hasChoice;
    }

    // Taken in order of arrival, any choice among the free tracks leaves enough for the trains to come.
    private static void Assign(TrackPool pool, List<Stay> stays, Func<Stay, int> mainOf)
    {
        long[] frees = new long[pool.Last + 1];
        int[] tracks = [.. Enumerable.Range(pool.First, pool.Count)];
        foreach ((int index, Stay stay) in stays.Index())
        {
            HashSet<int> wanted = [];
            for (int later = index + 1; later < stays.Count && stays[later].Begins < stay.Frees; later++)
            {
                if (stays[later].Frees < stay.Frees)
                    wanted.Add(mainOf(stays[later]));
            }

            int main = mainOf(stay);
            int track = tracks.Where(each => frees[each] <= stay.Begins).MinBy(each => (wanted.Contains(each), Math.Abs(each - main)));
            frees[track] = stay.Frees;
            stay.Put(track);
        }
    }

    private static int MainTrack(Stay stay, DraftStation station, List<DraftSection> sections, TrackPool pool)
    {
        if (sections.Count < 2 || sections.TrueForAll(section => section.Details.Tracks == 1))
            return pool.First;

        // Each line that comes in has its own. Where the directions share the tracks, backward trains count from the far side.
        int line = sections.FindAll(section => (section.To == station) == stay.IsForward).IndexOf(stay.Section!);
        int offset = Math.Clamp(line, 0, pool.Count - 1);
        return stay.IsForward || station.Details.ForwardTracks is not null ? pool.First + offset : pool.Last - offset;
    }
}

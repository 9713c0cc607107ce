using Railmend.Charts.Working;
using Railmend.Model;

namespace Railmend.Charts.Corridors;

/// <summary>
/// Chooses the corridor that shows most of the traffic, the delay and the restrictions. The best path of a graph is hard to find,
/// so each loop of the network is cut at its least interesting section, and the best path of the remaining trees is taken.
/// </summary>
internal static class BusiestCorridor
{
    public static Corridor Of(Traffic traffic, TrackMap map)
    {
        Scenario scenario = traffic.Whole;
        double[] interest = InterestBySection(traffic);
        (bool[] kept, int[] trees) = CutLoops(map, interest, scenario.Stations.Count);

        (List<int> best, double most) = ([], -1);
        foreach (int root in trees)
        {
            // In a tree, the best path from anywhere ends at one end of the best path of all.
            (List<int> path, double total) = BestPathFrom(BestPathFrom(root).Path[0]);
            if (total > most)
                (best, most) = (path, total);
        }

        // The end that the scenario lists first goes on top, and a ring is closed.
        if (best.Count > 1 && best[0] > best[^1])
            best.Reverse();
        if (best.Count > 2 && map.SectionsAt[best[^1]].Any(section => map.OtherEnd(section, best[^1]) == best[0]))
            best.Add(best[0]);
        return new Corridor(scenario, best);

        // The path is listed from its far end back to the start.
        (List<int> Path, double Total) BestPathFrom(int start)
        {
            List<(int Station, int Parent, double Total)> reached = [(start, -1, 0)];
            int farthest = 0;
            for (int i = 0; i < reached.Count; i++)
            {
                (int station, int parent, double total) = reached[i];
                farthest = total > reached[farthest].Total ? i : farthest;
                foreach (int section in map.SectionsAt[station])
                {
                    int next = map.OtherEnd(section, station);
                    if (kept[section] && (parent < 0 || next != reached[parent].Station))
                        reached.Add((next, i, total + interest[section]));
                }
            }

            List<int> path = [];
            for (int i = farthest; i >= 0; i = reached[i].Parent)
                path.Add(reached[i].Station);
            return (path, reached[farthest].Total);
        }
    }

    /// <summary>Each section's share of all runs, plus its share of all delay, plus half its share of the restrictions.</summary>
    private static double[] InterestBySection(Traffic traffic)
    {
        Scenario scenario = traffic.Scenario;
        var (runs, delay) = (new double[scenario.Sections.Count], new double[scenario.Sections.Count]);
        for (int t = 0; t < scenario.Journeys.Length; t++)
        {
            Journey journey = scenario.Journeys[t];
            for (int call = 1; call < journey.CallCount; call++)
            {
                runs[Network.SectionOf(journey.Ways[call])]++;
                delay[Network.SectionOf(journey.Ways[call])] += Math.Max(0, traffic.DelayAt(t, 2 * call));
            }
        }

        double[] restricted = [.. runs.Select((_, section) =>
            scenario.Network.RestrictionsOn(2 * section).IsEmpty && scenario.Network.RestrictionsOn((2 * section) + 1).IsEmpty ? 0.0 : 1)];
        (double allRuns, double allDelay) = (Math.Max(1, runs.Sum()), Math.Max(1, delay.Sum()));
        double allRestricted = Math.Max(1, restricted.Sum());

        // An unused section counts a little, so that a plain line is always drawn from end to end.
        return [.. runs.Select((count, s) => ((count + 0.001) / allRuns) + (delay[s] / allDelay) + (restricted[s] / allRestricted / 2))];
    }

    /// <summary>A maximum spanning forest: which sections it keeps, and one station of each tree.</summary>
    private static (bool[] Kept, int[] Trees) CutLoops(TrackMap map, double[] interest, int stationCount)
    {
        int[] leaders = [.. Enumerable.Range(0, stationCount)];
        bool[] kept = new bool[interest.Length];
        foreach (int section in Enumerable.Range(0, interest.Length).OrderByDescending(section => interest[section]))
        {
            (int one, int other) = (Leader(map.Ends[section].From), Leader(map.Ends[section].To));
            kept[section] = one != other;
            leaders[one] = other;
        }

        return (kept, [.. Enumerable.Range(0, stationCount).Where(station => leaders[station] == station)]);

        int Leader(int station)
        {
            while (leaders[station] != station)
                station = leaders[station] = leaders[leaders[station]];
            return station;
        }
    }
}

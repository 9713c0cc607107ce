using Railmend.Model;

namespace Railmend.Checking;

/// <summary>
/// The times that a lone train may have reason to wait for: the end of a blockage or speed limit, or the moment from which
/// it just reaches a later such time without breaking a maximum. Between two of them, being earlier never harms.
/// </summary>
internal static class WaitTimes
{
    /// <summary>By open event, ascending. The first is the earliest that the latitude allows.</summary>
    public static int[][] Of(Scenario scenario, Journey journey, Latitude latitude)
    {
        Network network = scenario.Network;
        int[][] waits = new int[journey.Planned.Length][];
        List<int> times = [];
        for (int index = journey.LastEvent; index >= journey.FirstOpenEvent; index--)
        {
            int call = index / 2;
            times.Clear();
            foreach (Window closure in network.Closures(journey.Stations[call]))
                times.Add(closure.End);

            int[] later = index < journey.LastEvent ? waits[index + 1] : [];
            int run = (index + 1) / 2;
            if (index % 2 == 0)
                AddForDwell(times, journey, call, later);
            if (run > 0 && run < journey.CallCount)
            {
                foreach (RunningLine line in journey.Lines.Of(run).AsSpan(0, latitude == Latitude.Free ? journey.Lines.Of(run).Length : 1))
                {
                    Restrictions track = network.RestrictionsOn(journey.Ways[run], line);
                    AddForRun(times, track, journey.MaxRun[run], index, later);
                    if (index % 2 == 1 && journey.LineWaitOf(run) is { } wait)
                        AddForLineWait(times, scenario.Rules, track, wait, journey.MinRun[run], later);
                }
            }

            if (latitude == Latitude.EarlyIfNeeded)
                times.Add(journey.Planned[index]);
            waits[index] = From(Math.Max(journey.NotBefore[index], latitude == Latitude.Timetabled ? journey.Planned[index] : 0), times);
        }

        return waits;
    }

    private static void AddForRun(List<int> times, Restrictions track, int maxRun, int index, int[] later)
    {
        // Still being inside when a blockage starts lengthens the longest run.
        if (index % 2 == 1)
            AddForDeparture(times, track, maxRun, later);
        else if (maxRun < Journey.Unlimited)
            times.AddRange(track.Traps.Select(closure => closure.Start + 1));
    }

    // The longest run depends on the stops at its ends and on the speed limit that the train enters under.
    private static void AddForLineWait(List<int> times, Rules rules, Restrictions track, LineWait wait, int minRun, int[] arrivals)
    {
        foreach (int supplements in (ReadOnlySpan<int>)[0, rules.StartSupplement, rules.StopSupplement, rules.StartSupplement + rules.StopSupplement])
        {
            foreach (int arrives in arrivals)
            {
                times.Add(arrives - wait.Longest(minRun + supplements));
                foreach (SlowOrder order in track.SlowOrders)
                    times.Add(Math.Max(order.Window.Start, arrives - wait.Longest(Math.Max(minRun, order.LeastRun) + supplements)));
            }
        }
    }

    private static void AddForDwell(List<int> times, Journey journey, int call, int[] departures)
    {
        foreach (int departs in departures)
        {
            times.Add(departs - journey.MaxDwell[call]);
            if (journey.MinDwell[call] == 0)
                times.Add(departs);
        }
    }

    private static void AddForDeparture(List<int> times, Restrictions ahead, int maxRun, int[] arrivals)
    {
        foreach (Window closure in ahead.Closures)
            times.Add(closure.End);
        foreach (SlowOrder order in ahead.SlowOrders)
            times.Add(order.Window.End);
        if (maxRun == Journey.Unlimited)
            return;

        foreach (int arrives in arrivals)
        {
            times.Add(arrives - maxRun);
            foreach (Window closure in ahead.Closures)
                times.Add(arrives - maxRun - ahead.Held(closure.Start - 1, arrives));
        }
    }

    private static int[] From(int first, List<int> times)
    {
        times.RemoveAll(time => time <= first);
        return times.Count == 0 ? [first] : [first, .. times.Distinct().Order()];
    }
}

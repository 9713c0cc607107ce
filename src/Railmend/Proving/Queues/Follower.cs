using Railmend.Model;

namespace Railmend.Proving;

/// <summary>
/// Runs one train of a <see cref="Convoy"/> behind those that have gone. Given where it stands, one set of times is the earliest at
/// every event. An unplanned stop is tried wherever it lets the train arrive sooner than it could pass.
/// </summary>
internal sealed class Follower(Convoy convoy, int train)
{
    private readonly Journey _journey = convoy.Journeys[train];
    private readonly int[] _times = new int[convoy.Earliest[train].Length];

    /// <summary>Reports each way to run. The array that it is given is used again.</summary>
    /// <param name="gates">The time from which each gate is open.</param>
    /// <param name="report">Takes the event times.</param>
    public void Run(int[] gates, Action<int[]> report) => Reach(0, stoodBefore: false, gates, report);

    /// <summary>When the gates open again behind this train.</summary>
    public int[] Behind(int[] gates, int[] times)
    {
        int[] open = [.. gates];
        for (int gate = 0; gate < _journey.LastArrival; gate++)
        {
            int section = convoy.Sections[gate / 2];
            open[gate] = times[gate + 1] + convoy.Headways[gate];
            if (gate % 2 == 0 && convoy.Scenario.Sections[section].OneTrainAtATime)
                open[gate] = Math.Max(open[gate], times[gate + 2] + convoy.Scenario.Network.Clearance(section));
        }

        return open;
    }

    private void Reach(int call, bool stoodBefore, int[] gates, Action<int[]> report)
    {
        if (call == _journey.CallCount)
        {
            report(_times);
            return;
        }

        bool both = _journey.HasBothTimes(call);
        int passes = int.MaxValue;
        if (both && _journey.MinDwell[call] == 0 && Time(call, stoodBefore, stands: false, 0, 0, gates))
        {
            passes = _times[2 * call];
            Reach(call + 1, stoodBefore: false, gates, report);
        }

        (int least, int most) = both ? (Math.Max(1, _journey.MinDwell[call]), _journey.MaxDwell[call]) : (0, 0);
        if (least <= most && Time(call, stoodBefore, stands: true, least, most, gates) && _times[2 * call] < passes)
            Reach(call + 1, stoodBefore: true, gates, report);
    }

    // False if that would move an event which has happened.
    private bool Time(int call, bool stoodBefore, bool stands, int leastDwell, int mostDwell, int[] gates)
    {
        (int arrival, int departure) = (2 * call, (2 * call) + 1);
        (int arrives, int departs) = (convoy.Earliest[train][arrival], convoy.Earliest[train][departure]);
        if (call > 0)
        {
            int run = Math.Max(0, _journey.MinRun[call] + convoy.Scenario.Rules.Supplements(stoodBefore, stands));
            arrives = Math.Max(arrives, Math.Max(gates[arrival - 1], _times[arrival - 1] + run));
        }

        if (call + 1 < _journey.CallCount)
            departs = Math.Max(departs, gates[arrival]);
        Window[] closures = convoy.Scenario.Network.Closures(_journey.Stations[call]);
        do
        {
            arrives = Window.FirstOutside(closures, Math.Max(arrives, departs - mostDwell));
            departs = Window.FirstOutside(closures, Math.Max(departs, arrives + leastDwell));
        }
        while (departs - arrives > mostDwell);

        (_times[arrival], _times[departure]) = (arrives, departs);
        return departs <= Limits.LatestTime && MayBeAt(arrival, arrives) && MayBeAt(departure, departs);
    }

    private bool MayBeAt(int index, int time) => !_journey.IsSettled(index) || time == _journey.NotBefore[index];
}

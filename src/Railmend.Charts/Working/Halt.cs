using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Charts.Working;

/// <summary>
/// A train that stands between two stations. A plan has times at stations only, so the place is inferred: the train runs at its usual
/// speed, and stands for the rest of the time.
/// </summary>
/// <param name="Period">When it stands.</param>
/// <param name="Share">How much of the section lies behind it, from 0 to 1.</param>
internal readonly record struct Halt(Window Period, double Share)
{
    private const double HomeSignal = 0.85;
    private const double QueueGap = 0.15;

    // A train that loses less than half its running time, within these bounds, is taken to run slower instead.
    private const int LeastWait = 120;
    private const int CertainWait = 600;

    /// <summary>By train and by the call at which the run ends.</summary>
    public static Dictionary<(int Train, int Call), Halt> AllOf(Scenario scenario, Timing timing)
    {
        IEnumerable<IGrouping<(int, RunningLine), (int Train, int Call)>> queues =
            from train in Enumerable.Range(0, scenario.Journeys.Length)
            from call in Enumerable.Range(1, scenario.Journeys[train].CallCount - 1)
            where Of(scenario, timing, train, call, HomeSignal) is not null
            orderby timing.Times[train][(2 * call) - 1]
            group (train, call) by (scenario.Journeys[train].Ways[call], timing.StatedLine(scenario, train, call));

        Dictionary<(int Train, int Call), Halt> halts = [];
        foreach (IEnumerable<(int Train, int Call)> queue in queues)
        {
            Halt? ahead = null;
            foreach ((int train, int call) in queue)
            {
                Halt halt = Of(scenario, timing, train, call, HomeSignal).GetValueOrDefault();
                if (ahead is { } leader && leader.Period.End > halt.Period.Start)
                    halt = Of(scenario, timing, train, call, leader.PlaceBehind).GetValueOrDefault();
                halts[(train, call)] = halt;
                ahead = halt;
            }
        }

        return halts;
    }

    private double PlaceBehind => Math.Max(Share - QueueGap, Share * 2 / 3);

    private static Halt? Of(Scenario scenario, Timing timing, int train, int call, double farthest)
    {
        (Journey journey, int[] times) = (scenario.Journeys[train], timing.Times[train]);
        var run = new Window(times[(2 * call) - 1], times[2 * call]);
        Restrictions track = scenario.Network.RestrictionsOn(journey.Ways[call], timing.StatedLine(scenario, train, call));
        int planned = journey.Planned[2 * call] - journey.Planned[(2 * call) - 1];
        int usual = Math.Max(planned, journey.RunTo(call, track, times).Least);

        int held = track.Held(run.Start, run.End);
        if (held > 0 && held < run.Length)
            return Standing(Array.Find(track.Traps, trap => trap.Start > run.Start).Start, Math.Min(usual, run.Length - held));

        int lost = run.Length - usual;
        if (lost > 0 && Array.Exists(journey.Failures, failure => failure.Index == 2 * call))
        {
            int halfway = run.Start + (usual / 2);
            return Standing(scenario.Now?.Seconds is int now && now > run.Start ? Math.Min(now, halfway) : halfway, usual);
        }

        return lost >= Math.Clamp(usual / 2, LeastWait, CertainWait) ? Standing(run.End, usual) : null;

        Halt Standing(int stopsBy, int moving)
        {
            double share = Math.Min(farthest, (double)(stopsBy - run.Start) / Math.Max(1, moving));
            int before = (int)Math.Round(share * moving);
            return new Halt(new Window(run.Start + before, run.End - (moving - before)), share);
        }
    }
}

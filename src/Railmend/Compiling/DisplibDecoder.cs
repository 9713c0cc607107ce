using Railmend.Checking;
using Railmend.Displib;
using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;

namespace Railmend.Compiling;

/// <summary>Turns a schedule of a compiled DISPLIB problem into its solution.</summary>
internal static class DisplibDecoder
{
    public static DisplibSolution Decode(DisplibProblem source, Problem problem, Snapshot snapshot)
    {
        int count = 0;
        foreach (Step[] path in snapshot.Trains)
            count += path.Length - 2;

        (long[] positions, DisplibEvent[] events) = (new long[count], new DisplibEvent[count]);
        for (int train = 0; train < snapshot.Trains.Length; train++)
        {
            foreach (Step step in snapshot.Trains[train].AsSpan(1..^1))
            {
                positions[--count] = step.Position;
                events[count] = new DisplibEvent(step.Time, train, step.Operation - DisplibCompiler.IndexOf(problem, train, 0));
            }
        }

        int[] order = new int[events.Length];
        for (int i = 0; i < order.Length; i++)
            order[i] = i;
        Array.Sort(positions, order);
        var sorted = new DisplibEvent[events.Length];
        for (int i = 0; i < order.Length; i++)
            sorted[i] = events[order[i]];
        return new DisplibSolution(sorted, DisplibCosts.Of(source, sorted));
    }
}

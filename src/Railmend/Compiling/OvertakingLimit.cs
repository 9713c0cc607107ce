using Railmend.Checking;
using Railmend.Engine.Problems;

namespace Railmend.Compiling;

/// <summary>No train is overtaken more often than the timetable plans and the rules add.</summary>
internal sealed class OvertakingLimit(Scenario scenario, Choice[] choices, int extra) : ISideRule
{
    // Ghosts meet nobody, so their events are put together after all others.
    private const int GhostTime = int.MaxValue;

    private readonly int[] _planned = Overtakings.Suffered(scenario, Array.ConvertAll(scenario.Journeys, journey => journey.Planned));

    public bool Holds(ITimedPaths paths)
    {
        int[][] times = Array.ConvertAll(scenario.Journeys, journey => new int[journey.Planned.Length]);
        bool[] isWhole = new bool[times.Length];
        Problem problem = paths.Problem;
        for (int duty = 0; duty < problem.TrainCount; duty++)
        {
            for (int o = paths.EventOf(problem.EntryOf(duty)).Next; choices[o].Event.Index >= 0;)
            {
                (int train, int index) = choices[o].Event;
                (int time, int next, bool isGhost) = paths.EventOf(o);
                isWhole[train] = !isGhost;
                times[train][index] = isGhost ? GhostTime : time;
                o = next;
            }
        }

        int[] suffered = Overtakings.Suffered(scenario, times);
        for (int train = 0; train < suffered.Length; train++)
        {
            if (isWhole[train] && suffered[train] - _planned[train] > extra)
                return false;
        }

        return true;
    }
}

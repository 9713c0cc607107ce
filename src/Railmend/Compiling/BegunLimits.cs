using Railmend.Model;
using Railmend.Plans;
using Railmend.Problems;

namespace Railmend.Compiling;

/// <summary>
/// The rules let a train that is under way wait as long as it must. A replan should not use that merely to gain, so it first tries to
/// keep each limit that the earlier plan kept.
/// </summary>
internal sealed class BegunLimits(Scenario scenario, Timing earlier)
{
    /// <summary>Whether it has limited any operation.</summary>
    public bool AreInUse { get; private set; }

    /// <summary>The operation that starts with an event, within the limits that the past has lifted from it.</summary>
    public Operation Restore(Operation operation, EventRef at)
    {
        Journey journey = scenario.Journeys[at.Train];
        int next = at.Index + 1;
        if (next != journey.FirstOpenEvent || next > journey.LastEvent || Array.Exists(journey.Failures, each => each.Index == next))
            return operation;
        int longest = journey.WaivedMaximum, start = journey.NotBefore[at.Index];
        if (!at.IsArrival && scenario.Rules.MaxLineWait is int wait)
        {
            var limit = new LineWait(journey.Planned[next] - journey.Planned[at.Index], wait, From: 0);
            longest = Math.Min(longest, limit.Longest(operation.Calendar?.LeastDuration(start, operation.MinDuration) ?? operation.MinDuration));
        }
        int end = Math.Max(earlier.Times[at.Train][next], operation.FirstEnd(start, journey.NotBefore[next]));
        if (longest >= operation.MaxDuration || end - start > longest)
            return operation;
        AreInUse = true;
        return operation with { MaxDuration = longest };
    }
}

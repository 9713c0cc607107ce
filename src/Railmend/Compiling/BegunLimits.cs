using Railmend.Engine.Problems;
using Railmend.Model;
using Railmend.Plans;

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
    public Operation Restore(Operation operation, in Choice choice)
    {
        EventRef at = choice.Event;
        Journey journey = scenario.Journeys[at.Train];
        int next = at.Index + 1;
        if (next != journey.FirstOpenEvent || next > journey.LastEvent || Array.Exists(journey.Failures, each => each.Index == next))
            return operation;
        int start = journey.NotBefore[at.Index], least = operation.Calendar?.LeastDuration(start, operation.MinDuration) ?? operation.MinDuration;
        LineWait? limit = !at.IsArrival && scenario.Rules.MaxLineWait is int wait
            ? new LineWait(journey.Planned[next] - journey.Planned[at.Index], wait, From: 0)
            : null;
        int Longest(int leastTime) => Math.Min(journey.WaivedMaximum, limit?.Longest(leastTime) ?? Journey.Unlimited);
        // Whether the earlier plan kept the limit is judged alike for passing and stopping, or one of the two would escape it.
        int longest = Longest(least), ifStopping = Longest(least + (choice.StandsNext ? 0 : scenario.Rules.StopSupplement));
        int end = Math.Max(earlier.Times[at.Train][next], operation.FirstEnd(start, journey.NotBefore[next]));
        if (longest >= operation.MaxDuration || end - start > ifStopping)
            return operation;
        AreInUse = true;
        // Being caught by a blockage extends a longest duration, but not the limit on waiting.
        Calendar? calendar = limit is { } kept && operation.Calendar is { } plain
            ? plain with { Limit = new RunLimit(kept.Planned, kept.Seconds, kept.From) }
            : operation.Calendar;
        return operation with { MaxDuration = longest, Calendar = calendar };
    }
}

using Railmend.Checking;
using Railmend.Engine.Problems;
using Railmend.Model;

namespace Railmend.Compiling;

/// <summary>
/// Where overtaking is forbidden, queues at stations keep two trains in order for as long as they share a route. This covers the
/// rest: trains that part and join again must join in the same order.
/// </summary>
internal static class RepeatedMeetings
{
    public static void Require(Scenario scenario, Stage[][] stages, History history, ProblemBuilder builder)
    {
        Dictionary<(int, int), List<(Stage, Stage)>> meetings = [];
        foreach (List<Entry>? entries in EntriesByWay(scenario, stages))
        {
            // Sorted by where they come from, the trains that join a way together lie side by side and are skipped as a block.
            entries?.Sort((a, b) => a.From != b.From ? a.From - b.From : a.Stage.First - b.Stage.First);
            for (int i = 0, block = 0; i < entries?.Count; i++)
            {
                block = entries[i].From < 0 || entries[i].From != entries[block].From ? i : block;
                for (int j = 0; j < block; j++)
                {
                    (Entry one, Entry other) = entries[i].Train < entries[j].Train ? (entries[i], entries[j]) : (entries[j], entries[i]);
                    if (one.Train != other.Train && !meetings.TryAdd((one.Train, other.Train), [(one.Stage, other.Stage)]))
                        meetings[(one.Train, other.Train)].Add((one.Stage, other.Stage));
                }
            }
        }

        foreach (Conflict conflict in history.Excused)
        {
            if (conflict is { Kind: ConflictKind.Overtaking, Earlier: { } a, Offending: { } b })
            {
                (int one, int other) = (Math.Min(a.Train, b.Train), Math.Max(a.Train, b.Train));
                meetings[(one, other)] = [.. StillToCome(scenario, stages, one, other)];
            }
        }

        foreach (List<(Stage, Stage)> pair in meetings.Values)
        {
            if (pair.Count > 1)
                builder.Require(new SameOrder([.. pair]));
        }
    }

    // Trains that have already swapped keep one order on the sections that neither has entered.
    private static IEnumerable<(Stage, Stage)> StillToCome(Scenario scenario, Stage[][] stages, int one, int other)
    {
        IEnumerable<(int Way, Stage Stage)> OpenRuns(int train) => Enumerable.Range(1, scenario.Journeys[train].CallCount - 1)
            .Where(call => !scenario.Journeys[train].IsSettled((2 * call) - 1))
            .Select(call => (scenario.Journeys[train].Ways[call], stages[train][(2 * call) - 1]));
        return OpenRuns(one).Join(OpenRuns(other), run => run.Way, run => run.Way, (first, second) => (first.Stage, second.Stage));
    }

    private static List<Entry>?[] EntriesByWay(Scenario scenario, Stage[][] stages)
    {
        var entries = new List<Entry>?[2 * scenario.Sections.Count];
        for (int train = 0; train < stages.Length; train++)
        {
            Journey journey = scenario.Journeys[train];
            for (int call = 1; call < journey.CallCount; call++)
                (entries[journey.Ways[call]] ??= []).Add(new Entry(train, journey.Ways[call - 1], stages[train][(2 * call) - 1]));
        }

        return entries;
    }

    private sealed record Entry(int Train, int From, Stage Stage);
}

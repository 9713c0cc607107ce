using Railmend.Model;

namespace Railmend.Checking;

/// <summary>A train's passage through a section, up to the given call.</summary>
internal sealed record Run(int Train, int Call, int Way, int Enters, int Leaves)
{
    public RunningLine Line { get; private init; }

    /// <summary>The way whose track it uses: its own, or the other one if it runs on the opposite track.</summary>
    public int Track => Network.SideOf(Way, Line);

    public EventRef Entry => new(Train, (2 * Call) - 1);

    public EventRef Exit => new(Train, 2 * Call);

    public static Run Of(Inspection inspection, int train, int call)
    {
        int[] times = inspection.Timing.Times[train];
        Journey journey = inspection.Scenario.Journeys[train];
        return new Run(train, call, journey.Ways[call], times[(2 * call) - 1], times[2 * call])
        {
            Line = inspection.Timing.LineOf(inspection.Scenario, train, call),
        };
    }

    /// <summary>Each section's runs, in their order.</summary>
    public static List<Run>[] BySection(Inspection inspection)
    {
        List<Run>[] sections = [.. inspection.Scenario.Sections.Select(_ => new List<Run>())];
        Journey[] journeys = inspection.Scenario.Journeys;
        for (int train = 0; train < journeys.Length; train++)
        {
            for (int call = 1; call < journeys[train].CallCount; call++)
                sections[Network.SectionOf(journeys[train].Ways[call])].Add(Of(inspection, train, call));
        }

        foreach (List<Run> runs in sections)
            runs.Sort(Compare);
        return sections;
    }

    /// <summary>The order on a section: by entry, then by exit, then as the scenario lists the trains.</summary>
    public static int Compare(Run one, Run other) =>
        one.Enters != other.Enters ? one.Enters.CompareTo(other.Enters)
        : one.Leaves != other.Leaves ? one.Leaves.CompareTo(other.Leaves)
        : one.Train != other.Train ? one.Train - other.Train
        : one.Call - other.Call;
}

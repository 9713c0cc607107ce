using Railmend.Model;
using static Railmend.Checking.Inspection;
using static Railmend.Text.Durations;

namespace Railmend.Checking;

/// <summary>The rules between trains on a section: headways, their order, and clearance.</summary>
internal static class SectionRules
{
    public static void Check(Inspection inspection, List<Run>[] runs)
    {
        for (int section = 0; section < runs.Length; section++)
            Sweep(inspection, section, runs[section]);
    }

    /// <summary>The least times between two following runs, into the section and out of it, less what the follower concedes.</summary>
    public static (int Entry, int Exit) Headways(Inspection inspection, Run first, Run second)
    {
        (Network network, int section) = (inspection.Scenario.Network, Network.SectionOf(first.Way));
        int entry = network.EntryHeadway(
            section, inspection.Stands(first.Train, first.Call - 1), inspection.Stands(second.Train, second.Call - 1));
        int exit = inspection.HasBoundsOnly
            ? Math.Min(network.Headway(section), network.ExitHeadway(section, leaderStands: true, followerStands: false))
            : network.ExitHeadway(section, inspection.Stands(first.Train, first.Call), inspection.Stands(second.Train, second.Call));
        int conceded = inspection.Conceded(Margin.SectionHeadway, second.Train, second.Call);
        return (Math.Max(0, entry - conceded), Math.Max(0, exit - conceded));
    }

    /// <summary>Checks the runs of one section, which are in their order.</summary>
    public static void Sweep(Inspection inspection, int index, List<Run> runs)
    {
        Section section = inspection.Scenario.Sections[index];
        (Network network, Rules rules) = (inspection.Scenario.Network, inspection.Scenario.Rules);
        int clearance = network.Clearance(index);
        long reach =
            Math.Max(Math.Max(network.Headway(index), clearance), Math.Max(rules.ArrivePassHeadway ?? 0, rules.PassDepartHeadway ?? 0));
        List<Run> near = [];
        foreach (Run second in runs)
        {
            near.RemoveAll(first => Math.Max(first.Enters, first.Leaves) + reach <= second.Enters);
            foreach (Run first in near)
            {
                if (first.Train == second.Train || network.LaneOf(first.Way, first.Line) != network.LaneOf(second.Way, second.Line))
                    continue;

                bool following = first.Way == second.Way;
                if (following)
                    CheckHeadway(inspection, first, second);
                if (!following || section.OneTrainAtATime)
                    CheckClearance(inspection, first, second, clearance);
            }

            near.Add(second);
        }
    }

    // A pair that is too close at both ends is one conflict, told at the entry. Entries that have happened excuse nothing at the exit.
    private static void CheckHeadway(Inspection inspection, Run first, Run second)
    {
        (int entry, int exit) = Headways(inspection, first, second);
        bool entersApart = KeepsHeadway(inspection, first, second, (first.Entry, second.Entry), entry);
        if (entersApart || (inspection.IsSettled(first.Entry) && inspection.IsSettled(second.Entry)))
            KeepsHeadway(inspection, first, second, (first.Exit, second.Exit), exit);
    }

    private static bool KeepsHeadway(Inspection inspection, Run first, Run second, (EventRef, EventRef) events, int headway)
    {
        (EventRef earlier, EventRef offending) = events;
        long gap = (long)inspection.TimeOf(offending) - inspection.TimeOf(earlier);
        if (gap >= headway)
            return true;

        string way = offending.IsArrival ? $"from {inspection.StationOf(second.Entry)}" : $"for {inspection.StationOf(second.Exit)}";
        string fault = gap < 0
            ? $"{Format(-gap)} before {inspection.Id(first.Train)}, which it cannot pass inside the section"
            : $"{Format(gap)} after {inspection.Id(first.Train)}, but the headway is {Format(headway)}";
        inspection.OnSection(ConflictKind.Headway, earlier, offending, headway - gap, $"{inspection.Describe(offending)} {way}, {fault}.");
        return false;
    }

    private static void CheckClearance(Inspection inspection, Run first, Run second, int clearance)
    {
        long missing = (long)first.Leaves + clearance - second.Enters;
        if (missing <= 0)
            return;

        string other = first.Way == second.Way ? $"{inspection.Id(first.Train)} ahead of it" : $"the opposing {inspection.Id(first.Train)}";
        string message = $"{inspection.Describe(second.Entry)} for {inspection.StationOf(second.Exit)}, "
            + $"but the section is not clear of {other} until {Clock(first.Leaves + clearance)}.";
        inspection.OnSection(ConflictKind.Clearance, first.Exit, second.Entry, missing, message);
    }
}

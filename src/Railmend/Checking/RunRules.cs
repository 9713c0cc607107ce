using Railmend.Model;
using static Railmend.Checking.Inspection;
using static Railmend.Text.Durations;

namespace Railmend.Checking;

/// <summary>The rules on one train between its stations: running times, speed limits and closed sections.</summary>
internal static class RunRules
{
    public static void Check(Inspection inspection, int train)
    {
        Journey journey = inspection.Scenario.Journeys[train];
        for (int call = 1; call < journey.CallCount; call++)
        {
            var run = Run.Of(inspection, train, call);
            Restrictions restrictions = inspection.Scenario.Network.RestrictionsOn(run.Track);
            CheckOpen(inspection, run, restrictions);
            CheckLength(inspection, journey, run, restrictions);
        }
    }

    private static void CheckOpen(Inspection inspection, Run run, Restrictions restrictions)
    {
        int opens = Window.FirstOutside(restrictions.Closures, run.Enters);
        if (opens > run.Enters)
        {
            string message =
                $"{inspection.Describe(run.Entry)}, while the section to {inspection.StationOf(run.Exit)} is blocked until {Clock(opens)}.";
            inspection.OnSection(ConflictKind.Blockage, null, run.Entry, opens - run.Enters, message);
        }
    }

    private static void CheckLength(Inspection inspection, Journey journey, Run run, Restrictions restrictions)
    {
        RunningTime limits = journey.RunTo(run.Call, restrictions, inspection.Timing.Times[run.Train]);
        long takes = (long)run.Leaves - run.Enters;
        (long supplements, long held) = (limits.Supplements, limits.Held(run.Leaves));
        long conceded = inspection.Conceded(Margin.Run, run.Train, run.Call);
        long limited = Math.Max(limits.Least - conceded, supplements + restrictions.LeastTolerated(int.MinValue, run.Enters));

        // A default minimum can be negative once supplements are taken off, but no train arrives before it has left.
        long least = Math.Max(0, limited + held);
        long most = limits.Longest(run.Leaves);
        if (takes < least)
        {
            if (takes < Math.Max(0, journey.MinRun[run.Call] - conceded + supplements))
                Report(ConflictKind.RunTooShort, least - takes, $"needs at least {Format(least)}");
            else if (takes < limited)
                Report(ConflictKind.SpeedLimit, least - takes, $"needs at least {Format(least)} under the speed limit");
            else
                Report(ConflictKind.Blockage, least - takes, $"needs at least {Format(least)}, as a blockage holds it for {Format(held)}");
        }

        if (takes > most)
            Report(ConflictKind.RunTooLong, takes - most, $"may take at most {Format(most)}");
        if (limits is { Wait: { } wait, LongestByLineWait: int longest } && takes > longest)
        {
            string limit = $"may wait on the line for only {Format(wait.Seconds)}, and so take {Format(longest)}";
            Report(ConflictKind.LineWait, takes - longest, limit);
        }

        void Report(ConflictKind kind, long missing, string limit)
        {
            string message =
                $"{inspection.Describe(run.Exit)}, {Format(takes)} after leaving {inspection.StationOf(run.Entry)}, but {limit}.";
            inspection.OnSection(kind, run.Entry, run.Exit, missing, message);
        }
    }
}

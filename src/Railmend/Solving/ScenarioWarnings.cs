using Railmend.Checking;

namespace Railmend.Solving;

/// <summary>What a user should know of a scenario before trusting its plan.</summary>
internal static class ScenarioWarnings
{
    public static List<string> Of(Scenario scenario)
    {
        List<string> warnings = [.. scenario.LapsedPins.Select(pin => pin.Message)];
        IReadOnlyList<Conflict> past = History.Of(scenario).Excused;
        List<Conflict> own = [.. Checker.CheckTimetable(scenario)];
        own.RemoveAll(conflict => conflict.Offending is { } at && scenario.Journeys[at.Train].IsSettled(at.Index));
        if (own.Count > 0)
            warnings.Add($"The timetable breaks its own rules {Times(own.Count)}, even undisturbed, and the plan repairs that. First: {own[0].Message}");
        if (past.Count > 0)
            warnings.Add($"What has already happened breaks the rules {Times(past.Count)}, and is left as it is. First: {past[0].Message}");
        return warnings;
    }

    private static string Times(int count) => count == 1 ? "once" : $"{count} times";
}

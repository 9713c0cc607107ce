using Railmend.Checking;
using Railmend.Deriving;
using Railmend.Model;
using Railmend.Passengers;
using Railmend.Plans;
using Railmend.Text;

namespace Railmend.Solving;

/// <summary>What a user should know of a scenario before trusting its plan.</summary>
internal static class ScenarioWarnings
{
    private const int LongHold = 30 * 60;

    // The trains that still run have no service, and so neither its pins nor its turning points.
    public static List<string> Of(Scenario scenario) =>
    [
        .. scenario.LapsedPins.Select(pin => pin.Message),
        .. OfRunning(RunningTrains.StillToRun(scenario)),
        .. TurningWarnings.Of(scenario),
    ];

    /// <summary>What to tell beside the conflicts of a plan, or of the disturbed timetable.</summary>
    public static IEnumerable<string> OfCheck(Situation situation, Plan? plan)
    {
        Scenario scenario = situation.Scenario;
        IEnumerable<string> past = History.Of(scenario).Excused.Select(conflict => $"Past, so not counted as a conflict: {conflict.Message}");
        string[] foreign = plan?.Fingerprint is not null && plan.WarningFor(scenario) is { } warning ? [warning] : [];
        return [.. situation.Warnings, .. foreign, .. scenario.LapsedPins.Select(pin => pin.Message), .. past, .. UnservedDemand(scenario)];
    }

    /// <summary>The hint that cancelling and turning may do better, if a blockage holds several trains for long.</summary>
    public static IEnumerable<string> OfLongHolds(Scenario scenario, Plan? plan)
    {
        if (plan is null || scenario.Service is not null || !scenario.Disturbances.Any(each => each is SectionBlockage { BothDirections: true } or StationBlockage))
            return [];
        int[][] times = Timing.Of(scenario, plan).Times;
        int held = scenario.Journeys.Index().Count(each => times[each.Index][^1] - each.Item.Planned[^1] >= LongHold);
        string hint = $"{held} trains end {LongHold / 60} minutes late or more, because every train must run in full. Cancelling and turning "
            + "some may do far better: give the scenario a 'service' (--recover).";
        return held > 1 ? [hint] : [];
    }

    private static List<string> OfRunning(Scenario scenario)
    {
        List<string> warnings = [];
        IReadOnlyList<Conflict> past = History.Of(scenario).Excused;
        List<Conflict> own = [.. Checker.CheckTimetable(scenario)];
        own.RemoveAll(conflict => conflict.Offending is { } at && scenario.Journeys[at.Train].IsSettled(at.Index));
        if (own.Count > 0)
            warnings.Add($"The timetable breaks its own rules {Times(own.Count)}, even undisturbed, and the plan repairs that. First: {own[0].Message}");
        if (past.Count > 0)
            warnings.Add($"What has already happened breaks the rules {Times(past.Count)}, and is left as it is. First: {past[0].Message}");
        warnings.AddRange(FailuresToCome(scenario));
        warnings.AddRange(UnservedDemand(scenario));
        if (!scenario.Rules.SingleLineWorking && Array.Exists(scenario.Journeys, journey => CouldCrossOver(scenario, journey)))
        {
            warnings.Add("One track is obstructed while the other is open, and trains wait for their own. Single-line working would let "
                + "them pass: switch on the rule 'singleLineWorking' (--single-line-working).");
        }
        return warnings;
    }

    private static IEnumerable<string> UnservedDemand(Scenario scenario)
    {
        if (scenario.Demand.Count == 0 || Ridership.Of(scenario).Unserved is not [var first, ..] unserved)
            yield break;
        yield return FormattableString.Invariant($"The timetable has no journey for {unserved.Sum(each => each.Passengers):0.#} ")
            + $"of the passengers, so they are not counted. First: from {first.From} to {first.To}.";
    }

    private static IEnumerable<string> FailuresToCome(Scenario scenario) =>
        from journey in scenario.Journeys
        from each in journey.Failures
        where each.Index > journey.FirstEvent && !journey.IsSettled(each.Index - 1)
        select $"{each.Failure.Train} is to fail {Statements.PlaceOf(each.Failure)}, but has not got there yet, so the plan may keep it "
            + "out of the way. If it stands there now, give the present moment or report its times.";

    private static bool CouldCrossOver(Scenario scenario, Journey journey) => scenario.SingleLineWorking.RoundObstructions(journey)
        .Exists(stretch => !journey.IsSettled((2 * stretch.First) + 1)
            && journey.Planned[(2 * stretch.First) + 1] < stretch.Barred[^1].Start);

    private static string Times(int count) => count == 1 ? "once" : $"{count} times";
}

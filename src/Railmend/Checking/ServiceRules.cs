using Railmend.Deriving;
using Railmend.Plans;

namespace Railmend.Checking;

/// <summary>Checks a plan for a scenario with a service: its amendments, its units, and all other rules on the trains that run.</summary>
internal static class ServiceRules
{
    public static List<Conflict> Check(Scenario scenario, Timing timing) =>
        [.. CheckAmendments(scenario, timing), .. CheckRunningTrains(scenario, timing)];

    /// <summary>Whether a plan's amendments and units keep their rules, whatever becomes of the trains that run.</summary>
    public static bool Allows(Scenario scenario, Timing timing) => CheckAmendments(scenario, timing).Count == 0;

    private static List<Conflict> CheckAmendments(Scenario scenario, Timing timing)
    {
        var inspection = new ServiceInspection(scenario, timing);
        new AmendmentRules(inspection).Check();
        new UnitRules(inspection).Check();
        return inspection.Conflicts;
    }

    private static IEnumerable<Conflict> CheckRunningTrains(Scenario scenario, Timing timing)
    {
        RunningTrains running;
        try
        {
            running = RunningTrains.Of(scenario, timing);
        }
        catch (InputException fault)
        {
            return [new Conflict { Kind = ConflictKind.Stock, Message = fault.Problem }];
        }

        var ids = running.Scenario.Trains.Index().ToDictionary(each => each.Item.Id, each => running.WholeId(each.Index));
        return Checker.Check(running.Scenario, running.Split(timing))
            .Where(conflict => !IsAboutUnit(running, timing, conflict))
            .Select(conflict => conflict with { Trains = [.. conflict.Trains.Select(id => ids[id])], Earlier = null, Offending = null });
    }

    // The trains that run wait for a unit that no train brings as for a delay. The rules on units have told that in better words.
    private static bool IsAboutUnit(RunningTrains running, Timing timing, Conflict conflict) =>
        conflict is { Kind: ConflictKind.DelayIgnored, Offending: { Call: 0 } at } && running.Parts[at.Train] is var part
        && running.Units.HandOvers.GetValueOrDefault(part) is ({ Brought: null } unit, int seconds, _)
        && timing.Times[part.Train][running.Units.FirstEventOf(part)] < unit.Since + seconds;
}

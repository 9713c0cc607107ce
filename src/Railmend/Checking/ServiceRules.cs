using Railmend.Deriving;
using Railmend.Plans;

namespace Railmend.Checking;

/// <summary>Checks a plan for a scenario with a service: its amendments, its units, and all other rules on the trains that run.</summary>
internal static class ServiceRules
{
    public static List<Conflict> Check(Scenario scenario, Timing timing)
    {
        var inspection = new ServiceInspection(scenario, timing);
        new AmendmentRules(inspection).Check();
        new UnitRules(inspection).Check();
        return [.. inspection.Conflicts, .. CheckRunningTrains(scenario, timing)];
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

        var wholeIds = running.Scenario.Trains.Index().ToDictionary(each => each.Item.Id, each => running.WholeId(each.Index));
        return Checker.Check(running.Scenario, running.Split(timing))
            .Select(conflict => conflict with { Trains = [.. conflict.Trains.Select(id => wholeIds[id])], Earlier = null, Offending = null });
    }
}

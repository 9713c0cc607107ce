using Railmend.Checking;
using Railmend.Deriving;
using Railmend.Displib;
using Railmend.Plans;

namespace Railmend;

/// <summary>Finds every broken rule of a plan, whoever made it. Conflicts come sorted by time; none means that it is valid.</summary>
public static class Checker
{
    /// <summary>
    /// The conflicts that arise if nobody acts: each train runs as early as the disturbances let it, ignoring the others.
    /// </summary>
    public static IReadOnlyList<Conflict> Check(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        Scenario running = RunningTrains.StillToRun(scenario);
        return Check(running, Forecast.Of(running));
    }

    /// <summary>The conflicts of a plan. If its trains or calls are not the scenario's, only those differences are listed.</summary>
    public static IReadOnlyList<Conflict> Check(Scenario scenario, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(plan);
        List<Conflict> mismatches = RouteRules.Check(scenario, plan);
        if (mismatches.Count > 0)
            return ByTime(mismatches);

        var timing = Timing.Of(scenario, plan);
        return ByTime([.. CostRules.Check(scenario, plan, timing), .. Check(scenario, timing)]);
    }

    /// <summary>The conflicts of a DISPLIB solution. Trains are named by their index.</summary>
    public static IReadOnlyList<Conflict> Check(DisplibProblem problem, DisplibSolution solution)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(solution);
        return ByTime([.. CostRules.Check(problem, solution), .. DisplibRules.Check(problem, solution.Events)]);
    }

    internal static IReadOnlyList<Conflict> Check(Scenario scenario, Timing timing)
    {
        if (scenario.Service is not null)
            return ByTime(ServiceRules.Check(scenario, timing));
        var history = History.Of(scenario);
        var inspection = new Inspection(scenario, timing);
        ConcessionRules.Check(inspection);
        for (int train = 0; train < timing.Times.Length; train++)
        {
            EventRules.Check(inspection, train);
            LineRules.Check(inspection, train);
            RunRules.Check(inspection, train);
        }

        List<Run>[] runs = Run.BySection(inspection);
        List<Stay>[] stays = Stay.ByStation(inspection);
        SectionRules.Check(inspection, runs);
        OvertakingRules.Check(inspection, runs, (first, second) => history.MustKeepOrder(first.Entry, second.Entry));
        OvertakingRules.CheckLimit(inspection);
        LinkRules.Check(inspection);
        IntervalRules.Check(inspection, stays);
        TrackRules.Check(inspection, stays, history);
        inspection.Conflicts.RemoveAll(history.Excuses);
        return ByTime(inspection.Conflicts);
    }

    /// <summary>The conflicts of the timetable itself, with no disturbances, pins or past.</summary>
    internal static IReadOnlyList<Conflict> CheckTimetable(Scenario scenario)
    {
        ScenarioBuilder parts = scenario.ToBuilder();
        (parts.Now, parts.Service) = (null, null);
        parts.Disturbances.Clear();
        parts.Pins.Clear();
        for (int t = 0; t < parts.Trains.Count; t++)
            parts.Trains[t] = parts.Trains[t] with { Calls = [.. parts.Trains[t].Calls.Select(WithoutPast)] };
        var timetable = new Scenario(parts);
        return Check(timetable, Timing.Planned(timetable));
    }

    internal static IReadOnlyList<Conflict> ByTime(List<Conflict> conflicts) =>
        conflicts.Count < 2 ? conflicts : [.. conflicts.OrderBy(conflict => conflict.Time.Seconds)];

    private static TrainCall WithoutPast(TrainCall call) =>
        call with { ActualArrival = null, ActualDeparture = null, ActualTrack = null, ActualLine = null } with
        {
            Cancelled = false,
            Skipped = false,
            StockFrom = null,
            Via = null,
        };
}

using Railmend.Displib;
using Railmend.Plans;
using static System.FormattableString;

namespace Railmend.Checking;

/// <summary>A plan states the cost that its times have, and no bound above it.</summary>
internal static class CostRules
{
    // Decimal weights and fractions round differently from one order of summing to the next.
    private const double Tolerance = 1e-9;

    public static List<Conflict> Check(Scenario scenario, Plan plan, Timing timing)
    {
        double cost = Costs.Of(scenario, timing);
        double slack = scenario.Objective is Objective.StationSatisfaction or Objective.SeriousDelay ? Tolerance * Math.Max(1, cost)
            : scenario.Trains.All(train => double.IsInteger(train.Weight)) ? 0
            : Tolerance * cost;
        return Faults(Math.Abs(plan.Cost - cost) <= slack, plan.Bound <= cost + slack, cost, plan.Cost, plan.Bound);
    }

    public static List<Conflict> Check(DisplibProblem problem, DisplibSolution solution)
    {
        long cost = DisplibCosts.Of(problem, solution.Events);
        return Faults(solution.Cost == cost, solution.Bound <= cost, cost, solution.Cost, solution.Bound);
    }

    private static List<Conflict> Faults(bool costHolds, bool boundHolds, object cost, object stated, object bound)
    {
        List<Conflict> conflicts = [];
        if (!costHolds)
            conflicts.Add(Fault(Invariant($"The plan states a cost of {stated}, but its times cost {cost}.")));
        if (!boundHolds)
            conflicts.Add(Fault(Invariant($"The plan states a lower bound of {bound}, but its own times cost only {cost}.")));
        return conflicts;
    }

    private static Conflict Fault(string message) => new() { Kind = ConflictKind.StatedCost, Message = message };
}

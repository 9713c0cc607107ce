using Railmend.Passengers;

namespace Railmend.Plans;

/// <summary>What a plan means for a scenario's passengers.</summary>
internal static class PassengerLoss
{
    /// <summary>The minutes that they lose together, and how many are stranded. Null if the scenario has no demand.</summary>
    public static (double Minutes, double Stranded)? Of(Scenario scenario, Timing timing) =>
        scenario.Demand.Count == 0 ? null : Ridership.Of(scenario).LossWith(BoardOf(scenario, timing));

    /// <summary>The same for a plan that has the scenario's trains and calls.</summary>
    public static (double Minutes, double Stranded)? Of(Scenario scenario, Plan plan) =>
        scenario.Demand.Count == 0 ? null : Of(scenario, Timing.Of(scenario, plan));

    /// <summary>The departures that it offers them.</summary>
    public static DepartureBoard BoardOf(Scenario scenario, Timing timing)
    {
        if (timing.Amendments is not { } amendments)
            return DepartureBoard.Of(scenario, timing.Times);
        IEnumerable<Part> parts = scenario.Journeys.SelectMany(amendments.PartsOf);
        return new DepartureBoard(scenario, timing.Times, parts.Select(part => (part.Train, CallsKept(part))));

        IEnumerable<int> CallsKept(Part part) => Enumerable.Range(part.First, part.Last - part.First + 1)
            .Where(call => !amendments.Skipped.Contains((part.Train, call)) && !amendments.IsAvoided(part.Train, call));
    }
}

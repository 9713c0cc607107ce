using Railmend.Deriving;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Recovering;

/// <summary>Writes a roster as a plan's amendments, with times that the engine can start from. It gives no tracks.</summary>
internal static class RosterTiming
{
    public static Timing Of(RosterProblem problem, Trip[][] duties)
    {
        Scenario whole = problem.Announced.Whole;
        var amendments = Amendments.Announced(whole);
        Timing timing = Past(problem.Announced);
        amendments.Cancelled.UnionWith(problem.Legs.SelectMany(RunsOf));
        foreach ((Unit unit, Trip[] duty) in problem.Units.Zip(duties))
        {
            Halt halt = unit.Start;
            foreach (Trip trip in duty)
            {
                Amend(amendments, halt, trip);
                Time(whole, timing, amendments, trip);
                halt = trip.Course.End;
            }
        }
        return timing.Amended(whole, amendments);
    }

    private static IEnumerable<(int Train, int Call)> RunsOf(Leg leg) => leg.Steps.Select(step => (leg.Train, step.Call));

    private static Timing Past(RunningTrains announced)
    {
        var timing = Timing.Planned(announced.Whole);
        foreach ((int index, Part part) in announced.Parts.Index())
        {
            foreach ((int i, int call) in announced.Calls[index].Index().Where(each => each.Item != RunningTrains.Diverted))
                announced.Scenario.Journeys[index].NotBefore.AsSpan(2 * i, 2).CopyTo(timing.Times[part.Train].AsSpan(2 * call));
        }
        return timing;
    }

    private static void Amend(Amendments amendments, Halt from, Trip trip)
    {
        Leg leg = trip.Course.Legs[0];
        amendments.Cancelled.ExceptWith(trip.Course.Legs.SelectMany(RunsOf));
        if (from.Onward != leg && from.Linked != leg)
            amendments.StockFrom[(leg.Train, leg.Call)] = from.Name;
        if (trip.Skips)
            amendments.Skipped.Add((leg.Train, leg.Call));
        if (trip.Course.Diversion is { } way)
            amendments.Detours[(leg.Train, way.To)] = new Detour(way, Array.ConvertAll(way.Via, station => new PlannedCall(station, null, null)));
    }

    private static void Time(Scenario whole, Timing timing, Amendments amendments, Trip trip)
    {
        Leg leg = trip.Course.Legs[0];
        (Journey journey, int[] times) = (whole.Journeys[leg.Train], timing.Times[leg.Train]);
        int call = leg.Call;
        foreach ((Step step, Move move) in trip.Course.Steps.Zip(trip.Moves))
        {
            PlannedCall[] via = amendments.Detours.GetValueOrDefault((leg.Train, step.Call))?.Calls ?? [];
            int left = (step.Via < 0 ? via.Length : step.Via) - 1;
            if (left >= 0)
                via[left] = via[left] with { Departure = new ClockTime(move.Departure) };
            else
                times[(2 * call) + 1] = move.Departure;
            if (step.Via >= 0)
                via[step.Via] = via[step.Via] with { Arrival = new ClockTime(move.Arrival) };
            else
                times[2 * (call = step.Call)] = move.Arrival;
        }
        if (leg.Call == 0 && !journey.IsSettled(0))
            times[0] = Math.Max(journey.NotBefore[0], times[1] - Math.Max(leg.Dwell, journey.Planned[1] - journey.Planned[0]));
        if (call == journey.CallCount - 1)
            times[^1] = Math.Max(journey.NotBefore[^1], times[^2] + journey.MinDwell[call]);
        journey.Mirror(times);
    }
}

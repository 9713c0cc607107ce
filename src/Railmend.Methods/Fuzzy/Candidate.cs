using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Methods.Fuzzy;

/// <summary>A valid plan with the concessions that it needs, and no others.</summary>
/// <param name="Timing">The plan.</param>
/// <param name="Cost">Under the scenario's objective.</param>
/// <param name="Shares">For each soft margin, the most of its tolerance that the plan gives up anywhere.</param>
internal sealed record Candidate(Timing Timing, double Cost, double[] Shares)
{
    // The checker tells one conflict for each pair of trains, so mending one may bring out the next.
    private const int MostRounds = 12;

    public bool IsStrict => Timing.Concessions.Count == 0;

    /// <summary>Concedes what the checker finds missing. Null if that is more than the tolerances cover.</summary>
    public static Candidate? Of(Scenario scenario, SoftMargins softMargins, Timing timing)
    {
        SortedDictionary<(int Train, int Call, Margin Kind), int> conceded = [];
        for (int round = 0; round < MostRounds; round++)
        {
            timing = timing with
            {
                Concessions = [.. conceded.Select(
                    each => new Concession(each.Key.Kind, scenario.Trains[each.Key.Train].Id, each.Key.Call, each.Value))],
            };
            IReadOnlyList<Conflict> conflicts = Checker.Check(scenario, timing);
            if (conflicts.Count == 0)
                return new Candidate(timing, Costs.Of(scenario, timing.Times), SharesOf(scenario, softMargins, timing, conceded));

            foreach (IGrouping<(int, int, Margin)?, Conflict> place in conflicts.GroupBy(PlaceOf))
            {
                if (place.Key is not { } key)
                    return null;
                conceded[key] = conceded.GetValueOrDefault(key) + place.Max(conflict => conflict.SecondsMissing);
            }
        }

        return null;
    }

    private static (int, int, Margin)? PlaceOf(Conflict conflict) => conflict.Offending is not { } at ? null : conflict.Kind switch
    {
        ConflictKind.RunTooShort or ConflictKind.SpeedLimit or ConflictKind.Blockage => (at.Train, at.RunCall, Margin.Run),
        ConflictKind.DwellTooShort => (at.Train, at.Call, Margin.Dwell),
        ConflictKind.Headway => (at.Train, at.RunCall, Margin.SectionHeadway),
        ConflictKind.StationInterval or ConflictKind.StationFull or ConflictKind.Track => (at.Train, at.Call, Margin.StationHeadway),
        _ => null,
    };

    private static double[] SharesOf(
        Scenario scenario, SoftMargins softMargins, Timing timing, SortedDictionary<(int Train, int Call, Margin Kind), int> conceded) =>
        Array.ConvertAll(softMargins.Margins, margin => conceded
            .Where(each => each.Key.Kind == margin.Kind)
            .Select(each => margin.Kind == Margin.Run
                ? ShareOfRun(scenario, timing, new EventRef(each.Key.Train, 2 * each.Key.Call), each.Value, margin.Seconds)
                : (double)each.Value / margin.Seconds)
            .DefaultIfEmpty()
            .Max());

    // A run answers to its own minimum and to each speed limit in force, and each of them has its own range.
    private static double ShareOfRun(Scenario scenario, Timing timing, EventRef arrival, int conceded, int tolerance)
    {
        (Journey journey, int enters) = (scenario.Journeys[arrival.Train], timing.Times[arrival.Train][arrival.Index - 1]);
        int track = Network.SideOf(journey.Ways[arrival.Call], timing.LineOf(scenario, arrival.Train, arrival.Call));
        int least = journey.MinRun[arrival.Call];
        Restrictions restrictions = scenario.Network.RestrictionsOn(track);
        int takes = restrictions.LeastRun(least, enters) - conceded;
        double Share(int strict, int range) => strict <= takes ? 0 : Math.Min(1, (double)(strict - takes) / range);
        return restrictions.SlowOrders
            .Where(order => order.Window.Contains(enters))
            .Select(order => Share(order.LeastRun, order.LeastRun - order.LeastTolerated))
            .Append(Share(least, tolerance))
            .Max();
    }
}

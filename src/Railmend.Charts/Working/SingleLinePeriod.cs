using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Charts.Working;

/// <summary>Where and when a plan uses single-line working, from the first train on the opposite track to the last.</summary>
/// <param name="Stations">From crossover to crossover, in the direction of the trains that cross over.</param>
/// <param name="Period">From the first one's departure to the last one's arrival.</param>
internal sealed record SingleLinePeriod(string[] Stations, Window Period)
{
    // After so long without a train on the opposite track, the next one begins a new period.
    private const int LongestPause = 3600;

    public static List<SingleLinePeriod> AllOf(Scenario scenario, Timing timing)
    {
        List<SingleLinePeriod> periods = [];
        IEnumerable<SingleLinePeriod> passages = scenario.Journeys.SelectMany((_, train) => PassagesOf(scenario, timing, train));
        foreach (SingleLinePeriod passage in passages.OrderBy(passage => passage.Period.Start))
        {
            int open = periods.FindLastIndex(period => period.Stations.SequenceEqual(passage.Stations));
            if (open < 0 || passage.Period.Start > periods[open].Period.End + LongestPause)
                periods.Add(passage);
            else if (passage.Period.End > periods[open].Period.End)
                periods[open] = passage with { Period = new Window(periods[open].Period.Start, passage.Period.End) };
        }

        return periods;
    }

    private static IEnumerable<SingleLinePeriod> PassagesOf(Scenario scenario, Timing timing, int train)
    {
        (Journey journey, int[] times) = (scenario.Journeys[train], timing.Times[train]);
        for (int first = 0; first < journey.CallCount; first++)
        {
            int last = first;
            while (last + 1 < journey.CallCount && IsSingleLine(last + 1))
                last++;
            if (last == first)
                continue;

            string[] stations = [.. journey.Train.Calls.Take(first..(last + 1)).Select(call => call.Station)];
            yield return new SingleLinePeriod(stations, new Window(times[(2 * first) + 1], times[2 * last]));
            first = last;
        }

        // On a line that is signalled both ways, the opposite track is in ordinary use.
        bool IsSingleLine(int call) => timing.IsOpposite(scenario, train, call) && !scenario.Network.AllowsOpposite(journey.Ways[call]);
    }
}

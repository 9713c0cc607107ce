using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Explaining;

/// <summary>Finds the stations that lose passenger stops, and how long each then goes without a train.</summary>
internal static class ServiceGaps
{
    /// <summary>A gap counts if it is at least this many seconds longer than the timetable's.</summary>
    private const int Noticeable = 60;

    public static ServiceGap[] Of(Scenario scenario, Amendments amendments, int[][] times) =>
    [
        .. Stops(scenario, amendments, times)
            .GroupBy(stop => stop.Station)
            .Select(stops => Longest(scenario, [.. stops]))
            .OfType<ServiceGap>()
            .OrderByDescending(gap => gap.Seconds),
    ];

    private static IEnumerable<Stop> Stops(Scenario scenario, Amendments amendments, int[][] times)
    {
        foreach ((int train, Journey journey) in scenario.Journeys.Index())
        {
            foreach (int call in Enumerable.Range(0, journey.CallCount).Where(call => journey.StopAt(call) == StopKind.Passenger))
            {
                (int arrival, int departure) = (2 * call, (2 * call) + 1);
                int? made = amendments.Skipped.Contains((train, call)) ? null
                    : amendments.Happens(journey, train, departure) ? times[train][departure]
                    : amendments.Happens(journey, train, arrival) ? Math.Max(times[train][arrival], journey.Planned[departure])
                    : null;
                yield return new Stop(journey.Train.Calls[call].Station, journey.Planned[departure], made);
            }
        }
    }

    // Only gaps in which a stop is lost count, so the night does not. A stop is as good as lost once it is as late as cancelling costs.
    private static ServiceGap? Longest(Scenario scenario, Stop[] stops)
    {
        int[] lost = [.. stops.Where(stop => !(stop.Made - stop.Planned < scenario.Service!.CancelledDelay)).Select(stop => stop.Planned)];
        if (lost.Length == 0)
            return null;
        int[] planned = [.. stops.Select(stop => stop.Planned).Order()];
        int[] made = [.. stops.Select(stop => stop.Made).OfType<int>().Order()];
        int[] bounds = [Math.Min(planned[0], made.FirstOrDefault(planned[0])), .. made, Math.Max(planned[^1], made.LastOrDefault())];
        return Between(bounds)
            .Where(gap => gap.End >= (scenario.Now?.Seconds ?? 0) && Array.Exists(lost, time => gap.Start <= time && time <= gap.End))
            .Select(gap => new ServiceGap
            {
                Station = stops[0].Station,
                Start = new ClockTime(gap.Start),
                End = new ClockTime(gap.End),
                PlannedSeconds = LongestDuring(planned, gap),
            })
            .Where(gap => gap.Seconds >= gap.PlannedSeconds + Noticeable)
            .MaxBy(gap => gap.Seconds);
    }

    private static int LongestDuring(int[] times, Window period) =>
        Between(times).Where(gap => gap.Start < period.End && period.Start < gap.End).Select(gap => gap.Length).DefaultIfEmpty().Max();

    private static IEnumerable<Window> Between(int[] times) => times.Zip(times.Skip(1), (start, end) => new Window(start, end));

    private sealed record Stop(string Station, int Planned, int? Made);
}

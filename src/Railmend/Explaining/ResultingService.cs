using Railmend.Deriving;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Explaining;

/// <summary>Sums up the service that a plan leaves.</summary>
internal static class ResultingService
{
    /// <summary>A train that is less late than this many seconds runs normally.</summary>
    private const int Punctual = 60;

    /// <param name="running">The trains that run.</param>
    /// <param name="timing">The times of the whole trains.</param>
    public static ServiceSummary Of(RunningTrains running, Timing timing)
    {
        int cancelled = running.Whole.Trains.Count - running.Parts.DistinctBy(part => part.Train).Count();
        return new ServiceSummary
        {
            CancelledTrains = cancelled,
            PartlyCancelledTrains = running.Amendments.Cancelled.DistinctBy(run => run.Train).Count() - cancelled,
            Gaps = ServiceGaps.Of(running.Whole, running.Amendments, timing.Times),
            Duties = new UnitDuties(running, timing.Times).All(),
            NormalFrom = NormalFrom(running.Whole, running.Amendments, timing.Times),
        };
    }

    private static ClockTime? NormalFrom(Scenario scenario, Amendments amendments, int[][] times)
    {
        (int first, int last, int lastUpset) = (int.MaxValue, 0, -1);
        foreach ((int train, Journey journey) in scenario.Journeys.Index())
        {
            for (int index = journey.FirstEvent; index <= journey.LastEvent; index++)
            {
                bool happens = amendments.Happens(journey, train, index);
                int time = happens ? times[train][index] : journey.Planned[index];
                bool isAmended = amendments.Skipped.Contains((train, index / 2)) || amendments.Detours.ContainsKey((train, index / 2));
                if (!happens || isAmended || time - journey.Planned[index] >= Punctual)
                    lastUpset = Math.Max(lastUpset, time);
                (first, last) = (Math.Min(first, time), Math.Max(last, time));
            }
        }
        return lastUpset >= last ? null : new ClockTime(lastUpset < 0 ? Math.Min(first, last) : Phrases.RoundUp(lastUpset));
    }
}

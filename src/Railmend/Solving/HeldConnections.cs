using Railmend.Engine;
using Railmend.Model;
using Railmend.Passengers;
using Railmend.Plans;

namespace Railmend.Solving;

/// <summary>Finds the trains that should wait for a late feeder. A price that grows with time can never make a train wait.</summary>
/// <param name="scenario">A scenario with demand.</param>
/// <param name="planned">The loads of its timetable.</param>
internal sealed class HeldConnections(Scenario scenario, Loads planned)
{
    // Reserves win back part of a hold, so the estimate is generous. Routing has the last word.
    private const double LastingShare = 0.25;

    /// <summary>Holds that would each save passenger minutes in a plan, if they delayed no other train.</summary>
    /// <param name="timing">The plan.</param>
    /// <param name="tries">How many of the most promising to try.</param>
    /// <param name="context">Ends the trying once half of its remaining time is used.</param>
    public List<HoldPin> In(Timing timing, int tries, SolveContext context)
    {
        double stopAt = context.SecondsLeft() / 2;
        Transfer[] promising =
        [
            .. from each in planned.Transfers
               where CanBeSaved(each.Key, timing)
               let gain = each.Value - Harm(each.Key, timing)
               where gain > 0
               orderby gain descending
               select each.Key,
        ];
        List<HoldPin> holds = [];
        double least = Costs.Of(scenario, timing);
        foreach (Transfer transfer in promising.Take(tries).TakeWhile(_ => !context.IsOver && context.SecondsLeft() >= stopAt))
        {
            Timing held = Held(transfer, timing);
            double cost = Costs.Of(scenario, held);
            if (cost >= least)
                continue;
            Train train = scenario.Trains[transfer.Train];
            holds.Add(new HoldPin(train.Id, train.Calls[transfer.Departure / 2].Station, new ClockTime(Ready(transfer, timing))));
            (timing, least) = (held, cost);
        }
        return holds;
    }

    private int Ready(Transfer transfer, Timing timing) => timing.Times[transfer.Feeder][transfer.Arrival] + scenario.Scoring.ChangeTime;

    private int Wait(Transfer transfer, Timing timing) => Ready(transfer, timing) - timing.Times[transfer.Train][transfer.Departure];

    private bool Happens(Timing timing, int train, int index) => timing.Amendments?.Happens(scenario.Journeys[train], train, index) ?? true;

    // A pin is about a train's first call at a station.
    private bool CanBeSaved(Transfer transfer, Timing timing)
    {
        Journey journey = scenario.Journeys[transfer.Train];
        int call = transfer.Departure / 2;
        return Wait(transfer, timing) > 0
            && Ready(transfer, timing) <= Limits.LatestTime
            && !journey.IsSettled(transfer.Departure)
            && Array.IndexOf(journey.Stations, journey.Stations[call]) == call
            && Happens(timing, transfer.Feeder, transfer.Arrival)
            && Happens(timing, transfer.Train, transfer.Departure);
    }

    private double Harm(Transfer transfer, Timing timing) =>
        LastingShare * Wait(transfer, timing) * planned.Prices[transfer.Train].Skip(transfer.Departure).Sum(price => price.Rate);

    private Timing Held(Transfer transfer, Timing timing)
    {
        Journey journey = scenario.Journeys[transfer.Train];
        int[] before = timing.Times[transfer.Train];
        int[] after = [.. before];
        after[transfer.Departure] = Math.Max(before[transfer.Departure], Ready(transfer, timing));
        for (int index = transfer.Departure + 1; index <= journey.LastEvent && Happens(timing, transfer.Train, index); index++)
        {
            int least = (index % 2 == 0 ? journey.MinRun : journey.MinDwell)[index / 2];
            after[index] = Math.Max(before[index], after[index - 1] + Math.Min(least, before[index] - before[index - 1]));
        }
        int[][] times = [.. timing.Times];
        times[transfer.Train] = after;
        return timing with { Times = times };
    }
}

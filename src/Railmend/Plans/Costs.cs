using Railmend.Model;

namespace Railmend.Plans;

/// <summary>What event times cost under an objective.</summary>
internal static class Costs
{
    public static double Of(Scenario scenario, int[][] times) => Of(scenario, scenario.Objective, times);

    /// <summary>The whole cost of a plan: that of its times, and the prices of its amendments.</summary>
    public static double Of(Scenario scenario, Timing timing) => Of(scenario, scenario.Objective, timing);

    public static double Of(Scenario scenario, Objective objective, Timing timing) => PricesOf(scenario, timing)
        + (objective == Objective.PassengerMinutes ? PassengerLoss.Of(scenario, timing)?.Minutes ?? 0 : Of(scenario, objective, timing.Times));

    /// <summary>The objectives that say something about a scenario's plans, in their order.</summary>
    public static IEnumerable<Objective> ObjectivesOf(Scenario scenario) => Enum.GetValues<Objective>()
        .Where(objective => objective != Objective.PassengerMinutes || scenario.Demand.Count > 0 || objective == scenario.Objective);

    /// <summary>What skipped stops, diversions, spare units and wrong yards cost. Cancelled events are in the times.</summary>
    public static double PricesOf(Scenario scenario, Timing timing)
    {
        if (timing.Amendments is not { } amendments || scenario.Service is not { } service)
            return 0;
        double cost = amendments.Skipped.Sum(at => scenario.Trains[at.Train].Weight * (service.SkippedStopDelay ?? service.CancelledDelay))
            + amendments.Detours.Sum(each => scenario.Trains[each.Key.Train].Weight * each.Value.Way.Price);
        cost += OwnPricesOf(scenario, amendments);
        if (service is { WrongYardPrice: 0, Spares.Count: 0 })
            return cost;
        var units = new UnitUse(scenario, amendments, timing.Times);
        return cost + units.HandOvers.Values.Sum(each => (double)(each.Unit.Spare?.Price ?? 0)) + ((double)service.WrongYardPrice * units.WrongYards());
    }

    public static double Of(Scenario scenario, Objective objective, int[][] times)
    {
        if (objective == Objective.PassengerMinutes)
            return Of(scenario, objective, Timing.Of(times));
        double cost = 0;
        for (int t = 0; t < times.Length; t++)
            cost += Of(scenario, objective, scenario.Journeys[t], times[t]);
        return cost;
    }

    // Seconds are summed per train before they are weighted, so that decimal weights round the same way everywhere.
    public static double Of(Scenario scenario, Objective objective, Journey journey, int[] times)
    {
        (double weight, double share, int last) = (journey.Train.Weight, scenario.Scoring.DelayShare, journey.LastArrival);
        int finalDelay = journey.Has(last) ? times[last] - journey.Planned[last] : 0;
        return objective switch
        {
            Objective.HandOverDeviation => weight * Math.Abs(finalDelay),
            Objective.StationSatisfaction => Dissatisfaction(scenario, journey, times),
            Objective.ThresholdDelay => weight * SecondsLate(objective, journey, times, scenario.Scoring.DelayThreshold),
            Objective.SeriousDelay =>
                (share * weight * SecondsLate(objective, journey, times) / 60)
                + (finalDelay > SeriousDelayOf(scenario, journey) ? 1 - share : 0),
            _ when journey.HasPrices => PricedDelay(journey, times),
            _ => weight * SecondsLate(objective, journey, times),
        };
    }

    /// <summary>A train's delay, summed over the events that the objective counts and that are later than the threshold.</summary>
    public static long SecondsLate(Objective objective, Journey journey, int[] times, int threshold = 0)
    {
        long late = 0;
        for (int index = journey.FirstEvent; index <= journey.LastEvent; index++)
        {
            if (Counts(objective, journey, index) && times[index] - journey.Planned[index] > threshold)
                late += times[index] - journey.Planned[index];
        }

        return late;
    }

    /// <summary>Whether an event's delay counts. Station satisfaction counts no delay, so for it summaries take every event.</summary>
    public static bool Counts(Objective objective, Journey journey, int index) => objective switch
    {
        Objective.FinalDelay or Objective.HandOverDeviation => index == journey.LastArrival,
        Objective.SeriousDelay => index % 2 == 0,
        _ => true,
    };

    /// <summary>About what a second of delay at an event costs. It is exact for the objectives that are linear in the times.</summary>
    public static double RateOf(Scenario scenario, Journey journey, int index) =>
        !journey.Has(index) || !Counts(scenario.Objective, journey, index) ? 0
        : journey.HasPrices ? journey.PriceOf(index).Rate
        : scenario.Objective == Objective.SeriousDelay ? journey.Train.Weight * scenario.Scoring.DelayShare / 60
        : journey.Train.Weight;

    /// <summary>About what it costs if an event does not happen, in a scenario with a service.</summary>
    public static double MissedPriceOf(Scenario scenario, Journey journey, int index) =>
        journey.HasPrices ? journey.PriceOf(index).Missed : RateOf(scenario, journey, index) * scenario.Service!.CancelledDelay;

    public static int SeriousDelayOf(Scenario scenario, Journey journey) => journey.Train.SeriousDelay ?? scenario.Scoring.SeriousDelay;

    /// <summary>From 0 to 1, how well a dwell suits the station. A stop with no planned dwell is judged like a wait.</summary>
    public static double Satisfaction(Scoring scoring, Journey journey, int call, int dwell)
    {
        int planned = journey.Planned[(2 * call) + 1] - journey.Planned[2 * call];
        if (journey.StopAt(call) == StopKind.None || planned == 0)
            return Ramp(dwell, scoring.WorstWait, scoring.HarmlessWait, rising: false);
        double ratio = (double)dwell / planned;
        return Math.Min(
            Ramp(ratio, scoring.WorstShortDwell, scoring.HarmlessShortDwell, rising: true),
            Ramp(ratio, scoring.WorstLongDwell, scoring.HarmlessLongDwell, rising: false));
    }

    private static double PricedDelay(Journey journey, int[] times)
    {
        double cost = 0;
        for (int index = journey.FirstEvent; index <= journey.LastEvent; index++)
            cost += journey.PriceOf(index).Rate * Math.Max(0, times[index] - journey.Planned[index]);
        return cost;
    }

    // The time of an event that does not happen charges it as late. Where it has a price of its own, this makes up the difference.
    private static double OwnPricesOf(Scenario scenario, Amendments amendments)
    {
        double cost = 0;
        foreach ((int train, Journey journey) in scenario.Journeys.Index().Where(each => each.Item.HasPrices))
        {
            for (int index = journey.FirstEvent; index <= journey.LastEvent; index++)
            {
                (double rate, double missed) = journey.PriceOf(index);
                if (!amendments.Happens(journey, train, index))
                    cost += missed - (rate * scenario.Service!.CancelledDelay);
                else if (amendments.Skipped.Contains((train, index / 2)))
                    cost += missed;
            }
        }
        return cost;
    }

    private static double Ramp(double value, double worst, double harmless, bool rising) =>
        (rising ? value >= harmless : value <= harmless) ? 1 : worst == harmless ? 0 : Math.Max(0, (value - worst) / (harmless - worst));

    private static double Dissatisfaction(Scenario scenario, Journey journey, int[] times)
    {
        double cost = 0;
        for (int call = 0; call < journey.CallCount; call++)
        {
            if (!journey.HasBothTimes(call))
                continue;
            double satisfaction = Satisfaction(scenario.Scoring, journey, call, times[(2 * call) + 1] - times[2 * call]);
            cost += scenario.Stations[journey.Stations[call]].Weight * (1 - satisfaction);
        }

        return cost;
    }
}

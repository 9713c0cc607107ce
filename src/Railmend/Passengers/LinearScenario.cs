using Railmend.Model;

namespace Railmend.Passengers;

/// <summary>Passenger minutes as a price for each event, so that an ordinary search can lower them.</summary>
internal static class LinearScenario
{
    private const double LeastRate = 0.001;

    /// <summary>The scenario without its passengers, under the total delay of trains.</summary>
    public static ScenarioBuilder OfTrains(Scenario scenario)
    {
        ScenarioBuilder parts = scenario.ToBuilder();
        parts.Objective = Objective.TotalDelay;
        parts.Demand.Clear();
        return parts;
    }

    /// <summary>The scenario priced by the mean of several loads, which keeps a search from swinging between them.</summary>
    public static Scenario Of(Scenario scenario, IReadOnlyList<Loads> loads, IEnumerable<HoldPin> holds)
    {
        EventPrice[] planned = [.. loads[0].Prices.SelectMany(prices => prices)];
        // A train that is empty with these loads may be needed with the next, so each event gets a share of the mean on top.
        double share = 1.0 / loads.Count;
        double baseRate = Math.Max(LeastRate, share * planned.Average(price => price.Rate));
        double baseMissed = (baseRate * (scenario.Service?.CancelledDelay ?? 0)) + (share * planned.Average(price => price.Missed));
        ScenarioBuilder parts = OfTrains(scenario);
        foreach ((int t, Train train) in scenario.Trains.Index())
        {
            TrainCall[] calls = [.. train.Calls.Select((call, i) => call with { Prices = (Mean(t, 2 * i), Mean(t, (2 * i) + 1)) })];
            parts.Trains[t] = train with { Calls = calls };
        }
        foreach (HoldPin hold in holds)
            parts.Pins.Add(hold);
        return parts.Build();

        EventPrice Mean(int train, int index)
        {
            double rate = baseRate, missed = baseMissed;
            foreach (Loads each in loads)
            {
                rate += each.Prices[train][index].Rate / loads.Count;
                missed += each.Prices[train][index].Missed / loads.Count;
            }
            return new EventPrice(Math.Round(rate, EventPrice.Decimals), Math.Round(missed, EventPrice.Decimals));
        }
    }
}

using Railmend.Text;

namespace Railmend.Deriving;

/// <summary>Adds what-ifs to a scenario.</summary>
internal static class WhatIfScenario
{
    /// <param name="scenario">The scenario.</param>
    /// <param name="whatIfs">What to add.</param>
    /// <param name="now">The present moment of the result, whatever the other two say.</param>
    /// <exception cref="InputException">A what-if does not fit the scenario.</exception>
    public static Scenario Of(Scenario scenario, WhatIfs whatIfs, ClockTime? now)
    {
        if (whatIfs.IsEmpty && now == scenario.Now)
            return scenario;
        ScenarioBuilder builder = scenario.ToBuilder();
        builder.Now = now;
        builder.Objective = whatIfs.Objective ?? scenario.Objective;
        builder.Rules = scenario.Rules with { SingleLineWorking = scenario.Rules.SingleLineWorking || whatIfs.SingleLineWorking };
        builder.Service ??= whatIfs.Recover ? Service.Default : null;
        if (whatIfs.CancelledDelay is int price)
            builder.Service = (builder.Service ?? throw NothingToCancel()) with { CancelledDelay = price };
        if (whatIfs.NoDisturbances)
            builder.Disturbances.Clear();

        // The builder reports a fault by its place in the scenario, which the user knows by the words that made it.
        Dictionary<string, object> added = [];
        Add("disturbances", builder.Disturbances, whatIfs.Disturbances);
        Add("pins", builder.Pins, whatIfs.Pins);
        foreach (ActualTime report in whatIfs.ActualTimes)
            added[$"trains[{Enter(report, builder.Trains)}]"] = report;
        try
        {
            return builder.Build();
        }
        catch (InputException fault) when (added.GetValueOrDefault(fault.Place?.Split('.')[0] ?? "") is { } item)
        {
            throw new InputException(fault.Problem, whatIfs.Origins.GetValueOrDefault(item) ?? fault.Place);
        }

        void Add<T>(string field, IList<T> target, IReadOnlyList<T> items)
            where T : notnull
        {
            foreach (T item in items)
            {
                added[$"{field}[{target.Count}]"] = item;
                target.Add(item);
            }
        }
    }

    private static InputException NothingToCancel() =>
        new("A price is given for cancelling, which the scenario does not allow. Give it a 'service' (--recover).");

    // Returns the index of the train.
    private static int Enter(ActualTime report, IList<Train> trains)
    {
        int index = trains.TakeWhile(train => train.Id != report.Train).Count();
        if (index == trains.Count)
            throw new InputException($"An actual time names {Spelling.Quote(report.Train)}, which is not among the trains. Check the name.");
        TrainCall[] calls = [.. trains[index].Calls];
        int call = Array.FindIndex(calls, each => each.Station == report.Station);
        if (call < 0)
            throw new InputException($"An actual time has {report.Train} at {report.Station}, where it does not call. Check the name.");
        calls[call] = report.Event == CallEvent.Arrival
            ? calls[call] with { ActualArrival = report.Time }
            : calls[call] with { ActualDeparture = report.Time };
        trains[index] = trains[index] with { Calls = calls };
        return index;
    }
}

using Railmend.Model;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Evolution;

/// <summary>Times the trains that have already left, which no order of departure can change.</summary>
internal static class TrainsUnderWay
{
    /// <summary>By train, its times if it has started. Such trains keep their order among themselves wherever they can.</summary>
    public static Finding<int[]?[]> Time(Scenario scenario, MethodContext context)
    {
        Journey[] journeys = scenario.Journeys;
        int[] started = [.. Enumerable.Range(0, journeys.Length).Where(train => journeys[train].IsSettled(0))];
        int[]?[] times = new int[journeys.Length][];
        if (started.Length == 0)
            return new(times, 0);

        // The cost of these trains alone is no plan's cost, so it must stay out of the record of gains.
        var unrecorded = new MethodContext(context.Options with { Progress = null, Start = null }, context.Cancellation);
        Scenario underWay = Only(scenario, [.. started.Select(train => OnUsualLines(journeys[train]))]);
        Finding<Timing> finding = Method.KeepOrder.Find(underWay, unrecorded);
        if (finding.Result is not { } timing)
        {
            string[] trains = [.. finding.Impasse!.Trains];
            string message = $"No valid plan was found for the trains under way: {string.Join(", ", trains)}. Try auto.";
            return new(new Impasse(message, trains, isProven: false));
        }

        for (int i = 0; i < started.Length; i++)
            times[started[i]] = timing.Times[i];
        return new(times, 0);
    }

    // The decoder takes every train to be on its usual track.
    private static Train OnUsualLines(Journey journey) => journey.Train with
    {
        Calls = [.. journey.Train.Calls.Select((call, index) => index == 0 ? call : call with { ActualLine = journey.Lines.Usual(index) })],
    };

    private static string? TrainOf(Disturbance disturbance) => (disturbance as Delay)?.Train ?? (disturbance as TrainFailure)?.Train;

    private static Scenario Only(Scenario scenario, Train[] trains)
    {
        HashSet<string> ids = [.. trains.Select(train => train.Id)];
        ScenarioBuilder parts = scenario.ToBuilder();
        parts.Trains.Clear();
        parts.Disturbances.Clear();
        parts.Pins.Clear();
        foreach (Train train in trains)
            parts.Trains.Add(train);
        foreach (Disturbance disturbance in scenario.Disturbances.Where(each => TrainOf(each) is not { } id || ids.Contains(id)))
            parts.Disturbances.Add(disturbance);
        foreach (HoldPin pin in scenario.Pins.OfType<HoldPin>().Where(pin => ids.Contains(pin.Train)))
            parts.Pins.Add(pin);
        return parts.Build();
    }
}

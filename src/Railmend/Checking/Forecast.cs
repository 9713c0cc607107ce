using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Checking;

/// <summary>
/// What happens if nobody acts: each train runs alone, as cheaply as its own rules and the disturbances allow.
/// It keeps to its usual track, and is early only if that is the one way to meet a maximum. A maximum that cannot be met is left broken.
/// </summary>
internal static class Forecast
{
    /// <summary>Every train's forecast, on its planned tracks.</summary>
    public static Timing Of(Scenario scenario) =>
        Timing.Planned(scenario) with { Times = Array.ConvertAll(scenario.Journeys, journey => Of(scenario, journey)) };

    public static int[] Of(Scenario scenario, Journey journey)
    {
        var run = new LoneRun(scenario, journey, Latitude.Timetabled);
        if (run.Broken > 0 && journey.Train.MayRunEarly && new LoneRun(scenario, journey, Latitude.EarlyIfNeeded) is var early)
            run = early.Broken < run.Broken ? early : run;
        return run.Cheapest();
    }

    /// <summary>Whether a plan may do what the forecast does not: run early or on the opposite track.</summary>
    public static bool HasChoices(Scenario scenario) =>
        scenario.Trains.Any(train => train.MayRunEarly) || Array.Exists(scenario.Journeys, journey => journey.Lines.Any);

    /// <summary>
    /// Each train alone with every permission used. No plan without concessions has less of the lateness that the objective counts;
    /// the forecast itself is no such bound.
    /// </summary>
    public static Timing Cheapest(Scenario scenario)
    {
        LoneRun[] runs = Array.ConvertAll(scenario.Journeys, journey => new LoneRun(scenario, journey, Latitude.Free));
        return Timing.Of(runs.Select(run => run.Cheapest())) with { Lines = Array.ConvertAll(runs, run => run.Lines()) };
    }

    /// <summary>
    /// For each event, a time before which no plan without concessions has it. Together they need not be a way to run the train.
    /// </summary>
    public static Timing Earliest(Scenario scenario) =>
        Timing.Of(scenario.Journeys.Select(journey => new LoneRun(scenario, journey, Latitude.Free).Earliest()));
}

using Railmend.Deriving;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Methods.Exact;

/// <summary>
/// What a plan may still do to the trains that a scenario's announcements leave running. Trains and calls are counted as in the
/// scenario of those trains, and a run is named by the call where it ends.
/// </summary>
/// <param name="announced">Those trains.</param>
/// <param name="hinted">The amendments of a valid plan, if one is known.</param>
internal sealed class Measures(RunningTrains announced, Amendments? hinted)
{
    public RunningTrains Announced => announced;

    public Scenario Whole => announced.Whole;

    public Service Service => Whole.Service!;

    public Amendments Hinted => hinted ?? announced.Amendments;

    /// <summary>The train and the call in the whole scenario.</summary>
    public (int Train, int Call) InWhole(int train, int call) => (announced.Parts[train].Train, announced.Calls[train][call]);

    /// <summary>Whether one part of a train may end at a call on its way, or another begin.</summary>
    public bool MayBreak(int train, int call) => call > 0 && call < JourneyOf(train).CallCount - 1
        && Whole.Stations[JourneyOf(train).Stations[call]].Turn is not null;

    /// <summary>The runs between two calls where a train may break or has an end. They run or are cancelled together.</summary>
    public IEnumerable<int[]> LegsOf(int train)
    {
        for (int first = 1, run = 1; run < JourneyOf(train).CallCount; run++)
        {
            if (run < JourneyOf(train).CallCount - 1 && !MayBreak(train, run))
                continue;
            yield return [.. Enumerable.Range(first, run - first + 1)];
            first = run + 1;
        }
    }

    /// <summary>Whether the past or a pin keeps a run from being cancelled.</summary>
    public bool MustRun(int train, int run) => JourneyOf(train).IsSettled(run == 1 ? 0 : (2 * run) - 1) || Pinned(train, run) == true;

    public bool MustCancel(int train, int run) => Pinned(train, run) == false;

    /// <summary>By event, whether a plan may cancel it.</summary>
    public bool[] Cancellable(int train)
    {
        bool[] events = new bool[JourneyOf(train).Planned.Length];
        foreach (int[] leg in LegsOf(train).Where(leg => !leg.Any(run => MustRun(train, run))))
            Array.Fill(events, true, (2 * leg[0]) - 1, 2 * leg.Length);
        (events[0], events[^1]) = (events[1], events[^2]);
        return events;
    }

    /// <summary>Whether a stop may be skipped, and that could save time.</summary>
    public bool MaySkip(int train, int call) => JourneyOf(train) is var journey && call > 0 && call < journey.CallCount - 1
        && journey.Train.Calls[call].MaySkip && journey.MinDwell[call] > 0 && !journey.IsSettled((2 * call) + 1);

    /// <summary>The time that an event is priced at if it is cancelled.</summary>
    public int PricedTime(int train, int index) => JourneyOf(train).Planned[index] + Service.CancelledDelay;

    private Journey JourneyOf(int train) => announced.Scenario.Journeys[train];

    private bool? Pinned(int train, int run) => Whole.ServicePins.Of(announced.Parts[train].Train, announced.Calls[train][run])?.Runs;
}

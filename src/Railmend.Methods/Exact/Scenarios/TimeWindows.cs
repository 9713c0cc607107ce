using Railmend.Engine.Proving;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Methods.Exact;

/// <summary>For each event, the times between which some optimal plan has it, unless that cancels it.</summary>
internal sealed class TimeWindows
{
    private readonly Scenario _scenario;
    private readonly Margins _margins;
    private readonly Measures? _measures;

    // By train and event. Null without measures.
    private readonly bool[][]? _cancellable;

    /// <summary>Finds the windows.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="margins">Its margins.</param>
    /// <param name="start">A valid plan, if one is known. It lies within the windows.</param>
    /// <param name="measures">How its trains may be cancelled and turned, if at all.</param>
    public TimeWindows(Scenario scenario, Margins margins, Timing? start, Measures? measures = null)
    {
        (_scenario, _margins, _measures) = (scenario, margins, measures);
        _cancellable = measures is null ? null : [.. Enumerable.Range(0, scenario.Trains.Count).Select(measures.Cancellable)];
        int horizon = Math.Max(Horizon(scenario, measures), start?.Times.SelectMany(times => times).DefaultIfEmpty().Max() ?? 0);
        Gaps = [.. scenario.Journeys.Select(LeastGaps)];
        Earliest = [.. scenario.Journeys.Select(EarliestOf)];
        Latest = Array.ConvertAll(
            scenario.Journeys, journey => journey.NotBefore.Select((time, index) => journey.IsSettled(index) ? time : horizon).ToArray());
    }

    public int[][] Earliest { get; }

    public int[][] Latest { get; }

    // The least time to each event from the one before.
    private int[][] Gaps { get; }

    // This cost never falls as a time grows, and is never above the true one. Station satisfaction has none such.
    private Objective Rising => _scenario.Objective == Objective.HandOverDeviation ? Objective.FinalDelay : _scenario.Objective;

    /// <summary>By train, a cost that no plan goes below.</summary>
    public double[] LeastCosts() =>
        [.. _scenario.Journeys.Select(
            (journey, train) => Rising == Objective.StationSatisfaction ? 0 : Costs.Of(_scenario, Rising, journey, Cheapest(train)))];

    /// <summary>Leaves out the times at which an event alone would make the given trains cost more than the ceiling.</summary>
    public void CutAt(int[] trains, double ceiling, Action step)
    {
        if (Rising == Objective.StationSatisfaction)
            return;

        double[] least = LeastCosts();
        double spare = (ceiling * (1 + 1e-9)) - trains.Sum(train => least[train]);
        foreach (int train in trains)
        {
            (Journey journey, double allowed) = (_scenario.Journeys[train], spare + least[train]);
            int[] latest = Latest[train], cheapest = Cheapest(train), pushed = new int[latest.Length];
            for (int index = journey.LastEvent; index >= Math.Max(journey.FirstOpenEvent, journey.FirstEvent); index--)
            {
                bool mayBeLast = index == journey.LastEvent || MayEnd(train, index);
                int most = mayBeLast ? latest[index] : Math.Min(latest[index], latest[index + 1] - Gaps[train][index + 1]);
                latest[index] = Bisection.Last(Earliest[train][index], most, time =>
                {
                    step();
                    cheapest.CopyTo(pushed, 0);
                    Push(train, index, time, pushed);
                    return Costs.Of(_scenario, Rising, journey, pushed) <= allowed;
                });
            }
        }
    }

    // After the last time that the scenario names, a pause in which no train has an event can be shortened to the longest duration
    // that any rule or objective asks about. That breaks no rule and raises no cost, so some optimal plan has no longer pause.
    private static int Horizon(Scenario scenario, Measures? measures)
    {
        (Rules rules, Scoring scoring) = (scenario.Rules, scenario.Scoring);
        Restrictions[] ways = [.. Enumerable.Range(0, 2 * scenario.Sections.Count).Select(scenario.Network.RestrictionsOn)];
        long lastNamed = ways.SelectMany(way => way.Closures.Concat(way.SlowOrders.Select(order => order.Window)))
            .Concat(Enumerable.Range(0, scenario.Stations.Count).SelectMany(scenario.Network.Closures))
            .Select(window => window.End)
            .Concat(scenario.Disturbances.OfType<PlatformClosure>().Select(closure => closure.End.Seconds))
            .Concat(measures?.Service.Spares.Select(spare => spare.From.Seconds) ?? [])
            .Concat((measures?.Whole ?? scenario).Journeys.SelectMany(journey => journey.Planned))
            .Concat(scenario.Journeys.SelectMany(journey => journey.NotBefore))
            .DefaultIfEmpty()
            .Max();
        double pause = scenario.Journeys.SelectMany(journey => journey.MinRun.Concat(journey.MinDwell))
            .Concat(ways.SelectMany(way => way.SlowOrders.Select(order => order.LeastRun)))
            .Concat(
                scenario.Sections.SelectMany(section => new[] { section.Headway ?? rules.Headway, section.Clearance ?? rules.Clearance }))
            .Concat(scenario.Ties.Turnarounds.Concat(scenario.Ties.Connections).Select(tie => tie.Seconds))
            .Concat(measures?.Whole.Stations.Select(station => station.Turn ?? 0) ?? [])
            .Concat([rules.TrackReuse, rules.StationInterval, rules.ArrivePassHeadway ?? 0, rules.PassDepartHeadway ?? 0, 1])
            .Max();
        pause += rules.Supplements(standsBefore: true, standsAfter: true);
        pause += ways.Select(way => way.Closures.Sum(closure => (double)closure.Length)).DefaultIfEmpty().Max();
        if (scenario.Objective == Objective.StationSatisfaction)
        {
            int dwell =
                scenario.Journeys.SelectMany(journey => journey.Planned.Chunk(2)).Select(call => call[1] - call[0]).DefaultIfEmpty().Max();
            pause = Math.Max(pause, 2 + Math.Max(scoring.WorstWait, scoring.WorstLongDwell * dwell));
        }

        long events = scenario.Journeys.Sum(journey => journey.LastEvent + 1L - journey.FirstOpenEvent);
        return (int)Math.Min(Limits.LatestTime, lastNamed + (Math.Ceiling(pause) * events));
    }

    private int[] LeastGaps(Journey journey, int train)
    {
        int Dwell(int call) => _measures?.MaySkip(train, call) == true ? 0 : _margins.Least(Margin.Dwell, journey.MinDwell[call]);
        bool Stands(int call) => journey.IsSettled((2 * call) + 1)
            ? journey.Stands(journey.NotBefore, call)
            : !journey.HasBothTimes(call) || Dwell(call) > 0;

        int[] gaps = new int[journey.Planned.Length];
        for (int call = 0; call < journey.CallCount; call++)
        {
            gaps[(2 * call) + 1] = Dwell(call);
            if (call > 0)
            {
                int supplements = _scenario.Rules.Supplements(Stands(call - 1), Stands(call));
                gaps[2 * call] = Math.Max(0, _margins.Least(Margin.Run, journey.MinRun[call]) + supplements);
            }
        }

        return gaps;
    }

    private int[] EarliestOf(Journey journey, int train)
    {
        int[] times = [.. journey.NotBefore];
        for (int index = Math.Max(journey.FirstOpenEvent, journey.FirstEvent); index <= journey.LastEvent; index++)
        {
            if (index > journey.FirstEvent && !MayBegin(train, index))
                times[index] = Math.Clamp(times[index - 1] + Gaps[train][index], times[index], Journey.Unlimited);
            if (index % 2 == 1 && index < journey.LastEvent)
                times[index] = FirstEntry(journey, (index + 1) / 2, times[index]);
            times[index] = Window.FirstOutside(_scenario.Network.Closures(journey.Stations[index / 2]), times[index]);
        }

        journey.Mirror(times);
        return times;
    }

    private int FirstEntry(Journey journey, int call, int ready) => journey.Lines.Of(call)
        .Min(line => Window.FirstOutside(_scenario.Network.RestrictionsOn(journey.Ways[call], line).Closures, ready));

    private void Push(int train, int index, int time, int[] pushed)
    {
        pushed[index] = time;
        for (int next = index + 1; next < pushed.Length && !MayEnd(train, next - 1); next++)
            pushed[next] = Math.Clamp(pushed[next - 1] + Gaps[train][next], Earliest[train][next], Journey.Unlimited);
    }

    // Whether a part may begin with an event on the train's way, so that the events before it do not bind it.
    private bool MayBegin(int train, int index) =>
        index % 2 == 1 && _measures?.MayBreak(train, index / 2) == true && _cancellable![train][index - 1];

    private bool MayEnd(int train, int index) =>
        index % 2 == 0 && _measures?.MayBreak(train, index / 2) == true && _cancellable![train][index + 1];

    // By event, the least time that it can be charged for.
    private int[] Cheapest(int train) => _cancellable is null
        ? Earliest[train]
        : [.. Earliest[train].Select((time, at) => _cancellable[train][at] ? Math.Min(time, _measures!.PricedTime(train, at)) : time)];
}

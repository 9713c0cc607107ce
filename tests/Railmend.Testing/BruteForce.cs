using Railmend.Checking;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Testing;

/// <summary>
/// The exact optimum of a tiny scenario, with the checker as the only judge. It starts with every event at its least time,
/// takes one conflict, and tries every way that a valid plan could be rid of it. Times only grow, so the cheapest candidate
/// without conflicts is optimal. Where a later time can cost less, a candidate is charged a level of that cost and held to it.
/// </summary>
public sealed class BruteForce
{
    private readonly Scenario _scenario;
    private readonly Preference[] _preferences;
    private readonly int _horizon;

    private BruteForce(Scenario scenario) =>
        (_scenario, _preferences, _horizon) = (scenario, Preference.AllOf(scenario), Horizon(scenario));

    /// <summary>The least cost of a valid plan without concessions, or null if there is none.</summary>
    public static double? BestCost(Scenario scenario) => BestPlan(scenario)?.Cost;

    /// <summary>A valid plan of least cost, without station tracks or concessions, or null if there is none.</summary>
    public static Plan? BestPlan(Scenario scenario) => new BruteForce(scenario).Search();

    // In a plan that wastes no time, each event waits for a fixed time or, by no more than one rule asks, for another event.
    private static int Horizon(Scenario scenario)
    {
        Rules rules = scenario.Rules;
        Restrictions[] ways = [.. Enumerable.Range(0, 2 * scenario.Sections.Count).Select(scenario.Network.RestrictionsOn)];
        int lastFixed = ways.SelectMany(way => way.Closures.Concat(way.SlowOrders.Select(order => order.Window)))
            .Concat(Enumerable.Range(0, scenario.Stations.Count).SelectMany(scenario.Network.Closures))
            .Select(window => window.End)
            .Concat(scenario.Disturbances.OfType<PlatformClosure>().Select(closure => closure.End.Seconds))
            .Concat(scenario.Journeys.SelectMany(journey => journey.NotBefore.Concat(journey.Planned)))
            .Max();
        int longestRule = scenario.Journeys.SelectMany(journey => journey.MinRun.Concat(journey.MinDwell))
            .Concat(ways.SelectMany(way => way.SlowOrders.Select(order => order.LeastRun)))
            .Concat(
                scenario.Sections.SelectMany(section => new[] { section.Headway ?? rules.Headway, section.Clearance ?? rules.Clearance }))
            .Concat(scenario.Ties.Turnarounds.Concat(scenario.Ties.Connections).Select(tie => tie.Seconds))
            .Concat(Preference.AllOf(scenario).Where(each => each.Since is not null).Select(each => each.Levels[0].Least))
            .Concat([rules.TrackReuse, rules.StationInterval, rules.ArrivePassHeadway ?? 0, rules.PassDepartHeadway ?? 0, 1])
            .Max();
        int additions = rules.StartSupplement + rules.StopSupplement + ways.Sum(way => way.Closures.Sum(closure => closure.Length));
        return lastFixed + ((longestRule + additions) * scenario.Journeys.Sum(journey => journey.Planned.Length));
    }

    private Plan? Search()
    {
        PriorityQueue<Candidate, (double Cost, int Depth)> open = new();
        open.Enqueue(new([.. _scenario.Journeys.Select(journey => journey.NotBefore)], [], [], new int[_preferences.Length]), default);
        while (open.TryDequeue(out Candidate? candidate, out (double Cost, int Depth) rank))
        {
            Timing timing = TimingOf(candidate);
            IReadOnlyList<Conflict> conflicts = Checker.Check(_scenario, timing);
            var remedies = new Remedies(new Inspection(_scenario, timing));

            // Taking the fault with the fewest ways out first keeps the tree small.
            List<Candidate>? fewest = (conflicts.Count == 0 ? [] : Remedies.Ripe(conflicts))
                .Select(conflict => ChoiceOfTrack(candidate, conflict) ?? Remedied(candidate, remedies.For(conflict)))
                .Concat(Underpriced(candidate))
                .MinBy(children => children.Count);
            if (fewest is null)
                return timing.ToPlan(_scenario);
            foreach (Candidate child in fewest)
                open.Enqueue(child, (CostOf(child), rank.Depth - 1));
        }

        return null;
    }

    private double CostOf(Candidate candidate) => Preference.RisingCost(_scenario, candidate.Times)
        + _preferences.Select((preference, i) => preference.Levels[candidate.Levels[i]].Cost).Sum();

    private Timing TimingOf(Candidate candidate)
    {
        RunningLine[][] lines = Timing.UsualLines(_scenario);
        foreach ((int train, int call, RunningLine line) in candidate.Tracks)
            lines[train][call] = line;
        return Timing.Of(candidate.Times) with { Lines = lines };
    }

    // A run keeps to its usual track until that may matter to a conflict. Then all are tried, before any time is moved.
    private List<Candidate>? ChoiceOfTrack(Candidate candidate, Conflict conflict)
    {
        foreach ((int train, int call) in RunsBehind(conflict))
        {
            LineChoices lines = _scenario.Journeys[train].Lines;
            if (lines.Of(call).Length > 1 && !candidate.Tracks.Any(run => (run.Train, run.Call) == (train, call)))
                return [.. Workings(train, call).Select(runs => candidate with { Tracks = [.. candidate.Tracks, .. runs] })];
        }

        return null;
    }

    private IEnumerable<(int Train, int Call)> RunsBehind(Conflict conflict)
    {
        if (conflict.Kind is ConflictKind.Overtaking or ConflictKind.ExtraOvertakings or ConflictKind.Pin)
            return [];
        if (conflict.Place.Count == 2)
        {
            return from at in new[] { conflict.Offending, conflict.Earlier }.OfType<EventRef>()
                   let way = _scenario.Journeys[at.Train].Ways[at.RunCall]
                   where conflict.Trains.Count > 1 || IsRestricted(way) || IsRestricted(way ^ 1)
                   select (at.Train, at.RunCall);
        }

        return from train in _scenario.Journeys.Index()
               from call in Enumerable.Range(0, train.Item.CallCount)
               where Remedies.IsAboutStationTracks(conflict) && train.Item.Lines.KeepsSide(call)
               where train.Item.Train.Calls[call].Station == conflict.Place[0]
               select (train.Index, call);

        bool IsRestricted(int way) => !_scenario.Network.RestrictionsOn(way).IsEmpty;
    }

    // The runs between two crossovers are chosen together: all on the opposite track, or none.
    private IEnumerable<(int Train, int Call, RunningLine Line)[]> Workings(int train, int call)
    {
        LineChoices lines = _scenario.Journeys[train].Lines;
        int first = call;
        while (lines.KeepsSide(first - 1))
            first--;

        IEnumerable<(int Train, int Call, RunningLine Line)[]> workings = [[]];
        for (int run = first; run == first || lines.KeepsSide(run - 1); run++)
        {
            int next = run;
            workings = from working in workings
                       from line in lines.Of(next)
                       where working.All(each => (each.Line == RunningLine.Opposite) == (line == RunningLine.Opposite))
                       select working.Append((train, next, line)).ToArray();
        }

        return workings;
    }

    // A candidate that costs more than it is charged either keeps to its level or goes up one.
    private IEnumerable<List<Candidate>> Underpriced(Candidate candidate)
    {
        foreach ((int i, Preference preference) in _preferences.Index())
        {
            if (preference.IsWithin(candidate.Levels[i], candidate.Times))
                continue;

            int[] raised = [.. candidate.Levels];
            List<Candidate> children = Remedied(candidate, [preference.Within(raised[i]++)]);
            yield return raised[i] < preference.Levels.Length ? [.. children, candidate with { Levels = raised }] : children;
        }
    }

    private List<Candidate> Remedied(Candidate candidate, IEnumerable<Gap[]> remedies) =>
        [.. remedies.Select(remedy => Pushed(candidate with { Gaps = [.. candidate.Gaps, .. remedy] })).OfType<Candidate>()];

    private Candidate? Pushed(Candidate candidate)
    {
        int[][] times = Array.ConvertAll(candidate.Times, each => each.ToArray());

        // Times that still move after as many rounds as there are gaps are pushing each other round in a circle.
        for ((bool moved, int round) = (true, 0); moved; round++)
        {
            moved = false;
            foreach ((EventRef? after, EventRef pushed, int seconds) in candidate.Gaps)
            {
                int least = (after is { } at ? times[at.Train][at.Index] : 0) + seconds;
                if (least <= times[pushed.Train][pushed.Index])
                    continue;
                if (least > _horizon || round > candidate.Gaps.Length || _scenario.Journeys[pushed.Train].IsSettled(pushed.Index))
                    return null;

                (times[pushed.Train][pushed.Index], moved) = (least, true);
            }
        }

        foreach ((int train, Journey journey) in _scenario.Journeys.Index())
            journey.Mirror(times[train]);
        return candidate with { Times = times };
    }

    /// <summary>
    /// The least times that keep the gaps chosen so far, the runs whose track is chosen, and the level of each preference.
    /// </summary>
    private sealed record Candidate(int[][] Times, Gap[] Gaps, (int Train, int Call, RunningLine Line)[] Tracks, int[] Levels);
}

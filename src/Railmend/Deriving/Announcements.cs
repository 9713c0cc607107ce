using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Deriving;

/// <summary>Moves a scenario with a service on to a later moment. What the followed plan cancels has been announced, and stays so.</summary>
internal static class Announcements
{
    public static Scenario Follow(Scenario scenario, Plan plan, ClockTime now)
    {
        Timing timing = EarlierPlan.TimingOf(scenario, plan, warnings: []);
        var running = RunningTrains.Of(scenario, timing);
        Scenario later = EarlierPlan.Follow(running.Scenario, running.Split(timing).ToPlan(running.Scenario), now);

        ScenarioBuilder builder = scenario.ToBuilder();
        builder.Now = now;
        TrainCall[][] calls = [.. scenario.Trains.Select(train => train.Calls.ToArray())];
        foreach ((int index, Part part) in running.Parts.Index())
            CopyPast(running, index, later.Journeys[index], calls[part.Train]);
        for (int train = 0; train < calls.Length; train++)
        {
            Announce(scenario, train, running.Amendments, now, calls[train]);
            builder.Trains[train] = builder.Trains[train] with { Calls = calls[train] };
        }

        Dictionary<string, int> parts = later.Trains.Index().ToDictionary(each => each.Item.Id, each => each.Index);
        bool IsOnOwnWay(Delay delay) => scenario.Trains[running.Parts[parts[delay.Train]].Train].Calls.Any(call => call.Station == delay.Station);
        builder.Overdue = [.. later.Overdue.Where(IsOnOwnWay).Select(delay => delay with { Train = running.WholeId(parts[delay.Train]) })];
        var stale = new HashSet<Disturbance>(scenario.Overdue, ReferenceEqualityComparer.Instance);
        builder.Disturbances.Clear();
        foreach (Disturbance disturbance in scenario.Disturbances.Where(each => !stale.Contains(each)).Concat(builder.Overdue))
            builder.Disturbances.Add(disturbance);
        return builder.Build();
    }

    private static void CopyPast(RunningTrains running, int index, Journey past, TrainCall[] calls)
    {
        Part part = running.Parts[index];
        List<TrainCall> via = [];
        foreach ((int i, int call) in running.Calls[index].Index())
        {
            TrainCall seen = past.Train.Calls[i];
            if (call == RunningTrains.Diverted)
            {
                via.Add(seen);
                continue;
            }
            bool isDiverted = running.Amendments.Detours.ContainsKey((part.Train, call));
            calls[call] = calls[call] with
            {
                ActualArrival = seen.ActualArrival,
                ActualDeparture = seen.ActualDeparture,
                PresumedArrival = seen.PresumedArrival,
                PresumedDeparture = seen.PresumedDeparture,
                ActualTrack = seen.ActualTrack,
                ActualLine = isDiverted ? null : seen.ActualLine,
                Skipped = running.Amendments.Skipped.Contains((part.Train, call)) && past.IsSettled(2 * i),
                StockFrom = i == 0 && past.IsSettled(0) ? running.Amendments.StockFrom.GetValueOrDefault((part.Train, call)) : null,
                Via = isDiverted && past.IsSettled((2 * (i - via.Count)) - 1) ? [.. via] : null,
            };
            via.Clear();
        }
    }

    // A pin that keeps the train restores it from the first station where a unit can still take it up on time.
    private static void Announce(Scenario scenario, int train, Amendments amendments, ClockTime now, TrainCall[] calls)
    {
        Journey journey = scenario.Journeys[train];
        bool isKept = scenario.Pins.Contains(new KeepPin(journey.Train.Id)), isRestored = false;
        for (int call = 1; call < calls.Length; call++)
        {
            bool canBegin = call == 1 || scenario.Stations[journey.Stations[call - 1]].Turn is not null;
            isRestored |= isKept && canBegin && journey.Planned[(2 * call) - 1] >= now.Seconds;
            calls[call] = calls[call] with { Cancelled = amendments.Cancelled.Contains((train, call)) && !isRestored };
        }
    }
}

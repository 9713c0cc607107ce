using Railmend.Model;
using Railmend.Plans;
using Railmend.Text;

namespace Railmend.Deriving;

/// <summary>Brings a plan that was made for an earlier state of a scenario to bear on the present one.</summary>
internal static class EarlierPlan
{
    /// <summary>The plan by index. A train that it lacks, or whose calls have changed since, takes its times from the timetable.</summary>
    /// <exception cref="InputException">The plan has none of the scenario's trains.</exception>
    public static Timing TimingOf(Scenario scenario, Plan plan, List<string> warnings)
    {
        PlannedTrain?[] matches = Match(scenario, plan);
        string[] missing = [.. scenario.Trains.Where((_, t) => matches[t] is null).Select(train => Spelling.Quote(train.Id))];
        if (missing.Length > 0)
        {
            string more = missing.Length > 1 ? $" and {missing.Length - 1} more" : "";
            warnings.Add($"The earlier plan does not have the calls of train {missing[0]}{more}, so the timetable stands in for it there.");
        }

        Plan timetable = Timing.Planned(scenario).ToPlan(scenario);
        return Timing.Of(scenario, timetable with { Trains = [.. timetable.Trains.Select((train, t) => matches[t] ?? train)] });
    }

    /// <summary>The scenario at a later moment, if trains have kept to the plan until then wherever nothing else is known.</summary>
    public static Scenario Follow(Scenario scenario, Plan plan, ClockTime now)
    {
        if (now < scenario.Now)
            throw new InputException($"The scenario is already at {scenario.Now}, so it cannot go back to {now}. Give a later time.");

        PlannedTrain?[] matches = Match(scenario, plan);
        ScenarioBuilder builder = scenario.ToBuilder();
        builder.Now = now;
        ILookup<string, Delay> superseded = scenario.Overdue.ToLookup(delay => delay.Train);
        List<Delay> overdue = [];
        for (int t = 0; t < matches.Length; t++)
        {
            if (matches[t] is not { } planned)
            {
                overdue.AddRange(superseded[scenario.Trains[t].Id]);
                continue;
            }
            Journey journey = scenario.Journeys[t];
            (builder.Trains[t], int open) = Follow(journey, planned, now);
            if (Overdue(journey, planned, open, now, superseded[planned.Id].FirstOrDefault()) is { } delay)
                overdue.Add(delay);
        }
        var stale = new HashSet<Disturbance>(scenario.Overdue, ReferenceEqualityComparer.Instance);
        builder.Disturbances.Clear();
        foreach (Disturbance disturbance in scenario.Disturbances.Where(each => !stale.Contains(each)).Concat(overdue))
            builder.Disturbances.Add(disturbance);
        builder.Overdue = overdue;

        return builder.Build();
    }

    // Returns the train with its actual times, and its first event that has not happened.
    private static (Train Train, int Open) Follow(Journey journey, PlannedTrain planned, ClockTime now)
    {
        TrainCall[] calls = [.. journey.Train.Calls];
        int open = Math.Max(journey.FirstEvent, journey.FirstOpenEvent);
        for (int last = open > journey.FirstEvent ? journey.NotBefore[open - 1] : 0; open <= journey.LastEvent; open++)
        {
            if (TimeOf(planned, open) is not { } time || time >= now || time.Seconds < Math.Max(last, journey.NotBefore[open]))
                break;
            calls[open / 2] = calls[open / 2].Presuming((CallEvent)(open % 2), time);
            last = time.Seconds;
        }
        for (int call = 0; call < calls.Length; call++)
        {
            if (Math.Max(2 * call, journey.FirstEvent) < open)
                calls[call] = calls[call] with { ActualTrack = calls[call].ActualTrack ?? planned.Calls[call].Track };
            RunningLine line = planned.Calls[call].Line;
            if (call > 0 && (2 * call) - 1 < open && (line != RunningLine.Own || calls[call].ReliefTrack))
                calls[call] = calls[call] with { ActualLine = calls[call].ActualLine ?? line };
        }

        return (journey.Train with { Calls = calls }, open);
    }

    // What has not happened must be marked late, or it would count as having happened on time.
    private static Delay? Overdue(Journey journey, PlannedTrain planned, int open, ClockTime now, Delay? earlier)
    {
        bool wasOverdue = earlier is not null && open == journey.FirstOpenEvent && journey.Has(open)
            && journey.NotBefore[open] == journey.Planned[open] + earlier.Seconds;
        if (wasOverdue)
            return earlier! with { Seconds = Math.Max(earlier.Seconds, now.Seconds - journey.Planned[open]) };
        if (open > journey.LastEvent || Math.Max(journey.NotBefore[open], journey.Planned[open]) >= now.Seconds
            || (IsLate(journey, planned, open - 1) && Soonest(journey, planned, open) >= now.Seconds))
        {
            return null;
        }

        // The plan expected it by now, and a new delay says when instead. That delay leaves it open, as it would without a plan.
        if (TimeOf(planned, open) is { } expected && expected.Seconds < journey.NotBefore[open])
            return null;

        // A delay cannot name a second call at a station, but one that names any earlier event leaves the rest open.
        bool isFirstCall = Array.IndexOf(journey.Stations, journey.Stations[open / 2]) == open / 2;
        (int index, int seconds) = isFirstCall ? (open, now.Seconds - journey.Planned[open]) : (journey.FirstEvent, 0);
        return new Delay(planned.Id, journey.Train.Calls[index / 2].Station, (CallEvent)(index % 2), seconds);
    }

    private static bool IsLate(Journey journey, PlannedTrain planned, int index) =>
        journey.Has(index) && TimeOf(planned, index)?.Seconds > journey.Planned[index];

    private static int? Soonest(Journey journey, PlannedTrain planned, int index) =>
        TimeOf(planned, index - 1)?.Seconds + (index % 2 == 0 ? journey.MinRun : journey.MinDwell)[index / 2];

    private static ClockTime? TimeOf(PlannedTrain train, int index) => index % 2 == 0 ? train.Calls[index / 2].Arrival : train.Calls[index / 2].Departure;

    private static bool IsAmended(PlannedTrain? planned, Train train) =>
        planned?.Calls.Where((call, i) => call.StockFrom is not null || (i > 0 && call.Arrival is null && train.Calls[i].Arrival is not null)).Any() == true;

    private static PlannedTrain?[] Match(Scenario scenario, Plan plan)
    {
        ILookup<string, PlannedTrain> byId = plan.Trains.ToLookup(train => train.Id);
        PlannedTrain?[] matches = [.. scenario.Trains.Select(train => byId[train.Id]
            .FirstOrDefault(planned => planned.Calls.Select(call => call.Station).SequenceEqual(train.Calls.Select(call => call.Station))))];
        if (scenario.Service is null && matches.Zip(scenario.Trains).Any(each => IsAmended(each.First, each.Second)))
            throw new InputException("The earlier plan cancels or turns trains, which this scenario does not allow. Give --recover or --carry-on.");
        return matches.Length == 0 || Array.Exists(matches, match => match is not null)
            ? matches
            : throw new InputException("The earlier plan has none of this scenario's trains. Give a plan that was made for the same timetable.");
    }
}

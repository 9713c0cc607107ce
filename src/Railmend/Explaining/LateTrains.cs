using Railmend.Checking;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Explaining;

/// <summary>Measures each train's delay and splits it into primary and knock-on. Only events that happen and are timetabled count.</summary>
internal static class LateTrains
{
    public static LateTrain[] Of(Traffic traffic, CauseForest causes) =>
    [
        .. Enumerable.Range(0, traffic.Scenario.Journeys.Length)
            .GroupBy(traffic.Timetabled.TrainOf)
            .Select(parts => Of(traffic, causes, [.. parts]))
            .OfType<LateTrain>()
            .OrderByDescending(train => train.GreatestDelay),
    ];

    private static LateTrain? Of(Traffic traffic, CauseForest causes, int[] parts)
    {
        Scenario scenario = traffic.Scenario;
        EventRef worst = parts.SelectMany(part => EventsOf(traffic, part)).MaxBy(traffic.Lateness);
        if (traffic.Lateness(worst) == 0)
            return null;

        // A plan can beat the forecast, as when it waits for a speed limit to end.
        long total = parts.Sum(part => SecondsLate(traffic, part, traffic.Timing.Times[part]));
        long alone = parts.Sum(part => SecondsLate(traffic, part, Forecast.Of(scenario, scenario.Journeys[part].Unheld)));
        long primary = Math.Min(total, alone);
        return new LateTrain
        {
            Train = traffic.TrainId(worst),
            FinalDelay = traffic.Lateness(new EventRef(parts[^1], scenario.Journeys[parts[^1]].LastArrival)),
            GreatestDelay = traffic.Lateness(worst),
            PrimaryDelay = primary,
            KnockOnDelay = total - primary,
            Causes = causes.ChainOf(worst),
        };
    }

    private static long SecondsLate(Traffic traffic, int part, int[] times) => EventsOf(traffic, part)
        .Where(at => Costs.Counts(traffic.Scenario.Objective, traffic.Timetabled.JourneyOf(part), traffic.Timetabled.IndexOf(at)))
        .Sum(at => Math.Max(0L, times[at.Index] - traffic.Planned(at)));

    private static IEnumerable<EventRef> EventsOf(Traffic traffic, int part)
    {
        Journey journey = traffic.Scenario.Journeys[part];
        return Enumerable.Range(journey.FirstEvent, journey.LastEvent - journey.FirstEvent + 1)
            .Select(index => new EventRef(part, index))
            .Where(at => !traffic.Timetabled.IsDiverted(at));
    }
}

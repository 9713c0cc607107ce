using static Railmend.Text.Durations;

namespace Railmend.Checking;

/// <summary>The least time between events of different trains at a station.</summary>
internal static class IntervalRules
{
    public static void Check(Inspection inspection, List<Stay>[] stations)
    {
        int interval = inspection.Scenario.Rules.StationInterval;
        if (interval == 0)
            return;

        foreach (List<Stay> stays in stations)
        {
            foreach ((EventRef earlier, EventRef later) in ClosePairs(inspection, stays, interval))
            {
                long gap = (long)inspection.TimeOf(later) - inspection.TimeOf(earlier);
                int least = Least(inspection, earlier, later);
                string message = $"{inspection.Describe(later)}, {Format(gap)} after {inspection.Id(earlier.Train)} "
                    + $"{(earlier.IsArrival ? "arrives" : "departs")}, but the station interval is {Format(least)}.";
                inspection.AtStation(ConflictKind.StationInterval, earlier, later, least - gap, message);
            }
        }
    }

    // Of two events at one moment, either may be called the later.
    private static int Least(Inspection inspection, EventRef earlier, EventRef later)
    {
        int conceded = inspection.Conceded(Margin.StationHeadway, later.Train, later.Call);
        if (inspection.TimeOf(earlier) == inspection.TimeOf(later))
            conceded = Math.Max(conceded, inspection.Conceded(Margin.StationHeadway, earlier.Train, earlier.Call));
        return inspection.Scenario.Rules.StationInterval - conceded;
    }

    // Two stays make one conflict, told by their first pair of events that is too close. Pairs that have happened are told apart from
    // it, since the past excuses only them.
    private static IEnumerable<(EventRef Earlier, EventRef Later)> ClosePairs(Inspection inspection, List<Stay> stays, int interval)
    {
        EventRef[] events = [.. stays.SelectMany(stay => new[] { stay.Arrival, stay.Departure }).OrderBy(inspection.TimeOf)];
        HashSet<(EventRef, EventRef)> told = [];
        (EventRef, EventRef) Key(EventRef one, EventRef other) => one.Train > other.Train ? Key(other, one)
            : inspection.IsSettled(one) && inspection.IsSettled(other) ? (one, other)
            : (one with { Index = ~one.Call }, other with { Index = ~other.Call });
        for (int later = 1; later < events.Length; later++)
        {
            long since = (long)inspection.TimeOf(events[later]) - interval;
            for (int earlier = later - 1; earlier >= 0 && inspection.TimeOf(events[earlier]) > since; earlier--)
            {
                (EventRef one, EventRef other) = (events[earlier], events[later]);
                bool close = (long)inspection.TimeOf(other) - inspection.TimeOf(one) < Least(inspection, one, other);
                if (close && one.Train != other.Train && told.Add(Key(one, other)))
                    yield return (one, other);
            }
        }
    }
}

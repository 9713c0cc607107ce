using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>
/// Times the calls that have none. An even speed would often take an express through a stopping train between stations, so the times
/// bend, as little as they can, to keep clear of the runs that are already timed.
/// </summary>
internal sealed class PassingTimes(TrackMap map, bool heedsTracks)
{
    private const int WantedGap = 60;
    private const int FurthestShift = 600;
    private const int MostChoices = 24;
    private const int Revisions = 2;

    // In the unit of the cost of uneven running: seconds off the even time, squared, over that time.
    private const double CostPerSecondTooClose = 0.5;
    private const double CostOfMeeting = 4000;
    private const double CostOfNewTrack = 400;
    private const double CostOnLikelyTrack = 200;
    private const double CostOnKnownTrack = 20;

    private readonly TimedRuns _timed = new(map);

    // Overtakings gather in the sections that need a further track anyway.
    private readonly Dictionary<DraftSection, int> _clashes = [];
    private readonly Dictionary<List<DraftCall>, List<DraftSection>> _clashesOf = [];

    public static void Estimate(Draft draft, TrackMap map)
    {
        List<(DraftTrain Train, List<DraftCall> Calls)> stretches =
            [.. draft.Trains.SelectMany(train => Stretches(train).Select(calls => (train, calls)))];
        if (stretches.TrueForAll(stretch => stretch.Calls.Count == 2))
            return;

        // The shorter a stretch, the less room it has to give way.
        List<List<DraftCall>> ordered =
            [.. stretches.Select(stretch => stretch.Calls).OrderBy(calls => calls.Count).ThenBy(calls => calls[0].Ends)];
        new PassingTimes(map, heedsTracks: false).PlaceAll(ordered);

        // Stated tracks count only if they must, so that a layout which repeats the guesses gives the same times.
        if (OvertakesWithoutTrack(draft))
            new PassingTimes(map, heedsTracks: true).PlaceAll(ordered);

        List<string> trains =
            [.. stretches.Where(stretch => stretch.Calls.Exists(call => call.IsPassing)).Select(stretch => stretch.Train.Id).Distinct()];
        if (trains.Count > 0)
            draft.Notes.Assume($"Trains pass the stations that they skip, at estimated times: {Notes.Some(trains)}.");
    }

    private static bool OvertakesWithoutTrack(Draft draft)
    {
        List<DraftSection> narrow = draft.Sections.FindAll(section => section is { StatesTracks: true, Details.Tracks: <= 2 });
        if (narrow.Count == 0)
            return false;
        ILookup<(DraftStation, DraftStation), Passage> ways = Passage.ByWay(draft);
        return narrow.Exists(section => new SectionTraffic(section, ways).FirstOvertaking is not null);
    }

    /// <summary>From each timed call to the next.</summary>
    private static IEnumerable<List<DraftCall>> Stretches(DraftTrain train)
    {
        for (int start = 0, end = 1; end < train.Calls.Count; end++)
        {
            if (!train.Calls[end].IsTimed)
                continue;
            yield return train.Calls[start..(end + 1)];
            start = end;
        }
    }

    private static int[] Choices(int even, int reach, IEnumerable<int> others) =>
    [
        .. others.SelectMany(time => new[] { time - WantedGap, time - Headways.Least, time + Headways.Least, time + WantedGap })
            .Concat(Enumerable.Range(-4, 9).Select(step => even + (step * Math.Abs(step) * reach / 16)))
            .Where(time => Math.Abs(time - even) <= reach).Distinct().OrderBy(time => Math.Abs(time - even)).Take(MostChoices),
    ];

    private void PlaceAll(List<List<DraftCall>> stretches)
    {
        stretches.ForEach(Place);

        // A train that was placed early did not know of the later ones.
        for (int revision = 0; revision < Revisions && _clashesOf.Count > 0; revision++)
        {
            foreach (List<DraftCall> calls in stretches.Where(calls => calls.Count > 2))
            {
                _timed.Remove(calls);
                if (Clashes(calls).Count > 0)
                    Place(calls);
                else
                    _timed.Add(calls);
            }
        }
    }

    private void Place(List<DraftCall> calls)
    {
        if (_clashesOf.Remove(calls, out List<DraftSection>? former))
            former.ForEach(section => _clashes[section]--);
        if (calls.Count > 2)
        {
            int[] times = EvenTimes(calls);
            int reach = Math.Min(FurthestShift, (times[^1] - times[0]) / 3);
            Neighbours[] legs =
                [.. calls.Skip(1).Select((to, i) => Around(calls[i].Station, to.Station, times[i] - reach, times[i + 1] + reach))];
            if (legs.Where((leg, i) => leg.Cost(times[i], times[i + 1]) > 0).Any())
                times = Bend(times, legs, reach);
            for (int i = 1; i < calls.Count - 1; i++)
                (calls[i].Arrival, calls[i].Departure, calls[i].IsEstimated) = (times[i], times[i], true);
        }

        if (Clashes(calls) is [_, ..] clashes)
        {
            _clashesOf[calls] = clashes;
            clashes.ForEach(section => _clashes[section] = _clashes.GetValueOrDefault(section) + 1);
        }

        _timed.Add(calls);
    }

    /// <summary>The sections in which a timed stretch cannot share its track with the others.</summary>
    private List<DraftSection> Clashes(List<DraftCall> calls)
    {
        List<DraftSection> sections = [];
        for (int i = 1; i < calls.Count; i++)
        {
            (DraftCall from, DraftCall to) = (calls[i - 1], calls[i]);
            if (Around(from.Station, to.Station, from.Ends, to.Begins).Clash(from.Ends, to.Begins))
                sections.Add(map.Between(from.Station, to.Station)!);
        }

        return sections;
    }

    // Other trains' times know of gradients and curves, so they share out the run better than distances do.
    private int[] EvenTimes(List<DraftCall> calls)
    {
        (DraftStation From, DraftStation To)[] legs = [.. calls.Zip(calls.Skip(1), (from, to) => (from.Station, to.Station))];
        double[] shares = Array.ConvertAll(legs, leg => (double)(map.Yardstick.Seconds(leg.From, leg.To) ?? 0));
        if (shares.Contains(0))
            shares = Array.ConvertAll(legs, leg => Yardstick.Km(leg.From, leg.To) ?? 0);
        if (shares.Contains(0))
            shares = Array.ConvertAll(legs, leg => map.Yardstick.Length(leg.From, leg.To));

        (double whole, double covered) = (shares.Sum(), 0);
        (int start, int end) = (calls[0].Ends, calls[^1].Begins);
        return [start, .. shares.Select(share => start + (int)Math.Round((end - start) * (covered += share) / whole))];
    }

    /// <summary>The cheapest choice of a time at each station, by dynamic programming.</summary>
    private static int[] Bend(int[] even, Neighbours[] legs, int reach)
    {
        Step[] steps = [new(even[0], 0, null)];
        for (int i = 1; i < even.Length; i++)
        {
            int[] choices = i == legs.Length
                ? [even[i]]
                : Choices(
                    even[i], reach, legs[i - 1].Following.Select(run => run.Leaves).Concat(legs[i].Following.Select(run => run.Enters)));
            steps = [.. choices.Select(time => Cheapest(steps, time, even[i] - even[i - 1], legs[i - 1])).OfType<Step>()];
        }

        int[] times = new int[even.Length];
        Step? step = steps[0];
        for (int i = even.Length - 1; step is not null; i--, step = step.Before)
            times[i] = step.Time;
        return times;
    }

    private static Step? Cheapest(Step[] earlier, int time, int evenRun, Neighbours leg)
    {
        (Step? best, double least) = (null, double.MaxValue);
        foreach (Step before in earlier)
        {
            double run = time - before.Time, cost = before.Cost + ((run - evenRun) * (run - evenRun) / Math.Max(1, evenRun));
            if (run >= 0.6 * evenRun && cost < least && (cost += leg.Cost(before.Time, time)) < least)
                (best, least) = (before, cost);
        }

        return best is null ? null : new Step(time, least, best);
    }

    private Neighbours Around(DraftStation from, DraftStation to, int start, int end) => new(
        _timed.Following(from, to, start - WantedGap, end + WantedGap),
        _timed.Opposing(from, to, start, end),
        CostOfClash(map.Between(from, to)!));

    private double CostOfClash(DraftSection section) => section switch
    {
        { Details.Tracks: 1 } => CostOfMeeting,
        { StatesTracks: true } when heedsTracks => section.Details.Tracks > 2 ? CostOnKnownTrack : CostOfMeeting,
        _ => _clashes.GetValueOrDefault(section) > 0 ? CostOnLikelyTrack : CostOfNewTrack,
    };

    private sealed record Step(int Time, double Cost, Step? Before);

    private sealed record Neighbours((int Enters, int Leaves)[] Following, (int Enters, int Leaves)[] Opposing, double CostOfClash)
    {
        public bool Clash(int enters, int leaves) =>
            Array.Exists(Following, other => IsClash(enters - other.Enters, leaves - other.Leaves))
            || Array.Exists(Opposing, other => enters < other.Leaves && other.Enters < leaves);

        public double Cost(int enters, int leaves)
        {
            double cost = 0;
            foreach ((int Enters, int Leaves) other in Following)
            {
                (int entry, int exit) = (enters - other.Enters, leaves - other.Leaves);
                cost += IsClash(entry, exit) ? CostOfClash : 0;
                cost += CostPerSecondTooClose * (Math.Max(0, WantedGap - Math.Abs(entry)) + Math.Max(0, WantedGap - Math.Abs(exit)));
            }

            foreach ((int Enters, int Leaves) other in Opposing)
                cost += enters < other.Leaves && other.Enters < leaves ? CostOfMeeting : 0;
            return cost;
        }

        private static bool IsClash(int entry, int exit) =>
            Math.Min(entry, exit) < Headways.Least && Math.Max(entry, exit) > -Headways.Least;
    }
}

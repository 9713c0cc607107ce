using Railmend.Formats.Drafts;
using Railmend.Model;

namespace Railmend.Formats.Completing;

/// <summary>
/// The last resort for a section in which trains overtake and relief tracks do not suffice or are ruled out. It is cut in two at a
/// made-up station, where the slower train waits. None of the file's times moves.
/// </summary>
internal static class OvertakingPoints
{
    public static void Insert(Draft draft)
    {
        // A file that gives its own headway describes the railway, so what breaks it is a conflict to be shown.
        if (draft.Stated.HasFlag(Stated.Headway))
            return;

        ILookup<(DraftStation, DraftStation), Passage> ways = Passage.ByWay(draft);
        Dictionary<DraftCall, DraftCall> inserted = [];
        List<DraftSection> sections = [];
        List<string> points = [];
        foreach (DraftSection section in draft.Sections)
        {
            var traffic = new SectionTraffic(section, ways);
            Passage[][] directions = traffic.Directions;
            if (traffic.FirstOvertaking is not var (slow, fast) || !MayBeCut(section, directions)
                || (ReliefTracks.MayServe(draft, section) && traffic.FitsFourTracks))
            {
                sections.Add(section);
                continue;
            }

            DraftStation point = AddPoint(draft, section);
            sections.AddRange(Cut(draft, section, point));
            foreach (Passage[] runs in directions)
                Time(runs, point, inserted);
            points.Add(point.Id);
            draft.Notes.Warn(fast.To.Place, $"{fast.Train} overtakes {slow.Train} between {slow.From.Station} and {slow.To.Station}. "
                + $"The overtaking point '{point}' is added there.");
        }

        if (points.Count == 0)
            return;

        draft.Sections.Clear();
        draft.Sections.AddRange(sections);
        foreach (DraftTrain train in draft.Trains)
        {
            train.Calls =
                [.. train.Calls.SelectMany(call => inserted.TryGetValue(call, out DraftCall? before) ? [before, call] : new[] { call })];
        }

        draft.Notes.Assume(
            $"Where relief tracks cannot carry all overtakings, there is an overtaking point halfway: {Notes.Some(points)}.");
    }

    private static bool MayBeCut(DraftSection section, Passage[][] directions) =>
        section is { IsInLayout: false, Details: { Tracks: 2, OneTrainAtATime: false, Headway: null } }
        && directions.All(runs => runs.All(run => (run.To.Details.MinRun ?? run.To.Details.MaxRun) is null));

    private static DraftStation AddPoint(Draft draft, DraftSection section)
    {
        string name = $"{section.From} / {section.To}";
        string id = name.Length < Limits.IdLength - 10 ? name : name = "Overtaking point";
        for (int number = 2; draft.Stations.Exists(station => station.Id == id); number++)
            id = $"{name} {number}";

        var point = new DraftStation(id, section.Place) { IsOvertakingPoint = true };
        point.Details =
            point.Details with { Km = (section.From.Details.Km + section.To.Details.Km) / 2, District = section.From.Details.District };
        draft.Stations.Insert(Math.Max(draft.Stations.IndexOf(section.From), draft.Stations.IndexOf(section.To)), point);
        return point;
    }

    /// <summary>The two halves. What the file says of the section now holds for both, and a pin for the first.</summary>
    private static DraftSection[] Cut(Draft draft, DraftSection section, DraftStation point)
    {
        var disturbances = draft.Disturbances.SelectMany(entry => Halves(entry.Item).Select(half => (half, entry.Place))).ToList();
        draft.Disturbances.Clear();
        draft.Disturbances.AddRange(disturbances);
        for (int i = 0; i < draft.Pins.Count; i++)
        {
            if (draft.Pins[i].Item is OrderPin pin && IsThis(pin.From, pin.To))
                draft.Pins[i] = (pin with { From = EntryOf(pin), To = point.Id }, draft.Pins[i].Place);
        }

        return [Half(section.From, point), Half(point, section.To)];

        bool IsThis(string from, string to) =>
            (from, to) == (section.From.Id, section.To.Id) || (to, from) == (section.From.Id, section.To.Id);

        string EntryOf(OrderPin pin) => draft.Trains.Where(train => train.Id == pin.Train).SelectMany(Passage.Of)
            .FirstOrDefault(run => IsThis(run.From.Station.Id, run.To.Station.Id))?.From.Station.Id ?? pin.From;

        Disturbance[] Halves(Disturbance whole) => whole switch
        {
            SectionBlockage closed when IsThis(closed.From, closed.To) => [closed with { To = point.Id }, closed with { From = point.Id }],
            SpeedLimit limit when IsThis(limit.From, limit.To) => [limit with { To = point.Id }, limit with { From = point.Id }],
            TrainFailure { Towards: string next } failure when IsThis(failure.Station, next) => [failure with { Towards = point.Id }],
            _ => [whole],
        };

        DraftSection Half(DraftStation from, DraftStation to) => new(from, to, section.Place)
        {
            Details = section.Details with { From = from.Id, To = to.Id },
            StatesTracks = section.StatesTracks,
        };
    }

    // Each train would pass halfway through its run. Arrivals move earlier until they are in the order of entry, and departures later
    // until they are in the order of exit. Neither leaves its run, because no gap is asked for that the section's ends do not have.
    private static void Time(Passage[] runs, DraftStation point, Dictionary<DraftCall, DraftCall> inserted)
    {
        DraftCall[] calls = Array.ConvertAll(runs, run => inserted[run.To] = new DraftCall(point, run.To.Place)
        {
            IsPassing = true,
            Arrival = (run.Enters + run.Leaves) / 2,
            Departure = (run.Enters + run.Leaves) / 2,
        });
        for (int i = runs.Length - 2; i >= 0; i--)
        {
            int gap = Math.Min(Headways.Usual, runs[i + 1].Enters - runs[i].Enters);
            calls[i].Arrival = Math.Min(calls[i].Begins, calls[i + 1].Begins - gap);
        }

        int[] byExit = [.. Enumerable.Range(0, runs.Length).OrderBy(i => runs[i].Leaves)];
        foreach ((int ahead, int i) in byExit.Zip(byExit.Skip(1)))
            calls[i].Departure = Math.Max(calls[i].Ends, calls[ahead].Ends + Math.Min(Headways.Usual, runs[i].Leaves - runs[ahead].Leaves));
        foreach (DraftCall call in calls.Where(call => call.Stands))
            call.Details = call.Details with { Stop = StopKind.None };
    }
}

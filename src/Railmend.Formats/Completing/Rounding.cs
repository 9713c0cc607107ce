using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>
/// A timetable in whole minutes may give two trains on one track the same time. Where that is the exception, one of them is moved by
/// less than a minute, the later one later if it can be. No move changes the order of trains.
/// </summary>
internal sealed class Rounding(Draft draft, TrackMap map)
{
    private const int Minute = 60;
    private const int Passes = 3;
    private const int Impossible = 1_000;

    private readonly TimedRuns _timed = new(map);
    private readonly HashSet<DraftSection> _parallel = [];
    private readonly HashSet<DraftCall> _fixed = FixedCalls(draft);
    private readonly Dictionary<DraftCall, (DraftTrain Train, int Seconds)> _moved = [];

    public static void Spread(Draft draft, TrackMap map)
    {
        if (draft.MayGuess(Guesses.Rounding))
            new Rounding(draft, map).Spread();
    }

    /// <summary>Those whose times something else in the file depends on.</summary>
    private static HashSet<DraftCall> FixedCalls(Draft draft)
    {
        HashSet<string> named = Mentions.InTies(draft);
        HashSet<DraftCall> calls = [.. draft.Trains.Where(train => named.Contains(train.Id)).SelectMany(train => train.Calls)];
        foreach (DraftTrain train in draft.Trains)
        {
            if (train.FormedBy?.Calls is [.., DraftCall last] && train.Calls[0].Begins - last.Ends < 2 * Minute)
                calls.UnionWith([last, train.Calls[0]]);
        }

        return calls;
    }

    private void Spread()
    {
        List<(Passage Ahead, Passage Behind)> tight = TightPairs();
        if (tight.Count == 0)
            return;

        draft.Trains.ForEach(train => _timed.Add(train.Calls));
        for (int pass = 0; pass < Passes && PartAll(tight); pass++)
            tight = TightPairs();

        List<string> given =
            [.. _moved.Where(entry => !entry.Key.IsEstimated && entry.Value.Seconds != 0).Select(entry => entry.Value.Train.Id)];
        if (given.Count > 0)
        {
            draft.Notes.Assume($"Trains that follow each other in the same minute are {Headways.Least} s apart, which moves "
                + $"{Notes.Count(given.Count, "call")} by less than a minute: {Notes.Some([.. given.Distinct()])}. "
                + GuessNames.Undo(Guesses.Rounding));
        }
    }

    private List<(Passage Ahead, Passage Behind)> TightPairs()
    {
        ILookup<(DraftStation, DraftStation), Passage> ways = Passage.ByWay(draft);
        List<(Passage, Passage)> pairs = [];
        foreach (DraftSection section in draft.Sections.Where(section => !_parallel.Contains(section)))
        {
            var traffic = new SectionTraffic(section, ways);
            if (ReliefTracks.MayServe(draft, section) && traffic.ShowsParallelTracks && traffic.FitsFourTracks)
                _parallel.Add(section);
            else
                pairs.AddRange(traffic.TightPairs);
        }

        return pairs;
    }

    /// <returns>Whether any call has moved.</returns>
    private bool PartAll(List<(Passage Ahead, Passage Behind)> pairs)
    {
        bool moved = false;
        foreach ((Passage ahead, Passage behind) in pairs)
        {
            moved |= Part((ahead.Train, ahead.From), (behind.Train, behind.From), behind.Enters - ahead.Enters);
            moved |= Part((ahead.Train, ahead.To), (behind.Train, behind.To), behind.Leaves - ahead.Leaves);
        }

        return moved;
    }

    private bool Part((DraftTrain Train, DraftCall Call) ahead, (DraftTrain Train, DraftCall Call) behind, int gap) =>
        gap is >= 0 and < Headways.Least
        && (TryMove(behind.Train, behind.Call, Headways.Least - gap) || TryMove(ahead.Train, ahead.Call, gap - Headways.Least));

    private bool TryMove(DraftTrain train, DraftCall call, int seconds)
    {
        int index = train.Calls.IndexOf(call), before = _moved.GetValueOrDefault(call).Seconds;
        List<DraftCall> around = train.Calls[Math.Max(0, index - 1)..Math.Min(train.Calls.Count, index + 2)];
        bool isRounded = call.IsEstimated || ((call.Begins - before) % Minute == 0 && (call.Ends - before) % Minute == 0);
        if (!isRounded || Math.Abs(before + seconds) >= Minute || call.Begins + seconds < 0 || _fixed.Contains(call))
            return false;
        if (around.Exists(HasLimits) || IsTooQuick(train, index, seconds))
            return false;

        _timed.Remove(around);
        int crowding = Crowding(around);
        call.Shift(seconds);
        bool helps = Crowding(around) < crowding;
        if (helps)
            _moved[call] = (train, before + seconds);
        else
            call.Shift(-seconds);
        _timed.Add(around);
        return helps;
    }

    private static bool HasLimits(DraftCall call) =>
        call.Details is not { MinRun: null, MaxRun: null, ActualArrival: null, ActualDeparture: null }
        || (call.Details.PresumedArrival ?? call.Details.PresumedDeparture) is not null;

    /// <summary>Whether the move would take more than half off the run before or after the call.</summary>
    private static bool IsTooQuick(DraftTrain train, int index, int seconds)
    {
        int end = seconds > 0 ? index + 1 : index;
        return end > 0 && end < train.Calls.Count && train.Calls[end].Begins - train.Calls[end - 1].Ends < 2 * Math.Abs(seconds);
    }

    /// <summary>The seconds by which these runs are too close to others.</summary>
    private int Crowding(List<DraftCall> calls)
    {
        int crowding = 0;
        foreach ((DraftCall from, DraftCall to) in calls.Zip(calls.Skip(1)))
        {
            if (_parallel.Contains(map.Between(from.Station, to.Station)!))
                continue;

            foreach ((int enters, int leaves) in _timed.Following(from.Station, to.Station, from.Ends - Minute, to.Begins + Minute))
            {
                (int entry, int exit) = (from.Ends - enters, to.Begins - leaves);
                crowding += (long)entry * exit < 0 ? Impossible : Shortfall(entry) + Shortfall(exit);
            }

            crowding += Impossible * _timed.Opposing(from.Station, to.Station, from.Ends + 1, to.Begins - 1).Length;
        }

        return crowding;

        static int Shortfall(int gap) => Math.Max(0, Headways.Least - Math.Abs(gap));
    }
}

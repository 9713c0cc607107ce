using Railmend.Checking;
using Railmend.Model;

namespace Railmend.Compiling;

/// <summary>
/// Gives each stay at a station with limited tracks the track that it would take if nothing else happened: the one that it names,
/// or else the one that has been free longest, which ties trains together least.
/// </summary>
internal static class TrackAllocation
{
    /// <summary>By train and call, counted from 1; 0 where tracks are unlimited. Only the first call of a stay is filled in.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="duties">Its duties.</param>
    /// <param name="forecast">The times of stays that have begun.</param>
    /// <param name="others">The times of the other stays. By default the timetable's, and only then are its tracks binding.</param>
    /// <param name="lines">The tracks of the runs. By default the usual ones.</param>
    public static int[][] Of(Scenario scenario, Duty[] duties, int[][] forecast, int[][]? others = null, RunningLine[][]? lines = null)
    {
        var history = History.Of(scenario);
        int[][] tracks = Array.ConvertAll(scenario.Journeys, journey => new int[journey.CallCount]);
        var visits = new List<Visit>?[scenario.Stations.Count];
        int reuse = scenario.Rules.LeastReuse;
        foreach (Duty duty in duties)
        {
            for (int i = 0; i < duty.Events.Length; i++)
            {
                (EventRef first, EventRef last) = duty.Occupations[i];
                Journey journey = scenario.Journeys[first.Train];
                if (duty.Events[i] != first || scenario.Stations[journey.Stations[first.Call]].Tracks is null)
                    continue;

                bool begun = journey.IsSettled(first.Index);
                int TimeOf(EventRef at) => (begun ? forecast[at.Train] : others?[at.Train] ?? scenario.Journeys[at.Train].Planned)[at.Index];
                int actual = ActualTrack(scenario, duty.Occupations[i]);
                (int low, int high) = actual > 0 ? (actual, actual) : PoolOf(scenario, first, lines?[first.Train][first.Call]);
                int named = begun || others is null ? NamedTrack(scenario, duty.Occupations[i]) : 0, start = TimeOf(first);
                named = actual > 0 ? actual : named >= low && named <= high ? named : 0;
                var visit = new Visit(first, start, Math.Max(start, TimeOf(last)) + reuse, named, begun, low, high)
                {
                    IsActual = actual > 0,
                };
                if (history.HoldsNoTrack(first.Train, first.Call))
                    tracks[first.Train][first.Call] = Math.Max(low, visit.Named);
                else
                    (visits[journey.Stations[first.Call]] ??= []).Add(visit);
            }
        }

        for (int station = 0; station < visits.Length; station++)
        {
            if (visits[station] is { } here)
                Allocate(here, scenario, station, tracks);
        }

        return tracks;
    }

    /// <summary>The first and the last track that a stay may take.</summary>
    public static (int Low, int High) PoolOf(Scenario scenario, EventRef at, RunningLine? arrivesOn) =>
        scenario.PoolOf(at.Train, at.Call, arrivesOn) is { } pool ? (pool.First, pool.Last) : (1, 1);

    /// <summary>The track that a stay has taken, or else that the timetable gives it, or 0.</summary>
    public static int NamedTrack(Scenario scenario, Occupation stay) => ActualTrack(scenario, stay) is > 0 and int actual
        ? actual
        : CallOf(scenario, stay.First).Track ?? CallOf(scenario, stay.Last).Track ?? 0;

    /// <summary>The track that a stay is reported to have taken, or 0.</summary>
    public static int ActualTrack(Scenario scenario, Occupation stay) =>
        scenario.ActualTrackOf(stay.First.Train, stay.First.Call) ?? 0;

    private static TrainCall CallOf(Scenario scenario, EventRef at) => scenario.Trains[at.Train].Calls[at.Call];

    private static void Allocate(List<Visit> visits, Scenario scenario, int station, int[][] tracks)
    {
        int count = scenario.Stations[station].Tracks.GetValueOrDefault();
        bool IsClosed(int track, Visit visit) => !visit.Begun
            && Array.Exists(scenario.Network.TrackClosures(station, track), closure => closure.Start < visit.End && visit.Start < closure.End);
        visits.Sort((a, b) => a.Begun != b.Begun ? b.Begun.CompareTo(a.Begun) : a.Start != b.Start ? a.Start - b.Start : a.At.Train - b.At.Train);
        List<Visit> known = visits.FindAll(visit => visit.IsActual);
        bool IsAnothers(int track, Visit visit) =>
            !visit.IsActual && known.Exists(other => other.Named == track && other.Start < visit.End && visit.Start < other.End);
        int[] freeAt = new int[count + 1];
        var booked = new Queue<Visit>?[count + 1];
        foreach (Visit visit in visits)
        {
            if (visit.Named > 0)
                (booked[visit.Named] ??= []).Enqueue(visit);
        }

        foreach (Visit visit in visits)
        {
            booked[visit.Named]?.Dequeue();
            int best = visit.Named;
            if (best == 0 || (visit.Begun && (freeAt[best] > visit.Start || IsAnothers(best, visit))))
            {
                long least = long.MaxValue;
                for (int track = visit.Low; track <= visit.High; track++)
                {
                    bool wanted = booked[track]?.TryPeek(out Visit? next) == true && next.Start < visit.End;
                    bool taken = freeAt[track] > visit.Start || IsClosed(track, visit) || (wanted && IsAnothers(track, visit));
                    long rank = freeAt[track] + (taken ? 2L << 32 : wanted ? 1L << 32 : 0);
                    if (rank < least)
                        (best, least) = (track, rank);
                }
            }

            freeAt[best] = Math.Max(freeAt[best], visit.End);
            tracks[visit.At.Train][visit.At.Call] = best;
        }
    }

    private sealed record Visit(EventRef At, int Start, int End, int Named, bool Begun, int Low, int High)
    {
        public bool IsActual { get; init; }
    }
}

using Railmend.Model;

namespace Railmend.Checking;

/// <summary>A train's time at a station. At a call with one time, both events are that one.</summary>
/// <param name="Arrival">The event that begins it.</param>
/// <param name="Departure">The event that ends it.</param>
/// <param name="Arrives">When it takes a track.</param>
/// <param name="Frees">The first second at which another train may have that track.</param>
internal sealed record Stay(EventRef Arrival, EventRef Departure, int Arrives, long Frees)
{
    public int Train => Arrival.Train;

    public int Call => Arrival.Call;

    /// <summary>The track that the train has taken or the plan names for it, or 0.</summary>
    public int Track { get; private init; }

    /// <summary>Whether <see cref="Track"/> is a reported fact.</summary>
    public bool HasActualTrack { get; private init; }

    /// <summary>Whether it is on the forward side of a station whose tracks are divided.</summary>
    public bool IsForward { get; private init; }

    /// <summary>Whether single-line working brings it to the platforms of the other direction.</summary>
    public bool IsOnOtherSide { get; private init; }

    /// <summary>Each station's stays, by arrival.</summary>
    public static List<Stay>[] ByStation(Inspection inspection)
    {
        Scenario scenario = inspection.Scenario;
        List<Stay>[] stations = [.. scenario.Stations.Select(_ => new List<Stay>())];
        for (int train = 0; train < scenario.Journeys.Length; train++)
        {
            for (int call = 0; call < scenario.Journeys[train].CallCount; call++)
                stations[scenario.Journeys[train].Stations[call]].Add(Of(inspection, train, call));
        }

        foreach (List<Stay> stays in stations)
            stays.Sort(Compare);
        return stations;
    }

    /// <summary>A station's stays as its tracks see them: those that turnarounds join are one, which belongs to the first train.</summary>
    public static List<Stay> Joined(Inspection inspection, List<Stay> stays)
    {
        Ties ties = inspection.Scenario.Ties;
        return ties.Turnarounds.Count == 0
            ? stays
            : stays.FindAll(stay => stay.Call > 0 || ties.TurnaroundBefore(stay.Train) is null)
                .ConvertAll(stay => stay.Extended(inspection));
    }

    /// <summary>This call, and the first call of each train that its stock forms without leaving the station.</summary>
    public static IEnumerable<(int Train, int Call)> CallsFrom(Scenario scenario, int train, int call)
    {
        yield return (train, call);
        while (call == scenario.Journeys[train].CallCount - 1 && scenario.Ties.TurnaroundAfter(train) is { } next)
            yield return (train, call) = (next.To.Train, 0);
    }

    /// <summary>The tracks that it may use, or null if the station has any number.</summary>
    public TrackPool? PoolAt(Scenario scenario) => TrackPool.Of(scenario.Stations[scenario.Journeys[Train].Stations[Call]], IsForward);

    private static Stay Of(Inspection inspection, int train, int call)
    {
        Journey journey = inspection.Scenario.Journeys[train];
        var arrival = new EventRef(train, Math.Max(2 * call, journey.FirstEvent));
        var departure = new EventRef(train, Math.Min((2 * call) + 1, journey.LastEvent));
        (int arrives, int departs) = (inspection.TimeOf(arrival), inspection.TimeOf(departure));
        long reuse = inspection.Scenario.Rules.LeastReuse;
        RunningLine line = inspection.Timing.LineOf(inspection.Scenario, train, call);
        int? actual = inspection.Scenario.ActualTrackOf(train, call);
        return new Stay(arrival, departure, Math.Min(arrives, departs), Math.Max(arrives, departs) + reuse)
        {
            Track = actual ?? inspection.Timing.Tracks[train][call],
            HasActualTrack = actual is not null,
            IsForward = inspection.Scenario.IsForward(train, call, line),
            IsOnOtherSide = line == RunningLine.Opposite && journey.Lines.KeepsSide(call),
        };
    }

    private static int Compare(Stay one, Stay other) =>
        one.Arrives != other.Arrives ? one.Arrives.CompareTo(other.Arrives)
        : one.Train != other.Train ? one.Train - other.Train
        : one.Call - other.Call;

    private Stay Extended(Inspection inspection)
    {
        Stay whole = this;
        foreach ((int train, int call) in CallsFrom(inspection.Scenario, Train, Call).Skip(1))
        {
            Stay next = Of(inspection, train, call);
            whole = whole with
            {
                Departure = next.Departure,
                Frees = Math.Max(whole.Frees, next.Frees),
                Track = whole.Track == 0 ? next.Track : whole.Track,
            };
        }

        return whole;
    }
}

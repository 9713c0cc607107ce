using Railmend.Checking;
using Railmend.Compiling;
using Railmend.Model;

namespace Railmend.Methods.Deds.Simulating;

/// <summary>A scenario as one list of points, with those that share each station, pool of tracks and section.</summary>
internal sealed class RailwayModel
{
    private readonly Duty[] _duties;
    private readonly Dictionary<EventRef, int> _indices = [];

    public RailwayModel(Scenario scenario)
    {
        Scenario = scenario;
        _duties = Duty.AllOf(scenario);
        Starts = new int[_duties.Length + 1];
        for (int duty = 0; duty < _duties.Length; duty++)
        {
            foreach (EventRef at in _duties[duty].Events)
                _indices[at] = _indices.Count;
            Starts[duty + 1] = _indices.Count;
        }

        Points = new Point[_indices.Count];
        AtStation = Lists(scenario.Stations.Count);
        (StaysIn, Capacity) = (Lists(2 * scenario.Stations.Count), new int[2 * scenario.Stations.Count]);
        RunsOn = Lists(Limits.SectionTracks * scenario.Sections.Count);
        for (int duty = 0; duty < _duties.Length; duty++)
        {
            for (int i = 0; i < _duties[duty].Events.Length; i++)
                Add(duty, i);
        }

        foreach (Tie tie in scenario.Ties.Connections)
            Points[_indices[tie.To]].Feeders.Add((_indices[tie.From], tie.Seconds));
    }

    public Scenario Scenario { get; }

    public Point[] Points { get; }

    public int DutyCount => _duties.Length;

    /// <summary>By duty its first point, and at the end the number of points.</summary>
    public int[] Starts { get; }

    public List<int>[] AtStation { get; }

    /// <summary>By pool, the points that open a stay.</summary>
    public List<int>[] StaysIn { get; }

    public int[] Capacity { get; }

    /// <summary>By <see cref="TrackOf"/>, the points that start a run.</summary>
    public List<int>[] RunsOn { get; }

    /// <summary>The track that a run from this point uses: both ways of a single-track section have the same.</summary>
    public int TrackOf(Point departure) => Scenario.Network.LaneOf(departure.Way, departure.Line);

    public Restrictions RestrictionsAfter(Point departure) => Scenario.Network.RestrictionsOn(departure.Way, departure.Line);

    /// <summary>Whether two runs on one track cannot be on it together.</summary>
    public bool Exclude(Point one, Point other) => one.Way != other.Way || SectionOf(one).OneTrainAtATime;

    /// <summary>The times of all points, by train and event.</summary>
    public int[][] ByTrain(int[] times)
    {
        int[][] byTrain = Array.ConvertAll(Scenario.Journeys, journey => new int[journey.Planned.Length]);
        for (int point = 0; point < times.Length; point++)
            byTrain[Points[point].At.Train][Points[point].At.Index] = times[point];
        for (int train = 0; train < byTrain.Length; train++)
            Scenario.Journeys[train].Mirror(byTrain[train]);
        return byTrain;
    }

    private static List<int>[] Lists(int count) => [.. Enumerable.Range(0, count).Select(_ => new List<int>())];

    private Section SectionOf(Point departure) => Scenario.Sections[Network.SectionOf(departure.Way)];

    private void Add(int duty, int i)
    {
        (EventRef at, (EventRef first, EventRef last), int index) =
            (_duties[duty].Events[i], _duties[duty].Occupations[i], Starts[duty] + i);
        Journey journey = Scenario.Journeys[at.Train];
        TrackPool? pool = History.Of(Scenario).HoldsNoTrack(first.Train, first.Call) ? null : Scenario.PoolOf(first.Train, first.Call);
        bool dwells = !at.IsArrival && journey.HasBothTimes(at.Call);
        Point point = Points[index] = new Point
        {
            At = at,
            Journey = journey,
            Duty = duty,
            Opener = _indices[first],
            Closer = _indices[last],
            Pool = pool is { Count: > 0, First: int track } ? (2 * journey.Stations[at.Call]) + (track > 1 ? 1 : 0) : -1,
            IsOnOtherSide = journey.Lines.KeepsSide(at.Call) && journey.Lines.Usual(at.Call) == RunningLine.Opposite,
            LeastWait = dwells ? journey.MinDwell[at.Call] : at == first ? 0 : Scenario.Ties.TurnaroundBefore(at.Train)?.Seconds ?? 0,
            MostWait = !dwells ? Journey.Unlimited : MayStand(journey, at.Call) ? journey.MaxDwell[at.Call] : 0,
        };

        AtStation[point.Station].Add(index);
        if (point.StartsRun)
            RunsOn[TrackOf(point)].Add(index);
        if (point.Pool >= 0 && at == first)
        {
            StaysIn[point.Pool].Add(index);
            Capacity[point.Pool] = pool.GetValueOrDefault().Count;
        }
    }

    // A stop that is not planned needs room for its supplements in the runs on both sides, also in one that is already over.
    private bool MayStand(Journey journey, int call)
    {
        Rules rules = Scenario.Rules;
        bool Fits(int run) => run < 1 || run >= journey.CallCount
            || journey.MinRun[run] + rules.StartSupplement + rules.StopSupplement <= journey.MaxRun[run];

        bool tooLate = call > 0 && rules.StopSupplement > 0 && journey.IsSettled(2 * call) && !journey.HasActualTimes
            && journey.NotBefore[2 * call] - journey.NotBefore[(2 * call) - 1]
                < journey.MinRun[call] + rules.Supplements(journey.Stands(journey.NotBefore, call - 1), standsAfter: true);
        return journey.Stands(journey.Planned, call) || (Fits(call) && Fits(call + 1) && !tooLate);
    }
}

using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Indicators;

/// <summary>Seconds of delay at a time, and the district that they count in.</summary>
internal sealed record Lag(int Time, double Seconds, string? District);

/// <summary>One train's progress in a plan, held against its timetable.</summary>
internal sealed class TrainProgress(Scenario scenario, Timing timing, int train, string wholeId)
{
    private readonly Journey _journey = scenario.Journeys[train];
    private readonly int[] _times = timing.Times[train];

    public string Id => _journey.Train.Id;

    /// <summary>The scenario's train, of which this may be only a part.</summary>
    public string WholeId => wholeId;

    public bool IsLate => _times.Where((time, index) => time > _journey.Planned[index]).Any();

    /// <summary>When it begins to count. A train waits at its origin, but is elsewhere until a first arrival.</summary>
    public int Start => _journey.Has(0) ? _times[0] : Math.Min(_times[1], _journey.Planned[1]);

    public int End => _times[^1];

    public IEnumerable<Lag> LateDepartures() =>
        from call in Enumerable.Range(0, _journey.CallCount)
        let index = (2 * call) + 1
        where _journey.Has(index) && _times[index] > _journey.Planned[index]
        select new Lag(_times[index], _times[index] - _journey.Planned[index], DistrictOf(call));

    /// <summary>Its instantaneous delay. The second of an event belongs to the run or dwell that the event ends.</summary>
    public Lag At(int time)
    {
        if (time < Start || time > End)
            return new Lag(time, 0, null);

        int next = 1;
        while (_times[next] < time)
            next++;
        double planned = next % 2 == 1 ? _journey.Planned[next] : PlannedPassing(next / 2, time);
        return new Lag(time, Math.Max(0, time - planned), DistrictOf((next - 1) / 2));
    }

    private string? DistrictOf(int call) => scenario.Stations[_journey.Stations[call]].District;

    /// <summary>When the timetable passes the point that the train has reached on its run to a call. Both keep an even speed.</summary>
    private double PlannedPassing(int call, int time)
    {
        (int enters, int leaves) = (_times[(2 * call) - 1], _times[2 * call]);
        Restrictions restrictions = scenario.Network.RestrictionsOn(_journey.Ways[call], timing.LineOf(scenario, train, call));

        // A train that is caught by blockages loses the whole of each, so where they overlap it serves them one after the other.
        int stood = 0, free = enters;
        foreach (Window closure in restrictions.Closures.Where(closure => enters < closure.Start && closure.Start < leaves))
        {
            int stops = Math.Max(closure.Start, free);
            stood += Math.Clamp(time - stops, 0, closure.Length);
            free = stops + closure.Length;
        }

        int moving = leaves - enters - restrictions.Held(enters, leaves);
        double share = moving > 0 ? Math.Min(1, (double)(time - enters - stood) / moving) : 1;
        return double.Lerp(_journey.Planned[(2 * call) - 1], _journey.Planned[2 * call], share);
    }
}

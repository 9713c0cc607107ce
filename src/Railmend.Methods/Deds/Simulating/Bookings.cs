using Railmend.Model;

namespace Railmend.Methods.Deds.Simulating;

/// <summary>
/// The times decided so far, which all classes share, and the room that they leave in stations: (9), (10) and (12) to (14).
/// </summary>
internal sealed class Bookings
{
    /// <summary>The time of a point that is not booked. A stay or run that ends then holds its track until further notice.</summary>
    public const int Never = Journey.Unlimited;

    private readonly RailwayModel _railway;
    private readonly Point[] _points;
    private readonly int _reuse;
    private readonly List<Window> _overlapping = [];

    public Bookings(RailwayModel railway)
    {
        (_railway, _points, _reuse) = (railway, railway.Points, railway.Scenario.Rules.LeastReuse);
        Times = Array.ConvertAll(_points, point => point.IsSettled ? point.Journey.NotBefore[point.At.Index] : Never);
        Floors = Array.ConvertAll(_points, point => point.Journey.NotBefore[point.At.Index]);
        (MustStand, Gates) = (new bool[_points.Length], new int?[_points.Length]);
    }

    public int[] Times { get; }

    /// <summary>By point, the earliest time to try. Setbacks raise it.</summary>
    public int[] Floors { get; }

    /// <summary>By arrival, whether a setback has shown that the train cannot pass.</summary>
    public bool[] MustStand { get; }

    /// <summary>By point, one that a setback has shown must be booked before it.</summary>
    public int?[] Gates { get; }

    /// <summary>Whether the train stands at an arrival. Until its departure is booked, that is an intention.</summary>
    public bool StandsAfter(int arrival)
    {
        Point point = _points[arrival];
        if (!point.Journey.HasBothTimes(point.At.Call))
            return true;
        return Times[arrival + 1] < Never ? Times[arrival + 1] > Times[arrival] : MustStand[arrival] || _points[arrival + 1].LeastWait > 0;
    }

    /// <summary>Whether the train has stood before a departure at the given time. One that must pass would come later instead.</summary>
    public bool StandsBefore(int departure, int time) => _points[departure] is var point
        && (!point.Journey.HasBothTimes(point.At.Call)
            || (time > Times[departure - 1] && (point.MostWait > 0 || _points[departure - 1].IsSettled)));

    /// <summary>The first time from the given one at which the station is open, has no other train moving, and has a track.</summary>
    public int FirstSlot(int index, int time)
    {
        Point point = _points[index];
        for (int before = -1; time != before && time < Never;)
        {
            before = time;
            time = AfterOthers(point, Window.FirstOutside(_railway.Scenario.Network.Closures(point.Station), time));
            if (index == point.Opener)
                time = FirstFull(index, new Window(time, time + LeastStay(index) + _reuse), openStaysLast: true)?.End ?? time;
        }

        return Math.Min(time, Never);
    }

    /// <summary>When a stay that lasts until the given time would first take a track that another is sure to need, if ever.</summary>
    public int? FirstClaim(int opener, int leaves) =>
        FirstFull(opener, new Window(Times[opener], leaves + _reuse), openStaysLast: false)?.Start;

    private int LeastStay(int opener) => opener < _points[opener].Closer ? _points[opener + 1].LeastWait : 0;

    private int AfterOthers(Point point, int time)
    {
        int interval = _railway.Scenario.Rules.StationInterval;
        if (interval == 0)
            return time;

        foreach (int other in _railway.AtStation[point.Station])
        {
            if (Math.Abs(Times[other] - time) < interval && _points[other].At.Train != point.At.Train)
                time = Times[other] + interval;
        }

        return time;
    }

    // The first moment of the span at which other stays fill the pool, up to when one of them ends. A stay with no end yet
    // either lasts for ever, or is as short as it can be.
    private Window? FirstFull(int opener, Window span, bool openStaysLast)
    {
        int pool = _points[opener].Pool;
        if (pool < 0)
            return null;

        _overlapping.Clear();
        foreach (int other in _railway.StaysIn[pool])
        {
            if (Times[other] >= span.End || other == opener)
                continue;
            int leaves = Times[_points[other].Closer];
            if (leaves >= Never && !openStaysLast)
                leaves = Times[other] + LeastStay(other);

            // Where two trains may not meet, one is as bad as a full pool.
            int tracks = _points[other].IsOnOtherSide == _points[opener].IsOnOtherSide ? 1 : _railway.Capacity[pool];
            for (int track = 0; track < tracks && leaves + _reuse > span.Start; track++)
                _overlapping.Add(new Window(Math.Max(Times[other], span.Start), leaves + _reuse));
        }

        Window? first = null;
        foreach (Window stay in _overlapping)
        {
            (int present, int ends) = (0, int.MaxValue);
            foreach (Window other in _overlapping)
            {
                if (other.Contains(stay.Start))
                    (present, ends) = (present + 1, Math.Min(ends, other.End));
            }

            if (present >= _railway.Capacity[pool] && !(first?.Start <= stay.Start))
                first = new Window(stay.Start, ends);
        }

        return first;
    }
}

using Railmend.Charts.Drawing;
using Railmend.Charts.Working;
using Railmend.Deriving;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Charts.Diagrams;

/// <summary>Finds what a diagram shows of cancellations, turns, skipped stops and diversions.</summary>
internal sealed class ServiceMarks(RunningTrains running, Timing timing, Layout layout)
{
    /// <summary>How far the link of a turning unit stands off its station's line.</summary>
    private const double TurnDepth = 7;

    /// <summary>The links of units that wait at one station at once lie this far apart, as long as there are lanes.</summary>
    private const double LaneGap = 4;

    private const int Lanes = 4;
    private const double StubLength = 14;

    private readonly Scenario _whole = running.Whole;
    private readonly Dictionary<(double Y, bool IsAbove), double[]> _lanesTakenUntil = [];

    public static ServiceMark[] AllOf(Traffic traffic, Layout layout) => traffic.Timetabled.Running is { } running
        ? [.. new ServiceMarks(running, traffic.Timing, layout).All().Where(mark => mark.Pieces.Count > 0)]
        : [];

    private IEnumerable<ServiceMark> All() => Cancellations()
        .Concat(Enumerable.Range(0, running.Parts.Count).SelectMany(Diversions))
        .Concat(UnitMoves())
        .Concat(Enumerable.Range(0, running.Parts.Count).SelectMany(Skips));

    private IEnumerable<ServiceMark> Cancellations()
    {
        Amendments amendments = running.Amendments;
        HashSet<int> runners = [.. running.Parts.Select(part => part.Train)];
        foreach (int train in amendments.Cancelled.Concat(amendments.Detours.Keys).Select(at => at.Train).Distinct().Order())
        {
            Journey journey = _whole.Journeys[train];
            bool IsMissed(int index) =>
                !amendments.Happens(journey, train, index) && (index % 2 == 0 || !amendments.Happens(journey, train, index - 1));
            bool EndsDetour(int index) => index % 2 == 0 && amendments.Detours.ContainsKey((train, index / 2));
            IEnumerable<Point[]> steps = Enumerable.Range(2, journey.LastArrival - 1)
                .Where(index => IsMissed(index) || EndsDetour(index))
                .Select(index => layout.CornersOfStep(journey, journey.Planned, index));
            string text = $"{journey.Train.Id} {(runners.Contains(train) ? "does not run here" : "is cancelled")}";
            yield return new ServiceMark(ServiceMarkKind.Cancelled, journey.Train.Id, layout.Join(steps), text)
            {
                Caption = runners.Contains(train) ? null : journey.Train.Id,
            };
        }
    }

    private IEnumerable<ServiceMark> UnitMoves()
    {
        Dictionary<Part, Part> takers = running.Units.Takers();
        Dictionary<Part, int> numbers = running.Parts.Index().ToDictionary(each => each.Item, each => each.Index);
        foreach ((int p, Part part) in running.Parts.Index().OrderBy(each => timing.Times[each.Index][^1]))
        {
            (string id, Journey journey) = (running.WholeId(p), running.Scenario.Journeys[p]);
            (string origin, string end) = (journey.Train.Calls[0].Station, journey.Train.Calls[^1].Station);
            if (running.Units.HandOvers.GetValueOrDefault(part) is { IsPlanned: false, Unit: { Brought: null } unit })
                yield return Spot(ServiceMarkKind.Yard, p, 1, $"{id} is formed at {origin} from the unit {unit.Name}");
            if (takers.TryGetValue(part, out Part taker) && !running.Units.HandOvers[taker].IsPlanned)
                yield return Turn(p, numbers[taker]);
            if (!takers.ContainsKey(part) && EndsShort(part))
                yield return Spot(ServiceMarkKind.Yard, p, journey.LastArrival, $"{id} ends at {end}, and its unit goes to the yard");
        }
    }

    // The link lies on the side that the train was heading for, where neither of the two trains has its line.
    private ServiceMark Turn(int bringer, int taker)
    {
        Journey journey = running.Scenario.Journeys[bringer];
        var leaves = new ClockTime(timing.Times[taker][1]);
        string text = $"The unit of {running.WholeId(bringer)} forms {running.WholeId(taker)} "
            + $"at {journey.Train.Calls[^1].Station} at {leaves.ToShortString()}";
        bool isShort = running.Parts[taker].First > 0 || EndsShort(running.Parts[bringer]);
        ServiceMarkKind kind = isShort ? ServiceMarkKind.Turn : ServiceMarkKind.OtherUnit;
        if (PointOf(bringer, journey.LastArrival) is not { } arrives)
            return new ServiceMark(kind, running.WholeId(bringer), [], text);

        Point departs = arrives with { X = layout.Time.X(leaves.Seconds) };
        bool isAbove = layout.Corridor.RowsOfWay(journey.Ways[^1]) is (int before, int here) && before > here;
        double depth = (TurnDepth + (LaneGap * TakeLane(arrives, departs, isAbove))) * (isAbove ? -1 : 1);
        double inset = Math.Clamp((departs.X - arrives.X) / 3, 0, TurnDepth / 2);
        Point[] link = [arrives, arrives + new Point(inset, depth), departs + new Point(-inset, depth), departs];
        return new ServiceMark(kind, running.WholeId(bringer), layout.Join([link]), text);
    }

    private int TakeLane(Point arrives, Point departs, bool isAbove)
    {
        _lanesTakenUntil.TryAdd((arrives.Y, isAbove), [.. Enumerable.Repeat(double.MinValue, Lanes)]);
        double[] takenUntil = _lanesTakenUntil[(arrives.Y, isAbove)];
        int lane = Enumerable.Range(0, Lanes).MinBy(each => Math.Max(takenUntil[each], arrives.X));
        takenUntil[lane] = Math.Max(takenUntil[lane], departs.X);
        return lane;
    }

    private bool EndsShort(Part part) => part.Last < _whole.Journeys[part.Train].CallCount - 1;

    private IEnumerable<ServiceMark> Skips(int part) =>
        from call in running.Calls[part].Index()
        where running.Amendments.Skipped.Contains((running.Parts[part].Train, call.Item))
        let station = running.Scenario.Trains[part].Calls[call.Index].Station
        select Spot(ServiceMarkKind.Skipped, part, 2 * call.Index, $"{running.WholeId(part)} skips its stop at {station}");

    // Most of a diversion lies off the corridor, so its mark joins whichever of its stations are on it.
    private IEnumerable<ServiceMark> Diversions(int part)
    {
        foreach ((int rejoins, int call) in running.Calls[part].Index())
        {
            if (!running.Amendments.Detours.TryGetValue((running.Parts[part].Train, call), out Detour? detour))
                continue;
            int leaves = rejoins - detour.Calls.Length - 1;
            IEnumerable<int> events = Enumerable.Range((2 * leaves) + 1, 2 * (rejoins - leaves));
            Point[] corners = [.. events.Select(index => PointOf(part, index)).OfType<Point>()];
            if (corners is [Point only])
                corners = [only - new Point(StubLength / 2, 0), only + new Point(StubLength / 2, 0)];
            IEnumerable<string> way = running.Scenario.Trains[part].Calls.Take(leaves..(rejoins + 1)).Select(each => each.Station);
            string text = $"{running.WholeId(part)} is diverted: {string.Join(", ", way)}";
            yield return new ServiceMark(ServiceMarkKind.Diverted, running.WholeId(part), layout.Join([corners]), text);
        }
    }

    private ServiceMark Spot(ServiceMarkKind kind, int part, int index, string text) =>
        new(kind, running.WholeId(part), PointOf(part, index) is { } point ? layout.Join([[point, point]]) : [], text);

    private Point? PointOf(int part, int index) =>
        layout.Corridor.RowOfEvent(running.Scenario.Journeys[part], index) is { } row ? layout.At(timing.Times[part][index], row) : null;
}

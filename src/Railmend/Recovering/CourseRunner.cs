using System.Runtime.InteropServices;
using Railmend.Model;

namespace Railmend.Recovering;

/// <summary>One way for a unit to have got to a station.</summary>
internal struct Label
{
    /// <summary>The label that it comes from, or -1.</summary>
    public int Parent;

    public Move Move;

    /// <summary>From when it can go on.</summary>
    public int Ready;

    /// <summary>When another unit takes its track.</summary>
    public int Until;

    /// <summary>The costs so far, less the prizes.</summary>
    public double Cost;
}

/// <summary>
/// Runs a unit through the gaps that a roster leaves on one course, as in safe interval path planning (Phillips and Likhachev, 2011).
/// A few ways are kept at each station, since the earliest may be a dead end.
/// </summary>
internal sealed class CourseRunner(Roster roster, int trackReuse)
{
    private const int MostLabels = 4, MostGaps = 8;

    // When labels are too many, a second of lateness is taken to be paid at this many events to come.
    private const int EventsToCome = 6;

    private List<int> _front = [], _next = [];
    private double _rate;

    public List<Label> Labels { get; } = [];

    /// <summary>What each second costs that a unit stands at a platform beyond its need. It is the price of being in others' way.</summary>
    public double StandingRate { get; set; }

    public bool HasStarts => _next.Count > 0;

    public void Begin(Course course)
    {
        _next.Clear();
        _rate = course.Steps[^1].Arrival.Rate * EventsToCome;
    }

    /// <summary>Keeps a label for the station in hand, unless others are better. Returns its index, or -1.</summary>
    public int Offer(in Label label)
    {
        Span<Label> labels = CollectionsMarshal.AsSpan(Labels);
        int worst = -1;
        for (int i = _next.Count - 1; i >= 0; i--)
        {
            if (Beats(labels[_next[i]], label))
                return -1;
            if (Beats(label, labels[_next[i]]))
                _next.RemoveAt(i);
        }
        if (_next.Count == MostLabels)
        {
            for (int i = 0; i < MostLabels; i++)
                worst = Outlook(labels[_next[i]]) > Outlook(worst < 0 ? label : labels[_next[worst]]) ? i : worst;
            if (worst < 0)
                return -1;
            _next.RemoveAt(worst);
        }
        _next.Add(Labels.Count);
        Labels.Add(label);
        return Labels.Count - 1;
    }

    /// <summary>The labels at the end of a course, from those offered at its start.</summary>
    public List<int> Run(Course course)
    {
        for (int i = 0; i < course.Steps.Length && _next.Count > 0; i++)
        {
            (_front, _next) = (_next, _front);
            _next.Clear();
            Step step = course.Steps[i];
            int dwell = i + 1 < course.Steps.Length ? step.Dwell : 0;
            foreach (int from in _front)
            {
                if (course.Legs[0].IsDistant)
                    RunAlone(from, step, dwell);
                else
                    RunInGaps(from, step, dwell);
            }
        }
        return _next;
    }

    private static bool Beats(in Label one, in Label other) => one.Ready <= other.Ready && one.Until >= other.Until && one.Cost <= other.Cost;

    private double Outlook(in Label label) => label.Cost + (_rate * label.Ready);

    private void RunAlone(int from, Step step, int dwell)
    {
        (int enters, int leaves) = step.Earliest(Math.Max(Labels[from].Ready, step.Departure.NotBefore), 0);
        Arrive(from, step, new Move(enters, leaves, -1), dwell, Journey.Unlimited);
    }

    private void RunInGaps(int from, Step step, int dwell)
    {
        Label label = Labels[from];
        int first = step.HasBegun ? step.Departure.NotBefore : Math.Max(label.Ready, step.Departure.NotBefore);
        int last = step.HasBegun ? first : label.Until - trackReuse;
        (first, int arrives) = step.Earliest(first, 0);
        Bookings lane = roster.Lanes[step.Lane];
        for (int index = lane.CountUntil(first), end = Math.Min(lane.Count, index + MostGaps); index <= end; index++)
        {
            Gap gap = lane.GapBefore(index, step);
            gap = step.HasBegun ? gap with { FirstEntry = first, LastEntry = first } : gap with { LastEntry = Math.Min(gap.LastEntry, last) };
            if (Math.Max(first, gap.FirstEntry) > last)
                return;
            (int enters, int leaves) = gap.FirstEntry <= first && gap.FirstExit <= arrives
                ? (first, arrives)
                : step.Earliest(Math.Max(first, gap.FirstEntry), gap.FirstExit);
            if (enters <= gap.LastEntry && leaves <= gap.LastExit)
                FindTracks(from, step, new Move(enters, leaves, -1), gap, dwell);
            if (step.HasBegun)
                return;
        }
    }

    private void FindTracks(int from, Step step, Move soonest, Gap gap, int dwell)
    {
        if (step.Tracks.Count == 0)
            Arrive(from, step, soonest, dwell, Journey.Unlimited);
        for (int track = step.Tracks.First; track <= step.Tracks.Last; track++)
        {
            Bookings stays = roster.Tracks[track];
            for (int index = stays.CountUntil(soonest.Arrival), end = Math.Min(stays.Count, index + MostGaps); index <= end; index++)
            {
                int freed = index > 0 ? stays[index - 1].End : 0;
                (int enters, int leaves) = freed <= soonest.Arrival ? (soonest.Departure, soonest.Arrival) : step.Earliest(soonest.Departure, freed);
                if (enters > gap.LastEntry || leaves > gap.LastExit)
                    break;
                if (leaves + dwell + trackReuse <= stays.StartOf(index))
                    Arrive(from, step, new Move(enters, leaves, track), dwell, stays.StartOf(index));
            }
        }
    }

    private void Arrive(int from, Step step, Move move, int dwell, int until)
    {
        Label before = Labels[from];
        double standing = before.Move.Track < 0 ? 0 : StandingRate * Math.Max(0, move.Departure - before.Ready);
        double cost = before.Cost + standing + step.Departure.CostAt(move.Departure) + step.Arrival.CostAt(move.Arrival);
        Offer(new Label { Parent = from, Move = move, Ready = move.Arrival + dwell, Until = until, Cost = cost });
    }
}

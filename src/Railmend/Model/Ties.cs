namespace Railmend.Model;

/// <summary>A link or a pinned order by index: the event <paramref name="To"/> is at least so many seconds after the other.</summary>
internal sealed record Tie(EventRef From, EventRef To, int Seconds)
{
    /// <summary>The link that it stands for, unless it is a pin.</summary>
    public Link? Link { get; init; }

    public OrderPin? Pin { get; init; }

    /// <summary>Where the scenario states it, such as "links[2]".</summary>
    public string Place { get; init; } = "";
}

/// <summary>
/// A scenario's links and pinned orders with their names resolved. One whose later event has already happened is left out.
/// </summary>
internal sealed class Ties
{
    private readonly Journey[] _journeys;
    private readonly Tie?[] _after;
    private readonly Tie?[] _before;

    // By train, the one whose arrival brought its stock. That still fixes the pool of tracks once the turnaround is over.
    private readonly int[] _bringer;

    public Ties(Scenario scenario, List<Tie> ties)
    {
        // First, because the walks along turnarounds would not end on a circle.
        TieCircles.Check(scenario, ties);
        _journeys = scenario.Journeys;
        (_after, _before, _bringer) = (new Tie?[_journeys.Length], new Tie?[_journeys.Length], new int[_journeys.Length]);
        Array.Fill(_bringer, -1);
        foreach (Tie tie in ties)
        {
            bool holdsTrack = tie.Link is Turnaround && !scenario.Stations[_journeys[tie.To.Train].Stations[0]].Yard;
            if (holdsTrack)
                _bringer[tie.To.Train] = tie.From.Train;
            if (_journeys[tie.To.Train].IsSettled(tie.To.Index))
                continue;

            if (holdsTrack)
                Turnarounds.Add(_after[tie.From.Train] = _before[tie.To.Train] = tie);
            else
                Connections.Add(tie);
        }
    }

    /// <summary>The turnarounds in which stock holds a track, from the last event of one train to the first of the next.</summary>
    public List<Tie> Turnarounds { get; } = [];

    /// <summary>The ties that only make one event wait for another: connections, pinned orders, and turnarounds through a yard.</summary>
    public List<Tie> Connections { get; } = [];

    /// <summary>The turnaround in which this train's stock holds its track to form another.</summary>
    public Tie? TurnaroundAfter(int train) => _after[train];

    /// <summary>The turnaround that forms this train from stock that is on its track.</summary>
    public Tie? TurnaroundBefore(int train) => _before[train];

    /// <summary>The trains that have arrived, and whose stock has since begun another train on the same track.</summary>
    public IEnumerable<int> HandedOver() =>
        _bringer.Where((from, to) => from >= 0 && _before[to] is null && _journeys[from].IsSettled(_journeys[from].LastEvent));

    /// <summary>Whether a train, or the one that brought its stock, counts as running forward at a call.</summary>
    public bool RunsForward(int train, int call)
    {
        while (call == 0 && _bringer[train] >= 0)
            (train, call) = (_bringer[train], _journeys[_bringer[train]].CallCount - 1);
        return _journeys[train].CallCount == 1 || _journeys[train].Ways[Math.Max(1, call)] % 2 == 0;
    }
}

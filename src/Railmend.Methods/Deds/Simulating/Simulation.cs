using static Railmend.Methods.Deds.Simulating.Bookings;

namespace Railmend.Methods.Deds.Simulating;

/// <summary>
/// One solving cycle. Class after class is simulated on a clock of its own, around what the classes before it have booked. The
/// clock only decides who competes with whom: a move keeps its exact second.
/// </summary>
internal sealed class Simulation
{
    private const int Minute = 60;

    // A point is put off about once for each train in its way. Far more often means that trains keep undoing each other.
    private const int MostSetbacks = 200;

    private readonly RailwayModel _railway;
    private readonly Dispatcher _dispatcher;
    private readonly bool _jumps;
    private readonly Bookings _bookings;
    private readonly ConstraintInspector _inspector;
    private readonly DeadlockGuard _guard;
    private readonly int[] _next;
    private readonly int[] _setbacks;
    private readonly Stack<(Move Move, int Clock)> _log = [];
    private readonly List<Move> _due = [];
    private int[] _duties = [];
    private int _clock;

    public Simulation(RailwayModel railway, Dispatcher dispatcher, bool jumps)
    {
        (_railway, _dispatcher, _jumps, _bookings) = (railway, dispatcher, jumps, new Bookings(railway));
        (_next, _setbacks) = (railway.Starts[..^1], new int[railway.Points.Length]);
        foreach (Point point in railway.Points)
            _next[point.Duty] += point.IsSettled ? 1 : 0;
        (_inspector, _guard) = (new ConstraintInspector(railway, _bookings), new DeadlockGuard(railway, _next));
    }

    /// <summary>How often the clocks have moved.</summary>
    public int Steps { get; private set; }

    /// <summary>The time of every point, or null if the cycle was stopped or found no way on.</summary>
    public int[]? Run(int[][] classes, Func<bool> mustStop)
    {
        foreach (int[] duties in classes)
        {
            _log.Clear();
            (_duties, _clock) = (duties, WholeMinute(duties.Min(duty => IsDone(duty) ? Never : Ready(_next[duty]))));
            for (int turn = 1; !Array.TrueForAll(duties, IsDone); turn++)
            {
                if (!Advance() || (turn % 256 == 0 && mustStop()))
                    return null;
            }
        }

        return _bookings.Times;
    }

    private static int WholeMinute(int time) => (time + Minute - 1) / Minute * Minute;

    private bool IsDone(int duty) => _next[duty] == _railway.Starts[duty + 1];

    // The past cannot be taken back, so a train that it has left in a section, or where it may not wait for long, goes first.
    private bool CannotWait(int index) => _railway.Points[index] is var point
        && (point.EndsRun || (point.MostWait < Never && _railway.Points[index - 1].IsSettled));

    private int Ready(int index) => CannotWait(index) ? 0 : _inspector.Ready(index);

    // Books one move, takes some back, or moves the clock on by (15). False if none of these is possible.
    private bool Advance()
    {
        (int soonest, Move? refused) = (Never, null);
        _due.Clear();
        foreach (int duty in _duties)
        {
            int ready = IsDone(duty) ? Never : Ready(_next[duty]);
            if (ready > _clock)
            {
                soonest = Math.Min(soonest, ready);
                continue;
            }

            Move move = _inspector.Earliest(_next[duty]);
            if (_inspector.Objection(move) is { } setback)
                return TakeBack(setback);
            if (move.IsBlocked)
                continue;

            if (CannotWait(move.First))
                return Book(move);
            if (move.Begins > _clock)
                soonest = Math.Min(soonest, move.Begins);
            else if (_guard.Allows(move, _duties))
                _due.Add(move);
            else
                refused ??= move;
        }

        if (_due.Count > 0)
            return Book(_dispatcher.Choose(Contests(), _inspector, _bookings.Times));
        if (soonest >= Never)
            return refused is { } risky ? Book(risky) : Unjam();

        _clock = _jumps ? WholeMinute(soonest) : _clock + Minute;
        Steps++;
        return true;
    }

    // The paper's potential trains: those due on a section, and those booked into either end that a due one would hold up.
    private List<List<Move>> Contests()
    {
        List<List<Move>> contests = [];
        foreach (Move due in _due)
        {
            if (contests.Exists(contest => contest.Contains(due)))
                continue;

            List<Move> rivals = [due];
            contests.Add(rivals);
            foreach (int duty in due.IsRun ? _duties : [])
            {
                if (!IsDone(duty) && _next[duty] != due.First && RivalOf(due, _next[duty]) is { } rival)
                    rivals.Add(rival);
            }
        }

        return contests;
    }

    private Move? RivalOf(Move due, int index)
    {
        Point point = _railway.Points[index];
        if (!point.StartsRun || _railway.TrackOf(point) != _railway.TrackOf(_railway.Points[due.First]))
            return null;

        int ready = _inspector.Ready(index);
        if (ready > _clock && _inspector.After(due, new Move(index, index + 1, ready, ready)) == ready)
            return null;

        Move move = _inspector.Earliest(index);
        bool competes = !move.IsBlocked && (move.Begins <= _clock || _inspector.After(due, move) > move.Begins);
        return competes && _inspector.Objection(move) is null && _guard.Allows(move, _duties) ? move : null;
    }

    private bool Book(Move move)
    {
        (_bookings.Times[move.First], _bookings.Times[move.Last]) = (move.Begins, move.Ends);
        _next[_railway.Points[move.First].Duty] = move.Last + 1;
        _log.Push((move, _clock));
        return true;
    }

    // Later decisions may rest on the one taken back, so they go with it, and the clock returns to then.
    private bool TakeBack(Setback setback)
    {
        (int later, Move move) = (setback.NotBefore - _bookings.Times[setback.Point], default);
        while (_bookings.Times[setback.Point] < Never)
        {
            (move, _clock) = _log.Pop();
            _bookings.Times[move.First] = _bookings.Times[move.Last] = Never;
            _next[_railway.Points[move.First].Duty] = move.First;
        }

        // The whole move shifts. A train that only arrived later would crawl, and hold the section against those that it waits for.
        if (later > 0)
            _bookings.Floors[move.First] = move.Begins + later;
        _bookings.Floors[setback.Point] = Math.Max(_bookings.Floors[setback.Point], setback.NotBefore);
        _bookings.MustStand[setback.Point] |= setback.MustStand;
        if (setback.Awaits is int awaited)
            _bookings.Gates[move.First] = awaited;
        return ++_setbacks[setback.Point] <= MostSetbacks + _railway.DutyCount;
    }

    // Connections and the past can jam trains in ways that the guard does not foresee. A train that takes up a track while it waits for
    // its feeder goes back to wait a station earlier. Failing that, the last to have joined the jam comes later.
    private bool Unjam()
    {
        foreach ((Move move, _) in _log)
        {
            Point end = _railway.Points[move.Last];
            int next = _next[end.Duty];
            if (end.Pool >= 0 && !IsDone(end.Duty) && _railway.Points[next].Opener == move.Last && _inspector.Awaited(next) is int feeder)
                return TakeBack(new Setback(move.Last, 0, Awaits: feeder));
        }

        foreach ((Move move, _) in _log)
        {
            if (!IsDone(_railway.Points[move.First].Duty))
                return TakeBack(new Setback(move.First, Math.Max(move.Ends, _clock) + Minute));
        }

        return false;
    }
}

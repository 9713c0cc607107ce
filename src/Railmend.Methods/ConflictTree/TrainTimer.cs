using Railmend.Model;

namespace Railmend.Methods.ConflictTree;

/// <summary>
/// Runs one train as early as its own rules and its waits allow. It ignores the trains that it has not been told to wait for, so
/// unresolved conflicts stay in view. One instance serves one thread.
/// </summary>
internal sealed class TrainTimer(Scenario scenario, TreeSettings settings, int[][] forecast)
{
    private const int MostStepsPerCall = 200;

    private readonly Network _network = scenario.Network;
    private readonly HashSet<int> _mustPass = [];
    private Draft _draft = null!;
    private Journey _journey = null!;
    private Course _course = null!;
    private int[] _floors = [];
    private int[] _times = [];

    /// <summary>Tracks are named only once a plan is final.</summary>
    public int[][] NoTracks { get; } = Array.ConvertAll(forecast, times => new int[times.Length / 2]);

    /// <summary>The train's times, or null if they do not settle. A maximum that the past has put out of reach is left broken.</summary>
    public int[]? Drive(Draft draft, int train)
    {
        (_draft, _journey, _course) = (draft, scenario.Journeys[train], draft[train]);
        (_times, _floors) = ([.. forecast[train]], FloorsOf(train));
        _mustPass.Clear();
        if (_journey.IsSettled(_journey.LastEvent))
            return _times;

        for (int call = _journey.FirstOpenEvent / 2, steps = 0; call < _journey.CallCount; steps++)
        {
            if (steps > MostStepsPerCall * _journey.CallCount)
                return null;
            (_times[2 * call], _times[(2 * call) + 1]) = Stay(call);
            call = NextAfter(call);
        }

        return _times;
    }

    // The forecast knows which departures pay to wait for, until the train leaves its own track. Its arrivals are not taken over:
    // a lone train may crawl towards a blockage, but among others it waits in the station, where they can pass it.
    private int[] FloorsOf(int train)
    {
        int[] floors = [.. forecast[train]];
        int leaves = Array.FindIndex(_course.Manners, manner => (manner & Manner.Opposite) != 0);
        for (int index = 0; index < floors.Length; index++)
        {
            if (index % 2 == 0 || (leaves > 0 && index >= (2 * leaves) - 1))
                floors[index] = Math.Min(floors[index], Math.Max(_journey.NotBefore[index], _journey.Planned[index]));
        }

        return floors;
    }

    private (int Arrives, int Departs) Stay(int call)
    {
        if (!_journey.HasBothTimes(call))
        {
            int only = _journey.Has(2 * call) ? Arrival(call, stands: true, 0) : DepartureFromStand(call, 0);
            return (only, only);
        }

        int stops = Arrival(call, stands: true, 0);
        if (_journey.MinDwell[call] == 0 && (LeastDwell(call) == 0 || _mustPass.Contains(call)))
        {
            int comes = Arrival(call, stands: false, 0), passes = comes;
            for (int clear; (clear = Departure(call, stands: false, passes)) > passes && !_journey.IsSettled(2 * call);)
                passes = Arrival(call, stands: false, clear);

            // Losing the time on the way is also better than a stop if braking alone would lose as much.
            int slack = (_course.Manners[call] & Manner.Glides) != 0 ? settings.SpeedWindow : 0;
            bool glides = passes <= Math.Max(stops, comes + slack) || _journey.MaxDwell[call] == 0 || _mustPass.Contains(call);
            if (glides && Departure(call, stands: false, passes) == passes)
                return (passes, passes);
        }

        return (stops, DepartureFromStand(call, stops + Math.Max(1, LeastDwell(call))));
    }

    // A train that has been held until nearly the end of a speed limit waits for that end, if it gains more than it waits.
    private int DepartureFromStand(int call, int ready)
    {
        int time = Departure(call, stands: true, ready);
        if (call + 1 == _journey.CallCount || _journey.MaxDwell[call] < Journey.Unlimited || time == _floors[(2 * call) + 1])
            return time;

        foreach (SlowOrder order in TrackTo(call + 1).SlowOrders)
        {
            if (order.Window.Contains(time) && 2 * (order.Window.End - time) < order.LeastRun - _journey.MinRun[call + 1])
                time = Departure(call, stands: true, order.Window.End);
        }

        return time;
    }

    private int Arrival(int call, bool stands, int wanted)
    {
        if (_journey.IsSettled(2 * call))
            return _journey.NotBefore[2 * call];

        Window[] closures = _network.Closures(_journey.Stations[call]);
        int time = Math.Max(wanted, Floor(2 * call, stands));
        if (call == 0)
            return Window.FirstOutside(closures, time);

        (Restrictions track, int enters) = (TrackTo(call), _times[(2 * call) - 1]);
        int least = _journey.RunTo(call, track, enters, _journey.Stands(_times, call - 1), stands).Least;
        return track.FirstArrival(closures, enters, Math.Max(least, UnhurriedRun(call)), Math.Max(time, enters));
    }

    private int Departure(int call, bool stands, int ready)
    {
        Restrictions ahead = call + 1 < _journey.CallCount ? TrackTo(call + 1) : Restrictions.None;
        return ahead.FirstDeparture(_network.Closures(_journey.Stations[call]), Math.Max(ready, Floor((2 * call) + 1, stands)));
    }

    private int Floor(int index, bool stands)
    {
        int floor = _floors[index];
        foreach (Wait wait in _course.Waits)
        {
            if (wait.Held.Index == index)
                floor = Math.Max(floor, _draft.TimeOf(wait.After) + Math.Max(wait.Seconds, Headway(wait, stands)));
        }

        return floor;
    }

    private int Headway(Wait wait, bool stands) => wait.Spacing switch
    {
        Spacing.Entry => _network.EntryHeadway(Network.SectionOf(_journey.Ways[wait.Held.RunCall]), _draft.Stands(wait.After), stands),
        Spacing.Exit => _network.ExitHeadway(Network.SectionOf(_journey.Ways[wait.Held.RunCall]), _draft.Stands(wait.After), stands),
        _ => int.MinValue,
    };

    // A dwell or a run above its maximum sends the train back to begin it later.
    private int NextAfter(int call)
    {
        (int arrives, int departs) = (_times[2 * call], _times[(2 * call) + 1]);
        if (_journey.IsSettled(2 * call))
            return call + 1;
        if (departs - arrives > _journey.MaxDwell[call])
        {
            _floors[2 * call] = departs - _journey.MaxDwell[call];
            return call;
        }

        if (call == 0)
            return call + 1;
        RunningTime run = _journey.RunTo(call, TrackTo(call), _times);
        (int entry, int excess) = ((2 * call) - 1, run.Excess(arrives));
        if (excess <= 0)
            return call + 1;
        if (run.IsImpossible)
            return DropsStop(call) ? call : DropsStop(call - 1) ? call - 1 : call + 1;
        if (_journey.IsSettled(entry))
            return call + 1;
        _floors[entry] = _times[entry] + excess;
        return call - 1;
    }

    private bool DropsStop(int call) => _journey.HasBothTimes(call) && _journey.MinDwell[call] == 0 && _journey.Stands(_times, call)
        && !_journey.IsSettled(2 * call) && _mustPass.Add(call);

    private Restrictions TrackTo(int call) => _network.RestrictionsOn(_journey.Ways[call], _course.LineTo(_journey, call));

    private int UnhurriedRun(int call) => settings.AlwaysUsesBuffers || (_course.Manners[call] & Manner.Hurries) != 0
        ? 0
        : Math.Min(_journey.Planned[2 * call] - _journey.Planned[(2 * call) - 1], _journey.MaxRun[call]);

    private int LeastDwell(int call) => settings.AlwaysUsesBuffers
        ? _journey.MinDwell[call]
        : Math.Clamp(_journey.Planned[(2 * call) + 1] - _journey.Planned[2 * call], _journey.MinDwell[call], _journey.MaxDwell[call]);
}

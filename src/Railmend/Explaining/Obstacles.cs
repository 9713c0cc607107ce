using Railmend.Model;

namespace Railmend.Explaining;

/// <summary>What a train's own limits and the disturbances allow each event of a plan, given the event before it.</summary>
internal sealed class Obstacles
{
    private readonly Traffic _traffic;
    private readonly Network _network;
    private readonly ILookup<string, Delay> _delays;
    private readonly ILookup<string, StationBlockage> _stationBlockages;
    private readonly ILookup<string, PlatformClosure> _platformClosures;
    private readonly ILookup<string, TrainFailure> _failures;
    private readonly Dictionary<int, List<Disturbance>> _onWay = [];

    public Obstacles(Traffic traffic)
    {
        _traffic = traffic;
        _network = traffic.Scenario.Network;
        IReadOnlyList<Disturbance> disturbances = traffic.Scenario.Disturbances;
        _delays = disturbances.OfType<Delay>().ToLookup(delay => delay.Train);
        _stationBlockages = disturbances.OfType<StationBlockage>().ToLookup(blockage => blockage.Station);
        _platformClosures = disturbances.OfType<PlatformClosure>().ToLookup(closure => closure.Station);
        _failures = disturbances.OfType<TrainFailure>().ToLookup(failure => failure.Station);
        foreach (SectionBlockage blockage in disturbances.OfType<SectionBlockage>())
            Place(blockage, _network.Way(blockage.From, blockage.To), blockage.BothDirections);
        foreach (SpeedLimit limit in disturbances.OfType<SpeedLimit>())
            Place(limit, _network.Way(limit.From, limit.To), limit.BothDirections);
    }

    /// <summary>When the least run or dwell before the event is over, or null for a train's first event.</summary>
    public int? OwnEarliest(EventRef at)
    {
        Journey journey = _traffic.Journey(at);
        if (at.Index == journey.FirstEvent)
            return null;

        int before = _traffic.Time(Traffic.Before(at));
        if (!at.IsArrival)
            return before + journey.MinDwell[at.Call];

        (RunningTime run, int time) = (RunTo(at), _traffic.Time(at));
        int earliest = before + Math.Max(0, run.Least) + run.Held(time);

        // A train that is held by a blockage cannot be out before that blockage has begun.
        return run.Held(time - 1) < run.Held(time) ? Math.Max(earliest, time) : earliest;
    }

    /// <summary>When the event would happen if nobody gave an order: not early, and as soon as the train and its stock are ready.</summary>
    public int Ready(EventRef at)
    {
        int due = Math.Max(_traffic.Journey(at).Unheld.NotBefore[at.Index], _traffic.Planned(at));
        return Math.Max(due, OwnEarliest(at) ?? (StockOf(at) is { } turnaround ? _traffic.Releases(turnaround) : 0));
    }

    /// <summary>For a train's first event, the turnaround that forms it.</summary>
    public Tie? StockOf(EventRef at) =>
        at.Index == _traffic.Journey(at).FirstEvent ? _traffic.TiesTo(at).FirstOrDefault(tie => tie.Link is Turnaround) : null;

    /// <summary>A pinned hold that makes the event later than the train's own running would.</summary>
    public HoldPin? HoldOf(EventRef at) =>
        _traffic.Journey(at).HoldAt(at.Index) is { } hold && hold.Until.Seconds > Ready(at) ? hold : null;

    /// <summary>The link from a late train that holds the event back longest, if it makes the event late.</summary>
    public Tie? LateLinkTo(EventRef at) => _traffic.TiesTo(at)
        .Where(tie => tie.Link is not null && _traffic.Lateness(tie.From) > 0)
        .Where(tie => _traffic.Releases(tie) > Math.Max(_traffic.Planned(at), OwnEarliest(at) ?? 0))
        .MaxBy(_traffic.Releases);

    /// <summary>What obstructs or slows a run's own track, or the platforms at its end, while it takes another.</summary>
    public Disturbance? Avoided(EventRef departure)
    {
        EventRef arrival = Traffic.After(departure);
        bool Meets(Disturbance each) => WindowOf(each).Start < _traffic.Time(arrival) && _traffic.Time(departure) < WindowOf(each).End;
        List<Disturbance>? taken = _onWay.GetValueOrDefault(_traffic.Track(departure));
        return _onWay.GetValueOrDefault(_traffic.WayOut(departure))?.Find(each => Meets(each) && taken?.Contains(each) != true)
            ?? _failures[_traffic.StationId(departure)].Where(each => each.Towards == _traffic.StationId(arrival))
                .Concat(_traffic.IsOnOtherSide(arrival) ? _failures[_traffic.StationId(arrival)].Where(each => IsAhead(each, arrival)) : [])
                .Concat<Disturbance>(_traffic.IsOnOtherSide(arrival) ? _platformClosures[_traffic.StationId(arrival)] : [])
                .FirstOrDefault(Meets);
    }

    /// <summary>The closure of a track while a train is at its station.</summary>
    public PlatformClosure? Closing(EventRef at, int track) => _platformClosures[_traffic.StationId(at)].FirstOrDefault(each =>
        each.Track == track && _traffic.Time(at) < each.End.Seconds && _traffic.Time(at with { Index = at.Index | 1 }) >= each.Start.Seconds);

    /// <summary>The blockages that catch the run which ends with an arrival.</summary>
    public IEnumerable<SectionBlockage> Catching(EventRef arrival) => (_onWay.GetValueOrDefault(_traffic.Track(arrival)) ?? [])
        .OfType<SectionBlockage>()
        .Where(each => !each.LetOut && _traffic.Time(Traffic.Before(arrival)) < each.Start.Seconds && each.Start.Seconds < _traffic.Time(arrival));

    /// <summary>The limits on the run that ends with an arrival.</summary>
    public RunningTime RunTo(EventRef arrival)
    {
        (EventRef entry, Restrictions track) = (Traffic.Before(arrival), _network.RestrictionsOn(_traffic.Track(arrival)));
        return _traffic.Journey(arrival).RunTo(arrival.Call, track, _traffic.Time(entry), _traffic.Stands(entry), _traffic.Stands(arrival));
    }

    /// <summary>The greatest delay that names the event, or the failure that holds it back.</summary>
    public Disturbance? DelayOf(EventRef at)
    {
        foreach ((int index, TrainFailure failure) in _traffic.Journey(at).Failures)
        {
            if (index == at.Index && failure.Until.Seconds == _traffic.Journey(at).Unheld.NotBefore[index])
                return failure;
        }
        int seconds = _traffic.Journey(at).Unheld.NotBefore[at.Index] - _traffic.Planned(at);
        return seconds <= 0 ? null : _delays[_traffic.Journey(at).Train.Id].FirstOrDefault(delay =>
            delay.Seconds == seconds && delay.Station == _traffic.StationId(at) && (int)delay.Event == at.Index % 2);
    }

    /// <summary>The blockage or speed limit that lengthens the run which ends with the event.</summary>
    public Disturbance? OnRunTo(EventRef at)
    {
        if (!at.IsArrival || !_onWay.TryGetValue(_traffic.Track(at), out List<Disturbance>? disturbances))
            return null;

        int enters = _traffic.Time(Traffic.Before(at));
        int minRun = _traffic.Journey(at).MinRun[at.Call];
        int least = _network.RestrictionsOn(_traffic.Track(at)).LeastRun(minRun, enters);
        return Catching(at).FirstOrDefault()
            ?? disturbances.Find(each =>
                each is SpeedLimit limit && least > minRun && WindowOf(limit).Contains(enters) && _network.LeastRun(limit) == least);
    }

    /// <summary>The blockage that forbids the event at a time, or else the speed limit that a departure would run into then.</summary>
    public Disturbance? Barring(EventRef at, Func<Window, bool> when)
    {
        if (_network.Closures(_traffic.Station(at)).Length > 0
            && _stationBlockages[_traffic.StationId(at)].FirstOrDefault(each => when(WindowOf(each))) is { } blockage)
        {
            return blockage;
        }

        bool takesTrack = at.IsArrival || at.Index == _traffic.Journey(at).FirstEvent;
        if (takesTrack && _platformClosures[_traffic.StationId(at)].FirstOrDefault(each => when(WindowOf(each))) is { } closure)
            return closure;

        return at.IsArrival || !_onWay.TryGetValue(_traffic.Track(at), out List<Disturbance>? disturbances)
            ? null
            : disturbances.Find(each => when(WindowOf(each)));
    }

    /// <summary>Whether <see cref="Barring"/> can find anything for the event.</summary>
    public bool MayBar(EventRef at) =>
        _network.Closures(_traffic.Station(at)).Length > 0 || _network.HasClosedTracks || (!at.IsArrival && _onWay.ContainsKey(_traffic.Track(at)));

    /// <summary>A disturbance that would make the event late even if no other train were about.</summary>
    public Disturbance? Hindering(EventRef at)
    {
        int ready = Ready(at);
        return DelayOf(at) ?? OnRunTo(at) ?? (Barring(at, window => window.Contains(ready)) is { } bar and not SpeedLimit ? bar : null);
    }

    private bool IsAhead(TrainFailure failure, EventRef arrival) => failure.Towards is null && _traffic.Scenario.Journeys.Any(journey =>
        Array.Exists(journey.Failures, each => each.Failure == failure && journey.Ways[each.Index / 2] % 2 == _traffic.WayIn(arrival) % 2));

    private static Window WindowOf(Disturbance disturbance) => disturbance switch
    {
        StationBlockage blockage => Window.Of(blockage.Start, blockage.End),
        SectionBlockage blockage => Window.Of(blockage.Start, blockage.End),
        PlatformClosure closure => Window.Of(closure.Start, closure.End),
        SpeedLimit limit => Window.Of(limit.Start, limit.End),
        TrainFailure failure => new Window(0, failure.Until.Seconds),
        _ => default,
    };

    private void Place(Disturbance disturbance, int way, bool bothDirections)
    {
        if (!_onWay.TryAdd(way, [disturbance]))
            _onWay[way].Add(disturbance);
        if (bothDirections)
            Place(disturbance, way ^ 1, bothDirections: false);
    }
}

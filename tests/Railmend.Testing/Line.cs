namespace Railmend.Testing;

/// <summary>Builds a small scenario on one line, with stations 10 km apart. Times are <c>H:MM</c>; durations are minutes.</summary>
public sealed class Line
{
    private readonly ScenarioBuilder _parts = new();
    private readonly string[] _stations;

    private Line(int tracks, string[] stations)
    {
        _stations = stations;
        for (int i = 0; i < stations.Length; i++)
        {
            _parts.Stations.Add(new Station(stations[i]) { Km = 10 * i });
            if (i > 0)
                _parts.Sections.Add(new Section(stations[i - 1], stations[i]) { Tracks = tracks });
        }
    }

    /// <summary>Lets a line stand wherever a scenario is wanted.</summary>
    public static implicit operator Scenario(Line line) => line.Build();

    /// <summary>
    /// A line whose sections have one track. Stations hold any number of trains until <see cref="Tracks"/> says otherwise.
    /// </summary>
    public static Line SingleTrack(params string[] stations) => new(1, stations);

    /// <summary>A line with a track for each direction.</summary>
    public static Line DoubleTrack(params string[] stations) => new(2, stations);

    /// <summary>Double track whose stations have one platform for each direction: track 1 towards the end, and track 2 back.</summary>
    public static Line TwoPlatforms(params string[] stations) =>
        stations.Aggregate(DoubleTrack(stations), (line, station) => line.Tracks(station, 2, forward: 1));

    /// <summary>Adds a train.</summary>
    /// <param name="id">Its name.</param>
    /// <param name="from">Where it starts.</param>
    /// <param name="at">When it leaves there.</param>
    /// <param name="to">Where it ends: by default the last station, or the first if it starts at the last.</param>
    /// <param name="run">Minutes on each section.</param>
    /// <param name="dwell">Minutes at each stop on the way; with 0 it passes.</param>
    /// <param name="stops">The stations where it dwells: by default all.</param>
    /// <param name="weight">What a second of its delay costs.</param>
    public Line Train(
        string id, string from, string at, string? to = null, int run = 10, int dwell = 0, string[]? stops = null, double weight = 1)
    {
        int first = Index(from);
        int last = to is not null ? Index(to) : first == _stations.Length - 1 ? 0 : _stations.Length - 1;
        var time = ClockTime.Parse(at);
        List<TrainCall> calls = [new(from, null, time)];
        for (int i = first; i != last;)
        {
            i += Math.Sign(last - first);
            ClockTime arrival = time + (60 * run);
            time = arrival + (stops?.Contains(_stations[i]) == false ? 0 : 60 * dwell);
            calls.Add(new TrainCall(_stations[i], arrival, i == last ? null : time));
        }

        return With(parts => parts.Trains.Add(new Train(id, calls) { Weight = weight }));
    }

    /// <summary>Changes a train's call, to give it limits or a track.</summary>
    public Line Call(string train, string station, Func<TrainCall, TrainCall> change)
    {
        Train old = Find(train);
        Train changed = old with { Calls = [.. old.Calls.Select(call => call.Station == station ? change(call) : call)] };
        return With(parts => parts.Trains[parts.Trains.IndexOf(old)] = changed);
    }

    /// <summary>Reports when a train did arrive or depart.</summary>
    public Line Actual(string train, string station, string? arrival = null, string? departure = null) =>
        Call(train, station, call => call with
        {
            ActualArrival = arrival is null ? null : ClockTime.Parse(arrival),
            ActualDeparture = departure is null ? null : ClockTime.Parse(departure),
        });

    /// <summary>Reports the station track that a train has taken, or the track on which it set out for the station.</summary>
    public Line Took(string train, string station, int? track = null, RunningLine? line = null) =>
        Call(train, station, call => call with { ActualTrack = track, ActualLine = line });

    /// <summary>Changes a train, to give it attributes or its own serious delay.</summary>
    public Line Change(string train, Func<Train, Train> change) =>
        With(parts => parts.Trains[parts.Trains.IndexOf(Find(train))] = change(Find(train)));

    /// <summary>Lets a train be ahead of the timetable.</summary>
    public Line MayRunEarly(string train) => Change(train, old => old with { MayRunEarly = true });

    /// <summary>Changes a station, to give it a weight or a district.</summary>
    public Line Station(string station, Func<Station, Station> change) =>
        With(parts => parts.Stations[Index(station)] = change(parts.Stations[Index(station)]));

    /// <summary>Limits a station's tracks, and may keep the first of them for trains that run towards the end of the line.</summary>
    public Line Tracks(string station, int tracks, int? forward = null) =>
        Station(station, old => old with { Tracks = tracks, ForwardTracks = forward });

    /// <summary>Lets every section hold one train at a time.</summary>
    public Line OneTrainAtATime() => EverySection(section => section with { OneTrainAtATime = true });

    /// <summary>Allows the opposite track on every section.</summary>
    public Line OppositeTrack() => EverySection(section => section with { OppositeTrack = true });

    /// <summary>Gives every section this many tracks.</summary>
    public Line SectionTracks(int tracks) => EverySection(section => section with { Tracks = tracks });

    /// <summary>Gives a station a yard.</summary>
    public Line Yard(string station) => Station(station, old => old with { Yard = true });

    /// <summary>Allows single-line working, and gives these stations a crossover. Call it after <see cref="Rules"/>.</summary>
    public Line SingleLineWorking(params string[] crossovers) => crossovers
        .Aggregate(this, (line, station) => line.Station(station, old => old with { Crossover = true }))
        .Rules(_parts.Rules with { SingleLineWorking = true });

    /// <summary>Makes one train's stock form another.</summary>
    public Line Turnaround(string from, string to, int minutes) => With(parts => parts.Links.Add(new Turnaround(from, to, 60 * minutes)));

    /// <summary>Makes one train wait for the passengers of another.</summary>
    public Line Connection(string from, string to, string at, int minutes) =>
        With(parts => parts.Links.Add(new Connection(from, to, at, 60 * minutes)));

    /// <summary>Pins the order of two trains on a section.</summary>
    public Line PinOrder(string train, string before, string from, string to) =>
        With(parts => parts.Pins.Add(new OrderPin(train, before, from, to)));

    /// <summary>Pins a train's earliest departure from a station.</summary>
    public Line PinHold(string train, string at, string until) =>
        With(parts => parts.Pins.Add(new HoldPin(train, at, ClockTime.Parse(until))));

    /// <summary>Delays an event: by default the train's first departure.</summary>
    public Line Delay(string train, int minutes, string? at = null, CallEvent of = CallEvent.Departure) =>
        Add(new Delay(train, at ?? Find(train).Calls[0].Station, of, 60 * minutes));

    /// <summary>Closes a station.</summary>
    public Line BlockStation(string station, string start, string end) =>
        Add(new StationBlockage(station, ClockTime.Parse(start), ClockTime.Parse(end)));

    /// <summary>Closes a section.</summary>
    public Line BlockSection(string from, string to, string start, string end, bool bothDirections = true, bool letOut = false) => Add(
        new SectionBlockage(from, to, ClockTime.Parse(start), ClockTime.Parse(end)) { BothDirections = bothDirections, LetOut = letOut });

    /// <summary>Closes one track of a station.</summary>
    public Line ClosePlatform(string station, int track, string start, string end) =>
        Add(new PlatformClosure(station, track, ClockTime.Parse(start), ClockTime.Parse(end)));

    /// <summary>Makes a train fail at a station, or on the line from there towards the next.</summary>
    public Line Fail(string train, string at, string until, string? towards = null) =>
        Add(new TrainFailure(train, at, ClockTime.Parse(until)) { Towards = towards });

    /// <summary>Limits the speed on a section, both ways.</summary>
    public Line SpeedLimit(string from, string to, double kmh, string start, string end) =>
        Add(new SpeedLimit(from, to, kmh, ClockTime.Parse(start), ClockTime.Parse(end)));

    /// <summary>Sets the operating rules, whose durations are in seconds.</summary>
    public Line Rules(Rules rules) => With(parts => parts.Rules = rules);

    /// <summary>Sets what the cost counts.</summary>
    public Line Objective(Objective objective) => With(parts => parts.Objective = objective);

    /// <summary>Sets the present moment.</summary>
    public Line Now(string time) => With(parts => parts.Now = ClockTime.Parse(time));

    /// <summary>Makes any other change.</summary>
    public Line With(Action<ScenarioBuilder> change)
    {
        change(_parts);
        return this;
    }

    /// <summary>The scenario so far.</summary>
    public Scenario Build() => _parts.Build();

    private Line EverySection(Func<Section, Section> change)
    {
        for (int i = 0; i < _parts.Sections.Count; i++)
            _parts.Sections[i] = change(_parts.Sections[i]);
        return this;
    }

    private Line Add(Disturbance disturbance) => With(parts => parts.Disturbances.Add(disturbance));

    private Train Find(string train) => _parts.Trains.Single(each => each.Id == train);

    private int Index(string station) => Array.IndexOf(_stations, station) is >= 0 and var index
        ? index
        : throw new ArgumentException($"The line has no station {station}.", nameof(station));
}

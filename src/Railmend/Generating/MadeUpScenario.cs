using Railmend.Engine;

namespace Railmend.Generating;

/// <summary>Makes a scenario of any size for trials: a valid day's timetable of fast and stopping trains on a lattice, and disturbances.</summary>
internal sealed class MadeUpScenario(int stations, int seed)
{
    private const int TrainsPerRoute = 20;
    private const int FirstDeparture = 5 * 3600, ServiceMinutes = 18 * 60;

    // A section with no more runs than this in the day has one track.
    private const int SingleTrackRuns = 60;

    private readonly Lattice _lattice = new(stations);
    private readonly SeededRandom _random = new(seed);
    private readonly ScenarioBuilder _parts = new();
    private readonly Dictionary<(int From, int To), Track> _tracks = [];

    public Scenario Make(int trains, int disturbances)
    {
        _parts.Name = $"{trains} trains on {stations} stations";
        _parts.Description = $"Constructed by 'railmend generate' with seed {seed}.";
        _parts.Rules = new Rules { Headway = Track.Headway, Clearance = Track.Clearance, TrackReuse = Track.Clearance };

        int[][] routes = [.. Enumerable.Range(0, 1 + (trains / TrainsPerRoute)).Select(_ => _lattice.DrawRoute(_random))];
        int[][] courses = [.. Enumerable.Range(0, trains).Select(t => routes[t / TrainsPerRoute]).Select((route, t) => t % 2 == 0 ? route : [.. Enumerable.Reverse(route)])];
        AddSections(courses);
        foreach ((int t, int[] course) in courses.Index().OrderBy(train => !IsFast(train.Index)))
            AddTrain(t, course);
        AddStations();
        for (int d = 0; d < disturbances; d++)
            _parts.Disturbances.Add(DrawDisturbance(d));
        return _parts.Build();
    }

    private static bool IsFast(int train) => train / 2 % 3 == 0;

    private string NameOf(int station) => $"{(_lattice.IsJunction(station) ? 'J' : 'S')}{station + 1}";

    private void AddSections(int[][] courses)
    {
        Dictionary<(int, int), int> runs = courses.SelectMany(course => course.Zip(course.Skip(1))).CountBy(run => run).ToDictionary();
        foreach ((int from, int to) in _lattice.Sections)
        {
            bool single = runs.GetValueOrDefault((from, to)) + runs.GetValueOrDefault((to, from)) <= SingleTrackRuns;
            int minutes = 3 + _random.Next(5);
            _tracks[(from, to)] = new Track(minutes);
            _tracks[(to, from)] = single ? _tracks[(from, to)] : new Track(minutes);
            _parts.Sections.Add(new Section(NameOf(from), NameOf(to)) { Tracks = single ? 1 : 2 });
        }
    }

    private void AddTrain(int number, int[] course)
    {
        var calls = new TrainCall[course.Length];
        int? arrival = null, minRun = null;
        for (int i = 0; i < course.Length; i++)
        {
            int dwell = IsFast(number) && !_lattice.IsJunction(course[i]) ? 0 : 60;
            var call = new TrainCall(NameOf(course[i]), arrival is { } time ? new ClockTime(time) : null, null) { MinRun = minRun };
            if (i + 1 < course.Length)
            {
                Track track = _tracks[(course[i], course[i + 1])];
                int run = track.FastRun + (IsFast(number) ? 0 : 60);
                int departure = track.Book(course[i], arrival + dwell ?? FirstDeparture + (60 * _random.Next(ServiceMinutes)), run);
                call = call with { Departure = new ClockTime(departure), MinDwell = i == 0 ? null : dwell };
                (arrival, minRun) = (departure + run, run * 93 / 100);
            }

            calls[i] = call;
        }

        _parts.Trains.Add(new Train($"{(IsFast(number) ? 'F' : 'L')}{number + 1}", calls) { Weight = IsFast(number) ? 3 : 1 });
    }

    // Each station gets as many tracks as the timetable needs, and at least two.
    private void AddStations()
    {
        ILookup<string, TrainCall> calls = _parts.Trains.SelectMany(train => train.Calls).ToLookup(call => call.Station);
        for (int station = 0; station < stations; station++)
        {
            int present = 0, most = 2;
            foreach ((_, int change) in calls[NameOf(station)].SelectMany(Changes).Order())
                most = Math.Max(most, present += change);
            _parts.Stations.Add(new Station(NameOf(station)) { Tracks = most <= Model.Limits.StationTracks ? most : null });
        }

        static (int Time, int Change)[] Changes(TrainCall call) =>
            [((call.Arrival ?? call.Departure)!.Value.Seconds, 1), ((call.Departure ?? call.Arrival)!.Value.Seconds + Track.Clearance, -1)];
    }

    // Four in five are delays. The others close the section that some train is about to enter.
    private Disturbance DrawDisturbance(int number)
    {
        Train train = _parts.Trains[_random.Next(_parts.Trains.Count)];
        int call = _random.Next(train.Calls.Count - 1), seconds = 60 * (5 + _random.Next(36));
        (TrainCall here, ClockTime leaves) = (train.Calls[call], train.Calls[call].Departure!.Value);
        return number % 5 < 4
            ? new Delay(train.Id, here.Station, CallEvent.Departure, seconds)
            : new SectionBlockage(here.Station, train.Calls[call + 1].Station, leaves, leaves + seconds);
    }
}

using Railmend.Deriving;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Recovering;

/// <summary>Makes the steps of the trains that are still to run. Rules that only fine-tune times are left to the engine.</summary>
internal sealed class Steps
{
    private readonly RunningTrains _running;
    private readonly Scenario _scenario;
    private readonly int[] _firstTracks;

    public Steps(RunningTrains running)
    {
        (_running, _scenario) = (running, running.Scenario);
        _firstTracks = new int[_scenario.Stations.Count + 1];
        foreach ((int index, Station station) in _scenario.Stations.Index())
            _firstTracks[index + 1] = _firstTracks[index] + (station.Tracks ?? 0);
    }

    public int TrackCount => _firstTracks[^1];

    /// <summary>A station's track in the numbering through all stations.</summary>
    public int TrackNumber(int station, int track) => _firstTracks[station] + track - 1;

    public TrackPool TracksOf(int station, bool isForward) =>
        TrackPool.Of(_scenario.Stations[station], isForward) is { } pool ? pool with { First = TrackNumber(station, pool.First) } : default;

    /// <summary>The run of a part that ends at one of its calls.</summary>
    public Step Of(int part, int call)
    {
        Journey journey = _scenario.Journeys[part];
        bool isDiverted = _running.Calls[part][call] == RunningTrains.Diverted, hasBegun = journey.IsSettled((2 * call) - 1);
        int run = Math.Max(0, journey.MinRun[call] + Supplement(journey, call));
        int longest = Math.Min(journey.MaxRun[call], journey.LineWaitOf(call)?.Longest(run) ?? Journey.Unlimited);
        var passage = new Passage(journey.Stations[call - 1], journey.Stations[call], journey.Ways[call], journey.Lines.Usual(call))
        {
            Run = run,
            Slack = hasBegun || journey.Failures.Length > 0 ? Journey.Unlimited / 2 : Math.Clamp(longest - run, 0, Journey.Unlimited / 2),
            Dwell = journey.MinDwell[call],
            IsForward = _scenario.IsForward(part, call),
            HasBegun = hasBegun,
        };
        int wholeCall = Array.Find(_running.Calls[part][call..], each => each != RunningTrains.Diverted);
        return Make(passage, DepartureOf(part, call - 1), ArrivalOf(part, call), wholeCall, isDiverted ? _running.DetourCall(part, call).Index : -1);
    }

    /// <summary>The runs of a diversion between two calls of a part.</summary>
    public Step[] Of(int part, int from, int to, DivertedWay way)
    {
        Journey journey = _scenario.Journeys[part];
        string[] stations = [journey.Train.Calls[from].Station, .. way.Via, journey.Train.Calls[to].Station];
        var steps = new Step[way.Runs.Length];
        for (int i = 0; i < steps.Length; i++)
        {
            bool isLast = i == steps.Length - 1;
            Network network = _scenario.Network;
            int section = network.Way(stations[i], stations[i + 1]);
            var passage = new Passage(network.StationIndex(stations[i]), network.StationIndex(stations[i + 1]), section, RunningLine.Own)
            {
                Run = way.Runs[i],
                Slack = _scenario.Rules.MaxLineWait ?? (Journey.Unlimited / 2),
                IsForward = section % 2 == 0,
            };
            steps[i] = Make(passage, i == 0 ? DepartureOf(part, from) : default, isLast ? ArrivalOf(part, to) : default, way.To, isLast ? -1 : i);
        }
        return steps;
    }

    /// <summary>What it costs if the events of a part from one to another, both included, do not happen.</summary>
    public double MissedPriceOf(int part, int first, int last) => Enumerable.Range(first, Math.Max(0, last - first + 1))
        .Sum(index => WholeEvent(part, index) is var (journey, whole) ? Costs.MissedPriceOf(_running.Whole, journey, whole) : 0);

    public PricedEvent EventOf(int part, int index)
    {
        double rate = WholeEvent(part, index) is var (journey, whole) ? Costs.RateOf(_running.Whole, journey, whole) : 0;
        return new PricedEvent(_scenario.Journeys[part].Planned[index], _scenario.Journeys[part].NotBefore[index], rate);
    }

    // An arrival at a train's origin is priced with the departure, as if both were equally late.
    private PricedEvent DepartureOf(int part, int call)
    {
        (Journey journey, PricedEvent departure) = (_scenario.Journeys[part], EventOf(part, (2 * call) + 1));
        if (call > 0 || !journey.Has(0) || journey.IsSettled(0))
            return departure;
        int notBefore = Math.Max(departure.NotBefore, journey.NotBefore[0] + journey.MinDwell[0]);
        return departure with { NotBefore = notBefore, Rate = departure.Rate + EventOf(part, 0).Rate };
    }

    // And so is a departure from its terminus with the arrival.
    private PricedEvent ArrivalOf(int part, int call)
    {
        PricedEvent arrival = EventOf(part, 2 * call);
        return _scenario.Journeys[part].LastEvent == (2 * call) + 1 ? arrival with { Rate = arrival.Rate + EventOf(part, (2 * call) + 1).Rate } : arrival;
    }

    private (Journey Journey, int Index)? WholeEvent(int part, int index) => _running.Calls[part][index / 2] is int call and not RunningTrains.Diverted
        ? (_running.Whole.Journeys[_running.Parts[part].Train], (2 * call) + (index % 2))
        : null;

    private int Supplement(Journey journey, int call) =>
        (journey.Stands(journey.Planned, call - 1) ? _scenario.Rules.StartSupplement : 0)
        + (journey.Stands(journey.Planned, call) ? _scenario.Rules.StopSupplement : 0);

    private Step Make(Passage passage, PricedEvent departure, PricedEvent arrival, int call, int via)
    {
        Network network = _scenario.Network;
        int section = Network.SectionOf(passage.Way);
        Restrictions restrictions = network.RestrictionsOn(passage.Way, passage.Line);
        Window[] closed = network.Closures(passage.From);
        return new Step
        {
            Departure = departure,
            Arrival = arrival,
            HasBegun = passage.HasBegun,
            Call = call,
            Via = via,
            Way = passage.Way,
            Lane = network.LaneOf(passage.Way, passage.Line),
            Headway = network.Headway(section),
            Clearance = network.Clearance(section),
            OneAtATime = _scenario.Sections[section].OneTrainAtATime,
            Run = passage.Run,
            Slack = passage.Slack,
            Dwell = passage.Dwell,
            Tracks = TracksOf(passage.To, passage.IsForward),
            NoEntry = closed.Length == 0 ? restrictions.Closures : [.. closed.Concat(restrictions.Closures).OrderBy(window => window.Start)],
            NoExit = network.Closures(passage.To),
            Restrictions = restrictions,
        };
    }

    private readonly record struct Passage(int From, int To, int Way, RunningLine Line)
    {
        public int Run { get; init; }

        public int Slack { get; init; }

        public int Dwell { get; init; }

        public bool IsForward { get; init; }

        public bool HasBegun { get; init; }
    }
}

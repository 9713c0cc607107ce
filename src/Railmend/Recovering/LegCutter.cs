using Railmend.Checking;
using Railmend.Deriving;
using Railmend.Model;

namespace Railmend.Recovering;

/// <summary>Cuts what is still to run of each train into legs: wherever it can turn, skip a stop, or leave or join its own way.</summary>
internal sealed class LegCutter
{
    // How long after the last disturbance trains may still be cut short and meet conflicts.
    private const int Aftermath = 2 * 3600;

    // A needless hole in a train counts as so many more cancelled events.
    private const int HoleEvents = 10;

    private readonly RunningTrains _running;
    private readonly Steps _steps;
    private readonly Scenario _whole;
    private readonly int[][] _alone;
    private readonly int _horizon;
    private readonly HashSet<string> _forming, _formed, _handedOn;
    private readonly Dictionary<(int Station, string? Stock), int> _places = [];

    public LegCutter(RunningTrains running, Steps steps)
    {
        (_running, _steps, _whole) = (running, steps, running.Whole);
        _alone = Forecast.Of(running.Scenario).Times;
        _horizon = LastUpset() + Aftermath;
        Turnaround[] links = [.. _whole.Links.OfType<Turnaround>()];
        (_forming, _formed) = ([.. links.Select(link => link.From)], [.. links.Select(link => link.To)]);
        _handedOn = [.. running.Units.HandOvers
            .Where(each => each.Value.IsPlanned && _whole.Journeys[each.Key.Train].IsSettled(0))
            .Select(each => each.Value.Unit.Name)];
    }

    /// <summary>The stations and stocks that <see cref="Halt.Place"/> numbers.</summary>
    public IReadOnlyDictionary<(int Station, string? Stock), int> Places => _places;

    /// <summary>The last call of a part that it has reached, or its first if it has not begun.</summary>
    public static int Reached(Journey journey) => Math.Clamp((journey.FirstOpenEvent - 1) / 2, 0, journey.CallCount - 1);

    public int PlaceOf(int station, string? stock) => _places.TryAdd((station, stock), _places.Count) ? _places.Count - 1 : _places[(station, stock)];

    public Leg[] LegsOf(int part)
    {
        Journey journey = _running.Scenario.Journeys[part];
        int[] calls = _running.Calls[part];
        (int From, int To, DivertedWay Way)[] diversions = [.. DivertedWay.AllOf(_whole.Service!, _whole.Trains[_running.Parts[part].Train])
            .Select(way => (From: Array.IndexOf(calls, way.From), To: Array.IndexOf(calls, way.To), Way: way))
            .Where(each => each.From >= 0 && each.To - each.From == each.Way.To - each.Way.From && !journey.IsSettled((2 * each.From) + 1))];
        int reached = Reached(journey), last = journey.CallCount - 1;
        bool IsChoice(int call) => journey.Planned[1] <= _horizon
            && (TurnAt(part, call) is not null || SkipPriceOf(part, call) is not null || diversions.Any(each => each.From == call || each.To == call));
        int[] cuts = [.. Enumerable.Range(reached, last - reached + 1).Where(call => call == reached || call == last || IsChoice(call))];

        Leg[] legs = [.. cuts.Zip(cuts[1..], (from, to) => LegOf(part, from, to))];
        foreach ((int i, Leg leg) in legs.Index())
        {
            leg.Previous = i > 0 ? legs[i - 1] : null;
            leg.End.Onward = legs.ElementAtOrDefault(i + 1);
            leg.Courses.Add(new Course([leg], leg.Steps, 0));
            foreach ((int from, int to, DivertedWay way) in diversions.Where(each => each.From == cuts[i] && cuts.Contains(each.To)))
            {
                double price = (journey.Train.Weight * way.Price) + _steps.MissedPriceOf(part, (2 * from) + 2, (2 * to) - 1);
                leg.Courses.Add(new Course(legs[i..Array.IndexOf(cuts, to)], _steps.Of(part, from, to, way), price) { Diversion = way });
            }
        }
        return legs;
    }

    /// <summary>What a part's unit may do at one of its calls, but for the legs that it leads to.</summary>
    public Halt HaltOf(int part, int call, bool mustRunOn = false)
    {
        Journey journey = _running.Scenario.Journeys[part];
        Train train = _whole.Trains[_running.Parts[part].Train];
        Station station = _whole.Stations[journey.Stations[call]];
        bool isLast = call == journey.CallCount - 1, isTerminus = _running.Calls[part][call] == train.Calls.Count - 1;
        bool isHandedOn = isTerminus && _handedOn.Contains(train.Id), mayLeaveTrain = !mustRunOn && (isLast || TurnAt(part, call) is not null);
        return new Halt
        {
            Station = journey.Stations[call],
            Name = train.Id,
            Stock = train.Stock,
            Turn = mayLeaveTrain && !isHandedOn ? station.Turn : null,
            Lingers = isLast ? journey.MinDwell[call] : 0,
            MayEnd = mayLeaveTrain && (station.Yard || isHandedOn || (isTerminus && !_forming.Contains(train.Id))),
            IsInYard = station.Yard,
            Place = PlaceOf(journey.Stations[call], train.Stock),
        };
    }

    /// <summary>Whether a part begins at its train's origin with a unit of its own.</summary>
    public bool HasOwnUnit(int part) => _running.Parts[part].First == 0 && !_formed.Contains(_running.WholeId(part));

    private Leg LegOf(int part, int from, int to)
    {
        Journey journey = _running.Scenario.Journeys[part];
        int train = _running.Parts[part].Train, last = journey.CallCount - 1;
        Step[] steps = [.. Enumerable.Range(from + 1, to - from).Select(call => _steps.Of(part, call))];
        bool?[] pinned = [.. steps.Select(step => _whole.ServicePins.Of(train, step.Call)?.Runs)];
        bool isUnderWay = journey.IsSettled(2 * from);
        bool isCompulsory = pinned.Contains(true) || steps[0].HasBegun || (isUnderWay && from == 0)
            || (_running.Calls[part][to] == _whole.Journeys[train].CallCount - 1 && _handedOn.Contains(_whole.Trains[train].Id));
        return new Leg
        {
            Train = train,
            Stock = journey.Train.Stock,
            Call = _running.Calls[part][from],
            Station = journey.Stations[from],
            Steps = steps,
            End = HaltOf(part, to),
            Dwell = journey.MinDwell[from],
            Prize = _steps.MissedPriceOf(part, from == 0 ? journey.FirstEvent : (2 * from) + 1, to == last ? journey.LastEvent : 2 * to),
            IsCompulsory = isCompulsory,
            IsForbidden = pinned.Contains(false),
            IsUnderWay = isUnderWay,
            IsOpenToAll = !isUnderWay && (from == 0 ? !HasOwnUnit(part) : TurnAt(part, from) is not null),
            SkipPrice = steps[0].HasBegun ? null : SkipPriceOf(part, from),
            IsUpset = Lateness(part, 2 * to) > (from == Reached(journey) ? 0 : Lateness(part, 2 * from)),
            HolePrice = HoleEvents * _whole.Service!.CancelledDelay * steps.Max(step => step.Arrival.Rate),
            IsInAftermath = journey.Planned[(2 * from) + 1] > _horizon - Aftermath,
            IsDistant = journey.Planned[(2 * from) + 1] > _horizon,
        };
    }

    private int Lateness(int part, int index) => Math.Max(0, _alone[part][index] - _running.Scenario.Journeys[part].Planned[index]);

    private int? TurnAt(int part, int call) =>
        _running.Calls[part][call] == RunningTrains.Diverted ? null : _whole.Stations[_running.Scenario.Journeys[part].Stations[call]].Turn;

    private double? SkipPriceOf(int part, int call)
    {
        Journey journey = _running.Scenario.Journeys[part];
        bool mayGain = journey.Train.Calls[call].MaySkip && journey.MinDwell[call] > 0 && call > 0 && call < journey.CallCount - 1;
        return mayGain ? _whole.Trains[_running.Parts[part].Train].Weight * (_whole.Service!.SkippedStopDelay ?? _whole.Service.CancelledDelay) : null;
    }

    // The last moment at which a train is late on its own, or has a run that a pin or an announcement cancels.
    private int LastUpset()
    {
        int last = _whole.Now?.Seconds ?? 0;
        foreach ((int part, Journey journey) in _running.Scenario.Journeys.Index())
        {
            int late = Enumerable.Range(0, journey.Planned.Length).FirstOrDefault(index => _alone[part][index] > journey.Planned[index], -1);
            last = late < 0 ? last : Math.Max(last, _alone[part][late]);
        }
        foreach ((int train, Journey journey) in _whole.Journeys.Index())
        {
            for (int call = 1; call < journey.CallCount; call++)
            {
                if (journey.Train.Calls[call].Cancelled || _whole.ServicePins.Of(train, call)?.Runs == false)
                    last = Math.Max(last, journey.Planned[2 * call]);
            }
        }
        return _whole.Disturbances.OfType<PlatformClosure>().Select(closure => closure.End.Seconds).Append(last).Max();
    }
}

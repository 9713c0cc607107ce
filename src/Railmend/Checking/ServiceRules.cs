using Railmend.Deriving;
using Railmend.Model;
using Railmend.Plans;
using Railmend.Text;
using static Railmend.Checking.Inspection;

namespace Railmend.Checking;

/// <summary>The rules on what a plan may cancel, skip and divert, where its parts begin and end, and that each has a unit.</summary>
internal sealed class ServiceRules
{
    private readonly Scenario _scenario;
    private readonly Timing _timing;
    private readonly Amendments _amendments;
    private readonly UnitUse _units;
    private readonly List<Conflict> _conflicts = [];

    private ServiceRules(Scenario scenario, Timing timing)
    {
        (_scenario, _timing, _amendments) = (scenario, timing, timing.Amendments ?? new Amendments());
        _units = new UnitUse(scenario, _amendments, timing.Times);
    }

    /// <summary>Checks these rules, and then all others on the trains that run.</summary>
    public static List<Conflict> Check(Scenario scenario, Timing timing)
    {
        var rules = new ServiceRules(scenario, timing);
        rules.CheckRuns();
        rules.CheckPast();
        rules.CheckParts();
        rules.CheckUnits();
        rules.CheckRunningTrains();
        return rules._conflicts;
    }

    /// <summary>Whether a plan's amendments keep these rules, whatever its times.</summary>
    public static bool Allows(Scenario scenario, Timing timing)
    {
        var rules = new ServiceRules(scenario, timing);
        rules.CheckRuns();
        rules.CheckPast();
        rules.CheckParts();
        rules.CheckUnits();
        return rules._conflicts.Count == 0;
    }

    private void CheckRuns()
    {
        for (int train = 0; train < _scenario.Trains.Count; train++)
        {
            foreach ((int index, TrainCall call) in _scenario.Trains[train].Calls.Index())
            {
                bool isCancelled = _amendments.Cancelled.Contains((train, index)), isSkipped = _amendments.Skipped.Contains((train, index));
                if (call.Cancelled && !isCancelled)
                    Add(ConflictKind.Cancellation, train, index, $"runs to {call.Station}, although that was announced as cancelled");
                if (_scenario.ServicePins.Of(train, index) is var (runs, pin) && runs == isCancelled)
                    Add(ConflictKind.Pin, train, index, $"{(runs ? "does not run" : "runs")} to {call.Station}, but a pin says that {Statements.Of(pin)}");
                bool isOnTheWay = _amendments.Happens(_scenario.Journeys[train], train, 2 * index) && index > 0
                    && index + 1 < _scenario.Journeys[train].CallCount && !_amendments.Cancelled.Contains((train, index + 1));
                if (isSkipped && !call.Skipped && !(call.MaySkip && isOnTheWay))
                    Add(ConflictKind.Cancellation, train, index, $"skips {call.Station}, which the scenario does not allow");
                if (call.Skipped && !isSkipped)
                    Add(ConflictKind.PastMoved, train, index, $"stops at {call.Station}, but it has already skipped that");
                if (call.Via is not null && !_amendments.Detours.ContainsKey((train, index)))
                    Add(ConflictKind.PastMoved, train, index, $"keeps to its own way to {call.Station}, but it has already been diverted");
                if (call.StockFrom is { } source && _amendments.StockFrom.GetValueOrDefault((train, index)) != source)
                    Add(ConflictKind.PastMoved, train, index, $"is given another unit at {call.Station}, but it has left with that of {source}");
            }
        }
    }

    private void CheckPast()
    {
        var announced = RunningTrains.Announced(_scenario);
        foreach ((int p, Part part) in announced.Parts.Index())
        {
            Journey past = announced.Scenario.Journeys[p];
            for (int i = 0; i < past.CallCount && past.IsSettled(2 * i); i++)
            {
                int call = announced.Calls[p][i];
                if (call == RunningTrains.Diverted)
                    continue;
                if (_amendments.Skipped.Contains((part.Train, call)) && !_scenario.Trains[part.Train].Calls[call].Skipped && past.IsSettled((2 * i) + 1))
                    Add(ConflictKind.PastMoved, part.Train, call, $"skips {past.Train.Calls[i].Station}, but it has already stopped there");
                bool hasLeft = i + 1 < past.CallCount && (past.IsSettled((2 * i) + 1) || i == 0) && announced.Calls[p][i + 1] == call + 1;
                bool turnsOff = _amendments.Detours.Any(each => each.Key.Train == part.Train && each.Value.Way.From == call
                    && _scenario.Trains[part.Train].Calls[each.Key.Call].Via is null);
                if (hasLeft && (_amendments.Cancelled.Contains((part.Train, call + 1)) || (turnsOff && past.IsSettled((2 * i) + 1))))
                    Add(ConflictKind.PastMoved, part.Train, call, $"does not run on from {past.Train.Calls[i].Station}, but it has already begun to");
            }
        }
    }

    private void CheckParts()
    {
        foreach (Part part in _units.Parts)
        {
            Journey journey = _scenario.Journeys[part.Train];
            if (part.First > 0 && StationOf(part.Train, part.First) is { Turn: null } first)
                Add(ConflictKind.Cancellation, part.Train, part.First, $"begins at {first.Id}, where no train can turn");
            if (part.Last < journey.CallCount - 1 && StationOf(part.Train, part.Last) is { Turn: null } last)
                Add(ConflictKind.Cancellation, part.Train, part.Last, $"ends at {last.Id}, where no train can turn");
        }
        HashSet<(int, int)> starts = [.. _units.Parts.Select(part => (part.Train, part.First))];
        foreach ((int train, int call) in _amendments.StockFrom.Keys.Where(at => !starts.Contains(at)))
            Add(ConflictKind.Stock, train, call, $"takes a unit at {StationOf(train, call).Id}, but it does not begin there");
    }

    private void CheckUnits()
    {
        foreach ((Part part, string? wanted) in _units.Unserved)
        {
            string fault = wanted is null ? "but names no unit" : $"but the unit of {wanted} is not there to be had";
            Add(ConflictKind.Stock, part.Train, part.First, $"begins at {StationOf(part.Train, part.First).Id}, {fault}");
        }
        foreach ((Part part, (FreeUnit unit, int seconds, bool isPlanned)) in _units.HandOvers)
        {
            Station station = StationOf(part.Train, part.First);
            string takes = $"takes the unit of {unit.Name} at {station.Id}";
            if (!isPlanned && unit.Spare is null && station.Turn is null)
                Add(ConflictKind.Stock, part.Train, part.First, $"{takes}, where no train can turn");
            if (!isPlanned && unit.Stock != _scenario.Trains[part.Train].Stock)
                Add(ConflictKind.Stock, part.Train, part.First, $"{takes}, which is of other stock");
            // The wait for a unit that a train brings is a turnaround among the trains that run.
            if (unit.Brought is null && _timing.Times[part.Train][_units.FirstEventOf(part)] < unit.Since + seconds)
                Add(ConflictKind.Stock, part.Train, part.First, $"{takes}, which is not ready until {Clock(unit.Since + seconds)}");
        }
        foreach (FreeUnit unit in _units.Left.Where(unit => !unit.MayStay && !_scenario.Stations[unit.Station].Yard))
        {
            Part part = unit.Brought.GetValueOrDefault();
            Add(ConflictKind.Stock, part.Train, part.Last, $"leaves its unit at {_scenario.Stations[unit.Station].Id}, which has no yard, and no train takes it");
        }
    }

    private void CheckRunningTrains()
    {
        RunningTrains running;
        try
        {
            running = RunningTrains.Of(_scenario, _timing);
        }
        catch (InputException fault)
        {
            _conflicts.Add(new Conflict { Kind = ConflictKind.Stock, Message = fault.Problem });
            return;
        }
        Dictionary<string, string> wholeIds = running.Scenario.Trains.Index().ToDictionary(each => each.Item.Id, each => running.WholeId(each.Index));
        foreach (Conflict conflict in Checker.Check(running.Scenario, running.Split(_timing)))
            _conflicts.Add(conflict with { Trains = [.. conflict.Trains.Select(id => wholeIds[id])], Earlier = null, Offending = null });
    }

    private Station StationOf(int train, int call) => _scenario.Stations[_scenario.Journeys[train].Stations[call]];

    private void Add(ConflictKind kind, int train, int call, string fault) => _conflicts.Add(new Conflict
    {
        Kind = kind,
        Trains = [_scenario.Trains[train].Id],
        Place = [StationOf(train, call).Id],
        Time = new ClockTime(_scenario.Journeys[train].Planned[2 * call]),
        Message = $"{_scenario.Trains[train].Id} {fault}.",
    });
}

using Railmend.Deriving;
using Railmend.Model;
using Railmend.Plans;
using Railmend.Text;

namespace Railmend.Checking;

/// <summary>The rules on what a plan may cancel, skip and divert: it keeps to the pins, to what is announced and to the past.</summary>
internal sealed class AmendmentRules(ServiceInspection inspection)
{
    private readonly Scenario _scenario = inspection.Scenario;
    private readonly Amendments _amendments = inspection.Amendments;

    public void Check()
    {
        for (int train = 0; train < _scenario.Trains.Count; train++)
        {
            foreach ((int index, TrainCall call) in _scenario.Trains[train].Calls.Index())
            {
                CheckPin(train, index, call);
                CheckSkip(train, index, call);
                CheckAnnounced(train, index, call);
            }
        }

        var announced = RunningTrains.Announced(_scenario);
        foreach ((int index, Part part) in announced.Parts.Index())
            CheckPast(part.Train, announced.Scenario.Journeys[index], announced.Calls[index]);
    }

    private void CheckPin(int train, int index, TrainCall call)
    {
        if (_scenario.ServicePins.Of(train, index) is not var (runs, pin) || runs != _amendments.Cancelled.Contains((train, index)))
            return;
        string fault = $"{(runs ? "does not run" : "runs")} to {call.Station}";
        inspection.Add(ConflictKind.Pin, train, index, $"{fault}, but a pin says that {Statements.Of(pin)}");
    }

    private void CheckSkip(int train, int index, TrainCall call)
    {
        if (call.Skipped || !_amendments.Skipped.Contains((train, index)))
            return;
        Journey journey = _scenario.Journeys[train];
        bool isOnTheWay = index > 0 && index < journey.CallCount - 1
            && _amendments.Happens(journey, train, 2 * index) && _amendments.Happens(journey, train, (2 * index) + 1);
        if (!call.MaySkip || !isOnTheWay)
            inspection.Add(ConflictKind.Cancellation, train, index, $"skips {call.Station}, which the scenario does not allow");
    }

    private void CheckAnnounced(int train, int index, TrainCall call)
    {
        if (call.Cancelled && !_amendments.Cancelled.Contains((train, index)))
            inspection.Add(ConflictKind.Cancellation, train, index, $"runs to {call.Station}, although that was announced as cancelled");
        if (call.Skipped && !_amendments.Skipped.Contains((train, index)))
            Moved(train, index, $"stops at {call.Station}, but it has already skipped that");
        if (call.Via is { } via && !TakesDiversion(train, index, via))
            Moved(train, index, $"takes another way to {call.Station} than the diversion that it is already on");
        if (call.StockFrom is { } source && _amendments.StockFrom.GetValueOrDefault((train, index)) != source)
            Moved(train, index, $"is given another unit at {call.Station}, but it has left with that of {source}");
    }

    private bool TakesDiversion(int train, int index, IEnumerable<TrainCall> via) =>
        _amendments.Detours.GetValueOrDefault((train, index))?.Way.Via.SequenceEqual(via.Select(call => call.Station)) == true;

    private void CheckPast(int train, Journey past, int[] calls)
    {
        if (calls[0] == 0 && past.IsSettled(0))
            CheckFirstUnit(train);
        for (int i = 0; i < past.CallCount && past.IsSettled(2 * i); i++)
        {
            (int call, string station, bool hasLeft) = (calls[i], past.Train.Calls[i].Station, past.IsSettled((2 * i) + 1));
            if (call == RunningTrains.Diverted)
                continue;
            if (hasLeft && _amendments.Skipped.Contains((train, call)) && !_scenario.Trains[train].Calls[call].Skipped)
                Moved(train, call, $"skips {station}, but it has already stopped there");
            if (calls.ElementAtOrDefault(i + 1) != call + 1)
                continue;
            bool isCancelled = _amendments.Cancelled.Contains((train, call + 1));
            if ((isCancelled && (hasLeft || i == 0)) || (hasLeft && TurnsOff(train, call)))
                Moved(train, call, $"does not run on from {station}, but it has already begun to");
        }
    }

    private void CheckFirstUnit(int train)
    {
        (string id, TrainCall origin) = (_scenario.Trains[train].Id, _scenario.Trains[train].Calls[0]);
        if (origin.StockFrom is not null || !_amendments.StockFrom.TryGetValue((train, 0), out string? named))
            return;
        if (!_scenario.Links.OfType<Turnaround>().Any(link => (link.From, link.To) == (named, id)))
            Moved(train, 0, $"is given the unit of {named} at {origin.Station}, but it has already begun with another");
    }

    private bool TurnsOff(int train, int call) => _amendments.Detours.Any(
        each => each.Key.Train == train && each.Value.Way.From == call && _scenario.Trains[train].Calls[each.Key.Call].Via is null);

    private void Moved(int train, int call, string fault) => inspection.Add(ConflictKind.PastMoved, train, call, fault);
}

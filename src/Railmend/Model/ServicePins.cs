namespace Railmend.Model;

/// <summary>Checks the pins that cancel, keep or turn a train, and notes which runs they decide. A run is named by the call where it ends.</summary>
internal sealed class ServicePins(Scenario scenario, References references)
{
    private readonly Dictionary<(int Train, int Call), (bool Runs, Pin Pin)> _decided = [];

    /// <summary>Whether a pin has a run take place or not, and which pin. Null if none decides it.</summary>
    public (bool Runs, Pin Pin)? Of(int train, int call) => _decided.TryGetValue((train, call), out var decision) ? decision : null;

    /// <summary>Returns why the pin cannot be kept in full, or null.</summary>
    public string? Add(Pin pin, Mention mention)
    {
        if (scenario.Service is null)
            throw mention.Fault("kind", "The pin is about cancelling, which the scenario does not allow. Give it a 'service' (--recover).");
        return pin switch
        {
            CancelPin cancel => Cancel(cancel, references.Train(cancel.Train, mention, "train"), mention),
            TurnPin turn => Turn(turn, references.Train(turn.Train, mention, "train"), mention),
            _ => Keep(pin, references.Train(((KeepPin)pin).Train, mention, "train"), mention),
        };
    }

    private string? Cancel(CancelPin pin, int train, Mention mention)
    {
        Journey journey = scenario.Journeys[train];
        int first = pin.From is null ? 0 : TurningCall(train, pin.From, "from", mention);
        int last = pin.To is null ? journey.CallCount - 1 : TurningCall(train, pin.To, "to", mention);
        if (last <= first)
            throw mention.Fault("to", $"Train {pin.Train} has no run from {NameOf(journey, first)} to {NameOf(journey, last)}. Check their order.");
        int open = first;
        while (open < last && (HasBegun(journey, open + 1) || (open > first && !CanTurnAt(journey, open))))
            open++;
        for (int call = open + 1; call <= last; call++)
            Decide(train, call, runs: false, pin, mention);
        string rest = open == last ? "" : $" It is cancelled from {NameOf(journey, open)}.";
        return open == first ? null : $"The pin that cancels {pin.Train} cannot be kept: it has left {NameOf(journey, first)}.{rest}";
    }

    private string? Turn(TurnPin pin, int train, Mention mention)
    {
        Journey journey = scenario.Journeys[train];
        int call = TurningCall(train, pin.Station, "station", mention);
        if (call == 0 || call == journey.CallCount - 1)
            throw mention.Fault("station", $"Train {pin.Train} {(call == 0 ? "begins" : "ends")} at {pin.Station}. Name a station on its way.");
        if (HasBegun(journey, call + 1) || journey.Train.Calls[call].Cancelled)
            return $"The pin that turns {pin.Train} at {pin.Station} cannot be kept: it has left there, or no longer runs there.";
        Decide(train, call, runs: true, pin, mention);
        Decide(train, call + 1, runs: false, pin, mention);
        return null;
    }

    private string? Keep(Pin pin, int train, Mention mention)
    {
        IReadOnlyList<TrainCall> calls = scenario.Trains[train].Calls;
        foreach (int call in Enumerable.Range(1, calls.Count - 1).Where(call => !calls[call].Cancelled))
            Decide(train, call, runs: true, pin, mention);
        return calls.FirstOrDefault(call => call.Cancelled) is { } gone
            ? $"The pin that keeps {scenario.Trains[train].Id} cannot be kept in full: its run to {gone.Station} is cancelled for good."
            : null;
    }

    private static string NameOf(Journey journey, int call) => journey.Train.Calls[call].Station;

    private static bool HasBegun(Journey journey, int call) => !journey.Train.Calls[call].Cancelled && journey.IsSettled((2 * call) - 1);

    private bool CanTurnAt(Journey journey, int call) =>
        call == 0 || call == journey.CallCount - 1 || scenario.Stations[journey.Stations[call]].Turn is not null;

    private int TurningCall(int train, string station, string field, Mention mention)
    {
        Journey journey = scenario.Journeys[train];
        int call = references.Call(train, station, field, mention);
        if (CanTurnAt(journey, call))
            return call;
        string[] places = [.. Enumerable.Range(1, journey.CallCount - 2).Where(each => CanTurnAt(journey, each)).Select(each => NameOf(journey, each))];
        string remedy = places.Length == 0 ? "Give that station a 'turn'." : $"Give it a 'turn', or name one of {string.Join(", ", places)}.";
        throw mention.Fault(field, $"No train can turn at {station}. {remedy}");
    }

    private void Decide(int train, int call, bool runs, Pin pin, Mention mention)
    {
        if (Of(train, call)?.Runs == !runs)
        {
            Journey journey = scenario.Journeys[train];
            string run = $"{journey.Train.Id} from {NameOf(journey, call - 1)} to {NameOf(journey, call)}";
            throw mention.Fault("train", $"One pin cancels the run of {run}, and another keeps it. Remove one.");
        }
        _decided[(train, call)] = (runs, pin);
    }
}

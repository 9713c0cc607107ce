using Railmend.Text;

namespace Railmend.Explaining;

/// <summary>Puts the steps of a chain of causes into words.</summary>
internal sealed class CauseWording(Traffic traffic, Obstacles obstacles)
{
    private HashSet<(string, string)>? _timetableConflicts;

    /// <summary>The step, and after it the origin of the delay if the step does not lead on to another.</summary>
    public Cause[] Of(Binding binding)
    {
        EventRef at = binding.At;
        Cause step = At(at, $"{Sentence(binding)}{Afterword(binding)}.");
        if (binding.Kind is BindingKind.Disturbed or BindingKind.Reopening)
            return [step with { Disturbance = binding.Disturbance is { } cause ? traffic.Timetabled.Own(cause, at.Train) : null }];
        if (binding.Disturbance is { } disturbance)
            return [step, At(at, $"{Hindrance(at, disturbance)}.") with { Disturbance = traffic.Timetabled.Own(disturbance, at.Train) }];
        if (binding is { Hold: { } hold, Kind: not BindingKind.PinnedHold })
            return [step, At(at, $"A pin holds {traffic.TrainId(at)} at {hold.Station} until {hold.Until.ToShortString()}.")];
        if (binding is not { Source: null, Other: { } other })
            return [step];

        EventRef diverted = Traffic.Before(other);
        if (binding.Kind != BindingKind.Opposing || !traffic.IsOpposite(diverted) || obstacles.Avoided(diverted) is not { } avoided)
            return [step, At(at, Origin(binding, other))];
        string diversion = $"{traffic.TrainId(other)} takes the opposite track: {Statements.Of(avoided)}.";
        return [step, At(diverted, diversion) with { Disturbance = avoided }];
    }

    public Cause Elision(EventRef at, int steps) => At(at, $"The delay is handed on in {steps} more steps.");

    private Cause At(EventRef at, string text) =>
        new() { Train = traffic.TrainId(at), Station = traffic.StationId(at), Time = new ClockTime(traffic.Time(at)), Text = text };

    // Why a train waits for another that is on time.
    private string Origin(Binding binding, EventRef other)
    {
        var (train, rival) = (traffic.TrainId(binding.At), traffic.TrainId(other));
        var (part, rivalPart) = (traffic.Journey(binding.At).Train.Id, traffic.Journey(other).Train.Id);
        if (binding.Kind == BindingKind.Turnaround && traffic.Timetabled.HasOtherUnit(binding.At.Train))
            return $"The plan forms {train} from the unit of {rival}, which is not free sooner.";
        if (binding.Kind is BindingKind.Turnaround or BindingKind.Connection)
            return $"The timetable allows too little time from {rival} to {train}.";
        if (traffic.Scenario.Pins.OfType<OrderPin>().FirstOrDefault(pin => pin.Train == rivalPart && pin.Before == part) is { } order)
            return $"A pin puts {rival} before {train} between {order.From} and {order.To}.";
        if (binding.Kind == BindingKind.StationTrack && traffic.Timetabled.TurnsAt(other))
            return $"The plan turns a unit at {traffic.StationId(other)}, and it holds a track there meanwhile.";
        return ConflictInTimetable(train, rival)
            ? $"The timetable itself has {train} and {rival} in conflict."
            : $"The plan lets {rival} go first, by choice.";
    }

    private string Afterword(Binding binding) => binding.Via is { } link
        ? $", after waiting for the {(link.Link is Turnaround ? "stock of" : "connection from")} {traffic.TrainId(link.From)}"
        : Phrases.AsPinned(traffic, binding.At, binding.Other);

    private string Sentence(Binding binding)
    {
        EventRef at = binding.At;
        string late = $"{traffic.TrainId(at)} {Verb(at)} {traffic.StationId(at)} {Durations.Format(traffic.Lateness(at))} late";
        string other = binding.Other is { } rival ? traffic.TrainId(rival) : "";
        return binding switch
        {
            { Kind: BindingKind.Reported } => $"{late}, as reported",
            { Kind: BindingKind.Disturbed, Disturbance: { } disturbance } => Hindrance(at, disturbance),
            { Kind: BindingKind.Reopening, Disturbance: { } disturbance } => $"{late}: {Statements.Of(disturbance)}",
            { Kind: BindingKind.TooTight } =>
                $"{late}: the timetable allows less than its least {(at.IsArrival ? "running time" : "dwell")}",
            { Kind: BindingKind.Headway } => $"{late}, one headway behind {other}",
            { Kind: BindingKind.SectionOccupied } => $"{late}, once {other} has cleared the section ahead",
            { Kind: BindingKind.Opposing } => $"{late}, once {other} has cleared the {Phrases.SharedTrack(traffic, at)}",
            { Kind: BindingKind.StationTrack } => $"{late}, once {other} has freed a track there",
            { Kind: BindingKind.StationInterval } => $"{late}, one station interval after {other}",
            { Kind: BindingKind.Turnaround } => $"{late}, once the stock of {other} has been turned round",
            { Kind: BindingKind.Connection } => $"{late}, holding the connection from {other}",
            { Kind: BindingKind.PinnedOrder } => $"{late}, once {other} has entered the section",
            { Kind: BindingKind.PinnedHold } => $"{late}: a pin holds it until {Phrases.Clock(traffic.Time(at))}",
            { Kind: BindingKind.UpperLimit, At.IsArrival: true } => $"{late}, since its dwell there is limited",
            { Kind: BindingKind.UpperLimit } => $"{late}, since its running time to the next station is limited",
            { Kind: BindingKind.LineWait } => $"{late}, since it must wait there and not on the line to {traffic.StationId(Traffic.After(at))}",
            { Kind: BindingKind.TokenStop } when traffic.Scenario.Rules is { ArrivePassHeadway: null, PassDepartHeadway: null } =>
                $"{late}, after standing for a second to get the running time of a stopping train",
            { Kind: BindingKind.TokenStop } => $"{late}, after standing for a second to get the headway of a stopping train",
            { Kind: BindingKind.RollsThrough } => $"{late}, at its planned departure, so that it need not stop",
            _ => $"{late}, later than any rule requires",
        };
    }

    private string Hindrance(EventRef at, Disturbance disturbance) => traffic.Timetabled.Own(disturbance, at.Train) switch
    {
        null => $"{traffic.TrainId(at)} has no unit ready at {traffic.StationId(at)} any sooner",
        Delay delay => $"{delay.Train} is delayed by {Durations.Format(delay.Seconds)} "
            + $"{(delay.Event == CallEvent.Arrival ? "reaching" : "leaving")} {delay.Station}",
        TrainFailure failure => Statements.Of(failure),
        _ => $"{traffic.TrainId(at)} is held up {(at.IsArrival ? "on its way to" : "at")} {traffic.StationId(at)}: {Statements.Of(disturbance)}",
    };

    private string Verb(EventRef at) => !traffic.Stops(at) ? "passes" : at.IsArrival ? "reaches" : "leaves";

    private bool ConflictInTimetable(string one, string other)
    {
        _timetableConflicts ??=
        [
            .. Checker.CheckTimetable(traffic.Timetabled.Scenario)
                .SelectMany(conflict => conflict.Trains.Select(train => (train, conflict.Trains[^1]))),
        ];
        return _timetableConflicts.Contains((one, other)) || _timetableConflicts.Contains((other, one));
    }
}

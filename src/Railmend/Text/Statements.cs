using System.Globalization;

namespace Railmend.Text;

/// <summary>Disturbances and pins as clauses, such as "B is blocked from 08:00 to 08:30".</summary>
internal static class Statements
{
    public static string Of(Disturbance disturbance) => disturbance switch
    {
        Delay delay => $"{delay.Train} {(delay.Event == CallEvent.Arrival ? "reaches" : "leaves")} {delay.Station} "
            + $"at least {Durations.Format(delay.Seconds)} late",
        TrainFailure failure => $"{failure.Train} has failed {PlaceOf(failure)} and stands until {failure.Until.ToShortString()}",
        StationBlockage blockage => $"{blockage.Station} is blocked {During(blockage.Start, blockage.End)}",
        PlatformClosure closure => $"track {closure.Track} at {closure.Station} is closed {During(closure.Start, closure.End)}",
        SectionBlockage blockage =>
            $"{Line(blockage.From, blockage.To, blockage.BothDirections)} is blocked {During(blockage.Start, blockage.End)}",
        SpeedLimit limit => string.Create(
            CultureInfo.InvariantCulture,
            $"{Line(limit.From, limit.To, limit.BothDirections)} is limited to {limit.Kmh} km/h {During(limit.Start, limit.End)}"),
        _ => throw new ArgumentOutOfRangeException(nameof(disturbance), disturbance, "There are no words for this kind of disturbance."),
    };

    public static string Of(Pin pin) => pin switch
    {
        HoldPin hold => $"{hold.Train} is held at {hold.Station} until {hold.Until.ToShortString()}",
        OrderPin order => $"{order.Train} goes before {order.Before} between {order.From} and {order.To}",
        CancelPin cancel => $"{cancel.Train} is cancelled{(cancel.From is null ? "" : $" from {cancel.From}")}{(cancel.To is null ? "" : $" to {cancel.To}")}",
        KeepPin keep => $"{keep.Train} runs in full",
        TurnPin turn => $"{turn.Train} turns at {turn.Station}",
        _ => throw new ArgumentOutOfRangeException(nameof(pin), pin, "There are no words for this kind of pin."),
    };

    public static string PlaceOf(TrainFailure failure) =>
        failure.Towards is null ? $"at {failure.Station}" : $"between {failure.Station} and {failure.Towards}";

    private static string Line(string from, string to, bool bothDirections) =>
        bothDirections ? $"the line between {from} and {to}" : $"the line from {from} to {to}";

    private static string During(ClockTime start, ClockTime end) => $"from {start.ToShortString()} to {end.ToShortString()}";
}

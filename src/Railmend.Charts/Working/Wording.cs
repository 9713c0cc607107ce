using System.Globalization;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Charts.Working;

/// <summary>Phrases that diagrams and reports share.</summary>
internal static class Wording
{
    public static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Number(double value) => value.ToString("#,0.#", CultureInfo.InvariantCulture);

    public static string Cost(double value) => value.ToString("#,0.###", CultureInfo.InvariantCulture);

    /// <summary>A delay as dispatchers write it: "+12" for whole minutes, rounded to the nearest, or "+40 s" below one.</summary>
    public static string ShortDelay(int seconds) => seconds < 60 ? $"+{seconds} s" : $"+{(seconds + 30) / 60}";

    public static string Period(ClockTime start, ClockTime end) => $"{start.ToShortString()}–{end.ToShortString()}";

    public static string Period(Window period) => Period(new ClockTime(period.Start), new ClockTime(period.End));

    public static string Describe(SingleLinePeriod working) =>
        $"Single-line working between {working.Stations[0]} and {working.Stations[^1]} {Period(working.Period)}";

    public static string Describe(Disturbance disturbance) => disturbance switch
    {
        Delay delay => $"{delay.Train} {(delay.Event == CallEvent.Arrival ? "reaches" : "leaves")} {delay.Station} "
            + $"at least {Durations.Format(delay.Seconds)} late",
        StationBlockage blockage => $"{blockage.Station} is blocked {Period(blockage.Start, blockage.End)}",
        SectionBlockage blockage =>
            $"The line {Stretch(blockage.From, blockage.To, blockage.BothDirections)} is blocked {Period(blockage.Start, blockage.End)}"
            + (blockage.LetOut ? "; a train already inside runs on" : ""),
        PlatformClosure closure => $"Track {closure.Track} at {closure.Station} is closed {Period(closure.Start, closure.End)}",
        TrainFailure { Towards: null } failure => $"{failure.Train} has failed at {failure.Station}, until {failure.Until.ToShortString()}",
        TrainFailure failure =>
            $"{failure.Train} has failed between {failure.Station} and {failure.Towards}, until {failure.Until.ToShortString()}",
        SpeedLimit limit => $"The line {Stretch(limit.From, limit.To, limit.BothDirections)} is limited to {Speed(limit)} "
            + Period(limit.Start, limit.End),
        _ => throw new ArgumentOutOfRangeException(nameof(disturbance)),
    };

    public static string Speed(SpeedLimit limit) => $"{Number(limit.Kmh)}{(limit.UpToKmh is double upTo ? $"–{Number(upTo)}" : "")} km/h";

    public static string Describe(Pin pin) => pin switch
    {
        HoldPin hold => $"{hold.Train} is held at {hold.Station} until {hold.Until.ToShortString()}",
        OrderPin order => $"{order.Train} goes before {order.Before} between {order.From} and {order.To}",
        CancelPin { From: null, To: null } cancel => $"{cancel.Train} is cancelled",
        CancelPin cancel => $"{cancel.Train} is cancelled from {cancel.From ?? "its origin"} to {cancel.To ?? "its last station"}",
        KeepPin keep => $"{keep.Train} runs in full",
        TurnPin turn => $"{turn.Train} is turned at {turn.Station}",
        _ => throw new ArgumentOutOfRangeException(nameof(pin)),
    };

    public static string Describe(Concession concession, Train train)
    {
        string station = train.Calls[concession.Call].Station, amount = Durations.Format(concession.Seconds);
        string run = $"from {train.Calls[Math.Max(0, concession.Call - 1)].Station} to {station}";
        return concession.Margin switch
        {
            Margin.Run => $"{train.Id} runs {run} in {amount} less than the least time",
            Margin.Dwell => $"{train.Id} dwells at {station} for {amount} less than the least time",
            Margin.StationHeadway => $"{train.Id} is {amount} closer to another train at {station} than the rules ask",
            _ => $"{train.Id} follows {amount} closer than the headway {run}",
        };
    }

    /// <summary>Which events a summary's delay is summed over.</summary>
    public static string Counted(Objective objective) => objective switch
    {
        Objective.FinalDelay or Objective.HandOverDeviation => "at last arrivals",
        Objective.SeriousDelay => "over all arrivals",
        _ => "over all arrivals and departures",
    };

    private static string Stretch(string from, string to, bool bothDirections) =>
        bothDirections ? $"between {from} and {to}" : $"from {from} towards {to}";
}

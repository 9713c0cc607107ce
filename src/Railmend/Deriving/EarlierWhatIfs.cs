using Railmend.Model;
using Railmend.Text;

namespace Railmend.Deriving;

/// <summary>Sets the what-ifs that an earlier plan records against those of a replan.</summary>
/// <param name="scenario">The scenario without either.</param>
/// <param name="plan">The earlier plan.</param>
/// <param name="given">The what-ifs of the replan.</param>
internal sealed class EarlierWhatIfs(Scenario scenario, Plan plan, WhatIfs given)
{
    private const string Remedy = "Give it again, or carry the earlier what-ifs on (--carry-on).";

    private readonly WhatIfs _earlier = plan.WhatIfs ?? new WhatIfs();

    private ClockTime? Now => given.Now ?? scenario.Now;

    /// <summary>The given what-ifs, and each earlier one that none of them replaces.</summary>
    public WhatIfs CarriedOn()
    {
        WhatIfs both = given with
        {
            Disturbances = [.. Unreplaced(), .. given.Disturbances],
            Pins = [.. UnreplacedPins(), .. given.Pins],
            Now = given.Now ?? _earlier.Now,
            Objective = given.Objective ?? _earlier.Objective,
            NoDisturbances = given.NoDisturbances || _earlier.NoDisturbances,
            SingleLineWorking = given.SingleLineWorking || _earlier.SingleLineWorking,
            Recover = given.Recover || _earlier.Recover,
            CancelledDelay = given.CancelledDelay ?? _earlier.CancelledDelay,
        };
        return both with { ActualTimes = ActualTimesUntil(both.Now ?? scenario.Now ?? new ClockTime(Limits.LatestTime)) };
    }

    /// <summary>The given what-ifs with the earlier reports, since what has happened stays so.</summary>
    public WhatIfs WithEarlierFacts() => Now is { } now ? given with { ActualTimes = ActualTimesUntil(now) } : given;

    /// <summary>A warning for each earlier what-if that would still be in force, and has gone.</summary>
    public IEnumerable<string> Gone()
    {
        if (plan.Fingerprint is null && plan.WhatIfs is null)
            yield return "The earlier plan does not record the what-ifs that it was made with. Give again any that are still in force.";
        IEnumerable<string> gone = Unreplaced().Where(IsInForce).Select(Statements.Of)
            .Concat(UnreplacedPins().Where(IsInForce).Select(Statements.Of))
            .Concat(GoneSettings());
        foreach (string statement in gone)
            yield return $"The earlier plan knew that {statement}, and this run does not. {Remedy}";
    }

    private static bool SameLine(string from, string to, string otherFrom, string otherTo, bool eitherWay) =>
        (from, to) == (otherFrom, otherTo) || (eitherWay && (from, to) == (otherTo, otherFrom));

    // News of the same thing, such as another end for a closure. One with another start is another closure, which may only add to it.
    private static bool Replaces(Disturbance later, Disturbance earlier) => (later, earlier) switch
    {
        (Delay a, Delay b) => a with { Seconds = b.Seconds } == b,
        (TrainFailure a, TrainFailure b) => a with { Until = b.Until } == b,
        (StationBlockage a, StationBlockage b) => a.Station == b.Station && a.Start == b.Start,
        (PlatformClosure a, PlatformClosure b) => (a.Station, a.Track) == (b.Station, b.Track) && a.Start == b.Start,
        (SectionBlockage a, SectionBlockage b) =>
            SameLine(a.From, a.To, b.From, b.To, a.BothDirections || b.BothDirections) && a.Start == b.Start,
        (SpeedLimit a, SpeedLimit b) =>
            SameLine(a.From, a.To, b.From, b.To, a.BothDirections || b.BothDirections) && a.Start == b.Start,
        _ => false,
    };

    private static bool Replaces(Pin later, Pin earlier) => (later, earlier) switch
    {
        (HoldPin a, HoldPin b) => a with { Until = b.Until } == b,
        (OrderPin a, OrderPin b) => SameLine(a.Train, a.Before, b.Train, b.Before, true) && SameLine(a.From, a.To, b.From, b.To, true),
        _ => ServedTrain(later) is { } train && train == ServedTrain(earlier),
    };

    private static string? ServedTrain(Pin pin) => pin switch
    {
        CancelPin cancel => cancel.Train,
        KeepPin keep => keep.Train,
        TurnPin turn => turn.Train,
        _ => null,
    };

    private IEnumerable<Disturbance> Unreplaced() => _earlier.Disturbances.Where(earlier =>
        !given.Disturbances.Any(later => Replaces(later, earlier)) && (given.NoDisturbances || !scenario.Disturbances.Contains(earlier)));

    private IEnumerable<Pin> UnreplacedPins() =>
        _earlier.Pins.Where(earlier => !given.Pins.Any(later => Replaces(later, earlier)) && !scenario.Pins.Contains(earlier));

    private ActualTime[] ActualTimesUntil(ClockTime now)
    {
        HashSet<string> trains = [.. scenario.Trains.Select(train => train.Id)];
        bool Stands(ActualTime earlier) => earlier.Time <= now && trains.Contains(earlier.Train)
            && !given.ActualTimes.Any(later => later with { Time = earlier.Time } == earlier);
        return [.. _earlier.ActualTimes.Where(Stands), .. given.ActualTimes];
    }

    private IEnumerable<string> GoneSettings()
    {
        if (_earlier.Now is { } moment && Now is null)
            yield return $"it was already {moment.ToShortString()}";
        if (_earlier.SingleLineWorking && !given.SingleLineWorking && !scenario.Rules.SingleLineWorking)
            yield return "single-line working is allowed";
        if (_earlier.Recover && !given.Recover && scenario.Service is null)
            yield return "trains may be cancelled";
        if (_earlier.CancelledDelay is int price && given.CancelledDelay is null && price != scenario.Service?.CancelledDelay)
            yield return $"a cancelled event counts as {Durations.Format(price)} late";
        if (_earlier.NoDisturbances && !given.NoDisturbances && scenario.Disturbances.Count > 0)
            yield return "the scenario's own disturbances do not apply";
        if (_earlier.Objective is { } objective && given.Objective is null && objective != scenario.Objective)
            yield return $"the objective is {Files.ScenarioReader.Objectives[(int)objective]}";
    }

    private bool IsInForce(Disturbance disturbance) => disturbance switch
    {
        Delay delay => IsToCome(CallOf(delay.Train, delay.Station) is { } call ? delay.Event == CallEvent.Arrival ? call.Arrival : call.Departure : null),
        TrainFailure failure => IsToCome(failure.Until),
        StationBlockage closed => IsToCome(closed.End + -1),
        PlatformClosure closed => IsToCome(closed.End + -1),
        SectionBlockage closed => IsToCome(closed.End + -1),
        SpeedLimit limit => IsToCome(limit.End + -1),
        _ => true,
    };

    private bool IsInForce(Pin pin) => pin switch
    {
        HoldPin hold => IsToCome(hold.Until),
        // What they cancel has been announced.
        CancelPin or TurnPin => Now is null,
        OrderPin order => IsToCome(CallOf(order.Before, order.From)?.Departure) && IsToCome(CallOf(order.Before, order.To)?.Departure),
        _ => true,
    };

    private bool IsToCome(ClockTime? time) => !(time < Now);

    private PlannedCall? CallOf(string train, string station) =>
        plan.Trains.FirstOrDefault(each => each.Id == train)?.Calls.FirstOrDefault(call => call.Station == station);
}

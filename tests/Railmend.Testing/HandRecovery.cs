using Railmend.Plans;

namespace Railmend.Testing;

/// <summary>Writes a recovery plan by hand, from the timetable.</summary>
public sealed class HandRecovery(Scenario scenario)
{
    private readonly Dictionary<string, PlannedCall[]> _calls =
        scenario.AsPlanned().Trains.ToDictionary(train => train.Id, train => train.Calls.ToArray());

    /// <summary>
    /// A closure, around which "down" (A 08:00, B 08:10, C 08:21, D 08:32) and "up" (D 08:00, C 08:10, B 08:21, A 08:32) can swap units.
    /// "early" leaves A at 07:30 and "later" at 09:00.
    /// </summary>
    /// <remarks><c>A ===== B ==x== C ===== D</c></remarks>
    public static Line ClosedLine() => Line.DoubleTrack("A", "B", "C", "D")
        .Train("early", from: "A", at: "07:30", dwell: 1)
        .Train("down", from: "A", at: "08:00", dwell: 1)
        .Train("up", from: "D", at: "08:00", dwell: 1)
        .Train("later", from: "A", at: "09:00", dwell: 1)
        .Station("B", station => station with { Turn = 300 })
        .Station("C", station => station with { Turn = 300 })
        .BlockSection("B", "C", "08:00", "09:00")
        .With(parts => parts.Service = Service.Default);

    /// <summary>The plan for <see cref="ClosedLine"/> in which both trains turn at the closure.</summary>
    public static HandRecovery Swapping(Scenario scenario) => new HandRecovery(scenario)
        .Cancel("down", from: "B", to: "C").Form("down", at: "C", unit: "up")
        .Cancel("up", from: "C", to: "B").Form("up", at: "B", unit: "down");

    /// <summary>Train "1" (A 08:00, B 08:10, C 08:21, D 08:32), which may go round B by X and skip C.</summary>
    public static Line LineWithBypass() => Line.DoubleTrack("A", "B", "C", "D")
        .Train("1", from: "A", at: "08:00", dwell: 1)
        .Call("1", "C", call => call with { MaySkip = true })
        .With(parts =>
        {
            parts.Stations.Add(new Station("X"));
            parts.Sections.Add(new Section("A", "X"));
            parts.Sections.Add(new Section("X", "C"));
            parts.Service = Service.Default with { SkippedStopDelay = 100, Diversions = [new(["A", "X", "C"], [600, 660], 50)] };
        });

    /// <summary>The plan for <see cref="LineWithBypass"/> that does both.</summary>
    public static HandRecovery Bypassing(Scenario scenario) => new HandRecovery(scenario)
        .Cancel("1", from: "A", to: "C")
        .Change("1", "A", call => call with { Departure = ClockTime.Parse("08:00") })
        .Change("1", "C", call => call with
        {
            Arrival = ClockTime.Parse("08:22"),
            Skipped = true,
            Via = [new("X", ClockTime.Parse("08:11"), ClockTime.Parse("08:11"))],
        });

    /// <summary>Leaves out the runs between two stations.</summary>
    public HandRecovery Cancel(string train, string from, string to)
    {
        PlannedCall[] calls = _calls[train];
        for (int call = IndexOf(train, from); call < IndexOf(train, to); call++)
            (calls[call], calls[call + 1]) = (calls[call] with { Departure = null }, calls[call + 1] with { Arrival = null });
        return this;
    }

    /// <summary>Names the unit that a train takes over.</summary>
    public HandRecovery Form(string train, string at, string unit) => Change(train, at, call => call with { StockFrom = unit });

    /// <summary>Makes a train later, from its departure at a station to its end.</summary>
    public HandRecovery Delay(string train, string from, int minutes)
    {
        PlannedCall[] calls = _calls[train];
        for (int first = IndexOf(train, from), i = first; i < calls.Length; i++)
        {
            ClockTime? arrival = i == first ? calls[i].Arrival : calls[i].Arrival + (60 * minutes);
            calls[i] = calls[i] with { Arrival = arrival, Departure = calls[i].Departure + (60 * minutes) };
        }
        return this;
    }

    /// <summary>The plan with its cost. It throws if the checker finds a conflict.</summary>
    public Plan Checked()
    {
        var plan = new Plan([.. _calls.Select(train => new PlannedTrain(train.Key, [.. train.Value]))], 0);
        plan = plan with { Cost = Costs.Of(scenario, Timing.Of(scenario, plan)) };
        return Checker.Check(scenario, plan) is [Conflict first, ..] ? throw new InvalidOperationException(first.Message) : plan;
    }

    private HandRecovery Change(string train, string station, Func<PlannedCall, PlannedCall> change)
    {
        _calls[train][IndexOf(train, station)] = change(_calls[train][IndexOf(train, station)]);
        return this;
    }

    private int IndexOf(string train, string station) => Array.FindIndex(_calls[train], call => call.Station == station);
}

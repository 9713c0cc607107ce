using Railmend.Checking;
using Railmend.Plans;

namespace Railmend.Testing;

/// <summary>Reads and edits plans by name. A station means the train's first call there.</summary>
public static class PlanHelpers
{
    /// <summary>The timetable as a plan.</summary>
    public static Plan AsPlanned(this Scenario scenario) => Timing.Planned(scenario).ToPlan(scenario);

    /// <summary>The forecast as a plan.</summary>
    public static Plan AsForecast(this Scenario scenario) => Forecast.Of(scenario).ToPlan(scenario);

    /// <summary>A train's call.</summary>
    public static PlannedCall CallOf(this Plan plan, string train, string station) =>
        CallsOf(plan, train).First(call => call.Station == station);

    /// <summary>An arrival as <c>HH:MM</c>, with seconds if it has any.</summary>
    public static string? ArrivalOf(this Plan plan, string train, string station) => plan.CallOf(train, station).Arrival?.ToShortString();

    /// <summary>A departure as <c>HH:MM</c>, with seconds if it has any.</summary>
    public static string? DepartureOf(this Plan plan, string train, string station) =>
        plan.CallOf(train, station).Departure?.ToShortString();

    /// <summary>The first station where both trains are at once, or null. A train waits at its origin and stays at its end.</summary>
    public static string? MeetOf(this Plan plan, string train, string other) => CallsOf(plan, train)
        .FirstOrDefault(one => CallsOf(plan, other).Any(two =>
            one.Station == two.Station && !(one.Arrival > two.Departure) && !(two.Arrival > one.Departure)))
        ?.Station;

    /// <summary>The plan with other times or another track at one call, and the cost that it then has.</summary>
    public static Plan Move(
        this Plan plan, Scenario scenario, string train, string station,
        string? arrival = null, string? departure = null, int? track = null)
    {
        Plan moved = Change(plan, train, station, old => old with
        {
            Arrival = arrival is null ? old.Arrival : ClockTime.Parse(arrival),
            Departure = departure is null ? old.Departure : ClockTime.Parse(departure),
            Track = track ?? old.Track,
        });
        return Timing.Of(scenario, moved).ToPlan(scenario);
    }

    /// <summary>The plan with the run to a station on the opposite track.</summary>
    public static Plan OnOppositeTrack(this Plan plan, string train, string to) =>
        Change(plan, train, to, old => old with { OppositeTrack = true });

    /// <summary>The plan with the run to a station on the relief track.</summary>
    public static Plan OnReliefTrack(this Plan plan, string train, string to) =>
        Change(plan, train, to, old => old with { ReliefTrack = true });

    /// <summary>The plan with one more concession.</summary>
    public static Plan Concede(this Plan plan, Margin margin, string train, int call, int seconds) =>
        plan with { Concessions = [.. plan.Concessions, new Concession(margin, train, call, seconds)] };

    private static Plan Change(Plan plan, string train, string station, Func<PlannedCall, PlannedCall> change)
    {
        PlannedCall old = plan.CallOf(train, station);
        PlannedTrain changed = new(train, [.. CallsOf(plan, train).Select(call => ReferenceEquals(call, old) ? change(call) : call)]);
        return plan with { Trains = [.. plan.Trains.Select(each => each.Id == train ? changed : each)] };
    }

    private static IReadOnlyList<PlannedCall> CallsOf(Plan plan, string train) => plan.Trains.Single(each => each.Id == train).Calls;
}

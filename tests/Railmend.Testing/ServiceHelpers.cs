using Railmend.Plans;

namespace Railmend.Testing;

/// <summary>Gives a line a service, and amends plans by name. Durations are minutes.</summary>
public static class ServiceHelpers
{
    /// <summary>Lets plans cancel, at the price of so many minutes late for each event.</summary>
    public static Line Cancelling(this Line line, int minutes, Func<Service, Service>? change = null) =>
        line.With(parts => parts.Service = change is null ? new Service(60 * minutes) : change(new Service(60 * minutes)));

    /// <summary>Lets units turn at stations.</summary>
    public static Line Turning(this Line line, int minutes, params string[] at) =>
        at.Aggregate(line, (built, station) => built.Station(station, old => old with { Turn = 60 * minutes }));

    /// <summary>Adds a pin.</summary>
    public static Line Pin(this Line line, Pin pin) => line.With(parts => parts.Pins.Add(pin));

    /// <summary>The plan without a train's runs between two stations.</summary>
    public static Plan Without(this Plan plan, string train, string from, string to) => plan.WithCalls(train, calls =>
    {
        (int first, int last) = (Array.FindIndex(calls, call => call.Station == from), Array.FindIndex(calls, call => call.Station == to));
        for (int i = first + 1; i <= last; i++)
            (calls[i - 1], calls[i]) = (calls[i - 1] with { Departure = null }, calls[i] with { Arrival = null });
    });

    /// <summary>The plan in which a train takes another's unit, or a spare.</summary>
    public static Plan Taking(this Plan plan, string train, string at, string unit) =>
        plan.Amend(train, at, call => call with { StockFrom = unit });

    /// <summary>The plan with one call changed.</summary>
    public static Plan Amend(this Plan plan, string train, string at, Func<PlannedCall, PlannedCall> change) =>
        plan.WithCalls(train, calls =>
        {
            int index = Array.FindIndex(calls, call => call.Station == at);
            calls[index] = change(calls[index]);
        });

    /// <summary>The plan with the cost that it has.</summary>
    public static Plan Priced(this Plan plan, Scenario scenario) => plan with { Cost = Costs.Of(scenario, Timing.Of(scenario, plan)) };

    private static Plan WithCalls(this Plan plan, string train, Action<PlannedCall[]> change)
    {
        PlannedCall[] calls = [.. plan.Trains.Single(each => each.Id == train).Calls];
        change(calls);
        return plan with { Trains = [.. plan.Trains.Select(each => each.Id == train ? each with { Calls = calls } : each)] };
    }
}

using CsCheck;

namespace Railmend.Testing;

/// <summary>Random scenarios with a service, in which trains may overtake and none visits a station twice.</summary>
public static class ServiceGenerator
{
    /// <summary>2 or 3 trains at up to 4 stations: small enough for <see cref="ServiceBruteForce"/>.</summary>
    public static Gen<Scenario> Tiny(Past past = Past.None, Extras extras = Extras.None, ServiceExtras measures = ServiceExtras.None) =>
        From(ScenarioGenerator.Tiny(past, extras | Extras.Turnarounds), unit: 1, measures);

    /// <summary>Up to 6 trains at up to 6 stations, with durations of minutes.</summary>
    public static Gen<Scenario> Small(Past past = Past.None, Extras extras = Extras.None, ServiceExtras measures = ServiceExtras.None) =>
        From(ScenarioGenerator.Of(trains: 6, stations: 6, unit: 60, past, extras | Extras.Turnarounds), unit: 60, measures);

    private static Gen<Scenario> From(Gen<Scenario> plain, int unit, ServiceExtras measures) =>
        Gen.Select(plain.Where(Suits), Gen.Int[0, int.MaxValue - 1])
            .Select((scenario, seed) => new ServiceDraft(new Dice(seed, unit), scenario).Make(measures));

    private static bool Suits(Scenario scenario) =>
        scenario.Stations.Count > 2 && scenario.Journeys.All(journey => journey.Stations.Distinct().Count() == journey.CallCount);
}

/// <summary>What a generated service may use beyond cancelling and turning. Each scenario uses a random part of what is allowed.</summary>
[Flags]
public enum ServiceExtras
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>Spare units, and a price for wrong yards.</summary>
    Fleet = 1,

    /// <summary>Stops that may be skipped.</summary>
    Skips = 2,

    /// <summary>A pin that cancels, keeps or turns a train. No valid plan may be left.</summary>
    Pins = 4,

    /// <summary>All of the above.</summary>
    All = 7,

    /// <summary>A way round a part of one train's route. <see cref="ServiceBruteForce"/> does not know it.</summary>
    Diversions = 8,
}

using Railmend.Deriving;
using Railmend.Solving;

namespace Railmend.Methods.Exact;

/// <summary>What the model does not know together with a service.</summary>
internal static class ServiceLimits
{
    private const Features Unknown = Features.OvertakingRules | Features.Failures | Features.SingleLineWorking;

    // Each gives the words for one use, or null if the scenario has none.
    private static readonly Func<Scenario, string?>[] Uses =
    [
        each => ScenarioFeatures.Beyond(each, ~Unknown),
        each => each.Service!.Diversions.Count > 0 ? "'diversions'" : null,
        each => each.Objective is Objective.TotalDelay or Objective.FinalDelay ? null : "objectives other than totalDelay and finalDelay",
        each => Named(each, train => train.MayRunEarly, "may run early"),
        each => Named(each, train => train.Calls.Count == 1, "has only one call"),
        each => Named(each, train => train.Calls.DistinctBy(call => call.Station).Count() < train.Calls.Count, "visits a station twice"),
        each => BegunWithoutUnit(RunningTrains.Announced(each)),
    ];

    /// <summary>The words for something of that kind in a scenario with a service, or null if there is nothing.</summary>
    public static string? Beyond(Scenario scenario) => Uses.Select(use => use(scenario)).FirstOrDefault(words => words is not null);

    private static string? BegunWithoutUnit(RunningTrains announced) => announced.Units.Unserved
        .Where(each => each.Part.First > 0 && announced.Scenario.Journeys[announced.Parts.IndexOf(each.Part)].IsSettled(0))
        .Select(each => $"a part of {announced.Whole.Trains[each.Part.Train].Id} that has begun with no known unit")
        .FirstOrDefault();

    private static string? Named(Scenario scenario, Func<Train, bool> has, string words) =>
        scenario.Trains.FirstOrDefault(has) is { } train ? $"a train that {words}, such as {train.Id}" : null;
}

using Railmend.Methods.Common;
using Railmend.Methods.Deds.Priorities;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Deds;

/// <summary>The discrete event dynamic system of Zhang, Zhu and Ma, 2020: classes of trains, then a randomised simulation.</summary>
internal sealed class DedsMethod(Parameters given) : Method("deds")
{
    private readonly DedsSettings _settings = new(given);

    internal override Features Honoured => Features.Meets | Features.OpenLine | Features.Berths;

    internal override string RefusalOf(string feature) =>
        $"The method deds gives away each section on its own and only counts station tracks, so it cannot honour {feature}. "
        + "Remove that rule, or use auto.";

    internal override Finding<Timing> Find(Scenario scenario, MethodContext context)
    {
        if (scenario.Trains.Count == 0)
            return new Finding<Timing>(Timing.Planned(scenario), 0);

        var ranking = Ranking.Of(scenario, _settings);
        var search = new CycleSearch(scenario, ranking, _settings, context);
        search.Run();
        context.Tables.AddRange(DedsTables.Of(scenario, ranking, search));
        string reason =
            context.IsOver ? "The time ran out before a simulation ended." : "No simulation brought every train through within the rules.";
        return search.Best is { } best
            ? new Finding<Timing>(best, 0)
            : new Finding<Timing>(new Impasse($"No valid plan was found. {reason} Try the method auto.", [], isProven: false));
    }
}

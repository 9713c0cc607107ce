using Railmend.Methods.Common;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.ConflictTree;

/// <summary>
/// Zhang, Wu, Deng and Ye, 2024: a tree of conflict resolutions, the Pareto front of its leaves, and the equilibrium on it.
/// </summary>
internal sealed class ConflictTreeMethod(Parameters parameters) : Method("conflict-tree")
{
    private readonly TreeSettings _settings = new(parameters);

    internal override Features Honoured => Features.Meets | Features.OvertakingRules | Features.OpenLine | Features.Berths;

    internal override Finding<Timing> Find(Scenario scenario, MethodContext context)
    {
        var search = new TreeSearch(scenario, _settings, context);
        search.Run();
        IReadOnlyList<Node> leaves = search.Front.Leaves;
        if (leaves.Count == 0)
            return new Finding<Timing>(ImpasseOf(scenario, search));

        int chosen = Front.Equilibrium([.. leaves.Select(leaf => leaf.Merit)]);
        context.Tables.Add(TreeTables.Plans(search.Front, chosen));
        context.Tables.Add(TreeTables.Strategies(scenario, search.Front, chosen));
        context.Tables.Add(TreeTables.Size(search));
        Timing[] plans = [.. leaves.Select(leaf => Platforming.WithTracks(scenario, leaf.Draft.Timing))];
        return new Finding<Timing>(plans[chosen], 0) { Alternatives = plans };
    }

    private Impasse ImpasseOf(Scenario scenario, TreeSearch search)
    {
        EventRef[] stuck = search.DeadEnd is { } conflict ? [conflict.First, conflict.Second] : [];
        string[] trains = [.. stuck.Select(at => scenario.Trains[at.Train].Id).Distinct()];
        string reason = search switch
        {
            { Brancher.PrunedByAffected: > 0 } =>
                $"The paths that were tried affect more than {_settings.MostAffected} trains. Raise the parameter affected.",
            { IsComplete: false } => "The limit came before any path had resolved every conflict. Allow more, or use the method auto.",
            { DeadEnd: { } last } =>
                $"No strategy resolves the conflict of {string.Join(" and ", trains)} at {TreeTables.PlaceOf(scenario, last)}. "
                + "Raise the parameter overtakings, or use the method auto.",
            _ => "Every strategy makes some train break a limit of its own. Use the method auto.",
        };
        return new Impasse($"No valid plan was found. {reason}", trains, isProven: false);
    }
}

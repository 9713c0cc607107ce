namespace Railmend.Methods.ConflictTree;

/// <summary>What <c>conflict-tree</c> reports beside its plans. Plans are numbered from 1, in the order of the alternatives.</summary>
internal static class TreeTables
{
    public static ResultTable Plans(Front front, int chosen) => new(
        "front",
        "Pareto front",
        ["plan", "graded delay (min)", "adjustments per affected train", "affected trains", "conflicts", "cost", "choice"],
        [
            .. front.Leaves.Select((leaf, index) => new object?[]
            {
                index + 1, leaf.Merit.Delay, leaf.Merit.Adjustments, leaf.Merit.Affected, leaf.Path().Count(), front.CostOf(leaf),
                index == chosen ? "equilibrium" : null,
            }),
        ])
    {
        Chart = new TableChart(ChartStyle.Points, Across: 1, Series: [2], Labels: 0),
    };

    /// <summary>The chosen plan comes first, so that it is the one seen where only the top of a table is shown.</summary>
    public static ResultTable Strategies(Scenario scenario, Front front, int chosen) => new(
        "strategies",
        "The strategy for each conflict",
        ["plan", "time", "conflict", "place", "ahead", "behind", "strategy", "by", "at", "resolution cost"],
        [
            .. front.Leaves.Index().OrderBy(leaf => leaf.Index != chosen)
                .SelectMany(leaf => leaf.Item.Path().Select(step => Row(scenario, leaf.Index + 1, step))),
        ]);

    public static ResultTable Size(TreeSearch search) => new(
        "tree",
        "The tree",
        ["nodes", "leaves", "pruned by overtakings", "pruned by affected trains", "searched"],
        [[
            search.Nodes, search.Leaves, search.Brancher.PrunedByOvertakings, search.Brancher.PrunedByAffected,
            search.IsComplete ? "whole" : "in part",
        ]]);

    public static string PlaceOf(Scenario scenario, TreeConflict conflict) => PlaceOf(scenario, conflict.Second, conflict.IsOnSection);

    private static string PlaceOf(Scenario scenario, EventRef at, bool onSection)
    {
        IReadOnlyList<TrainCall> calls = scenario.Trains[at.Train].Calls;
        return onSection ? $"{calls[at.RunCall - 1].Station} to {calls[at.RunCall].Station}" : calls[at.Call].Station;
    }

    private static object?[] Row(Scenario scenario, int plan, Resolution step) =>
    [
        plan,
        new ClockTime(step.Conflict.Time).ToShortString(),
        NameOf(step.Conflict.Kind),
        PlaceOf(scenario, step.Conflict),
        step.Conflict.Kind == TreeConflictKind.Obstruction ? null : scenario.Trains[step.Conflict.First.Train].Id,
        scenario.Trains[step.Conflict.Second.Train].Id,
        NameOf(step.Strategy),
        scenario.Trains[step.At.Train].Id,
        PlaceOf(scenario, step.At, step.Strategy == Strategy.OppositeTrack || step.At is { IsArrival: true, Call: > 0 }),
        Math.Round(step.Cost, 1),
    ];

    private static string NameOf(Strategy strategy) => strategy switch
    {
        Strategy.GiveWay => "give way",
        Strategy.ChangeStop => "change the stop",
        Strategy.OppositeTrack => "opposite track",
        _ => "change speed",
    };

    private static string NameOf(TreeConflictKind kind) => kind switch
    {
        TreeConflictKind.ArrivePass => "arrive-pass",
        TreeConflictKind.PassDepart => "pass-depart",
        TreeConflictKind.DepartArrive => "depart-arrive",
        TreeConflictKind.StationInterval => "station interval",
        _ => kind.ToString().ToLowerInvariant(),
    };
}

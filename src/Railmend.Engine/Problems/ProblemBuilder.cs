using System.Runtime.InteropServices;

namespace Railmend.Engine.Problems;

/// <summary>Assembles a <see cref="Problem"/> train by train, and works out what follows from its parts.</summary>
internal sealed class ProblemBuilder
{
    private readonly List<Operation> _operations = [];
    private readonly List<Use> _uses = [];
    private readonly List<Price> _prices = [];
    private readonly List<(int From, int To)> _links = [];
    private readonly List<Resource> _resources = [];
    private readonly List<int> _trainStarts = [];
    private readonly List<SameOrder> _sameOrders = [];

    public int OperationCount => _operations.Count;

    public int AddResource(Resource resource)
    {
        _resources.Add(resource);
        return _resources.Count - 1;
    }

    /// <summary>Begins a train with its entry, which uses nothing, and returns that operation.</summary>
    public int BeginTrain()
    {
        _trainStarts.Add(_operations.Count);
        return Add(new Operation());
    }

    public int Add(Operation operation, ReadOnlySpan<Use> uses = default, ReadOnlySpan<Price> prices = default)
    {
        operation.Train = _trainStarts.Count - 1;
        (operation.FirstUse, operation.EndUse) = (_uses.Count, _uses.Count + uses.Length);
        (operation.FirstPrice, operation.EndPrice) = (_prices.Count, _prices.Count + prices.Length);
        foreach (Use use in uses)
        {
            bool lane = _resources[use.Resource].Spacings is not null;
            operation.LeadsAtStart |= lane || use.IsInstant;
            operation.FollowsAtEnd |= lane && !use.IsInstant;
        }

        _uses.AddRange(uses);
        _prices.AddRange(prices);
        _operations.Add(operation);
        return _operations.Count - 1;
    }

    public void Link(int from, int to) => _links.Add((from, to));

    public void Require(SameOrder rule) => _sameOrders.Add(rule);

    public Problem Build(ISideRule? sideRule = null, double reorderPrice = 0)
    {
        Operation[] operations = [.. _operations];
        int[] successors = Successors(operations);
        TightenDeadlines(operations, successors);
        return new Problem
        {
            Operations = operations,
            Uses = [.. _uses],
            Prices = [.. _prices],
            Successors = successors,
            Resources = MarkUnevenReleases(),
            TrainStarts = [.. _trainStarts, operations.Length],
            SameOrders = SameOrdersByTrain(operations),
            SideRule = sideRule,
            ReorderPrice = reorderPrice,
        };
    }

    // An operation must start in time for some successor to meet its own deadline.
    private static void TightenDeadlines(Operation[] operations, int[] successors)
    {
        for (int o = operations.Length - 1; o >= 0; o--)
        {
            ref Operation operation = ref operations[o];
            int latest = int.MinValue;
            for (int s = operation.FirstSuccessor; s < operation.EndSuccessor; s++)
                latest = Math.Max(latest, operations[successors[s]].Latest);
            if (latest is > int.MinValue and < Operation.Unlimited)
                operation.Latest = Math.Min(operation.Latest, Math.Max(-1, latest - operation.MinDuration));
        }
    }

    private int[] Successors(Operation[] operations)
    {
        foreach ((int from, _) in _links)
            operations[from].EndSuccessor++;
        for (int o = 0, next = 0; o < operations.Length; o++)
        {
            int count = operations[o].EndSuccessor;
            operations[o].FirstSuccessor = operations[o].EndSuccessor = next;
            next += count;
        }

        int[] successors = new int[_links.Count];
        foreach ((int from, int to) in _links)
            successors[operations[from].EndSuccessor++] = to;
        return successors;
    }

    // If a train holds a resource over several operations, the release of an early one can outlast that of the last.
    private Resource[] MarkUnevenReleases()
    {
        Resource[] resources = [.. _resources];
        var last = new Use?[resources.Length];
        foreach (Use use in CollectionsMarshal.AsSpan(_uses))
        {
            bool isOutlasted = last[use.Resource] is { } before && before.Owner == use.Owner && before.Release > use.Release;
            if (isOutlasted && resources[use.Resource].Reach == 1)
                resources[use.Resource] = resources[use.Resource] with { Reach = int.MaxValue };
            last[use.Resource] = use;
        }

        return resources;
    }

    private SameOrder[][] SameOrdersByTrain(Operation[] operations)
    {
        var byTrain = new List<SameOrder>?[_trainStarts.Count];
        foreach (SameOrder rule in _sameOrders)
        {
            (byTrain[operations[rule.Meetings[0].One.First].Train] ??= []).Add(rule);
            (byTrain[operations[rule.Meetings[0].Other.First].Train] ??= []).Add(rule);
        }

        return Array.ConvertAll(byTrain, rules => rules?.ToArray() ?? []);
    }
}

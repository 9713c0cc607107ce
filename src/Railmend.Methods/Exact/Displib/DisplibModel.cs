using Railmend.Checking;
using Railmend.Displib;
using Railmend.Engine.Proving;

namespace Railmend.Methods.Exact;

/// <summary>A DISPLIB problem as rows of an <see cref="IntegerModel"/>. Its solutions are valid, and one of them is optimal.</summary>
internal sealed class DisplibModel
{
    private readonly DisplibProblem _problem;
    private readonly IntegerModel _model;
    private readonly RouteRows[] _trains;

    /// <summary>Adds the variables and rows. A solution, if given, is hinted, and costlier ones may be left out.</summary>
    public DisplibModel(DisplibProblem problem, IntegerModel model, DisplibSolution? start)
    {
        (_problem, _model) = (problem, model);
        TrainRoutes[] routes = TrainRoutes.AllOf(problem, start);
        ILookup<int, (int, DisplibEvent)> hints = (start?.Events ?? []).Index().ToLookup(each => each.Item.Train);
        int places = problem.OperationCount;
        _trains = [.. routes.Select((each, train) => new RouteRows(model, each, train, [.. hints[train]], places))];
        AddClashes(Clashes());
    }

    public DisplibSolution Decode(long[] values)
    {
        // An event has no place if nothing at its instant depends on it.
        long PlaceOf(Moment start) => start.Place.IsValueCreated ? start.Place.Value.ValueIn(values) : 0;
        DisplibEvent[] events =
        [
            .. _trains
                .SelectMany((rows, train) => rows.Starts.Select((start, o) => new DisplibEvent((int)start.Time.ValueIn(values), train, o)))
                .Where(each => _trains[each.Train].Taken[each.Operation].HoldsIn(values))
                .OrderBy(each => (each.Time, PlaceOf(_trains[each.Train].Starts[each.Operation]))),
        ];
        return new DisplibSolution(events, DisplibCosts.Of(_problem, events));
    }

    // The pairs of operations that may want one resource at one time, with the longest release time of each.
    private Dictionary<Clash, (int One, int Other)> Clashes()
    {
        Dictionary<Clash, (int One, int Other)> clashes = [];
        IEnumerable<(int Train, int Operation, DisplibUse Use)> uses = _trains.SelectMany((rows, train) => rows.Routes.Operations
            .SelectMany((operation, o) => rows.Routes.IsUsable(o) ? operation.Uses.Select(use => (train, o, use)) : []));
        foreach (IGrouping<int, (int Train, int Operation, DisplibUse Use)> resource in uses.GroupBy(each => each.Use.Resource))
        {
            (int Train, int Operation, DisplibUse Use)[] users =
                [.. resource.OrderBy(each => _trains[each.Train].Routes.Earliest[each.Operation])];
            foreach ((int i, (int train, int operation, DisplibUse use)) in users.Index())
            {
                long frees = _trains[train].Ends[operation] is { } end ? _model.Most(end.Time) + use.ReleaseTime : long.MaxValue;
                for (int j = i + 1; j < users.Length && _trains[users[j].Train].Routes.Earliest[users[j].Operation] <= frees; j++)
                {
                    _model.Step(clashes.Count);
                    if (users[j].Train == train)
                        continue;
                    (int one, int other) = train < users[j].Train ? (i, j) : (j, i);
                    var clash = new Clash(users[one].Train, users[one].Operation, users[other].Train, users[other].Operation);
                    (int One, int Other) known = clashes.GetValueOrDefault(clash);
                    clashes[clash] = (Math.Max(known.One, users[one].Use.ReleaseTime), Math.Max(known.Other, users[other].Use.ReleaseTime));
                }
            }
        }

        return clashes;
    }

    // Two trains cannot change their order between one operation and the next, so such neighbouring clashes share one literal.
    private void AddClashes(Dictionary<Clash, (int One, int Other)> clashes)
    {
        var numbers = clashes.Keys.Index().ToDictionary(each => each.Item, each => each.Index);
        var alike = new Partition(numbers.Count);
        foreach ((Clash clash, int number) in numbers)
        {
            foreach (int one in Chain(clash.Train, clash.Operation))
            {
                foreach (int other in Chain(clash.OtherTrain, clash.OtherOperation))
                    alike.Join(numbers.GetValueOrDefault(clash with { Operation = one, OtherOperation = other }, number), number);
            }
        }

        foreach (IGrouping<int, Clash> group in numbers.Keys.GroupBy(clash => alike.Find(numbers[clash])))
        {
            Condition[] oneFirst = [.. group.SelectMany(clash => Order(clash, clashes[clash].One))];
            Condition[] otherFirst = [.. group.SelectMany(clash => Order(clash.Reversed, clashes[clash].Other))];
            Clash any = group.First();
            _model.RequireAny(
                [oneFirst, otherFirst], _trains[any.Train].Taken[any.Operation], _trains[any.OtherTrain].Taken[any.OtherOperation]);
        }
    }

    private IEnumerable<int> Chain(int train, int operation)
    {
        TrainRoutes routes = _trains[train].Routes;
        return routes.Predecessors[operation].Where(routes.IsChained)
            .Concat(routes.IsChained(operation) ? routes.Operations[operation].Successors : [])
            .Append(operation);
    }

    private Condition[] Order(Clash clash, int release) =>
        _trains[clash.Train].Ends[clash.Operation]?.Before(_trains[clash.OtherTrain].Starts[clash.OtherOperation], release)
        ?? [Condition.Never];

    private readonly record struct Clash(int Train, int Operation, int OtherTrain, int OtherOperation)
    {
        public Clash Reversed => new(OtherTrain, OtherOperation, Train, Operation);
    }
}

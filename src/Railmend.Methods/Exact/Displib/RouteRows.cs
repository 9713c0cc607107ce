using Railmend.Displib;
using Railmend.Engine.Proving;

namespace Railmend.Methods.Exact;

/// <summary>When an event happens: its time, and its place in the list of events, which orders those of one instant.</summary>
internal sealed record Moment(Linear Time, Lazy<Linear> Place)
{
    /// <summary>What puts another event later in the list, and at least some seconds later.</summary>
    public Condition[] Before(Moment other, int seconds) =>
        seconds > 0 ? [other.Time >= Time + seconds] : [other.Time >= Time, other.Place.Value > Place.Value];
}

/// <summary>The rows on one train of a DISPLIB problem: its route, the starts of its operations, and their prices.</summary>
internal sealed class RouteRows
{
    private readonly IntegerModel _model;
    private readonly Dictionary<int, (int Time, int Place, int Next)> _hints;
    private readonly int _places;

    /// <summary>Adds the variables and rows.</summary>
    /// <param name="model">Where they go.</param>
    /// <param name="routes">The train.</param>
    /// <param name="train">Its index.</param>
    /// <param name="hint">Its events in a solution, each with its place in the list.</param>
    /// <param name="places">How long a list can be.</param>
    public RouteRows(IntegerModel model, TrainRoutes routes, int train, (int Place, DisplibEvent Event)[] hint, int places)
    {
        (_model, Routes, _places) = (model, routes, places);
        _hints = hint.Index().ToDictionary(
            each => each.Item.Event.Operation,
            each => (each.Item.Event.Time, each.Item.Place, each.Index + 1 < hint.Length ? hint[each.Index + 1].Event.Operation : -1));
        int count = routes.Operations.Length;
        (Taken, Starts, Ends) = (new Literal[count], new Moment[count], new Moment?[count]);
        foreach (IGrouping<int, int> junction in routes.Junctions(model.Step).Index().GroupBy(each => each.Item, each => each.Index))
        {
            Moment start = StartOf([.. junction], $"start_{train}_{junction.Key}");
            foreach (int o in junction)
                Starts[o] = start;
        }

        ChooseOperations(train);
        List<Linear>[] inflow = Array.ConvertAll(Taken, _ => new List<Linear>());
        for (int o = 0; o < count; o++)
        {
            AddStart(o);
            if (o > 0)
                RequireEqual(Linear.Sum(inflow[o]), Taken[o], Literal.True);
            if (o < routes.Exit)
                AddEnd(o, inflow);
        }
    }

    public TrainRoutes Routes { get; }

    /// <summary>By operation, whether it is on the route.</summary>
    public Literal[] Taken { get; }

    public Moment[] Starts { get; }

    /// <summary>Null for the exit, which never ends.</summary>
    public Moment?[] Ends { get; }

    private void ChooseOperations(int train)
    {
        foreach ((int o, bool certain) in Routes.OnEveryRoute().Index())
        {
            Taken[o] = certain ? Literal.True
                : !Routes.IsUsable(o) ? Literal.False
                : Routes.Predecessors[o] is [int before] && Routes.IsChained(before) ? Taken[before]
                : _model.Boolean(_hints.ContainsKey(o), $"takes_{train}_{o}");
        }
    }

    private Moment StartOf(int[] operations, string? name)
    {
        int[] usable = Array.FindAll(operations, Routes.IsUsable);
        (int time, int place, _) = operations.Where(_hints.ContainsKey).Select(o => _hints[o]).FirstOrDefault();
        return new Moment(
            usable.Length == 0 ? 0 : _model.Integer(usable.Min(o => Routes.Earliest[o]), usable.Max(o => Routes.Latest[o]), time, name),
            new Lazy<Linear>(() => _model.Integer(0, _places, place)));
    }

    private void AddStart(int o)
    {
        if (!Routes.IsUsable(o))
        {
            _model.Forbid(Taken[o]);
            return;
        }

        Linear time = Starts[o].Time;
        _model.RequireAll([time >= Routes.Earliest[o], time <= Routes.Latest[o]], Taken[o]);
        foreach (DisplibPrice price in Routes.Prices[o])
        {
            if (price.Coefficient > 0)
                _model.Charge(price.Coefficient, _model.Excess(time - price.Threshold, Taken[o]));
            if (price.Increment > 0)
                _model.Charge(price.Increment, _model.Both(Taken[o], _model.Whether(time >= price.Threshold)));
        }
    }

    private void AddEnd(int o, List<Linear>[] inflow)
    {
        int[] successors = [.. Routes.Operations[o].Successors.Distinct()];
        int hinted = _hints.TryGetValue(o, out (int, int, int Next) hint) ? hint.Next : -1;
        bool shared = Array.TrueForAll(successors, next => ReferenceEquals(Starts[next], Starts[successors[0]]));
        Moment end = Ends[o] = shared ? Starts[successors[0]] : StartOf([.. successors.OrderBy(next => next != hinted)], null);
        _model.RequireAll(Starts[o].Before(end, Routes.Operations[o].MinDuration), Taken[o]);

        List<Linear> outflow = [];
        foreach (int next in successors)
        {
            Literal edge =
                successors.Length == 1 ? Taken[o] : Routes.Predecessors[next].Count == 1 ? Taken[next] : _model.Boolean(next == hinted);
            outflow.Add(edge);
            inflow[next].Add(edge);
            if (!shared)
            {
                RequireEqual(end.Time, Starts[next].Time, edge);
                RequireEqual(end.Place.Value, Starts[next].Place.Value, edge);
            }
        }

        RequireEqual(Linear.Sum(outflow), Taken[o], Literal.True);
    }

    private void RequireEqual(Linear one, Linear other, Literal when) => _model.RequireAll([one >= other, one <= other], when);
}

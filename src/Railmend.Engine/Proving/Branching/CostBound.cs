using Railmend.Displib;

namespace Railmend.Engine.Proving;

/// <summary>The least that the trains cost under the bounds of a <see cref="BoundTrail"/>, and the facts that make it so much.</summary>
internal sealed class CostBound
{
    private readonly BoundTrail _bounds;
    private readonly Item[] _items;
    private readonly TrainGraph[] _trains;
    private readonly long[] _costs;

    public CostBound(TrainGraph[] trains, BoundTrail bounds, Propagator propagator)
    {
        (_trains, _bounds) = (trains, bounds);
        List<Item> items = [];
        foreach (TrainGraph train in trains)
        {
            bool[] certain = train.Routes.OnEveryRoute();
            foreach (int o in Enumerable.Range(0, certain.Length).Where(o => train.Routes.Prices[o].Length > 0))
            {
                // A price that a route can avoid is only due once it is decided that the route does not.
                int due = certain[o] ? -1 : propagator.AddChoice();
                foreach (Move move in certain[o] ? [] : train.Into[o])
                    propagator.Add(new Rule(move.Variable, [], [due ^ 1]));
                items.Add(new Item(train, o, due));
            }
        }

        _items = [.. items];
        _costs = new long[_items.Length];
    }

    /// <summary>Facts that hold, and that leave a train no route or bring the cost up to the ceiling. Null if there are none.</summary>
    public Nogood? Failure(long ceiling)
    {
        foreach (TrainGraph train in _trains)
        {
            if (_bounds[train.Starts[^1]] == BoundTrail.Never)
                return new([_bounds.AtLeast(train.Starts[^1], BoundTrail.Never)]);
        }

        long total = 0;
        for (int i = 0; i < _items.Length; i++)
        {
            Item item = _items[i];
            bool isDue = item.Due < 0 || _bounds[item.Due] > 0;
            if (isDue && _bounds[item.Start] == BoundTrail.Never)
                return new([Fact.Taken(item.Due), _bounds.AtLeast(item.Start, BoundTrail.Never)]);
            total += _costs[i] = isDue ? item.CostAt(TrainGraph.Seconds(_bounds[item.Start])) : 0;
        }

        return total >= ceiling ? new(Explain(total - ceiling)) : null;
    }

    /// <summary>The side that avoids a price which one of these events has to pay and which is not due yet, or -1.</summary>
    public int Undecided(IEnumerable<DisplibEvent> events)
    {
        HashSet<int> started = [.. events.Select(each => _trains[each.Train].Starts[each.Operation])];
        Item? item = _items.Where(each => each.Due >= 0 && _bounds.IsOpen(each.Due) && started.Contains(each.Start))
            .FirstOrDefault(each => each.CostAt(TrainGraph.Seconds(_bounds[each.Start])) > 0);
        return item is null ? -1 : item.Due ^ 1;
    }

    // What the cost has to spare is used to leave out the smallest items, and then to ask less of the others.
    private Fact[] Explain(long spare)
    {
        List<Fact> facts = [];
        int[] order = [.. Enumerable.Range(0, _items.Length).Where(i => _costs[i] > 0).OrderBy(i => _costs[i] - _items[i].Floor)];
        foreach ((int place, int i) in order.Index())
        {
            Item item = _items[i];
            long waived = _costs[i] - item.Floor <= spare ? _costs[i] - item.Floor : spare / (order.Length - place);
            (spare, long asked) = (spare - waived, _costs[i] - waived);
            if (asked <= item.Floor)
                continue;
            int cheaper = Bisection.Last(0, (int)TrainGraph.Seconds(_bounds[item.Start]), time => item.CostAt(time) < asked);
            facts.Add(new Fact(item.Start, TrainGraph.Ticks(cheaper + 1)));
            if (item.Due >= 0)
                facts.Add(Fact.Taken(item.Due));
        }

        return [.. facts];
    }

    private sealed record Item(TrainGraph Train, int Operation, int Due)
    {
        public int Start { get; } = Train.Starts[Operation];

        /// <summary>What it costs in any solution.</summary>
        public long Floor { get; } =
            Due < 0 && Train.Routes.IsUsable(Operation) ? Train.Routes.CostOf(Operation, Train.Routes.Earliest[Operation]) : 0;

        public long CostAt(long seconds) => Train.Routes.CostOf(Operation, seconds);
    }
}

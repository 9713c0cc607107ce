using Railmend.Displib;

namespace Railmend.Engine.Proving;

/// <summary>A train's step from one operation into the next. The step into its first operation comes from -1.</summary>
internal readonly record struct Move(int From, int To, int Variable);

/// <summary>
/// Operations of one train that hold a resource. Any route runs through them at most once, so it makes one of the entries and
/// one of the exits, or none.
/// </summary>
internal sealed record ResourceClaim(int Number, int Train, int Resource, int[] Entries, Input[] Exits);

/// <summary>
/// One train as times and rules. Each move has a time, which is <see cref="BoundTrail.Never"/> if the route does not make it. So the
/// rules alone find the earliest route, and no route has to be chosen until it is in another train's way.
/// </summary>
internal sealed class TrainGraph
{
    /// <summary>A second has 2 to this power ticks. They order the events of one instant, so that trains cannot swap places.</summary>
    public const int TickBits = 24;

    /// <summary>Adds the train's times, in the order of its operations, and its tenures to those of other trains.</summary>
    public TrainGraph(TrainRoutes routes, int train, List<(long Earliest, long Latest)> times, List<ResourceClaim> claims, Action step)
    {
        Routes = routes;
        int count = routes.Operations.Length;
        (Starts, Into, Claims) = (new int[count], new Move[count][], Array.ConvertAll(routes.Operations, _ => new List<ResourceClaim>()));
        for (int o = 0; o < count; o++)
        {
            int AddTime()
            {
                times.Add((Ticks(routes.Operations[o].EarliestStart), Ticks(routes.Latest[o] + 1) - 1));
                return times.Count - 1;
            }

            Into[o] = [.. (o == 0 ? [-1] : routes.Predecessors[o]).Select(before => new Move(before, o, AddTime()))];
            Starts[o] = Into[o] is [Move only] ? only.Variable : AddTime();
        }

        // An operation that lists a resource twice keeps the longer release time.
        IEnumerable<IGrouping<DisplibUse, int>> holders = routes.Operations
            .SelectMany((operation, o) => operation.Uses.GroupBy(use => use.Resource)
                .Select(uses => (Use: uses.MaxBy(use => use.ReleaseTime), o)))
            .GroupBy(each => each.Use, each => each.o);
        foreach (IGrouping<DisplibUse, int> operations in holders)
        {
            foreach (HashSet<int> stretch in Stretches([.. operations], step))
                claims.Add(ClaimOf(stretch, claims.Count, train, operations.Key));
        }
    }

    public TrainRoutes Routes { get; }

    /// <summary>By operation, the time of its start.</summary>
    public int[] Starts { get; }

    /// <summary>By operation, the moves into it.</summary>
    public Move[][] Into { get; }

    /// <summary>By operation, the tenures that it is part of.</summary>
    public List<ResourceClaim>[] Claims { get; }

    public static long Ticks(long seconds) => seconds << TickBits;

    public static long Seconds(long ticks) => ticks >> TickBits;

    public IEnumerable<Rule> Rules()
    {
        for (int o = 1; o < Into.Length; o++)
        {
            foreach (Move move in Into[o])
                yield return new Rule(move.Variable, [new Input(Starts[move.From], Lag(Routes.Operations[move.From].MinDuration))], []);
            if (Into[o].Length > 1)
                yield return new Rule(Starts[o], Array.ConvertAll(Into[o], move => new Input(move.Variable, 0)), []);
        }
    }

    /// <summary>The last move of the earliest route into an operation.</summary>
    public Move EarliestInto(int operation, BoundTrail bounds)
    {
        Move[] moves = Into[operation];
        int index = 0;
        while (index + 1 < moves.Length && bounds[moves[index].Variable] > bounds[Starts[operation]])
            index++;
        return moves[index];
    }

    private static long Lag(int seconds) => Math.Max(1, Ticks(seconds));

    // A new stretch begins at each operation that a route could reach after it has left the current one.
    private IEnumerable<HashSet<int>> Stretches(int[] operations, Action step)
    {
        (HashSet<int> stretch, HashSet<int> left) = ([], []);
        for (int o = operations[0], next = 0; next < operations.Length; o++, step())
        {
            bool holds = o == operations[next];
            if (holds && Routes.Predecessors[o].Exists(left.Contains))
            {
                yield return stretch;
                (stretch, left) = ([], []);
            }

            if (holds)
                stretch.Add(operations[next++]);
            else if (Routes.Predecessors[o].Exists(before => stretch.Contains(before) || left.Contains(before)))
                left.Add(o);
        }

        yield return stretch;
    }

    private ResourceClaim ClaimOf(HashSet<int> stretch, int number, int train, DisplibUse use)
    {
        IEnumerable<Move> entries = stretch.SelectMany(o => Into[o]).Where(move => !stretch.Contains(move.From));
        IEnumerable<Move> exits = stretch.SelectMany(o => Routes.Operations[o].Successors).Distinct().Where(o => !stretch.Contains(o))
            .SelectMany(o => Into[o]).Where(move => stretch.Contains(move.From));
        Input[] releases = [.. exits.Select(move => new Input(move.Variable, Lag(use.ReleaseTime)))];
        var claim = new ResourceClaim(number, train, use.Resource, [.. entries.Select(move => move.Variable)], releases);
        foreach (int o in stretch)
            Claims[o].Add(claim);
        return claim;
    }
}

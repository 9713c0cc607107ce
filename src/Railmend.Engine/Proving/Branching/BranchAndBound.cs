using Railmend.Displib;

namespace Railmend.Engine.Proving;

/// <summary>
/// A branch and bound over the conflicts of some trains of a DISPLIB problem. Every train runs as early as it can, a conflict is decided
/// one way, and so on until there is none or the cost is too high. What it learns from each failure prunes the rest of the search.
/// </summary>
internal sealed class BranchAndBound
{
    private const int MostStepsToBuild = 40_000_000;
    private const int RestartEvery = 200;
    private const int FirstMostNogoods = 4000;
    private const int MoreNogoods = 200;

    private readonly TrainRoutes[] _routes;
    private readonly BoundTrail _bounds;
    private readonly Propagator _propagator;
    private readonly Learner _learner;
    private readonly Occupancy _occupancy;
    private readonly CostBound _costBound;
    private readonly Branching _branching;

    // Only solutions that cost less than the ceiling are sought. Each that is found lowers it.
    private long _ceiling;
    private DisplibSolution? _best;
    private long _nextRestart = RestartEvery;
    private long _mostNogoods = FirstMostNogoods;

    private BranchAndBound(TrainRoutes[] routes, int resources, long ceiling, Func<bool> isOver)
    {
        (_routes, _ceiling) = (routes, ceiling);
        (List<(long Earliest, long Latest)> times, List<ResourceClaim> claims) = ([], []);
        long steps = 0;
        void Count()
        {
            if (++steps > MostStepsToBuild || (steps % 1024 == 0 && isOver()))
                throw new ModelTooLargeException();
        }

        TrainGraph[] trains = [.. routes.Select((each, train) => new TrainGraph(each, train, times, claims, Count))];
        _bounds = new BoundTrail([.. times.Select(time => time.Earliest)], [.. times.Select(time => time.Latest)]);
        _propagator = new Propagator(_bounds, isOver);
        foreach (Rule rule in trains.SelectMany(train => train.Rules()))
            _propagator.Add(rule);
        _learner = new Learner(_bounds, _propagator);
        _occupancy = new Occupancy(trains, _bounds, resources);
        _costBound = new CostBound(trains, _bounds, _propagator);
        _branching = new Branching(_bounds, _propagator, _learner);
    }

    /// <summary>Seeks the cheapest solution below a known one. A decision or a failure counts as one iteration, on one thread.</summary>
    /// <exception cref="ModelTooLargeException">The time is over before it has begun.</exception>
    public static Attempt<DisplibSolution> Solve(DisplibProblem problem, DisplibSolution? known, SolveContext context)
    {
        TrainRoutes[] routes = TrainRoutes.AllOf(problem, known);
        var search = new BranchAndBound(routes, problem.Resources.Length, known?.Cost ?? long.MaxValue, () => context.IsOver);
        try
        {
            for (; !context.IsSpent(); context.Count(context.Limits.Threads))
            {
                if (!search.Step())
                    return new(search._best, (search._best ?? known)?.Cost ?? double.PositiveInfinity, IsFinal: true);
            }
        }
        catch (ModelTooLargeException)
        {
            // The time or the memory has run out in the middle of a step.
        }

        return new(search._best, 0, IsFinal: false);
    }

    // False once it is proven that nothing costs less than the ceiling.
    private bool Step()
    {
        if ((_propagator.Settle() ?? _costBound.Failure(_ceiling)) is { } failure)
            return _learner.Recover(failure);
        if (_learner.Failures >= _nextRestart)
        {
            Restart();
            return true;
        }

        _occupancy.Trace();
        int side = _occupancy.Conflicts.Count > 0 ? _branching.Choose(_occupancy.Conflicts) : _costBound.Undecided(_occupancy.Events());
        if (side < 0)
        {
            DisplibEvent[] events = _occupancy.Events();
            _ceiling = events.Sum(each => _routes[each.Train].CostOf(each.Operation, each.Time));
            _best = new DisplibSolution(events, _ceiling);
            return true;
        }

        _bounds.OpenLevel();
        _propagator.Take(side, null);
        return true;
    }

    private void Restart()
    {
        _nextRestart = _learner.Failures + RestartEvery;
        _bounds.BackTo(0);
        if (_propagator.Nogoods.Count > _mostNogoods)
        {
            _propagator.Nogoods.Thin();
            _mostNogoods += MoreNogoods;
        }
    }
}

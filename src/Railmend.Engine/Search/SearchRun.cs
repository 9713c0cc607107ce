using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>What all threads of one search share.</summary>
internal sealed class SearchRun(Problem problem, SolveContext context)
{
    private readonly bool _hasPenalties = Array.Exists(problem.Prices, price => price.IsPenalty);
    private volatile bool _boundIsMet;

    public Problem Problem => problem;

    public SolveContext Context => context;

    /// <summary>The problem's costs are the user's times this.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Whether they are exactly that, and not sometimes a little more.</summary>
    public bool IsExact { get; init; } = true;

    /// <summary>
    /// Ways to make paths in the order of the timetable or an earlier plan, to be tried in turn. None if there is no such order.
    /// </summary>
    public Func<Step[][]>[] Starts { get; init; } = [];

    /// <summary>Whether those starts come from an earlier plan, which has had a search of its own.</summary>
    public bool HasEarlierPlan { get; init; }

    /// <summary>Told of each schedule that lowers the user's cost, possibly on another thread.</summary>
    public Action<Snapshot>? OnGain { get; init; }

    /// <summary>Becomes <see cref="Schedule.OnSettled"/> of every thread's schedule.</summary>
    public Action<Schedule>? OnSettled { get; init; }

    public IProver? Prover { get; init; }

    /// <summary>No schedule costs less. A prover may raise it.</summary>
    public double Bound
    {
        get => Math.Max(field, Solo.Bound);
        set => field = Math.Max(field, value);
    }

    public SoloBounds Solo { get; } = new(problem);

    /// <summary>A lower bound on the user's cost.</summary>
    public double ProvenBound => IsExact ? Bound / Scale : 0;

    /// <summary>Why no schedule was found, once that is so.</summary>
    public Obstacle Obstacle { get; set; } = new([], [], false);

    /// <summary>Under an iteration limit no thread may cut another short, or the result would depend on their speeds.</summary>
    public bool MustRepeat => context.Limits.Iterations is not null;

    public bool MeetsBound(Score score) => score.Cost <= Bound * (1 + 1e-12);

    public bool IsOver(Worker worker)
    {
        if (MeetsBound(worker.BestScore))
            _boundIsMet = !MustRepeat;
        return _boundIsMet || MeetsBound(worker.BestScore) || context.IsOver;
    }

    public void Report(Snapshot snapshot)
    {
        if (context.Report(CostOf(snapshot) / Scale, ProvenBound))
            OnGain?.Invoke(snapshot);
    }

    // Penalties and the price of changing orders steer the search, but are no part of the user's cost.
    private double CostOf(Snapshot snapshot) => problem.ReorderPrice == 0 && !_hasPenalties
        ? snapshot.Score.Cost
        : snapshot.Trains.Sum(path => path.Sum(step => problem.UserCostOf(step.Operation, step.Time)));
}

/// <summary>Trains that could not all be scheduled.</summary>
/// <param name="Trains">The trains.</param>
/// <param name="Places">If they block each other, the operation in which each is stuck.</param>
/// <param name="IsProven">Whether it is certain that no schedule exists.</param>
internal sealed record Obstacle(int[] Trains, int[] Places, bool IsProven);

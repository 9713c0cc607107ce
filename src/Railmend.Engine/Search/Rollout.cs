using Railmend.Engine.Routing;
using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>
/// Builds a schedule in order of departure and anneals it as it grows. In a whole schedule, a change among the first trains upsets
/// all the orders after it and is seldom kept. Here the later trains are still ghosts, so it is judged on its own merit.
/// </summary>
internal sealed class Rollout(SearchRun run, Worker worker, Func<bool> goesOn)
{
    private const int MostAttempts = 5;
    private const double LeastPush = 1, MostPush = 3, CountQueues = 0.5;

    private readonly int _trains = run.Problem.TrainCount;

    /// <summary>Starts from nothing. If it returns false, the worker must adopt another schedule.</summary>
    public bool TryAfresh()
    {
        InsertionHeuristic insertion = worker.NewInsertion();
        for (int attempt = 0; attempt < MostAttempts && goesOn(); attempt++)
        {
            insertion.AfterEach = Annealing(placed: 0, from: Share(Tuning.RolloutHead));
            if (insertion.TryBuild(DrawRouting(), () => run.Context.IsOver))
                return true;
        }

        return false;
    }

    /// <summary>Keeps the first trains of a schedule, up to a point drawn at random, and builds the rest again.</summary>
    public bool TryFrom(Snapshot parent)
    {
        int kept = Share(Tuning.RolloutHead + (worker.Random.NextDouble() * (Tuning.LongestHead - Tuning.RolloutHead)));
        InsertionHeuristic insertion = worker.NewInsertion();
        insertion.AfterEach = Annealing(placed: kept, from: kept + 1);
        return insertion.TryRepair(parent.Trains, insertion.LeavingAfter(kept), DrawRouting(), () => run.Context.IsOver);
    }

    private int Share(double share) => Math.Max(1, (int)(share * _trains));

    private RoutingOptions DrawRouting() => new()
    {
        PushFactor = worker.Random.LogUniform(LeastPush, MostPush),
        CountsQueues = worker.Random.Chance(CountQueues),
    };

    // What to do after each insertion. The trains that were placed before the annealing begins get their moves all at once.
    private Func<bool> Annealing(int placed, int from) => () =>
    {
        placed++;
        if (placed < from)
            return true;
        double trains = placed == from ? Math.Max(1, placed * Tuning.HeadMoves) : 1;
        return Anneal((int)(Tuning.RolloutMoves * trains));
    };

    private bool Anneal(int moves)
    {
        worker.Annealer.Calibrate(afresh: true);
        for (int move = 0; move < moves; move++)
        {
            if (!goesOn())
                return false;
            worker.Annealer.Move(Tuning.RolloutHeat);
            run.Context.Count(1);
        }

        return true;
    }
}

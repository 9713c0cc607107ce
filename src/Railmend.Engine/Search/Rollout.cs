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

    private readonly int _trains = run.Problem.TrainCount;

    /// <summary>Starts from nothing. If it returns false, the worker must adopt another schedule.</summary>
    public bool TryAfresh()
    {
        var insertion = new InsertionHeuristic(worker.Schedule, run.SoloBounds, worker.Router, worker.Random);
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
        var insertion = new InsertionHeuristic(worker.Schedule, run.SoloBounds, worker.Router, worker.Random) { AfterEach = Annealing(kept, kept + 1) };
        return insertion.TryRepair(parent.Trains, insertion.LeavingAfter(kept), DrawRouting(), () => run.Context.IsOver);
    }

    private int Share(double share) => Math.Max(1, (int)(share * _trains));

    private RoutingOptions DrawRouting() => new() { PushFactor = worker.Random.LogUniform(1, 3), CountsQueues = worker.Random.Chance(0.5) };

    // The trains that were placed before the annealing begins get their moves all at once.
    private Func<bool> Annealing(int placed, int from) => () =>
        ++placed < from || Anneal((int)(Tuning.RolloutMoves * (placed == from ? Math.Max(1, placed * Tuning.HeadMoves) : 1)));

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

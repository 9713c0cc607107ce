using Railmend.Engine.Problems;
using Railmend.Engine.Routing;
using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>One thread's schedule, the tools that work on it, and the best that it has been.</summary>
internal sealed class Worker
{
    // Attempts at a first schedule: before looking for a proof that there is none, when time is up, and if no time limit is given.
    private const int AttemptsBeforeProof = 12;
    private const int AttemptsWhenLate = 3;
    private const int MostAttempts = 1000;

    private const int MostPartnersOfSuspect = 64;

    // A worker's seed is the run's, with its own number in these low bits.
    private const int NumberBits = 16;

    private readonly SearchRun _run;

    public Worker(SearchRun run, int number)
    {
        _run = run;
        Random = new SeededRandom(((long)run.Context.Limits.Seed << NumberBits) + number + 1);
        Schedule = new Schedule(run.Problem) { OnSettled = run.OnSettled };
        Router = new Router(Schedule, run.Solo, Random);
        Annealer = new Annealer(Schedule, run.Solo, Router, Random);
    }

    public SeededRandom Random { get; }

    public Schedule Schedule { get; }

    public Router Router { get; }

    public Annealer Annealer { get; }

    public Snapshot? Best { get; private set; }

    public Score BestScore => Best?.Score ?? Score.Worst;

    /// <summary>Keeps the schedule if it is the best so far.</summary>
    public void Record()
    {
        if (Schedule.Score.Beats(BestScore))
            Record(Schedule.TakeSnapshot());
    }

    /// <summary>Takes the orders of the timetable or an earlier plan. False if there are none, or they are no longer possible.</summary>
    public bool LoadStart() => Array.Exists(_run.Starts, start => Schedule.Load(start()));

    /// <summary>The best mixture of two schedules. It uses this worker's schedule as a workbench.</summary>
    public Snapshot Mix(Snapshot one, Snapshot other)
    {
        (Snapshot host, Snapshot donor) = other.Score.Beats(one.Score) ? (other, one) : (one, other);
        if (Crossover.Of(_run.Problem, host, donor) is not { } paths)
            return host;
        return Schedule.Load(paths) && Schedule.Score.Beats(host.Score) ? Schedule.TakeSnapshot() : host;
    }

    /// <summary>Keeps a schedule from elsewhere if it is the best so far.</summary>
    public void Record(Snapshot snapshot)
    {
        if (!snapshot.Score.Beats(BestScore))
            return;
        Best = snapshot;
        _run.Report(snapshot);
    }

    /// <summary>Continues from a schedule that this or another worker has had.</summary>
    public void Adopt(Snapshot snapshot) => Schedule.Restore(snapshot);

    public InsertionHeuristic NewInsertion() => new(Schedule, _run.Solo, Router, Random);

    /// <summary>Leaves undisturbed trains in their slots, and fits the others in.</summary>
    public bool TryRepair(RoutingOptions routing)
    {
        InsertionHeuristic insertion = NewInsertion();
        foreach (Func<Step[][]> start in _run.Starts)
        {
            if (IsOutOfTime())
                return false;
            Step[][] paths = start();
            if (insertion.TryRepair(paths, Array.ConvertAll(paths, IsUpset), routing, IsOutOfTime))
                return true;
        }

        return false;
    }

    /// <summary>Takes what is good in paths from elsewhere, after finding new ways for the trains that collide in them.</summary>
    public void Consider(Step[][] paths, int[] colliding)
    {
        bool[] isUpset = new bool[paths.Length];
        foreach (int train in colliding)
            isUpset[train] = true;
        var routing = new RoutingOptions { PushFactor = Tuning.RepairPush, CountsQueues = true };
        if (!NewInsertion().TryRepair(paths, isUpset, routing, IsOutOfTime))
            return;

        Annealer.Calibrate(afresh: true);
        for (int move = 0; move < Tuning.MovesToMend * colliding.Length && !IsOutOfTime(); move++)
            Annealer.Move(heat: 0);
        Record(Mix(Best!, Schedule.TakeSnapshot()));
    }

    /// <summary>Makes a few attempts at building a schedule from nothing.</summary>
    public bool TryConstruct(RoutingOptions routing, int attempts)
    {
        InsertionHeuristic insertion = NewInsertion();
        for (; attempts > 0 && !IsOutOfTime(); attempts--)
        {
            if (insertion.TryBuild(routing, IsOutOfTime))
                return true;
        }

        return false;
    }

    /// <summary>Builds a schedule from nothing. If that fails for good, it tells the run why.</summary>
    public bool Construct(RoutingOptions routing)
    {
        InsertionHeuristic insertion = NewInsertion();
        List<int> latestFailures = [];
        for (int attempt = 1; !insertion.TryBuild(routing, IsOutOfTime); attempt++)
        {
            latestFailures.Remove(insertion.Failed);
            latestFailures.Insert(0, insertion.Failed);
            bool givesUp = IsLastAttempt(attempt);
            Obstacle? proof = attempt is AttemptsBeforeProof or MostAttempts ? ProveDeadlock(latestFailures) : null;
            if (givesUp || proof is not null)
            {
                _run.Obstacle = proof ?? new Obstacle([insertion.Failed], [], IsProven: false);
                return false;
            }
        }

        return true;
    }

    private bool IsOutOfTime() => _run.Context.IsOver;

    private bool IsLastAttempt(int attempt) => IsOutOfTime()
        ? attempt >= AttemptsWhenLate
        : attempt >= MostAttempts && _run.Context.Limits.TimeLimit is null;

    // Whether a path of a start is too early anywhere between its entry and its exit. The positions of a start are its times.
    private bool IsUpset(Step[] path) => Array.Exists(path[1..^1], step => _run.Solo.Earliest[step.Operation] > step.Position);

    private Obstacle? ProveDeadlock(List<int> latestFailures)
    {
        foreach (int[] trains in SuspectGroups(latestFailures))
        {
            if (IsOutOfTime())
                break;
            if (new DeadlockProver(_run.Problem, [.. trains.Order()]).Prove() is { } proof)
                return proof;
        }

        return null;
    }

    // The trains that failed last are the likely culprits: the very last with one other, all together, or with some that have deadlines.
    private IEnumerable<int[]> SuspectGroups(List<int> latestFailures)
    {
        Problem problem = _run.Problem;
        int[] suspects = [.. latestFailures.Take(DeadlockProver.MostTrains)];
        IEnumerable<int> standing = Enumerable.Range(0, problem.TrainCount)
            .Where(train => problem.Operations[problem.EntryOf(train)].HasDeadline);
        int[] candidates = [.. suspects.Concat(standing).Distinct().Take(MostPartnersOfSuspect)];

        foreach (int partner in candidates.Skip(1))
            yield return [partner, suspects[0]];
        yield return suspects;
        yield return [.. candidates.Take(DeadlockProver.MostTrains)];
    }
}

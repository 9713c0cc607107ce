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

    private readonly SearchRun _run;

    public Worker(SearchRun run, int number)
    {
        _run = run;
        Random = new SeededRandom(((long)run.Context.Limits.Seed << 16) + number + 1);
        Schedule = new Schedule(run.Problem);
        Router = new Router(Schedule, run.SoloBounds, Random);
        Annealer = new Annealer(Schedule, run.SoloBounds, Router, Random);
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
        if (snapshot.Score.Beats(BestScore))
            _run.Report(Best = snapshot);
    }

    /// <summary>Continues from a schedule that this or another worker has had.</summary>
    public void Adopt(Snapshot snapshot) => Schedule.Restore(snapshot);

    /// <summary>Leaves undisturbed trains in their slots, and fits the others in.</summary>
    public bool TryRepair(RoutingOptions routing)
    {
        var insertion = new InsertionHeuristic(Schedule, _run.SoloBounds, Router, Random);

        // The positions of a start are its times.
        bool IsUpset(Step[] path) => Array.Exists(path[1..^1], step => _run.SoloBounds.Earliest[step.Operation] > step.Position);
        bool Repairs(Step[][] paths) => insertion.TryRepair(paths, Array.ConvertAll(paths, IsUpset), routing, () => _run.Context.IsOver);
        return Array.Exists(_run.Starts, start => !_run.Context.IsOver && Repairs(start()));
    }

    /// <summary>Takes what is good in paths from elsewhere, after finding new ways for the trains that collide in them.</summary>
    public void Consider(Step[][] paths, int[] colliding)
    {
        bool[] isUpset = new bool[paths.Length];
        foreach (int train in colliding)
            isUpset[train] = true;
        var insertion = new InsertionHeuristic(Schedule, _run.SoloBounds, Router, Random);
        if (!insertion.TryRepair(paths, isUpset, new RoutingOptions { PushFactor = 3, CountsQueues = true }, () => _run.Context.IsOver))
            return;

        Annealer.Calibrate(afresh: true);
        for (int move = 0; move < Tuning.MovesToMend * colliding.Length && !_run.Context.IsOver; move++)
            Annealer.Move(0);
        Record(Mix(Best!, Schedule.TakeSnapshot()));
    }

    /// <summary>Makes a few attempts at building a schedule from nothing.</summary>
    public bool TryConstruct(RoutingOptions routing, int attempts)
    {
        var insertion = new InsertionHeuristic(Schedule, _run.SoloBounds, Router, Random);
        for (; attempts > 0 && !_run.Context.IsOver; attempts--)
        {
            if (insertion.TryBuild(routing, () => _run.Context.IsOver))
                return true;
        }

        return false;
    }

    /// <summary>Builds a schedule from nothing. If that fails for good, it tells the job why.</summary>
    public bool Construct(RoutingOptions routing)
    {
        var insertion = new InsertionHeuristic(Schedule, _run.SoloBounds, Router, Random);
        List<int> failed = [];
        for (int attempt = 1; !insertion.TryBuild(routing, () => _run.Context.IsOver); attempt++)
        {
            failed.Remove(insertion.Failed);
            failed.Insert(0, insertion.Failed);
            bool last = _run.Context.IsOver ? attempt >= AttemptsWhenLate : attempt >= MostAttempts && _run.Context.Limits.TimeLimit is null;
            Obstacle? proof = attempt is AttemptsBeforeProof or MostAttempts ? Prove(failed) : null;
            if (last || proof is not null)
            {
                _run.Obstacle = proof ?? new Obstacle([insertion.Failed], [], IsProven: false);
                return false;
            }
        }

        return true;
    }

    // The trains that failed last are the likely culprits: alone, with one other that has a deadline, or all together.
    private Obstacle? Prove(List<int> failed)
    {
        Problem problem = _run.Problem;
        int[] suspects = [.. failed.Take(DeadlockProver.MostTrains)];
        IEnumerable<int> bound = Enumerable.Range(0, problem.TrainCount).Where(train => problem.Operations[problem.EntryOf(train)].HasDeadline);
        IEnumerable<int[]> pairs = suspects.Concat(bound).Distinct().Take(64).Where(other => other != suspects[0]).Select(other => new[] { other, suspects[0] });
        int[] crowd = [.. suspects.Concat(bound).Distinct().Take(DeadlockProver.MostTrains)];
        return pairs.Append(suspects).Append(crowd)
            .TakeWhile(_ => !_run.Context.IsOver)
            .Select(trains => new DeadlockProver(problem, [.. trains.Order()]).Prove())
            .FirstOrDefault(proof => proof is not null);
    }
}

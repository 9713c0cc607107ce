using Railmend.Engine.Routing;
using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>
/// The whole search: first schedules, a short <see cref="ParallelCooling"/> that gives a good one early, a <see cref="MultiStart"/> of fresh
/// starts on each thread, and a long round from the best of all. Between these a prover, if there is one, tries to end it.
/// </summary>
internal sealed class SearchDriver(SearchRun run, IProver? prover)
{
    private const int SpareAttempts = 20;
    private const int FewestFreshStarts = 2;
    private const int MostOperationsToBuildToo = 20_000;

    // Shares of what is left. The last is kept for taking back needless changes.
    private const double FirstRoundShare = 0.15, MiddleRoundShare = 0.2, TidyingShare = 0.02;

    // With no limit, each repetition of the knockout and the long round is this much longer.
    private const int Growth = 3;

    private readonly SolveContext _context = run.Context;
    private readonly Worker[] _workers = new Worker[run.Context.Limits.Threads];

    private readonly long _shortest = (long)(Tuning.MovesPerTrain * Math.Max(10, run.Problem.TrainCount));

    // A guess until the first round has measured it.
    private double _secondsPerMove = 2e-4;

    // The best of the first schedules, from which every fresh start is made.
    private Snapshot? _start;

    private Worker Leader => _workers.Aggregate((best, each) => each is not null && each.BestScore.Beats(best.BestScore) ? each : best);

    private bool IsOver => run.IsOver(Leader) || _context.IsSpent();

    /// <summary>How a worker fits the upset trains into the starting order.</summary>
    public static RoutingOptions RepairRouting(int worker) => new() { PushFactor = worker % 2 == 0 ? 3 : 30, CountsQueues = true };

    public Snapshot? Run()
    {
        Worker first = _workers[0] = new Worker(run, 0);
        if (first.LoadStart())
            first.Record();
        if (first.Best is not null && run.IsOver(first))
            return first.Best;

        Threads.Run(_workers.Length, Start);
        if ((_start = Leader.Best) is null)
            return null;
        Array.ForEach(_workers, worker => worker.Record(_start));

        Improve();
        Worker leader = Leader;
        if (leader.BestScore.Changes > 0)
            new ChangeMinimiser(run, leader).Run();
        return leader.Best;
    }

    // Only the first worker insists, and only if it has no schedule yet.
    private void Start(int number)
    {
        Worker worker = _workers[number] ??= new Worker(run, number);
        bool isEven = number % 2 == 0;
        if (worker.TryRepair(RepairRouting(number)))
        {
            worker.Record();
            if (run.Problem.Operations.Length > MostOperationsToBuildToo)
                return;
        }

        var routing = new RoutingOptions { PushFactor = isEven ? 2 : 1, CountsQueues = isEven };
        if (number == 0 && worker.Best is null ? worker.Construct(routing) : worker.TryConstruct(routing, SpareAttempts))
            worker.Record();
    }

    private void Improve()
    {
        Cool(Allow(FirstRoundShare, _shortest), Tuning.FreshHeat);

        // A proof is likely only where the bound comes close to the cost, so it gets time by how close that is.
        Prove(prover?.FirstShare ?? 0, closeness => Math.Min(1, 0.15 + closeness));
        if (_context.IsOpenEnded && run.HasEarlierPlan)
        {
            Polish();
            return;
        }

        for (long moves = _context.IsOpenEnded ? _shortest : long.MaxValue; !IsOver; moves *= Growth)
        {
            double before = Leader.BestScore.Cost;
            Explore(moves);
            Prove(1, closeness => closeness < 0.5 ? 0 : 0.9 * Math.Pow(closeness, 4));
            Cool(Allow(1, moves), Tuning.Reheat);
            if (!_context.IsOpenEnded || Leader.BestScore.Cost >= before)
                return;
        }
    }

    // An earlier plan has had its fresh starts, so with no limit given it gets only short rounds, for as long as they gain.
    private void Polish()
    {
        for (double before = _start!.Score.Cost; Leader.BestScore.Cost < before;)
        {
            before = Leader.BestScore.Cost;
            Cool(Allow(1, _shortest / 2), Tuning.Reheat);
        }
    }

    private Allowance Allow(double share, long mostMoves)
    {
        double now = _context.Elapsed.TotalSeconds, end = _context.Deadline * (run.Starts.Length == 0 ? 1 : 1 - TidyingShare);
        long moves = _context.IterationsLeft() is { } left ? Math.Min(mostMoves, (long)Math.Ceiling(share * left)) : mostMoves;
        return new Allowance(moves, now + (share * (end - now)));
    }

    private double MovesIn(Allowance allowance) => Math.Min(allowance.Moves, (allowance.Deadline - _context.Elapsed.TotalSeconds) / _secondsPerMove);

    private bool HasTimeForFreshStarts(Allowance allowance) =>
        allowance.Moves >= _shortest && MovesIn(allowance) >= Math.Min(allowance.Moves, FewestFreshStarts * _shortest);

    private void Cool(Allowance allowance, double heat)
    {
        if (IsOver)
            return;
        (double start, long before) = (_context.Elapsed.TotalSeconds, _context.Iterations);
        new ParallelCooling(run, _workers, allowance, heat).Run(Leader.Best!, MovesIn(allowance));
        _secondsPerMove = (_context.Elapsed.TotalSeconds - start) * _workers.Length / Math.Max(1, _context.Iterations - before);
    }

    // Where there is no time for fresh starts, a round from the best schedule does more.
    private void Explore(long mostMoves)
    {
        Allowance allowance = Allow(Tuning.MultiStartShare, mostMoves);
        if (!HasTimeForFreshStarts(allowance))
        {
            Cool(Allow(MiddleRoundShare, mostMoves), Tuning.Reheat);
            return;
        }

        Threads.Run(_workers.Length, number => MultiStartFor(number, allowance).Run(_start!, allowance));
        Unite();
    }

    private MultiStart MultiStartFor(int number, Allowance allowance) =>
        new(run, _workers[number], _shortest, rollsOut: MovesIn(allowance) >= Tuning.RoomForRollouts * _shortest);

    private void Prove(double share, Func<double, double> shareByCloseness)
    {
        if (prover is null || IsOver)
            return;
        (Snapshot best, Allowance allowance) = (Leader.Best!, Allow(1, long.MaxValue));
        Snapshot from = HasTimeForFreshStarts(allowance) ? _start! : best;
        _workers[0].Record(best);
        using var done = new CancellationTokenSource();

        // A prover has one thread. The others go on searching, unless the run must repeat.
        Threads.Run(run.MustRepeat ? 1 : _workers.Length, number =>
        {
            try
            {
                if (number > 0)
                    MultiStartFor(number, allowance).Run(from, allowance, () => done.IsCancellationRequested);
                else
                    run.Bound = _context.Stage(share, null, stage => prover.Prove(_workers[0], stage, shareByCloseness));
            }
            finally
            {
                if (number == 0)
                    done.Cancel();
            }
        });
        Unite();
    }

    private void Unite() => _workers[0].Record(Array.ConvertAll(_workers, worker => worker.Best!).Aggregate(_workers[0].Mix));
}

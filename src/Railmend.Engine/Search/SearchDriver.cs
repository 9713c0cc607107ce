using Railmend.Engine.Routing;
using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>
/// The whole search: first schedules, a short <see cref="ParallelCooling"/> that gives a good one early, a <see cref="MultiStart"/>
/// on each thread, and a long cooling from the best of all. Between these a prover, if there is one, tries to end it.
/// </summary>
internal sealed class SearchDriver(SearchRun run, IProver? prover)
{
    private const int SpareAttempts = 20;
    private const int FewestFreshStarts = 2;
    private const int MostOperationsToBuildToo = 20_000;

    // A cooling is never planned for fewer trains than this.
    private const int FewestTrains = 10;

    // Shares of what is left. The last is kept for taking back needless changes.
    private const double FirstCoolingShare = 0.15;
    private const double MiddleCoolingShare = 0.2;
    private const double TidyingShare = 0.02;
    private const double AllThatIsLeft = 1;

    // With no limit, each repetition of the fresh starts and the long cooling is this much longer.
    private const int Growth = 3;

    private const double GuessedSecondsPerMove = 2e-4;

    private readonly SolveContext _context = run.Context;
    private readonly Worker[] _workers = new Worker[run.Context.Limits.Threads];

    // The moves of the shortest cooling that is worth making.
    private readonly long _shortest = (long)(Tuning.MovesPerTrain * Math.Max(FewestTrains, run.Problem.TrainCount));

    // Each cooling measures it anew.
    private double _secondsPerMove = GuessedSecondsPerMove;

    // The best of the first schedules, from which every fresh start is made.
    private Snapshot? _start;

    private Worker Leader => _workers.Aggregate((best, each) => each.BestScore.Beats(best.BestScore) ? each : best);

    private bool IsOver => run.IsOver(Leader) || _context.IsSpent();

    /// <summary>How a worker fits the upset trains into the starting order. Every other one takes more care not to push.</summary>
    public static RoutingOptions RepairRouting(int worker) => new()
    {
        PushFactor = int.IsEvenInteger(worker) ? Tuning.RepairPush : Tuning.CarefulRepairPush,
        CountsQueues = true,
    };

    public Snapshot? Run()
    {
        var first = new Worker(run, 0);
        _workers[0] = first;
        if (first.LoadStart())
            first.Record();
        if (first.Best is not null && run.IsOver(first))
            return first.Best;

        Threads.Run(_workers.Length, MakeFirstSchedules);
        _start = Leader.Best;
        if (_start is null)
            return null;
        foreach (Worker worker in _workers)
            worker.Record(_start);

        Improve();
        Worker leader = Leader;
        if (leader.BestScore.Changes > 0)
            new ChangeMinimiser(run, leader).Run();
        return leader.Best;
    }

    private static RoutingOptions BuildRouting(int worker) => int.IsEvenInteger(worker)
        ? new RoutingOptions { PushFactor = Tuning.BuildPush, CountsQueues = true }
        : new RoutingOptions();

    // A proof is likely only where the bound comes close to the cost, so it gets time by the bound's share of the cost.
    private static double ShareForFirstProof(double closeness) => Math.Min(1, Tuning.LeastProofShare + closeness);

    private static double ShareForLaterProof(double closeness) =>
        closeness < Tuning.LeastCloseness ? 0 : Tuning.MostProofShare * Math.Pow(closeness, Tuning.ClosenessPower);

    private void MakeFirstSchedules(int number)
    {
        _workers[number] ??= new Worker(run, number);
        Worker worker = _workers[number];
        if (worker.TryRepair(RepairRouting(number)))
        {
            worker.Record();
            if (run.Problem.Operations.Length > MostOperationsToBuildToo)
                return;
        }

        RoutingOptions routing = BuildRouting(number);
        bool insists = number == 0 && worker.Best is null;
        bool isBuilt = insists ? worker.Construct(routing) : worker.TryConstruct(routing, SpareAttempts);
        if (isBuilt)
            worker.Record();
    }

    private void Improve()
    {
        Cool(Allow(FirstCoolingShare, _shortest), Tuning.FreshHeat);
        Prove(prover?.FirstShare ?? 0, ShareForFirstProof);
        if (_context.IsOpenEnded && run.HasEarlierPlan)
        {
            Polish();
            return;
        }

        for (long moves = _context.IsOpenEnded ? _shortest : long.MaxValue; !IsOver; moves *= Growth)
        {
            double before = Leader.BestScore.Cost;
            Explore(moves);
            Prove(AllThatIsLeft, ShareForLaterProof);
            Cool(Allow(AllThatIsLeft, moves), Tuning.Reheat);
            if (!_context.IsOpenEnded || Leader.BestScore.Cost >= before)
                return;
        }
    }

    // An earlier plan has had its fresh starts, so with no limit given it gets only short coolings, for as long as they gain.
    private void Polish()
    {
        double before = _start!.Score.Cost;
        while (Leader.BestScore.Cost < before)
        {
            before = Leader.BestScore.Cost;
            Cool(Allow(AllThatIsLeft, _shortest / 2), Tuning.Reheat);
        }
    }

    // A share of the time and of the iterations that are left.
    private Allowance Allow(double share, long mostMoves)
    {
        if (_context.IterationsLeft() is { } left)
            mostMoves = Math.Min(mostMoves, (long)Math.Ceiling(share * left));

        // Without a starting order there are no changes to take back.
        double end = run.Starts.Length == 0 ? _context.Deadline : _context.Deadline * (1 - TidyingShare);
        double now = _context.Elapsed.TotalSeconds;
        return new Allowance(mostMoves, now + (share * (end - now)));
    }

    private double ExpectedMoves(Allowance allowance)
    {
        double seconds = allowance.Deadline - _context.Elapsed.TotalSeconds;
        return Math.Min(allowance.Moves, seconds / _secondsPerMove);
    }

    private bool HasTimeForFreshStarts(Allowance allowance)
    {
        long needed = Math.Min(allowance.Moves, FewestFreshStarts * _shortest);
        return allowance.Moves >= _shortest && ExpectedMoves(allowance) >= needed;
    }

    private void Cool(Allowance allowance, double heat)
    {
        if (IsOver)
            return;
        double started = _context.Elapsed.TotalSeconds;
        long movesBefore = _context.Iterations;
        new ParallelCooling(run, _workers, allowance, heat).Run(Leader.Best!, ExpectedMoves(allowance));

        double threadSeconds = (_context.Elapsed.TotalSeconds - started) * _workers.Length;
        _secondsPerMove = threadSeconds / Math.Max(1, _context.Iterations - movesBefore);
    }

    // Where there is no time for fresh starts, a cooling from the best schedule does more.
    private void Explore(long mostMoves)
    {
        Allowance allowance = Allow(Tuning.MultiStartShare, mostMoves);
        if (!HasTimeForFreshStarts(allowance))
        {
            Cool(Allow(MiddleCoolingShare, mostMoves), Tuning.Reheat);
            return;
        }

        Threads.Run(_workers.Length, number => MultiStartFor(number, allowance).Run(_start!, allowance));
        MixBestSchedules();
    }

    private MultiStart MultiStartFor(int number, Allowance allowance)
    {
        bool rollsOut = ExpectedMoves(allowance) >= Tuning.RoomForRollouts * _shortest;
        return new MultiStart(run, _workers[number], _shortest, rollsOut);
    }

    // A prover has one thread. The others go on searching until it is done, unless the run must repeat.
    private void Prove(double share, Func<double, double> shareByCloseness)
    {
        if (prover is null || IsOver)
            return;
        Snapshot best = Leader.Best!;
        Allowance allowance = Allow(AllThatIsLeft, long.MaxValue);
        Snapshot from = HasTimeForFreshStarts(allowance) ? _start! : best;
        _workers[0].Record(best);

        using var done = new CancellationTokenSource();
        Threads.Run(run.MustRepeat ? 1 : _workers.Length, number =>
        {
            if (number > 0)
            {
                MultiStartFor(number, allowance).Run(from, allowance, () => done.IsCancellationRequested);
                return;
            }

            try
            {
                run.Bound = _context.Stage(share, null, stage => prover.Prove(_workers[0], stage, shareByCloseness));
            }
            finally
            {
                done.Cancel();
            }
        });
        MixBestSchedules();
    }

    private void MixBestSchedules()
    {
        Snapshot[] bests = Array.ConvertAll(_workers, worker => worker.Best!);
        _workers[0].Record(bests.Aggregate(_workers[0].Mix));
    }
}

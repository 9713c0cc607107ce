using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>
/// One cooling that all threads share. It goes in legs: after each, their schedules are crossed with each other and with the best
/// one, and all go on from their best mixture.
/// </summary>
internal sealed class ParallelCooling(SearchRun run, Worker[] workers, Allowance allowance, double heat)
{
    // Crossing takes time in proportion to the problem's size, so a leg must have enough moves to pay for it.
    private const int ShortestLeg = 100, OperationsPerMove = 100, MostLegs = 24;

    private readonly Cooling[] _coolings = Array.ConvertAll(workers, worker => new Cooling(run, worker, allowance, heat));
    private readonly Snapshot[] _states = new Snapshot[workers.Length];
    private volatile bool _legIsOver;

    public void Run(Snapshot from, double expectedMoves)
    {
        int legs = (int)Math.Clamp(expectedMoves / (ShortestLeg + (run.Problem.Operations.Length / OperationsPerMove)), 1, MostLegs);
        Array.Fill(_states, from);
        for (int leg = 1; leg <= legs && !Array.Exists(workers, run.IsOver); leg++)
        {
            _legIsOver = false;
            Threads.Run(workers.Length, number => Go(number, (double)leg / legs));
            if (workers.Length > 1)
                Share();
        }
    }

    private void Go(int number, double until)
    {
        Worker worker = workers[number];
        worker.Adopt(_states[number]);
        _coolings[number].Advance(until, () => _legIsOver);
        _legIsOver = !run.MustRepeat;
        _states[number] = worker.Schedule.TakeSnapshot();
        worker.Record(worker.Mix(worker.Best!, _states[number]));
    }

    private void Share()
    {
        Snapshot[] bests = Array.ConvertAll(workers, worker => worker.Best!);
        Snapshot best = bests[0];
        Threads.Run(2, task =>
        {
            if (task == 0)
                best = bests.Aggregate(workers[0].Mix);
            else
                Array.Fill(_states, _states.Aggregate(workers[1].Mix));
        });
        foreach (Worker worker in workers)
            worker.Record(best);
    }
}

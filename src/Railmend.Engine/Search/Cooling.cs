namespace Railmend.Engine.Search;

/// <summary>How long some work may last on each thread: a number of moves, and a deadline in seconds from the search's start.</summary>
internal readonly record struct Allowance(long Moves, double Deadline);

/// <summary>One worker's way from a heat down to almost none, which ends with its allowance.</summary>
internal sealed class Cooling(SearchRun run, Worker worker, Allowance allowance, double firstHeat)
{
    private const int MovesPerReading = 4;
    private const int MovesPerCalibration = 256;

    private readonly double _start = run.Context.Elapsed.TotalSeconds;

    public long Moves { get; private set; }

    /// <summary>Goes on from the worker's schedule until a share of the way is done, or another thread wants it to stop.</summary>
    public void Advance(double until, Func<bool>? isInterrupted = null)
    {
        while (!run.IsOver(worker) && isInterrupted?.Invoke() != true)
        {
            double shareOfMoves = (double)Moves / allowance.Moves;
            double shareOfTime = (run.Context.Elapsed.TotalSeconds - _start) / (allowance.Deadline - _start);
            double progress = Math.Max(shareOfMoves, shareOfTime);
            if (!(progress is >= 0 and < 1) || progress >= until || _start >= allowance.Deadline)
                return;
            if (Moves % MovesPerCalibration == 0)
                worker.Annealer.Calibrate(afresh: Moves == 0);

            double heat = firstHeat * Math.Pow(Tuning.LastHeat / firstHeat, progress);
            int batch = (int)Math.Min(MovesPerReading, allowance.Moves - Moves);
            for (int i = 0; i < batch; i++)
            {
                if (worker.Annealer.Move(heat))
                    worker.Record();
            }

            Moves += batch;
            run.Context.Count(batch);
        }
    }
}

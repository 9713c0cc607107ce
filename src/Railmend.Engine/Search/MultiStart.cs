using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>
/// One thread's series of fresh starts. Which valley a cooling ends in is decided early and by chance, so many short ones are made.
/// Whenever two results have had equally long, their best mixture goes on and is cooled for longer.
/// </summary>
/// <param name="run">The search.</param>
/// <param name="worker">The thread's worker.</param>
/// <param name="shortest">The moves of the first cooling of each start.</param>
/// <param name="rollsOut">Whether there is time to begin each with a <see cref="Rollout"/>.</param>
internal sealed class MultiStart(SearchRun run, Worker worker, long shortest, bool rollsOut)
{
    public void Run(Snapshot start, Allowance allowance, Func<bool>? isInterrupted = null)
    {
        Stack<(int Level, Snapshot Result)> waiting = [];
        long end = worker.Annealer.Moves + Math.Min(allowance.Moves, long.MaxValue / 2);
        bool GoesOn() => worker.Annealer.Moves < end && run.Context.Elapsed.TotalSeconds < allowance.Deadline
            && !run.IsOver(worker) && isInterrupted?.Invoke() != true;

        Snapshot Cool(int level, double heat)
        {
            long moves = Math.Min(end - worker.Annealer.Moves, (long)(shortest * Math.Pow(Tuning.MultiStartGrowth, level)));
            new Cooling(run, worker, allowance with { Moves = moves }, heat).Advance(1, isInterrupted);
            return worker.Schedule.TakeSnapshot();
        }

        while (GoesOn())
        {
            if (waiting.Count > 1 && waiting.Peek().Level == waiting.ElementAt(1).Level)
            {
                (int level, Snapshot newer) = waiting.Pop();
                Snapshot mixture = worker.Mix(newer, waiting.Pop().Result);
                worker.Adopt(mixture);
                Snapshot cooled = Cool(level + 1, Tuning.Reheat);
                waiting.Push((level + 1, worker.Mix(mixture, cooled)));
            }
            else if (rollsOut && TryRollOut(isFirst: waiting.Count == 0, GoesOn))
            {
                waiting.Push((0, Cool(0, Tuning.RolloutHeat)));
            }
            else
            {
                worker.Adopt(start);
                waiting.Push((0, Cool(0, Tuning.FreshHeat)));
            }

            worker.Record(worker.Mix(worker.Best!, waiting.Peek().Result));
        }
    }

    private bool TryRollOut(bool isFirst, Func<bool> goesOn)
    {
        var rollout = new Rollout(run, worker, goesOn);
        return !isFirst && worker.Random.Chance(Tuning.KeepHead) ? rollout.TryFrom(worker.Best!) : rollout.TryAfresh();
    }
}

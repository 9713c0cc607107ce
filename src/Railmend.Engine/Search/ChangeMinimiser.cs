using Railmend.Engine.Problems;
using Railmend.Engine.Routing;
using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>Takes back changes of order, track and stopping that save nothing.</summary>
internal sealed class ChangeMinimiser(SearchRun run, Worker worker)
{
    private const int MostPasses = 4;
    private const int MovesPerTrain = 10;
    private const int MostMoves = 1000;

    // A train is laid again in the usual way, and then with a change outweighing any delay.
    private static readonly RoutingOptions Usual = new() { NoiseSeconds = 0 };
    private static readonly RoutingOptions FewestChanges = new() { NoiseSeconds = 0, ChangeSeconds = 1e6, LookBack = 8 };

    public void Run()
    {
        Schedule schedule = worker.Schedule;
        worker.Adopt(worker.Best!);
        for (int pass = 0; pass < MostPasses; pass++)
        {
            Score before = schedule.Score;
            for (int train = 0; train < run.Problem.TrainCount && schedule.Changes > 0 && !run.Context.IsOver; train++)
            {
                if (!HasChanges(train))
                    continue;
                LayAgain(train, Usual);
                LayAgain(train, FewestChanges);
            }

            int moves = Math.Min(MostMoves, MovesPerTrain * run.Problem.TrainCount);
            for (int move = 0; move < moves && schedule.Changes > 0 && !run.Context.IsOver; move++)
                worker.Annealer.Move(heat: 0);
            worker.Record();
            if (!schedule.Score.Beats(before))
                return;
        }
    }

    private bool HasChanges(int train)
    {
        Schedule schedule = worker.Schedule;
        for (int o = run.Problem.EntryOf(train); o != Schedule.None; o = schedule.Events[o].Next)
        {
            ref readonly Operation operation = ref run.Problem.Operations[o];
            int changes = operation.Changes;
            for (int s = operation.FirstUse; s < operation.EndUse; s++)
                changes += schedule.DisorderOf(s, schedule.Slots[s].Before, schedule.Slots[s].After);
            if (changes > 0)
                return true;
        }

        return false;
    }

    private void LayAgain(int train, RoutingOptions routing)
    {
        Schedule schedule = worker.Schedule;
        Score before = schedule.Score;
        var whole = new Stretch(run.Problem.EntryOf(train), run.Problem.ExitOf(train));
        schedule.Free(whole);
        if (schedule.Settle() && worker.Router.Reinsert(whole, routing, before.Cost) && schedule.Score.Beats(before))
            schedule.Commit();
        else
            schedule.Undo();
    }
}

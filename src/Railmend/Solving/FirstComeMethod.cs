using Railmend.Engine.Problems;
using Railmend.Engine.Routing;
using Railmend.Engine.Schedules;
using Railmend.Engine.Search;

namespace Railmend.Solving;

/// <summary>
/// Starts from a schedule without deadlock, and goes through it by time. Wherever a train waits for one that was ready later, it
/// is routed again from there, with the right to push later comers. If no way on is free of deadlock, it keeps waiting.
/// </summary>
internal sealed class FirstComeMethod() : EngineMethod("fcfs")
{
    private const int MostTries = 4;

    private static readonly RoutingOptions Fair = new() { FirstComeFirstServed = true, PushFactor = 1000, NoiseSeconds = 0, LookBack = 4 };

    protected override Snapshot? Run(SearchRun run)
    {
        var worker = new Worker(run, 0);
        Schedule schedule = worker.Schedule;
        if (worker.LoadStart() && schedule.Cost == 0 && IsOnTime(schedule))
            return schedule.TakeSnapshot();
        if (!worker.Construct(Fair))
            return null;

        var waits = new PriorityQueue<int, int>();
        byte[] tries = new byte[schedule.Events.Length];
        for (int o = 0; o < tries.Length; o++)
            Watch(schedule, o, waits);
        while (!run.Context.IsOver && waits.TryDequeue(out int waiter, out _))
        {
            if (!WaitsUnfairly(schedule, waiter) || tries[waiter] >= MostTries)
                continue;
            tries[waiter]++;
            run.Context.Count(1);
            if (!TryGoFirst(worker, waiter))
            {
                tries[waiter] = MostTries;
                schedule.Undo();
                continue;
            }

            foreach ((int changed, _) in schedule.ChangedEvents)
                Watch(schedule, changed, waits);
            schedule.Commit();
        }

        return schedule.TakeSnapshot();
    }

    private static bool IsOnTime(Schedule schedule)
    {
        for (int o = 0; o < schedule.Events.Length; o++)
        {
            ref readonly Event current = ref schedule.Events[o];
            if (current.IsOnPath && current.Next != Schedule.None && current.Time > schedule.Problem.Operations[o].Earliest)
                return false;
        }

        return true;
    }

    private static void Watch(Schedule schedule, int index, PriorityQueue<int, int> waits)
    {
        if (WaitsUnfairly(schedule, index))
            waits.Enqueue(index, schedule.ReadyTime(index));
    }

    private static bool WaitsUnfairly(Schedule schedule, int index)
    {
        ref readonly Operation operation = ref schedule.Problem.Operations[index];
        if (!schedule.Events[index].IsOnPath || schedule.Events[index].Time <= schedule.ReadyTime(index))
            return false;
        for (int s = operation.FirstUse; s < operation.EndUse; s++)
        {
            ref readonly Slot ahead = ref schedule.Slots[schedule.Slots[s].Before];
            bool isRival = ahead.Start != Schedule.None && ahead.Owner != schedule.Slots[s].Owner;
            if (isRival && schedule.ReadyTime(ahead.Start) > schedule.ReadyTime(index))
                return true;
        }

        return false;
    }

    private static bool TryGoFirst(Worker worker, int waiter)
    {
        Schedule schedule = worker.Schedule;
        (int anchor, int time) = (schedule.Events[waiter].Previous, schedule.Events[waiter].Time);
        var rest = new Stretch(anchor, schedule.Problem.ExitOf(schedule.Problem.Operations[waiter].Train));
        schedule.Free(rest);
        return schedule.Settle() && worker.Router.Reinsert(rest, Fair) && schedule.Events[schedule.Events[anchor].Next].Time < time;
    }
}

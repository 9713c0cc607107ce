using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;
using static Railmend.Engine.Schedules.Schedule;

namespace Railmend.Engine.Search;

/// <summary>Draws the places that are worth a move: events that wait for another train, on the chain of causes of a late event.</summary>
internal sealed class WaitSampler(Schedule schedule, SoloBounds solo, SeededRandom random)
{
    private const int LongestWalk = 400;
    private const int MostTries = 2000;

    // A train that costs nothing may still have changes to take back.
    private const double AnyTrain = 0.03;

    private readonly Problem _problem = schedule.Problem;
    private readonly Operation[] _operations = schedule.Problem.Operations;
    private readonly Event[] _events = schedule.Events;

    /// <summary>Nearly always a train that costs more than it would alone.</summary>
    public int LateTrain()
    {
        int train = DrawTrain();
        if (!random.Chance(Tuning.WorseTrain))
            return train;
        int rival = DrawTrain();
        return ExcessOf(rival) > ExcessOf(train) ? rival : train;
    }

    /// <summary>A wait behind one of the train's late events, or <see cref="None"/>.</summary>
    public int Behind(int train)
    {
        int late = None, seen = 0;
        for (int o = _problem.ExitOf(train); o != None; o = _events[o].Previous)
        {
            ref readonly Operation operation = ref _operations[o];
            int time = _events[o].Time;
            if (operation.EndPrice == operation.FirstPrice || time <= solo.Earliest[o])
                continue;
            if (time < _problem.Prices[operation.FirstPrice].Threshold)
                continue;
            seen++;
            if (random.Next(seen) == 0)
                late = o;
        }

        return Walk(late, random.Chance(Tuning.LongWait), onlyChanged: false);
    }

    /// <summary>A wait behind an event that the change in progress has made costlier, or <see cref="None"/>.</summary>
    public int Lengthened()
    {
        int late = None;
        double total = 0;
        foreach ((int index, Event old) in schedule.ChangedEvents)
        {
            ref readonly Event now = ref _events[index];
            if (!now.IsOnPath || !old.IsOnPath || now.Time <= old.Time)
                continue;
            double rise = _problem.CostOf(_operations[index], now.Time) - _problem.CostOf(_operations[index], old.Time);
            if (rise <= 0)
                continue;
            total += rise;
            if (random.NextDouble() * total < rise)
                late = index;
        }

        return Walk(late, byLength: true, onlyChanged: true);
    }

    private double ExcessOf(int train) => schedule.TrainCosts[train] - solo.LeastCosts[train];

    private int DrawTrain()
    {
        int train = random.Next(_problem.TrainCount);
        for (int tries = random.Chance(AnyTrain) ? 0 : MostTries; tries > 0 && ExcessOf(train) <= 0; tries--)
            train = random.Next(_problem.TrainCount);
        return train;
    }

    // Follows the causes back, and picks a place where they pass from one train to another.
    private int Walk(int late, bool byLength, bool onlyChanged)
    {
        int wait = None;
        double total = 0;
        for (int steps = 0; late != None && steps < LongestWalk && (!onlyChanged || schedule.HasChanged(late)); steps++)
        {
            int cause = _events[late].Cause;
            if (cause != None && _operations[cause].Train != _operations[late].Train)
            {
                double weight = byLength ? 1 + Math.Max(0, _events[late].Time - schedule.ReadyTime(late)) : 1;
                total += weight;
                if (random.NextDouble() * total < weight)
                    wait = late;
                if (!onlyChanged && random.Chance(Tuning.EndWalk))
                    break;
            }

            late = cause;
        }

        return wait;
    }
}

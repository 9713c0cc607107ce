using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;
using static Railmend.Engine.Schedules.Schedule;

namespace Railmend.Engine.Routing;

/// <summary>
/// Estimates what it costs to push an event back: nothing within its slack, and a rate beyond. Slack is worked out on demand,
/// backwards from the train's exit and a few trains deep, so the work does not grow with the problem.
/// </summary>
internal sealed class PushCosts(Schedule schedule, SoloBounds solo)
{
    private const int Depth = 2;
    private const int DeepestQueue = 64;
    private const int MostTrainsInQueues = 128;
    private const int Endless = 1 << 29;

    // Missing a deadline is not a cost, but the estimate cannot be sure that it would be missed.
    private const float DeadlineFactor = 1000;

    private readonly Problem _problem = schedule.Problem;
    private readonly Operation[] _operations = schedule.Problem.Operations;
    private readonly Event[] _events = schedule.Events;
    private readonly Margin[] _margins = new Margin[schedule.Events.Length];
    private readonly (int Round, int Event)[] _known = new (int, int)[schedule.Problem.TrainCount];
    private readonly Pool<Arc> _arcs = new();
    private int _round;
    private int _trainsSeen;
    private bool _countsQueues;

    /// <summary>Forgets all estimates, because the schedule has changed.</summary>
    public void Begin(bool countsQueues) => (_round, _trainsSeen, _countsQueues) = (_round + 1, 0, countsQueues);

    /// <summary>The cost of making an event happen at a later time.</summary>
    public double Of(int index, int time)
    {
        if (time > _operations[index].Latest)
            return double.PositiveInfinity;
        Know(index, 0);
        ref readonly Margin margin = ref _margins[index];
        int excess = time - _events[index].Time - margin.Slack;
        if (excess <= 0)
            return 0;
        double own = solo.CostFrom(index, time) - solo.CostFrom(index, time - excess);
        return Math.Max(own, (double)excess * (_countsQueues ? Math.Max(margin.Rate, margin.Load) : margin.Rate));
    }

    // No event depends on an earlier one of a train that is being worked on, so the recursion never re-enters a train.
    private void Know(int index, int depth)
    {
        int train = _operations[index].Train;
        if (_known[train].Round != _round)
        {
            _known[train] = (_round, int.MaxValue);
            _trainsSeen++;
        }

        while (_known[train].Event > index)
        {
            int o = _known[train].Event == int.MaxValue ? _problem.ExitOf(train) : _events[_known[train].Event].Previous;
            Measure(o, depth);
            _known[train].Event = o;
        }
    }

    private void Measure(int o, int depth)
    {
        ref readonly Event current = ref _events[o];
        ref readonly Operation operation = ref _operations[o];
        var margin = new Margin { Slack = Endless };
        if (current.Next != None)
            Follow(ref margin, o, current.Next, _events[current.Next].Time - current.Time - operation.MinDuration);
        if (operation.HasDeadline && operation.Latest - current.Time <= margin.Slack)
            (margin.Slack, margin.Rate) = (operation.Latest - current.Time, DeadlineFactor * (float)solo.TypicalRate);
        for (int p = operation.FirstPrice; p < operation.EndPrice; p++)
            Count(ref margin, _problem.Prices[p], current.Time);

        bool queues = _countsQueues && depth < DeepestQueue && _trainsSeen < MostTrainsInQueues;
        if (queues || (margin.Slack > 0 && depth < Depth))
        {
            int first = _arcs.Count;
            schedule.AddFollowers(o, _arcs);
            for (int a = first; a < _arcs.Count; a++)
            {
                (int follower, int lag) = _arcs[a];
                int spare = _events[follower].Time - current.Time - lag;
                if ((spare < margin.Slack && depth < Depth) || (queues && _events[follower].Cause == o))
                {
                    Know(follower, depth + 1);
                    Follow(ref margin, o, follower, spare);
                }
            }

            _arcs.Count = first;
        }

        _margins[o] = margin;
    }

    private void Follow(ref Margin margin, int o, int follower, int spare)
    {
        ref readonly Margin ahead = ref _margins[follower];
        long slack = (long)ahead.Slack + Math.Max(0, spare);
        if (slack < margin.Slack)
            (margin.Slack, margin.Rate) = ((int)slack, ahead.Rate);
        if (_events[follower].Cause == o)
            margin.Load += ahead.Load;
    }

    private static void Count(ref Margin margin, in Price price, int time)
    {
        bool stepAhead = price.Step > 0 && time < price.Threshold;
        if (!stepAhead && price.Rate == 0)
            return;
        int slack = Math.Max(0, price.Threshold - time - (stepAhead ? 1 : 0));
        if (slack <= margin.Slack)
            (margin.Slack, margin.Rate) = (slack, (float)SoloBounds.SlopeOf(price));
        if (time >= price.Threshold)
            margin.Load += (float)price.Rate;
    }

    private struct Margin
    {
        /// <summary>How much later the event could be at no cost.</summary>
        public int Slack;

        /// <summary>The rate of the price that ends the slack.</summary>
        public float Rate;

        /// <summary>The sum of the rates of all late events whose time it fixes.</summary>
        public float Load;
    }
}

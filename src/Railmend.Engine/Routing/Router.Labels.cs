using System.Runtime.CompilerServices;
using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;
using static Railmend.Engine.Schedules.Schedule;

namespace Railmend.Engine.Routing;

// Times and prices one step of a path.
internal sealed partial class Router
{
    // The factor for pushing a train that was ready later, under first come, first served.
    private const float FairPush = 1e-4f;

    // Postponing a step can move it into a closure or a speed limit, so that it must be postponed again.
    private const int MostPostponements = 8;

    private const long NothingAwaited = long.MinValue;

    // Extends a label into a gap, no sooner than the given time. If the step is being postponed for the sake of later ones,
    // which wait for events up to the position `awaited`, it may push none of those: the train would be waiting for itself.
    private bool Extend(int parent, int o, int g, int time, long awaited, out Label label)
    {
        ref readonly Operation operation = ref _operations[o];
        ref readonly Operation previous = ref _operations[_labels[parent].Operation];
        ref readonly Gap gap = ref _finder.Gaps[g];
        ref readonly Gap left = ref _finder.Gaps[_labels[parent].Gap];
        long leavesFrom = Math.Max(_labels[parent].Position, left.LeaveFrom);
        label = new Label { Operation = o, Gap = g, Position = Math.Max(leavesFrom, gap.EnterFrom) };

        if (previous.Calendar is not null || operation.Calendar is not null || previous.MaxDuration < Operation.Unlimited)
        {
            if (!MeetLimits(ref parent, operation, ref time, Math.Max(awaited, label.Position)))
                return false;
        }

        ref readonly Label from = ref _labels[parent];
        label.Time = time;
        label.Parent = parent;
        label.LastPush = from.LastPush;
        label.PushFactor = (float)_options.PushFactor;

        double changeSeconds = (operation.Changes + gap.Changes) * _options.ChangeSeconds;
        double noiseSeconds = gap.Noise * _options.NoiseSeconds;
        label.Cost = from.Cost + ((changeSeconds + noiseSeconds) * _solo.TypicalRate);
        label.Cost += gap.Changes * _problem.ReorderPrice;
        ChargePushes(ref label, left.FirstExitFollower, left.EndFollower, time, from.PushFactor, awaited);
        if (o == _stretch.Rejoin)
        {
            ChargeRejoin(ref label);
            return true;
        }

        if (_options.FirstComeFirstServed)
        {
            int ready = Math.Max(from.Time + previous.MinDuration, operation.Earliest);
            if (ready < _finder.FirstRivalReady(o, gap))
                label.PushFactor = FairPush;
        }

        ChargePushes(ref label, gap.FirstFollower, gap.FirstExitFollower, time, label.PushFactor, awaited);

        // The push at the exit is charged now as far as it is certain, or the beam would fill with labels that only look cheap.
        int firstExit = Math.Max(time + operation.MinDuration, gap.LeaveTime);
        ChargePushes(ref label, gap.FirstExitFollower, gap.EndFollower, firstExit, label.PushFactor, NothingAwaited);

        label.Rank = label.Cost + _solo.CostFrom(o, time);
        label.Cost += _problem.CostOf(operation, time);
        return label.Rank < double.PositiveInfinity;
    }

    // The rest of the train is in place, so reaching it later pushes it, and whatever waits for it.
    private void ChargeRejoin(ref Label label)
    {
        int rejoin = label.Operation;
        int oldTime = _events[rejoin].Time;
        float newCost = _solo.CostFrom(rejoin, label.Time);
        float oldCost = _solo.CostFrom(rejoin, oldTime);
        label.Cost += newCost - oldCost;
        label.Rank = label.Cost;
        if (label.Time > oldTime && rejoin != _problem.ExitOf(_train))
            label.Rank += Math.Max(0, _pushCosts.Of(rejoin, label.Time) - newCost + oldCost);
    }

    // Moves the time past closures and speed limits, and postpones the parent if its operation would last too long.
    private bool MeetLimits(ref int parent, in Operation operation, ref int time, long awaited)
    {
        ref readonly Operation previous = ref _operations[_labels[parent].Operation];
        for (int attempt = 0; attempt < MostPostponements; attempt++)
        {
            int start = _labels[parent].Time;
            time = FirstHandover(previous, start, operation, time);
            if (time > operation.Latest)
                return false;
            if (previous.MaxDuration == Operation.Unlimited)
                return true;

            int neededStart = previous.FirstStartToLast(start, time);
            if (neededStart == start)
                return true;
            if (neededStart > previous.Latest || !Postpone(ref parent, neededStart, awaited))
                return false;
        }

        return false;
    }

    // The first time from the wanted one on at which one operation may end and the next may start.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstHandover(in Operation previous, int previousStart, in Operation next, int wanted)
    {
        while (wanted <= next.Latest)
        {
            int allowed = next.FirstStart(previous.FirstEnd(previousStart, wanted));
            if (allowed == wanted)
                break;
            wanted = allowed;
        }

        return wanted;
    }

    // Points the index at a later copy of its label. Other paths still use the original.
    private bool Postpone(ref int index, int time, long awaited)
    {
        Label label = _labels[index];
        if (label.Parent == None)
        {
            ref readonly Operation anchor = ref _operations[label.Operation];
            label.Cost += _problem.CostOf(anchor, time) - _problem.CostOf(anchor, label.Time);
            label.Time = time;
        }
        else if (!Extend(label.Parent, label.Operation, label.Gap, time, awaited, out label))
        {
            return false;
        }

        index = _labels.Add(label);
        return true;
    }

    // Charges a label for those of a range of followers that an event at the given time would push back.
    private void ChargePushes(ref Label label, int first, int end, int time, float factor, long awaited)
    {
        for (int f = first; f < end; f++)
        {
            (int follower, int lag) = _finder.Followers[f];
            ref readonly Event pushed = ref _events[follower];
            if (time + lag <= pushed.Time)
                continue;
            int train = _operations[follower].Train;
            if (train == _train)
                continue;

            double cost = WouldWaitForItself(label, pushed, awaited)
                ? double.PositiveInfinity
                : factor * _pushCosts.Of(follower, time + lag);
            if (cost == 0)
                continue;
            double paid = PaidFor(train, label.LastPush);
            if (cost > paid)
            {
                label.Cost += cost - paid;
                label.LastPush = _pushes.Add(new Push(train, label.LastPush, cost));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool WouldWaitForItself(in Label label, in Event pushed, long awaited)
    {
        if (pushed.Position <= awaited)
            return true;

        // A train that is passing cannot be held at its departure without also being held at its arrival.
        int arrival = pushed.Previous;
        return _operations[arrival].MaxDuration == 0 && _events[arrival].Position <= label.Position;
    }

    // What a path has been charged for a train so far. Its latest push of that train is its costliest.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PaidFor(int train, int lastPush)
    {
        for (int p = lastPush; p != None; p = _pushes[p].Earlier)
        {
            if (_pushes[p].Train == train)
                return _pushes[p].Cost;
        }

        return 0;
    }
}

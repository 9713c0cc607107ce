using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;
using static Railmend.Engine.Schedules.Schedule;

namespace Railmend.Engine.Routing;

// Times and prices one step of a path.
internal sealed partial class Router
{
    private const float FairPush = 1e-4f;

    // Extends a label into a gap, no sooner than the given time. If the step is being postponed for the sake of later ones,
    // which wait for events up to `awaited`, it may push none of those: the train would be waiting for itself.
    private bool Reach(int parent, int o, int g, int time, long awaited, out Label label)
    {
        ref readonly Operation operation = ref _operations[o];
        ref readonly Operation previous = ref _operations[_labels[parent].Operation];
        ref readonly Gap gap = ref _finder.Gaps[g];
        ref readonly Gap left = ref _finder.Gaps[_labels[parent].Gap];
        label = new Label { Operation = o, Gap = g, Position = Math.Max(Math.Max(_labels[parent].Position, left.LeaveFrom), gap.EnterFrom) };
        if ((previous.Calendar is not null || operation.Calendar is not null || previous.MaxDuration < Operation.Unlimited)
            && !MeetLimits(ref parent, operation, ref time, Math.Max(awaited, label.Position)))
        {
            return false;
        }

        ref readonly Label from = ref _labels[parent];
        (label.Time, label.Parent, label.LastPush, label.PushFactor) = (time, parent, from.LastPush, (float)_routing.PushFactor);
        label.Cost = from.Cost + ((((operation.Changes + gap.Changes) * _routing.ChangeSeconds) + (gap.Noise * _routing.NoiseSeconds)) * _solo.TypicalRate);
        label.Cost += gap.Changes * _problem.ReorderPrice;
        PushFollowers(ref label, left.FirstExitFollower, left.EndFollower, time, from.PushFactor, awaited);
        if (o == _stretch.Rejoin)
        {
            int now = _events[o].Time;
            label.Rank = label.Cost += _solo.CostFrom(o, time) - _solo.CostFrom(o, now);
            if (time > now && o != _problem.ExitOf(_train))
                label.Rank += Math.Max(0, _pushCosts.Of(o, time) - _solo.CostFrom(o, time) + _solo.CostFrom(o, now));
            return true;
        }

        if (_routing.FirstComeFirstServed && Math.Max(from.Time + previous.MinDuration, operation.Earliest) < _finder.FirstRivalReady(o, gap))
            label.PushFactor = FairPush;

        // The push at the exit is charged now as far as it is certain, or the beam would fill with labels that only look cheap.
        PushFollowers(ref label, gap.FirstFollower, gap.FirstExitFollower, time, label.PushFactor, awaited);
        PushFollowers(ref label, gap.FirstExitFollower, gap.EndFollower, Math.Max(time + operation.MinDuration, gap.LeaveTime), label.PushFactor, long.MinValue);
        label.Rank = label.Cost + _solo.CostFrom(o, time);
        label.Cost += _problem.CostOf(operation, time);
        return label.Rank < double.PositiveInfinity;
    }

    // Moves the time past closures and speed limits, and postpones the parent if its operation would last too long.
    private bool MeetLimits(ref int parent, in Operation operation, ref int time, long awaited)
    {
        ref readonly Operation previous = ref _operations[_labels[parent].Operation];
        for (int attempt = 0; attempt < 8; attempt++)
        {
            int start = _labels[parent].Time;
            for (int before = -1; before != time && time <= operation.Latest;)
                (before, time) = (time, operation.FirstStart(previous.FirstEnd(start, time)));
            if (time > operation.Latest)
                return false;
            int needed = previous.MaxDuration == Operation.Unlimited ? start : previous.FirstStartToLast(start, time);
            if (needed == start)
                return true;
            if (needed > previous.Latest || !Postpone(ref parent, needed, awaited))
                return false;
        }

        return false;
    }

    private bool Postpone(ref int index, int time, long awaited)
    {
        Label label = _labels[index];
        if (label.Parent == None)
        {
            label.Cost += _problem.CostOf(_operations[label.Operation], time) - _problem.CostOf(_operations[label.Operation], label.Time);
            label.Time = time;
        }
        else if (!Reach(label.Parent, label.Operation, label.Gap, time, awaited, out label))
        {
            return false;
        }

        index = _labels.Add(label);
        return true;
    }

    private void PushFollowers(ref Label label, int first, int end, int time, float factor, long awaited)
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

            // A train that is passing cannot be held at its departure without also being held at its arrival.
            bool waitsForItself = pushed.Position <= awaited
                || (_operations[pushed.Previous].MaxDuration == 0 && _events[pushed.Previous].Position <= label.Position);
            double cost = waitsForItself ? double.PositiveInfinity : factor * _pushCosts.Of(follower, time + lag), paid = 0;
            if (cost == 0)
                continue;
            for (int p = label.LastPush; p != None && paid == 0; p = _pushes[p].Earlier)
                paid = _pushes[p].Train == train ? _pushes[p].Cost : 0;
            if (cost > paid)
            {
                label.Cost += cost - paid;
                label.LastPush = _pushes.Add(new Push(train, label.LastPush, cost));
            }
        }
    }
}

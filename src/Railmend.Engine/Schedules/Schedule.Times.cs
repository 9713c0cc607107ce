using Railmend.Engine.Problems;

namespace Railmend.Engine.Schedules;

// Brings times up to date after a change. Events are visited by position, so each is normally visited once, and the work stops
// where the change is absorbed. Only a longest duration sends it back to an earlier event.
internal sealed partial class Schedule
{
    // Orders and longest durations can contradict each other, and then an event would be postponed for ever.
    private const int MostPostponements = 64;

    // Under a speed limit an earlier entry can mean a later exit, so lifting floors without end could oscillate.
    private const int MostPostponementsToLift = 4;

    // Each event is normally visited once. The limit makes sure that no change can hold up the search's clock.
    private const int MostVisits = 200;

    private readonly Pool<Arc> _arcs = new();
    private readonly long[] _pins;

    /// <summary>After a failed <see cref="Settle"/>, the event that could not be timed.</summary>
    public int Stuck { get; private set; }

    private EventQueue Queue => field ??= new EventQueue(Events.Length);

    /// <summary>Updates all times. False if a deadline is missed or the cost passes the ceiling; the change must then be undone.</summary>
    public bool Settle(double ceiling = double.PositiveInfinity)
    {
        EventQueue queue = Queue;
        for (long visitsLeft = (long)MostVisits * (Events.Length + MostPostponements); queue.Count > 0; visitsLeft--)
        {
            int index = queue.TakeFirst();
            if (Events[index].IsOnPath && (visitsLeft <= 0 || !Retime(index, queue) || Cost > ceiling))
            {
                Stuck = index;
                return false;
            }
        }

        return Cost <= ceiling;
    }

    /// <summary>When an event could happen if no other train were in its way.</summary>
    public int ReadyTime(int index)
    {
        int previous = Events[index].Previous, earliest = _operations[index].Earliest;
        return previous == None ? earliest : _operations[previous].FirstEnd(Events[previous].Time, earliest);
    }

    private void Enqueue(int index) => Queue.Add(index, Events[index].Position);

    private void DropQueue() => Queue.Clear();

    private bool Retime(int index, EventQueue queue)
    {
        ref readonly Operation operation = ref _operations[index];
        ref Event current = ref Events[index];
        (int time, long position, int cause) = EarliestOf(index);
        if (time > operation.Latest && (!current.IsGhost || time > Operation.Unlimited))
            return false;

        if (time != current.Time || position != current.Position || current.IsNew)
        {
            EditEvent(index);
            if (operation.EndPrice > operation.FirstPrice)
                Pay(operation.Train, Problem.CostOf(operation, time) - Problem.CostOf(operation, current.Time));
            if (time < current.Time)
                LiftFloorsBefore(index);

            int latest = Math.Max(time, current.Time);
            long last = Math.Max(position, current.Position) + 1;
            (current.Time, current.Position, current.Cause, current.IsNew) = (time, position, cause, false);
            if (current.Next != None)
                queue.Add(current.Next, Events[current.Next].Position);

            _arcs.Count = 0;
            AddFollowers(index, _arcs);
            foreach (Arc arc in _arcs.Items)
            {
                ref readonly Event follower = ref Events[arc.Event];
                if (latest + arc.Lag >= follower.Time || last >= follower.Position || follower.Cause == index)
                    queue.Add(arc.Event, follower.Position);
            }
        }
        else if (cause != current.Cause)
        {
            EditEvent(index).Cause = cause;
        }

        if (current.Previous == None || _operations[current.Previous].MaxDuration == Operation.Unlimited)
            return true;
        return KeepShortEnough(current.Previous, time);
    }

    private (int Time, long Position, int Cause) EarliestOf(int index)
    {
        ref readonly Operation operation = ref _operations[index];
        ref readonly Event current = ref Events[index];
        int time = operation.Earliest, cause = None, previous = current.Previous;
        long position = current.Pin == 0 ? 0 : _pins[(2 * operation.Train) + current.Pin - 1] - 1;
        if (previous != None)
        {
            int ready = Events[previous].Time + _operations[previous].MinDuration;
            if (ready > time)
                (time, cause) = (ready, previous);
            position = Math.Max(position, Events[previous].Position);
        }

        _arcs.Count = 0;
        AddLeaders(index, _arcs);
        foreach (Arc arc in _arcs.Items)
        {
            ref readonly Event leader = ref Events[arc.Event];
            if (leader.Time + arc.Lag > time)
                (time, cause) = (leader.Time + arc.Lag, arc.Event);
            position = Math.Max(position, leader.Position);
        }

        if (current.Floor > time)
            (time, cause) = (current.Floor, current.Next);
        if (operation.Calendar is not null || (previous != None && _operations[previous].Calendar is not null))
            time = ByCalendars(index, time, ref cause);
        return (time, Math.Max(position + 1, (long)time << Event.PositionBits), cause);
    }

    private int ByCalendars(int index, int time, ref int cause)
    {
        int previous = Events[index].Previous;
        for (int before = -1; before != time && time <= Operation.Unlimited;)
        {
            before = time;
            if (previous != None && !Events[previous].IsGhost)
                time = _operations[previous].FirstEnd(Events[previous].Time, time);
            if (time > before)
                cause = previous;
            if (!Events[index].IsGhost)
                time = _operations[index].FirstStart(time);
        }

        return time;
    }

    private bool KeepShortEnough(int index, int end)
    {
        int start = _operations[index].FirstStartToLast(Events[index].Time, end);
        if (start <= Events[index].Time || Events[index].IsGhost)
            return true;
        ref Event held = ref EditEvent(index);
        held.Floor = start;
        Enqueue(index);
        return ++held.Postponements <= MostPostponements;
    }

    // An event has become earlier, so what was held back for its sake may be free again.
    private void LiftFloorsBefore(int index)
    {
        for (int o = Events[index].Previous; o != None && Events[o].Floor > 0; o = Events[o].Previous)
        {
            ref Event held = ref EditEvent(o);
            if (held.Postponements > MostPostponementsToLift)
                return;
            held.Floor = 0;
            Enqueue(o);
        }
    }
}

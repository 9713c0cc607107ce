namespace Railmend.Engine.Proving;

/// <summary>
/// Gets a time out of a cycle of rules, such as trains that wait for each other, in one step. No event can be its own cause, so
/// the time is no earlier than the earliest way into the cycle from outside. With no such way it never happens.
/// </summary>
internal sealed class CycleBound(BoundTrail bounds)
{
    private readonly PriorityQueue<Input, long> _open = new();
    private readonly List<int> _guards = [];

    // By time, the last search that has gone past it, and its lag to the target then.
    private readonly (long Search, long Lag)[] _passed = new (long, long)[bounds.TimeCount];
    private long _search;

    /// <summary>Follows the reasons back from the rule that has just raised its target, the tightest first.</summary>
    public void From(Rule rule)
    {
        _search++;
        _open.Clear();
        _guards.Clear();
        Expand(rule, 0);
        bool isCycle = false;

        // Stopping early only makes the leap shorter.
        for (long steps = 8L * _passed.Length;
            steps > 0 && _open.TryPeek(out Input input, out long time) && !bounds.IsTooLate(rule.Target, time);
            steps--)
        {
            isCycle |= input.Variable == rule.Target;
            if (IsCovered(input))
                _open.Dequeue();
            else if (ReasonOf(input.Variable) is { } reason)
                Expand(reason, _open.Dequeue().Lag);
            else
                break;
        }

        long least = _open.TryPeek(out _, out long earliest) ? Math.Min(earliest, BoundTrail.Never) : BoundTrail.Never;
        if (!isCycle || least <= bounds[rule.Target])
            return;
        Input[] ways = [.. _open.UnorderedItems.Select(item => item.Element).Where(input => !IsCovered(input))];
        bounds.Raise(rule.Target, least, new Rule(rule.Target, ways, [.. _guards]) { IsFromCycle = true });
    }

    private bool IsCovered(Input input) => _passed[input.Variable].Search == _search && _passed[input.Variable].Lag <= input.Lag;

    // An earlier leap would hide the cycle that it was on, and two times on parallel tracks would then leapfrog for ever.
    private Rule? ReasonOf(int time)
    {
        if (bounds[time] == BoundTrail.Never)
            return null;
        if (bounds.LastRise(time) is not (>= 0 and int index) || bounds.Rises[index].Level < bounds.Level)
            return null;
        Rise rise = bounds.Rises[index];
        return (Rule?)(rise.Reason is Rule { IsFromCycle: true } ? bounds.Rises[rise.Before] : rise).Reason;
    }

    private void Expand(Rule rule, long lag)
    {
        _passed[rule.Target] = (_search, lag);
        _guards.AddRange(rule.Guards);
        foreach (Input input in rule.Inputs)
            _open.Enqueue(input with { Lag = lag + input.Lag }, bounds[input.Variable] + lag + input.Lag);
    }
}

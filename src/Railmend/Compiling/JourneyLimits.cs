using Railmend.Checking;
using Railmend.Engine.Problems;
using Railmend.Model;

namespace Railmend.Compiling;

/// <summary>The times and durations that one train's own rules allow each of its stays and runs.</summary>
internal sealed class JourneyLimits(Scenario scenario, int train, int[] forecast, ILookup<int, Conflict> excused)
{
    private static readonly bool[] Stand = [true], Pass = [false], Either = [false, true];

    private readonly Journey _journey = scenario.Journeys[train];

    private bool HeadwaysDiffer => Lanes.HeadwaysDependOnStops(scenario.Rules);

    /// <summary>Whether the train may pass (false) or stand (true) at a call. If no rule tells them apart, standing covers both.</summary>
    public bool[] Manners(int call)
    {
        if (call >= _journey.CallCount || !_journey.HasBothTimes(call) || (scenario.Rules is { StartSupplement: 0, StopSupplement: 0 } && !HeadwaysDiffer))
            return Stand;
        int arrival = 2 * call;
        if (_journey.IsSettled(arrival + 1))
            return _journey.Stands(_journey.NotBefore, call) ? Stand : Pass;

        // The forecast may stand only because it keeps to the usual track.
        if (_journey.MinDwell[call] > 0 || (_journey.IsSettled(arrival) && _journey.Stands(forecast, call) && !_journey.Lines.Any))
            return Stand;
        return _journey.MaxDwell[call] == 0 || RanTooFastToStand(call) ? Pass : Either;
    }

    public Operation Stay(int call, bool stands)
    {
        int arrival = 2 * call;
        Operation stay = At(arrival, [], Restrictions.None, 0);
        if (!_journey.HasBothTimes(call) || _journey.IsSettled(arrival + 1))
            return stay;
        stay.MinDuration = Math.Max(_journey.MinDwell[call], stands && scenario.Rules.StandingMayPay ? 1 : 0);
        stay.MaxDuration = !stands ? 0 : IsExcused(ConflictKind.DwellTooLong, call) ? Operation.Unlimited : _journey.MaxDwell[call];
        if (!_journey.IsSettled(arrival) && stay.MaxDuration < Operation.Unlimited)
            stay.Earliest = Math.Max(stay.Earliest, _journey.NotBefore[arrival + 1] - stay.MaxDuration);
        return stay;
    }

    /// <summary>The ways to leave a call: first whenever it is allowed, and then one for each restriction that is worth waiting out.</summary>
    public void AddRuns(int call, bool stands, bool standsNext, RunningLine line, List<Operation> runs)
    {
        int departure = (2 * call) + 1, next = call + 1;
        if (next == _journey.CallCount || _journey.IsSettled(departure + 1))
        {
            runs.Add(At(departure, [], Restrictions.None, 0));
            return;
        }

        Restrictions restrictions = scenario.Network.RestrictionsOn(_journey.Ways[next], line);
        int supplement = scenario.Rules.Supplements(stands, standsNext);
        int longest = IsExcused(ConflictKind.RunTooLong, next) ? Operation.Unlimited : _journey.MaxRun[next];
        foreach (int slowest in restrictions.SlowOrders.Length == 0 ? [longest] : Paces(restrictions, departure, longest - supplement))
        {
            Window[] closed = restrictions.SlowOrders.Length == 0
                ? restrictions.Closures
                : [.. restrictions.Closures, .. restrictions.SlowOrders.Where(order => order.LeastRun > slowest).Select(order => order.Window)];
            int least = Math.Max(0, _journey.MinRun[next] + supplement);
            closed = [.. closed, .. _journey.Lines.Barred(next, line), .. Approaches(restrictions, next, least)];
            Operation run = At(departure, closed, restrictions, supplement);
            (run.MinDuration, run.MaxDuration) = (least, longest);
            if (run.MinDuration > longest)
                run.Latest = -1;
            runs.Add(run = WithLineWait(run, next));

            // A train that is caught by blockages that overlap loses each in full, so it may be quicker to wait until they are over.
            Window[] traps = restrictions.Traps;
            for (int i = 1, end = 0; i < traps.Length && !_journey.IsSettled(departure); i++)
            {
                end = Math.Max(end, traps[i - 1].End);
                if (traps[i].Start < end && run.Earliest < traps[i].Start)
                    runs.Add(run with { Earliest = Math.Max(end, traps[i].End) });
            }
        }
    }

    // The times before a closure at which a train would be caught for longer than it may wait. The limit on waiting rules them out
    // anyway, but only once a train has been timed, and so too late for the bound on a lone train.
    private IEnumerable<Window> Approaches(Restrictions restrictions, int call, int least) => _journey.LineWaitOf(call) is { } wait
        ? restrictions.Traps
            .Where(trap => least + trap.Length > wait.Longest(least))
            .Select(trap => new Window(Math.Max(wait.From, trap.Start - least + 1), trap.Start))
            .Where(approach => approach.Length > 0)
        : [];

    private Operation WithLineWait(Operation run, int call)
    {
        if (_journey.LineWaitOf(call) is not { } wait)
            return run;
        Calendar calendar = run.Calendar ?? Calendar.Open;
        if (run.Earliest >= wait.From && calendar.Slowdowns == Slowdowns.None)
            return run with { MaxDuration = Math.Min(run.MaxDuration, wait.Longest(run.MinDuration)) };
        return run with
        {
            MaxDuration = Math.Min(run.MaxDuration, Operation.ByCalendar),
            Calendar = calendar with { Limit = new RunLimit(wait.Planned, wait.Seconds, wait.From) },
        };
    }

    // The longest least running time that each variant of a run puts up with.
    private int[] Paces(Restrictions restrictions, int departure, int longest)
    {
        int least = _journey.MinRun[(departure + 1) / 2];
        int[] slower = [.. restrictions.SlowOrders
            .Where(order => order.Window.End > _journey.NotBefore[departure] && order.LeastRun > least && order.LeastRun <= longest)
            .Select(order => order.LeastRun).Append(least).Distinct().OrderDescending()];
        return _journey.IsSettled(departure) ? [longest] : [longest, .. slower.Skip(1)];
    }

    // A train that has arrived as the timetable says, with no time for braking, cannot be held there after all.
    private bool RanTooFastToStand(int call)
    {
        if (call == 0 || !_journey.IsSettled(2 * call) || _journey.HasActualTimes)
            return false;
        var tooShort = ConflictKey.Of(ConflictKind.RunTooShort, new EventRef(train, (2 * call) - 1), new EventRef(train, 2 * call));
        if (excused[train].Any(conflict => ConflictKey.Of(conflict) == tooShort))
            return false;
        (int enters, int leaves) = (_journey.NotBefore[(2 * call) - 1], _journey.NotBefore[2 * call]);
        Restrictions restrictions = scenario.Network.RestrictionsOn(_journey.Ways[call], _journey.Lines.Usual(call));
        RunningTime run = _journey.RunTo(call, restrictions, enters, _journey.Stands(_journey.NotBefore, call - 1), standsAfter: true);
        return leaves - enters < run.Least + run.Held(leaves);
    }

    private bool IsExcused(ConflictKind kind, int call)
    {
        foreach (Conflict conflict in excused[train])
        {
            if (conflict.Kind == kind && conflict.Offending?.Call == call)
                return true;
        }

        return false;
    }

    private Operation At(int index, Window[] closedAhead, Restrictions restrictions, int supplement)
    {
        int time = _journey.NotBefore[index];
        bool settled = _journey.IsSettled(index);
        Window[] closed = scenario.Network.Closures(_journey.Stations[index / 2]);
        if (closed.Length + closedAhead.Length > 0)
            closed = settled ? [] : [.. closed.Concat(closedAhead).Where(window => window.End > time).OrderBy(window => window.Start)];
        return new Operation
        {
            Earliest = time,
            Latest = settled ? time : Operation.Unlimited,
            Calendar = closed.Length == 0 && restrictions.IsEmpty
                ? null
                : new Calendar(Calendars.IntervalsOf(closed), Calendars.SlowdownsOf(restrictions), supplement),
        };
    }
}

using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Checking;

/// <summary>
/// Runs one train on an empty railway. Going event by event, it keeps every way of getting there that no other beats,
/// because standing or passing, and waiting or going, each pay off only further on.
/// </summary>
internal sealed class LoneRun
{
    // What breaking a rule weighs. Where something must give, it is what the past has already fixed.
    private const int EndedRunTooShort = 1;
    private const int BegunTooLong = 2;
    private const int OpenTooLong = 4;

    private readonly Scenario _scenario;
    private readonly Journey _journey;
    private readonly Latitude _latitude;
    private readonly int[][] _waits;
    private readonly int[] _earliest;
    private readonly Step? _best;
    private readonly List<Step> _steps = [];

    public LoneRun(Scenario scenario, Journey journey, Latitude latitude)
    {
        (_scenario, _journey, _latitude) = (scenario, journey, latitude);
        _waits = WaitTimes.Of(scenario, journey, latitude);
        _earliest = [.. journey.NotBefore];
        if (journey.FirstOpenEvent > journey.LastEvent)
            return;

        for (int index = journey.FirstOpenEvent; index <= journey.LastEvent; index++)
        {
            List<Step> before = index == journey.FirstOpenEvent ? Beginnings() : _steps;
            _steps = [];
            foreach (Step step in before)
                Extend(step, index);
            _earliest[index] = _steps.Min(step => step.Time);
        }

        foreach (Step step in _steps)
            _best = _best is not null && _best.CostsNoMoreThan(step) ? _best : step;
    }

    /// <summary>Above 0 if even the best way breaks a rule.</summary>
    public int Broken => _best?.Broken ?? 0;

    public int[] Cheapest()
    {
        int[] times = [.. _journey.NotBefore];
        int index = _journey.LastEvent;
        for (Step? step = _best; step?.Previous is not null; step = step.Previous)
            times[index--] = step.Time;
        _journey.Mirror(times);
        return times;
    }

    /// <summary>By call, the track on which the cheapest way reaches it.</summary>
    public RunningLine[] Lines()
    {
        RunningLine[] lines = [.. Enumerable.Range(0, _journey.CallCount).Select(_journey.Lines.Usual)];
        int index = _journey.LastEvent;
        for (Step? step = _best; step?.Previous is not null; step = step.Previous, index--)
        {
            if (step.Opposite)
                lines[(index + 1) / 2] = RunningLine.Opposite;
        }
        return lines;
    }

    public int[] Earliest()
    {
        _journey.Mirror(_earliest);
        return _earliest;
    }

    // The last settled event. After an arrival it is still open whether the train stands.
    private List<Step> Beginnings()
    {
        int last = _journey.FirstOpenEvent - 1;
        if (last < _journey.FirstEvent)
            return [new Step(0, Stands: true, null, 0, 0, 0)];

        (int time, int call) = (_journey.NotBefore[last], last / 2);
        if (last % 2 == 1)
            return [new Step(time, _journey.Stands(_journey.NotBefore, call), null, 0, 0, 0)];

        int broken = call > 0 && !_journey.HasActualTimes && CannotHaveStopped(call) ? EndedRunTooShort : 0;
        return [new Step(time, Stands: false, null, 0, 0, 0), new Step(time, Stands: true, null, broken, 0, 0)];
    }

    private bool CannotHaveStopped(int call)
    {
        (int enters, int leaves) = (_journey.NotBefore[(2 * call) - 1], _journey.NotBefore[2 * call]);
        Restrictions behind = Behind(call, opposite: false);
        int least = _journey.RunTo(call, behind, enters, _journey.Stands(_journey.NotBefore, call - 1), standsAfter: true).Least;
        return leaves - enters < least + behind.Held(enters, leaves);
    }

    private void Extend(Step step, int index)
    {
        int call = index / 2;
        if (index % 2 == 1)
        {
            Depart(step, call, opposite: false);
            if (_latitude == Latitude.Free && index < _journey.LastEvent && _journey.Lines.Allows(call + 1, RunningLine.Opposite))
                Depart(step, call, opposite: true);
            return;
        }

        if (_journey.HasBothTimes(call) && _journey.MinDwell[call] == 0)
            Arrive(step, call, stands: false);
        Arrive(step, call, stands: true);
    }

    private void Arrive(Step from, int call, bool stands)
    {
        Window[] closures = _scenario.Network.Closures(_journey.Stations[call]);
        Restrictions behind = Behind(call, from.Opposite);
        RunningTime run = _journey.RunTo(call, behind, from.Time, from.Stands, stands);
        int least = call == 0 ? 0 : run.Least;
        int time = int.MinValue;
        foreach (int wanted in _waits[2 * call])
        {
            if (wanted <= time)
                continue;

            time = behind.FirstArrival(closures, from.Time, least, Math.Max(wanted, from.Time));
            Keep(from, 2 * call, time, stands, tooLong: call > 0 && run.Excess(time) > 0);
        }
    }

    private void Depart(Step from, int call, bool opposite)
    {
        (int index, bool dwells) = ((2 * call) + 1, _journey.HasBothTimes(call));
        if (!from.Stands)
        {
            if (_journey.MinDwell[call] == 0 && from.Time >= _waits[index][0] && FirstDeparture(call, from.Time, opposite) == from.Time)
                Keep(from, index, from.Time, stands: false, tooLong: false, opposite);
            return;
        }

        int ready = dwells ? from.Time + Math.Max(1, _journey.MinDwell[call]) : 0;
        int time = int.MinValue;
        foreach (int wanted in _waits[index])
        {
            if (wanted <= time)
                continue;

            time = FirstDeparture(call, Math.Max(wanted, ready), opposite);
            Keep(from, index, time, stands: true, dwells && time - from.Time > _journey.MaxDwell[call], opposite);
        }
    }

    private int FirstDeparture(int call, int time, bool opposite)
    {
        Restrictions ahead = call + 1 < _journey.CallCount ? Behind(call + 1, opposite) : Restrictions.None;
        return ahead.FirstDeparture(_scenario.Network.Closures(_journey.Stations[call]), time);
    }

    private Restrictions Behind(int call, bool opposite) => call == 0
        ? Restrictions.None
        : _scenario.Network.RestrictionsOn(_journey.Ways[call], opposite ? RunningLine.Opposite : _journey.Lines.Usual(call));

    // Only lateness is priced, so that being earlier never harms. A train's weight matters only against the price of serious delay.
    private double CostOf(int index, int late)
    {
        (Objective objective, Scoring scoring) = (_scenario.Objective, _scenario.Scoring);
        if (late <= (objective == Objective.ThresholdDelay ? scoring.DelayThreshold : 0) || !Costs.Counts(objective, _journey, index))
            return 0;

        bool serious = index == _journey.LastArrival && late > Costs.SeriousDelayOf(_scenario, _journey);
        return objective != Objective.SeriousDelay
            ? late
            : (scoring.DelayShare * _journey.Train.Weight * late) + (serious ? 60 * (1 - scoring.DelayShare) : 0);
    }

    private void Keep(Step from, int index, int time, bool stands, bool tooLong, bool opposite = false)
    {
        int late = time - _journey.Planned[index];
        var step = new Step(
            time,
            stands,
            from,
            from.Broken + (!tooLong ? 0 : index == _journey.FirstOpenEvent ? BegunTooLong : OpenTooLong),
            from.Cost + CostOf(index, late),
            from.Late + (_latitude == Latitude.Free ? Math.Max(0, late) : Math.Abs(late)),
            opposite);

        for (int i = _steps.Count - 1; i >= 0; i--)
        {
            if (Beats(_steps[i], step, index))
                return;
            if (Beats(step, _steps[i], index))
                _steps.RemoveAt(i);
        }

        _steps.Add(step);
    }

    private bool Beats(Step one, Step other, int index)
    {
        if (one.Stands != other.Stands || one.Opposite != other.Opposite || one.Time > other.Time || !one.CostsNoMoreThan(other))
            return false;

        int next = Array.BinarySearch(_waits[index], one.Time + 1);
        next = next < 0 ? ~next : next;
        return next == _waits[index].Length || _waits[index][next] > other.Time;
    }

    /// <summary>One way to reach an event: its broken rules, its cost, and its lateness at all events, which breaks ties.</summary>
    private sealed record Step(int Time, bool Stands, Step? Previous, int Broken, double Cost, long Late, bool Opposite = false)
    {
        public bool CostsNoMoreThan(Step other) =>
            Broken != other.Broken ? Broken < other.Broken : Cost != other.Cost ? Cost < other.Cost : Late <= other.Late;
    }
}

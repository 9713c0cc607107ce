using Railmend.Engine.Proving;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Methods.Exact;

/// <summary>A scenario's objective as weighted amounts. Minimised, they add up to what <see cref="Costs"/> says.</summary>
internal sealed class ObjectiveRows
{
    private readonly ScenarioModel _plan;
    private readonly IntegerModel _model;
    private readonly Scoring _scoring;
    private readonly List<(double Weight, Linear Amount)> _charges = [];

    private ObjectiveRows(ScenarioModel plan) => (_plan, _model, _scoring) = (plan, plan.Model, plan.Scenario.Scoring);

    /// <summary>The parts of the cost. They are not charged yet.</summary>
    public static List<(double Weight, Linear Amount)> Of(ScenarioModel plan)
    {
        var rows = new ObjectiveRows(plan);
        if (plan.Scenario.Objective == Objective.StationSatisfaction)
        {
            foreach (Visit visit in plan.Visits().Where(visit => visit.Journey.HasBothTimes(visit.Call)))
                rows.AddDwell(visit);
        }
        else
        {
            foreach (int train in plan.Trains)
                rows.AddDelays(plan.Scenario.Journeys[train], plan.Times[train]);
        }

        return rows._charges;
    }

    private void AddDelays(Journey journey, Linear[] times)
    {
        Objective objective = _plan.Scenario.Objective;
        double weight = journey.Train.Weight * (objective == Objective.SeriousDelay ? _scoring.DelayShare / 60 : 1);
        for (int index = journey.FirstEvent; index <= journey.LastEvent; index++)
        {
            if (!Costs.Counts(objective, journey, index))
                continue;

            Linear late = times[index] - journey.Planned[index];
            Literal counts = objective == Objective.ThresholdDelay ? _model.Whether(late > _scoring.DelayThreshold) : Literal.True;
            _charges.Add((weight, _model.Excess(late, counts)));
            if (objective == Objective.HandOverDeviation)
                _charges.Add((weight, _model.Excess(0 - late, Literal.True)));
            if (objective == Objective.SeriousDelay && index == journey.LastArrival)
                _charges.Add((1 - _scoring.DelayShare, _model.Whether(late > Costs.SeriousDelayOf(_plan.Scenario, journey))));
        }
    }

    // No dwell is both too short and too long, so each side is charged with the other switched off.
    private void AddDwell(Visit visit)
    {
        const int Longest = Limits.LatestTime;
        Scoring tooLong = _scoring with { HarmlessShortDwell = 0 };
        Scoring tooShort = _scoring with { HarmlessLongDwell = double.MaxValue, HarmlessWait = int.MaxValue };
        Linear dwell = _plan[visit.Departure] - _plan[visit.Arrival];
        double weight = _plan.Scenario.Stations[visit.Station].Weight;
        AddRamp(weight, dwell, seconds => 1 - Costs.Satisfaction(tooLong, visit.Journey, visit.Call, seconds));
        AddRamp(weight, Longest - dwell, rest => 1 - Costs.Satisfaction(tooShort, visit.Journey, visit.Call, Longest - rest));
    }

    // The harm is 0, then rises in a straight line, then is 1. The line's ends need not fall on whole seconds, hence the two steps.
    private void AddRamp(double weight, Linear amount, Func<int, double> harm)
    {
        int first = Bisection.Last(0, Limits.LatestTime, value => harm(value) <= 0) + 1;
        int last = Bisection.Last(0, Limits.LatestTime, value => harm(value) < 1);
        Literal worst = last == Limits.LatestTime ? Literal.False : _model.Whether(amount > last);
        double step = first <= last ? harm(first) : 0;
        _charges.Add((weight * (1 - step), worst));
        if (first <= last)
            _charges.Add((weight * step, _model.Whether(amount >= first)));
        if (first < last)
            _charges.Add((weight * (harm(last) - step) / (last - first), _model.Excess(amount - first, !worst)));
    }
}

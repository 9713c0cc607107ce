using Railmend.Model;

namespace Railmend.Methods.Exact;

/// <summary>The rows on one train's dwells and runs, with blockages and speed limits, and on its connections and turnarounds.</summary>
internal sealed class TrainRows(ScenarioModel plan)
{
    private readonly IntegerModel _model = plan.Model;
    private readonly Scenario _scenario = plan.Scenario;

    public void Add()
    {
        foreach (Visit visit in plan.Visits())
        {
            foreach (EventRef at in new[] { visit.Arrival, visit.Departure }.Distinct())
                KeepOutside(_scenario.Network.Closures(visit.Station), at, plan.Happens(at));
            if (visit.Journey.HasBothTimes(visit.Call))
                AddDwell(visit);
            if (visit.Call == 0)
                continue;

            // A relief track has the restrictions of its direction.
            Literal opposite = plan.On(visit, RunningLine.Opposite);
            Literal runs = plan.Happens(visit.Arrival);
            AddRun(visit, visit.Way, _model.Both(runs, !opposite));
            opposite = _model.Both(runs, opposite);
            AddRun(visit, visit.Way ^ 1, opposite);
            KeepOutside(visit.Journey.Lines.Barred(visit.Call, RunningLine.Opposite), visit.Entry, opposite);
        }

        foreach (Tie tie in _scenario.Ties.Turnarounds.Concat(_scenario.Ties.Connections))
        {
            bool isChoice = plan.Units is not null && tie.Link is Turnaround;
            if (!isChoice && plan.Plans(tie.From.Train) && plan.Plans(tie.To.Train))
                _model.Require(plan[tie.To] >= plan[tie.From] + tie.Seconds, plan.Happens(tie.From), plan.Happens(tie.To));
        }
    }

    private void KeepOutside(Window[] closures, EventRef at, Literal when)
    {
        if (_scenario.Journeys[at.Train].IsSettled(at.Index))
            return;
        foreach (Window closure in closures)
            _model.RequireAny([[plan[at] < closure.Start], [plan[at] >= closure.End]], when);
    }

    private void AddDwell(Visit visit)
    {
        Linear dwell = plan[visit.Departure] - plan[visit.Arrival];
        (Literal dwells, Literal skips) = (plan.Legs[visit.Train].GoesThrough(visit.Call), plan.Legs[visit.Train].Skips(visit.Call));
        if (!visit.Journey.IsSettled(visit.Departure.Index))
            _model.Require(dwell >= plan.Margins.Of(Margin.Dwell, visit.Journey.MinDwell[visit.Call]), dwells, !skips);
        _model.Require(dwell >= 0, skips);
        if (!plan.Excuses(ConflictKind.DwellTooLong, visit.Arrival, visit.Departure))
            _model.Require(dwell <= visit.Journey.MaxDwell[visit.Call], dwells);
    }

    private Linear Supplements(Visit run) => plan.Stands[run.Train][run.Call - 1].Times(_scenario.Rules.StartSupplement)
        + plan.Stands[run.Train][run.Call].Times(_scenario.Rules.StopSupplement);

    // Less the wait, a run lasts no longer than one of these: its planned time, its least time, or that under a limit in force.
    private void AddLineWait(Visit run, LineWait wait, Restrictions restrictions, Literal onTrack)
    {
        Linear enters = plan[run.Entry];
        Linear moving = plan[run.Arrival] - enters - wait.Seconds;
        int least = run.Journey.MinRun[run.Call];
        List<Condition[]> options = [[enters < wait.From], [moving <= wait.Planned]];
        if (_model.Most(Supplements(run)) + least > wait.Planned)
            options.Add([moving <= Supplements(run) + least]);
        foreach (SlowOrder order in restrictions.SlowOrders.Where(order => order.LeastRun > least))
            options.Add([enters >= order.Window.Start, enters < order.Window.End, moving <= Supplements(run) + order.LeastRun]);
        _model.RequireAny([.. options], onTrack);
    }

    private void AddRun(Visit run, int track, Literal onTrack)
    {
        if (onTrack == Literal.False)
            return;

        Restrictions restrictions = _scenario.Network.RestrictionsOn(track);
        KeepOutside(restrictions.Closures, run.Entry, onTrack);
        (Linear enters, Linear leaves) = (plan[run.Entry], plan[run.Arrival]);
        Linear moving = leaves - enters - Linear.Sum(restrictions.Traps.Select(
            closure => _model.Both(_model.Whether(enters < closure.Start), _model.Whether(leaves > closure.Start)).Times(closure.Length)));
        if (!plan.Excuses(ConflictKind.RunTooLong, run.Entry, run.Arrival))
            _model.Require(moving <= run.Journey.MaxRun[run.Call], onTrack);
        if (run.Journey.LineWaitOf(run.Call) is { } wait)
            AddLineWait(run, wait, restrictions, onTrack);
        if (plan.Excuses(ConflictKind.RunTooShort, run.Entry, run.Arrival))
            return;

        Linear bare = moving - Supplements(run);
        _model.Require(bare >= plan.Margins.Of(Margin.Run, run.Journey.MinRun[run.Call]), onTrack);
        if (run.Journey.MinRun[run.Call] < 0)
            _model.Require(leaves >= enters, onTrack);
        foreach (SlowOrder order in restrictions.SlowOrders)
        {
            Literal[] slowed = [onTrack, _model.Whether(enters >= order.Window.Start), _model.Whether(enters < order.Window.End)];
            _model.Require(bare >= plan.Margins.UnderLimit(order), slowed);
        }
    }
}

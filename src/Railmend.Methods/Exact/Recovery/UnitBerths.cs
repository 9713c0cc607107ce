using Railmend.Model;

namespace Railmend.Methods.Exact;

/// <summary>The stays in a station when the plan chooses the units. One that turns holds its track, unless there is a yard.</summary>
internal sealed class UnitBerths(ScenarioModel plan, UnitRows units)
{
    private readonly IntegerModel _model = plan.Model;

    // A part that has begun is on the track by itself, as in a scenario whose turnarounds are fixed.
    private readonly Transfer[] _onTrack =
    [
        .. units.Transfers.Where(transfer => transfer.Unit.Brought is not null && !plan.Scenario.Stations[transfer.To.Station].Yard
            && !transfer.To.Journey.IsSettled(transfer.To.Arrival.Index)),
    ];

    public IEnumerable<Berth> Of(Visit visit)
    {
        Literal comes = visit.Call > 0 ? plan.Legs[visit.Train].Runs(visit.Call) : Literal.False;
        if (comes != Literal.False)
            yield return new Berth(visit, plan[visit.Arrival], Leaves(visit), UsualPool(visit), comes, IsOnOtherSide: false);
        Literal setsOut = SetsOutAlone(visit);
        Linear first = plan[visit.Call == 0 ? visit.Arrival : visit.Departure];
        if (setsOut != Literal.False)
            yield return new Berth(visit, first, plan[visit.Departure], PoolOut(visit), setsOut, IsOnOtherSide: false);
    }

    private TrackPool UsualPool(Visit visit) => plan.Scenario.PoolOf(visit.Train, visit.Call).GetValueOrDefault();

    private TrackPool PoolOut(Visit visit) =>
        visit.Journey.IsSettled(visit.Arrival.Index) || visit.Journey.Train.Calls[visit.Call].ActualTrack is not null
            ? UsualPool(visit)
            : TrackPool.Of(plan.Scenario.Stations[visit.Station], visit.Journey.Ways[visit.Call + 1] % 2 == 0).GetValueOrDefault();

    // Whether a part begins here with a unit that is not on a track yet.
    private Literal SetsOutAlone(Visit visit)
    {
        Literal[] taken = [.. _onTrack.Where(transfer => transfer.To == visit).Select(transfer => transfer.IsMade)];
        bool mayTakeAnother = units.HasOwnUnit(visit) || units.Transfers.Count(transfer => transfer.To == visit) > taken.Length;
        return !mayTakeAnother ? Literal.False
            : taken is [] ? units.Begins(visit)
            : _model.Whether(units.Begins(visit) > Linear.Sum(taken.Select(each => (Linear)each)));
    }

    // It may be later than the unit does leave, as that is never a gain.
    private Linear Leaves(Visit visit)
    {
        Literal goesThrough = visit.IsLast ? Literal.True : plan.Legs[visit.Train].Runs(visit.Call + 1);
        List<(Linear Time, Literal When)> ends = [(plan[visit.Departure], goesThrough)];
        if (goesThrough != Literal.True)
            ends.Add((plan[visit.Arrival], Literal.True));
        ends.AddRange(_onTrack.Where(each => each.Unit.Brought == visit).Select(each => (plan[each.To.Departure], each.IsMade)));
        if (ends is [var only])
            return only.Time;

        long hint = ends.Where(end => end.When.HoldsIn(_model.Hints)).Max(end => end.Time.ValueIn(_model.Hints));
        Linear leaves = _model.Integer(ends.Min(end => _model.Least(end.Time)), ends.Max(end => _model.Most(end.Time)), hint);
        foreach ((Linear time, Literal when) in ends)
            _model.Require(leaves >= time, when);
        return leaves;
    }
}

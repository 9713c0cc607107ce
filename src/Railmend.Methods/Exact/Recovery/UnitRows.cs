using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Methods.Exact;

/// <summary>The rows that give each part a unit, and leave no unit where it may not stay.</summary>
internal sealed class UnitRows
{
    private readonly ScenarioModel _plan;
    private readonly IntegerModel _model;
    private readonly Measures _measures;
    private readonly Dictionary<string, Turnaround> _formedBy;
    private readonly HashSet<string> _forming;
    private readonly Dictionary<Visit, Literal> _beginnings = [];

    public UnitRows(ScenarioModel plan, Measures measures)
    {
        (_plan, _model, _measures) = (plan, plan.Model, measures);
        _formedBy = measures.Whole.Links.OfType<Turnaround>().ToDictionary(link => link.To);
        _forming = [.. _formedBy.Values.Select(link => link.From)];
        Units = [.. Spares().Concat(IdleUnits()).Concat(plan.Visits().Select(Brought)).Where(unit => unit.IsThere != Literal.False)];
        ILookup<int, OfferedUnit> byStation = Units.ToLookup(unit => unit.Station);
        foreach (Visit visit in plan.Visits())
            Serve(visit, byStation[visit.Station]);
        foreach (OfferedUnit unit in Units)
        {
            _model.Require(unit.Left >= 0);
            if (!unit.MayStay && !measures.Whole.Stations[unit.Station].Yard)
                _model.Require(unit.Left <= 0);
        }
    }

    public OfferedUnit[] Units { get; }

    public IEnumerable<Transfer> Transfers => Units.SelectMany(unit => unit.Transfers);

    /// <summary>Whether a part begins at a call.</summary>
    public Literal Begins(Visit visit) => _beginnings[visit];

    /// <summary>Whether a call is the origin of a train that no other forms.</summary>
    public bool HasOwnUnit(Visit visit) => _measures.InWhole(visit.Train, visit.Call).Call == 0 && !_formedBy.ContainsKey(WholeId(visit));

    /// <summary>Notes the units that a solution gives to other trains than the timetable does.</summary>
    public void Decode(long[] values, Amendments amendments)
    {
        foreach (Transfer transfer in Transfers.Where(transfer => !transfer.IsPlanned && transfer.IsMade.HoldsIn(values)))
            amendments.StockFrom[_measures.InWhole(transfer.To.Train, transfer.To.Call)] = transfer.Unit.Name;
    }

    private string WholeId(Visit visit) => _measures.Announced.WholeId(visit.Train);

    private IEnumerable<OfferedUnit> Spares() =>
        from spare in _measures.Service.Spares
        let station = _measures.Whole.Network.StationIndex(spare.Station)
        select new OfferedUnit(spare.Id, station, spare.Stock, spare.From.Seconds, Literal.True) { Spare = spare, MayStay = true };

    // A train with a unit of its own offers that at its origin if it does not leave there.
    private IEnumerable<OfferedUnit> IdleUnits()
    {
        foreach ((int train, Journey journey) in _measures.Whole.Journeys.Index().Where(each => !_formedBy.ContainsKey(each.Item.Train.Id)))
        {
            int part = _measures.Announced.Parts.FindIndex(each => each.Train == train && each.First == 0);
            Literal stays = part < 0 ? Literal.True : !_plan.Legs[part].Runs(1);
            yield return new(journey.Train.Id, journey.Stations[0], journey.Train.Stock, journey.Planned[0], stays) { MayStay = true };
        }
    }

    private OfferedUnit Brought(Visit visit)
    {
        LegRows legs = _plan.Legs[visit.Train];
        Literal ends = visit.IsLast ? legs.Runs(visit.Call) : _model.Both(legs.Runs(visit.Call), !legs.Runs(visit.Call + 1));
        (int train, int call) = _measures.InWhole(visit.Train, visit.Call);
        bool isDestination = call == _measures.Whole.Journeys[train].CallCount - 1;
        if (!isDestination && TurnAt(visit) is null)
            _model.Forbid(ends);
        Linear since = _plan[visit.IsLast ? visit.Departure : visit.Arrival];
        return new OfferedUnit(WholeId(visit), visit.Station, visit.Journey.Train.Stock, since, ends)
        {
            Brought = visit,
            MayStay = isDestination && !_forming.Contains(WholeId(visit)),
        };
    }

    private int? TurnAt(Visit visit) => _measures.Whole.Stations[visit.Station].Turn;

    private void Serve(Visit visit, IEnumerable<OfferedUnit> units)
    {
        LegRows legs = _plan.Legs[visit.Train];
        Literal begins = visit.Call == 0 ? legs.Runs(1) : _model.Both(!legs.Runs(visit.Call), legs.Runs(visit.Call + 1));
        _beginnings[visit] = begins;
        (int Train, int Call) at = _measures.InWhole(visit.Train, visit.Call);
        string? announced = _measures.Announced.Amendments.StockFrom.GetValueOrDefault(at);
        if (announced is not null)
            _model.Forbid(!begins);
        if (at.Call > 0 && TurnAt(visit) is null)
            _model.Forbid(begins);
        if (begins == Literal.False)
            return;

        Turnaround? link = at.Call == 0 ? _formedBy.GetValueOrDefault(WholeId(visit)) : null;
        if (announced is not null || (at.Call == 0 && visit.Journey.IsSettled(0)))
            units = units.Where(unit => unit.Name == (announced ?? link?.From));
        string? hinted = begins.HoldsIn(_model.Hints) ? _measures.Hinted.StockFrom.GetValueOrDefault(at) ?? link?.From : null;
        Linear taken = Linear.Sum(units.Select(unit => (Linear)Take(unit, visit, link, unit.Name == hinted)));
        _model.Require(taken <= begins);
        if (announced is not null || !HasOwnUnit(visit))
            _model.Require(taken >= begins);
    }

    private Literal Take(OfferedUnit unit, Visit visit, Turnaround? link, bool hint)
    {
        _model.Step();
        bool isPlanned = unit.Name == link?.From;
        int? seconds = isPlanned ? link!.Seconds : unit.Spare is null ? TurnAt(visit) : 0;
        if (seconds is null || unit.Name == WholeId(visit) || (!isPlanned && unit.Stock != visit.Journey.Train.Stock))
            return Literal.False;

        // A turnaround that is over binds nothing.
        bool isOver = unit.Brought is not null && visit.Call == 0 && visit.Journey.IsSettled(0);
        Condition[] isReady = isOver ? [] : [_plan[visit.Call == 0 ? visit.Arrival : visit.Departure] >= unit.Since + seconds.Value];
        if (!_model.IsPossible(isReady))
            return Literal.False;
        Literal isMade = _model.Boolean(hint);
        _model.RequireAll(isReady, isMade);
        unit.Transfers.Add(new Transfer(unit, visit, isMade, isPlanned));
        return isMade;
    }
}

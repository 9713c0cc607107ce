using Railmend.Checking;
using Railmend.Model;

namespace Railmend.Methods.ConflictTree;

/// <summary>Finds the conflict of a draft that must be decided first, and tells its kind.</summary>
internal sealed class ConflictFinder
{
    private readonly Scenario _scenario;
    private readonly int[] _allowedOvertakings;

    // The departures onto a track that is worse, at some time, than the opposite one that they may use.
    private readonly EventRef[] _obstructable;

    public ConflictFinder(Scenario scenario, TreeSettings settings)
    {
        _scenario = scenario;
        int extra = Math.Min(settings.ExtraOvertakings, scenario.Rules.MaxExtraOvertakings ?? int.MaxValue);
        _allowedOvertakings = Array.ConvertAll(Overtakings.Planned(scenario), planned => planned + extra);
        _obstructable =
        [
            .. from train in scenario.Journeys.Index()
               from call in Enumerable.Range(0, train.Item.CallCount)
               where train.Item.Lines.MayCrossAlone(call) && IsWorseThanOpposite(train.Item.Ways[call])
               select new EventRef(train.Index, (2 * call) - 1),
        ];
    }

    /// <summary>
    /// False if a train breaks a rule of its own, which no strategy mends. Otherwise the conflict, or null if none is left.
    /// </summary>
    public bool TryFind(Draft draft, out TreeConflict? first)
    {
        first = null;
        List<TreeConflict> conflicts = [.. _obstructable.Where(at => IsObstructed(draft, at)).Select(at => Obstruction(draft, at))];
        foreach (Conflict conflict in Checker.Check(_scenario, draft.Timing))
        {
            if (conflict.Kind == ConflictKind.ExtraOvertakings)
                continue;
            if (KindOf(draft, conflict) is not TreeConflictKind kind)
                return false;
            conflicts.Add(
                new TreeConflict(kind, conflict.Earlier!.Value, conflict.Offending!.Value, conflict.Time.Seconds, conflict.SecondsMissing));
        }

        conflicts.AddRange(ExcessOvertakings(draft)
            .Select(each => new TreeConflict(TreeConflictKind.Overtaking, each.Overtaken, each.By, draft.TimeOf(each.By), 0)));
        first = conflicts.MinBy(conflict => DecidedAt(draft, conflict));
        return true;
    }

    /// <summary>For each train that is overtaken too often, the first overtaking beyond its allowance.</summary>
    public IEnumerable<Overtake> ExcessOvertakings(Draft draft) => Overtakings.All(_scenario, draft.Times)
        .GroupBy(each => each.Overtaken.Train)
        .SelectMany(train => train.OrderBy(each => draft.TimeOf(each.By)).Skip(_allowedOvertakings[train.Key]).Take(1));

    // A conflict at the end of a section is decided at its start, while the follower can still be held.
    private static int DecidedAt(Draft draft, TreeConflict conflict) =>
        conflict.Kind is TreeConflictKind.Section or TreeConflictKind.Arrival or TreeConflictKind.ArrivePass
            ? draft.TimeOf(conflict.Second with { Index = conflict.Second.Index - 1 })
            : conflict.Time;

    private static TreeConflictKind? KindOf(Draft draft, Conflict conflict) => conflict switch
    {
        { Kind: ConflictKind.Headway, Earlier: { } first, Offending: { IsArrival: true } second } =>
            draft.TimeOf(second) < draft.TimeOf(first) ? TreeConflictKind.Section
            : draft.Stands(first) && !draft.Stands(second) ? TreeConflictKind.ArrivePass
            : TreeConflictKind.Arrival,
        { Kind: ConflictKind.Headway, Earlier: { } first, Offending: { } second } =>
            !draft.Stands(first) && draft.Stands(second) ? TreeConflictKind.PassDepart : TreeConflictKind.Departure,
        { Kind: ConflictKind.StationFull or ConflictKind.OppositeTrack or ConflictKind.Track, Earlier: not null } =>
            TreeConflictKind.DepartArrive,
        { Kind: ConflictKind.Clearance } => TreeConflictKind.Clearance,
        { Kind: ConflictKind.StationInterval } => TreeConflictKind.StationInterval,
        { Kind: ConflictKind.Overtaking } => TreeConflictKind.Overtaking,
        _ => null,
    };

    private bool IsWorseThanOpposite(int way)
    {
        (Restrictions own, Restrictions other) = (_scenario.Network.RestrictionsOn(way), _scenario.Network.RestrictionsOn(way ^ 1));
        return own.Closures.Except(other.Closures).Any() || own.SlowOrders.Except(other.SlowOrders).Any();
    }

    private bool IsObstructed(Draft draft, EventRef departure)
    {
        if ((draft.MannerOf(departure) & (Manner.Opposite | Manner.OwnTrack)) != 0)
            return false;

        (Journey journey, int enters) = (_scenario.Journeys[departure.Train], draft.TimeOf(departure));
        (Restrictions track, int minRun) =
            (_scenario.Network.RestrictionsOn(journey.Ways[departure.RunCall]), journey.MinRun[departure.RunCall]);
        bool hasWaited = enters > journey.Planned[departure.Index]
            && (Window.FirstOutside(track.Closures, enters - 1) >= enters || track.LeastRun(minRun, enters - 1) > minRun);
        return hasWaited || track.LeastRun(minRun, enters) > minRun
            || track.Held(enters, draft[departure.Train].Times[departure.Index + 1]) > 0;
    }

    // It arises when the train could have left, which is before the queue forms at the end of the blockage.
    private TreeConflict Obstruction(Draft draft, EventRef departure)
    {
        Journey journey = _scenario.Journeys[departure.Train];
        int arrives = journey.Has(departure.Index - 1) ? draft[departure.Train].Times[departure.Index - 1] : 0;
        int time = Math.Max(arrives, journey.NotBefore[departure.Index]);
        return new TreeConflict(TreeConflictKind.Obstruction, departure, departure, time, 0);
    }
}

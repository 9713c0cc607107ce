using Railmend.Checking;
using Railmend.Model;

namespace Railmend.Methods.ConflictTree;

/// <summary>The strategies for each kind of conflict in one draft: the paper's (1) to (6), and their like at stations.</summary>
internal sealed class StrategyTable(Scenario scenario, TreeSettings settings, Grades grades, Draft draft)
{
    /// <summary>Every remedy that does not move the past.</summary>
    public IEnumerable<Remedy> For(TreeConflict conflict) => All(conflict)
        .Where(remedy => !IsSettled(remedy.At))
        .Select(remedy => remedy with { Waits = Array.FindAll(remedy.Waits, wait => !IsSettled(wait.Held)) });

    private static EventRef EntryOf(EventRef at) => at with { Index = (2 * at.RunCall) - 1 };

    private static EventRef ExitOf(EventRef at) => at with { Index = 2 * at.RunCall };

    private static Remedy GiveWay(params Wait[] waits) => new(Strategy.GiveWay, waits[0].Held, waits);

    private bool IsSettled(EventRef at) => scenario.Journeys[at.Train].IsSettled(at.Index);

    private int WayOf(EventRef at) => scenario.Journeys[at.Train].Ways[at.RunCall];

    private IEnumerable<Remedy> All(TreeConflict conflict) => conflict.Kind switch
    {
        TreeConflictKind.Section or TreeConflictKind.Arrival or TreeConflictKind.ArrivePass => [.. AtExit(conflict), .. Detour(conflict)],
        TreeConflictKind.Departure or TreeConflictKind.PassDepart =>
        [
            .. Hold(Order(conflict.First, conflict.Second), conflict.Missing),
            GiveWay(Order(conflict.Second, conflict.First, 1)),
            .. Detour(conflict),
        ],
        TreeConflictKind.Clearance =>
        [
            .. Hold(Clear(conflict.First, conflict.Second), conflict.Missing),
            GiveWay(Clear(conflict.Second, conflict.First)),
            .. Detour(conflict),
        ],
        TreeConflictKind.DepartArrive => AtFullStation(conflict),
        TreeConflictKind.StationInterval =>
        [
            .. Hold([new Wait(conflict.First, conflict.Second, scenario.Rules.StationInterval)], conflict.Missing),
            GiveWay(new Wait(conflict.Second, conflict.First, scenario.Rules.StationInterval)),
        ],
        TreeConflictKind.Overtaking => AgainstOvertaking(conflict),
        _ => AtObstruction(conflict.Second),
    };

    // Where overtaking is forbidden, the order on one section is the order on all that the two trains share.
    private Wait[] Order(EventRef leader, EventRef follower, int least = 0)
    {
        var here = new Wait(EntryOf(leader), EntryOf(follower), least, Spacing.Entry);
        if (scenario.Rules.Overtaking)
            return [here];

        IEnumerable<Wait> shared =
            from one in scenario.Journeys[leader.Train].Ways.Index().Skip(1)
            from other in scenario.Journeys[follower.Train].Ways.Index()
            where one.Item == other.Item
            select here with
            {
                After = leader with { Index = (2 * one.Index) - 1 },
                Held = follower with { Index = (2 * other.Index) - 1 },
            };
        return [.. shared.Prepend(here).Distinct()];
    }

    private Wait[] Clear(EventRef leader, EventRef follower) =>
    [
        new Wait(ExitOf(leader), EntryOf(follower), scenario.Network.Clearance(Network.SectionOf(WayOf(leader)))),
        .. WayOf(leader) == WayOf(follower) ? Order(leader, follower) : [],
    ];

    // The first wait is the one that is not yet kept. The time is lost at a station or, if it is little, on the way.
    private IEnumerable<Remedy> Hold(Wait[] waits, int missing, int? outOfTurn = null)
    {
        EventRef held = waits[0].Held, before = held with { Index = held.Index - 1 };
        bool isLittle = (outOfTurn ?? missing) <= settings.SpeedWindow;
        if (!held.IsArrival || held.Call == 0)
        {
            yield return new Remedy(Strategy.ChangeStop, held, waits);
            if (held.Call > 0 && isLittle && !draft.Stands(held))
                yield return new Remedy(Strategy.ChangeSpeed, before, waits) { Change = (before, Manner.Glides) };
            yield break;
        }

        int lead = draft.TimeOf(before) + missing - draft.TimeOf(waits[0].After);
        yield return new Remedy(Strategy.ChangeStop, before, [.. waits, new Wait(waits[0].After, before, lead)]);
        yield return new Remedy(Strategy.ChangeSpeed, held, waits) { IsSuitable = isLittle || IsSettled(before) };
    }

    private IEnumerable<Remedy> AtExit(TreeConflict conflict)
    {
        (EventRef leader, EventRef follower) = (conflict.First, conflict.Second);
        Wait[] behind = [new Wait(leader, follower, 0, Spacing.Exit), .. Order(leader, follower)];
        foreach (Remedy remedy in Hold(behind, conflict.Missing, outOfTurn: draft.TimeOf(leader) - draft.TimeOf(follower)))
        {
            bool hurries = remedy.Strategy == Strategy.ChangeSpeed && !settings.AlwaysUsesBuffers;
            yield return hurries ? WithLeaderHurrying(remedy, leader) : remedy;
        }

        bool outranks = grades.Of(follower.Train, follower.Call - 1) >= grades.Of(leader.Train, leader.Call - 1);
        yield return GiveWay(Order(follower, leader, 1)) with { IsSuitable = outranks };
    }

    // (5): the leader gains no more than keeps it a headway behind the train ahead of it.
    private Remedy WithLeaderHurrying(Remedy remedy, EventRef leader)
    {
        List<Run> runs = Run.BySection(new Inspection(scenario, draft.Timing))[Network.SectionOf(WayOf(leader))];
        int own = runs.FindIndex(run => run.Exit == leader);
        Run? ahead = runs[..own].FindLast(run => run.Line == runs[own].Line && run.Way == runs[own].Way && run.Train != leader.Train);
        Wait[] spacing = ahead is null ? [] : [new Wait(ahead.Exit, leader, 0, Spacing.Exit)];
        return remedy with { Waits = [.. remedy.Waits, .. spacing], Change = (leader, Manner.Hurries) };
    }

    // It suits when the train ahead is stopped or slowed inside the section.
    private IEnumerable<Remedy> Detour(TreeConflict conflict)
    {
        (EventRef enters, EventRef leaves, EventRef follower) = (EntryOf(conflict.First), ExitOf(conflict.First), EntryOf(conflict.Second));
        int[] planned = scenario.Journeys[enters.Train].Planned;
        int lost = draft.TimeOf(leaves) - draft.TimeOf(enters) - (planned[leaves.Index] - planned[enters.Index]);
        bool isSuitable = lost > scenario.Scoring.DelayThreshold && WayOf(enters) == WayOf(follower);
        if (scenario.Journeys[follower.Train].Lines.MayCrossAlone(follower.RunCall) && (draft.MannerOf(follower) & Manner.Opposite) == 0)
            yield return OnOppositeTrack(follower) with { IsSuitable = isSuitable };
    }

    private static Remedy OnOppositeTrack(EventRef departure) =>
        new(Strategy.OppositeTrack, departure, []) { Change = (departure, Manner.Opposite) };

    private IEnumerable<Remedy> AtObstruction(EventRef departure)
    {
        Restrictions track = scenario.Network.RestrictionsOn(WayOf(departure));
        int enters = draft.TimeOf(departure);
        bool waits = Array.Exists(track.Closures, closure => closure.End == enters)
            || Array.Exists(track.SlowOrders, order => order.Window.End == enters);
        yield return new Remedy(waits ? Strategy.ChangeStop : Strategy.ChangeSpeed, waits ? departure : ExitOf(departure), [])
        {
            Change = (departure, Manner.OwnTrack),
        };
        yield return OnOppositeTrack(departure);
    }

    // Of the trains in the station and the one that comes, some two must have a track in turn. It suits that the newcomer waits for
    // the first that can leave without it, or takes the place of the last that came.
    private IEnumerable<Remedy> AtFullStation(TreeConflict conflict)
    {
        var inspection = new Inspection(scenario, draft.Timing);
        (EventRef at, int reuse) = (conflict.Second, scenario.Rules.LeastReuse);
        List<Stay> stays = Stay.Joined(inspection, Stay.ByStation(inspection)[scenario.Journeys[at.Train].Stations[at.Call]]);
        Stay comer = stays.First(stay => stay.Arrival == at);
        Stay[] present =
        [
            .. stays.TakeWhile(stay => stay != comer)
                .Where(stay => stay.Frees > comer.Arrives && stay.PoolAt(scenario) == comer.PoolAt(scenario)),
        ];
        IEnumerable<Remedy> After(Stay holder) => Hold([new Wait(holder.Departure, at, reuse)], (int)(holder.Frees - comer.Arrives));

        Stay? leaver = present.OrderBy(stay => stay.Frees).FirstOrDefault(stay => draft.With(After(stay).Last()) is not null);
        IEnumerable<Remedy> waiting = present.SelectMany(holder => After(holder)
            .Select(remedy => remedy with { IsSuitable = remedy.IsSuitable && holder == leaver }));
        IEnumerable<Remedy> yielding =
            from holder in present
            from other in present.Append(comer)
            where other != holder
            select GiveWay(new Wait(other.Departure, holder.Arrival, reuse)) with { IsSuitable = holder == present[^1] && other == comer };
        return waiting.Concat(yielding);
    }

    private IEnumerable<Remedy> AgainstOvertaking(TreeConflict conflict)
    {
        Remedy Behind(EventRef leader, EventRef follower) => follower.IsArrival
            ? new Remedy(Strategy.ChangeSpeed, follower, [new Wait(leader, follower, 0)])
            : new Remedy(Strategy.ChangeStop, follower, Order(leader, follower, 1));

        yield return Behind(conflict.First, conflict.Second);
        if (!scenario.Rules.Overtaking && !conflict.Second.IsArrival)
            yield return GiveWay(Order(conflict.Second, conflict.First, 1));
        foreach (Overtake other in Overtakings.All(scenario, draft.Times))
        {
            if (other.Overtaken.Train == conflict.First.Train && other.By != conflict.Second)
                yield return Behind(other.Overtaken, other.By) with { IsSuitable = false };
        }
    }
}

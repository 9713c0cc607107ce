using Railmend.Checking;
using Railmend.Model;

namespace Railmend.Testing;

/// <summary>An event comes at least so many seconds after another, or after 0:00 if there is no other.</summary>
internal readonly record struct Gap(EventRef? After, EventRef Event, int Seconds);

/// <summary>
/// The ways out of a conflict, for <see cref="BruteForce"/>. The present times meet none of them, and every valid plan with
/// no earlier times meets at least one.
/// </summary>
internal sealed class Remedies(Inspection inspection)
{
    private Scenario Scenario => inspection.Scenario;

    private int Reuse => Math.Max(1, Scenario.Rules.TrackReuse);

    /// <summary>
    /// The conflicts to take first. The remedies of the others assume that the events of each train and its stock are in order.
    /// </summary>
    public static IEnumerable<Conflict> Ripe(IEnumerable<Conflict> conflicts) => conflicts
        .GroupBy(conflict => conflict.Kind switch
        {
            ConflictKind.DwellTooShort => 0,
            ConflictKind.RunTooShort => 1,
            ConflictKind.Turnaround => 2,
            _ => 3,
        })
        .MinBy(group => group.Key)!;

    public static bool IsAboutStationTracks(Conflict conflict) => conflict.Place.Count == 1
        && conflict.Kind is ConflictKind.StationFull or ConflictKind.Track or ConflictKind.PlatformClosed or ConflictKind.OppositeTrack;

    public IEnumerable<Gap[]> For(Conflict conflict)
    {
        EventRef to = conflict.Offending.GetValueOrDefault();
        if (conflict.Kind is ConflictKind.PlatformClosed or ConflictKind.Track)
            return AnyOverlapLess(Scenario.Journeys[to.Train].Stations[to.Call]);
        if (conflict is { Kind: ConflictKind.OppositeTrack, Earlier: null })
            return OnceObstructed(RunAt(to));
        if (conflict.Earlier is not { } from)
            return [[new Gap(null, to, inspection.TimeOf(to) + conflict.SecondsMissing)]];

        int apart = inspection.TimeOf(to) - inspection.TimeOf(from);
        int needed = apart + conflict.SecondsMissing;
        return conflict.Kind switch
        {
            ConflictKind.DwellTooShort or ConflictKind.Turnaround or ConflictKind.Connection or ConflictKind.Pin =>
                [[new Gap(from, to, needed)]],
            ConflictKind.DwellTooLong => [[new Gap(to, from, conflict.SecondsMissing - apart)]],
            ConflictKind.RunTooShort or ConflictKind.SpeedLimit or ConflictKind.Blockage => Slower(RunAt(to), needed),
            ConflictKind.RunTooLong => Faster(RunAt(to), apart - conflict.SecondsMissing),
            ConflictKind.Headway when Scenario.Rules is not { ArrivePassHeadway: null, PassDepartHeadway: null } =>
                Spaced(from, to, needed),
            ConflictKind.Headway when inspection.IsSettled(RunAt(from).Entry) && inspection.IsSettled(RunAt(to).Entry) =>
                [[new Gap(from, to, needed)], .. RunAt(from).Enters == RunAt(to).Enters ? [[new Gap(to, from, needed)]] : (Gap[][])[]],
            ConflictKind.Headway => [Follows(RunAt(from), RunAt(to), needed), Follows(RunAt(to), RunAt(from), needed)],
            ConflictKind.Clearance => [[new Gap(from, to, needed)], [new Gap(RunAt(to).Exit, RunAt(from).Entry, needed)]],
            ConflictKind.StationInterval => [[new Gap(from, to, needed)], [new Gap(to, from, needed)]],
            ConflictKind.LineWait => LessWaiting(RunAt(to), apart - conflict.SecondsMissing),
            ConflictKind.OppositeTrack => NoMeet(from, to),
            ConflictKind.StationFull => OneAfterAnother(to),
            ConflictKind.Overtaking => OneOrder(RunAt(to), RunAt(from)),
            ConflictKind.ExtraOvertakings => OneOvertakingLess(from.Train),
            _ => throw new ArgumentException($"There is no remedy for {conflict.Kind}.", nameof(conflict)),
        };
    }

    private static Gap[] Follows(Run first, Run second, int headway) =>
        [new Gap(first.Entry, second.Entry, headway), new Gap(first.Exit, second.Exit, headway)];

    private static IEnumerable<Gap[]> Leads(Run first, Run second) =>
    [
        [new Gap(first.Entry, second.Entry, 1)],
        [new Gap(first.Entry, second.Entry, 0), new Gap(first.Exit, second.Exit, first.Train < second.Train ? 0 : 1)],
    ];

    private Run RunAt(EventRef at) => Run.Of(inspection, at.Train, at.RunCall);

    private Gap StandOrPassInstead(int train, int call)
    {
        var (arrival, departure) = (new EventRef(train, 2 * call), new EventRef(train, (2 * call) + 1));
        return inspection.Stands(train, call) ? new Gap(departure, arrival, 0) : new Gap(arrival, departure, 1);
    }

    // The follower keeps this headway, or it leads, or another headway applies because one of the two changes whether it stands.
    private IEnumerable<Gap[]> Spaced(EventRef leader, EventRef follower, int needed) => new[] { leader, follower }
        .Where(at => Scenario.Journeys[at.Train].HasBothTimes(at.Call))
        .Select(at => new[] { StandOrPassInstead(at.Train, at.Call) })
        .Concat(Leads(RunAt(follower), RunAt(leader)))
        .Append([new Gap(leader, follower, needed)]);

    // Of one overtaking too many, in some one the other train comes in no later or leaves no earlier.
    private IEnumerable<Gap[]> OneOvertakingLess(int train) => Overtakings.All(Scenario, inspection.Timing.Times)
        .Where(each => each.Overtaken.Train == train)
        .Take(Overtakings.Planned(Scenario)[train] + Scenario.Rules.MaxExtraOvertakings.GetValueOrDefault() + 1)
        .SelectMany(each => new Gap[][]
        {
            [new Gap(each.By with { Index = each.By.Index - 1 }, each.Overtaken with { Index = each.Overtaken.Index - 1 }, 0)],
            [new Gap(each.Overtaken, each.By, 0)],
        });

    // The run takes what it needs, or it needs less: by passing a station, or by entering after a restriction.
    private IEnumerable<Gap[]> Slower(Run run, int needed)
    {
        yield return [new Gap(run.Entry, run.Exit, needed)];

        Journey journey = Scenario.Journeys[run.Train];
        foreach ((int call, int supplement) in
            new[] { (run.Call - 1, Scenario.Rules.StartSupplement), (run.Call, Scenario.Rules.StopSupplement) })
        {
            if (supplement > 0 && journey.HasBothTimes(call) && inspection.Stands(run.Train, call))
                yield return [StandOrPassInstead(run.Train, call)];
        }

        Restrictions restrictions = Scenario.Network.RestrictionsOn(run.Track);
        foreach (SlowOrder order in restrictions.SlowOrders.Where(order => order.Window.Contains(run.Enters)))
            yield return [new Gap(null, run.Entry, order.Window.End)];
        foreach (Window closure in restrictions.Traps.Where(closure => run.Enters < closure.Start && closure.Start < run.Leaves))
            yield return [new Gap(null, run.Entry, closure.Start)];
    }

    // The run starts later, or it is caught by one more blockage and so may take longer.
    private IEnumerable<Gap[]> Faster(Run run, int allowed) => Scenario.Network.RestrictionsOn(run.Track).Traps
        .Where(closure => closure.Start >= run.Leaves)
        .Select(closure => new[] { new Gap(null, run.Exit, closure.Start + 1) })
        .Append([new Gap(run.Exit, run.Entry, -allowed)]);

    // The run starts later, or its least time grows: by a stop at either end, or by entering under a speed limit.
    private IEnumerable<Gap[]> LessWaiting(Run run, int allowed) => new[] { run.Call - 1, run.Call }
        .Where(call => !inspection.Stands(run.Train, call))
        .Select(call => StandOrPassInstead(run.Train, call))
        .Concat(Scenario.Network.RestrictionsOn(run.Track).SlowOrders
            .Where(order => order.Window.Start > run.Enters)
            .Select(order => new Gap(null, run.Entry, order.Window.Start)))
        .Append(new Gap(run.Exit, run.Entry, -allowed))
        .Select(gap => new[] { gap });

    private IEnumerable<Gap[]> OnceObstructed(Run run) =>
        [[new Gap(null, run.Entry, Window.FirstOutside(Scenario.Journeys[run.Train].Lines.Barred(run.Call, run.Line), run.Enters))]];

    private List<Stay> StaysAt(int station) => Stay.Joined(inspection, Stay.ByStation(inspection)[station])
        .FindAll(stay => !History.Of(Scenario).HoldsNoTrack(stay.Train, stay.Call));

    private IEnumerable<Gap[]> Parted(IReadOnlyList<Stay> stays) =>
        from first in stays
        from second in stays
        where first != second && first.Arrives < second.Frees && second.Arrives < first.Frees
        select new[] { new Gap(first.Departure, second.Arrival, Reuse) };

    private IEnumerable<Gap[]> NoMeet(EventRef departure, EventRef arrival) => Parted(
        StaysAt(Scenario.Journeys[arrival.Train].Stations[arrival.Call])
            .FindAll(stay => stay.Departure == departure || stay.Arrival == arrival));

    // Stays of which every two overlap are all there at one moment, so of one too many, some two must part.
    private IEnumerable<Gap[]> OneAfterAnother(EventRef arrival)
    {
        (int station, int time) = (Scenario.Journeys[arrival.Train].Stations[arrival.Call], inspection.TimeOf(arrival));
        List<Stay> stays = StaysAt(station);
        TrackPool? PoolOf(Stay stay) => TrackPool.Of(Scenario.Stations[station], stay.IsForward);
        TrackPool pool = PoolOf(stays.First(stay => stay.Arrival == arrival)).GetValueOrDefault();
        return Parted([.. stays.Where(stay => PoolOf(stay) == pool && stay.Arrives <= time && time < stay.Frees).Take(pool.Count + 1)]);
    }

    // Stays that cannot be given tracks still cannot while they overlap each other and the closures as they do.
    private IEnumerable<Gap[]> AnyOverlapLess(int station)
    {
        List<Stay> stays = StaysAt(station);
        IEnumerable<Gap[]> reopened =
            from stay in stays
            from track in Enumerable.Range(1, Scenario.Stations[station].Tracks.GetValueOrDefault())
            from closure in Scenario.Network.TrackClosures(station, track)
            where stay.Arrives < closure.End && inspection.TimeOf(stay.Departure) >= closure.Start
            select new[] { new Gap(null, stay.Arrival, closure.End) };
        return Parted(stays).Concat(reopened);
    }

    private IEnumerable<Gap[]> OneOrder(Run ahead, Run behind)
    {
        (Run led, Run followed) = Run.BySection(inspection)
            .SelectMany(runs => runs.SelectMany(_ => runs, (one, other) => (one, other)))
            .First(pair => pair.one.Train == behind.Train && pair.other.Train == ahead.Train
                && pair.one.Way == pair.other.Way && Run.Compare(pair.one, pair.other) < 0);
        return Leads(behind, ahead).Concat(Leads(followed, led));
    }
}

using Railmend.Deriving;
using Railmend.Model;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Districts;

/// <summary>
/// Gives districts their turns. The next is always the one with the earliest trouble that has news since its last turn, so delay is
/// followed outwards from where it began, and back over any border that it crosses again.
/// </summary>
internal sealed class Relay
{
    private const int MostTurns = 8;

    private readonly Scenario _scenario;
    private readonly Region[] _regions;
    private readonly Boundary?[] _briefed;
    private readonly int?[] _extraOvertakings;

    public Relay(Scenario scenario, DistrictMap map)
    {
        (_scenario, Map, Plan) = (scenario, map, new NetworkPlan(scenario, map));
        _regions = [.. map.Names.Select((_, district) => map.RegionOf(district))];
        (_briefed, Turns) = (new Boundary?[_regions.Length], new int[_regions.Length]);
        _extraOvertakings = Array.ConvertAll(_regions, _ => scenario.Rules.MaxExtraOvertakings);
    }

    public DistrictMap Map { get; }

    public NetworkPlan Plan { get; }

    /// <summary>By district, how often it has been rescheduled.</summary>
    public int[] Turns { get; }

    /// <summary>Why the last turn gave no plan, if it gave none.</summary>
    public Impasse? Impasse { get; private set; }

    /// <summary>Goes on until the plan is valid, and then returns no district; or else returns those that cannot agree.</summary>
    public int[] Run(Func<Scenario, Finding<Timing>> reschedule)
    {
        while (true)
        {
            IReadOnlyList<Conflict> conflicts = Checker.Check(_scenario, Plan.Timing);
            Boundary[] news = [.. _regions.Select((region, district) => Plan.BoundaryOf(district, region, _extraOvertakings[district]))];
            bool HasNews(int district) => _briefed[district]?.SaysTheSameAs(news[district]) != true;
            int next = conflicts.SelectMany(conflict => Concerned(conflict).Select(district => (District: district, conflict.Time.Seconds)))
                .Concat(FirstDelays())
                .OrderBy(trouble => trouble.Seconds)
                .Select(trouble => trouble.District)
                .Distinct()
                .FirstOrDefault(district => HasNews(district) && Turns[district] < MostTurns, -1);
            if (next < 0 && conflicts.Count > 0 && TightensOvertakings(conflicts[0]))
                continue;
            if (next < 0)
                return conflicts.Count == 0 ? [] : Widened([.. Concerned(conflicts[0])]);

            var local = new RegionScenario(_regions[next], news[next]);
            Finding<Timing> finding = Impasses.InThePast(local.Scenario) is { } impasse ? new(impasse) : reschedule(local.Scenario);
            if (finding.Result is null)
            {
                Impasse = finding.Impasse;
                return Widened([next]);
            }

            (_briefed[next], Turns[next]) = (news[next], Turns[next] + 1);
            Plan.Adopt(Turns.Sum(), next, _regions[next], local, finding.Result);
        }
    }

    // The limit is for a train's whole way, so districts that each keep it can break it together. The later one then allows fewer.
    private bool TightensOvertakings(Conflict conflict)
    {
        int district = Concerned(conflict).FirstOrDefault();
        if (conflict.Kind != ConflictKind.ExtraOvertakings || _extraOvertakings[district] is not > 0 || Turns[district] == MostTurns)
            return false;
        _extraOvertakings[district]--;
        return true;
    }

    // The district of the offending event comes first. Both ends of a border section can mend a conflict on it.
    private IEnumerable<int> Concerned(Conflict conflict) =>
        new[] { conflict.Offending, conflict.Earlier }.OfType<EventRef>().Select(at => Map.At(at.Train, at.Call))
            .Concat(conflict.Place.Select(Map.At))
            .Distinct();

    // A late train earns a district its first turn even without a conflict, since a method may find it a better way.
    private IEnumerable<(int District, int Seconds)> FirstDelays()
    {
        int[][] times = Plan.Timing.Times;
        foreach ((int train, Journey journey) in _scenario.Journeys.Index())
        {
            for (int index = journey.FirstOpenEvent; index <= journey.LastEvent; index++)
            {
                if (times[train][index] > journey.Planned[index] && !Plan.HasHadTurn(Map.At(train, index / 2)))
                    yield return (Map.At(train, index / 2), times[train][index]);
            }
        }
    }

    // What one district cannot mend alone needs its neighbours, or failing those, everyone.
    private int[] Widened(int[] districts) =>
        districts.Length > 1 ? districts
        : districts.SelectMany(Map.Neighbours).ToArray() is [_, ..] neighbours ? [.. districts, .. neighbours]
        : [.. Enumerable.Range(0, Turns.Length)];
}

using Railmend.Model;

namespace Railmend.Methods.Fuzzy;

/// <summary>A kind of margin that a scenario lets be given up.</summary>
/// <param name="Kind">Which.</param>
/// <param name="Seconds">Its tolerance. For running times it is 0 if only speed limits have a range.</param>
/// <param name="Weight">As the scenario states it.</param>
internal sealed record SoftMargin(Margin Kind, int Seconds, double Weight);

/// <summary>
/// The soft margins of a scenario. A <em>share</em> is how much of a tolerance is given up, from 0 to 1: it is 1 less the paper's
/// λᵢ. Arrays of shares and of weights follow the order of <see cref="Margins"/>.
/// </summary>
internal sealed class SoftMargins
{
    private readonly Scenario _scenario;

    public SoftMargins(Scenario scenario)
    {
        (_scenario, Tolerances stated) = (scenario, scenario.Tolerances);
        bool hasRange = scenario.Disturbances.OfType<SpeedLimit>().Any(limit => limit.UpToKmh > limit.Kmh);
        (Margin Kind, Tolerance? Tolerance)[] all =
        [
            (Margin.Run, stated.Run), (Margin.Dwell, stated.Dwell),
            (Margin.StationHeadway, stated.StationHeadway), (Margin.SectionHeadway, stated.SectionHeadway),
        ];
        Margins =
        [
            .. all.Where(each => each.Tolerance?.Seconds > 0 || (each.Kind == Margin.Run && hasRange))
                .Select(each => new SoftMargin(each.Kind, each.Tolerance?.Seconds ?? 0, each.Tolerance?.Weight ?? 1)),
        ];
    }

    public SoftMargin[] Margins { get; }

    /// <summary>
    /// Whether narrowing may also forbid plans. The limit on waiting counts from a run's least time where that is above the planned.
    /// </summary>
    public bool ShortensLongestRuns => _scenario.Rules.MaxLineWait is not null
        && Array.Exists(Margins, margin => margin.Kind == Margin.Run)
        && (_scenario.Disturbances.OfType<SpeedLimit>().Any() || Array.Exists(_scenario.Journeys, MayNeedLongerThanPlanned));

    /// <summary>The same share of every tolerance.</summary>
    public double[] All(double share) => Array.ConvertAll(Margins, _ => share);

    /// <summary>The scenario with its margins lowered by these shares, and no tolerance left.</summary>
    public Scenario Narrowed(double[] shares)
    {
        (int station, int section) = (Taken(Margin.StationHeadway, shares), Taken(Margin.SectionHeadway, shares));
        (ScenarioBuilder parts, Rules rules) = (_scenario.ToBuilder(), _scenario.Rules);
        parts.Tolerances = new Tolerances();
        parts.Rules = rules with
        {
            Headway = Less(rules.Headway, section),
            ArrivePassHeadway = Less(rules.ArrivePassHeadway, section),
            PassDepartHeadway = Less(rules.PassDepartHeadway, section),
            TrackReuse = Less(rules.TrackReuse, station),
            StationInterval = Less(rules.StationInterval, station),
        };
        for (int i = 0; i < parts.Sections.Count; i++)
            parts.Sections[i] = parts.Sections[i] with { Headway = Less(parts.Sections[i].Headway, section) };
        for (int t = 0; t < parts.Trains.Count; t++)
            parts.Trains[t] = Hurried(_scenario.Journeys[t], Taken(Margin.Run, shares), Taken(Margin.Dwell, shares));
        for (int i = 0; i < parts.Disturbances.Count; i++)
        {
            if (parts.Disturbances[i] is SpeedLimit limit)
                parts.Disturbances[i] = limit with { Kmh = SpeedAt(limit, ShareOf(Margin.Run, shares)), UpToKmh = null };
        }

        return parts.Build();
    }

    /// <summary>The speed at which a share of a limit's range is given up. As in (3.7), it is a share of the running time.</summary>
    public double SpeedAt(SpeedLimit limit, double share)
    {
        int slowest = _scenario.Network.LeastRun(limit);
        int fastest = _scenario.Network.LeastRun(limit with { Kmh = limit.UpToKmh ?? limit.Kmh });
        int saved = Whole(share, slowest - fastest);
        return saved == 0 ? limit.Kmh
            : saved == slowest - fastest ? limit.UpToKmh.GetValueOrDefault()
            : Math.Abs(Km(limit.To) - Km(limit.From)) * 3600 / (slowest - saved);
    }

    public double ShareOf(Margin kind, double[] shares) =>
        Array.FindIndex(Margins, margin => margin.Kind == kind) is >= 0 and int index ? shares[index] : 0;

    /// <summary>The seconds that the shares take off each margin of a kind.</summary>
    public int Taken(Margin kind, double[] shares) =>
        Whole(ShareOf(kind, shares), Array.Find(Margins, margin => margin.Kind == kind)?.Seconds ?? 0);

    private static int Whole(double share, int seconds) => (int)((share * seconds) + 1e-7);

    private static int Less(int margin, int seconds) => Math.Max(0, margin - seconds);

    private static int? Less(int? margin, int seconds) => margin is int stated ? Less(stated, seconds) : null;

    private static Train Hurried(Journey journey, int run, int dwell) => journey.Train with
    {
        Calls =
        [
            .. journey.Train.Calls.Select((call, i) => call with
            {
                MinRun = journey.MinRun[i] > 0 ? Less(journey.MinRun[i], run) : call.MinRun,
                MinDwell = journey.MinDwell[i] > 0 ? Less(journey.MinDwell[i], dwell) : call.MinDwell,
            }),
        ],
    };

    private bool MayNeedLongerThanPlanned(Journey journey)
    {
        int supplements = _scenario.Rules.StartSupplement + _scenario.Rules.StopSupplement;
        return Enumerable.Range(1, journey.CallCount - 1)
            .Any(call => journey.MinRun[call] + supplements > journey.Planned[2 * call] - journey.Planned[(2 * call) - 1]);
    }

    private double Km(string station) => _scenario.Stations[_scenario.Network.StationIndex(station)].Km.GetValueOrDefault();
}

using System.Runtime.CompilerServices;

namespace Railmend.Passengers;

/// <summary>People who come to their station for one journey of the timetable.</summary>
/// <param name="Origin">That station's index.</param>
/// <param name="Leaves">When the journey begins.</param>
/// <param name="Due">When it ends.</param>
/// <param name="Passengers">How many they are.</param>
internal readonly record struct Group(int Origin, int Leaves, int Due, double Passengers);

/// <summary>A scenario's demand, shared out among the journeys of its timetable.</summary>
internal sealed class Ridership
{
    private const int Decimals = 3;

    private static readonly ConditionalWeakTable<Scenario, Ridership> Known = [];

    private readonly int _strandedDelay;

    private Ridership(Scenario scenario)
    {
        _strandedDelay = scenario.Scoring.StrandedDelay;
        Timetable = DepartureBoard.Of(scenario, Array.ConvertAll(scenario.Journeys, journey => journey.Planned));
        var ways = new QuickestWays(Timetable);
        foreach (IGrouping<int, Demand> bound in scenario.Demand.GroupBy(demand => scenario.Network.StationIndex(demand.To)))
        {
            ways.Scan(bound.Key);
            IEnumerable<IGrouping<int, Demand>> origins = bound.GroupBy(demand => scenario.Network.StationIndex(demand.From));
            Destinations.Add((bound.Key, [.. origins.SelectMany(origin => Share(origin, JourneysFrom(origin.Key, ways)))]));
        }
    }

    public DepartureBoard Timetable { get; }

    public List<(int Station, Group[] Groups)> Destinations { get; } = [];

    /// <summary>The demand for which the timetable has no journey.</summary>
    public List<Demand> Unserved { get; } = [];

    public static Ridership Of(Scenario scenario) => Known.GetValue(scenario, key => new Ridership(key));

    /// <summary>The minutes that all passengers together lose with these departures, and how many passengers are stranded.</summary>
    public (double Minutes, double Stranded) LossWith(DepartureBoard board)
    {
        var ways = new QuickestWays(board);
        double seconds = 0, stranded = 0;
        foreach ((int destination, Group[] groups) in Destinations)
        {
            ways.Scan(destination);
            foreach (Group group in groups)
            {
                int late = ways.Arrival(board.FirstFrom(group.Origin, group.Leaves)) - group.Due;
                seconds += group.Passengers * Math.Clamp(late, 0, _strandedDelay);
                stranded += late > _strandedDelay ? group.Passengers : 0;
            }
        }
        return (Math.Round(seconds / 60, Decimals), Math.Round(stranded, Decimals));
    }

    // Nobody plans on a journey if one that leaves later arrives no later.
    private Group[] JourneysFrom(int origin, QuickestWays ways)
    {
        List<Group> journeys = [];
        for (int hop = Timetable.FirstFrom(origin, 0); hop != Timetable.None;)
        {
            int leaves = Timetable.Hops[hop].From.Time;
            int later = Timetable.FirstFrom(origin, leaves + 1);
            if (ways.Arrival(hop) < ways.Arrival(later))
                journeys.Add(new Group(origin, leaves, ways.Arrival(hop), 0));
            hop = later;
        }
        return [.. journeys];
    }

    // If no journey begins in a period, its passengers take the next.
    private IEnumerable<Group> Share(IEnumerable<Demand> demands, Group[] journeys)
    {
        foreach (Demand demand in demands.Where(demand => demand.Passengers > 0))
        {
            int first = CountBefore(demand.Start?.Seconds ?? 0);
            int count = Math.Max(1, CountBefore(demand.End?.Seconds ?? int.MaxValue) - first);
            if (first == journeys.Length)
            {
                Unserved.Add(demand);
                continue;
            }
            foreach (ref Group journey in journeys.AsSpan(first, count))
                journey = journey with { Passengers = journey.Passengers + (demand.Passengers / count) };
        }
        return journeys.Where(journey => journey.Passengers > 0);

        int CountBefore(int time) => journeys.Count(journey => journey.Leaves < time);
    }
}

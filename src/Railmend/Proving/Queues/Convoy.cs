using Railmend.Checking;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Proving;

/// <summary>
/// Trains that all start at one station, follow one line and may not overtake, so that one order holds for the whole plan.
/// It knows their runs, dwells, supplements, headways and closed stations. Other rules can only raise the cost, so its optimum
/// is a lower bound, and is the scenario's if it keeps those rules too.
/// </summary>
/// <remarks>
/// A <em>gate</em> is the entry or exit of a section. Gate <c>g</c> is event <c>g + 1</c> of every train that gets so far.
/// </remarks>
internal sealed class Convoy
{
    public const int MostTrains = 128;

    private Convoy(Scenario scenario, Journey longest)
    {
        Scenario = scenario;
        Earliest = Forecast.Earliest(scenario).Times;
        Sections = [.. longest.Ways.Skip(1).Select(Network.SectionOf)];
        Headways = [.. Sections.SelectMany(section => Enumerable.Repeat(scenario.Network.Headway(section), 2))];
        int reopens = longest.Stations.SelectMany(scenario.Network.Closures).Select(closure => closure.End).DefaultIfEmpty().Max();
        Anchored = SetOf(train => Journeys[train].IsSettled(0) || Earliest[train][0] < reopens);
        Leaders = [.. Journeys.Select((_, train) => SetOf(other => MayLead(other, train) && (other < train || !MayLead(train, other))))];
    }

    public Scenario Scenario { get; }

    public Journey[] Journeys => Scenario.Journeys;

    public int[][] Earliest { get; }

    /// <summary>The sections of the line, in order.</summary>
    public int[] Sections { get; }

    /// <summary>By gate.</summary>
    public int[] Headways { get; }

    /// <summary>The trains that cannot simply run later by any amount, because they have begun or may meet a closure.</summary>
    public UInt128 Anchored { get; }

    /// <summary>For each train, those that go before it. Some optimal order agrees with all of these at once.</summary>
    public UInt128[] Leaders { get; }

    /// <summary>Null if the scenario has another shape, or a cost that is not linear in the times.</summary>
    public static Convoy? Of(Scenario scenario)
    {
        if (scenario.Rules is not { Overtaking: false, ArrivePassHeadway: null, PassDepartHeadway: null }
            || scenario.Trains.Count is 0 or > MostTrains
            || scenario.Objective is not (Objective.TotalDelay or Objective.FinalDelay)
            || History.Of(scenario).Excused.Count > 0)
        {
            return null;
        }

        Journey longest = scenario.Journeys.MaxBy(journey => journey.CallCount)!;
        bool follows = Array.TrueForAll(
            scenario.Journeys,
            journey => journey is { CallCount: > 1, HasActualTimes: false, Train.MayRunEarly: false }
                && longest.Ways.AsSpan().StartsWith(journey.Ways));
        bool oneTrack = !Array.Exists(scenario.Journeys, journey => journey.Lines.Any);
        return follows && oneTrack && longest.Stations.Distinct().Count() == longest.CallCount ? new Convoy(scenario, longest) : null;
    }

    public static bool Contains(UInt128 set, int train) => ((set >> train) & 1) != 0;

    /// <summary>What a second of delay at an event costs.</summary>
    public double RateOf(int train, int index) =>
        Journeys[train].Has(index) && Costs.Counts(Scenario.Objective, Journeys[train], index) ? Journeys[train].Train.Weight : 0;

    // Then the two can exchange their ways through the line, which keeps every rule, and gives the earlier way to the heavier train.
    private bool MayLead(int train, int other)
    {
        (Journey one, Journey two) = (Journeys[train], Journeys[other]);
        bool StandingIsFixed(int call) => !one.HasBothTimes(call) || one.MinDwell[call] > 0 || one.MaxDwell[call] == 0;
        return train != other && !one.IsSettled(0) && !two.IsSettled(0) && one.Train.Weight >= two.Train.Weight
            && (one.FirstEvent, one.LastEvent) == (two.FirstEvent, two.LastEvent)
            && one.MinRun.SequenceEqual(two.MinRun) && one.MinDwell.SequenceEqual(two.MinDwell) && one.MaxDwell.SequenceEqual(two.MaxDwell)
            && StandingIsFixed(0) && StandingIsFixed(one.CallCount - 1)
            && Earliest[train].Zip(Earliest[other]).All(times => times.First <= times.Second);
    }

    private UInt128 SetOf(Func<int, bool> belongs) =>
        Enumerable.Range(0, Journeys.Length).Where(belongs).Aggregate(UInt128.Zero, (set, train) => set | (UInt128.One << train));
}

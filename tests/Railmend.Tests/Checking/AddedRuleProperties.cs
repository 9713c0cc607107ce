using Railmend.Model;
using Railmend.Plans;
using Railmend.Testing;

namespace Railmend.Tests.Checking;

/// <summary>A valid plan is broken in one place, worked out from the scenario's own fields, and the checker must say how.</summary>
public class AddedRuleProperties
{
    private const int Day = 86_400;

    [Fact]
    public void Trains_that_run_a_day_apart_keep_every_added_rule() => ScenarioGenerator.Small(extras: Extras.All).ForAll(300, scenario =>
    {
        Plan plan = PlanFile.Parse(PlanFile.ToJson(DaysApart(scenario).ToPlan(scenario)));
        Assert.Empty(Checker.Check(ScenarioFile.Parse(ScenarioFile.ToJson(scenario)), plan));
    });

    [Theory]
    [InlineData(Extras.Turnarounds, ConflictKind.Turnaround)]
    [InlineData(Extras.Connections, ConflictKind.Connection)]
    [InlineData(Extras.Pins, ConflictKind.Pin)]
    public void A_link_or_pin_is_broken_by_one_second_and_no_less(Extras extras, ConflictKind kind)
    {
        int broken = 0;
        ScenarioGenerator.Small(extras: extras).ForAll(60, scenario =>
        {
            foreach ((EventRef at, int least) in LeastTimes(scenario, DaysApart(scenario).Times).GroupBy(each => each.At)
                .Select(each => each.MaxBy(one => one.Least)))
            {
                bool Caught(int time) => Moved(scenario, (at, time)).Any(conflict => conflict.Kind == kind && conflict.Offending == at);
                Assert.Equal((false, true), (Caught(least), Caught(least - 1)));
                broken++;
            }
        });
        Assert.True(broken > 20);
    }

    [Theory]
    [InlineData(Extras.Headways, ConflictKind.Headway)]
    [InlineData(Extras.Pools, ConflictKind.Track)]
    [InlineData(Extras.OppositeTrack, ConflictKind.OppositeTrack)]
    [InlineData(Extras.OppositeTrack, ConflictKind.Clearance)]
    [InlineData(Extras.OvertakingLimit, ConflictKind.ExtraOvertakings)]
    [InlineData(Extras.EarlyRunning, ConflictKind.Early)]
    [InlineData(Extras.MethodData, ConflictKind.Tolerance)]
    public void A_breach_of_each_added_rule_is_caught(Extras extras, ConflictKind kind)
    {
        int broken = 0;
        ScenarioGenerator.Small(extras: extras).ForAll(150, scenario =>
        {
            for (int call = 1; call < scenario.Journeys[1].CallCount; call++)
            {
                if (Breach(scenario, kind, call) is not { } timing)
                    continue;
                Assert.Contains(Checker.Check(scenario, timing), conflict => conflict.Kind == kind);
                broken++;
            }
        });
        Assert.True(broken > 5);
    }

    private static Timing DaysApart(Scenario scenario) =>
        Timing.Of(scenario.Journeys.Select((journey, t) => Array.ConvertAll(journey.Planned, time => time + ((t + 1) * Day))));

    private static IReadOnlyList<Conflict> Moved(Scenario scenario, (EventRef At, int Time) move)
    {
        Timing timing = DaysApart(scenario);
        timing.Times[move.At.Train][move.At.Index] = move.Time;
        return Checker.Check(scenario, timing);
    }

    private static IEnumerable<(EventRef At, int Least)> LeastTimes(Scenario scenario, int[][] times)
    {
        int Index(string id) => scenario.Trains.TakeWhile(train => train.Id != id).Count();
        List<string> Route(string id) => [.. scenario.Trains[Index(id)].Calls.Select(call => call.Station)];
        EventRef At(string id, string station, int offset) => new(Index(id), (2 * Route(id).IndexOf(station)) + offset);
        EventRef Entry(string id, OrderPin pin) => new(
            Index(id), 1 + (2 * Route(id).Zip(Route(id).Skip(1)).TakeWhile(run => run != (pin.From, pin.To) && run != (pin.To, pin.From))
                .Count()));
        int Time(EventRef at) => times[at.Train][at.Index];

        foreach (Turnaround link in scenario.Links.OfType<Turnaround>())
            yield return (new(Index(link.To), scenario.Journeys[Index(link.To)].FirstEvent), times[Index(link.From)][^1] + link.Seconds);
        foreach (Connection link in scenario.Links.OfType<Connection>())
            yield return (At(link.To, link.Station, 1), Time(At(link.From, link.Station, 0)) + link.Seconds);
        foreach (OrderPin pin in scenario.Pins.OfType<OrderPin>())
            yield return (Entry(pin.Before, pin), Time(Entry(pin.Train, pin)) + 1);
        foreach (HoldPin pin in scenario.Pins.OfType<HoldPin>())
        {
            EventRef at = At(pin.Train, pin.Station, 1);
            if (pin.Until.Seconds > scenario.Journeys[at.Train].Unheld.NotBefore[at.Index])
                yield return (at, pin.Until.Seconds);
        }
    }

    // The second train breaks the rule on its run to a call or at that call, against the first train if it takes two.
    private static Timing? Breach(Scenario scenario, ConflictKind kind, int call)
    {
        (Journey journey, Journey other, Timing timing) = (scenario.Journeys[1], scenario.Journeys[0], DaysApart(scenario));
        (int[] mine, int[] theirs, int way) = (timing.Times[1], timing.Times[0], journey.Ways[call]);
        (int along, int against) = (Array.IndexOf(other.Ways, way), Array.IndexOf(other.Ways, way ^ 1));
        Section section = scenario.Sections[Network.SectionOf(way)];
        RunningLine[][] crossed = Timing.UsualLines(scenario);
        crossed[1][call] = RunningLine.Opposite;
        switch (kind)
        {
            case ConflictKind.Headway when along > 0 && scenario.Rules.ArrivePassHeadway is > 0 and int headway
                && other.Stands(theirs, along) && journey.HasBothTimes(call):
                mine[(2 * call) - 1] = theirs[2 * along];
                mine[2 * call] = mine[(2 * call) + 1] = theirs[2 * along] + headway - 1;
                return timing;
            case ConflictKind.Track when scenario.Stations[journey.Stations[call]].ForwardTracks is int forward:
                timing.Tracks[1][call] = section.To == journey.Train.Calls[call].Station ? forward + 1 : forward;
                return timing;
            case ConflictKind.OppositeTrack when !section.OppositeTrack:
                return timing with { Lines = crossed };
            case ConflictKind.Clearance when section.OppositeTrack && against > 0:
                mine[(2 * call) - 1] = theirs[2 * against] + (section.Clearance ?? scenario.Rules.Clearance) - 1;
                return timing with { Lines = crossed };
            case ConflictKind.ExtraOvertakings when along > 0 && scenario is { Rules.MaxExtraOvertakings: 0, Trains.Count: 2 }
                && Railmend.Checking.Overtakings.Planned(scenario)[0] == 0:
                (mine[(2 * call) - 1], mine[2 * call]) = (theirs[(2 * along) - 1] + 1, theirs[2 * along] - 1);
                return timing;
            case ConflictKind.Early when journey.Train.MayRunEarly && journey.HasBothTimes(call)
                && journey.StopAt(call) == StopKind.Passenger:
                mine[(2 * call) + 1] = journey.Planned[(2 * call) + 1] - 1;
                return timing;
            case ConflictKind.Tolerance:
                int tolerated = scenario.Tolerances.Dwell?.Seconds ?? 0;
                return timing with { Concessions = [new(Margin.Dwell, journey.Train.Id, call, tolerated + 1)] };
            default:
                return null;
        }
    }
}

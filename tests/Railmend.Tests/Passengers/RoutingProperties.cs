using CsCheck;
using Railmend.Model;
using Railmend.Plans;
using Railmend.Testing;

namespace Railmend.Tests.Passengers;

public class RoutingProperties
{
    private const int Never = int.MaxValue / 2;

    private static readonly string[] Stations = ["A", "B", "C", "D", "E"];

    [Fact]
    public void The_scan_agrees_with_trying_every_ride() => Gen.Int.ForAll(150, seed =>
    {
        var random = new Random(seed);
        Scenario scenario = Draw(random).With(parts => parts.Service = Service.Default);
        Timing timing = Disturb(scenario, random);
        double expected = scenario.Demand.Sum(demand => Minutes(scenario, timing, demand));

        Assert.Equal(expected, PassengerLoss.Of(scenario, timing)!.Value.Minutes, 0.001);
    });

    [Fact]
    public void The_rounds_give_a_valid_plan_that_is_no_worse_than_that_for_trains() => Gen.Int.ForAll(20, seed =>
    {
        Line line = Draw(new Random(seed)).Rules(new Rules { Headway = 120 }).Delay("0", 9).Delay("1", 4);
        Plan forTrains = Method.Auto.Solve(line, new SolveOptions { Iterations = 50, Threads = 1 }).Plan!;

        Scenario scenario = line.Objective(Objective.PassengerMinutes);
        Plan plan = Method.Auto.Solve(scenario, new SolveOptions { Iterations = 100, Threads = 1 }).Plan!;

        Assert.Empty(Checker.Check(scenario, plan));
        Assert.InRange(plan.Cost, 0, Scores.Of(scenario, forTrains)[Objective.PassengerMinutes]);
    });

    private static Line Draw(Random random)
    {
        Line line = Line.DoubleTrack(Stations);
        line.With(parts => parts.Scoring = new Scoring { ChangeTime = 60 * random.Next(1, 4), StrandedDelay = 1800 });
        for (int i = 0; i < 10; i++)
        {
            string[] order = [.. Stations.OrderBy(_ => random.Next())];
            line.Train($"{i}", order[0], $"8:{random.Next(40):00}", order[1], random.Next(1, 5), dwell: 1, stops: order[2..4]);
            line.With(parts => parts.Demand.Add(new Demand(order[random.Next(2)], order[2], random.Next(1, 50))));
        }
        return line;
    }

    private static Timing Disturb(Scenario scenario, Random random)
    {
        var (timing, amendments) = (Timing.Planned(scenario), new Amendments());
        foreach ((int train, int[] times) in timing.Times.Index())
        {
            for (int index = 1, late = 0; index < times.Length; index++)
                times[index] += late += random.Next(4) == 0 ? 60 * random.Next(8) : 0;
            for (int call = 1; call < times.Length / 2; call++)
                (random.Next(10) switch { 0 => amendments.Cancelled, 1 => amendments.Skipped, _ => [] }).Add((train, call));
        }
        return timing.Amended(scenario, amendments);
    }

    private static double Minutes(Scenario scenario, Timing timing, Demand demand)
    {
        (List<Ride> planned, List<Ride> actual) = (RidesOf(scenario, Timing.Planned(scenario)), RidesOf(scenario, timing));
        IEnumerable<int> departures = planned.Select(ride => ride.Leaves).Distinct();
        int[] journeys = [.. departures.Where(time => Arrival(planned, time) < Arrival(planned, time + 1))];
        return journeys.Sum(time => demand.Passengers / journeys.Length * Late(time) / 60);

        int Late(int time) => Math.Clamp(Arrival(actual, time) - Arrival(planned, time), 0, scenario.Scoring.StrandedDelay);

        int Arrival(List<Ride> rides, int time)
        {
            Dictionary<string, int> reached = Stations.ToDictionary(station => station, _ => Never);
            foreach (Ride ride in Stations.SelectMany(_ => rides))
            {
                if (ride.Leaves >= (ride.From == demand.From ? time : reached[ride.From] + scenario.Scoring.ChangeTime))
                    reached[ride.To] = Math.Min(reached[ride.To], ride.Arrives);
            }
            return reached[demand.To];
        }
    }

    private static List<Ride> RidesOf(Scenario scenario, Timing timing)
    {
        Amendments amendments = timing.Amendments ?? new Amendments();
        List<Ride> rides = [];
        foreach ((int t, Journey journey) in scenario.Journeys.Index())
        {
            bool Serves(int call) => journey.StopAt(call) == StopKind.Passenger && !amendments.Skipped.Contains((t, call));
            for (int on = 0; on < journey.CallCount; on++)
            {
                for (int off = on + 1; off < journey.CallCount && !amendments.Cancelled.Contains((t, off)); off++)
                {
                    (string from, string to) = (journey.Train.Calls[on].Station, journey.Train.Calls[off].Station);
                    if (Serves(on) && Serves(off))
                        rides.Add(new Ride(from, timing.Times[t][(2 * on) + 1], to, timing.Times[t][2 * off]));
                }
            }
        }
        return rides;
    }

    private sealed record Ride(string From, int Leaves, string To, int Arrives);
}

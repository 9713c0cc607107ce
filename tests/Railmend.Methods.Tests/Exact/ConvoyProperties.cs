using CsCheck;
using Railmend.Plans;
using Railmend.Proving;
using Railmend.Testing;

namespace Railmend.Methods.Tests.Exact;

public sealed class ConvoyProperties
{
    private static readonly Gen<Scenario> Convoys = Gen.Int[0, int.MaxValue - 1].Select(seed => Draw(new Random(seed)));

    [Fact]
    public void The_programme_over_departure_orders_agrees_with_CP_SAT()
    {
        int compared = 0;
        Convoys.ForAll(60, scenario =>
        {
            Plan? optimal = Solver.Exact("none", "cp-sat").Solve(scenario, Solver.Ample).Plan;
            if (Convoy.Of(scenario) is not { } convoy)
                return;

            var orders = new DepartureOrders(convoy, double.PositiveInfinity, () => false);
            orders.Run();

            compared++;
            Assert.Equal(optimal?.Cost, optimal?.Bound);
            Assert.Equal(optimal?.Cost ?? double.PositiveInfinity, orders.Bound, 1e-7);
            Assert.Empty(orders.Best is null ? [] : Checker.Check(scenario, Timing.Of(orders.Best)));
        });
        Assert.InRange(compared, 40, int.MaxValue);
    }

    [Fact]
    public void A_line_wait_a_failure_and_a_blockage_that_lets_out_leave_its_bound_true() => Convoys.ForAll(30, seed: 3, assert: convoy =>
    {
        ScenarioBuilder parts = convoy.ToBuilder();
        (Train first, Train last) = (convoy.Trains[0], convoy.Trains[^1]);
        (string origin, string next, ClockTime leaves) = (first.Calls[0].Station, first.Calls[1].Station, first.Calls[0].Departure!.Value);
        parts.Rules = parts.Rules with { MaxLineWait = 1 };
        parts.Disturbances.Add(new SectionBlockage(origin, next, leaves + 1, leaves + 4) { LetOut = true });
        parts.Disturbances.Add(new TrainFailure(last.Id, origin, leaves + 12) { Towards = next });
        Scenario scenario = parts.Build();

        Outcome<Plan> outcome = Solver.Exact("none").Solve(scenario, Solver.Ample);

        Solver.AssertProves(Solver.Exact("none", "cp-sat").Solve(scenario, Solver.Ample).Plan?.Cost, outcome);
    });

    [Fact]
    public void Rules_that_the_programme_leaves_out_are_still_kept() => Convoys.ForAll(6, seed: 2, assert: convoy =>
    {
        ScenarioBuilder parts = convoy.ToBuilder();
        parts.Rules = parts.Rules with { StationInterval = 2 };
        parts.Stations[1] = parts.Stations[1] with { Tracks = 1 };
        Scenario scenario = parts.Build();

        Outcome<Plan> outcome = Solver.Exact("none").Solve(scenario, Solver.Ample);

        Solver.AssertProves(Solver.Exact("none", "cp-sat").Solve(scenario, Solver.Ample).Plan?.Cost, outcome);
    });

    // A few kinds of train queue behind a closed origin. Supplements are large, so that unplanned stops are a real choice.
    private static Scenario Draw(Random random)
    {
        var parts = new ScenarioBuilder
        {
            Objective = random.Next(4) == 0 ? Objective.FinalDelay : Objective.TotalDelay,
            Rules = new Rules
            {
                Overtaking = false,
                Headway = random.Next(1, 5),
                StartSupplement = random.Next(3),
                StopSupplement = random.Next(3),
            },
            Now = random.Next(3) == 0 ? new ClockTime(3) : null,
        };
        int stations = random.Next(3, 6);
        for (int i = 0; i < stations; i++)
        {
            parts.Stations.Add(new Station($"S{i}"));
            if (i > 0)
                parts.Sections.Add(new Section($"S{i - 1}", $"S{i}") { OneTrainAtATime = random.Next(10) == 0 });
        }

        int[] kinds = [random.Next(), random.Next(), random.Next()];
        bool weighted = random.Next(2) == 0;
        for (int train = random.Next(3, 7), start = 0; train > 0; train--, start += random.Next(1, 7))
        {
            List<TrainCall> calls = Calls(new Random(kinds[random.Next(kinds.Length)]), stations, new ClockTime(start));
            parts.Trains.Add(new Train($"T{train}", calls) { Weight = weighted ? random.Next(1, 8) / 2.0 : 1 });
        }

        parts.Disturbances.Add(new StationBlockage("S0", new ClockTime(3), new ClockTime(random.Next(5, 30))));
        if (random.Next(3) == 0)
            parts.Disturbances.Add(new StationBlockage("S2", new ClockTime(random.Next(20, 40)), new ClockTime(random.Next(40, 50))));
        if (random.Next(2) == 0)
            parts.Disturbances.Add(new Delay("T1", "S1", CallEvent.Arrival, random.Next(30)));
        return parts.Build();
    }

    private static List<TrainCall> Calls(Random kind, int stations, ClockTime time)
    {
        List<TrainCall> calls = [];
        int count = stations - kind.Next(2);
        for (int i = 0; i < count; i++)
        {
            (int dwell, bool oneTime) = (kind.Next(3) == 0 ? kind.Next(1, 8) : 0, kind.Next(2) == 0);
            var call = new TrainCall($"S{i}", i == 0 && oneTime ? null : time, i == count - 1 && oneTime ? null : time + dwell);
            bool limited = call is { Arrival: not null, Departure: not null } && kind.Next(3) == 0;
            calls.Add(limited ? call with { MaxDwell = dwell + kind.Next(2) } : call);
            time += dwell + kind.Next(4, 9);
        }

        return calls;
    }
}

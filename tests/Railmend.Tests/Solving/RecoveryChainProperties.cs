using Railmend.Plans;
using Railmend.Testing;
using static Railmend.Testing.Line;

namespace Railmend.Tests.Solving;

public sealed class RecoveryChainProperties
{
    private const int Replans = 5;

    private static readonly Rescheduler Quick = new() { Options = new() { Iterations = 100, Threads = 1 }, MeasuresSaving = false };

    [Theory]
    [InlineData(ServiceExtras.None)]
    [InlineData(ServiceExtras.Fleet | ServiceExtras.Skips | ServiceExtras.Diversions)]
    public void Replans_keep_what_is_announced_and_the_day_is_valid_as_a_whole(ServiceExtras measures) =>
        ServiceGenerator.Small(extras: Extras.Pools, measures: measures).ForAll(10, Chain);

    [Fact]
    public void Only_a_keep_pin_restores_a_train()
    {
        //  A ==/== B
        Scenario closed = DoubleTrack("A", "B").Cancelling(minutes: 15).Train("1", "A", "09:00").BlockSection("A", "B", "08:00", "12:00");
        Scenario open = DoubleTrack("A", "B").Cancelling(minutes: 15).Train("1", "A", "09:00");
        Plan announced = Replanned(Situation.Of(closed));
        var later = new WhatIfs { Now = ClockTime.Parse("08:30") };

        Assert.Null(Replanned(Situation.Of(open, later, announced)).DepartureOf("1", "A"));
        Assert.Equal("09:00", Replanned(Situation.Of(open, later with { Pins = [new KeepPin("1")] }, announced)).DepartureOf("1", "A"));
    }

    private static void Chain(Scenario day)
    {
        int span = day.Journeys.Max(journey => journey.Planned[^1]);
        Plan plan = Replanned(Situation.Of(day));

        for (int step = 1; step <= Replans; step++)
        {
            HashSet<(int, int)> announced = CancelledIn(day, plan);
            plan = Replanned(Situation.Of(day, new WhatIfs { Now = new ClockTime(step * span / Replans) }, plan));
            Assert.Subset(CancelledIn(day, plan), announced);
            Assert.Empty(Checker.Check(day, plan).Select(conflict => conflict.Message));
        }
    }

    private static HashSet<(int, int)> CancelledIn(Scenario scenario, Plan plan) => Timing.Of(scenario, plan).Amendments?.Cancelled ?? [];

    private static Plan Replanned(Situation situation)
    {
        Outcome<Plan> outcome = Quick.Solve(situation).Outcome;
        Assert.True(outcome.HasPlan, outcome.Impasse?.Message);
        return PlanFile.Parse(PlanFile.ToJson(outcome.Plan));
    }
}

using CsCheck;
using Railmend.Checking;
using Railmend.Testing;

namespace Railmend.Tests.Solving;

public class ReplanChainProperties
{
    private const Extras Railway = Extras.OppositeTrack | Extras.Turnarounds | Extras.Connections | Extras.Pools;
    private const int Replans = 5;

    private static readonly Rescheduler Quick = new() { Options = new() { Iterations = 60, Threads = 1 }, MeasuresSaving = false };

    [Fact]
    public void A_day_of_replans_as_news_comes_in_is_valid_as_a_whole() => Days(Railway).ForAll(150, day =>
    {
        // News may force a train that is under way to wait for longer than its limits.
        Scenario whole = Changed(day, parts =>
        {
            for (int t = 0; t < parts.Trains.Count; t++)
                parts.Trains[t] = parts.Trains[t] with { Calls = [.. parts.Trains[t].Calls.Select(call => call with { MaxRun = null, MaxDwell = null })] };
        });
        Scenario timetable = Changed(whole, parts => parts.Disturbances.Clear());
        List<Disturbance> unknown = [.. whole.Disturbances];
        Plan plan = Quick.Solve(Situation.Of(timetable)).Outcome.Plan!;

        for (int step = 0; step <= Replans; step++)
        {
            ClockTime now = step == 0 ? new ClockTime(0) : plan.WhatIfs!.Now!.Value + (Span(whole) / Replans);
            ClockTime next = step == Replans ? new ClockTime(int.MaxValue) : now + (Span(whole) / Replans) + Replans;
            Disturbance[] news = [.. unknown.Where(each => LastMomentToLearnOf(each, whole) < next)];
            unknown.RemoveAll(news.Contains);
            plan = Replanned(Situation.Of(timetable, new WhatIfs { Now = now, Disturbances = news }, plan, carryOn: true));
        }

        Assert.Empty(Checker.Check(whole, plan));
    });

    [Fact]
    public void Replans_without_news_keep_the_limits_of_trains_under_way() => Days(Railway).ForAll(150, day =>
    {
        Scenario whole = Changed(day, parts => parts.Rules = parts.Rules with { MaxLineWait = 60 });
        Plan plan = Method.KeepOrder.Solve(whole).Plan!;

        for (int step = 1; step <= Replans; step++)
            plan = Replanned(Situation.Of(whole, new WhatIfs { Now = new ClockTime(step * Span(whole) / Replans) }, plan));

        Assert.Empty(Checker.Check(whole, plan));
    });

    private static Gen<Scenario> Days(Extras extras) =>
        ScenarioGenerator.Small(extras: extras).Select(day => Changed(day, parts => parts.Rules = parts.Rules with { SingleLineWorking = true }));

    private static Plan Replanned(Situation situation)
    {
        Rescheduling result = Quick.Solve(situation);
        Assert.Null(result.Outcome.Impasse);
        Assert.Empty(History.Of(situation.Scenario).Excused);
        Assert.Empty(situation.Warnings);
        Assert.All(result.Explanation!.Orders, order => Assert.True(order.Time >= situation.Scenario.Now && order.Time.Seconds % 30 == 0));
        return PlanFile.Parse(PlanFile.ToJson(result.Outcome.Plan!));
    }

    private static int Span(Scenario scenario) => scenario.Journeys.Max(journey => journey.Planned[^1]);

    private static ClockTime LastMomentToLearnOf(Disturbance disturbance, Scenario scenario) => disturbance switch
    {
        Delay delay => scenario.Trains.Single(train => train.Id == delay.Train).Calls.First(call => call.Station == delay.Station) is var call
            ? (call.Arrival ?? call.Departure)!.Value
            : default,
        StationBlockage closed => closed.Start,
        SectionBlockage closed => closed.Start,
        SpeedLimit limit => limit.Start,
        _ => default,
    };

    private static Scenario Changed(Scenario scenario, Action<ScenarioBuilder> change)
    {
        ScenarioBuilder parts = scenario.ToBuilder();
        change(parts);
        return parts.Build();
    }
}

using Railmend.Solving;
using Railmend.Testing;
using static Railmend.Testing.Line;

namespace Railmend.Methods.Tests;

public sealed class FeatureTests
{
    private static readonly SolveOptions Brief = new() { Iterations = 20, Threads = 1 };

    public static TheoryData<string> Names => [.. MethodCatalogue.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_method_keeps_trains_out_of_a_section_that_will_close_on_them(string name)
    {
        //  A ===== B ==/== C
        Scenario scenario = DoubleTrack("A", "B", "C").Rules(new() { MaxLineWait = 180 })
            .Train("1", "A", "08:00", dwell: 1).BlockSection("B", "C", "08:15", "08:40");

        Assert.Equal("08:40", MethodCatalogue.Create(name).Solve(scenario, Brief).Plan?.DepartureOf("1", "B"));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_method_keeps_a_planned_relief_track(string name)
    {
        Scenario scenario = DoubleTrack("A", "B").SectionTracks(4).Rules(new() { Headway = 120 })
            .Train("slow", "A", "08:00", run: 20).Train("fast", "A", "08:05").Call("fast", "B", call => call with { ReliefTrack = true });

        Assert.Equal(0, MethodCatalogue.Create(name).Solve(scenario, Brief).Plan?.Cost);
    }

    [Theory]
    [InlineData("exact")]
    [InlineData("pso")]
    [InlineData("fuzzy")]
    [InlineData("deds")]
    [InlineData("conflict-tree")]
    public void A_train_that_entered_too_close_behind_another_stays_behind_it(string name)
    {
        Scenario scenario = SingleTrack("A", "B").Rules(new() { Headway = 180 }).Now("08:06")
            .Train("slow", "A", "08:00", run: 20).Train("fast", "A", "08:02", run: 8)
            .Actual("slow", "A", departure: "08:00").Actual("fast", "A", departure: "08:02");

        Assert.Equal(780, MethodCatalogue.Create(name).Solve(scenario, Brief).Plan?.Cost);
    }

    [Theory]
    [InlineData("deds")]
    [InlineData("conflict-tree")]
    public void A_refusal_names_the_feature_and_the_remedy(string name)
    {
        Scenario scenario = TwoPlatforms("A", "B").Train("1", "A", "08:00").ClosePlatform("B", 1, "08:00", "09:00");

        foreach (Method method in new[] { MethodCatalogue.Create(name), DistrictByDistrict.Around(MethodCatalogue.Create(name)) })
        {
            string message = Assert.Throws<InputException>(() => method.Solve(scenario, Brief)).Message;
            Assert.Matches("cannot honour the closure of track 1 at B\\..*se auto", message);
        }
    }

    [Fact]
    public void The_methods_that_only_hold_trains_refuse_a_service()
    {
        Scenario scenario = DoubleTrack("A", "B").Train("1", "A", "08:00").Cancelling(minutes: 15);
        IEnumerable<string> holding = MethodCatalogue.Names.Except(["auto", "exact", "keep-order", "fcfs"]);
        Method[] byDistrict = [DistrictByDistrict.Around(Method.Auto), DistrictByDistrict.Around(MethodCatalogue.Create("exact"))];

        foreach (Method method in holding.Select(name => MethodCatalogue.Create(name)).Concat(byDistrict))
        {
            string message = Assert.Throws<InputException>(() => method.Solve(scenario, Brief)).Message;
            Assert.Contains("cannot honour a 'service'", message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Every_feature_can_be_told()
    {
        Scenario[] scenarios =
        [
            .. ScenarioGenerator.Small(Past.Now, Extras.All | Extras.Layout).Cases(40),
            .. ServiceGenerator.Tiny().Cases(1),
            DoubleTrack("A", "B").Train("1", "A", "08:00").With(parts => parts.Demand.Add(new Demand("A", "B", 10))).Objective(Objective.PassengerMinutes),
        ];

        Assert.All(
            Enum.GetValues<Features>().Where(feature => int.IsPow2((int)feature)),
            feature => Assert.Contains(scenarios, scenario => ScenarioFeatures.Beyond(scenario, ~feature) is not null));
    }

    [Theory]
    [InlineData("pso")]
    [InlineData("fuzzy")]
    [InlineData("deds")]
    [InlineData("conflict-tree")]
    public void No_plan_has_to_be_withheld(string name) => ScenarioGenerator.Tiny(Past.Reported, Extras.Layout).ForAll(100, scenario =>
    {
        Method method = MethodCatalogue.Create(name);
        if (ScenarioFeatures.Beyond(scenario, method.Honoured) is null)
            Assert.DoesNotContain("withheld", method.Solve(scenario, Brief).Impasse?.Message ?? "", StringComparison.Ordinal);
    });
}

using Railmend.Charts;
using Railmend.Displib;
using Railmend.Formats;
using Railmend.Methods;

namespace Railmend.Manual.Tests;

/// <summary>Runs the samples of docs/library.md. <see cref="PageTests"/> holds the page to this text.</summary>
public sealed class LibrarySamples : IDisposable
{
    private readonly Desk _desk = new();

    public void Dispose() => _desk.Dispose();

    [Fact]
    public void Building()
    {
        var builder = new ScenarioBuilder
        {
            Rules = new Rules { Headway = 120, Clearance = 60 },
            Stations = { new Station("Alder"), new Station("Birch") { Tracks = 2 } },
            Sections = { new Section("Alder", "Birch") { Tracks = 1 } },
            Trains =
            {
                new Train("R1", [new("Alder", null, ClockTime.Parse("8:00")), new("Birch", ClockTime.Parse("8:10"), null)]),
                new Train("R2", [new("Birch", null, ClockTime.Parse("8:12")), new("Alder", ClockTime.Parse("8:22"), null)]),
            },
        };
        Scenario scenario = builder.Build().With(new Delay("R1", "Alder", CallEvent.Departure, Seconds: 300));
        ScenarioFile.Save(scenario, "line.json");

        Assert.Equal(ConflictKind.Clearance, Assert.Single(Checker.Check(ScenarioFile.Load("line.json"))).Kind);
    }

    [Fact]
    public void Importing()
    {
        ImportResult import = Importer.Load("examples/valley-line.csv", new ImportOptions { SingleTrack = ["Birch..Elm"] });
        foreach (string note in import.Assumptions.Concat(import.Warnings))
            Console.WriteLine(note);
        Scenario scenario = import.Scenario;

        Assert.Equal(4, scenario.Trains.Count);
        Assert.Equal(3, scenario.Sections.Count(section => section.Tracks == 1));
        Assert.Contains(import.Assumptions[0], _desk.Printed);
    }

    [Fact]
    public void Solving()
    {
        CancellationToken cancellation = CancellationToken.None;

        Scenario scenario = ScenarioFile.Load("examples/single-track.json");
        var options = new SolveOptions { Iterations = 2000, Threads = 1, Seed = 7 };

        Outcome<Plan> outcome = Method.Auto.Solve(scenario, options, cancellation);
        if (outcome.HasPlan)
            PlanFile.Save(outcome.Plan, "plan.json");
        else
            Console.WriteLine(outcome.Impasse.Message);

        Assert.Empty(Checker.Check(scenario, PlanFile.Load("plan.json")));
        Assert.True(outcome.Plan!.Cost < Method.KeepOrder.Solve(scenario).Plan!.Cost);
    }

    [Fact]
    public void Methods_by_name()
    {
        Scenario scenario = ScenarioFile.Load("examples/beijing-zhengzhou.json");

        Method method = MethodCatalogue.Create("hfpso", new Dictionary<string, string> { ["population"] = "16" });
        Outcome<Plan> outcome = method.Solve(scenario, new SolveOptions { Iterations = 20 });

        foreach (MethodParameter parameter in MethodCatalogue.ParametersOf("hfpso"))
            Console.WriteLine($"{parameter.Name} = {parameter.Default}: {parameter.Meaning}");

        Assert.Equal("hfpso", outcome.Plan?.Method);
        Assert.Contains("population = 64: ", _desk.Printed);
    }

    [Fact]
    public void Checking()
    {
        (Scenario scenario, Plan plan) = Solved();
        PlanFile.Save(plan, "plan.json");

        foreach (Conflict conflict in Checker.Check(scenario))
            Console.WriteLine($"{conflict.Kind} at {conflict.Time}: {conflict.Message}");

        bool isValid = Checker.Check(scenario, PlanFile.Load("plan.json")).Count == 0;

        Assert.Contains("Clearance at ", _desk.Printed);
        Assert.True(isValid);
    }

    [Fact]
    public void Explaining()
    {
        (Scenario scenario, Plan plan) = Solved();

        Explanation explanation = Explanation.Of(scenario, plan);
        foreach (DispatchOrder order in explanation.Orders)
            Console.WriteLine(order.Text);
        foreach (LateTrain late in explanation.LateTrains)
            Console.WriteLine($"{late.Train} ends {late.FinalDelay} s late. {string.Join(" ", late.Causes)}");

        Assert.Contains("Hold ", _desk.Printed);
        Assert.Contains("R4 ends ", _desk.Printed);
    }

    [Fact]
    public void Drawing_and_exporting()
    {
        (Scenario scenario, Plan plan) = Solved();

        File.WriteAllText("plan.svg", TrainDiagram.ToSvg(scenario, plan));
        File.WriteAllText("report.html", Report.ToHtml(scenario, plan, Explanation.Of(scenario, plan)));

        using (FileStream table = File.Create("plan.xlsx"))
            Exporter.WritePlan(table, scenario, plan, TableFormat.Excel);

        Assert.Contains("data-train=\"R4\"", File.ReadAllText("plan.svg"));
        Assert.Contains(Explanation.Of(scenario, plan).Orders[0].Text, File.ReadAllText("report.html"));
        Assert.Equal(scenario.Trains.Count, Importer.Load("plan.xlsx").Scenario.Trains.Count);
    }

    [Fact]
    public void Replanning()
    {
        (Scenario scenario, Plan plan) = Solved();

        Scenario later = scenario
            .With(new Delay("R4", "Hazel", CallEvent.Departure, Seconds: 2400))
            .At(ClockTime.Parse("8:30"), plan);

        var options = new SolveOptions { Start = plan, ReorderGain = 300, Iterations = 2000 };
        Outcome<Plan> outcome = Method.Auto.Solve(later, options);

        Assert.True(outcome.HasPlan);
        Assert.Equal(plan.Trains[0].Calls[1].Arrival, later.Trains[0].Calls[1].ActualArrival);
        Assert.True(outcome.Plan.Cost > plan.Cost);

        var news = new WhatIfs { Now = ClockTime.Parse("8:30"), Disturbances = [new Delay("R4", "Hazel", CallEvent.Departure, Seconds: 2400)] };
        Situation situation = Situation.Of(scenario, news, start: plan, carryOn: true);

        Rescheduling result = new Rescheduler { Options = new SolveOptions { Iterations = 2000 } }.Solve(situation);
        IEnumerable<DispatchOrder> toGive = result.Explanation!.Orders.Where(order => order.Status != OrderStatus.Unchanged);

        Assert.NotEmpty(toGive);
        Assert.Equal(news.Disturbances, result.Outcome.Plan!.WhatIfs!.Disturbances);
    }

    [Fact]
    public void Displib()
    {
        // Two trains want one resource for 10 s, and the second pays for each second of its exit after that time.
        const string Train = """
            [{"min_duration": 0, "start_ub": 0, "successors": [1]},
             {"min_duration": 10, "resources": [{"resource": "r"}], "successors": [2]},
             {"min_duration": 0, "successors": []}]
            """;
        File.WriteAllText("problem.json", $$"""
            {"trains": [{{Train}}, {{Train}}],
             "objective": [{"type": "op_delay", "train": 1, "operation": 2, "threshold": 10, "coeff": 1}]}
            """);

        DisplibProblem problem = DisplibFile.LoadProblem("problem.json");
        Outcome<DisplibSolution> outcome = Method.Auto.Solve(problem, new SolveOptions { Iterations = 2000 });
        if (outcome.HasPlan)
            DisplibFile.Save(outcome.Plan, "solution.json");

        DisplibSolution solution = DisplibFile.LoadSolution("solution.json");
        Assert.Empty(Checker.Check(problem, solution));
        Assert.Equal(0, solution.Cost);
    }

    private static (Scenario Scenario, Plan Plan) Solved()
    {
        Scenario scenario = ScenarioFile.Load("examples/single-track.json");
        return (scenario, Method.Auto.Solve(scenario, new SolveOptions { Iterations = 500, Threads = 1 }).Plan!);
    }
}

using Railmend.Cli.Shell;
using Railmend.Displib;
using Railmend.Files;

namespace Railmend.Cli.Trials;

/// <summary>A scenario or DISPLIB problem that methods are tried on.</summary>
internal sealed class Subject
{
    private readonly Scenario? _scenario;
    private readonly DisplibProblem? _problem;

    public Subject(string name, Scenario scenario) => (Name, _scenario) = (name, scenario);

    public Subject(string name, DisplibProblem problem) => (Name, _problem) = (name, problem);

    public string Name { get; }

    /// <summary>How long it took to read, if that counts against the time limit.</summary>
    public TimeSpan Reading { get; set; }

    public static Subject Of(string name, Input input, List<string> warnings) =>
        input.Kind == FileKind.Displib ? new(name, input.AsDisplibProblem()) : new(name, input.AsScenario(warnings));

    /// <summary>Runs a contender once. A refusal is a result like any other.</summary>
    /// <returns>The trial, and what saves its plan if it has one.</returns>
    public (Trial Trial, Action<string>? Save) Run(Contender contender, SolveOptions options, CancellationToken interruption)
    {
        var trial = new Trial(Name, contender.Label, options.Seed) { Reading = Reading };
        try
        {
            return _scenario is not null
                ? Enter(trial, contender.Method.Solve(_scenario, options, interruption))
                : Enter(trial, contender.Method.Solve(_problem!, options, interruption));
        }
        catch (InputException refusal)
        {
            return (trial with { Fault = refusal.Message }, null);
        }
    }

    private static (Trial, Action<string>?) Enter(Trial trial, Outcome<Plan> outcome)
    {
        trial = With(trial, outcome);
        return outcome.Plan is { } plan
            ? (trial with { Cost = plan.Cost, Bound = plan.Bound, Concedes = plan.Concessions.Count > 0 }, to => PlanFile.Save(plan, to))
            : (trial, null);
    }

    private static (Trial, Action<string>?) Enter(Trial trial, Outcome<DisplibSolution> outcome) => outcome.Plan is { } solution
        ? (With(trial, outcome) with { Cost = solution.Cost, Bound = solution.Bound }, to => DisplibFile.Save(solution, to))
        : (With(trial, outcome), null);

    private static Trial With<TPlan>(Trial trial, Outcome<TPlan> outcome)
        where TPlan : class => trial with
        {
            Fault = outcome.Impasse?.Message,
            Elapsed = outcome.Elapsed,
            Iterations = outcome.Iterations,
            Gains = outcome.Convergence,
        };
}

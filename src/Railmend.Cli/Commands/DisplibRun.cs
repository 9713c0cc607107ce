using Railmend.Cli.Output;
using Railmend.Cli.Shell;
using Railmend.Displib;
using Railmend.Solving;

namespace Railmend.Cli.Commands;

/// <summary>Solves a DISPLIB problem and hands over the result.</summary>
internal sealed class DisplibRun(SolveRequest request, Terminal terminal)
{
    public int Solve(DisplibProblem problem)
    {
        var budget = new TimeBudget(request.Options, terminal.Uptime, TimeBudget.Reserve(problem.OperationCount));
        Outcome<DisplibSolution> outcome = ProgressDisplay.While(
            terminal, budget.ForMethod(), options => request.Method.Solve(problem, options, terminal.Interruption));

        var text = new Listing(terminal, request.InFull);
        text.Warn(outcome.Warnings);
        if (!outcome.HasPlan)
            return NoPlan.Tell(terminal, outcome.Impasse, outcome.Warnings, request.AsJson);

        DisplibSolution solution = outcome.Plan;
        if (request.PlanPath is not null)
            DisplibFile.Save(solution, request.PlanPath);
        if (request.AsJson)
        {
            terminal.Output.WriteLine(DisplibFile.ToJson(solution).TrimEnd());
            return ExitStatus.Done;
        }

        terminal.Print(
            $"DISPLIB problem with {Figures.Count(problem.TrainCount, "train")} and {Figures.Count(problem.OperationCount, "operation")}");
        terminal.Print(Figures.Status(solution.Cost, solution.Bound, request.Method.Name, outcome.Elapsed));
        if (request.PlanPath is null)
            terminal.Print("Add --out FILE to save the solution, or --json to print it.");
        text.Written([("the solution", request.PlanPath)]);
        return ExitStatus.Done;
    }
}

using Railmend.Displib;
using Railmend.Engine;
using Railmend.Engine.Proving;
using Railmend.Proving;
using Railmend.Solving;

namespace Railmend.Methods.Exact;

/// <summary>Solves the trains of a DISPLIB problem by <see cref="BranchAndBound"/>, or else with CP-SAT.</summary>
internal sealed class DisplibSubject(DisplibProblem problem, bool usesOwnProver)
    : BranchAndBoundSubject(problem), IExactSubject<DisplibSolution>
{
    public Finding<DisplibSolution> Search(MethodContext context)
    {
        Finding<DisplibSolution> finding = AutoMethod.WithoutProofs.Find(Problem, context);
        return finding.Result is not null && Impasses.OfRejected("auto", Checker.Check(Problem, finding.Result)) is { } rejection
            ? new Finding<DisplibSolution>(rejection)
            : finding;
    }

    public void Build(IntegerModel model, DisplibSolution? known) => _ = new DisplibModel(Problem, model, known);

    protected override Attempt<DisplibSolution> SolvePart(DisplibProblem part, DisplibSolution? start, SolveContext context)
    {
        if (usesOwnProver)
            return base.SolvePart(part, start, context);

        IntegerModel model = CpSat.ModelFor(context);
        var rows = new DisplibModel(part, model, start);
        Verdict verdict = CpSat.Solve(model, context);
        if (verdict.IsInfeasible && start is not null)
            throw new InvalidOperationException("The exact model has no solution, although a valid plan is known.");

        DisplibSolution? found = verdict.Values is null ? null : rows.Decode(verdict.Values), cheaper =
            found?.Cost >= start?.Cost ? null : found;
        return new(cheaper, verdict.BoundBelow((cheaper ?? start)?.Cost ?? double.PositiveInfinity), verdict.IsFinal);
    }
}

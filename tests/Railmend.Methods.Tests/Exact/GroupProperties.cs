using Railmend.Displib;
using Railmend.Engine.Proving;
using Railmend.Methods.Exact;
using Railmend.Plans;
using Railmend.Solving;
using Railmend.Testing;

namespace Railmend.Methods.Tests.Exact;

/// <summary>Small cases never get as far as the groups, so these tests start them from a poor plan.</summary>
public sealed class GroupProperties
{
    [Theory]
    [InlineData(Past.None)]
    [InlineData(Past.Reported)]
    public void Groups_reach_a_scenarios_optimum(Past past) => ScenarioGenerator.Tiny(past, Extras.All).ForAll(30, scenario =>
    {
        if (Method.FirstComeFirstServed.Solve(scenario, Solver.Ample).Plan is not { } poor)
            return;

        Incumbent<Timing> incumbent = Run(new ScenarioSubject(scenario, usesOwnProver: true), Timing.Of(scenario, poor));

        Assert.Empty(Checker.Check(scenario, incumbent.Best!));
        Assert.Equal(BruteForce.BestCost(scenario)!.Value, incumbent.Cost, 1e-6);
        Assert.Equal(incumbent.Cost, incumbent.Bound, 1e-6);
    });

    [Fact]
    public void Groups_reach_a_DISPLIB_optimum() => DisplibLines.Problems.ForAll(30, problem =>
    {
        if (Method.FirstComeFirstServed.Solve(problem, Solver.Ample).Plan is not { } poor)
            return;

        Incumbent<DisplibSolution> incumbent = Run(new DisplibSubject(problem, usesOwnProver: true), poor);

        Assert.Empty(Checker.Check(problem, incumbent.Best!));
        Assert.Equal(Solver.Exact("none").Solve(problem, Solver.Ample).Plan!.Cost, incumbent.Cost);
        Assert.Equal(incumbent.Cost, incumbent.Bound);
    });

    private static Incumbent<T> Run<T>(IProofSubject<T> subject, T start)
        where T : class
    {
        var context = new MethodContext(Solver.Ample with { Iterations = 100_000 }, CancellationToken.None);
        var incumbent = new Incumbent<T>(subject, context);
        incumbent.Offer(start);
        new GroupDecomposition<T>(subject, incumbent).Run(context);
        return incumbent;
    }
}

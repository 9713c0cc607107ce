using System.Globalization;
using Railmend.Checking;
using Railmend.Displib;
using Railmend.Engine;
using Railmend.Engine.Proving;

namespace Railmend.Proving;

/// <summary>Solves the trains of a DISPLIB problem by <see cref="BranchAndBound"/>.</summary>
internal class BranchAndBoundSubject(DisplibProblem problem) : IProofSubject<DisplibSolution>
{
    private readonly ILookup<(int Train, int Operation), DisplibPrice> _prices =
        problem.Prices.ToLookup(price => (price.Train, price.Operation));

    public int TrainCount => problem.TrainCount;

    protected DisplibProblem Problem => problem;

    public double[] CostsOf(DisplibSolution plan)
    {
        double[] costs = new double[TrainCount];
        foreach (DisplibEvent start in plan.Events)
            costs[start.Train] += _prices[(start.Train, start.Operation)].Sum(price => TrainRoutes.CostOf(price, start.Time));
        return costs;
    }

    public double[] LeastCosts() => [.. TrainRoutes.AllOf(problem).Select(train => (double)train.LeastCost)];

    public List<(int[] Trains, int Seconds)> ConflictsOf(DisplibSolution plan) =>
        DisplibRules.Check(problem, plan.Events).ConvertAll(conflict => (TrainsOf(conflict), conflict.SecondsMissing));

    public Attempt<DisplibSolution> Solve(int[] trains, DisplibSolution? known, SolveContext context)
    {
        // The part numbers its trains from 0.
        int[] inPart = [.. Enumerable.Range(0, TrainCount).Select(train => Array.BinarySearch(trains, train))];
        var part = new DisplibProblem(
            Array.ConvertAll(trains, train => problem.Trains[train]),
            [.. problem.Prices.Where(price => inPart[price.Train] >= 0).Select(price => price with { Train = inPart[price.Train] })],
            problem.Resources);
        DisplibSolution? start = known is null
            ? null
            : Priced(part, known.Events.Where(each => inPart[each.Train] >= 0).Select(each => each with { Train = inPart[each.Train] }));

        Attempt<DisplibSolution> attempt = SolvePart(part, start, context);
        if (attempt.Plan is null)
            return attempt;
        IEnumerable<DisplibEvent> others = known?.Events.Where(each => inPart[each.Train] < 0) ?? [];
        IEnumerable<DisplibEvent> solved = attempt.Plan.Events.Select(each => each with { Train = trains[each.Train] });
        return attempt with { Plan = Priced(problem, solved.Concat(others).OrderBy(each => each.Time)) };
    }

    protected virtual Attempt<DisplibSolution> SolvePart(DisplibProblem part, DisplibSolution? start, SolveContext context) =>
        BranchAndBound.Solve(part, start, context);

    private static int[] TrainsOf(Conflict conflict) => [.. conflict.Trains.Select(name => int.Parse(name, CultureInfo.InvariantCulture))];

    private static DisplibSolution Priced(DisplibProblem problem, IEnumerable<DisplibEvent> events)
    {
        DisplibEvent[] list = [.. events];
        return new DisplibSolution(list, DisplibCosts.Of(problem, list));
    }
}

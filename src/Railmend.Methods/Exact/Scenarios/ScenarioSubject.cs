using Railmend.Engine;
using Railmend.Engine.Proving;
using Railmend.Methods.Common;
using Railmend.Plans;
using Railmend.Proving;
using Railmend.Solving;

namespace Railmend.Methods.Exact;

/// <summary>Solves a scenario's trains with CP-SAT, after <see cref="DepartureOrders"/> where that fits and is allowed.</summary>
internal sealed class ScenarioSubject(Scenario scenario, bool usesOwnProver) : IExactSubject<Timing>
{
    private const double OwnShare = 0.7;

    private readonly Dictionary<string, int> _numbers = scenario.Trains.Index().ToDictionary(each => each.Item.Id, each => each.Index);

    public int TrainCount => scenario.Trains.Count;

    // The plan's cost cuts the time windows, so a plan that breaks a rule must not get that far.
    public Finding<Timing> Search(MethodContext context)
    {
        Finding<Timing> finding = AutoMethod.WithoutProofs.Find(scenario, context);
        return finding.Result is not null && Impasses.OfRejected("auto", Checker.Check(scenario, finding.Result)) is { } rejection
            ? new Finding<Timing>(rejection)
            : finding;
    }

    public double[] CostsOf(Timing plan) =>
        [.. scenario.Journeys.Select((journey, train) => Costs.Of(scenario, scenario.Objective, journey, plan.Times[train]))];

    public double[] LeastCosts() => new TimeWindows(scenario, new Margins(new IntegerModel()), null).LeastCosts();

    public List<(int[] Trains, int Seconds)> ConflictsOf(Timing plan) =>
        [.. Checker.Check(scenario, plan)
            .Select(conflict => (conflict.Trains.Select(id => _numbers[id]).ToArray(), conflict.SecondsMissing))];

    public void Build(IntegerModel model, Timing? known) => Build(model, [.. Enumerable.Range(0, TrainCount)], known);

    public Attempt<Timing> Solve(int[] trains, Timing? known, SolveContext context)
    {
        Attempt<Timing> own = usesOwnProver && trains.Length == TrainCount && Convoy.Of(scenario) is { } convoy
            ? context.Stage(OwnShare, null, stage => SolveConvoy(convoy, CostOf(trains, known), stage))
            : new(null, 0, false);
        if (own.IsFinal)
            return own;

        try
        {
            Attempt<Timing> attempt = SolveModel(trains, own.Plan ?? known, context);
            return new(attempt.Plan ?? own.Plan, Math.Max(attempt.Bound, own.Bound), attempt.IsFinal);
        }
        catch (ModelTooLargeException) when (own.Bound > 0)
        {
            return own;
        }
    }

    private double CostOf(int[] trains, Timing? plan) => plan is null
        ? double.PositiveInfinity
        : trains.Sum(train => Costs.Of(scenario, scenario.Objective, scenario.Journeys[train], plan.Times[train]));

    private Attempt<Timing> SolveConvoy(Convoy convoy, double ceiling, SolveContext context)
    {
        var orders = new DepartureOrders(convoy, ceiling, () => context.IsOver);
        orders.Run();
        Timing? plan = orders.Best is { } times
            && Checker.Check(scenario, Timing.Of(times)).Count == 0 ? Platforming.WithTracks(scenario, Timing.Of(times)) : null;
        return new(plan, orders.Bound, Incumbent<Timing>.Reaches(orders.Bound, plan is null ? ceiling : Costs.Of(scenario, plan.Times)));
    }

    private Attempt<Timing> SolveModel(int[] trains, Timing? known, SolveContext context)
    {
        IntegerModel model = CpSat.ModelFor(context);
        ScenarioModel rows = Build(model, trains, known);
        Verdict verdict = CpSat.Solve(model, context);
        if (verdict.IsInfeasible && known is not null)
            throw new InvalidOperationException("The exact model has no solution, although a valid plan is known.");

        Timing? plan = verdict.Values is null ? null : rows.Decode(verdict.Values);
        (double before, double after) = (CostOf(trains, known), CostOf(trains, plan));
        return new(Incumbent<Timing>.Reaches(after, before) ? null : plan, verdict.BoundBelow(Math.Min(before, after)), verdict.IsFinal);
    }

    private ScenarioModel Build(IntegerModel model, int[] trains, Timing? known)
    {
        var rows = new ScenarioModel(scenario, model, start: known, ceiling: known is null ? null : CostOf(trains, known), trains: trains);
        foreach ((double weight, Linear amount) in ObjectiveRows.Of(rows))
            model.Charge(weight, amount);
        return rows;
    }
}

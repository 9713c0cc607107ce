using Railmend.Deriving;
using Railmend.Engine;
using Railmend.Engine.Proving;
using Railmend.Methods.Common;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Exact;

/// <summary>
/// Solves a scenario with a service with CP-SAT. A train may need another's unit, so leaving one out can raise the cost of the rest.
/// All trains therefore count as one.
/// </summary>
internal sealed class ServiceSubject : IExactSubject<Timing>
{
    private const double TidyingShare = 0.5;

    private readonly Scenario _scenario;
    private readonly RunningTrains _announced;

    /// <exception cref="InputException">The model does not know something that the scenario uses.</exception>
    public ServiceSubject(Scenario scenario)
    {
        if (ServiceLimits.Beyond(scenario) is { } words)
            throw new InputException($"Together with a 'service', the method exact cannot honour {words}. Use auto.");
        (_scenario, _announced) = (scenario, RunningTrains.Announced(scenario));
    }

    public int TrainCount => 1;

    // Moves among units are cheap, and a proof is far quicker from a plan that is close to the optimum.
    public int FirstMoves => 20_000;

    public Finding<Timing> Search(MethodContext context) => new ScenarioSubject(_scenario, usesOwnProver: false).Search(context);

    public double[] CostsOf(Timing plan) => [CostOf(plan)];

    public double[] LeastCosts() => [0];

    public List<(int[] Trains, int Seconds)> ConflictsOf(Timing plan) => [];

    public void Build(IntegerModel model, Timing? known) => Build(model, new Measures(_announced, known?.Amendments), known);

    public Attempt<Timing> Solve(int[] trains, Timing? known, SolveContext context)
    {
        IntegerModel model = CpSat.ModelFor(context);
        var measures = new Measures(_announced, known?.Amendments);
        ScenarioModel rows = Build(model, measures, known);
        Verdict verdict = CpSat.Solve(model, context);
        while (verdict.Values is { } circular && Decode(rows, measures, circular) is null)
        {
            ForbidUseOfUnits(rows, circular);
            verdict = CpSat.Solve(model, context);
        }
        if (verdict.IsInfeasible && known is not null)
            throw new InvalidOperationException("The exact model has no solution, although a valid plan is known.");

        Timing? plan = verdict.Values is null ? null : Decode(rows, measures, verdict.Values);
        double bound = verdict.BoundBelow(Math.Min(CostOf(known), CostOf(plan)));
        return Incumbent<Timing>.Reaches(CostOf(plan), CostOf(known))
            ? new(null, bound, verdict.IsFinal)
            : new(Decode(rows, measures, WithFewestSwaps(rows, verdict, context)) ?? plan, bound, verdict.IsFinal);
    }

    private static void ForbidUseOfUnits(ScenarioModel rows, long[] values)
    {
        IEnumerable<Literal> runs = rows.Visits().Select(visit => rows.Happens(visit.Arrival));
        IEnumerable<Literal> transfers = rows.Units!.Transfers.Select(transfer => transfer.IsMade);
        rows.Model.Forbid([.. runs.Concat(transfers).Where(literal => literal.HoldsIn(values))]);
    }

    // Swapping two units often costs nothing, but someone has to do it.
    private static long[] WithFewestSwaps(ScenarioModel rows, Verdict verdict, SolveContext context)
    {
        (IntegerModel model, long[] values) = (rows.Model, verdict.Values!);
        foreach (Linear time in rows.Times.SelectMany(times => times))
            model.RequireAll([time >= time.ValueIn(values), time <= time.ValueIn(values)]);
        model.Require(verdict.Cost.Sum <= verdict.Cost.Sum.ValueIn(values));
        model.Hints.Clear();
        model.Hints.AddRange(values);
        model.Charges.Clear();
        foreach (Transfer transfer in rows.Units!.Transfers.Where(transfer => !transfer.IsPlanned))
            model.Charge(1, transfer.IsMade);
        return context.Stage(TidyingShare, null, stage => CpSat.Solve(model, stage)).Values ?? values;
    }

    private double CostOf(Timing? plan) => plan is null ? double.PositiveInfinity : Costs.Of(_scenario, plan);

    private ScenarioModel Build(IntegerModel model, Measures measures, Timing? known)
    {
        (Timing? start, double? ceiling) = known is null ? default((Timing?, double?)) : (_announced.Split(known), CostOf(known));
        var rows = new ScenarioModel(_announced.Scenario, model, start: start, ceiling: ceiling, measures: measures);
        foreach ((double weight, Linear amount) in ObjectiveRows.Of(rows).Concat(new ServicePrices(rows, rows.Units!, measures).All()))
            model.Charge(weight, amount);
        return rows;
    }

    // Null if trains would wait for each other in a circle. The rows rule that out unless the circle takes no time or has lapsed.
    private Timing? Decode(ScenarioModel rows, Measures measures, long[] values)
    {
        var amendments = Amendments.Announced(_scenario);
        foreach (LegRows legs in rows.Legs)
            legs.Decode(values, measures, amendments);
        rows.Units!.Decode(values, amendments);
        Timing whole = _announced.Merge(rows.TimesAndLines(values)).Amended(_scenario, amendments);
        return RunningTrains.UnlessCircular(_scenario, whole) is { } running
            ? running.Merge(Platforming.WithTracks(running.Scenario, running.Split(whole)))
            : null;
    }
}

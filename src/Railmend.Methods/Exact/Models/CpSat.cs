using Google.OrTools.Sat;
using Railmend.Engine;
using Railmend.Engine.Proving;
using static System.FormattableString;

namespace Railmend.Methods.Exact;

/// <summary>What a solver has made of a model.</summary>
/// <param name="Values">Each variable in the best solution, or null if none was found.</param>
/// <param name="WholeBound">No solution has a lower <see cref="WholeCost"/>. Infinite if there is no solution at all.</param>
/// <param name="Cost">The cost in whole numbers.</param>
internal sealed record Verdict(long[]? Values, double WholeBound, WholeCost Cost)
{
    public bool IsInfeasible => double.IsPositiveInfinity(WholeBound);

    /// <summary>Whether the solver has finished.</summary>
    public bool IsFinal => IsInfeasible || (Values is not null && WholeBound >= Cost.Sum.ValueIn(Values));

    /// <summary>The proven bound, given the cost of the best plan known.</summary>
    public double BoundBelow(double cost) => Cost.Unscale(WholeBound, cost);
}

/// <summary>Solves a model with CP-SAT. Nothing else touches OR-Tools, so its native libraries load only when this runs.</summary>
internal static class CpSat
{
    // CP-SAT counts work in deterministic seconds, which repeat from run to run.
    private const double IterationsPerSecond = 1000;

    // It frees its memory after the limit has passed.
    private const double ShareOfTime = 0.97;

    // Some steps of its presolve cannot be stopped, and they take longer the more rows there are.
    private const int RowsPerSecond = 30_000;
    private const int MostRows = 300_000;

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(20);

    /// <summary>An empty model that refuses to outgrow what CP-SAT can take up within the effort's time.</summary>
    public static IntegerModel ModelFor(SolveContext context) =>
        new((int)Math.Clamp(RowsPerSecond * context.SecondsLeft(), RowsPerSecond, MostRows), () => context.IsOver);

    /// <summary>Minimises within the effort's limits, with its seed and threads.</summary>
    /// <param name="model">The model.</param>
    /// <param name="context">The limits.</param>
    /// <param name="seconds">A shorter time limit, if wanted.</param>
    /// <param name="relaxes">Whether to keep the linear relaxation, for a model whose hard part is a trade between sums.</param>
    public static Verdict Solve(IntegerModel model, SolveContext context, double seconds = double.PositiveInfinity, bool relaxes = false)
    {
        var cost = WholeCost.Of(model);
        CpModel translated = Translate(model, cost.Sum);
        seconds = Math.Min(seconds, ShareOfTime * (context.Deadline - context.Elapsed.TotalSeconds));
        if (context.IsOver || seconds <= 0)
            return new Verdict(null, 0, cost);

        // A run without a time limit must repeat. Several workers can do that only in long rounds, which overrun the iterations.
        SolveLimits limits = double.IsFinite(context.Deadline) ? context.Limits : context.Limits with { Threads = 1 };
        using var solver = new CpSolver { StringParameters = Settings(limits, seconds, relaxes) };
        Task<CpSolverStatus> solving = Task.Factory.StartNew(
            () => solver.Solve(translated), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        // A request to stop is lost if it comes before the search has begun, so it is repeated.
        while (Task.WaitAny([solving], Poll) < 0)
        {
            if (context.IsOver)
                solver.StopSearch();
        }

        CpSolverStatus status = solving.GetAwaiter().GetResult();
        CpSolverResponse response = solver.Response!;
        context.Count((long)(response.DeterministicTime * IterationsPerSecond) * context.Limits.Threads / limits.Threads);
        long[]? values = status is CpSolverStatus.Optimal or CpSolverStatus.Feasible ? [.. response.Solution] : null;
        return status switch
        {
            CpSolverStatus.ModelInvalid => throw new ModelTooLargeException(),
            CpSolverStatus.Infeasible => new Verdict(null, double.PositiveInfinity, cost),
            CpSolverStatus.Optimal => new Verdict(values, cost.Sum.ValueIn(values!), cost),
            _ => new Verdict(values, Math.Floor(response.BestObjectiveBound), cost),
        };
    }

    private static string Settings(SolveLimits limits, double seconds, bool relaxes)
    {
        string settings = Invariant($"num_workers:{limits.Threads} random_seed:{limits.Seed & int.MaxValue} catch_sigint_signal:false");

        // The linear relaxation of orders between trains is too weak to pay for its time.
        if (!relaxes)
            settings += limits.Threads == 1 ? " linearization_level:0" : " extra_subsolvers:'no_lp'";
        if (double.IsFinite(seconds))
            settings += Invariant($" max_time_in_seconds:{seconds}");
        if (limits.Iterations is { } iterations)
            settings += Invariant($" max_deterministic_time:{iterations / IterationsPerSecond}");
        return settings;
    }

    private static CpModel Translate(IntegerModel model, Linear cost)
    {
        var translated = new CpModel();
        CpModelProto proto = translated.Model;
        proto.Variables.AddRange(
            model.Variables.Select(variable => new IntegerVariableProto { Domain = { variable.Least, variable.Most } }));
        proto.Constraints.AddRange(model.Rows.Select(Translate));
        proto.SolutionHint = new PartialVariableAssignment { Vars = { Enumerable.Range(0, model.Hints.Count) }, Values = { model.Hints } };
        proto.Objective = new CpObjectiveProto { Vars = { Variables(cost) }, Coeffs = { Factors(cost) }, Offset = cost.Constant };
        return translated;
    }

    private static ConstraintProto Translate(Row row) => row.Slack.Terms.Length == 0
        ? new() { BoolOr = new BoolArgumentProto { Literals = { row.When.Select(literal => Index(!literal)) } } }
        : new()
        {
            EnforcementLiteral = { row.When.Select(Index) },
            Linear = new LinearConstraintProto
            {
                Vars = { Variables(row.Slack) },
                Coeffs = { Factors(row.Slack) },
                Domain = { -row.Slack.Constant, long.MaxValue },
            },
        };

    private static int Index(Literal literal) => literal.IsNegated ? -literal.Variable - 1 : literal.Variable;

    private static IEnumerable<int> Variables(Linear sum) => sum.Terms.Select(term => term.Variable);

    private static IEnumerable<long> Factors(Linear sum) => sum.Terms.Select(term => term.Factor);
}

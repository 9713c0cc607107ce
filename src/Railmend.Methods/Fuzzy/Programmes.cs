using Railmend.Methods.Exact;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Fuzzy;

/// <summary>One run of <see cref="FuzzyMethod"/>: its three programmes in turn, and how they share the time.</summary>
internal sealed class Programmes(Scenario scenario, SoftMargins softMargins, double[]? weights, bool exact, MethodContext context)
{
    private const int SearchMoves = 4000;
    private const int Rounds = 2;
    private const double Fine = 0.0005;
    private const double Coarse = 0.005;

    private double _strictBound;
    private bool _isMaximal;

    public PlanPool Pool { get; } = new(scenario, softMargins, context);

    /// <summary>Concessions are valid in a plan, so only the relaxed programme bounds the cost.</summary>
    public double Bound { get; private set; }

    /// <summary>Whether all three programmes are solved to proven optimality.</summary>
    public bool IsProven => Reaches(_strictBound, Pool.Strict!) && Reaches(Bound, Pool.Relaxed) && (_isMaximal || !IsWorthwhile);

    private bool IsWorthwhile => Pool.Under(weights).IsWorthwhile;

    public static Method SolverFor(bool exact) => exact ? ExactMethod.Standard : Method.Auto;

    /// <summary>Null if there is a strict plan, without which the cost has no membership.</summary>
    public Impasse? SolveStrictAndRelaxed()
    {
        long? steps = exact ? null : SearchMoves;
        Finding<Timing> strict = Pool.Solve(SolverFor(exact), softMargins.All(0), part: 0.2, steps);
        if (Pool.Strict is null)
        {
            Impasse impasse = strict.Impasse ?? Impasses.OfRejected("fuzzy", Checker.Check(scenario, strict.Result!))!;
            string message = $"The method fuzzy first needs a plan that keeps every margin. {impasse.Message}";
            return new Impasse(message, impasse.Trains, isProven: false);
        }

        _strictBound = strict.Bound;
        if (Pool.Strict.Cost > 0 && !context.IsOver)
        {
            double relaxed = Pool.Solve(SolverFor(exact), softMargins.All(1), part: 0.25, steps).Bound;
            Bound = softMargins.ShortensLongestRuns ? 0 : relaxed;
        }

        RetimeEnds();
        return null;
    }

    /// <summary>Tunes the shares for the known orders, searches for better orders under those shares, and repeats.</summary>
    public void MaximiseSatisfaction()
    {
        double[] shares = softMargins.All(0.5);
        for (int round = 0; IsWorthwhile && !context.IsOver; round++)
        {
            shares = new ShareTuner(Pool, weights, Fine).Tune(shares);
            double before = Pool.Retime(shares);
            if (exact || round == Rounds || context.IsOver)
                break;
            Timing? found = Pool.Solve(Method.Auto, shares, part: 0.2, SearchMoves).Result;
            if (found is null || Costs.Of(scenario, found.Times) >= before)
                break;
            RetimeEnds();
        }

        if (exact && IsWorthwhile && !context.IsOver)
        {
            var programme = new ExactProgramme(scenario, softMargins, Pool.Under(weights), Pool.Fuzzy(weights));
            (Timing? plan, bool proven) = programme.Solve(context, 0.7 * (context.Deadline - context.Elapsed.TotalSeconds));
            _isMaximal = plan is not null && double.IsFinite(Pool.Offer(plan)) && proven;
        }
    }

    /// <summary>
    /// The paper's Table 2: the first margin weighs 0.1 to 0.9, and the others share the rest as before. Returns the weights tried.
    /// </summary>
    public List<double[]> Sweep()
    {
        List<double[]> swept = [];
        for (int tenths = 1; tenths <= 9 && IsWorthwhile && !context.IsOver; tenths++)
        {
            double first = tenths / 10.0;
            swept.Add([first, .. Compromise.Normalised(weights![1..]).Select(weight => weight * (1 - first))]);
            new ShareTuner(Pool, swept[^1], Coarse).Tune(Pool.Fuzzy(swept[^1]).Shares);
        }

        return swept;
    }

    private static bool Reaches(double bound, Candidate plan) => bound >= plan.Cost * (1 - 1e-9);

    // Orders that were found under some margins often serve under others too.
    private void RetimeEnds()
    {
        Pool.Retime(softMargins.All(0));
        Pool.Retime(softMargins.All(1));
    }
}

namespace Railmend.Engine.Proving;

/// <summary>The best plan and the best bound so far.</summary>
internal sealed class Incumbent<T>(IProofSubject<T> subject, SolveContext context)
    where T : class
{
    public T? Best { get; private set; }

    /// <summary>By train, what it costs in the best plan.</summary>
    public double[] Costs { get; private set; } = [];

    public double Cost { get; private set; } = double.PositiveInfinity;

    /// <summary>Infinite once it is proven that there is no plan.</summary>
    public double Bound { get; private set; }

    public bool IsClosed => Reaches(Bound, Cost);

    /// <summary>Whether a bound is as high as a cost, but for the rounding of sums.</summary>
    public static bool Reaches(double bound, double cost) => bound >= cost * (1 - 1e-12);

    /// <summary>Keeps a valid plan if it is cheaper than the best.</summary>
    public void Offer(T? plan)
    {
        if (plan is null || (subject.CostsOf(plan) is var costs && Reaches(costs.Sum(), Cost)))
            return;
        (Best, Costs, Cost) = (plan, costs, costs.Sum());
        context.Report(Cost, Math.Min(Bound, Cost));
    }

    public void Raise(double bound) => Bound = Math.Max(Bound, bound);
}

namespace Railmend.Methods.Optimisers;

/// <summary>The shapes of the fuzzy set of charismatic particles.</summary>
internal enum Membership
{
    Triangle,
    Trapezoid,
    Gaussian,
    Bell,
    Sigmoid,
}

/// <summary>Which particles lead a swarm, and how strongly.</summary>
/// <param name="Leaders">How many of the best particles have charisma.</param>
/// <param name="Shape">How it falls as a particle's cost rises above the best.</param>
/// <param name="Width">The excess, as a share of the best cost, at which it is a half.</param>
internal sealed record LeaderWeights(int Leaders = 1, Membership Shape = Membership.Triangle, double Width = 0.1)
{
    /// <summary>From 1, at the best cost, down to 0.</summary>
    public double Of(double cost, double best)
    {
        double excess = cost <= best ? 0 : (cost - best) / (Width * best);
        return Shape switch
        {
            Membership.Triangle => Math.Max(0, 1 - (excess / 2)),
            Membership.Trapezoid => Math.Clamp(1.5 - excess, 0, 1),
            Membership.Gaussian => Math.Pow(2, -excess * excess),
            Membership.Bell => 1 / (1 + (excess * excess)),
            _ => 50 / (49 + Math.Pow(51, excess)),
        };
    }
}

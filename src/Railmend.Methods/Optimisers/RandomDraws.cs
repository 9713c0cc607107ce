using Railmend.Engine;

namespace Railmend.Methods.Optimisers;

/// <summary>The kinds of random value that the optimisers share.</summary>
internal static class RandomDraws
{
    /// <summary>By the polar method.</summary>
    public static double Normal(this SeededRandom random, double mean = 0, double deviation = 1)
    {
        while (true)
        {
            (double x, double y) = (random.Within(1), random.Within(1));
            double square = (x * x) + (y * y);
            if (square is > 0 and < 1)
                return mean + (deviation * x * Math.Sqrt(-2 * Math.Log(square) / square));
        }
    }

    /// <summary>Uniform, up to the limit on either side of 0.</summary>
    public static double Within(this SeededRandom random, double limit) => ((2 * random.NextDouble()) - 1) * limit;

    public static double[] InUnitCube(this SeededRandom random, int dimension)
    {
        double[] point = new double[dimension];
        for (int d = 0; d < dimension; d++)
            point[d] = random.NextDouble();
        return point;
    }

    /// <summary>Fills the span with different numbers below the bound, none of them <paramref name="except"/>.</summary>
    public static void Others(this SeededRandom random, Span<int> others, int bound, int except)
    {
        for (int i = 0; i < others.Length; i++)
        {
            do
                others[i] = random.Next(bound);
            while (others[i] == except || others[..i].Contains(others[i]));
        }
    }
}

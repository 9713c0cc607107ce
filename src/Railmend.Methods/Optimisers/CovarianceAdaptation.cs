namespace Railmend.Methods.Optimisers;

/// <summary>CMA-ES in the unit cube. When it stalls, it starts again with a larger population.</summary>
/// <param name="Population">The first population, at least 4. By default 4 + 3 ln(dimension).</param>
/// <param name="StepSize">The standard deviation at each start.</param>
/// <param name="Growth">The factor on the population at each restart.</param>
internal sealed record CovarianceAdaptation(int? Population = null, double StepSize = 0.3, double Growth = 2) : IOptimiser<double>
{
    public const int LargestPopulation = 10_000;

    public void Minimise(OptimiserRun<double> run)
    {
        double population = Population ?? 4 + (int)(3 * Math.Log(run.Dimension));
        for (; !run.IsOver; population = Math.Min(LargestPopulation, population * Growth))
            Descend(run, (int)population);
    }

    // The walls are mirrors. Clamping would pile points up on them, and with no walls the distribution drifts apart on a plateau.
    private static void Reflect(double[] point)
    {
        for (int d = 0; d < point.Length; d++)
            point[d] = Math.Abs(point[d] - (2 * Math.Round(point[d] / 2)));
    }

    private void Descend(OptimiserRun<double> run, int population)
    {
        double[] start = run.Random.InUnitCube(run.Dimension), point = new double[run.Dimension], costs = new double[population];
        double record = run.Evaluate(start);
        var cloud = new SearchDistribution(start, StepSize, population);
        double[][] steps = Vectors.Rows<double>(population, run.Dimension);
        int patience = 10 + (30 * run.Dimension / population);
        for (int idle = 0; idle < patience && !cloud.IsDegenerate && run.NextGeneration(); idle++)
        {
            for (int i = 0; i < population; i++)
            {
                cloud.Sample(run.Random, steps[i], point);
                Reflect(point);
                costs[i] = run.Evaluate(point);
                if (run.IsOver)
                    return;
            }

            Array.Sort(costs, steps);
            cloud.Adapt(steps);
            if (Math.Abs(costs[0] - record) > 1e-12)
                (record, idle) = (costs[0], 0);
        }
    }
}

using Railmend.Engine;

namespace Railmend.Methods.Optimisers;

/// <summary>SaDE: differential evolution in the unit cube that learns which of four strategies to use, and their crossover rates.</summary>
/// <param name="Population">At least 6, as a strategy draws five other members.</param>
/// <param name="LearningPeriod">How many generations it learns from.</param>
/// <param name="Scale">The mean of the factor on differences.</param>
/// <param name="ScaleDeviation">Its standard deviation.</param>
/// <param name="Patience">After this many generations in which its best member gains nothing it starts again.</param>
internal sealed record SelfAdaptiveEvolution(
    int Population = 50, int LearningPeriod = 50, double Scale = 0.5, double ScaleDeviation = 0.3, int Patience = 100) : IOptimiser<double>
{
    public void Minimise(OptimiserRun<double> run)
    {
        while (!run.IsOver)
            Converge(run);
    }

    private void Converge(OptimiserRun<double> run)
    {
        (double[][] members, double[] costs) = (new double[Population][], new double[Population]);
        for (int i = 0; i < Population && !run.IsOver; i++)
            costs[i] = run.Evaluate(members[i] = run.Random.InUnitCube(run.Dimension));

        var memory = new StrategyMemory(LearningPeriod);
        double[][] children = Vectors.Rows<double>(Population, run.Dimension);
        (Strategy[] strategies, double[] rates) = (new Strategy[Population], new double[Population]);
        double record = double.PositiveInfinity;
        for (int idle = 0; idle < Patience && run.NextGeneration(); idle++)
        {
            int leader = Array.IndexOf(costs, costs.Min());
            if (costs[leader] < record)
                (record, idle) = (costs[leader], 0);

            memory.Deal(strategies, run.Random);
            for (int i = 0; i < Population; i++)
            {
                rates[i] = memory.DrawRate(strategies[i], run.Random);
                Breed(members, i, members[leader], (strategies[i], rates[i]), run.Random, children[i]);
            }

            for (int i = 0; i < Population && !run.IsOver; i++)
            {
                double cost = run.Evaluate(children[i]);
                memory.Record(strategies[i], rates[i], succeeded: cost <= costs[i]);
                if (cost <= costs[i])
                    (members[i], children[i], costs[i]) = (children[i], members[i], cost);
            }

            memory.EndGeneration();
        }
    }

    private void Breed(double[][] members, int index, double[] best, (Strategy, double) recipe, SeededRandom random, double[] child)
    {
        (Strategy strategy, double rate) = recipe;
        Span<int> others = stackalloc int[5];
        random.Others(others, Population, index);
        double[] own = members[index], third = members[others[4]];
        double[] a = members[others[0]], b = members[others[1]], c = members[others[2]], e = members[others[3]];
        (double scale, double pull, int surely) = (random.Normal(Scale, ScaleDeviation), random.NextDouble(), random.Next(child.Length));
        for (int d = 0; d < child.Length; d++)
        {
            if (strategy != Strategy.CurrentToRandom && d != surely && !random.Chance(rate))
            {
                child[d] = own[d];
                continue;
            }

            double value = (scale * (a[d] - b[d])) + strategy switch
            {
                Strategy.RandomOne => third[d],
                Strategy.RandomToBestTwo => own[d] + (scale * (best[d] - own[d] + c[d] - e[d])),
                Strategy.RandomTwo => third[d] + (scale * (c[d] - e[d])),
                _ => own[d] + (pull * (third[d] - own[d])),
            };
            child[d] = value is >= 0 and <= 1 ? value : random.NextDouble();
        }
    }
}

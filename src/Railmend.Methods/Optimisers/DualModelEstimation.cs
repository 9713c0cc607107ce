namespace Railmend.Methods.Optimisers;

/// <summary>
/// DM-EDA: minimises a function of permutations by sampling two models of the best ones so far. One knows at which place an item
/// stands, and the other which item it follows.
/// </summary>
/// <param name="Population">The permutations sampled in a generation.</param>
/// <param name="EliteShare">The size of the elite, from which the models learn, as a share of the population.</param>
/// <param name="LearningRate">How far the models move towards the elite in a generation.</param>
/// <param name="Patience">After this many generations without a gain it starts again.</param>
internal sealed record DualModelEstimation(int Population = 200, double EliteShare = 0.2, double LearningRate = 0.2, int Patience = 50)
    : IOptimiser<int>
{
    // Neither model falls out of use, since each may be the better one later.
    private const double LeastShare = 0.1;

    public void Minimise(OptimiserRun<int> run)
    {
        while (!run.IsOver)
            Converge(run);
    }

    private void Converge(OptimiserRun<int> run)
    {
        int elite = Math.Max(1, (int)(EliteShare * Population));
        Histogram nodes = new(run.Dimension, ofEdges: false), edges = new(run.Dimension, ofEdges: true);

        // The elite comes first and competes with each new generation.
        Member[] members = Array.ConvertAll(Vectors.Rows<int>(elite + Population, run.Dimension), order => new Member(order));
        double[] costs = [.. members.Select(_ => double.PositiveInfinity)];
        (double nodeShare, double record, int idle) = (0.5, double.PositiveInfinity, 0);
        do
        {
            for (int i = elite; i < members.Length && !run.IsOver; i++)
            {
                members[i].Source = run.Random.Chance(nodeShare) ? nodes : edges;
                members[i].Source!.Sample(run.Random, members[i].Order);
                costs[i] = run.Evaluate(members[i].Order);
            }

            Array.Sort(costs, members);
            (record, idle) = costs[0] < record ? (costs[0], 0) : (record, idle + 1);
            Member[] best = members[..elite];
            int[][] orders = Array.ConvertAll(best, member => member.Order);
            nodes.Learn(orders, LearningRate);
            edges.Learn(orders, LearningRate);
            double earned = (double)best.Count(member => member.Source == nodes) / elite;
            nodeShare = Math.Clamp(double.Lerp(nodeShare, earned, LearningRate), LeastShare, 1 - LeastShare);
        }
        while (run.NextGeneration() && idle < Patience);
    }

    private sealed class Member(int[] order)
    {
        public int[] Order => order;

        public Histogram? Source { get; set; }
    }
}

using Railmend.Engine;
using Railmend.Methods.Optimisers;
using Railmend.Solving;

namespace Railmend.Methods.Tests.Optimisers;

public sealed class OptimiserTests
{
    [Theory]
    [InlineData("sade", "sphere", 15_000)]
    [InlineData("sade", "rastrigin", 30_000)]
    [InlineData("sade", "ackley", 25_000)]
    [InlineData("clpso", "sphere", 40_000)]
    [InlineData("clpso", "rastrigin", 60_000)]
    [InlineData("clpso", "ackley", 60_000)]
    [InlineData("cma-es", "sphere", 2000)]
    [InlineData("cma-es", "ellipsoid", 8000)]
    [InlineData("cma-es", "rosenbrock", 15_000)]
    [InlineData("cma-es", "ackley", 10_000)]
    [InlineData("pso", "sphere", 30_000)]
    [InlineData("hfpso", "sphere", 30_000)]
    public void It_finds_the_minimum_in_eight_dimensions(string optimiser, string function, int evaluations)
    {
        OptimiserRun<double> run = TrialOf(8, StandardFunctions.Named(function), evaluations);

        Minimise(optimiser, run);

        Assert.InRange(run.BestCost, 0, 1e-4);
    }

    [Theory]
    [InlineData("sade")]
    [InlineData("clpso")]
    [InlineData("cma-es")]
    [InlineData("hfpso")]
    public void It_spends_exactly_its_evaluations(string optimiser)
    {
        foreach (int evaluations in (int[])[1, 7, 333])
        {
            int calls = 0;
            Minimise(optimiser, TrialOf<double>(5, _ => ++calls, evaluations));
            Assert.Equal(evaluations, calls);
        }
    }

    [Fact]
    public void The_estimation_of_distribution_learns_places()
    {
        OptimiserRun<int> run = TrialOf<int>(12, order => order.Select((item, place) => Math.Abs(item - (5 * place % 12))).Sum(), 20_000);

        new DualModelEstimation().Minimise(run);

        Assert.Equal([0, 5, 10, 3, 8, 1, 6, 11, 4, 9, 2, 7], run.Best);
    }

    [Fact]
    public void The_estimation_of_distribution_finds_the_shortest_tour_of_a_circle()
    {
        static double Chord(int from, int to) => 2 * Math.Sin(Math.PI * Math.Abs(from - to) / 12);
        OptimiserRun<int> run = TrialOf<int>(12, tour => tour.Select((city, place) => Chord(city, tour[(place + 1) % 12])).Sum(), 20_000);

        new DualModelEstimation().Minimise(run);

        Assert.Equal(12 * Chord(0, 1), run.BestCost, 1e-9);
    }

    [Fact]
    public void Random_keys_give_the_same_order_whatever_was_read_before()
    {
        var keys = new RandomKeys(4);

        Assert.Equal([3, 2, 1, 0], keys.OrderOf([0.9, 0.5, 0.2, -1]));
        Assert.Equal([1, 0, 2, 3], keys.OrderOf([0.5, 0.1, 0.5, 0.5]));
    }

    [Fact]
    public void Charisma_falls_from_one_through_a_half_to_nothing()
    {
        foreach (Membership shape in Enum.GetValues<Membership>())
        {
            var charisma = new LeaderWeights(3, shape, Width: 0.1);
            Assert.Equal(1, charisma.Of(200, best: 200), 1e-9);
            Assert.Equal(0.5, charisma.Of(220, best: 200), 1e-9);
            Assert.Equal(0, charisma.Of(double.PositiveInfinity, best: 200));
        }
    }

    [Fact]
    public void Crossed_particles_share_a_direction_and_keep_their_speeds_and_their_centre()
    {
        OptimiserRun<double> run = TrialOf<double>(2, _ => 1, 10);
        Particle one = new([0, 0], 0, run), other = new([10, 20], 0, run);
        (one.Velocity[0], other.Velocity[1]) = (3, 4);

        ParticleSwarm.Cross(one, other, new SeededRandom(1));

        static bool Near(double a, double b) => Math.Abs(a - b) < 1e-9;
        Assert.Equal([1.8, 2.4], one.Velocity, Near);
        Assert.Equal([2.4, 3.2], other.Velocity, Near);
        Assert.Equal([14.2, 25.6], one.Position.Zip(other.Position, (a, b) => a + b), Near);
    }

    private static OptimiserRun<T> TrialOf<T>(int dimension, Func<T[], double> function, int evaluations) =>
        new(dimension, function, new MethodContext(new SolveOptions { Seed = 1, Iterations = long.MaxValue }, default), evaluations);

    private static void Minimise(string name, OptimiserRun<double> run)
    {
        // The paper's pulls of 2 keep a swarm swinging for ever. These are the constants with which it settles.
        var swarm = new ParticleSwarm(30, 0.729, 1.49, 1.49, 0.2);
        IEnumerable<double[]> starts = Enumerable.Range(0, 30).Select(_ => run.Random.InUnitCube(run.Dimension));
        Action<OptimiserRun<double>> minimise = name switch
        {
            "sade" => new SelfAdaptiveEvolution().Minimise,
            "clpso" => new ComprehensiveLearningSwarm().Minimise,
            "cma-es" => new CovarianceAdaptation().Minimise,
            "pso" => each => swarm.Minimise(each, starts),
            _ => each => (swarm with { Crossover = 0.2, LeaderWeights = new LeaderWeights(3) }).Minimise(each, starts),
        };
        minimise(run);
    }
}

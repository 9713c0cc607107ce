using Railmend.Engine;

namespace Railmend.Methods.Optimisers;

/// <summary>CLPSO: each coordinate of a particle learns from its own teacher. It starts in the unit cube and may leave it.</summary>
/// <param name="Population">At least 3, as a tournament draws two other particles.</param>
/// <param name="Acceleration">The pull towards a teacher.</param>
/// <param name="RefreshingGap">After this many generations without a gain a particle chooses new teachers.</param>
/// <param name="FirstInertia">The inertia at the start.</param>
/// <param name="LastInertia">The inertia at the end, which it nears evenly.</param>
/// <param name="MaxSpeed">The longest step in a coordinate.</param>
internal sealed record ComprehensiveLearningSwarm(
    int Population = 40,
    double Acceleration = 1.49445,
    int RefreshingGap = 7,
    double FirstInertia = 0.9,
    double LastInertia = 0.4,
    double MaxSpeed = 0.2) : IOptimiser<double>
{
    public void Minimise(OptimiserRun<double> run)
    {
        var swarm = new Particle[Population];
        for (int i = 0; i < Population && !run.IsOver; i++)
            swarm[i] = new Particle(run.Random.InUnitCube(run.Dimension), MaxSpeed, run);

        double[][][] lessons = Vectors.Rows<double[]>(Population, run.Dimension);
        int[] patience = new int[Population];
        while (run.NextGeneration())
        {
            double inertia = double.Lerp(FirstInertia, LastInertia, run.Progress);
            for (int i = 0; i < Population && !run.IsOver; i++)
            {
                if (patience[i] == 0)
                {
                    ChooseTeachers(swarm, i, lessons[i], run.Random);
                    patience[i] = RefreshingGap;
                }

                Move(swarm[i], lessons[i], inertia, run.Random);
                patience[i] = swarm[i].Remember(run.Evaluate(swarm[i].Position)) ? RefreshingGap : patience[i] - 1;
            }
        }
    }

    // Each lesson is a teacher's own array of its best place, so the pupil follows the teacher's later gains too.
    private void ChooseTeachers(Particle[] swarm, int pupil, double[][] lessons, SeededRandom random)
    {
        double curiosity = 0.05 + (0.45 * (Math.Exp(10.0 * pupil / (Population - 1)) - 1) / (Math.Exp(10) - 1));
        Span<int> pair = stackalloc int[2];
        bool alone = true;
        for (int d = 0; d < lessons.Length; d++)
        {
            lessons[d] = swarm[pupil].Best;
            if (!random.Chance(curiosity))
                continue;
            random.Others(pair, Population, pupil);
            lessons[d] = swarm[swarm[pair[0]].BestCost < swarm[pair[1]].BestCost ? pair[0] : pair[1]].Best;
            alone = false;
        }

        if (alone)
        {
            random.Others(pair, Population, pupil);
            lessons[random.Next(lessons.Length)] = swarm[pair[0]].Best;
        }
    }

    private void Move(Particle particle, double[][] lessons, double inertia, SeededRandom random)
    {
        (double[] position, double[] velocity) = (particle.Position, particle.Velocity);
        for (int d = 0; d < position.Length; d++)
        {
            double pull = Acceleration * random.NextDouble() * (lessons[d][d] - position[d]);
            velocity[d] = Math.Clamp((inertia * velocity[d]) + pull, -MaxSpeed, MaxSpeed);
            position[d] += velocity[d];
        }
    }
}

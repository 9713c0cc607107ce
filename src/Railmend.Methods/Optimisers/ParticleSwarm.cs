using Railmend.Engine;

namespace Railmend.Methods.Optimisers;

/// <summary>The hybrid fuzzy swarm of Qin and Meng, 2023. With one leader and no crossover it is the classic particle swarm.</summary>
/// <param name="Population">The number of particles.</param>
/// <param name="Inertia">The share of its velocity that a particle keeps.</param>
/// <param name="OwnPull">The pull towards a particle's own best place.</param>
/// <param name="LeaderPull">The pull towards the best place of each leader, at full charisma.</param>
/// <param name="MaxSpeed">The longest step in a coordinate.</param>
internal sealed record ParticleSwarm(int Population, double Inertia, double OwnPull, double LeaderPull, double MaxSpeed)
{
    public LeaderWeights LeaderWeights { get; init; } = new();

    /// <summary>The chance that a particle is crossed with another in a generation.</summary>
    public double Crossover { get; init; }

    /// <summary>Flies the swarm from the given places. The trial's function may move a point that it is given, to repair it.</summary>
    public void Minimise(OptimiserRun<double> run, IEnumerable<double[]> starts)
    {
        Particle[] swarm = [.. starts.Take(Population).TakeWhile(_ => !run.IsOver).Select(start => new Particle(start, MaxSpeed, run))];
        while (double.IsFinite(run.BestCost) && run.NextGeneration())
        {
            (double[] Place, double Pull)[] leaders = [.. swarm
                .OrderBy(particle => particle.BestCost)
                .Take(LeaderWeights.Leaders)
                .Select(leader => (leader.Best, LeaderPull * LeaderWeights.Of(leader.BestCost, run.BestCost)))];
            foreach (Particle particle in swarm)
                Accelerate(particle, leaders, run.Random);
            Move(swarm, run.Random);
            Judge(swarm, run);
        }
    }

    /// <summary>Equations (20) to (25): both take the direction of their summed velocities, move, and then mix their positions.</summary>
    internal static void Cross(Particle one, Particle other, SeededRandom random)
    {
        double[] sum = [.. one.Velocity];
        sum.AddScaled(1, other.Velocity);
        double length = sum.Norm();
        foreach (Particle parent in (ReadOnlySpan<Particle>)[one, other])
        {
            if (length > 0)
            {
                double speed = parent.Velocity.Norm();
                sum.CopyTo(parent.Velocity, 0);
                parent.Velocity.Scale(speed / length);
            }

            parent.Position.AddScaled(1, parent.Velocity);
        }

        for (int d = 0; d < sum.Length; d++)
        {
            double exchanged = random.NextDouble() * (other.Position[d] - one.Position[d]);
            one.Position[d] += exchanged;
            other.Position[d] -= exchanged;
        }
    }

    // Step 4 of the paper: a particle that is of no use gives way to a copy of the best.
    private static void Judge(Particle[] swarm, OptimiserRun<double> run)
    {
        foreach (Particle particle in swarm.TakeWhile(_ => !run.IsOver))
        {
            double cost = run.Evaluate(particle.Position);
            if (double.IsInfinity(cost))
            {
                run.Best.CopyTo(particle.Position, 0);
                cost = run.BestCost;
            }

            particle.Remember(cost);
        }
    }

    private void Accelerate(Particle particle, (double[] Place, double Pull)[] leaders, SeededRandom random)
    {
        (double[] position, double[] velocity, double[] best) = (particle.Position, particle.Velocity, particle.Best);
        for (int d = 0; d < position.Length; d++)
        {
            double speed = (Inertia * velocity[d]) + (OwnPull * random.NextDouble() * (best[d] - position[d]));
            foreach ((double[] place, double pull) in leaders)
                speed += pull * random.NextDouble() * (place[d] - position[d]);
            velocity[d] = Math.Clamp(speed, -MaxSpeed, MaxSpeed);
        }
    }

    private void Move(Particle[] swarm, SeededRandom random)
    {
        Particle[] shuffled = [.. swarm];
        random.Shuffle<Particle>(shuffled);
        int crossed = swarm.Count(_ => random.Chance(Crossover)) / 2 * 2;
        for (int i = 0; i < crossed; i += 2)
            Cross(shuffled[i], shuffled[i + 1], random);
        foreach (Particle particle in shuffled.AsSpan(crossed))
            particle.Position.AddScaled(1, particle.Velocity);
    }
}

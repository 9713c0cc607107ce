namespace Railmend.Methods.Optimisers;

/// <summary>A member of a swarm, with the best place that it has been.</summary>
internal sealed class Particle
{
    /// <summary>Evaluates the starting position, and draws a velocity up to the given speed in each coordinate.</summary>
    public Particle(double[] position, double speed, OptimiserRun<double> run)
    {
        Position = position;
        BestCost = run.Evaluate(position);
        Best = [.. position];
        Velocity = Array.ConvertAll(position, _ => run.Random.Within(speed));
    }

    public double[] Position { get; }

    public double[] Velocity { get; }

    public double[] Best { get; }

    public double BestCost { get; private set; }

    /// <summary>Takes note of what the present position costs. True if that is a gain.</summary>
    public bool Remember(double cost)
    {
        if (cost >= BestCost)
            return false;
        BestCost = cost;
        Position.CopyTo(Best, 0);
        return true;
    }
}

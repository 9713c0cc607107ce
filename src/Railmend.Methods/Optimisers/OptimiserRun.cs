using Railmend.Engine;
using Railmend.Solving;

namespace Railmend.Methods.Optimisers;

/// <summary>Minimises a function of points whose coordinates are of type <typeparamref name="T"/>. It keeps no state.</summary>
internal interface IOptimiser<T>
{
    /// <summary>Evaluates points until the trial is over. The trial keeps the best.</summary>
    void Minimise(OptimiserRun<T> run);
}

/// <summary>One run of an optimiser: its function, its random numbers, its limits and the best point so far.</summary>
/// <param name="dimension">The number of coordinates.</param>
/// <param name="function">Never below 0, and infinite at a point that is of no use.</param>
/// <param name="context">Gives the seed and the limits on time and generations, and records the gains.</param>
/// <param name="evaluations">How often the function may be called.</param>
/// <param name="generations">The optimiser's own limit on generations.</param>
internal sealed class OptimiserRun<T>(
    int dimension, Func<T[], double> function, MethodContext context, long evaluations, long generations = long.MaxValue)
{
    private readonly long _generations = Math.Min(generations, context.Options.Iterations ?? long.MaxValue);
    private long _evaluated;
    private long _generation;

    public int Dimension => dimension;

    public SeededRandom Random { get; } = new(context.Options.Seed);

    public T[] Best { get; } = new T[dimension];

    public double BestCost { get; private set; } = double.PositiveInfinity;

    /// <summary>False until a point has been evaluated, so that there is a result however short the time.</summary>
    public bool IsOver { get; private set; }

    /// <summary>
    /// From 0 to 1, how much of the trial is spent. The clock counts only in the second half of the time, so a trial that meets
    /// its other limits in good time is the same on every machine.
    /// </summary>
    public double Progress => Math.Min(1, Math.Max(
        Math.Max((double)_evaluated / evaluations, (double)_generation / _generations),
        (2 * context.Elapsed.TotalSeconds / context.Deadline) - 1));

    public double Evaluate(T[] point)
    {
        double cost = function(point);
        if (cost < BestCost)
        {
            BestCost = cost;
            point.CopyTo(Best, 0);
            context.Report(cost, 0);
        }

        IsOver = ++_evaluated >= evaluations || BestCost <= 0 || context.IsOver;
        return cost;
    }

    /// <summary>Begins a generation, unless the trial is over. The first population counts as none.</summary>
    public bool NextGeneration()
    {
        IsOver |= _generation >= _generations;
        if (IsOver)
            return false;
        _generation++;
        context.Count(1);
        return true;
    }
}

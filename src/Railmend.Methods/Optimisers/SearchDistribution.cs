using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Railmend.Engine;

namespace Railmend.Methods.Optimisers;

/// <summary>The normal distribution from which CMA-ES samples, with Hansen's rules for moving, shaping and scaling it.</summary>
internal sealed class SearchDistribution
{
    private readonly int _size;
    private readonly double[] _mean, _weights, _shapePath, _scalePath, _shift, _lengths;
    private readonly double[][] _covariance, _axes;
    private readonly double _parents, _shapePathRate, _scalePathRate, _rankOneRate, _rankManyRate, _damping;
    private double _stepSize;
    private int _generation;
    private int _decomposed;

    public SearchDistribution(double[] mean, double stepSize, int population)
    {
        int n = _size = mean.Length;
        (_mean, _stepSize) = (mean, stepSize);
        (_shapePath, _scalePath, _shift, _lengths) = (new double[n], new double[n], new double[n], new double[n]);
        (_covariance, _axes) = (Vectors.Rows<double>(n, n), Vectors.Rows<double>(n, n));
        for (int d = 0; d < n; d++)
            _covariance[d][d] = _axes[d][d] = _lengths[d] = 1;

        _weights = [.. Enumerable.Range(1, population / 2).Select(rank => Math.Log(((population / 2) + 0.5) / rank))];
        _weights.Scale(1 / _weights.Sum());
        _parents = 1 / _weights.Sum(weight => weight * weight);
        _shapePathRate = (4 + (_parents / n)) / (n + 4 + (2 * _parents / n));
        _scalePathRate = (_parents + 2) / (n + _parents + 5);
        _rankOneRate = 2 / (Math.Pow(n + 1.3, 2) + _parents);
        _rankManyRate = Math.Min(1 - _rankOneRate, 2 * (_parents - 2 + (1 / _parents)) / (Math.Pow(n + 2, 2) + _parents));
        _damping = (2 * _parents / population) + 0.3 + _scalePathRate;
    }

    /// <summary>Whether it has become too small, too large or too thin to compute with.</summary>
    public bool IsDegenerate { get; private set; }

    /// <summary>Draws a point, and gives its step from the mean in units of the step size.</summary>
    public void Sample(SeededRandom random, double[] step, double[] point)
    {
        Array.Clear(step);
        for (int axis = 0; axis < _size; axis++)
            step.AddScaled(random.Normal(0, _lengths[axis]), _axes[axis]);
        _mean.CopyTo(point, 0);
        point.AddScaled(_stepSize, step);
    }

    /// <summary>Learns from a generation's steps, which are sorted from best to worst.</summary>
    public void Adapt(double[][] steps)
    {
        _generation++;
        Array.Clear(_shift);
        for (int rank = 0; rank < _weights.Length; rank++)
            _shift.AddScaled(_weights[rank], steps[rank]);
        _mean.AddScaled(_stepSize, _shift);

        double stride = ExtendScalePath();
        Reshape(steps, steady: stride / (1 - Math.Pow(1 - _scalePathRate, 2 * _generation)) < 2 + (4.0 / (_size + 1)));
        _stepSize *= Math.Exp(Math.Min(1, _scalePathRate / _damping * (stride - 1) / 2));

        // The shape changes slowly, so its costly decomposition can wait a few generations.
        if (_generation - _decomposed > 0.5 / (_rankOneRate + _rankManyRate) / _size)
            Decompose();
    }

    // Returns the path's squared length over what a random walk would give.
    private double ExtendScalePath()
    {
        _scalePath.Scale(1 - _scalePathRate);
        double gain = Math.Sqrt(_scalePathRate * (2 - _scalePathRate) * _parents);
        for (int axis = 0; axis < _size; axis++)
        {
            double along = 0;
            for (int d = 0; d < _size; d++)
                along += _axes[axis][d] * _shift[d];
            _scalePath.AddScaled(gain * along / _lengths[axis], _axes[axis]);
        }

        return Math.Pow(_scalePath.Norm(), 2) / _size;
    }

    // While the step size is still growing fast the path is held back, or the shape would stretch to do the step size's work.
    private void Reshape(double[][] steps, bool steady)
    {
        double renewal = _shapePathRate * (2 - _shapePathRate);
        _shapePath.Scale(1 - _shapePathRate);
        if (steady)
            _shapePath.AddScaled(Math.Sqrt(renewal * _parents), _shift);

        for (int d = 0; d < _size; d++)
        {
            double[] row = _covariance[d];
            row.Scale(1 - (_rankOneRate * (steady ? 1 : 1 - renewal)) - _rankManyRate);
            row.AddScaled(_rankOneRate * _shapePath[d], _shapePath);
            for (int rank = 0; rank < _weights.Length; rank++)
                row.AddScaled(_rankManyRate * _weights[rank] * steps[rank][d], steps[rank]);
        }
    }

    private void Decompose()
    {
        _decomposed = _generation;
        Evd<double> eigen = Matrix<double>.Build.DenseOfColumnArrays(_covariance).Evd(Symmetricity.Symmetric);
        double[] vectors = eigen.EigenVectors.AsColumnMajorArray();
        for (int axis = 0; axis < _size; axis++)
        {
            _lengths[axis] = Math.Sqrt(Math.Max(0, eigen.EigenValues[axis].Real));
            Array.Copy(vectors, axis * _size, _axes[axis], 0, _size);
        }

        double longest = _lengths.Max();
        IsDegenerate = _stepSize * longest is not (> 1e-12 and < 1e12) || longest > 1e7 * _lengths.Min();
    }
}

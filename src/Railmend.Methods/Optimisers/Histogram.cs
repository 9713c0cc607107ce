using Railmend.Engine;

namespace Railmend.Methods.Optimisers;

/// <summary>A model of permutations: how often each item comes at each place or, for edges, straight after each other item.</summary>
internal sealed class Histogram
{
    // Spread over a row, so that no permutation ever becomes impossible.
    private const double Bias = 0.02;

    private readonly bool _ofEdges;
    private readonly double[][] _shares;
    private readonly int[] _left;
    private readonly double[] _sums;

    public Histogram(int size, bool ofEdges)
    {
        (_ofEdges, _left, _sums) = (ofEdges, new int[size], new double[size]);
        _shares = Vectors.Rows<double>(size + 1, size);
        foreach (double[] row in _shares)
            Array.Fill(row, 1.0 / size);
    }

    public void Learn(int[][] orders, double rate)
    {
        foreach (double[] row in _shares)
            row.Scale(1 - rate);
        foreach (int[] order in orders)
        {
            for (int place = 0; place < order.Length; place++)
                RowFor(order, place)[order[place]] += rate / orders.Length;
        }
    }

    /// <summary>Fills the places from first to last, each by roulette among the items that are left.</summary>
    public void Sample(SeededRandom random, int[] order)
    {
        for (int item = 0; item < order.Length; item++)
            _left[item] = item;
        double bias = Bias / order.Length;
        for (int place = 0, count = order.Length; count > 0; place++)
        {
            (double[] row, double sum) = (RowFor(order, place), 0);
            for (int i = 0; i < count; i++)
                _sums[i] = sum += row[_left[i]] + bias;

            (double drawn, int chosen) = (sum * random.NextDouble(), 0);
            while (_sums[chosen] < drawn)
                chosen++;
            order[place] = _left[chosen];
            _left[chosen] = _left[--count];
        }
    }

    private double[] RowFor(int[] order, int place) => _shares[_ofEdges && place > 0 ? order[place - 1] + 1 : place];
}

using Railmend.Engine;

namespace Railmend.Methods.Optimisers;

/// <summary>The ways in which SaDE makes a child: rand/1/bin, rand-to-best/2/bin, rand/2/bin and current-to-rand/1.</summary>
internal enum Strategy
{
    RandomOne,
    RandomToBestTwo,
    RandomTwo,
    CurrentToRandom,
}

/// <summary>What SaDE has learnt of each strategy over the last <paramref name="period"/> generations.</summary>
internal sealed class StrategyMemory(int period)
{
    private const double RateDeviation = 0.1;

    // Keeps a strategy in use that has had no success lately.
    private const double LeastShare = 0.01;

    private readonly History[] _strategies = [new(), new(), new(), new()];

    /// <summary>Gives out strategies in proportion to their success, by stochastic universal sampling.</summary>
    public void Deal(Span<Strategy> strategies, SeededRandom random)
    {
        double spacing = _strategies.Sum(each => each.Share) / strategies.Length;
        double left = _strategies[0].Share - (spacing * random.NextDouble());
        for (int i = 0, strategy = 0; i < strategies.Length; i++, left -= spacing)
        {
            while (left <= 0 && strategy + 1 < _strategies.Length)
                left += _strategies[++strategy].Share;
            strategies[i] = (Strategy)strategy;
        }

        random.Shuffle(strategies);
    }

    public double DrawRate(Strategy strategy, SeededRandom random)
    {
        while (true)
        {
            if (random.Normal(_strategies[(int)strategy].MedianRate, RateDeviation) is >= 0 and <= 1 and var rate)
                return rate;
        }
    }

    public void Record(Strategy strategy, double rate, bool succeeded) => _strategies[(int)strategy].Record(rate, succeeded);

    public void EndGeneration()
    {
        foreach (History history in _strategies)
            history.EndGeneration(period);
    }

    private sealed class History
    {
        private readonly Queue<(int Tries, int Successes)> _generations = new();
        private readonly Queue<double> _ratesByAge = new();
        private readonly List<double> _ratesBySize = [];
        private (int Tries, int Successes) _current;
        private int _tries;

        public double Share { get; private set; } = 1;

        public double MedianRate { get; private set; } = 0.5;

        public void Record(double rate, bool succeeded)
        {
            _current.Tries++;
            if (!succeeded)
                return;
            _current.Successes++;
            _ratesByAge.Enqueue(rate);
            int place = _ratesBySize.BinarySearch(rate);
            _ratesBySize.Insert(place < 0 ? ~place : place, rate);
        }

        public void EndGeneration(int period)
        {
            _generations.Enqueue(_current);
            _tries += _current.Tries;
            _current = default;
            if (_generations.Count < period)
                return;

            Share = ((double)_ratesBySize.Count / Math.Max(1, _tries)) + LeastShare;
            if (_ratesBySize.Count > 0)
                MedianRate = _ratesBySize[_ratesBySize.Count / 2];

            (int tries, int successes) = _generations.Dequeue();
            _tries -= tries;
            for (; successes > 0; successes--)
                _ratesBySize.RemoveAt(_ratesBySize.BinarySearch(_ratesByAge.Dequeue()));
        }
    }
}

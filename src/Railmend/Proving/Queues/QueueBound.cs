using Railmend.Model;

namespace Railmend.Proving;

/// <summary>
/// Bounds what the trains of a <see cref="Convoy"/> that are still to go will cost. Each gate is taken alone, as a queue. Equal
/// trains pass a queue most cheaply in the order in which they are ready, so rates are cut into layers that each weigh the same.
/// </summary>
internal sealed class QueueBound
{
    private readonly List<(int Gate, double Rate, int[] Ready)> _queues = [];
    private readonly int[] _headways;
    private readonly double _planned;

    public QueueBound(Convoy convoy, UInt128 gone)
    {
        _headways = convoy.Headways;
        int[] waiting = [.. Enumerable.Range(0, convoy.Journeys.Length).Where(train => !Convoy.Contains(gone, train))];
        for (int gate = 0; gate < _headways.Length; gate++)
        {
            List<(int Ready, double Rate)> users = [];
            foreach (int train in waiting.Where(train => gate < convoy.Journeys[train].LastArrival))
            {
                // The first arrival and the last departure have no gate, but move with their neighbour if the train may not stand.
                (Journey journey, int index) = (convoy.Journeys[train], gate + 1);
                double own = convoy.RateOf(train, index);
                double tied =
                    (gate == 0 || index == journey.LastArrival) && journey.MaxDwell[index / 2] == 0 ? convoy.RateOf(train, index ^ 1) : 0;
                _planned += (own * journey.Planned[index]) + (tied * journey.Planned[index ^ 1]);
                users.Add((convoy.Earliest[train][index], own + tied));
            }

            users.Sort();
            double below = 0;
            foreach (double rate in users.Select(user => user.Rate).Where(rate => rate > 0).Distinct().Order())
            {
                _queues.Add((gate, rate - below, [.. users.Where(user => user.Rate >= rate).Select(user => user.Ready)]));
                below = rate;
            }
        }

        Rate = (convoy.Anchored & ~gone) != 0
            ? double.PositiveInfinity
            : waiting.Sum(train => Enumerable.Range(0, convoy.Earliest[train].Length).Sum(index => convoy.RateOf(train, index)));
    }

    /// <summary>The most that it costs if every gate opens a second later.</summary>
    public double Rate { get; }

    public double LeastCost(int[] gates)
    {
        double cost = -_planned;
        foreach ((int gate, double rate, int[] ready) in _queues)
        {
            long sum = 0, open = gates[gate];
            foreach (int time in ready)
            {
                open = Math.Max(open, time);
                sum += open;
                open += _headways[gate];
            }

            cost += rate * sum;
        }

        return cost;
    }
}

using Railmend.Engine.Proving;
using Railmend.Plans;

namespace Railmend.Proving;

/// <summary>
/// A dynamic programme over the order of a <see cref="Convoy"/>. A state is the set of trains that have gone and the times at which
/// the gates open behind them. Passes keep ever more states in each step, until one drops none that could have gained.
/// </summary>
/// <param name="convoy">The trains.</param>
/// <param name="ceiling">Only plans that cost less are sought.</param>
/// <param name="isOver">Ends the work early.</param>
internal sealed class DepartureOrders(Convoy convoy, double ceiling, Func<bool> isOver)
{
    public const int FirstWidth = 16;
    public const int MostWidth = 65_536;

    private const int Growth = 8;

    // A train that may stop at many stations has very many ways to run.
    private const int MostTriesPerState = 2000;

    private readonly Follower[] _followers = [.. convoy.Journeys.Select((_, train) => new Follower(convoy, train))];
    private double _ceiling = ceiling;

    /// <summary>The times of the best plan below the ceiling, if one was found.</summary>
    public int[][]? Best { get; private set; }

    /// <summary>No plan costs less.</summary>
    public double Bound { get; private set; }

    public void Run(int mostWidth = MostWidth)
    {
        try
        {
            for (int width = FirstWidth; width <= mostWidth && Bound < _ceiling; width *= Growth)
                Pass(width);
        }
        catch (ModelTooLargeException)
        {
            // The passes that were finished stand.
        }
    }

    private static bool Beats(State one, State other, double rate)
    {
        // Whatever follows the other state can follow this one, if it is all put off by the greatest lag of a gate.
        if (one.Cost > other.Cost)
            return false;
        int lag = 0;
        for (int gate = 0; gate < one.Gates.Length; gate++)
            lag = Math.Max(lag, one.Gates[gate] - other.Gates[gate]);
        return lag == 0 || one.Cost + (lag * rate) <= other.Cost;
    }

    private void Pass(int width)
    {
        List<State> states = [new State(0, new int[convoy.Headways.Length], 0, 0, null, -1, [])];
        double dropped = double.PositiveInfinity;
        for (int step = 0; step < _followers.Length; step++)
        {
            states = [.. Successors(states, (long)width * MostTriesPerState).OrderBy(state => state.LeastTotal)];
            if (states.Count > width)
            {
                dropped = Math.Min(dropped, states[width].LeastTotal);
                states.RemoveRange(width, states.Count - width);
            }
        }

        if (states.Count > 0)
        {
            (_ceiling, Best) = (states[0].Cost, new int[_followers.Length][]);
            for (State state = states[0]; state.Before is not null; state = state.Before)
                Best[state.Train] = state.Times;
        }

        Bound = Math.Max(Bound, Math.Min(_ceiling, dropped));
    }

    private IEnumerable<State> Successors(List<State> states, long tries)
    {
        Dictionary<UInt128, (QueueBound QueueBound, List<State> States)> bySet = [];
        foreach (State state in states)
        {
            for (int train = 0; train < _followers.Length; train++)
            {
                if (Convoy.Contains(state.Gone, train) || (convoy.Leaders[train] & ~state.Gone) != 0)
                    continue;
                UInt128 gone = state.Gone | (UInt128.One << train);
                if (!bySet.TryGetValue(gone, out (QueueBound QueueBound, List<State> States) rivals))
                    bySet[gone] = rivals = (new QueueBound(convoy, gone), []);
                _followers[train].Run(state.Gates, times =>
                {
                    if (--tries < 0 || isOver())
                        throw new ModelTooLargeException();
                    Extend(state, train, times, rivals.QueueBound, rivals.States);
                });
            }
        }

        return bySet.Values.SelectMany(rivals => rivals.States);
    }

    private void Extend(State before, int train, int[] times, QueueBound queueBound, List<State> rivals)
    {
        double cost = before.Cost + Costs.Of(convoy.Scenario, convoy.Scenario.Objective, convoy.Journeys[train], times);
        int[] gates = _followers[train].Behind(before.Gates, times);
        var state =
            new State(before.Gone | (UInt128.One << train), gates, cost, cost + queueBound.LeastCost(gates), before, train, [.. times]);
        if (state.LeastTotal >= _ceiling || rivals.Exists(rival => Beats(rival, state, queueBound.Rate)))
            return;
        rivals.RemoveAll(rival => Beats(state, rival, queueBound.Rate));
        rivals.Add(state);
    }

    /// <summary>The start of an order. Its outlook is the least that a whole plan which starts so can cost.</summary>
    private sealed record State(UInt128 Gone, int[] Gates, double Cost, double LeastTotal, State? Before, int Train, int[] Times);
}

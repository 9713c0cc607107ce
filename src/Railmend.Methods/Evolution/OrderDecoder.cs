using System.Runtime.CompilerServices;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Methods.Evolution;

/// <summary>
/// Algorithm 1 of Ding and others, 2021: times the waiting trains one after another, each as early as it can run behind all those
/// before it. It allocates nothing, and one instance serves one thread.
/// </summary>
internal sealed class OrderDecoder
{
    // A train that still breaks a maximum after being put back this often is taken to break it always.
    private const int MostRetries = 10_000;

    private readonly Scenario _scenario;
    private readonly int[] _waiting;
    private readonly Leg[][] _legs;
    private readonly int[][] _times;
    private readonly long[] _plannedSums;
    private readonly Gate[] _gates, _gatesAtStart;
    private readonly int[] _heldUntil;
    private readonly int _startSupplement, _stopSupplement;

    /// <param name="scenario">One that <see cref="EvolutionMethod{T}"/> does not refuse.</param>
    /// <param name="underWay">By train, the times of one that has started, or null for one that waits.</param>
    public OrderDecoder(Scenario scenario, int[]?[] underWay)
    {
        Journey[] journeys = scenario.Journeys;
        (_scenario, _startSupplement, _stopSupplement) = (scenario, scenario.Rules.StartSupplement, scenario.Rules.StopSupplement);
        _waiting = [.. Enumerable.Range(0, journeys.Length).Where(train => underWay[train] is null)];
        _legs = Array.ConvertAll(
            journeys, each => Enumerable.Range(0, each.CallCount).Select(call => new Leg(scenario, each, call)).ToArray());
        _times = [.. journeys.Select((journey, train) => underWay[train] ?? new int[journey.Planned.Length])];
        _plannedSums = Array.ConvertAll(journeys, each => each.Planned[each.FirstEvent..(each.LastEvent + 1)].Sum(time => (long)time));
        _heldUntil = new int[journeys.Select(journey => journey.CallCount).DefaultIfEmpty().Max()];
        _gates = new Gate[(Limits.SectionTracks * scenario.Sections.Count) + 1];
        for (int train = 0; train < journeys.Length; train++)
            CostUnderWay += underWay[train] is null ? 0 : Commit(train);
        _gatesAtStart = [.. _gates];
    }

    /// <summary>The number of trains to put in order.</summary>
    public int Size => _waiting.Length;

    /// <summary>The times of the last order decoded.</summary>
    public Timing Timing => Timing.Of(_times);

    /// <summary>The train for which the last order of infinite cost had no times.</summary>
    public int Stuck { get; private set; }

    private double CostUnderWay { get; }

    /// <summary>The cost of a permutation of the waiting trains; infinite if one of them cannot keep its maximum times.</summary>
    public double Decode(int[] order)
    {
        _gatesAtStart.AsSpan().CopyTo(_gates);
        double cost = CostUnderWay;
        foreach (int place in order)
        {
            int train = _waiting[place];
            if (!Lay(_legs[train], _times[train]))
            {
                Stuck = train;
                return double.PositiveInfinity;
            }

            cost += Commit(train);
        }

        return cost;
    }

    private bool Lay(Leg[] legs, int[] times)
    {
        (int retries, bool mayStop) = (0, true);
        for (int call = 0, left = 0, start = 0; call < legs.Length; call++)
        {
            ref readonly Leg leg = ref legs[call];
            (int arrival, int departure) = Time(leg, left, start, _heldUntil[call], call == 0, mayStop);
            bool stands = leg.MustStand || departure > arrival;
            int supplements = start + (stands ? _stopSupplement : 0);
            var run = new RunningTime(leg.Hindrances?.Behind ?? Restrictions.None, left, leg.MinRun, leg.MaxRun, supplements, leg.LineWait);
            int excess = leg.HasLongestRun ? run.Excess(arrival) : 0;
            if (excess > 0)
            {
                // It would be too long on the way. If braking or starting is to blame it must not stop, and otherwise it must leave later.
                if (mayStop && run.IsImpossible)
                    mayStop = false;
                else
                    _heldUntil[call - 1] = left + excess;
                if (++retries > MostRetries || left > Limits.LatestTime)
                    break;
                (call, left, start) = (-1, 0, 0);
                continue;
            }

            (times[2 * call], times[(2 * call) + 1]) = (arrival, departure);
            (left, start) = (departure, stands ? _startSupplement : 0);
            if (call + 1 == legs.Length)
            {
                if (retries > 0)
                    Array.Clear(_heldUntil);
                return true;
            }
        }

        Array.Clear(_heldUntil);
        return false;
    }

    // Lines 17 to 24. A passing train that cannot leave at once stops if it has the time to brake, and otherwise runs more slowly.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Arrival, int Departure) Time(in Leg leg, int left, int start, int heldUntil, bool first, bool mayStop)
    {
        Hindrances? hindrances = leg.Hindrances;
        int passing = first ? 0 : start + (hindrances?.Behind.LeastRun(leg.MinRun, left) ?? leg.MinRun);
        int stopping = first ? 0 : passing + _stopSupplement;
        int arrival = Math.Max(Math.Max(leg.Arrival, _gates[leg.LaneIn].Exit), left);
        int due = Math.Max(Math.Max(leg.Departure, _gates[leg.LaneOut].Entry), heldUntil);
        while (true)
        {
            arrival = Reach(leg.MustStand ? stopping : passing, arrival);
            int departure = Math.Max(due, arrival + leg.MinDwell);
            if (hindrances is not null)
                departure = Window.FirstOutside(hindrances.NoDeparture, departure);
            if (departure == arrival)
                return (arrival, departure);

            int stopped = Reach(stopping, Math.Max(arrival, departure - (mayStop || leg.MustStand ? leg.MaxDwell : 0)));
            if (stopped < departure && stopped + leg.MinDwell <= departure)
                return (stopped, departure);
            arrival = leg.MustStand ? stopped : departure;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        int Reach(int run, int wanted) => hindrances is null ? Math.Max(wanted, left + run) : hindrances.FirstArrival(left, run, wanted);
    }

    // Puts all later trains behind this one, and gives its cost.
    private double Commit(int train)
    {
        (Leg[] legs, int[] times, Journey journey) = (_legs[train], _times[train], _scenario.Journeys[train]);
        long sum = 0;
        for (int call = 1; call < legs.Length; call++)
        {
            ref readonly Leg leg = ref legs[call];
            ref Gate gate = ref _gates[leg.LaneIn];
            (int enters, int leaves) = (times[(2 * call) - 1], times[2 * call]);
            gate.Entry = Math.Max(gate.Entry, Math.Max(enters + leg.Headway, leaves + leg.Clearance));
            gate.Exit = Math.Max(gate.Exit, leaves + leg.ExitHeadway);
            sum += enters + leaves;
        }

        // No waiting train is ever early, so the paper's objective is a difference of two sums.
        if (_scenario.Objective != Objective.TotalDelay || journey.FirstOpenEvent > journey.FirstEvent)
            return Costs.Of(_scenario, _scenario.Objective, journey, times);
        sum += (journey.Has(0) ? times[0] : 0) + (journey.Has(times.Length - 1) ? times[^1] : 0);
        return journey.Train.Weight * (sum - _plannedSums[train]);
    }

    /// <summary>The first times at which the next train may enter and leave a track.</summary>
    private record struct Gate(int Entry, int Exit);
}

using Railmend.Checking;
using Railmend.Compiling;
using Railmend.Engine;
using Railmend.Model;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Swarm;

/// <summary>Reads a particle's position as the times, in seconds, wished for all the events that are still to happen.</summary>
internal sealed class WishedTimes
{
    // A particle's two times at a call are never quite equal, so without a margin no train would ever pass.
    private const int ShortestStop = 60;

    private readonly Scenario _scenario;
    private readonly Timetabler _timetabler;
    private readonly (int Train, int Index)[] _events;
    private readonly Timing _wished;
    private double _bestCost = double.PositiveInfinity;

    public WishedTimes(Scenario scenario)
    {
        _scenario = scenario;
        _timetabler = new Timetabler(ScenarioCompiler.Compile(scenario));
        _wished = Timing.Of(scenario.Journeys.Select(journey => journey.NotBefore.ToArray()));
        _events = [.. scenario.Journeys.SelectMany((journey, train) => Enumerable
            .Range(0, journey.Planned.Length)
            .Where(index => journey.Has(index) && !journey.IsSettled(index))
            .Select(index => (train, index)))];
    }

    public int Dimension => _events.Length;

    /// <summary>The cheapest plan so far.</summary>
    public Timing? Best { get; private set; }

    /// <summary>The position that wishes for a plan's times.</summary>
    public double[] PositionOf(Timing timing) => Array.ConvertAll(_events, at => (double)timing.Times[at.Train][at.Index]);

    /// <summary>Endless copies of the timetable, in each of which every train is later by a random amount.</summary>
    /// <param name="spread">The most that a train is moved beyond its own delay.</param>
    /// <param name="random">The random numbers.</param>
    public IEnumerable<double[]> Scattered(double spread, SeededRandom random)
    {
        Journey[] journeys = _scenario.Journeys;
        int[] delays = Array.ConvertAll(
            journeys,
            journey => Forecast.Of(_scenario, journey).Zip(journey.Planned, (time, planned) => Math.Max(0, time - planned)).Max());
        while (true)
        {
            double[] shifts = Array.ConvertAll(delays, delay => random.NextDouble() * (delay + spread));
            yield return Array.ConvertAll(_events, at => journeys[at.Train].Planned[at.Index] + shifts[at.Train]);
        }
    }

    /// <summary>Takes note of a valid plan, and gives its cost.</summary>
    public double Offer(Timing timing)
    {
        double cost = Costs.Of(_scenario, timing.Times);
        if (cost < _bestCost)
            (Best, _bestCost) = (timing, cost);
        return cost;
    }

    /// <summary>Moves the position to the earliest valid times in its orders and gives their cost, or infinity if there are none.</summary>
    public double Repair(double[] position)
    {
        for (int d = 0; d < position.Length; d++)
        {
            (int train, int index) = _events[d];
            (Journey journey, int[] times) = (_scenario.Journeys[train], _wished.Times[train]);
            int time = (int)Math.Clamp(position[d], 0, Limits.LatestTime);
            bool passes = index % 2 == 1 && journey.Has(index - 1) && journey.Planned[index] == journey.Planned[index - 1]
                && time - times[index - 1] < ShortestStop;
            times[index] = passes ? times[index - 1] : time;
        }

        if (_timetabler.Time(_wished) is not { } timing)
            return double.PositiveInfinity;

        for (int d = 0; d < position.Length; d++)
            position[d] = timing.Times[_events[d].Train][_events[d].Index];
        return Offer(timing);
    }
}

using Railmend.Model;

namespace Railmend.Passengers;

/// <summary>All that a timetable or a plan offers passengers: its hops, and at each station the order in which they leave.</summary>
internal sealed class DepartureBoard
{
    private readonly int[][] _hopsAt;
    private readonly int[][] _timesAt;

    /// <param name="scenario">The scenario.</param>
    /// <param name="times">By train and event.</param>
    /// <param name="stretches">What each train runs without a break, as the calls that it keeps.</param>
    public DepartureBoard(Scenario scenario, int[][] times, IEnumerable<(int Train, IEnumerable<int> Calls)> stretches)
    {
        Hops = [.. stretches.SelectMany(each => HopsOf(scenario.Journeys[each.Train], each.Train, times[each.Train], each.Calls))];
        InOrder = [.. Enumerable.Range(0, Hops.Length).OrderBy(hop => Hops[hop].From.Time)];
        ILookup<int, int> byStation = InOrder.ToLookup(hop => Hops[hop].From.Station);
        _hopsAt = [.. scenario.Stations.Select((_, station) => byStation[station].Append(None).ToArray())];
        _timesAt = Array.ConvertAll(_hopsAt, hops => Array.ConvertAll(hops[..^1], hop => Hops[hop].From.Time));
        Next = new int[Hops.Length];
        foreach (int[] hops in _hopsAt)
        {
            for (int i = 1; i < hops.Length; i++)
                Next[hops[i - 1]] = hops[i];
        }
        Onward = Array.ConvertAll(Hops, hop => FirstFrom(hop.To.Station, hop.To.Time + scenario.Scoring.ChangeTime));
    }

    public Hop[] Hops { get; }

    /// <summary>The index that stands for no hop.</summary>
    public int None => Hops.Length;

    /// <summary>The hops in the order in which they leave.</summary>
    public int[] InOrder { get; }

    /// <summary>By hop, the next to leave the same station.</summary>
    public int[] Next { get; }

    /// <summary>By hop, the first that someone can catch who changes at its end.</summary>
    public int[] Onward { get; }

    /// <summary>That of trains which all run in full.</summary>
    public static DepartureBoard Of(Scenario scenario, int[][] times) =>
        new(scenario, times, scenario.Journeys.Select((journey, train) => (train, Enumerable.Range(0, journey.CallCount))));

    /// <summary>The first hop to leave a station at a time or later.</summary>
    public int FirstFrom(int station, int time)
    {
        int[] times = _timesAt[station];
        (int low, int high) = (0, times.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = times[middle] < time ? (middle + 1, high) : (low, middle);
        }
        return _hopsAt[station][low];
    }

    // A train that is early counts as on time, so that a report of a few seconds does not leave its passengers behind.
    private static IEnumerable<Hop> HopsOf(Journey journey, int train, int[] times, IEnumerable<int> calls)
    {
        int[] stops = [.. calls.Where(call => journey.StopAt(call) == StopKind.Passenger)];
        int latest = 0;
        for (int i = 1; i < stops.Length; i++)
            yield return new Hop(train, EndAt((2 * stops[i - 1]) + 1), EndAt(2 * stops[i]), i < stops.Length - 1);

        HopEnd EndAt(int index)
        {
            latest = Math.Max(latest, Math.Max(times[index], journey.Planned[index]));
            return new HopEnd(index, journey.Stations[index / 2], latest);
        }
    }
}

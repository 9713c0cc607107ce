using Railmend.Deriving;
using Railmend.Indicators;
using Railmend.Plans;

namespace Railmend;

/// <summary>
/// How a plan's delay spreads and fades, by train, by district and over the network. Delays are unweighted seconds.
/// A train is in the district of the station where it stands, or that it left last. What is cancelled counts nothing.
/// </summary>
public sealed class DelayPropagation
{
    private readonly HashSet<string> _ids;

    internal DelayPropagation(Scenario scenario, Timing timing)
    {
        RunningTrains? running = timing.Amendments is null ? null : RunningTrains.Of(scenario, timing);
        if (running is not null)
            (scenario, timing) = (running.Scenario, running.Split(timing));
        _ids = [.. (running?.Whole ?? scenario).Trains.Select(train => train.Id)];
        Trains = [.. scenario.Trains.Select((train, t) => new TrainProgress(scenario, timing, t, running?.WholeId(t) ?? train.Id))];
        Districts = [.. scenario.Stations.Select(station => station.District).OfType<string>().Distinct()];
    }

    /// <summary>The districts that the scenario's stations name, in the order of the stations.</summary>
    public IReadOnlyList<string> Districts { get; }

    internal TrainProgress[] Trains { get; }

    /// <summary>Follows the trains of any plan for the scenario, valid or not.</summary>
    /// <exception cref="ArgumentException">The plan does not have the scenario's trains and calls.</exception>
    public static DelayPropagation Of(Scenario scenario, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(plan);
        return new DelayPropagation(scenario, Timing.Of(scenario, plan));
    }

    /// <summary>The delays of all departures up to and including a moment, added up.</summary>
    /// <param name="time">The moment.</param>
    /// <param name="train">The one train to count. By default all.</param>
    /// <param name="district">The one district to count. By default the whole network.</param>
    /// <exception cref="ArgumentException">The scenario has no such train or district.</exception>
    public double Cumulative(ClockTime time, string? train = null, string? district = null) => Chosen(train, district)
        .SelectMany(each => each.LateDepartures())
        .Where(departure => departure.Time <= time.Seconds && (district is null || departure.District == district))
        .Sum(departure => departure.Seconds);

    /// <summary>How long ago the timetable had each train where it is at a moment, added up. A train that has ended counts 0.</summary>
    /// <param name="time">The moment.</param>
    /// <param name="train">The one train to count. By default all.</param>
    /// <param name="district">The one district to count. By default the whole network.</param>
    /// <exception cref="ArgumentException">The scenario has no such train or district.</exception>
    public double Instantaneous(ClockTime time, string? train = null, string? district = null) => Chosen(train, district)
        .Select(each => each.At(time.Seconds))
        .Where(lag => district is null || lag.District == district)
        .Sum(lag => lag.Seconds);

    private TrainProgress[] Chosen(string? train, string? district)
    {
        if (district is not null && !Districts.Contains(district))
            throw new ArgumentException($"No station is in a district '{district}'.", nameof(district));
        if (train is not null && !_ids.Contains(train))
            throw new ArgumentException($"There is no train '{train}'.", nameof(train));
        return train is null ? Trains : Array.FindAll(Trains, each => each.WholeId == train);
    }
}

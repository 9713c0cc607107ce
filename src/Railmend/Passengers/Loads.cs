using Railmend.Model;

namespace Railmend.Passengers;

/// <summary>A change from one train to another, by the indices of the trains and of their events.</summary>
internal readonly record struct Transfer(int Feeder, int Arrival, int Train, int Departure);

/// <summary>Where passengers ride with given departures, and from that about how many of their minutes hang on each event.</summary>
internal sealed class Loads
{
    // A late feeder harms only those whose connection it breaks.
    private const double FeederShare = 0.5;

    // What riders lose without their train is charged where they board and alight, and in part for each hop, since any cut stops them.
    private const double EndShare = 0.5, HopShare = 0.125;

    private readonly Scenario _scenario;
    private readonly DepartureBoard _board;
    private readonly QuickestWays _ways;

    // By hop, for one destination: how many are aboard, and the minutes that they would lose if they had to take a later train.
    private readonly (double Passengers, double AtStake)[] _aboard;

    public Loads(Scenario scenario, DepartureBoard board)
    {
        (_scenario, _board, _ways) = (scenario, board, new QuickestWays(board));
        _aboard = new (double, double)[board.Hops.Length];
        Prices = Array.ConvertAll(scenario.Journeys, journey => new EventPrice[journey.Planned.Length]);
        foreach ((int destination, Group[] groups) in Ridership.Of(scenario).Destinations)
            Carry(destination, groups);
    }

    /// <summary>By train and event, in passenger minutes.</summary>
    public EventPrice[][] Prices { get; }

    /// <summary>The passenger minutes that are lost if a change fails.</summary>
    public Dictionary<Transfer, double> Transfers { get; } = [];

    private void Carry(int destination, Group[] groups)
    {
        _ways.Scan(destination);
        Array.Clear(_aboard);
        foreach (Group group in groups)
        {
            int first = _board.FirstFrom(group.Origin, group.Leaves);
            if (_ways.Arrival(first) - group.Due <= _scenario.Scoring.StrandedDelay)
                Board(_ways.Taken(first), group.Passengers);
        }
        foreach (int hop in _board.InOrder)
        {
            if (_aboard[hop].Passengers > 0)
                Ride(hop, destination);
        }
    }

    // Returns the minutes at stake for them.
    private double Board(int hop, double passengers)
    {
        int wait = Math.Min(_ways.Arrival(_board.Next[hop]) - _ways.Arrival(hop), _scenario.Scoring.StrandedDelay);
        double atStake = passengers * wait / 60;
        Seat(hop, passengers, atStake);
        Charge(_board.Hops[hop].Train, _board.Hops[hop].From.Event, 0, EndShare * atStake);
        return atStake;
    }

    private void Ride(int index, int destination)
    {
        Hop hop = _board.Hops[index];
        (double passengers, double atStake) = _aboard[index];
        bool isThere = hop.To.Station == destination;
        Charge(hop.Train, hop.To.Event, 0, HopShare * atStake);
        if (!isThere && _ways.StaysAboard(index))
        {
            Seat(index + 1, passengers, atStake);
            return;
        }

        // Cancelling a late train does not give its passengers back the time that they have lost already.
        double rate = (isThere ? 1 : FeederShare) * passengers / 60;
        int late = hop.To.Time - _scenario.Journeys[hop.Train].Planned[hop.To.Event];
        Charge(hop.Train, hop.To.Event, rate, (rate * late) + (EndShare * atStake));
        if (isThere)
            return;
        int onward = _ways.Taken(_board.Onward[index]);
        var transfer = new Transfer(hop.Train, hop.To.Event, _board.Hops[onward].Train, _board.Hops[onward].From.Event);
        Transfers[transfer] = Transfers.GetValueOrDefault(transfer) + Board(onward, passengers);
    }

    private void Seat(int hop, double passengers, double atStake) =>
        _aboard[hop] = (_aboard[hop].Passengers + passengers, _aboard[hop].AtStake + atStake);

    private void Charge(int train, int index, double rate, double missed) =>
        Prices[train][index] = new EventPrice(Prices[train][index].Rate + rate, Prices[train][index].Missed + missed);
}

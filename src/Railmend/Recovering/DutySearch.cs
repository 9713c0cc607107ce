using Railmend.Engine;
using Railmend.Model;

namespace Railmend.Recovering;

/// <summary>How a unit weighs the legs that it could run.</summary>
/// <param name="Greed">The share of a leg's prize that it counts.</param>
/// <param name="Noise">By what share each prize varies at random.</param>
/// <param name="StandingRate">See <see cref="CourseRunner.StandingRate"/>.</param>
/// <param name="Loyalty">
/// What it must gain by leaving its duty once the disturbance is over. Without it, the first unit picks the best of all duties and ruins the rest.
/// </param>
internal readonly record struct Appetite(double Greed, double Noise, double StandingRate, double Loyalty);

/// <summary>Finds the best rest of one unit's duty among the legs that no unit runs: a prize-collecting label search in order of planned time.</summary>
internal sealed class DutySearch(RosterProblem problem, Roster roster, SeededRandom random)
{
    // A unit takes up another train only if that is then at most so many times later than cancelling it is worth.
    private const double MostLateness = 2;

    private readonly CourseRunner _runner = new(roster, problem.TrackReuse);
    private readonly List<int>[] _standsAt = [.. problem.Announced.Scenario.Stations.Select(_ => new List<int>())];
    private readonly List<Stand> _stands = [];
    private readonly Dictionary<int, Start> _starts = [];
    private readonly int _now = problem.Announced.Whole.Now?.Seconds ?? 0;
    private readonly int _mostLate = (int)Math.Min(Journey.Unlimited / 2, (MostLateness * problem.Service.CancelledDelay) + 600);

    private double _loyalty;

    /// <summary>Appends the best rest to a unit's duty.</summary>
    public void Complete(int unit, Appetite appetite)
    {
        Halt halt = Begin(unit, appetite);
        Leg[] legs = problem.Legs;
        int earliest = roster.EndTimeOf(unit) - _mostLate, own = (halt.Onward ?? halt.Linked)?.Index ?? legs.Length;
        for (int index = 0; index < legs.Length; index++)
        {
            if (roster.Runners[index] != Bookings.Nobody || _standsAt[legs[index].Station].Count == 0 || (index < own && legs[index].Planned < earliest))
                continue;
            foreach (Course course in legs[index].Courses)
                Try(course, appetite.Greed * (1 + (appetite.Noise * (random.NextDouble() - 0.5))));
        }
        Append(unit, Best(unit, 0));
    }

    /// <summary>Appends one leg as planned, if there is room for it.</summary>
    public bool Follow(int unit, Leg leg)
    {
        Begin(unit, default);
        if (roster.Runners[leg.Index] == Bookings.Nobody)
            Try(leg.Courses[0], 1);
        if (_stands.Count > 1)
            Append(unit, Best(unit, 1));
        return _stands.Count > 1;
    }

    private Halt Begin(int unit, Appetite appetite)
    {
        _stands.ForEach(stand => _standsAt[stand.Halt.Station].Clear());
        _stands.Clear();
        _starts.Clear();
        _runner.Labels.Clear();
        (_runner.StandingRate, _loyalty) = (appetite.StandingRate, appetite.Loyalty);
        (int track, int from) = roster.EndTrackOf(unit);
        int until = track < 0 ? Journey.Unlimited : roster.Tracks[track].FreeUntil(from);
        _runner.Labels.Add(new Label { Parent = -1, Move = new Move(0, roster.EndTimeOf(unit), track), Until = until });
        Add(new Stand(roster.EndOf(unit), Label: 0, Cost: 0, Course: null, Start: default));
        return roster.EndOf(unit);
    }

    private void Add(Stand stand)
    {
        _standsAt[stand.Halt.Station].Add(_stands.Count);
        _stands.Add(stand);
    }

    private void Try(Course course, double greed)
    {
        // Two legs of a train that both run are one part, which has one unit.
        if (course.End.Onward is { } onward && roster.Runners[onward.Index] != Bookings.Nobody)
            return;
        double prize = greed * course.Prize;
        foreach (Leg leg in course.Legs)
        {
            if (leg.IsForbidden || roster.Runners[leg.Index] != Bookings.Nobody)
                return;
            prize += leg.IsCompulsory ? problem.Penalty : 0;
        }

        _runner.Begin(course);
        foreach (int stand in _standsAt[course.Legs[0].Station])
            OfferStarts(stand, course.Legs[0]);
        if (!_runner.HasStarts)
            return;
        foreach (int end in _runner.Run(course))
        {
            int first = end;
            for (int i = 0; i < course.Steps.Length; i++)
                first = _runner.Labels[first].Parent;
            Add(new Stand(course.End, end, _runner.Labels[end].Cost + course.Price - prize, course, _starts[first]));
        }
    }

    private void OfferStarts(int index, Leg leg)
    {
        Halt halt = _stands[index].Halt;
        int arrival = _runner.Labels[_stands[index].Label].Move.Arrival, free = arrival + halt.Lingers + leg.Dwell;
        if (halt.Onward == leg)
        {
            Offer(new Start(index, Price: 0, Skips: false, HoldsTrack: true), leg, arrival + leg.Dwell);
            if (leg.SkipPrice is double price)
                Offer(new Start(index, price, Skips: true, HoldsTrack: true), leg, arrival);
        }
        else if (halt.Linked == leg)
        {
            Offer(new Start(index, Price: 0, Skips: false, !halt.IsInYard), leg, free + halt.LinkSeconds);
        }
        else if (halt.Turn is int turn && leg.IsOpenToAll && halt.Stock == leg.Stock)
        {
            int ready = free + turn - (leg.Previous is null ? 0 : leg.Dwell);
            // The rest of a late train may be due before now, but no order can send a unit off in the past.
            bool isInTime = Math.Max(ready, leg.Steps[0].Departure.NotBefore) >= _now && ready - leg.Planned <= _mostLate;
            if (isInTime && !Runs(index, leg.Previous))
                Offer(new Start(index, problem.TurnPrice + halt.Price, Skips: false, !halt.IsInYard), leg, ready, (leg.IsInAftermath ? _loyalty : 0) + roster.PriceOfHoleBefore(leg));
        }
    }

    private void Offer(Start start, Leg leg, int ready, double reluctance = 0)
    {
        Label stand = _runner.Labels[_stands[start.Stand].Label];
        int leaves = Math.Max(ready, leg.Steps[0].Departure.NotBefore), until = start.HoldsTrack ? stand.Until : Journey.Unlimited;
        if (leaves + problem.TrackReuse > until && !leg.Steps[0].HasBegun)
            return;
        Move move = start.HoldsTrack ? stand.Move : stand.Move with { Track = -1 };
        double cost = _stands[start.Stand].Cost + start.Price + reluctance + (move.Track < 0 ? 0 : _runner.StandingRate * (leaves - ready));
        if (_runner.Offer(new Label { Parent = -1, Move = move, Ready = leaves, Until = until, Cost = cost }) is int label and >= 0)
            _starts[label] = start;
    }

    // Whether another unit runs a leg, or this one does on its way to a stand.
    private bool Runs(int stand, Leg? leg)
    {
        if (leg is null || roster.Runners[leg.Index] != Bookings.Nobody)
            return leg is not null;
        for (; _stands[stand].Course is { } course; stand = _stands[stand].Start.Stand)
        {
            if (course.Legs[^1] == leg)
                return true;
        }
        return false;
    }

    private int Best(int unit, int first)
    {
        (int best, double least) = (first, double.PositiveInfinity);
        for (int index = first; index < _stands.Count; index++)
        {
            double cost = _stands[index].Cost + roster.PriceOfEnding(unit, _stands[index].Halt);
            (best, least) = cost < least ? (index, cost) : (best, least);
        }
        return best;
    }

    private void Append(int unit, int last)
    {
        Stack<Stand> path = [];
        for (int index = last; _stands[index].Course is not null; index = _stands[index].Start.Stand)
            path.Push(_stands[index]);
        foreach (Stand stand in path)
            roster.Append(unit, TripOf(stand, stand.Start.HoldsTrack ? roster.EndTrackOf(unit) : (-1, 0)));
    }

    private Trip TripOf(Stand stand, (int Track, int From) waits)
    {
        Course course = stand.Course!;
        var moves = new Move[course.Steps.Length];
        double cost = stand.Start.Price + course.Price;
        for (int i = moves.Length - 1, label = stand.Label; i >= 0; i--, label = _runner.Labels[label].Parent)
        {
            moves[i] = _runner.Labels[label].Move;
            cost += course.Steps[i].Departure.CostAt(moves[i].Departure) + course.Steps[i].Arrival.CostAt(moves[i].Arrival);
        }
        return new Trip(course, moves, waits, stand.Start.Skips, cost);
    }

    /// <summary>How a unit goes on from a stand.</summary>
    private readonly record struct Start(int Stand, double Price, bool Skips, bool HoldsTrack);

    /// <summary>A unit at a halt, with the course that has brought it there and how that began.</summary>
    private readonly record struct Stand(Halt Halt, int Label, double Cost, Course? Course, Start Start);
}

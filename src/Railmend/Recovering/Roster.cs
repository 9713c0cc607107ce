using Railmend.Model;

namespace Railmend.Recovering;

/// <summary>When a unit makes one step, and the track that it arrives on, or -1.</summary>
internal readonly record struct Move(int Departure, int Arrival, int Track);

/// <summary>A unit's run over one course.</summary>
/// <param name="Course">The course.</param>
/// <param name="Moves">Its times and tracks, step by step.</param>
/// <param name="Waits">The track that it holds beforehand, or -1, and from when.</param>
/// <param name="Skips">Whether it skips the stop where it begins.</param>
/// <param name="Cost">That of its delay and its prices.</param>
internal sealed record Trip(Course Course, Move[] Moves, (int Track, int From) Waits, bool Skips, double Cost)
{
    public int Departure => Moves[0].Departure;

    public int Arrival => Moves[^1].Arrival;
}

/// <summary>
/// Gives each unit its trips, with the tracks and lines that they book. A leg that no unit runs is cancelled. A roster is free of
/// conflicts at all times, but it may strand units, at a penalty.
/// </summary>
internal sealed class Roster
{
    private readonly RosterProblem _problem;
    private readonly int[] _ends;

    public Roster(RosterProblem problem)
    {
        _problem = problem;
        Scenario scenario = problem.Announced.Scenario;
        Tracks = [.. Enumerable.Range(0, problem.Steps.TrackCount).Select(_ => new Bookings())];
        Lanes = [.. Enumerable.Range(0, Limits.SectionTracks * scenario.Sections.Count).Select(_ => new Bookings())];
        Duties = Array.ConvertAll(problem.Units, _ => new List<Trip>());
        Runners = Array.ConvertAll(problem.Legs, _ => Bookings.Nobody);
        Losses = Array.ConvertAll(problem.Legs, leg => leg.Prize);
        _ends = new int[problem.PlannedEnds.Length];
        Price = Losses.Sum();
        Faults = problem.Legs.Count(leg => leg.IsCompulsory);
        for (int unit = 0; unit < Duties.Length; unit++)
            CountEnd(unit, 1);
        BookFacts(scenario);
    }

    public Bookings[] Tracks { get; }

    public Bookings[] Lanes { get; }

    /// <summary>By unit, its trips in order.</summary>
    public List<Trip>[] Duties { get; }

    /// <summary>By leg, the unit that runs it, or <see cref="Bookings.Nobody"/>.</summary>
    public int[] Runners { get; }

    /// <summary>By leg, what its delay or its cancellation costs.</summary>
    public double[] Losses { get; }

    /// <summary>How many units are stranded and compulsory legs dropped.</summary>
    public int Faults { get; private set; }

    /// <summary>The cost without penalties.</summary>
    public double Price { get; private set; }

    public double Cost => Price + (Faults * _problem.Penalty);

    public Halt EndOf(int unit) => Duties[unit] is [.., Trip last] ? last.Course.End : _problem.Units[unit].Start;

    public int EndTimeOf(int unit) => Duties[unit] is [.., Trip last] ? last.Arrival : _problem.Units[unit].Since;

    /// <summary>The track that a unit ends on, or -1, and from when it is not booked for it.</summary>
    public (int Track, int From) EndTrackOf(int unit) => Duties[unit] is [.., Trip last]
        ? (last.Moves[^1].Track, last.Arrival + _problem.TrackReuse)
        : (_problem.Units[unit].Track, _problem.Units[unit].Since);

    /// <summary>What it would cost for a unit to end its duty elsewhere than it does.</summary>
    public double PriceOfEnding(int unit, Halt halt) => (halt.MayEnd ? 0 : _problem.Penalty)
        + (_ends[halt.Place] - (EndOf(unit).Place == halt.Place ? 1 : 0) >= _problem.PlannedEnds[halt.Place] ? _problem.Service.WrongYardPrice : 0);

    /// <summary>What it would cost in <see cref="Leg.HolePrice"/> to run a leg.</summary>
    public double PriceOfHoleBefore(Leg leg)
    {
        Leg? before = leg.Previous;
        while (before is { IsUpset: false, IsForbidden: false } && Runners[before.Index] == Bookings.Nobody && !before.IsUnderWay)
            before = before.Previous;
        bool hasRun = before is not null && (Runners[before.Index] != Bookings.Nobody ? before != leg.Previous : before is { IsUpset: false, IsForbidden: false });
        return hasRun ? leg.HolePrice : 0;
    }

    public void Append(int unit, Trip trip)
    {
        CountEnd(unit, -1);
        Duties[unit].Add(trip);
        Book(unit, trip, 1);
        CountEnd(unit, 1);
    }

    /// <summary>Takes away all but a unit's first trips.</summary>
    public void CutBack(int unit, int kept)
    {
        CountEnd(unit, -1);
        List<Trip> duty = Duties[unit];
        for (int index = duty.Count - 1; index >= kept; index--)
            Book(unit, duty[index], -1);
        duty.RemoveRange(kept, duty.Count - kept);
        CountEnd(unit, 1);
    }

    public Trip[][] Save() => Array.ConvertAll(Duties, duty => duty.ToArray());

    public void Load(Trip[][] duties)
    {
        for (int unit = 0; unit < duties.Length; unit++)
            CutBack(unit, 0);
        for (int unit = 0; unit < duties.Length; unit++)
            Array.ForEach(duties[unit], trip => Append(unit, trip));
    }

    private static void Change(Bookings bookings, Booking booking, int sign)
    {
        if (sign > 0)
            bookings.Add(booking);
        else
            bookings.Remove(booking);
    }

    private void CountEnd(int unit, int sign)
    {
        Halt halt = EndOf(unit);
        Faults += halt.MayEnd ? 0 : sign;
        int others = sign > 0 ? _ends[halt.Place]++ : --_ends[halt.Place];
        Price += others >= _problem.PlannedEnds[halt.Place] ? sign * _problem.Service.WrongYardPrice : 0;
    }

    private void Book(int unit, Trip trip, int sign)
    {
        Course course = trip.Course;
        Price += sign * (trip.Cost - course.Prize);
        Price -= PriceOfHolesAround(course);
        foreach (Leg leg in course.Legs)
        {
            Runners[leg.Index] = sign > 0 ? unit : Bookings.Nobody;
            Losses[leg.Index] = sign > 0 ? trip.Cost / course.Legs.Length : leg.Prize;
            Faults -= leg.IsCompulsory ? sign : 0;
        }
        Price += PriceOfHolesAround(course);
        if (course.Legs[0].IsDistant)
            return;
        (int track, int from) = trip.Waits;
        for (int i = 0; i < trip.Moves.Length; i++)
        {
            Move move = trip.Moves[i];
            Hold(unit, track, from, move.Departure, sign);
            Change(Lanes[course.Steps[i].Lane], new Booking(move.Departure, move.Arrival, unit, course.Steps[i].Way), sign);
            (track, from) = (move.Track, move.Arrival);
        }
        Hold(unit, track, from, from, sign);
    }

    // Of those that running a course or not can open or close.
    private double PriceOfHolesAround(Course course)
    {
        Leg? next = course.End.Onward;
        while (next is not null && Runners[next.Index] == Bookings.Nobody)
            next = next.End.Onward;
        return (Runners[course.Legs[0].Index] == Bookings.Nobody ? 0 : PriceOfHoleBefore(course.Legs[0])) + (next is null ? 0 : PriceOfHoleBefore(next));
    }

    private void Hold(int unit, int track, int from, int leaves, int sign)
    {
        if (track >= 0 && leaves + _problem.TrackReuse > from)
            Change(Tracks[track], new Booking(from, leaves + _problem.TrackReuse, unit), sign);
    }

    // The last run that is over on each line, and the closed platforms.
    private void BookFacts(Scenario scenario)
    {
        IEnumerable<(int Lane, Booking Run)> past =
            from journey in scenario.Journeys
            from call in Enumerable.Range(1, LegCutter.Reached(journey))
            let run = new Booking(journey.NotBefore[(2 * call) - 1], journey.NotBefore[2 * call], Bookings.Nobody, journey.Ways[call])
            select (scenario.Network.LaneOf(run.Way, journey.Lines.Usual(call)), run);
        foreach (IGrouping<int, Booking> lane in past.GroupBy(each => each.Lane, each => each.Run))
            Lanes[lane.Key].Add(lane.MaxBy(run => run.Start));
        foreach (PlatformClosure closure in scenario.Disturbances.OfType<PlatformClosure>())
        {
            int track = _problem.Steps.TrackNumber(scenario.Network.StationIndex(closure.Station), closure.Track);
            if (!Array.Exists(_problem.Units, unit => unit.Track == track && closure.Start <= scenario.Now))
                Tracks[track].Add(new Booking(closure.Start.Seconds, closure.End.Seconds, Bookings.Nobody));
        }
    }
}

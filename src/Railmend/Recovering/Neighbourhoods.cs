using Railmend.Engine;
using Railmend.Model;

namespace Railmend.Recovering;

/// <summary>Picks the units of a move: those around a stranded unit, or around a leg that is late or cancelled.</summary>
internal sealed class Neighbourhoods(RosterProblem problem, Roster roster, SeededRandom random)
{
    private const int MostUnits = 5, MostUnitsAtFault = 8;
    private const int ShortestReach = 240, LongestReach = 2400;

    // How often a move frees every unit that passes, rather than a few.
    private const double QueueShare = 0.01, QueueShareAtFault = 0.3;

    private readonly List<(int Unit, int Time)> _near = [];

    /// <summary>The units in the order in which to lay them, and the time from which their duties are freed.</summary>
    public (List<int> Units, int From) Next()
    {
        _near.Clear();
        bool mends = roster.Faults > 0 && random.Chance(0.7);
        (Leg leg, int unit, int time) = (mends ? Fault() : null) ?? Loss();
        if (random.Chance(mends ? QueueShareAtFault : QueueShare))
            return Queue(leg, unit, time);
        int reach = (int)random.LogUniform(ShortestReach, LongestReach);
        AddPassing(leg.Steps[0], time, reach);
        AddPassing(leg.Steps[random.Next(leg.Steps.Length)], time, reach);
        AddRunner(leg.Previous, time - 1);
        AddRunner(leg.End.Onward, time + 1);
        if (leg.Previous is { } previous)
            AddPassing(previous.Steps[^1], time, reach);
        if (leg.End.Onward is { } onward && random.Chance(0.5))
            AddPassing(onward.Steps[0], time + onward.Planned - leg.Planned, reach);
        AddStanding(leg, time, reach);
        if (mends)
            AddCalling(leg.Station, time - (reach / 2), time + reach);

        List<(int Unit, int Time)> chosen = unit == Bookings.Nobody ? [] : [(unit, time)];
        for (int wanted = 1 + random.Next(mends ? MostUnitsAtFault : MostUnits), tries = 0; chosen.Count < wanted && tries < 4 * wanted; tries++)
        {
            (int Unit, int Time) pick = _near.Count > 0 ? _near[random.Next(_near.Count)] : (random.Next(problem.Units.Length), time);
            if (!chosen.Exists(each => each.Unit == pick.Unit))
                chosen.Add(pick);
        }
        double disorder = random.Chance(0.5) ? 0 : 2 * reach;
        List<int> units = [.. chosen.OrderBy(each => each.Time + (disorder * random.NextDouble())).Select(each => each.Unit)];
        return (units, time - (int)random.LogUniform(ShortestReach / 4, 1.5 * LongestReach));
    }

    // A unit that must wait for long is in the way of all that follow it, so they are laid again behind it.
    private (List<int> Units, int From) Queue(Leg leg, int unit, int time)
    {
        int reach = (int)random.LogUniform(ShortestReach, 2 * LongestReach), before = (int)random.LogUniform(ShortestReach, LongestReach);
        foreach (Step step in leg.Steps)
            AddPassing(step, time + ((reach - before) / 2), (reach + before) / 2);
        AddCalling(leg.Station, time - before, time + reach);
        if (unit != Bookings.Nobody)
            _near.Add((unit, time - random.Next(before)));
        IEnumerable<int> stranded = Enumerable.Range(0, problem.Units.Length).Where(each => !roster.EndOf(each).MayEnd);
        _near.AddRange(stranded.Select(each => (each, roster.EndTimeOf(each))));
        return ([.. _near.OrderBy(each => each.Time).Select(each => each.Unit).Distinct()], time - before - random.Next(LongestReach / 2));
    }

    private (Leg Leg, int Unit, int Time)? Fault()
    {
        int[] stranded = [.. Enumerable.Range(0, problem.Units.Length).Where(unit => !roster.EndOf(unit).MayEnd)];
        Leg[] dropped = Array.FindAll(problem.Legs, leg => leg.IsCompulsory && roster.Runners[leg.Index] == Bookings.Nobody);
        int pick = random.Next(stranded.Length + dropped.Length);
        if (pick >= stranded.Length)
        {
            Leg leg = dropped[pick - stranded.Length];
            return (leg, Array.FindIndex(problem.Units, unit => unit.Start.Onward == leg || unit.Start.Linked == leg), leg.Planned);
        }
        Halt halt = roster.EndOf(stranded[pick]);
        Leg? next = halt.Onward ?? halt.Linked ?? roster.Duties[stranded[pick]].LastOrDefault()?.Course.Legs[^1];
        return next is null ? null : (next, stranded[pick], roster.EndTimeOf(stranded[pick]));
    }

    // The root evens out the chances, since the dearest legs are often those that nothing can save.
    private (Leg Leg, int Unit, int Time) Loss()
    {
        double total = 0;
        foreach (double loss in roster.Losses)
            total += loss > 0 ? Math.Sqrt(loss) : 0;
        int index = 0;
        for (double left = total * random.NextDouble(); index + 1 < roster.Losses.Length; index++)
        {
            if (roster.Losses[index] > 0 && (left -= Math.Sqrt(roster.Losses[index])) <= 0)
                break;
        }
        (Leg leg, int unit) = (problem.Legs[index], roster.Runners[index]);
        return (leg, unit, unit == Bookings.Nobody ? leg.Planned : roster.Duties[unit].Find(trip => trip.Course.Legs.Contains(leg))!.Departure);
    }

    // On every track of the section, so in both directions.
    private void AddPassing(Step step, int time, int reach)
    {
        int first = Limits.SectionTracks * Network.SectionOf(step.Way);
        foreach (Bookings lane in roster.Lanes.AsSpan(first, Limits.SectionTracks))
        {
            for (int index = lane.CountUntil(time - reach); lane.StartOf(index) <= time + reach; index++)
            {
                if (lane[index].Unit != Bookings.Nobody)
                    _near.Add((lane[index].Unit, lane[index].Start));
            }
        }
    }

    // Nothing passes through a closed section, so those that turn before it are found by their station.
    private void AddCalling(int station, int from, int until)
    {
        foreach ((int unit, List<Trip> duty) in roster.Duties.Index())
        {
            foreach (Trip trip in duty)
            {
                if (trip.Course.End.Station == station && from <= trip.Arrival && trip.Arrival <= until)
                    _near.Add((unit, trip.Arrival));
            }
        }
    }

    private void AddRunner(Leg? leg, int time)
    {
        if (leg is not null && roster.Runners[leg.Index] is int unit and not Bookings.Nobody)
            _near.AddRange([(unit, time), (unit, time)]);
    }

    // The units that wait or end where the leg begins, and those that are stranded anywhere.
    private void AddStanding(Leg leg, int time, int reach)
    {
        for (int unit = 0; unit < problem.Units.Length; unit++)
        {
            (Halt halt, int since, int until) = (problem.Units[unit].Start, problem.Units[unit].Since, Journey.Unlimited);
            foreach (Trip trip in roster.Duties[unit])
            {
                if (trip.Departure >= time)
                {
                    until = trip.Departure;
                    break;
                }
                (halt, since) = (trip.Course.End, trip.Arrival);
            }
            bool isStranded = until == Journey.Unlimited && !halt.MayEnd && Math.Abs(since - time) <= reach;
            if (isStranded || (halt.Station == leg.Station && halt.Stock == leg.Stock && since <= time + reach && (halt.Turn is not null || halt.Linked == leg)))
                _near.Add((unit, since));
        }
    }
}

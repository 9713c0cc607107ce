using Railmend.Engine;

namespace Railmend.Recovering;

/// <summary>One thread's roster, and the moves that improve it: each frees the tails of a few duties and lays them again.</summary>
internal sealed class RosterWorker
{
    // In the opening, a unit keeps to its duty until this long before the duty is upset.
    private const int Approach = 600;

    private readonly RosterProblem _problem;
    private readonly SeededRandom _random;
    private readonly DutySearch _search;
    private readonly Neighbourhoods _neighbourhoods;
    private readonly double _rate, _meanPrize;

    public RosterWorker(RosterProblem problem, long seed)
    {
        (_problem, _random, Roster) = (problem, new SeededRandom(seed), new Roster(problem));
        _search = new DutySearch(problem, Roster, _random);
        _neighbourhoods = new Neighbourhoods(problem, Roster, _random);
        _rate = problem.Legs.Select(leg => leg.Steps[^1].Arrival.Rate).DefaultIfEmpty().Average();
        _meanPrize = problem.MeanPrize;
        Best = Roster.Save();
    }

    public Roster Roster { get; }

    public Trip[][] Best { get; private set; }

    public double BestCost { get; private set; } = double.PositiveInfinity;

    /// <summary>Lays each duty as planned until it nears trouble, and then the rest of each, the first in trouble first.</summary>
    public void Open()
    {
        int[] upsets = Array.ConvertAll(_problem.Units, UpsetOf);
        int[] units = [.. Enumerable.Range(0, upsets.Length).OrderBy(unit => upsets[unit])];
        (int Track, Booking Stay)?[] guards = [.. Enumerable.Range(0, upsets.Length).Select(unit => Guard(unit, Leaves(unit)))];
        foreach (int unit in Enumerable.Range(0, upsets.Length).OrderBy(Leaves))
        {
            Release(guards[unit]);
            while (NextOf(Roster.EndOf(unit)) is { } leg && leg.Steps[^1].Arrival.Planned < upsets[unit] - Approach && _search.Follow(unit, leg))
                continue;
            guards[unit] = Guard(unit, Leaves(unit));
        }
        foreach (int unit in units)
        {
            Release(guards[unit]);
            if (NextOf(Roster.EndOf(unit)) is not null || !Roster.EndOf(unit).MayEnd)
                _search.Complete(unit, new Appetite(Greed: 1, Noise: 0, _rate, Loyalty: 0));
        }
        Record();
    }

    /// <summary>Begins with given duties instead of an opening.</summary>
    public void Resume(Trip[][] duties)
    {
        Roster.Load(duties);
        Record();
    }

    /// <summary>Makes one move, and keeps it by the rule of annealing.</summary>
    public void Move(double temperature)
    {
        (List<int> units, int from) = _neighbourhoods.Next();
        bool isSound = Roster.Faults == 0;
        double limit = Roster.Cost - (temperature * Math.Log(1 - _random.NextDouble()));
        int[] kept = [.. units.Select(unit => Roster.Duties[unit].Count(trip => trip.Arrival <= from))];
        List<Trip>[] tails = [.. units.Select((unit, i) => Roster.Duties[unit][kept[i]..])];
        for (int i = 0; i < kept.Length; i++)
            Roster.CutBack(units[i], kept[i]);

        bool guardsOldStays = _random.Chance(0.5);
        (int Track, Booking Stay)?[] guards =
            [.. units.Select((unit, i) => Guard(unit, guardsOldStays && tails[i] is [Trip next, ..] ? next.Departure : Leaves(unit)))];
        var appetite = new Appetite(1 - (0.6 * Share()), Share(), Sometimes(0.5, _rate, 0.2, 8), isSound ? Sometimes(0.6, _meanPrize, 0.4, 8) : 0);
        for (int i = 0; i < kept.Length; i++)
        {
            Release(guards[i]);
            _search.Complete(units[i], i + 1 < kept.Length ? appetite : new Appetite(1, appetite.Noise / 4, 0, appetite.Loyalty / 8));
        }
        if (Roster.Cost <= limit)
        {
            Record();
            return;
        }
        for (int i = 0; i < kept.Length; i++)
            Roster.CutBack(units[i], kept[i]);
        for (int i = 0; i < kept.Length; i++)
            tails[i].ForEach(trip => Roster.Append(units[i], trip));
    }

    private static Leg? NextOf(Halt halt) => halt.Onward ?? halt.Linked;

    // When a unit's planned duty is first late or broken.
    private static int UpsetOf(Unit unit)
    {
        (Halt halt, int time) = (unit.Start, unit.Since);
        for (; NextOf(halt) is { } leg; (halt, time) = (leg.End, leg.Steps[^1].Arrival.Planned))
        {
            if (leg.IsUpset || leg.IsForbidden)
                return (Array.Find(leg.Steps, step => step.NoEntry.Length + step.NoExit.Length > 0) ?? leg.Steps[0]).Departure.Planned;
        }
        return halt.MayEnd ? int.MaxValue : time;
    }

    private double Sometimes(double chance, double amount, double leastFactor, double mostFactor) =>
        _random.Chance(chance) ? amount * _random.LogUniform(leastFactor, mostFactor) : 0;

    // Mostly small.
    private double Share() => _random.NextDouble() * _random.NextDouble();

    private int Leaves(int unit) => Math.Max(Roster.EndTimeOf(unit), Roster.EndOf(unit).Onward?.Steps[0].Departure.NotBefore ?? 0);

    // Keeps a unit's platform for it while others are laid.
    private (int Track, Booking Stay)? Guard(int unit, int leaves)
    {
        (int track, int from) = Roster.EndTrackOf(unit);
        int until = track < 0 ? from : Math.Min(leaves + _problem.TrackReuse, Roster.Tracks[track].FreeUntil(from));
        if (until <= from)
            return null;
        var stay = new Booking(from, until, unit);
        Roster.Tracks[track].Add(stay);
        return (track, stay);
    }

    private void Release((int Track, Booking Stay)? guard)
    {
        if (guard is var (track, stay))
            Roster.Tracks[track].Remove(stay);
    }

    private void Record()
    {
        if (Roster.Cost < BestCost - 1e-3)
            (Best, BestCost) = (Roster.Save(), Roster.Cost);
    }
}

using Railmend.Deriving;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Recovering;

/// <summary>The question which unit runs which leg: the legs that are still to run, and the units as they stand now.</summary>
internal sealed class RosterProblem
{
    // Breaks ties in favour of the timetable's own duties.
    private const double LeastTurnPrice = 0.25;

    private readonly LegCutter _cutter;
    private readonly Leg[][] _byPart;
    private readonly HashSet<int> _heldTracks = [];

    /// <param name="whole">A scenario with a service.</param>
    /// <param name="turnPrice">What a change to a unit's duty must gain.</param>
    public RosterProblem(Scenario whole, double turnPrice)
    {
        Announced = RunningTrains.Announced(whole);
        Steps = new Steps(Announced);
        _cutter = new LegCutter(Announced, Steps);
        _byPart = [.. Enumerable.Range(0, Announced.Parts.Count).Select(_cutter.LegsOf)];
        Legs = [.. _byPart.SelectMany(legs => legs).OrderBy(leg => leg.Planned)];
        foreach ((int index, Leg leg) in Legs.Index())
            leg.Index = index;
        Units = [.. FindUnits()];
        Link();

        Dictionary<(int Station, string? Stock), int> ends = UnitUse.PlannedEnds(whole);
        PlannedEnds = [.. _cutter.Places.OrderBy(place => place.Value).Select(place => ends.GetValueOrDefault(place.Key))];
        TurnPrice = Math.Max(LeastTurnPrice, turnPrice);
        TrackReuse = Math.Max(1, whole.Rules.TrackReuse);
        double perSecond = Legs.SelectMany(leg => leg.Steps).Sum(step => step.Departure.Rate + step.Arrival.Rate);
        Penalty = 1 + Legs.Sum(leg => leg.Prize + leg.Courses.Sum(course => course.Price)) + (3600 * perSecond) + (Units.Length * Service.WrongYardPrice);
    }

    public RunningTrains Announced { get; }

    public Service Service => Announced.Whole.Service!;

    public Steps Steps { get; }

    public Leg[] Legs { get; }

    public Unit[] Units { get; }

    /// <summary>By <see cref="Halt.Place"/>, how many units the timetable leaves there.</summary>
    public int[] PlannedEnds { get; }

    public double TurnPrice { get; }

    /// <summary>Of the legs that are not distant.</summary>
    public double MeanPrize => Legs.Where(leg => !leg.IsDistant).Select(leg => leg.Prize).DefaultIfEmpty().Average();

    public int TrackReuse { get; }

    /// <summary>What a stranded unit or a dropped compulsory leg costs, which is more than any sensible roster does.</summary>
    public double Penalty { get; }

    private IEnumerable<Unit> FindUnits()
    {
        Scenario whole = Announced.Whole;
        Journey[] journeys = Announced.Scenario.Journeys;
        HashSet<Part> begun = [.. Announced.Parts.Where((_, part) => journeys[part].IsSettled(0))];
        var past = new UnitUse(whole, Announced.Amendments, Array.ConvertAll(whole.Journeys, journey => journey.NotBefore), begun.Contains);
        HashSet<Part?> free = [.. past.Left.Select(unit => unit.Brought)];
        foreach ((int index, Part part) in Announced.Parts.Index())
        {
            if (begun.Contains(part) && (free.Contains(part) || _byPart[index].Length > 0))
                yield return UnitUnderWay(index);
            else if (!begun.Contains(part) && _cutter.HasOwnUnit(index) && _byPart[index] is [Leg first, ..])
                yield return IdleUnit(new FreeUnit(Announced.WholeId(index), first.Station, first.Stock, journeys[index].Planned[0]), first);
        }
        foreach (FreeUnit unit in past.Left.Where(unit => unit.Brought is null))
            yield return IdleUnit(unit, null);
    }

    private Unit IdleUnit(FreeUnit unit, Leg? own)
    {
        var halt = new Halt
        {
            Station = unit.Station,
            Name = unit.Name,
            Stock = unit.Stock,
            Linked = own,
            Turn = unit.Spare is null ? Announced.Whole.Stations[unit.Station].Turn : 0,
            MayEnd = true,
            IsInYard = true,
            Price = unit.Spare?.Price ?? 0,
            Place = _cutter.PlaceOf(unit.Station, unit.Stock),
        };
        return new Unit(halt, unit.Since, Track: -1);
    }

    private Unit UnitUnderWay(int part)
    {
        Scenario scenario = Announced.Scenario;
        Journey journey = scenario.Journeys[part];
        int call = LegCutter.Reached(journey), station = journey.Stations[call];
        Leg? onward = _byPart[part].FirstOrDefault();
        bool hasLeft = onward?.Steps[0].HasBegun == true;
        Halt halt = _cutter.HaltOf(part, call, mustRunOn: hasLeft || (onward is not null && call == 0));
        halt.Onward = onward;
        bool isOver = onward is null && halt.MayEnd;
        TrackPool pool = Steps.TracksOf(station, scenario.IsForward(part, call));
        // Others may have used its platform since, so it is taken to have gone.
        if (isOver && !halt.IsInYard && pool.Count > 0)
            halt = new Halt { Station = station, Name = halt.Name, Stock = halt.Stock, MayEnd = true, Place = halt.Place };

        int track = hasLeft || isOver || pool.Count == 0 ? -1
            : scenario.ActualTrackOf(part, call) is int actual ? Steps.TrackNumber(station, actual)
            : Enumerable.Range(pool.First, pool.Count).FirstOrDefault(each => !_heldTracks.Contains(each), -1);
        return new Unit(halt, journey.NotBefore[2 * call], _heldTracks.Add(track) ? track : -1);
    }

    private void Link()
    {
        Scenario whole = Announced.Whole;
        Dictionary<string, Turnaround> links = whole.Links.OfType<Turnaround>().ToDictionary(link => link.From);
        Dictionary<string, Leg> firstLegs = Legs
            .Where(leg => leg.Call == 0 && leg.IsOpenToAll)
            .ToDictionary(leg => whole.Trains[leg.Train].Id);
        foreach (Halt halt in Legs.Select(leg => leg.End).Concat(Units.Select(unit => unit.Start)).Where(halt => halt is { Onward: null, Linked: null }))
        {
            if (links.TryGetValue(halt.Name, out Turnaround? link) && firstLegs.TryGetValue(link.To, out Leg? leg) && leg.Station == halt.Station)
                (halt.Linked, halt.LinkSeconds) = (leg, link.Seconds);
        }
    }
}

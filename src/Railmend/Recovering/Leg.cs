namespace Railmend.Recovering;

/// <summary>What is still to run of a train between two calls where a choice can be made. It runs whole, with one unit, or not at all.</summary>
internal sealed class Leg
{
    /// <summary>Its place among all legs, which are in order of planned departure.</summary>
    public int Index { get; set; }

    /// <summary>The train of the whole scenario.</summary>
    public required int Train { get; init; }

    public required string? Stock { get; init; }

    /// <summary>The call of the whole train where it begins, or -1 on a diversion.</summary>
    public required int Call { get; init; }

    public required int Station { get; init; }

    public required Step[] Steps { get; init; }

    public required Halt End { get; init; }

    /// <summary>The least time that the train stands before it.</summary>
    public required int Dwell { get; init; }

    /// <summary>What it costs if it does not run.</summary>
    public required double Prize { get; init; }

    public bool IsCompulsory { get; init; }

    public bool IsForbidden { get; init; }

    /// <summary>Whether its train has come to where it begins.</summary>
    public bool IsUnderWay { get; init; }

    /// <summary>Whether the unit of any train of its stock may take it up.</summary>
    public bool IsOpenToAll { get; init; }

    /// <summary>What it costs to skip the stop where it begins, if that is allowed.</summary>
    public double? SkipPrice { get; init; }

    /// <summary>Whether the train loses time in it even with the line to itself.</summary>
    public bool IsUpset { get; init; }

    /// <summary>
    /// What the search adds if a stretch that nothing obstructs is cancelled just before it, and the train runs before that. Such a
    /// hole puts every passenger out for no reason that they can see, so it must gain much.
    /// </summary>
    public double HolePrice { get; init; }

    /// <summary>Whether it begins after the last disturbance.</summary>
    public bool IsInAftermath { get; init; }

    /// <summary>Whether it begins so long after the last disturbance that it is taken to meet no conflict.</summary>
    public bool IsDistant { get; init; }

    public Leg? Previous { get; set; }

    /// <summary>The ways to run it: its own first, and then each diversion that begins with it.</summary>
    public List<Course> Courses { get; } = [];

    public int Planned => Steps[0].Departure.Planned;
}

/// <summary>A way to run some consecutive legs of a train: one leg as planned, or a diversion instead of several.</summary>
internal sealed record Course(Leg[] Legs, Step[] Steps, double Price)
{
    public Model.DivertedWay? Diversion { get; init; }

    public double Prize { get; } = Legs.Sum(leg => leg.Prize);

    public Halt End => Legs[^1].End;
}

/// <summary>Where a unit stands before its first leg or after one, and what it may do next.</summary>
internal sealed class Halt
{
    public required int Station { get; init; }

    /// <summary>What a plan calls the unit there.</summary>
    public required string Name { get; init; }

    public required string? Stock { get; init; }

    /// <summary>The next leg of the same train.</summary>
    public Leg? Onward { get; set; }

    /// <summary>The first leg of the train that the timetable has it form.</summary>
    public Leg? Linked { get; set; }

    public int LinkSeconds { get; set; }

    /// <summary>The time that it needs to become any other train, or null if it cannot.</summary>
    public int? Turn { get; init; }

    /// <summary>The seconds from its arrival until its train is over.</summary>
    public int Lingers { get; init; }

    public bool MayEnd { get; init; }

    /// <summary>Whether it leaves the platform while it waits to be another train.</summary>
    public bool IsInYard { get; init; }

    /// <summary>What it costs to use it.</summary>
    public double Price { get; init; }

    /// <summary>Numbers its station and stock among the places where units may end the day.</summary>
    public required int Place { get; init; }
}

/// <summary>A unit as it stands now.</summary>
/// <param name="Start">Where.</param>
/// <param name="Since">From when.</param>
/// <param name="Track">The track that it holds, numbered through all stations, or -1.</param>
internal sealed record Unit(Halt Start, int Since, int Track);

namespace Railmend;

/// <summary>The operating rules of a scenario. Durations are in seconds and default to 0.</summary>
public sealed record Rules
{
    /// <summary>The least time between following trains, both into and out of a section.</summary>
    public int Headway { get; init; }

    /// <summary>The least time from a train leaving a section to the entry of one that may not share it.</summary>
    public int Clearance { get; init; }

    /// <summary>Added to a run that starts from a stand.</summary>
    public int StartSupplement { get; init; }

    /// <summary>Added to a run that ends in a stand.</summary>
    public int StopSupplement { get; init; }

    /// <summary>How long a station track stays taken after a departure. It counts as at least one second.</summary>
    public int TrackReuse { get; init; }

    /// <summary>The least time between arrivals and departures of different trains at one station.</summary>
    public int StationInterval { get; init; }

    /// <summary>Whether one train may overtake another. True by default.</summary>
    public bool Overtaking { get; init; } = true;

    /// <summary>Replaces the headway out of a section when the leader stands at its end and the follower passes there.</summary>
    public int? ArrivePassHeadway { get; init; }

    /// <summary>Replaces the headway into a section when the leader passes its start and the follower has stood there.</summary>
    public int? PassDepartHeadway { get; init; }

    /// <summary>How many more times than in the timetable any one train may be overtaken. Unlimited by default.</summary>
    public int? MaxExtraOvertakings { get; init; }

    /// <summary>
    /// How much longer than planned, or than its least time if that is longer, a run that begins from <see cref="Scenario.Now"/> on may
    /// last. Trains then wait in stations. Unlimited by default.
    /// </summary>
    public int? MaxLineWait { get; init; }

    /// <summary>Whether trains may pass an obstruction of their own track on the opposite one, from crossover to crossover.</summary>
    public bool SingleLineWorking { get; init; }

    /// <summary>Whether a train may gain by standing for a second: it gets another headway, or supplements that let a run last longer.</summary>
    internal bool StandingMayPay =>
        (ArrivePassHeadway ?? PassDepartHeadway) is not null || (MaxLineWait is not null && StartSupplement + StopSupplement > 0);

    /// <summary>The least time from a departure to the next arrival on the same station track.</summary>
    internal int LeastReuse => Math.Max(1, TrackReuse);

    /// <summary>What a run takes longer for standing at its start and at its end.</summary>
    internal int Supplements(bool standsBefore, bool standsAfter) =>
        (standsBefore ? StartSupplement : 0) + (standsAfter ? StopSupplement : 0);
}

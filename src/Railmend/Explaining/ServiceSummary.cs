namespace Railmend;

/// <summary>The service that a plan leaves, in a scenario that allows cancelling.</summary>
public sealed record ServiceSummary
{
    internal ServiceSummary()
    {
    }

    /// <summary>How many trains do not run at all.</summary>
    public int CancelledTrains { get; internal init; }

    /// <summary>How many trains run only part of their way.</summary>
    public int PartlyCancelledTrains { get; internal init; }

    /// <summary>The stations that are left without service for longer than the timetable leaves them, the longest gap first.</summary>
    public IReadOnlyList<ServiceGap> Gaps { get; internal init; } = [];

    /// <summary>What each unit runs. The duties that differ from the timetable's come first.</summary>
    public IReadOnlyList<UnitDuty> Duties { get; internal init; } = [];

    /// <summary>From when every train runs in full and less than a minute late. Null if the timetable ends before that.</summary>
    public ClockTime? NormalFrom { get; internal init; }
}

/// <summary>A station's longest time without a train that stops for passengers, in either direction.</summary>
public sealed record ServiceGap
{
    internal ServiceGap()
    {
    }

    /// <summary>The station's id.</summary>
    public string Station { get; internal init; } = "";

    /// <summary>The last stop before the gap, or if there is none the first that the timetable has.</summary>
    public ClockTime Start { get; internal init; }

    /// <summary>The first stop after the gap, or if there is none the last that the timetable has.</summary>
    public ClockTime End { get; internal init; }

    /// <summary>The timetable's longest gap there during that time, in seconds.</summary>
    public int PlannedSeconds { get; internal init; }

    internal int Seconds => End.Seconds - Start.Seconds;
}

/// <summary>The trains that one unit runs, in order.</summary>
public sealed record UnitDuty
{
    internal UnitDuty()
    {
    }

    /// <summary>The first train that the timetable gives the unit, or a spare's id.</summary>
    public string Unit { get; internal init; } = "";

    /// <summary>What it runs. Empty if it stays where it is.</summary>
    public IReadOnlyList<DutyLeg> Legs { get; internal init; } = [];

    /// <summary>The station where it ends the day.</summary>
    public string EndsAt { get; internal init; } = "";

    /// <summary>Whether it runs other trains than in the timetable, or other parts of them.</summary>
    public bool IsChanged { get; internal init; }
}

/// <summary>A train, or a part of one, in a unit's duty.</summary>
public sealed record DutyLeg
{
    internal DutyLeg()
    {
    }

    /// <summary>The train's id.</summary>
    public string Train { get; internal init; } = "";

    /// <summary>The station where the unit takes it up.</summary>
    public string From { get; internal init; } = "";

    /// <summary>When it leaves there.</summary>
    public ClockTime Departure { get; internal init; }

    /// <summary>The station where the unit leaves it.</summary>
    public string To { get; internal init; } = "";

    /// <summary>When it arrives there.</summary>
    public ClockTime Arrival { get; internal init; }

    /// <summary>Whether it is less than the whole train.</summary>
    internal bool IsPart { get; init; }
}

namespace Railmend.Engine.Problems;

/// <summary>
/// One step that a train may take. Its start is an <em>event</em>, known by the operation's index, and it lasts until the
/// next operation on the train's path starts.
/// </summary>
internal struct Operation()
{
    /// <summary>The latest start, or the longest duration, of an operation that has no such limit.</summary>
    public const int Unlimited = 1_000_000_000;

    /// <summary>The longest duration of an operation that only its calendar limits.</summary>
    public const int ByCalendar = Unlimited - 1;

    public int Train;
    public int Earliest;
    public int Latest = Unlimited;
    public int MinDuration;
    public int MaxDuration = Unlimited;
    public int FirstUse, EndUse;
    public int FirstPrice, EndPrice;
    public int FirstSuccessor, EndSuccessor;

    /// <summary>What choosing it adds to the count of changes that breaks ties between schedules of equal cost.</summary>
    public short Changes;

    /// <summary>Whether its start can hold up another train, and not only its end.</summary>
    public bool LeadsAtStart;

    /// <summary>Whether another train can hold up its end, and not only its start.</summary>
    public bool FollowsAtEnd;

    public Calendar? Calendar;

    public readonly bool HasDeadline => Latest < Unlimited;

    /// <summary>The first time from <paramref name="time"/> on at which it may start.</summary>
    public readonly int FirstStart(int time) => Calendar is null ? time : Interval.FirstOutside(Calendar.Closed, time);

    /// <summary>The first time from <paramref name="wanted"/> on at which it may end.</summary>
    public readonly int FirstEnd(int start, int wanted) =>
        Calendar is null ? Math.Max(wanted, start + MinDuration) : Calendar.FirstEnd(start, MinDuration, wanted);

    /// <summary>The first time from <paramref name="start"/> on at which it can start and last until <paramref name="end"/>.</summary>
    public readonly int FirstStartToLast(int start, int end) =>
        Calendar is null ? Math.Max(start, end - MaxDuration) : Calendar.FirstStartToLast(start, end, MinDuration, MaxDuration);
}

/// <summary>An operation that starts at or after the threshold costs the step, and the rate for each second past it.</summary>
internal readonly record struct Price(int Threshold, double Rate, double Step = 0)
{
    /// <summary>Whether it only steers the search, and is no part of the user's cost. No lone train may have to pay it.</summary>
    public bool IsPenalty { get; init; }
}

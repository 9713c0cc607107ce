namespace Railmend;

/// <summary>The figures that some objectives need. Durations are in seconds.</summary>
public sealed record Scoring
{
    /// <summary>An event no later than this does not count in <see cref="Objective.ThresholdDelay"/>. 180 by default.</summary>
    public int DelayThreshold { get; init; } = 180;

    /// <summary>A train whose last arrival is later than this is seriously late. 1800 by default.</summary>
    public int SeriousDelay { get; init; } = 1800;

    /// <summary>
    /// In <see cref="Objective.SeriousDelay"/>, the factor of the minutes; the count of trains has the rest of 1. 0.5 by default.
    /// </summary>
    public double DelayShare { get; init; } = 0.5;

    /// <summary>A station is wholly satisfied if a train with no business there waits no longer than this. 120 by default.</summary>
    public int HarmlessWait { get; init; } = 120;

    /// <summary>From that wait to this one its satisfaction falls to 0. 480 by default.</summary>
    public int WorstWait { get; init; } = 480;

    /// <summary>At a stop, satisfaction is 0 up to this ratio of the dwell to the planned dwell. 0.75 by default.</summary>
    public double WorstShortDwell { get; init; } = 0.75;

    /// <summary>It rises to 1 at this ratio. 0.95 by default.</summary>
    public double HarmlessShortDwell { get; init; } = 0.95;

    /// <summary>It stays 1 up to this ratio. 1.05 by default.</summary>
    public double HarmlessLongDwell { get; init; } = 1.05;

    /// <summary>It falls to 0 at this ratio. 2 by default.</summary>
    public double WorstLongDwell { get; init; } = 2;

    /// <summary>What a passenger needs from one train's arrival to another's departure. At least 1, and 120 by default.</summary>
    public int ChangeTime { get; init; } = 120;

    /// <summary>A passenger who would be later than this, or cannot arrive, is stranded and counts as this late. 7200 by default.</summary>
    public int StrandedDelay { get; init; } = 7200;
}

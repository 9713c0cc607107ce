namespace Railmend;

/// <summary>What a plan's cost counts. Later releases may add objectives.</summary>
public enum Objective
{
    /// <summary>Weight times seconds late, summed over every arrival and departure.</summary>
    TotalDelay,

    /// <summary>Weight times seconds late at each train's last arrival.</summary>
    FinalDelay,

    /// <summary>Weight times seconds early or late at each train's last arrival, where it is handed over.</summary>
    HandOverDeviation,

    /// <summary>For every call with two times, the station's weight times what its satisfaction with the dwell falls short of 1.</summary>
    StationSatisfaction,

    /// <summary>As <see cref="TotalDelay"/>, but only over events that are later than <see cref="Scoring.DelayThreshold"/>.</summary>
    ThresholdDelay,

    /// <summary>A blend of weighted minutes late at all arrivals with the number of trains that end seriously late.</summary>
    SeriousDelay,

    /// <summary>The minutes by which the passengers of <see cref="Scenario.Demand"/> are late at their destinations, added up.</summary>
    PassengerMinutes,
}

using System.Collections.ObjectModel;

namespace Railmend;

/// <summary>One journey of the timetable.</summary>
/// <param name="Id">The train's number or name, unique in its scenario.</param>
/// <param name="Calls">Every station on its way, passed or not, in order.</param>
public sealed record Train(string Id, IReadOnlyList<TrainCall> Calls)
{
    /// <summary>What a second of its delay costs. 1 by default.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>The type of its unit. Trains exchange units only within a type. Null is a type too.</summary>
    public string? Stock { get; init; }

    /// <summary>
    /// Whether it may be ahead of the timetable. Its first event and its departures from passenger stops still may not,
    /// and no event is moved to before the scenario's <see cref="Scenario.Now"/>.
    /// </summary>
    public bool MayRunEarly { get; init; }

    /// <summary>Replaces <see cref="Scoring.SeriousDelay"/> for this train.</summary>
    public int? SeriousDelay { get; init; }

    /// <summary>Named figures, such as its class or speed grade, from which a method may work out its priority.</summary>
    public IReadOnlyDictionary<string, double> Attributes { get; init; } = ReadOnlyDictionary<string, double>.Empty;
}

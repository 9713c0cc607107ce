namespace Railmend;

/// <summary>Collects the parts of a scenario. <see cref="Build"/> checks them.</summary>
public sealed class ScenarioBuilder
{
    /// <summary>A title for reports.</summary>
    public string? Name { get; set; }

    /// <summary>Free text, such as where the data comes from.</summary>
    public string? Description { get; set; }

    /// <summary>The operating rules.</summary>
    public Rules Rules { get; set; } = new();

    /// <summary>What a plan's cost counts.</summary>
    public Objective Objective { get; set; }

    /// <summary>The figures that some objectives need.</summary>
    public Scoring Scoring { get; set; } = new();

    /// <summary>How far margins may be given up.</summary>
    public Tolerances Tolerances { get; set; } = new();

    /// <summary>The present moment. Null means that nothing has happened yet.</summary>
    public ClockTime? Now { get; set; }

    /// <summary>Whether and at what price a plan may cancel and turn trains. Null means that every train runs in full.</summary>
    public Service? Service { get; set; }

    /// <summary>The stations.</summary>
    public IList<Station> Stations { get; } = [];

    /// <summary>The sections between them.</summary>
    public IList<Section> Sections { get; } = [];

    /// <summary>The timetable.</summary>
    public IList<Train> Trains { get; } = [];

    /// <summary>Turnarounds and connections between its trains.</summary>
    public IList<Link> Links { get; } = [];

    /// <summary>What has gone wrong.</summary>
    public IList<Disturbance> Disturbances { get; } = [];

    /// <summary>The dispatcher's decisions.</summary>
    public IList<Pin> Pins { get; } = [];

    /// <inheritdoc cref="Scenario.Demand"/>
    public IList<Demand> Demand { get; } = [];

    /// <summary>See <see cref="Scenario.Overdue"/>.</summary>
    internal IReadOnlyList<Delay> Overdue { get; set; } = [];

    /// <summary>Makes an immutable scenario of the parts.</summary>
    /// <exception cref="InputException">A part is out of range or contradicts another.</exception>
    public Scenario Build() => new(this);
}

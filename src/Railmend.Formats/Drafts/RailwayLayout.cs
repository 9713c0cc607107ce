namespace Railmend.Formats.Drafts;

/// <summary>What a user knows of the railway and a timetable does not say. Null leaves a value open.</summary>
internal sealed record RailwayLayout
{
    public const int Format = 1;

    public static RailwayLayout Empty { get; } = new();

    /// <summary>What messages call its file.</summary>
    public string File { get; init; } = "";

    public Guesses NoGuess { get; init; }

    public LayoutRules Rules { get; init; } = new();

    public IReadOnlyList<LayoutStation> Stations { get; init; } = [];

    public IReadOnlyList<LayoutSection> Sections { get; init; } = [];

    public IReadOnlyList<LayoutRoute> Routes { get; init; } = [];

    /// <summary>What a scenario gets if cancelling is allowed.</summary>
    public LayoutService Service { get; init; } = new(null, new Service(0));

    /// <summary>Makes the error for a problem at a path, such as <c>stations[2].id</c>, with its file and line.</summary>
    public Func<string, string, InputException> Fault { get; init; } = (path, problem) => new InputException(problem, path);
}

internal sealed record LayoutRules
{
    public int? Headway { get; init; }

    public int? Clearance { get; init; }

    public int? MaxLineWait { get; init; }

    public int? TurnTime { get; init; }
}

internal sealed record LayoutStation(string Id)
{
    /// <summary>0 means any number.</summary>
    public int? Tracks { get; init; }

    /// <summary>0 means that any train takes any track.</summary>
    public int? ForwardTracks { get; init; }

    /// <summary>A station for which the trains on <see cref="ForwardTracks"/> leave.</summary>
    public string? ForwardTo { get; init; }

    public bool? Crossover { get; init; }

    public bool? Yard { get; init; }

    public int? TurnTime { get; init; }

    /// <summary>Whether trains can be turned short here.</summary>
    public bool? CanTurn { get; init; }

    /// <summary>How long that takes.</summary>
    public int? Turn { get; init; }

    public bool? MaySkip { get; init; }
}

/// <summary>The type of the units that run a route.</summary>
internal sealed record LayoutRoute(string Id, string Stock);

/// <summary>A service whose price of cancelling may be left open. The one in <paramref name="Measures"/> counts for nothing.</summary>
internal sealed record LayoutService(int? CancelledDelay, Service Measures);

/// <summary>One section, or each on the trains' way between two stations.</summary>
internal sealed record LayoutSection(string From, string To)
{
    public int? Tracks { get; init; }

    public int? Headway { get; init; }

    public int? Clearance { get; init; }
}

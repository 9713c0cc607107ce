using Railmend.Formats.Sources;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Formats.Drafts;

/// <summary>What a file settles by itself, even by leaving a value at its default, so that it is not inferred.</summary>
[Flags]
internal enum Stated
{
    Nothing = 0,
    Headway = 1,
    Clearance = 2,
    MinRuns = 4,
    MinDwells = 8,
}

/// <summary>
/// A timetable as a file gives it, gaps and slips included. A reader fills it, and <see cref="Completing.Completion"/> finishes it.
/// </summary>
internal sealed class Draft(string file, ImportOptions options)
{
    private readonly Dictionary<string, DraftStation> _stations = [];

    public string File => file;

    public ImportOptions Options => options;

    public Notes Notes { get; } = new();

    public string? Name { get; set; }

    public string? Description { get; set; }

    public Rules Rules { get; set; } = new();

    public Stated Stated { get; set; }

    /// <summary>The guesses that the file makes needless, since it says how things are.</summary>
    public Guesses Settled { get; set; }

    /// <summary>Whether it is a whole scenario as Railmend writes one, whose defaults mean what they say.</summary>
    public bool IsSaved { get; set; }

    /// <summary>Whether trains begin and end where the file says, as in a feed, and are not cut out of longer journeys.</summary>
    public bool HasWholeJourneys { get; set; }

    public RailwayLayout Layout { get; set; } = RailwayLayout.Empty;

    /// <summary>The least time of a turnaround, if they are guessed everywhere.</summary>
    public int? TurnTime { get; set; }

    public Objective Objective { get; set; }

    public Scoring Scoring { get; set; } = new();

    public Tolerances Tolerances { get; set; } = new();

    public ClockTime? Now { get; set; }

    public Service? Service { get; set; }

    /// <summary>Add to it through <see cref="Station"/>.</summary>
    public List<DraftStation> Stations { get; } = [];

    /// <summary>Stations that the file knows although no train of the day may use them.</summary>
    public List<string> OtherStations { get; } = [];

    public IEnumerable<string> StationNames => _stations.Keys.Concat(Stations.Select(station => station.Id)).Concat(OtherStations);

    /// <summary>If there are any, they are the whole network. Otherwise it is worked out from the trains and the lines.</summary>
    public List<DraftSection> Sections { get; } = [];

    /// <summary>Stations that the file lists in their order along a line. Such a list may skip some, as a train may.</summary>
    public List<IReadOnlyList<DraftStation>> Lines { get; } = [];

    /// <summary>Add to it through <see cref="AddTrain"/>.</summary>
    public List<DraftTrain> Trains { get; } = [];

    /// <summary>For each train that was left out as listed twice, the one that was kept.</summary>
    public Dictionary<DraftTrain, DraftTrain> Copies { get; } = [];

    public List<(Link Item, Place Place)> Links { get; } = [];

    public List<(Pin Item, Place Place)> Pins { get; } = [];

    public List<(Disturbance Item, Place Place)> Disturbances { get; } = [];

    /// <summary>Its stations are as the file names them.</summary>
    public List<(Demand Item, Place Place)> Demand { get; } = [];

    /// <summary>
    /// Applies what has happened since the timetable was made. It runs last, when every train has its final id, calls and times. It may
    /// remove trains, change the details of calls, add disturbances and set <see cref="Now"/>.
    /// </summary>
    public Action? ApplyRealtime { get; set; }

    /// <summary>Whatever the reader wants to find again when a plan is written in its format.</summary>
    public object? Origin { get; set; }

    public void TakeSettings(Scenario scenario)
    {
        (Name, Description, Now, Service) = (scenario.Name, scenario.Description, scenario.Now, scenario.Service);
        (Rules, Objective, Scoring, Tolerances) = (scenario.Rules, scenario.Objective, scenario.Scoring, scenario.Tolerances);
    }

    public bool MayGuess(Guesses guess) => !IsSaved && ((Settled | options.NoGuess | Layout.NoGuess) & guess) == 0;

    public ILookup<DraftStation, DraftSection> SectionsByStation() => Sections
        .SelectMany(section => new[] { (End: section.From, section), (End: section.To, section) })
        .ToLookup(entry => entry.End, entry => entry.section);

    public DraftStation? FindStation(string id) => _stations.GetValueOrDefault(id);

    /// <summary>The station that a user names, in any case. Null if the file knows it but no selected train uses it.</summary>
    /// <param name="name">What was typed.</param>
    /// <param name="fault">Makes the error for a name that the file does not know.</param>
    public DraftStation? StationNamed(string name, Func<string, InputException> fault)
    {
        bool Matches(string id) => id.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);
        return StationNames.Any(Matches)
            ? Stations.Find(station => station.Id == name) ?? Stations.Find(station => Matches(station.Id))
            : throw fault($"The timetable has no station {Spelling.Quote(name)}.{Spelling.Hint(name, StationNames)}");
    }

    /// <summary>The station with exactly this id, which is added if it is new.</summary>
    public DraftStation Station(string id, Place place)
    {
        if (!_stations.TryGetValue(id, out DraftStation? station))
        {
            ImportLimits.Check(_stations.Count + 1, Limits.Stations, "stations or more", file);
            if (Bounds.Id(id) is string fault)
                throw place.Fault($"The station's name {fault}");
            Stations.Add(_stations[id] = station = new DraftStation(id, place));
        }

        return station;
    }

    /// <summary>A new train, even if another has the same id.</summary>
    public DraftTrain AddTrain(string id, Place place)
    {
        // Filters come later, so a file may hold more trains than a scenario.
        ImportLimits.Check(Trains.Count + 1, 10 * Limits.Trains, "trains or more", file);
        Trains.Add(new DraftTrain(id, place));
        return Trains[^1];
    }

    /// <summary>A file's text as UTF-8, read in the encoding of the options. A guess at the encoding is noted.</summary>
    public ReadOnlyMemory<byte> Decode(ReadOnlyMemory<byte> bytes, string name) =>
        TextDecoder.ToUtf8(bytes, name, options.Encoding, (place, warning) => Notes.Warn(place, warning));
}

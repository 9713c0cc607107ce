using System.Collections.Immutable;
using Railmend.Model;

namespace Railmend;

/// <summary>A network, its timetable and what disturbs it. Immutable and valid; made by <see cref="ScenarioBuilder"/>.</summary>
public sealed class Scenario
{
    internal Scenario(ScenarioBuilder parts)
    {
        List<Train> trains = Presumptions.Upheld(parts.Trains, parts.Disturbances);
        (NetworkValidator network, List<Disturbance> disturbances) = ScenarioValidator.Validate(parts, trains);
        Name = parts.Name;
        Description = parts.Description;
        Rules = parts.Rules;
        Objective = parts.Objective;
        Scoring = parts.Scoring;
        Tolerances = parts.Tolerances;
        Now = parts.Now;
        Service = parts.Service is { } service ? service with { Spares = [.. service.Spares], Diversions = [.. service.Diversions] } : null;
        Stations = [.. parts.Stations];
        Sections = [.. parts.Sections];
        Trains = [.. trains.Select(Detached)];
        Links = [.. parts.Links];
        Disturbances = [.. disturbances];
        Pins = [.. parts.Pins];
        Demand = [.. parts.Demand];
        Overdue = parts.Overdue;
        Network = new Network(this);
        Journeys = Journey.AllOf(this);
        SingleLineWorking = new SingleLineWorking(this);
        foreach (Journey journey in Journeys)
            journey.Lines = LineChoices.Of(Network, journey, SingleLineWorking);

        var references = new References(this, network);
        var (links, pins) = (new LinkResolver(this, references), new PinResolver(this, references));
        Ties = new Ties(this, [.. Links.Select(links.Resolve), .. Pins.Select(pins.Resolve).OfType<Tie>()]);
        (LapsedPins, ServicePins) = (pins.Lapsed, pins.OnService);
    }

    /// <summary>A title for reports.</summary>
    public string? Name { get; }

    /// <summary>Free text, such as where the data comes from.</summary>
    public string? Description { get; }

    /// <summary>The operating rules.</summary>
    public Rules Rules { get; }

    /// <summary>What a plan's cost counts.</summary>
    public Objective Objective { get; }

    /// <summary>The figures that some objectives need.</summary>
    public Scoring Scoring { get; }

    /// <summary>How far margins may be given up.</summary>
    public Tolerances Tolerances { get; }

    /// <summary>The present moment. An event planned before it keeps its time, unless its train is delayed by then.</summary>
    public ClockTime? Now { get; }

    /// <summary>Whether and at what price a plan may cancel and turn trains. Null means that every train runs in full.</summary>
    public Service? Service { get; }

    /// <summary>The stations.</summary>
    public IReadOnlyList<Station> Stations { get; }

    /// <summary>The sections between them.</summary>
    public IReadOnlyList<Section> Sections { get; }

    /// <summary>The timetable.</summary>
    public IReadOnlyList<Train> Trains { get; }

    /// <summary>Turnarounds and connections between its trains.</summary>
    public IReadOnlyList<Link> Links { get; }

    /// <summary>What has gone wrong. A blockage or speed limit on a longer stretch appears once for each section.</summary>
    public IReadOnlyList<Disturbance> Disturbances { get; }

    /// <summary>The dispatcher's decisions.</summary>
    public IReadOnlyList<Pin> Pins { get; }

    /// <summary>Who travels where. With any, every plan has its <see cref="Objective.PassengerMinutes"/>.</summary>
    public IReadOnlyList<Demand> Demand { get; }

    internal Network Network { get; }

    /// <summary>The trains, in the same order, with names resolved and defaults filled in.</summary>
    internal Journey[] Journeys { get; }

    internal Ties Ties { get; }

    internal ServicePins ServicePins { get; }

    /// <summary>The delays that <see cref="At"/> has added for overdue events, and replaces when it is called again.</summary>
    internal IReadOnlyList<Delay> Overdue { get; }

    internal SingleLineWorking SingleLineWorking { get; }

    /// <summary>The pins whose departures have already happened.</summary>
    internal IReadOnlyList<LapsedPin> LapsedPins { get; }

    /// <summary>The tracks that a stay may use, or null if the station has any number.</summary>
    internal TrackPool? PoolOf(int train, int call, RunningLine? arrivesOn = null) =>
        TrackPool.Of(Stations[Journeys[train].Stations[call]], IsForward(train, call, arrivesOn));

    /// <summary>Whether a stay is on the forward side of a station whose tracks are divided. By default it comes on its usual line.</summary>
    internal bool IsForward(int train, int call, RunningLine? arrivesOn = null)
    {
        Journey journey = Journeys[train];
        if (ActualTrackOf(train, call) is int track && Stations[journey.Stations[call]].ForwardTracks is int forward)
            return track <= forward;
        bool onOtherSide = journey.Lines.KeepsSide(call) && (arrivesOn ?? journey.Lines.Usual(call)) == RunningLine.Opposite;
        return Ties.RunsForward(train, call) != onOtherSide;
    }

    /// <summary>The track that a stay is reported on. Stock that turns round is also where the train that it forms is reported.</summary>
    internal int? ActualTrackOf(int train, int call) => Trains[train].Calls[call].ActualTrack
        ?? (call == Journeys[train].CallCount - 1 && Ties.TurnaroundAfter(train) is { } next ? ActualTrackOf(next.To.Train, 0) : null);

    /// <summary>A builder that holds this scenario's parts, to make a changed copy.</summary>
    public ScenarioBuilder ToBuilder()
    {
        var builder = new ScenarioBuilder { Name = Name, Description = Description, Rules = Rules, Objective = Objective, Now = Now };
        (builder.Scoring, builder.Tolerances, builder.Service, builder.Overdue) = (Scoring, Tolerances, Service, Overdue);
        Copy(Links, builder.Links);
        Copy(Pins, builder.Pins);
        Copy(Demand, builder.Demand);
        Copy(Stations, builder.Stations);
        Copy(Sections, builder.Sections);
        Copy(Trains, builder.Trains);
        Copy(Disturbances, builder.Disturbances);
        return builder;
    }

    /// <summary>This scenario with further disturbances.</summary>
    /// <exception cref="InputException">A disturbance does not fit the scenario.</exception>
    public Scenario With(params IEnumerable<Disturbance> disturbances)
    {
        ScenarioBuilder builder = ToBuilder();
        Copy(disturbances, builder.Disturbances);
        return builder.Build();
    }

    /// <summary>
    /// This scenario at a later moment. The times, lines and station tracks that a plan gave before then are presumed to be the actual
    /// ones, up to a train's first event that a report, a delay or a failure contradicts, whether that is added before or afterwards.
    /// An event that is overdue gets a delay until <paramref name="now"/>. What the plan cancels stays cancelled, but see <see cref="KeepPin"/>.
    /// </summary>
    /// <exception cref="InputException">The moment is before <see cref="Now"/>, or the plan belongs to another timetable.</exception>
    public Scenario At(ClockTime now, Plan followed)
    {
        ArgumentNullException.ThrowIfNull(followed);
        return Service is null ? Deriving.EarlierPlan.Follow(this, followed, now) : Deriving.Announcements.Follow(this, followed, now);
    }

    private static void Copy<T>(IEnumerable<T> items, IList<T> target)
    {
        foreach (T item in items)
            target.Add(item);
    }

    // The caller may go on changing its own collections. Sorting keeps the order of a file's fields from mattering.
    private static Train Detached(Train train) => train with
    {
        Calls = [.. train.Calls],
        Attributes = train.Attributes.ToImmutableSortedDictionary(StringComparer.Ordinal),
    };
}

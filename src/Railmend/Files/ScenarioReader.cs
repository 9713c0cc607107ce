using Railmend.Model;

namespace Railmend.Files;

/// <summary>The fields of a scenario file. Ranges and references are left to <see cref="ScenarioBuilder.Build"/>.</summary>
internal static class ScenarioReader
{
    /// <summary>The words for <see cref="Objective"/>, in its order.</summary>
    public static readonly string[] Objectives =
        ["totalDelay", "finalDelay", "handOverDeviation", "stationSatisfaction", "thresholdDelay", "seriousDelay", "passengerMinutes"];

    /// <summary>The words for <see cref="CallEvent"/>, in its order.</summary>
    public static readonly string[] Events = ["arrival", "departure"];

    /// <summary>The words for <see cref="StopKind"/>, in its order.</summary>
    public static readonly string[] Stops = ["none", "passenger", "technical"];

    /// <summary>The words for <see cref="RunningLine"/>, in its order.</summary>
    public static readonly string[] Lines = ["own", "opposite", "relief"];

    public static Scenario Read(JsonFields json)
    {
        // First, because a newer format may explain every other fault.
        if (json.Whole("format", 1, long.MaxValue) is > ScenarioFile.Format and long format)
            throw json.Fault("format", $"Format {format} is newer than format {ScenarioFile.Format}, which this reads. Update Railmend.");

        json.Text("$schema");
        var builder = new ScenarioBuilder
        {
            Name = json.Text("name"),
            Description = json.Text("description"),
            Objective = (Objective)(json.Choice("objective", Objectives) ?? 0),
            Now = json.Time("now"),
            Service = json.Object("service", ServiceJson.Read),
            Rules = json.Object("rules", SettingsJson.ReadRules) ?? new Rules(),
            Scoring = json.Object("scoring", SettingsJson.ReadScoring) ?? new Scoring(),
            Tolerances = json.Object("tolerances", SettingsJson.ReadTolerances) ?? new Tolerances(),
        };
        Add(builder.Stations, json.RequiredList("stations", Limits.Stations, ReadStation));
        Add(builder.Sections, json.RequiredList("sections", Limits.Sections, ReadSection));
        Add(builder.Trains, ReadTrains(json));
        Add(builder.Disturbances, json.List("disturbances", Limits.Disturbances, DisturbanceJson.Read) ?? []);
        Add(builder.Links, json.List("links", Limits.Links, TiesJson.ReadLink) ?? []);
        Add(builder.Pins, json.List("pins", Limits.Pins, TiesJson.ReadPin) ?? []);
        Add(builder.Demand, json.List("demand", Limits.Demands, DemandJson.Read) ?? []);
        json.Finish();
        return builder.Build();
    }

    public static Station ReadStation(JsonFields json) => new(json.RequiredText("id"))
    {
        Km = json.Number("km"),
        Tracks = json.Whole("tracks"),
        ForwardTracks = json.Whole("forwardTracks"),
        Crossover = json.Flag("crossover") ?? false,
        Yard = json.Flag("yard") ?? false,
        Turn = json.Whole("turn"),
        Weight = json.Number("weight") ?? 1,
        District = json.Text("district"),
    };

    public static Section ReadSection(JsonFields json) => new(json.RequiredText("from"), json.RequiredText("to"))
    {
        Tracks = json.Whole("tracks") ?? 2,
        OneTrainAtATime = json.Flag("oneTrainAtATime") ?? false,
        Headway = json.Whole("headway"),
        Clearance = json.Whole("clearance"),
        OppositeTrack = json.Flag("oppositeTrack") ?? false,
    };

    private static Train[] ReadTrains(JsonFields json)
    {
        int calls = 0;
        return json.RequiredList("trains", Limits.Trains, fields =>
        {
            Train train = ReadTrain(fields);
            calls += train.Calls.Count;
            return calls <= Limits.Calls ? train : throw fields.Fault("calls", Limits.TooMany(calls, Limits.Calls, "calls up to here"));
        });
    }

    public static Train ReadTrain(JsonFields json) => new(json.RequiredText("id"), json.RequiredList("calls", Limits.Calls, ReadCall))
    {
        Weight = json.Number("weight") ?? 1,
        Stock = json.Text("stock"),
        MayRunEarly = json.Flag("mayRunEarly") ?? false,
        SeriousDelay = json.Whole("seriousDelay"),
        Attributes = json.Figures("attributes", Limits.Attributes) ?? [],
    };

    public static TrainCall ReadCall(JsonFields json) => new(json.RequiredText("station"), json.Time("arrival"), json.Time("departure"))
    {
        MinRun = json.Whole("minRun"),
        MinDwell = json.Whole("minDwell"),
        MaxRun = json.Whole("maxRun"),
        MaxDwell = json.Whole("maxDwell"),
        Track = json.Whole("track"),
        ReliefTrack = json.Flag("reliefTrack") ?? false,
        Stop = (StopKind?)json.Choice("stop", Stops),
        PresumedArrival = json.Time("presumedArrival"),
        PresumedDeparture = json.Time("presumedDeparture"),
        ActualArrival = json.Time("actualArrival"),
        ActualDeparture = json.Time("actualDeparture"),
        MaySkip = json.Flag("maySkip") ?? false,
        Cancelled = json.Flag("cancelled") ?? false,
        Skipped = json.Flag("skipped") ?? false,
        StockFrom = json.Text("stockFrom"),
        Via = json.List("via", Limits.Stations, ReadCall),
        ActualTrack = json.Whole("actualTrack"),
        ActualLine = (RunningLine?)json.Choice("actualLine", Lines),
    };

    private static void Add<T>(IList<T> target, T[] items)
    {
        foreach (T item in items)
            target.Add(item);
    }
}

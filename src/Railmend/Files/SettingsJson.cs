using System.Text.Json;

namespace Railmend.Files;

/// <summary>The objects <c>rules</c>, <c>scoring</c> and <c>tolerances</c> of a scenario file.</summary>
internal static class SettingsJson
{
    private static readonly Scoring Usual = new();

    public static Rules ReadRules(JsonFields json) => new()
    {
        Headway = json.Whole("headway") ?? 0,
        Clearance = json.Whole("clearance") ?? 0,
        StartSupplement = json.Whole("startSupplement") ?? 0,
        StopSupplement = json.Whole("stopSupplement") ?? 0,
        TrackReuse = json.Whole("trackReuse") ?? 0,
        StationInterval = json.Whole("stationInterval") ?? 0,
        Overtaking = json.Flag("overtaking") ?? true,
        ArrivePassHeadway = json.Whole("arrivePassHeadway"),
        PassDepartHeadway = json.Whole("passDepartHeadway"),
        MaxExtraOvertakings = json.Whole("maxExtraOvertakings"),
        MaxLineWait = json.Whole("maxLineWait"),
        SingleLineWorking = json.Flag("singleLineWorking") ?? false,
    };

    public static Scoring ReadScoring(JsonFields json) => new()
    {
        DelayThreshold = json.Whole("delayThreshold") ?? Usual.DelayThreshold,
        SeriousDelay = json.Whole("seriousDelay") ?? Usual.SeriousDelay,
        DelayShare = json.Number("delayShare") ?? Usual.DelayShare,
        HarmlessWait = json.Whole("harmlessWait") ?? Usual.HarmlessWait,
        WorstWait = json.Whole("worstWait") ?? Usual.WorstWait,
        WorstShortDwell = json.Number("worstShortDwell") ?? Usual.WorstShortDwell,
        HarmlessShortDwell = json.Number("harmlessShortDwell") ?? Usual.HarmlessShortDwell,
        HarmlessLongDwell = json.Number("harmlessLongDwell") ?? Usual.HarmlessLongDwell,
        WorstLongDwell = json.Number("worstLongDwell") ?? Usual.WorstLongDwell,
        ChangeTime = json.Whole("changeTime") ?? Usual.ChangeTime,
        StrandedDelay = json.Whole("strandedDelay") ?? Usual.StrandedDelay,
    };

    public static Tolerances ReadTolerances(JsonFields json) => new()
    {
        Run = json.Object("run", ReadTolerance),
        Dwell = json.Object("dwell", ReadTolerance),
        StationHeadway = json.Object("stationHeadway", ReadTolerance),
        SectionHeadway = json.Object("sectionHeadway", ReadTolerance),
    };

    /// <summary>Writes those of the three that differ from their defaults.</summary>
    public static void Write(Utf8JsonWriter json, Scenario scenario)
    {
        if (scenario.Rules != new Rules())
            json.Object("rules", scenario.Rules, Write);
        if (scenario.Scoring != Usual)
            json.Object("scoring", scenario.Scoring, Write);
        if (scenario.Tolerances != new Tolerances())
            json.Object("tolerances", scenario.Tolerances, Write);
    }

    private static Tolerance ReadTolerance(JsonFields json) => new(json.RequiredWhole("seconds"), json.Number("weight") ?? 1);

    private static void Write(Utf8JsonWriter json, Rules rules)
    {
        json.Field("headway", rules.Headway, unless: 0);
        json.Field("clearance", rules.Clearance, unless: 0);
        json.Field("startSupplement", rules.StartSupplement, unless: 0);
        json.Field("stopSupplement", rules.StopSupplement, unless: 0);
        json.Field("trackReuse", rules.TrackReuse, unless: 0);
        json.Field("stationInterval", rules.StationInterval, unless: 0);
        json.Field("overtaking", rules.Overtaking, unless: true);
        json.Field("arrivePassHeadway", rules.ArrivePassHeadway);
        json.Field("passDepartHeadway", rules.PassDepartHeadway);
        json.Field("maxExtraOvertakings", rules.MaxExtraOvertakings);
        json.Field("maxLineWait", rules.MaxLineWait);
        json.Field("singleLineWorking", rules.SingleLineWorking, unless: false);
    }

    private static void Write(Utf8JsonWriter json, Scoring scoring)
    {
        json.Field("delayThreshold", scoring.DelayThreshold, unless: Usual.DelayThreshold);
        json.Field("seriousDelay", scoring.SeriousDelay, unless: Usual.SeriousDelay);
        json.Field("delayShare", scoring.DelayShare, unless: Usual.DelayShare);
        json.Field("harmlessWait", scoring.HarmlessWait, unless: Usual.HarmlessWait);
        json.Field("worstWait", scoring.WorstWait, unless: Usual.WorstWait);
        json.Field("worstShortDwell", scoring.WorstShortDwell, unless: Usual.WorstShortDwell);
        json.Field("harmlessShortDwell", scoring.HarmlessShortDwell, unless: Usual.HarmlessShortDwell);
        json.Field("harmlessLongDwell", scoring.HarmlessLongDwell, unless: Usual.HarmlessLongDwell);
        json.Field("worstLongDwell", scoring.WorstLongDwell, unless: Usual.WorstLongDwell);
        json.Field("changeTime", scoring.ChangeTime, unless: Usual.ChangeTime);
        json.Field("strandedDelay", scoring.StrandedDelay, unless: Usual.StrandedDelay);
    }

    private static void Write(Utf8JsonWriter json, Tolerances tolerances)
    {
        json.Object("run", tolerances.Run, Write);
        json.Object("dwell", tolerances.Dwell, Write);
        json.Object("stationHeadway", tolerances.StationHeadway, Write);
        json.Object("sectionHeadway", tolerances.SectionHeadway, Write);
    }

    private static void Write(Utf8JsonWriter json, Tolerance tolerance)
    {
        json.Field("seconds", tolerance.Seconds);
        json.Field("weight", tolerance.Weight, unless: 1);
    }
}

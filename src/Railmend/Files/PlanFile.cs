using System.Text.Json;
using Railmend.Files;
using Railmend.Model;

namespace Railmend;

/// <summary>Reads and writes plans as JSON. Whether a plan fits a scenario is for the checker to say.</summary>
public static class PlanFile
{
    private static readonly string[] Statuses = ["feasible", "optimal"];

    // In the order of Margin.
    private static readonly string[] Margins = ["run", "dwell", "stationHeadway", "sectionHeadway"];

    /// <summary>Reads a plan file. Other top-level fields, such as explanations, are ignored.</summary>
    /// <exception cref="InputException">The file cannot be read or is not a plan.</exception>
    public static Plan Load(string path) => Parse(InputFile.ReadUtf8(path), path);

    /// <summary>Reads a plan from JSON text.</summary>
    /// <exception cref="InputException">The text is not a plan.</exception>
    public static Plan Parse(string json) => Parse(JsonInput.Bytes(json), null);

    /// <summary>The plan as JSON, with one call on each line.</summary>
    public static string ToJson(Plan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return JsonOutput.Object(writer => WriteProperties(writer, plan));
    }

    /// <summary>Writes a plan file. An existing file is replaced in one step.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Save(Plan plan, string path) => OutputFile.WriteText(path, ToJson(plan));

    internal static Plan Parse(ReadOnlyMemory<byte> utf8, string? file) => JsonInput.ReadFields(utf8, file, FileKind.Plan, null, Read);

    internal static void WriteProperties(Utf8JsonWriter json, Plan plan)
    {
        json.Field("status", Statuses[plan.IsOptimal ? 1 : 0]);
        json.Field("objective", plan.Cost);
        json.Field("bound", plan.Bound);
        json.Field("method", plan.Method);
        json.Field("scenario", plan.Fingerprint);
        json.Object("whatIfs", plan.WhatIfs, WhatIfsJson.Write);
        if (plan.Concessions.Count > 0)
            json.List("concessions", plan.Concessions, WriteConcession);
        json.List("trains", plan.Trains, WriteTrain);
    }

    private static void WriteConcession(Utf8JsonWriter json, Concession concession)
    {
        json.Field("margin", Margins[(int)concession.Margin]);
        json.Field("train", concession.Train);
        json.Field("call", concession.Call);
        json.Field("seconds", concession.Seconds);
    }

    private static void WriteTrain(Utf8JsonWriter json, PlannedTrain train)
    {
        json.Field("id", train.Id);
        json.List("calls", train.Calls, WriteCall);
    }

    private static void WriteCall(Utf8JsonWriter json, PlannedCall call)
    {
        json.Field("station", call.Station);
        json.Field("arrival", call.Arrival?.ToString());
        json.Field("departure", call.Departure?.ToString());
        json.Field("track", call.Track);
        json.Field("oppositeTrack", call.OppositeTrack, unless: false);
        json.Field("reliefTrack", call.ReliefTrack, unless: false);
        json.Field("stockFrom", call.StockFrom);
        json.Field("skipped", call.Skipped, unless: false);
        if (call.Via is { } via)
            json.List("via", via, WriteCall);
    }

    private static Plan Read(JsonFields json)
    {
        PlannedTrain[] trains = json.RequiredList("trains", Limits.Trains, ReadTrain);
        var plan = new Plan(trains, json.Number("objective") ?? throw json.Missing("objective"))
        {
            Bound = json.Number("bound") ?? 0,
            Method = json.Text("method"),
            Fingerprint = json.Text("scenario"),
            WhatIfs = json.Object("whatIfs", WhatIfsJson.Read),
            Concessions = json.List("concessions", Margins.Length * Limits.Calls, ReadConcession) ?? [],
        };
        if (json.Choice("status", Statuses) == 1 && !plan.IsOptimal)
            throw json.Fault("status", "The plan is called optimal, but its 'bound' does not equal its 'objective'. Call it 'feasible'.");

        json.Finish(ignoreUnknown: true);
        return plan;
    }

    private static PlannedTrain ReadTrain(JsonFields json) =>
        new(json.RequiredText("id"), json.RequiredList("calls", Limits.Calls, ReadCall));

    private static PlannedCall ReadCall(JsonFields json) => new(json.RequiredText("station"), json.Time("arrival"), json.Time("departure"))
    {
        Track = (int?)json.Whole("track", 1, int.MaxValue),
        OppositeTrack = json.Flag("oppositeTrack") ?? false,
        ReliefTrack = json.Flag("reliefTrack") ?? false,
        StockFrom = json.Text("stockFrom"),
        Skipped = json.Flag("skipped") ?? false,
        Via = json.List("via", Limits.Stations, ReadCall),
    };

    private static Concession ReadConcession(JsonFields json) => new(
        (Margin)(json.Choice("margin", Margins) ?? throw json.Missing("margin")),
        json.RequiredText("train"),
        (int)(json.Whole("call", 0, int.MaxValue) ?? throw json.Missing("call")),
        (int)(json.Whole("seconds", 0, Limits.Duration) ?? throw json.Missing("seconds")));
}

using System.Text.Json;
using Railmend.Model;

namespace Railmend.Files;

/// <summary>The object <c>whatIfs</c> of a plan file.</summary>
internal static class WhatIfsJson
{
    public static WhatIfs Read(JsonFields json) => new()
    {
        Now = json.Time("now"),
        Objective = (Objective?)json.Choice("objective", ScenarioReader.Objectives),
        NoDisturbances = json.Flag("noDisturbances") ?? false,
        SingleLineWorking = json.Flag("singleLineWorking") ?? false,
        Recover = json.Flag("recover") ?? false,
        CancelledDelay = json.Whole("cancelledDelay"),
        Disturbances = json.List("disturbances", Limits.Disturbances, DisturbanceJson.Read) ?? [],
        Pins = json.List("pins", Limits.Pins, TiesJson.ReadPin) ?? [],
        ActualTimes = json.List("actualTimes", 2 * Limits.Calls, ReadActualTime) ?? [],
    };

    public static void Write(Utf8JsonWriter json, WhatIfs whatIfs)
    {
        json.Field("now", whatIfs.Now);
        json.Field("objective", whatIfs.Objective is { } objective ? ScenarioReader.Objectives[(int)objective] : null);
        json.Field("noDisturbances", whatIfs.NoDisturbances, unless: false);
        json.Field("singleLineWorking", whatIfs.SingleLineWorking, unless: false);
        json.Field("recover", whatIfs.Recover, unless: false);
        json.Field("cancelledDelay", whatIfs.CancelledDelay);
        if (whatIfs.Disturbances.Count > 0)
            json.List("disturbances", whatIfs.Disturbances, DisturbanceJson.Write);
        if (whatIfs.Pins.Count > 0)
            json.List("pins", whatIfs.Pins, TiesJson.WritePin);
        if (whatIfs.ActualTimes.Count > 0)
            json.List("actualTimes", whatIfs.ActualTimes, WriteActualTime);
    }

    private static ActualTime ReadActualTime(JsonFields json) => new(
        json.RequiredText("train"),
        json.RequiredText("station"),
        (CallEvent)(json.Choice("event", ScenarioReader.Events) ?? throw json.Missing("event")),
        json.RequiredTime("time"));

    private static void WriteActualTime(Utf8JsonWriter json, ActualTime report)
    {
        json.Field("train", report.Train);
        json.Field("station", report.Station);
        json.Field("event", ScenarioReader.Events[(int)report.Event]);
        json.Field("time", report.Time);
    }
}

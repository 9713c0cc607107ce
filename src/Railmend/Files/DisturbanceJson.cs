using System.Text.Json;

namespace Railmend.Files;

/// <summary>The entries of <c>disturbances</c> in a scenario file.</summary>
internal static class DisturbanceJson
{
    private static readonly string[] Kinds = ["delay", "blockage", "speedLimit", "platformClosure", "failure"];

    public static string KindOf(Disturbance disturbance) => disturbance switch
    {
        Delay => "delay",
        SpeedLimit => "speedLimit",
        PlatformClosure => "platformClosure",
        TrainFailure => "failure",
        _ => "blockage",
    };

    public static Disturbance Read(JsonFields json) => Kinds[json.Choice("kind", Kinds) ?? throw json.Missing("kind")] switch
    {
        "delay" => ReadDelay(json),
        "speedLimit" => ReadSpeedLimit(json),
        "platformClosure" => ReadPlatformClosure(json),
        "failure" => ReadFailure(json),
        _ => IsAtStation(json, "A blockage closes a station or a section.") ? ReadStationBlockage(json) : ReadSectionBlockage(json),
    };

    public static void Write(Utf8JsonWriter json, Disturbance disturbance)
    {
        json.Field("kind", KindOf(disturbance));
        switch (disturbance)
        {
            case Delay delay:
                json.Field("train", delay.Train);
                json.Field("station", delay.Station);
                json.Field("event", ScenarioReader.Events[(int)delay.Event]);
                json.Field("seconds", delay.Seconds);
                break;
            case TrainFailure failure:
                json.Field("train", failure.Train);
                json.Field(failure.Towards is null ? "station" : "from", failure.Station);
                json.Field("to", failure.Towards);
                json.Field("until", failure.Until);
                break;
            case StationBlockage blockage:
                json.Field("station", blockage.Station);
                WriteWindow(json, blockage.Start, blockage.End);
                break;
            case PlatformClosure closure:
                json.Field("station", closure.Station);
                json.Field("track", closure.Track);
                WriteWindow(json, closure.Start, closure.End);
                break;
            case SectionBlockage blockage:
                WriteWay(json, blockage.From, blockage.To, blockage.BothDirections);
                json.Field("letOut", blockage.LetOut, unless: false);
                WriteWindow(json, blockage.Start, blockage.End);
                break;
            case SpeedLimit limit:
                WriteWay(json, limit.From, limit.To, limit.BothDirections);
                json.Field("kmh", limit.Kmh);
                json.Field("upToKmh", limit.UpToKmh);
                WriteWindow(json, limit.Start, limit.End);
                break;
        }
    }

    private static bool IsAtStation(JsonFields json, string either)
    {
        bool onSection = json.Has("from") || json.Has("to");
        return onSection && json.Has("station")
            ? throw json.Fault("station", $"{either} Give either 'station', or 'from' and 'to'.")
            : !onSection;
    }

    private static Delay ReadDelay(JsonFields json) => new(
        json.RequiredText("train"),
        json.RequiredText("station"),
        (CallEvent)(json.Choice("event", ScenarioReader.Events) ?? throw json.Missing("event")),
        json.RequiredWhole("seconds"));

    private static TrainFailure ReadFailure(JsonFields json) => IsAtStation(json, "A train fails at a station or in a section.")
        ? new(json.RequiredText("train"), json.RequiredText("station"), json.RequiredTime("until"))
        : new(json.RequiredText("train"), json.RequiredText("from"), json.RequiredTime("until")) { Towards = json.RequiredText("to") };

    private static StationBlockage ReadStationBlockage(JsonFields json) =>
        new(json.RequiredText("station"), json.RequiredTime("start"), json.RequiredTime("end"));

    private static PlatformClosure ReadPlatformClosure(JsonFields json) =>
        new(json.RequiredText("station"), json.RequiredWhole("track"), json.RequiredTime("start"), json.RequiredTime("end"));

    private static SectionBlockage ReadSectionBlockage(JsonFields json) =>
        new(json.RequiredText("from"), json.RequiredText("to"), json.RequiredTime("start"), json.RequiredTime("end"))
        {
            BothDirections = json.Flag("bothDirections") ?? true,
            LetOut = json.Flag("letOut") ?? false,
        };

    private static SpeedLimit ReadSpeedLimit(JsonFields json) => new(
        json.RequiredText("from"),
        json.RequiredText("to"),
        json.Number("kmh") ?? throw json.Missing("kmh"),
        json.RequiredTime("start"),
        json.RequiredTime("end"))
    {
        BothDirections = json.Flag("bothDirections") ?? true,
        UpToKmh = json.Number("upToKmh"),
    };

    private static void WriteWay(Utf8JsonWriter json, string from, string to, bool bothDirections)
    {
        json.Field("from", from);
        json.Field("to", to);
        json.Field("bothDirections", bothDirections, unless: true);
    }

    private static void WriteWindow(Utf8JsonWriter json, ClockTime start, ClockTime end)
    {
        json.Field("start", start);
        json.Field("end", end);
    }
}

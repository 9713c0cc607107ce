using System.Text.Json;

namespace Railmend.Files;

/// <summary>The entries of <c>demand</c> in a scenario file.</summary>
internal static class DemandJson
{
    public static Demand Read(JsonFields json) =>
        new(json.RequiredText("from"), json.RequiredText("to"), json.Number("passengers") ?? throw json.Missing("passengers"))
        {
            Start = json.Time("start"),
            End = json.Time("end"),
        };

    public static void Write(Utf8JsonWriter json, Demand demand)
    {
        json.Field("from", demand.From);
        json.Field("to", demand.To);
        json.Field("passengers", demand.Passengers);
        json.Field("start", demand.Start);
        json.Field("end", demand.End);
    }
}

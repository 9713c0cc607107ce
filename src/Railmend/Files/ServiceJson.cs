using System.Text.Json;
using Railmend.Model;

namespace Railmend.Files;

/// <summary>The object <c>service</c> of a scenario file.</summary>
internal static class ServiceJson
{
    public static Service Read(JsonFields json) => Read(json, json.RequiredWhole("cancelledDelay"));

    public static Service Read(JsonFields json, int cancelledDelay) => new(cancelledDelay)
    {
        SkippedStopDelay = json.Whole("skippedStopDelay"),
        WrongYardPrice = json.Whole("wrongYardPrice") ?? 0,
        Spares = json.List("spares", Limits.ServiceItems, ReadSpare) ?? [],
        Diversions = json.List("diversions", Limits.ServiceItems, ReadDiversion) ?? [],
    };

    public static void Write(Utf8JsonWriter json, Service service)
    {
        json.Field("cancelledDelay", service.CancelledDelay);
        WriteMeasures(json, service);
    }

    /// <summary>Writes all but the price of cancelling.</summary>
    public static void WriteMeasures(Utf8JsonWriter json, Service service)
    {
        json.Field("skippedStopDelay", service.SkippedStopDelay);
        json.Field("wrongYardPrice", service.WrongYardPrice, unless: 0);
        if (service.Spares.Count > 0)
            json.List("spares", service.Spares, WriteSpare);
        if (service.Diversions.Count > 0)
            json.List("diversions", service.Diversions, WriteDiversion);
    }

    public static SpareUnit ReadSpare(JsonFields json) => new(json.RequiredText("id"), json.RequiredText("station"))
    {
        Stock = json.Text("stock"),
        From = json.Time("from") ?? default,
        Price = json.Whole("price") ?? 0,
    };

    private static Diversion ReadDiversion(JsonFields json)
    {
        string from = json.RequiredText("from");
        (string Station, int Run)[] way = json.RequiredList("way", Limits.Stations, step => (step.RequiredText("station"), step.RequiredWhole("minRun")));
        return new Diversion([from, .. way.Select(step => step.Station)], [.. way.Select(step => step.Run)], json.Whole("price") ?? 0);
    }

    private static void WriteSpare(Utf8JsonWriter json, SpareUnit spare)
    {
        json.Field("id", spare.Id);
        json.Field("station", spare.Station);
        json.Field("stock", spare.Stock);
        json.Field("from", spare.From == default ? null : (ClockTime?)spare.From);
        json.Field("price", spare.Price, unless: 0);
    }

    private static void WriteDiversion(Utf8JsonWriter json, Diversion diversion)
    {
        json.Field("from", diversion.Stations[0]);
        json.List("way", diversion.Stations.Skip(1).Zip(diversion.Runs), (_, step) =>
        {
            json.Field("station", step.First);
            json.Field("minRun", step.Second);
        });
        json.Field("price", diversion.Price, unless: 0);
    }
}

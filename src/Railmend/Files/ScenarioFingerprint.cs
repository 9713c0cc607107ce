using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Railmend.Files;

/// <summary>
/// Tells scenarios apart by all that bears on a plan. It hashes their JSON, which leaves defaults out, so a new field changes no
/// fingerprint. It guards against a mix-up, not against forgery.
/// </summary>
internal static class ScenarioFingerprint
{
    // Those of the 64-bit Fowler-Noll-Vo hash, FNV-1a.
    private const ulong Basis = 14695981039346656037, Prime = 1099511628211;

    private static readonly ConditionalWeakTable<Scenario, string> Known = [];

    public static string Of(Scenario scenario) => Known.GetValue(scenario, Compute);

    // The hashes of disturbances and pins are added up, since their order means nothing.
    private static string Compute(Scenario scenario)
    {
        ulong hash = Hash(scenario, ScenarioWriter.WriteSettings) + Hash(scenario, ScenarioWriter.WriteNetwork) + Hash(scenario, ScenarioWriter.WriteTrains);
        foreach (Disturbance disturbance in scenario.Disturbances.Distinct())
            hash += Hash(disturbance, DisturbanceJson.Write);
        foreach (Pin pin in scenario.Pins.Distinct())
            hash += Hash(pin, TiesJson.WritePin);
        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }

    private static ulong Hash<T>(T item, Action<Utf8JsonWriter, T> writeProperties)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            writeProperties(json, item);
            json.WriteEndObject();
        }
        ulong hash = Basis;
        foreach (byte each in bytes.WrittenSpan)
            hash = (hash ^ each) * Prime;
        return hash;
    }
}

using Railmend.Typed;

namespace Railmend.Formats;

/// <summary>A station where trains can be turned short.</summary>
/// <param name="Station">Its name. Case counts for nothing.</param>
/// <param name="Seconds">The least time that takes. By default as long as a turnaround there.</param>
public sealed record TurningPoint(string Station, int? Seconds = null)
{
    /// <summary>Reads <c>STATION</c> or <c>STATION=4m</c>.</summary>
    public static TurningPoint Parse(string text) =>
        text.LastIndexOf('=') is int sign and >= 0 ? new(text[..sign], Quantities.Seconds(text[(sign + 1)..])) : new(text);
}

using System.Globalization;

namespace Railmend.Model;

/// <summary>The largest input that Railmend takes. The page on the scenario format states the same figures.</summary>
internal static class Limits
{
    public const int FileMegabytes = 256;
    public const int FileBytes = FileMegabytes * 1024 * 1024;
    public const int Nesting = 32;

    /// <summary>Parsed JSON takes memory by the value, so a file of tiny values must be stopped before it is parsed.</summary>
    public const int JsonValues = 20_000_000;

    public const int Trains = 20_000;
    public const int Stations = 10_000;
    public const int Sections = 50_000;
    public const int Calls = 1_000_000;
    public const int Operations = 5_000_000;
    public const int Disturbances = 10_000;
    public const int Links = 50_000;
    public const int Pins = 10_000;
    public const int ServiceItems = 1000;
    public const int Price = 1_000_000_000;
    public const int Demands = 200_000;
    public const int Passengers = 10_000_000;
    public const int Attributes = 100;
    public const int AttributeValue = 1_000_000_000;
    public const int DwellRatio = 1000;
    public const int Overtakings = 1_000_000;
    public const int StationTracks = 100;
    public const int SectionTracks = 4;
    public const int IdLength = 200;
    public const int Weight = 1_000_000;
    public const int Km = 1_000_000;
    public const int Duration = 10_000_000;

    /// <summary>9999:59:59, in seconds.</summary>
    public const int LatestTime = (10_000 * 3600) - 1;

    public static string TooMany(long count, int limit, string things) => string.Create(
        CultureInfo.InvariantCulture,
        $"There are {count:N0} {things}, and the limit is {limit:N0}. Take a smaller area or a shorter period.");
}

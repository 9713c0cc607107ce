using System.Globalization;

namespace Railmend.Cli.Output;

/// <summary>Numbers in words.</summary>
internal static class Figures
{
    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    public static string Cost(double cost) => cost.ToString("0.###", CultureInfo.InvariantCulture);

    public static string Tenths(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);

    public static string Passengers(double minutes, double stranded) =>
        $"Passenger minutes lost: {Tenths(minutes)}. Stranded passengers: {Tenths(stranded)}.";

    public static string Status(double cost, double bound, string? method, TimeSpan elapsed)
    {
        string proof = bound == cost ? "proven optimal" : bound > 0 ? $"no plan costs less than {Cost(bound)}" : "not proven optimal";
        return string.Create(
            CultureInfo.InvariantCulture, $"Conflict-free plan with cost {Cost(cost)}; {proof} ({method}, {elapsed.TotalSeconds:0.00} s).");
    }
}

using System.Text.Json;
using Railmend.Text;

namespace Railmend.Files;

/// <summary>The JSON of results that the command line and the HTTP API both give.</summary>
internal static class ResultJson
{
    public static string NameOf(ConflictKind kind) => JsonNamingPolicy.CamelCase.ConvertName(kind.ToString());

    public static void Strings(this Utf8JsonWriter writer, string name, IEnumerable<string> values)
    {
        writer.WriteStartArray(name);
        foreach (string value in values)
            writer.WriteStringValue(value);
        writer.WriteEndArray();
    }

    /// <summary>Writes what a check has found. The cost is given only for a valid plan.</summary>
    public static void Verdict(this Utf8JsonWriter writer, IReadOnlyList<Conflict> conflicts, double? cost, bool hasClockTimes)
    {
        writer.WriteBoolean("valid", conflicts.Count == 0);
        writer.Field("objective", conflicts.Count == 0 ? cost : null);
        writer.List("conflicts", conflicts, (_, conflict) =>
        {
            writer.WriteString("kind", NameOf(conflict.Kind));
            writer.Strings("trains", conflict.Trains);
            writer.Strings("place", conflict.Place);
            if (hasClockTimes)
                writer.WriteString("time", conflict.Time.ToString());
            else
                writer.WriteNumber("time", conflict.Time.Seconds);
            writer.WriteNumber("secondsMissing", conflict.SecondsMissing);
            writer.WriteString("message", conflict.Message);
        });
    }

    public static void Passengers(this Utf8JsonWriter writer, (double Minutes, double Stranded)? loss)
    {
        writer.Field("passengerMinutes", loss?.Minutes);
        writer.Field("strandedPassengers", loss?.Stranded);
    }

    public static void Tables(this Utf8JsonWriter writer, IReadOnlyList<ResultTable> tables) => writer.List("tables", tables, (_, table) =>
    {
        writer.WriteString("name", table.Name);
        writer.WriteString("title", table.Title);
        writer.Strings("columns", table.Columns);
        writer.WriteStartArray("rows");
        foreach (IReadOnlyList<object?> row in table.Rows)
        {
            writer.WriteStartArray();
            foreach (object? cell in row)
            {
                if (Cells.Number(cell) is double number)
                    writer.WriteNumberValue(number);
                else
                    writer.WriteStringValue(cell as string);
            }

            writer.WriteEndArray();
        }

        writer.WriteEndArray();
    });
}

using System.Text.Json;

namespace Railmend.Formats.Tables;

/// <summary>
/// A scenario as the tables that read back to it. Every column is there, used or not, so that they also serve as a template.
/// </summary>
internal static class ScenarioTables
{
    public static IEnumerable<OutputTable> Of(Scenario scenario)
    {
        var json = JsonElement.Parse(ScenarioFile.ToJson(scenario));
        Field[] call = [Layout.Station, Layout.Arrival, Layout.Departure, Layout.Track, .. Layout.CallDetails];
        yield return new OutputTable(
            Title(Layout.Timetable),
            [Layout.Train.Heading, .. call.Select(Heading)],
            List(json, "trains").SelectMany(
                train => List(train, "calls"), (train, each) => (object?[])[train.GetProperty("id").GetString(), .. Cells(each, call)]));

        // What is left blank would be inferred, so those defaults are spelt out.
        yield return Table(json, Layout.Stations, Layout.Stations.Fields, Layout.Unlimited);
        yield return Table(json, Layout.Sections, Layout.Sections.Fields, 2);
        IEnumerable<Field> attributes = scenario.Trains.SelectMany(train => train.Attributes.Keys).Distinct()
            .Select(name => new Field(Layout.AttributePrefix + name, FieldType.Number));
        yield return Table(json, Layout.Trains, [.. Layout.Trains.Fields.Except([Layout.Route]), .. attributes]);
        yield return new OutputTable(Title(Layout.Rules), ["setting", "value"], Layout.Rules.Fields.Select(field =>
            new[] { Heading(field), Cell(json, field) ?? (field.Path is "rules.headway" or "rules.clearance" ? 0 : null) }));
        foreach (Layout layout in (Layout[])[Layout.Disturbances, Layout.Links, Layout.Pins])
            yield return Table(json, layout, layout.Fields);
        if (scenario.Demand.Count > 0)
            yield return Table(json, DemandTable.Layout, DemandTable.Fields);
        if (scenario.Service is not { } service)
            yield break;
        yield return Table(json.GetProperty("service"), Layout.Spares, Layout.Spares.Fields);
        yield return Table(Layout.Diversions, service.Diversions.SelectMany((diversion, index) => RowsOf(diversion, index + 1)));
        yield return Table(Layout.Detours, List(json, "trains").SelectMany(DetoursOf));
    }

    private static IEnumerable<object?[]> RowsOf(Diversion diversion, int number) => diversion.Stations.Select((station, index) =>
        new object?[] { number, station, index == 0 ? null : diversion.Runs[index - 1], index == 0 ? diversion.Price : null });

    private static IEnumerable<object?[]> DetoursOf(JsonElement train)
    {
        foreach (JsonElement call in List(train, "calls").Where(call => call.TryGetProperty("via", out _)))
        {
            object?[] whose = [train.GetProperty("id").GetString(), call.GetProperty("station").GetString()];
            foreach (JsonElement passed in List(call, "via").DefaultIfEmpty(JsonElement.Parse("{}")))
                yield return [.. whose, .. Cells(passed, Layout.Detours.Fields[2..])];
        }
    }

    private static OutputTable Table(Layout layout, IEnumerable<object?[]> rows) =>
        new(Title(layout), [.. layout.Fields.Select(Heading)], rows);

    private static OutputTable Table(JsonElement json, Layout layout, Field[] fields, object? defaultTracks = null) => new(
        Title(layout),
        [.. fields.Select(Heading)],
        List(json, layout.Name).Select(
            item => Array.ConvertAll(fields, field => Cell(item, field) ?? (field.Type == FieldType.Tracks ? defaultTracks : null))));

    private static string Title(Layout layout) => char.ToUpperInvariant(layout.Name[0]) + layout.Name[1..];

    private static string Heading(Field field) =>
        field.Type == FieldType.Seconds && !field.Path.EndsWith("seconds", StringComparison.Ordinal)
            ? $"{field.Heading} (s)"
            : field.Heading;

    private static IEnumerable<JsonElement> List(JsonElement json, string name) =>
        json.TryGetProperty(name, out JsonElement list) ? list.EnumerateArray() : Enumerable.Empty<JsonElement>();

    private static IEnumerable<object?> Cells(JsonElement json, Field[] fields) => fields.Select(field => Cell(json, field));

    private static object? Cell(JsonElement json, Field field)
    {
        foreach (string step in field.Steps)
        {
            if (!json.TryGetProperty(step, out json))
                return null;
        }

        return json.ValueKind switch
        {
            JsonValueKind.Number => json.GetDouble(),
            JsonValueKind.String => field.Type == FieldType.Time ? ClockTime.Parse(json.GetString()!) : json.GetString(),
            _ => json.GetBoolean(),
        };
    }
}

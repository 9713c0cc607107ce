using System.Text.Json;
using System.Text.Json.Nodes;
using Railmend.Files;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Text;

namespace Railmend.Formats.Tables;

/// <summary>Turns cells into the parts of a draft.</summary>
internal sealed class CellReader(Draft draft, TimeSpelling times)
{
    private readonly Dictionary<string, DraftStation> _byLooseName = new(StringComparer.OrdinalIgnoreCase);

    public Draft Draft => draft;

    /// <summary>
    /// The station of a name, whatever its case and spacing unless another has just that spelling. It is added if it is new.
    /// </summary>
    public DraftStation Station(string name, Place place) => Known(name) ?? AddStation(name, place);

    public DraftStation AddStation(string name, Place place)
    {
        DraftStation station = draft.Station(name, place);
        _byLooseName.TryAdd(Loose(name), station);
        return station;
    }

    /// <summary>A planned time. One that cannot be read spoils only its train.</summary>
    public int? Time(string text, Place place, DraftTrain train, DraftStation station)
    {
        if (TimeSpelling.IsBlank(text))
            return null;

        int? time = times.Read(text);
        if (time is null)
            train.Faults.Add((place, $"{train} has {Spelling.Quote(text)} at {station}, which is not a time. {TimeSpelling.Advice}"));
        return time;
    }

    public T Read<T>(Table table, Row row, IEnumerable<Field> fields, Func<JsonFields, T> read, JsonObject? json = null) =>
        Read([.. fields.Select(field => (field, table.Cell(row, field)))], table.Sheet.At(row), read, json);

    /// <summary>Puts cells into a JSON object, and has the reader of scenario files read it.</summary>
    public T Read<T>(List<(Field Field, Cell Cell)> cells, Place whole, Func<JsonFields, T> read, JsonObject? json = null)
    {
        json ??= [];
        foreach ((Field field, Cell cell) in cells)
        {
            if (Value(field, cell) is JsonNode value)
                field.Steps[..^1].Aggregate((JsonNode)json, (parent, step) => parent[step] ??= new JsonObject())[field.Steps[^1]] = value;
        }

        try
        {
            var fields = new JsonFields(JsonElement.Parse(json.ToJsonString()), new UnknownFields((_, path) =>
                draft.Notes.Warn(PlaceOf(path), "Not every cell of this row belongs to its kind. The others are not used.")));
            T item = read(fields);
            fields.Finish();
            return item;
        }
        catch (InputException fault)
        {
            throw PlaceOf(fault.Place).Fault(fault.Problem);
        }

        Place PlaceOf(string? path) =>
            cells.Find(entry => entry.Field.Path == path) is { Field: not null } found ? found.Cell.Place : whole;
    }

    /// <summary>A name without its differences in spacing, width and the storing of accents.</summary>
    public static string Loose(string name) =>
        string.Join(' ', Words.Composed(Words.Narrow(name)).Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private DraftStation? Known(string name) => draft.FindStation(name) ?? _byLooseName.GetValueOrDefault(Loose(name));

    private JsonNode? Value(Field field, Cell cell) => field.Type switch
    {
        _ when cell.Text.Length == 0 => null,
        FieldType.Label => cell.Text,
        FieldType.Station => Known(cell.Text)?.Id ?? cell.Text,
        _ when cell.IsBlank => null,
        FieldType.Number => field == Layout.Km ? Quantities.Km(cell) : Quantities.Number(cell),
        FieldType.Whole => Quantities.Whole(cell),
        FieldType.Tracks => Quantities.Tracks(cell),
        FieldType.Seconds => Quantities.Seconds(cell),
        FieldType.Flag => Quantities.Flag(cell),
        FieldType.Time => new ClockTime(times.Read(cell.Text) ?? throw cell.Fault($"a time. {TimeSpelling.Advice}")).ToString(),
        _ => field.Choices.Select(choice => choice.Split(' '))
            .FirstOrDefault(words => words.Contains(Words.Key(cell.Text), StringComparer.OrdinalIgnoreCase))?[0] ?? cell.Text,
    };
}

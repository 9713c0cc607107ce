using System.Globalization;
using Railmend.Formats.Csv;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Text;

namespace Railmend.Formats.Gtfs;

/// <summary>Reads the tables of a feed row by row.</summary>
internal sealed class FeedTables(Source source, Draft draft)
{
    /// <summary>Of any table but the stop times, since the others are kept in memory.</summary>
    public const int MostRows = 2_000_000;

    public const string StopTimes = "stop_times.txt";

    public bool Has(string table) => source.Find(table) is not null;

    /// <summary>The rows of a table that every feed has.</summary>
    public IEnumerable<FeedRow> Required(string table, params string[] columns) => Has(table)
        ? Optional(table, columns)
        : throw new Place(source.Name).Fault($"This GTFS feed has no {table}. Add it, or get the whole feed again.");

    /// <param name="table">The file's name.</param>
    /// <param name="columns">Those that it must have.</param>
    public IEnumerable<FeedRow> Optional(string table, params string[] columns)
    {
        if (source.Find(table) is not Member member)
            yield break;

        ReadOnlyMemory<byte> utf8 = draft.Decode(member.Read(), member.Path);
        Dictionary<string, int>? heading = null;
        int limit = table == StopTimes ? ImportLimits.Rows : MostRows;
        foreach ((int number, string[] fields) in CsvRows.Read(utf8, member.Path, Separator(utf8.Span), limit))
        {
            var place = new Place(member.Path, Row: number);
            if (heading is null)
                heading = Heading(fields, columns, place);
            else
                yield return new FeedRow(heading, fields, place);
        }
    }

    // The format wants commas, but a table that was edited in a spreadsheet may come back with others.
    private static char Separator(ReadOnlySpan<byte> utf8) => utf8.IndexOfAny(",;\t"u8) is >= 0 and int first ? (char)utf8[first] : ',';

    private static Dictionary<string, int> Heading(string[] fields, string[] required, Place place)
    {
        Dictionary<string, int> heading = new(StringComparer.OrdinalIgnoreCase);
        foreach ((int index, string name) in fields.Index())
        {
            if (!heading.TryAdd(name.Replace(' ', '_'), index) && name != "")
                throw place.Fault($"The column {Spelling.Quote(name)} is there twice. Remove one.");
        }

        return Array.Find(required, name => !heading.ContainsKey(name)) is string missing
            ? throw place.Fault($"There is no column '{missing}'. The first row must name the columns, with commas between them.")
            : heading;
    }
}

/// <summary>A row of a table. A field that it lacks reads as empty.</summary>
internal readonly record struct FeedRow(Dictionary<string, int> Heading, string[] Fields, Place Place)
{
    public string this[string column] => Heading.TryGetValue(column, out int index) && index < Fields.Length ? Fields[index] : "";

    /// <summary>Not below 0. Data frames write a column with gaps as 1.0, 2.0 and so on.</summary>
    public int? Whole(string column) =>
        int.TryParse(this[column], NumberStyles.Float, CultureInfo.InvariantCulture, out int number) && number >= 0 ? number : null;

    public int? Time(string column) => ClockTime.TryParse(this[column], out ClockTime time) ? time.Seconds : null;

    public DateOnly Date(string column) => ServiceCalendar.Parse(this[column]) ?? throw Fault(column, "a date such as 20250820");

    public string Problem(string column, string wanted) => $"'{column}' is {Spelling.Quote(this[column])}. Give {wanted}.";

    public InputException Fault(string column, string wanted) => Place.Fault(Problem(column, wanted));

    public InputException Repeats(string column) =>
        Place.Fault($"An earlier row has the {column} {Spelling.Quote(this[column])} too. Give each its own.");
}

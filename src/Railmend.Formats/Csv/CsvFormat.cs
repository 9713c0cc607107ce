using System.Text;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Formats.Tables;

namespace Railmend.Formats.Csv;

/// <summary>Any text, as a table with whichever separator its lines share.</summary>
internal sealed class CsvFormat : SheetFormat
{
    private const int Glance = 1 << 16;

    // Commas also turn up as decimal marks and in titles, so in a tie they yield.
    private static readonly char[] Separators = ['\t', ';', '|', ',', '，'];

    public override string Name => "CSV";

    public override bool Recognises(Source source) =>
        !source.IsBundle && !source.Opening.Any(letter => letter is < '\t' or (> '\r' and < '\x1A'));

    public override void Load(Source source, Draft draft, Book book)
    {
        ReadOnlyMemory<byte> utf8 = draft.Decode(source.Bytes, source.Name).TrimEnd((byte)0x1A);
        char separator = SeparatorOf(Encoding.UTF8.GetString(utf8.Span[..Math.Min(utf8.Length, Glance)]));
        ImportLimits.Check(CsvRows.Count(utf8.Span, separator), ImportLimits.Cells, "cells", source.Name);
        book.Add(
            new Sheet(Path.GetFileNameWithoutExtension(source.Name), new Place(source.Name)),
            CsvRows.Read(utf8, source.Name, separator, ImportLimits.SheetRows)
                .Where(row => row.Row > 1 || !row.Fields[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
                .Select(row => (row.Row, Array.ConvertAll(row.Fields, Unguarded))));
    }

    private static char SeparatorOf(string text)
    {
        if (text is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', not ('"' or '\r' or '\n' or '\0') and char declared, '\r' or '\n', ..])
            return declared;

        string[] lines = string.Concat(text.Split('"').Where((_, index) => index % 2 == 0)).Split('\r', '\n');
        (char separator, int score) = Separators.Select(each => (each, lines.Sum(line => Math.Min(3, line.Count(each)))))
            .MaxBy(entry => entry.Item2);
        return score > 0 ? separator : ' ';
    }

    /// <summary>Takes off what keeps a spreadsheet from treating text as a formula or a number: '=A1 and ="0805".</summary>
    private static string Unguarded(string field) => field switch
    {
        ['\'', '=' or '+' or '-' or '@', ..] => field[1..],
        ['=', '"', .., '"'] => field[2..^1],
        _ => field,
    };
}

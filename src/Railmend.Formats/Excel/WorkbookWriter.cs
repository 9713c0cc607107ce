using System.Drawing;
using System.Globalization;
using Railmend.Formats.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Cell = SpreadCheetah.Cell;

namespace Railmend.Formats.Excel;

/// <summary>Writes tables as the sheets of an .xlsx file. Times are real times, and text is typed as text, never as a formula.</summary>
internal sealed class WorkbookWriter
{
    private const int RowsMeasured = 500;
    private const double Day = 24 * 3600;

    private readonly Spreadsheet _book;
    private readonly StyleId _heading;
    private readonly StyleId _text;
    private readonly StyleId _time;
    private readonly StyleId _marked;
    private readonly StyleId _markedTime;
    private readonly StyleId _markedText;

    private WorkbookWriter(Spreadsheet book)
    {
        var clock = NumberFormat.Custom("[h]:mm:ss");
        var text = NumberFormat.Standard(StandardNumberFormat.Text);
        var mark = new Fill { Color = Color.FromArgb(0xFF, 0xE0, 0x99) };
        _book = book;
        _heading = book.AddStyle(new Style { Font = { Bold = true }, Fill = { Color = Color.FromArgb(0xE4, 0xE8, 0xEE) } });
        _text = book.AddStyle(new Style { Format = text });
        _time = book.AddStyle(new Style { Format = clock });
        _marked = book.AddStyle(new Style { Font = { Bold = true }, Fill = mark });
        _markedTime = book.AddStyle(new Style { Font = { Bold = true }, Fill = mark, Format = clock });
        _markedText = book.AddStyle(new Style { Font = { Bold = true }, Fill = mark, Format = text });
    }

    public static void Write(Stream stream, IEnumerable<OutputTable> tables) => Task.Run(async () =>
    {
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(
            stream, new SpreadCheetahOptions { WriteCellReferenceAttributes = true });
        var writer = new WorkbookWriter(book);
        foreach (OutputTable table in tables)
            await writer.AddAsync(table);
        await book.FinishAsync();
    }).GetAwaiter().GetResult();

    // Chinese characters are twice as wide as digits.
    private static int Width(object? value) => value switch
    {
        Marked marked => Width(marked.Value),
        string text => text.Sum(letter => letter < '\u2E80' ? 1 : 2),
        _ => 8,
    };

    private async Task AddAsync(OutputTable table)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        List<object?[]> sample = [.. table.Rows.Take(RowsMeasured)];
        foreach ((int column, string heading) in table.Headings.Index())
            options.Column(column + 1).Width = 2 + Math.Clamp(sample.Select(row => row[column]).Append(heading).Max(Width), 8, 60);

        await _book.StartWorksheetAsync(table.Name, options);
        await _book.AddHeaderRowAsync(table.Headings.ToArray(), _heading);
        foreach (object?[] row in table.Rows)
            await _book.AddRowAsync(Array.ConvertAll(row, CellOf));
    }

    private Cell CellOf(object? value) => value switch
    {
        null => new Cell((string?)null),
        string text => new Cell(text, _text),
        bool flag => new Cell(flag ? "yes" : "no"),
        ClockTime time => new Cell(time.Seconds / Day, _time),
        Marked { Value: ClockTime time } => new Cell(time.Seconds / Day, _markedTime),
        Marked { Value: string text } => new Cell(text, _markedText),
        Marked marked => new Cell(Convert.ToDouble(marked.Value, CultureInfo.InvariantCulture), _marked),
        _ => new Cell(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
    };
}

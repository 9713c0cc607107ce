using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using Railmend.Formats.Sources;

namespace Railmend.Formats.Csv;

/// <summary>Splits CSV text into rows, within the limits.</summary>
internal static class CsvRows
{
    /// <summary>Each row that is not blank, with its number as a spreadsheet would show it and its fields trimmed.</summary>
    /// <param name="utf8">What <see cref="Drafts.Draft.Decode"/> gave.</param>
    /// <param name="file">What messages call it.</param>
    /// <param name="separator">The character between fields.</param>
    /// <param name="mostRows">The limit on rows.</param>
    public static IEnumerable<(int Row, string[] Fields)> Read(
        ReadOnlyMemory<byte> utf8, string file, char separator = ',', int mostRows = ImportLimits.Rows)
    {
        CheckShape(utf8.Span, file, separator, mostRows);
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = separator == ' ' ? [] : [' '],
            MaxFieldSize = ImportLimits.CellLength,
        };
        using var parser = new CsvParser(new StreamReader(Source.StreamOf(utf8), Encoding.UTF8), configuration);
        while (Next(parser, file) is string[] fields)
        {
            if (Array.Exists(fields, field => field.Length > 0))
                yield return (parser.Row, fields);
        }
    }

    public static int Count(ReadOnlySpan<byte> utf8, char separator) =>
        char.IsAscii(separator) ? utf8.Count((byte)separator) : utf8.Count(Encoding.UTF8.GetBytes([separator]));

    private static string[]? Next(CsvParser parser, string file)
    {
        int row = parser.Row + 1;
        try
        {
            if (!parser.Read())
                return null;
        }
        catch (CsvHelperException)
        {
            throw new Place(file, Row: row).Fault("A field runs on for more than 32,767 characters. Look for a quote that is not closed.");
        }

        ImportLimits.Check(parser.Count, ImportLimits.Columns, "columns", file);
        string[] fields = parser.Record ?? [];
        for (int i = 0; i < fields.Length; i++)
        {
            // A quote that is never closed would swallow the rest of the file without a word.
            if (fields[i].AsSpan().ContainsAny('\n', '\r') && parser.RawRecord.AsSpan().Count('"') % 2 == 1)
                throw new Place(file, Row: row, Column: i + 1).Fault("A quote is opened here and not closed. Close it or remove it.");
            fields[i] = fields[i].Trim();
        }

        return fields;
    }

    // The parser takes memory by the field, so an endless row must be stopped before it gets there.
    private static void CheckShape(ReadOnlySpan<byte> utf8, string file, char separator, int mostRows)
    {
        byte end = utf8.Contains((byte)'\n') ? (byte)'\n' : (byte)'\r';
        ImportLimits.Check(utf8.Count(end), mostRows, "rows", file);
        (int inRow, bool isQuoted) = (0, false);
        foreach (Range line in utf8.Split(end))
        {
            int inLine = Count(utf8[line], separator);
            ImportLimits.Check(inLine, ImportLimits.Columns, "columns", file);
            ImportLimits.Check(inRow = isQuoted ? inRow + inLine : inLine, ImportLimits.Cells, "cells after an open quote", file);
            isQuoted ^= utf8[line].Count((byte)'"') % 2 == 1;
        }
    }
}

using System.Text;
using Railmend.Files;
using Railmend.Formats.Excel;
using Railmend.Formats.Gtfs.Realtime;
using Railmend.Formats.Layouts;
using Railmend.Formats.Tables;

namespace Railmend.Formats;

/// <summary>The kinds of table that a plan can be written as.</summary>
public enum TableFormat
{
    /// <summary>Comma-separated UTF-8, with the byte-order mark that Excel needs.</summary>
    Csv,

    /// <summary>An .xlsx workbook.</summary>
    Excel,
}

/// <summary>Writes plans and scenarios for other programs. In a spreadsheet, text that looks like a formula stays text.</summary>
public static class Exporter
{
    /// <summary>Writes one row for each call, with the new times beside the planned ones and the changes marked.</summary>
    /// <exception cref="InputException">The plan does not have the scenario's trains and calls.</exception>
    public static void WritePlan(Stream stream, Scenario scenario, Plan plan, TableFormat format)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(plan);
        OutputTable table = PlanTable.Of(scenario, plan);
        if (format == TableFormat.Excel)
        {
            WorkbookWriter.Write(stream, [table]);
        }
        else
        {
            stream.Write(Encoding.UTF8.GetBytes(
                '\uFEFF' + CsvOutput.ToText(table.Headings, table.Rows.Select(row => Array.ConvertAll(row, Plain)))));
        }
    }

    /// <summary>Writes a scenario as an .xlsx workbook that <see cref="Importer"/> reads back the same.</summary>
    public static void WriteWorkbook(Stream stream, Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(scenario);
        WorkbookWriter.Write(stream, ScenarioTables.Of(scenario));
    }

    /// <summary>Writes GTFS Realtime trip updates for the trains that the plan changes, and for those that came with an update.</summary>
    /// <exception cref="InputException">The import was not of a GTFS feed with a time zone.</exception>
    /// <exception cref="ArgumentException">The plan does not have the imported trains and calls.</exception>
    public static void WriteTripUpdates(Stream stream, ImportResult import, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(import);
        ArgumentNullException.ThrowIfNull(plan);
        TripUpdateWriter.Write(stream, import, plan);
    }

    /// <summary>Writes the railway of an import, guesses included, as a file for <see cref="ImportOptions.Layout"/>.</summary>
    public static void WriteLayout(Stream stream, ImportResult import)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(import);
        stream.Write(Encoding.UTF8.GetBytes(LayoutWriter.ToJson(import)));
    }

    private static object? Plain(object? cell) => cell switch
    {
        Marked marked => Plain(marked.Value),
        ClockTime time => time.ToString(),
        bool flag => flag ? "yes" : "no",
        _ => cell,
    };
}

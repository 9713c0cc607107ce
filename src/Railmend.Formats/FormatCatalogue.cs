using Railmend.Formats.Csv;
using Railmend.Formats.Drafts;
using Railmend.Formats.Excel;
using Railmend.Formats.Folders;
using Railmend.Formats.Gtfs;
using Railmend.Formats.Native;
using Railmend.Formats.Sources;
using Railmend.Formats.TrainGraphs;

namespace Railmend.Formats;

/// <summary>Every format that can be read.</summary>
internal static class FormatCatalogue
{
    // The first that recognises a source reads it, so the particular ones come before any JSON and any text.
    private static readonly IFormat[] All =
    [
        new GtfsFormat(),
        new QetrcFormat(),
        new EtrcFormat(),
        new ScenarioFormat(),
        new ExcelFormat(),
        new FolderFormat(),
        new CsvFormat(),
    ];

    public static IFormat Of(Source source)
    {
        if (!source.IsBundle && source.Opening.Length == 0 && source.Bytes.Length < 1000)
            throw new InputException("The file is empty. Check that it was saved or exported in full.", file: source.Name);

        return Array.Find(All, format => format.Recognises(source)) ?? throw new InputException(
            "This holds no timetable that Railmend reads. Give a scenario, CSV, an Excel workbook, a GTFS feed or a train graph file.",
            file: source.Name);
    }
}

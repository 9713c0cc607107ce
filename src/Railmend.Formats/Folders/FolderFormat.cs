using Railmend.Formats.Csv;
using Railmend.Formats.Drafts;
using Railmend.Formats.Excel;
using Railmend.Formats.Sources;
using Railmend.Formats.Tables;

namespace Railmend.Formats.Folders;

/// <summary>A folder or archive of CSV files and workbooks, each of which adds its sheets.</summary>
internal sealed class FolderFormat : SheetFormat
{
    public override string Name => "tables";

    public override bool Recognises(Source source) => source.Members.Any(IsTable);

    public override void Load(Source source, Draft draft, Book book)
    {
        foreach (Member member in source.Members.Where(IsTable))
        {
            // An archive within an archive is opened only as a workbook, so there is no nesting to follow.
            var file = Source.Of(member.Read(), member.Path);
            SheetFormat format = new ExcelFormat().Recognises(file) ? new ExcelFormat() : new CsvFormat();
            if (!format.Recognises(file))
                throw new InputException("This is neither CSV nor an Excel workbook. Save it again, or move it away.", file: member.Path);
            format.Load(file, draft, book);
        }
    }

    private static bool IsTable(Member member) =>
        Path.GetExtension(member.Name).ToUpperInvariant() is ".CSV" or ".TSV" or ".XLSX" or ".XLSM" or ".XLS";
}

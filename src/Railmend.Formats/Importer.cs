using Railmend.Files;
using Railmend.Formats.Completing;
using Railmend.Formats.Drafts;
using Railmend.Formats.Layouts;
using Railmend.Formats.Native;
using Railmend.Formats.Sources;
using Railmend.Formats.Tables;

namespace Railmend.Formats;

/// <summary>Makes a scenario of a timetable in any format that Railmend reads. The format is told by the content.</summary>
public static class Importer
{
    /// <summary>Reads a file, a zip archive or a folder, with the layout file <c>NAME.layout.json</c> if one lies beside it.</summary>
    /// <exception cref="InputException">It cannot be read, is past a limit, or holds a fault.</exception>
    public static ImportResult Load(string path, ImportOptions? options = null) => Read(Source.Open(path), options);

    /// <summary>Reads the content of a file or a zip archive.</summary>
    /// <param name="content">The bytes.</param>
    /// <param name="fileName">What messages call it. Nothing is opened by this name.</param>
    /// <param name="options">Filters and overrides.</param>
    /// <exception cref="InputException">It cannot be read, is past a limit, or holds a fault.</exception>
    public static ImportResult Read(ReadOnlyMemory<byte> content, string fileName, ImportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(fileName);
        return Read(Source.Of(content, fileName), options);
    }

    internal static ImportResult Read(Source source, ImportOptions? options)
    {
        try
        {
            return Convert(source, options ?? new ImportOptions());
        }
        catch (OutOfMemoryException)
        {
            throw new InputException(InputFile.NoMemory, file: source.Name);
        }
    }

    /// <summary>Reads a plan that was written as a table.</summary>
    internal static Plan ReadPlan(Source source, Scenario scenario) =>
        PlanTableReader.Read(source, FormatCatalogue.Of(source) as SheetFormat, scenario);

    private static ImportResult Convert(Source source, ImportOptions options)
    {
        options.Validate();
        var draft = new Draft(source.Name, options);
        IFormat format = FormatCatalogue.Of(source);
        if (format is ScenarioFormat && !options.Alters)
        {
            Scenario whole = Services.Grant(ScenarioFormat.Parse(source, draft), options);
            return new ImportResult(new DemandImport(whole, draft).Apply(), format.Name, draft.Notes, null);
        }

        format.Read(source, draft);
        LayoutImport.Load(source, draft);
        return new ImportResult(new DemandImport(Completion.Finish(draft), draft).Apply(), format.Name, draft.Notes, draft);
    }
}

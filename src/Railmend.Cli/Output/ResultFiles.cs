using Railmend.Cli.Shell;
using Railmend.Files;
using Railmend.Formats;
using Railmend.Formats.Gtfs;

namespace Railmend.Cli.Output;

/// <summary>Writes plans and scenarios in the format that the file's name asks for. Any other name gets JSON.</summary>
internal static class ResultFiles
{
    /// <summary>Refuses, before any solving, a name that promises a format which cannot be written.</summary>
    public static void CheckPlanPath(string? path, Input input)
    {
        if (Ending(path) is ".XLS" or ".ODS" or ".TSV")
            throw new InputException("A plan is written as .json, .csv, .xlsx or .pb. Change the ending.", file: path);
        if (input.Kind == FileKind.Displib && Ending(path) is ".CSV" or ".XLSX")
            throw new InputException($"A table needs stations and times, but {input.Identity}. Name a .json file.", file: path);
        if (Ending(path) == ".PB" && input.Format is not GtfsFormat)
            throw new InputException("Trip updates need a GTFS feed. Solve the feed itself, or change the ending.", file: path);
    }

    public static void CheckScenarioPath(string? path)
    {
        if (Ending(path) is ".XLS" or ".ODS" or ".TSV" or ".CSV" or ".PB")
            throw new InputException("A scenario is written as .json or .xlsx. Change the ending.", file: path);
    }

    /// <param name="plan">The plan.</param>
    /// <param name="scenario">The scenario that was solved.</param>
    /// <param name="input">The file that it came from.</param>
    /// <param name="path">The file to write.</param>
    public static void SavePlan(Plan plan, Scenario scenario, Input? input, string path)
    {
        switch (Ending(path))
        {
            case ".CSV":
                OutputFile.Write(path, stream => Exporter.WritePlan(stream, scenario, plan, TableFormat.Csv));
                break;
            case ".XLSX":
                OutputFile.Write(path, stream => Exporter.WritePlan(stream, scenario, plan, TableFormat.Excel));
                break;
            case ".PB" when input?.Imported is ImportResult import:
                OutputFile.Write(path, stream => Exporter.WriteTripUpdates(stream, import, plan));
                break;
            default:
                PlanFile.Save(plan, path);
                break;
        }
    }

    public static void SaveScenario(Scenario scenario, string path)
    {
        if (Ending(path) == ".XLSX")
            OutputFile.Write(path, stream => Exporter.WriteWorkbook(stream, scenario));
        else
            ScenarioFile.Save(scenario, path);
    }

    private static string? Ending(string? path) => Path.GetExtension(path)?.ToUpperInvariant();
}

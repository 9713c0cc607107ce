using Railmend.Files;
using Railmend.Formats;

namespace Railmend.Web.Hosting;

/// <summary>A file as a scenario, with what the user should know about how it was read.</summary>
public sealed record Opened(string Name, Scenario Scenario, IReadOnlyList<string> Assumptions, IReadOnlyList<string> Warnings)
{
    internal static Opened Of(string name, ImportResult read) => new(name, read.Scenario, read.Assumptions, read.Warnings);

    /// <summary>Imports a file.</summary>
    /// <exception cref="InputException">The file cannot be imported.</exception>
    public static Opened Load(string path) => Of(Path.GetFileName(Path.TrimEndingDirectorySeparator(path)), Importer.Load(path));

    internal string ToJson() => JsonOutput.Object(json =>
    {
        json.WriteString("name", Name);
        json.Strings("assumptions", Assumptions);
        json.Strings("warnings", Warnings);
        json.WriteStartObject("scenario");
        ScenarioWriter.Write(json, Scenario);
        json.WriteEndObject();
    });
}

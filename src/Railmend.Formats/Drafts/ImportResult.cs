using Railmend.Formats.Drafts;

namespace Railmend.Formats;

/// <summary>A scenario made from a file, with all that the reader should know about how it was made.</summary>
public sealed class ImportResult
{
    internal ImportResult(Scenario scenario, string format, Notes notes, Draft? draft) =>
        (Scenario, Format, Assumptions, Warnings, Draft) = (scenario, format, [.. notes.Assumptions], [.. notes.Warnings], draft);

    /// <summary>The scenario. Its description repeats the assumptions.</summary>
    public Scenario Scenario { get; }

    /// <summary>The kind of file that was detected, for display, such as <c>CSV</c>.</summary>
    public string Format { get; }

    /// <summary>What the file did not say and was filled in, one sentence or two each.</summary>
    public IReadOnlyList<string> Assumptions { get; }

    /// <summary>What was mended or left out. Each names its row or train.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What messages call the layout file that was applied, if any was.</summary>
    internal string? LayoutFile => Draft?.Layout.File is { Length: > 0 } file ? file : null;

    /// <summary>
    /// The finished draft, whose trains and calls are the scenario's, index for index. Null if a scenario passed through.
    /// </summary>
    internal Draft? Draft { get; }
}

namespace Railmend;

/// <summary>Input that Railmend cannot use. The message names the file if there is one, the place, and the remedy.</summary>
public sealed class InputException : Exception
{
    /// <summary>Describes a fault in the input.</summary>
    /// <param name="problem">What is wrong and how to mend it, in whole sentences.</param>
    /// <param name="place">Where, such as <c>trains[2].calls[0].arrival</c> or <c>line 12</c>.</param>
    /// <param name="file">The file that it was read from.</param>
    public InputException(string problem, string? place = null, string? file = null)
        : base(file is null && place is null ? problem : $"{$"{file} {place}".Trim()}: {problem}")
    {
        Problem = problem;
        Place = place;
        File = file;
    }

    /// <summary>What is wrong and how to mend it.</summary>
    public string Problem { get; }

    /// <summary>Where in the input, if it is one place.</summary>
    public string? Place { get; }

    /// <summary>The file, if the input was one.</summary>
    public string? File { get; }

    /// <summary>Whether each line of the message tells of a fault of its own, and no other line breaks are in it.</summary>
    internal bool IsList { get; init; }

    internal InputException In(string? file) => new(Problem, Place, File ?? file);
}

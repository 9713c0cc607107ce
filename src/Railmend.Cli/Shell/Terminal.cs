namespace Railmend.Cli.Shell;

/// <summary>Everything that a command takes from its process, so that it can also run inside a test.</summary>
/// <param name="Output">Takes results.</param>
/// <param name="Error">Takes progress, warnings and errors.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Error)
{
    /// <summary>Whether a person watches <see cref="Error"/>.</summary>
    public bool ShowsProgress { get; init; }

    /// <summary>Where a file goes that the user has not named. Empty for the current folder.</summary>
    public string Folder { get; init; } = "";

    public CancellationToken Interruption { get; init; }

    /// <summary>How long the process has run.</summary>
    public Func<TimeSpan> Uptime { get; init; } = () => TimeSpan.Zero;

    public void Print(string line = "") => Output.WriteLine(Harmless(line));

    /// <summary>Reports progress.</summary>
    public void Tell(string line) => Error.WriteLine(Harmless(line));

    public void Warn(string message) => Error.WriteLine($"warning: {Harmless(message)}");

    public void Assume(string message) => Error.WriteLine($"assumed: {Harmless(message)}");

    public void Fail(string message) => Error.WriteLine($"error: {Harmless(message)}");

    // Names come from files, and must not move the cursor, forge a line or reverse the text around them.
    private static string Harmless(string text) =>
        text.Any(IsControl) ? string.Concat(text.ReplaceLineEndings(" ").Replace('\t', ' ').Where(each => !IsControl(each))) : text;

    private static bool IsControl(char each) =>
        char.IsControl(each) || each is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}

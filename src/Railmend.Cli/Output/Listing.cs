using Railmend.Cli.Shell;

namespace Railmend.Cli.Output;

/// <summary>Prints lists, and cuts long ones short unless the user wants them in full.</summary>
internal sealed class Listing(Terminal terminal, bool inFull)
{
    private const int MostWarnings = 10;
    private const int MostRows = 20;

    /// <summary>Prints a heading and the first items, or nothing if there are none.</summary>
    public void Section<T>(string heading, IReadOnlyList<T> items, int most, Action<T> print)
    {
        if (items.Count == 0)
            return;

        terminal.Print();
        terminal.Print(heading);
        if (Each(items, most, print) is { } rest)
            terminal.Print($"  {rest}");
    }

    public void Tables(IEnumerable<ResultTable> tables)
    {
        foreach (ResultTable table in tables.Where(table => table.Rows.Count > 0))
            Section(table.Title, TableText.Plain(table), MostRows + 1, line => terminal.Print($"  {line}"));
    }

    public void Warn(IReadOnlyList<string> warnings)
    {
        if (Each(warnings, MostWarnings, terminal.Warn) is { } rest)
            terminal.Warn(rest);
    }

    /// <summary>Says which files were written.</summary>
    public void Written((string What, string? Path)[] files)
    {
        if (Array.Exists(files, file => file.Path is not null))
            terminal.Print();
        foreach (var (what, path) in files)
        {
            if (path is not null)
                terminal.Print($"Wrote {what} to {path}");
        }
    }

    private string? Each<T>(IReadOnlyList<T> items, int most, Action<T> print)
    {
        int shown = inFull || items.Count <= most + 1 ? items.Count : most;
        for (int i = 0; i < shown; i++)
            print(items[i]);
        return shown < items.Count ? $"... and {items.Count - shown} more; --all prints them." : null;
    }
}

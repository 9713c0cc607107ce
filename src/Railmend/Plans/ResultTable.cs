namespace Railmend;

/// <summary>Something that a method reports beside its plan, such as the weights that it derived or the front that it found.</summary>
public sealed record ResultTable
{
    internal ResultTable(string name, string title, IReadOnlyList<string> columns, IReadOnlyList<IReadOnlyList<object?>> rows) =>
        (Name, Title, Columns, Rows) = (name, title, columns, rows);

    /// <summary>A short name that suits a file or a JSON key, such as <c>front</c>.</summary>
    public string Name { get; }

    /// <summary>Its heading.</summary>
    public string Title { get; }

    /// <summary>The heading of each column.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>Its cells. Each is a string, a number or null.</summary>
    public IReadOnlyList<IReadOnlyList<object?>> Rows { get; }

    /// <summary>How to draw it, if it is worth drawing.</summary>
    internal TableChart? Chart { get; init; }
}

/// <summary>A chart of a table: one column across, one series for each of the others named, and optionally one that labels points.</summary>
internal sealed record TableChart(ChartStyle Style, int Across, int[] Series, int? Labels = null);

internal enum ChartStyle
{
    Lines,
    Points,
    Bars,
}

using System.Globalization;
using Railmend.Text;

namespace Railmend.Web.Requests;

/// <summary>A request's query. A route declares each parameter by reading it, so that a misspelt one is refused.</summary>
internal sealed class Query(IQueryCollection values)
{
    private readonly HashSet<string> _known = new(StringComparer.OrdinalIgnoreCase);

    public string[]? List(string name)
    {
        _known.Add(name);
        return values[name] is { Count: > 0 } given ? [.. given.OfType<string>()] : null;
    }

    public string? Text(string name) => List(name) switch
    {
        null => null,
        [string one] => one,
        _ => throw new InputException("It is given more than once. Keep one.", name),
    };

    public double? Number(string name, double least, double most) => Read<double>(
        name,
        text => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && least <= value && value <= most
            ? value
            : null,
        FormattableString.Invariant($"Give a number from {least} to {most}."));

    public long? Whole(string name, long least, long most) => Read<long>(
        name,
        text => long.TryParse(text, CultureInfo.InvariantCulture, out long value) && least <= value && value <= most ? value : null,
        $"Give a whole number from {least} to {most}.");

    public bool Flag(string name, bool absent = false) =>
        Read<bool>(name, text => text == "" ? true : bool.TryParse(text, out bool value) ? value : null, "Give true or false.") ?? absent;

    public ClockTime? Time(string name) =>
        Read<ClockTime>(name, text => ClockTime.TryParse(text, out ClockTime time) ? time : null, "Write H:MM or H:MM:SS.");

    public DateOnly? Date(string name) =>
        Read<DateOnly>(name, text => DateOnly.TryParseExact(text, "yyyy-MM-dd", out DateOnly date) ? date : null, "Write YYYY-MM-DD.");

    /// <summary>The parameters whose names begin with a prefix, by the rest of their names.</summary>
    public Dictionary<string, string> Prefixed(string prefix) => values.Keys
        .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
        .ToDictionary(name => name[prefix.Length..], name => Text(name)!);

    public void RefuseUnknown()
    {
        if (values.Keys.FirstOrDefault(name => !_known.Contains(name)) is not { } unknown)
            return;
        string choice = _known.Count == 0 ? "This route takes none." : $"This route takes {string.Join(", ", _known)}.";
        throw new InputException($"There is no parameter {Spelling.Quote(unknown)}.{Spelling.Hint(unknown, _known)} {choice}");
    }

    private T? Read<T>(string name, Func<string, T?> parse, string remedy)
        where T : struct =>
        Text(name) is { } text ? parse(text) ?? throw new InputException($"It cannot be {Spelling.Quote(text)}. {remedy}", name) : null;
}

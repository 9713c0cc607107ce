using System.Globalization;
using Railmend.Text;

namespace Railmend.Methods.Common;

/// <summary>The values given for a method's parameters. A method declares each parameter by reading it, once, when it is made.</summary>
internal sealed class Parameters(string method, IReadOnlyDictionary<string, string>? given)
{
    public List<MethodParameter> Declared { get; } = [];

    public double Number(string name, double standard, double least, double most, string meaning) =>
        Numeric(name, Show(standard), least, most, whole: false, meaning) ?? standard;

    public int Whole(string name, int standard, int least, int most, string meaning) =>
        (int?)Numeric(name, Show(standard), least, most, whole: true, meaning) ?? standard;

    /// <summary>A number whose default depends on the scenario, as <paramref name="standard"/> says in words.</summary>
    public double? Number(string name, string standard, double least, double most, string meaning) =>
        Numeric(name, standard, least, most, whole: false, meaning);

    public int? Whole(string name, string standard, int least, int most, string meaning) =>
        (int?)Numeric(name, standard, least, most, whole: true, meaning);

    /// <summary>One of a few words, of which the first is the default.</summary>
    public string Word(string name, string[] words, string meaning)
    {
        string text = Text(name, words[0], $"{meaning} One of {string.Join(", ", words)}.") ?? words[0];
        return Array.Find(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? throw Bad(name, text, $"Use one of {string.Join(", ", words)}.");
    }

    public string? Text(string name, string standard, string meaning)
    {
        Declared.Add(new MethodParameter(name, standard, meaning));
        return given?.GetValueOrDefault(name)?.Trim();
    }

    public InputException Bad(string name, string text, string remedy) =>
        new($"The parameter {name} of {method} cannot be {Spelling.Quote(text)}. {remedy}");

    public void RefuseUnknown()
    {
        string[] known = [.. Declared.Select(parameter => parameter.Name)];
        if (given?.Keys.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
        {
            string choice = known.Length == 0 ? "It takes none." : $"It takes {string.Join(", ", known)}.";
            throw new InputException($"The method {method} has no parameter {Spelling.Quote(unknown)}.{Spelling.Hint(unknown, known)} {choice}");
        }
    }

    private static string Show(double value) => value.ToString(CultureInfo.InvariantCulture);

    private double? Numeric(string name, string standard, double least, double most, bool whole, string meaning)
    {
        string range = $"{(whole ? "whole number" : "number")} from {Show(least)} to {Show(most)}";
        if (Text(name, standard, $"{meaning} A {range}.") is not { } text)
            return null;
        bool valid = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && value >= least && value <= most && (!whole || double.IsInteger(value));
        return valid ? value : throw Bad(name, text, $"Use a {range}.");
    }
}

namespace Railmend.Methods;

/// <summary>A parameter of a method.</summary>
public sealed record MethodParameter
{
    internal MethodParameter(string name, string standard, string meaning) => (Name, Default, Meaning) = (name, standard, meaning);

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>Its value if none is given.</summary>
    public string Default { get; }

    /// <summary>What it sets, and the values that it takes.</summary>
    public string Meaning { get; }
}

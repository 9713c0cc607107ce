namespace Railmend.Testing;

/// <summary>Makes the results that only the library can construct, for tests that do not see its internal types.</summary>
public static class Results
{
    public static ResultTable Table(string[] columns, object?[][] rows) => new("t", "T", columns, rows);

    public static SolveProgress Gain(int seconds, double cost) => new(TimeSpan.FromSeconds(seconds), 0, cost, 0);
}

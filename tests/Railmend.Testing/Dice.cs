namespace Railmend.Testing;

/// <summary>The random choices behind one scenario. Durations are multiples of a unit, so that ties are common.</summary>
internal sealed class Dice(int seed, int unit)
{
    private readonly Random _random = new(seed);

    public int Unit => unit;

    public int Between(int least, int most) => _random.Next(least, most + 1);

    public bool OneIn(int chances) => _random.Next(chances) == 0;

    /// <summary>Whether to use an extra. One that is asked for alone is always used.</summary>
    public bool Draws(Extras extra, Extras allowed) => allowed.HasFlag(extra) && (allowed == extra || OneIn(2));

    public T Pick<T>(IReadOnlyList<T> items) => items[_random.Next(items.Count)];

    public int Seconds(int leastUnits, int mostUnits) => unit * Between(leastUnits, mostUnits);

    public int? Sometimes(int chances, int leastUnits, int mostUnits) => OneIn(chances) ? Seconds(leastUnits, mostUnits) : null;
}

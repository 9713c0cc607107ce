namespace Railmend.Engine;

/// <summary>Random numbers (SplitMix64) that are the same for a seed on every platform and in every release of .NET.</summary>
internal sealed class SeededRandom(long seed)
{
    private ulong _state = (ulong)seed * 0xD1342543DE82EF95;

    /// <summary>From 0 up to just below 1.</summary>
    public double NextDouble() => (NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>From 0 up to just below the bound.</summary>
    public int Next(int bound) => (int)(((NextBits() >> 32) * (ulong)bound) >> 32);

    public bool Chance(double probability) => NextDouble() < probability;

    /// <summary>Between two positive numbers, with each order of magnitude equally likely.</summary>
    public double LogUniform(double low, double high) => low * Math.Pow(high / low, NextDouble());

    public void Shuffle<T>(Span<T> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int j = Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    private ulong NextBits()
    {
        ulong bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}

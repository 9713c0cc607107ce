namespace Railmend.Engine.Proving;

/// <summary>Disjoint sets of the numbers below a count.</summary>
internal sealed class Partition(int count)
{
    private readonly int[] _parents = [.. Enumerable.Range(0, count)];

    /// <summary>The number that stands for this one's set.</summary>
    public int Find(int number)
    {
        while (_parents[number] != number)
            number = _parents[number] = _parents[_parents[number]];
        return number;
    }

    public void Join(int one, int other) => _parents[Find(one)] = Find(other);
}

namespace Railmend.Formats.Completing;

/// <summary>Sorts numbered items onto two sides, from statements that two of them are on the same side or on opposite ones.</summary>
internal sealed class ParitySets(int count)
{
    private readonly int[] _parent = [.. Enumerable.Range(0, count)];
    private readonly bool[] _differs = new bool[count];

    /// <summary>The lowest item that this one is tied to, and whether that is on the other side.</summary>
    public (int First, bool Differs) Find(int item)
    {
        bool differs = false;
        while (_parent[item] != item)
        {
            int parent = _parent[item];
            _differs[item] ^= _differs[parent];
            _parent[item] = _parent[parent];
            differs ^= _differs[item];
            item = _parent[item];
        }

        return (item, differs);
    }

    /// <returns>False, with nothing changed, if earlier statements say otherwise.</returns>
    public bool Tie(int one, int other, bool differ)
    {
        ((int first, bool oneDiffers), (int second, bool otherDiffers)) = (Find(one), Find(other));
        bool firstsDiffer = oneDiffers ^ otherDiffers ^ differ;
        if (first == second)
            return !firstsDiffer;

        _parent[Math.Max(first, second)] = Math.Min(first, second);
        _differs[Math.Max(first, second)] = firstsDiffer;
        return true;
    }
}

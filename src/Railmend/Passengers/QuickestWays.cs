namespace Railmend.Passengers;

/// <summary>
/// The quickest way to one destination from every hop, found by one scan from the last departure to the first. Of two that are
/// equally quick it takes the one with fewer changes.
/// </summary>
internal sealed class QuickestWays(DepartureBoard board)
{
    /// <summary>The arrival of those who cannot get there.</summary>
    public const int Never = int.MaxValue;

    // A rank holds an arrival above these bits and the number of changes in them.
    private const int ChangeBits = 24;
    private const long Unreachable = (long)Never << ChangeBits;

    private readonly long[] _ranks = new long[board.Hops.Length + 1];
    private readonly int[] _taken = new int[board.Hops.Length + 1];

    public void Scan(int destination)
    {
        (_ranks[board.None], _taken[board.None]) = (Unreachable, board.None);
        for (int i = board.InOrder.Length - 1; i >= 0; i--)
        {
            int index = board.InOrder[i];
            ref readonly Hop hop = ref board.Hops[index];
            long staying = hop.GoesOn ? _ranks[index + 1] : Unreachable;
            long changing = _ranks[_taken[board.Onward[index]]] + 1;
            _ranks[index] = hop.To.Station == destination ? (long)hop.To.Time << ChangeBits : Math.Min(staying, changing);
            int later = _taken[board.Next[index]];
            _taken[index] = _ranks[index] <= _ranks[later] ? index : later;
        }
    }

    /// <summary>The hop that someone takes who is on the platform in time for the given one.</summary>
    public int Taken(int first) => _taken[first];

    /// <summary>When that person reaches the destination.</summary>
    public int Arrival(int first) => (int)(_ranks[_taken[first]] >> ChangeBits);

    /// <summary>Whether those aboard a hop that does not end at the destination stay aboard.</summary>
    public bool StaysAboard(int hop) => board.Hops[hop].GoesOn && _ranks[hop + 1] == _ranks[hop];
}

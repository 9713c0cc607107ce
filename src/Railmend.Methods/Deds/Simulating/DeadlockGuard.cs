namespace Railmend.Methods.Deds.Simulating;

/// <summary>
/// Keeps trains from filling stations against each other, by the banker's rule: after every move the trains on the line must still
/// be able to leave it one at a time, each through stations with a free track.
/// </summary>
/// <param name="railway">The points.</param>
/// <param name="next">By duty, its first open point. The simulation keeps it up to date.</param>
internal sealed class DeadlockGuard(RailwayModel railway, int[] next)
{
    private readonly int[] _load = new int[railway.Capacity.Length];
    private readonly List<int> _waiting = [];

    /// <param name="move">A duty's next move.</param>
    /// <param name="duties">All that may be on the line.</param>
    public bool Allows(Move move, int[] duties)
    {
        Point end = railway.Points[move.Last];
        if (end.Pool < 0 || move.Last != end.Opener || move.Last == end.Closer)
            return true;

        int present = 1;
        foreach (int duty in duties)
            present += PoolHeldBefore(duty, next[duty]) == end.Pool ? 1 : 0;
        if (present < railway.Capacity[end.Pool])
            return true;

        // The past may have left trains that this rule cannot see out. Then a move must only not add to them.
        int trapped = Trapped(duties, end.Duty, move.Last + 1);
        return trapped == 0 || trapped <= Trapped(duties, end.Duty, move.First);
    }

    private int PoolHeldBefore(int duty, int point) =>
        point < railway.Starts[duty + 1] && railway.Points[point].Opener < point ? railway.Points[point].Pool : -1;

    private int Trapped(int[] duties, int mover, int moverNext)
    {
        Array.Clear(_load);
        _waiting.Clear();
        foreach (int duty in duties)
        {
            int point = duty == mover ? moverNext : next[duty];
            if (PoolHeldBefore(duty, point) is >= 0 and int pool)
            {
                _load[pool]++;
                _waiting.Add(point);
            }
        }

        while (_waiting.RemoveAll(TryLeave) > 0)
        {
        }

        return _waiting.Count;
    }

    // A station with unlimited tracks is as good as the end of the line: any number of trains can wait there.
    private bool TryLeave(int from)
    {
        Point start = railway.Points[from];
        _load[start.Pool]--;
        for (int point = start.Closer + 1; point < railway.Starts[start.Duty + 1]; point++)
        {
            int pool = railway.Points[point].Pool;
            if (pool < 0)
                break;
            if (_load[pool] >= railway.Capacity[pool])
            {
                _load[start.Pool]++;
                return false;
            }
        }

        return true;
    }
}

namespace Railmend.Engine.Search;

/// <summary>Chooses items with the greatest total gain, where choosing one may require others. It is a minimum cut.</summary>
internal sealed class MaxWeightClosure
{
    private const int None = -1;

    private readonly List<double> _gains = [];
    private readonly List<int> _lastEdge = [];

    // Edges come in pairs: a requirement, which carries any flow, and then its reverse, which can take that flow back.
    private readonly List<(int To, int Earlier, double Room)> _edges = [];

    public int Add(double gain)
    {
        _gains.Add(gain);
        _lastEdge.Add(None);
        return _gains.Count - 1;
    }

    public void Require(int item, int required)
    {
        if (_lastEdge[item] != None && _edges[_lastEdge[item]] is { Room: > 0 } last && last.To == required)
            return;
        _edges.Add((required, _lastEdge[item], double.PositiveInfinity));
        _edges.Add((item, _lastEdge[required], 0));
        (_lastEdge[item], _lastEdge[required]) = (_edges.Count - 2, _edges.Count - 1);
    }

    /// <summary>The smallest of the best choices. Each gain pays off the losses that it can reach; what has some left is chosen.</summary>
    public bool[] Choose()
    {
        bool[] chosen = new bool[_gains.Count];
        int[] cameBy = new int[chosen.Length];
        Array.Fill(cameBy, None);
        List<int> reached = [];
        for (int source = 0; source < chosen.Length; source++)
        {
            while (_gains[source] > 0 && !chosen[source])
            {
                int loss = FindLoss(source, chosen, cameBy, reached);
                if (loss != None)
                    PayOff(source, loss, cameBy);
                foreach (int item in reached)
                    (chosen[item], cameBy[item]) = (loss == None, None);
            }
        }

        return chosen;
    }

    private int FindLoss(int source, bool[] chosen, int[] cameBy, List<int> reached)
    {
        reached.Clear();
        reached.Add(source);
        for (int i = 0; i < reached.Count; i++)
        {
            if (_gains[reached[i]] < 0)
                return reached[i];
            for (int e = _lastEdge[reached[i]]; e != None; e = _edges[e].Earlier)
            {
                (int to, _, double room) = _edges[e];
                if (room > 0 && to != source && cameBy[to] == None && !chosen[to])
                {
                    cameBy[to] = e;
                    reached.Add(to);
                }
            }
        }

        return None;
    }

    private void PayOff(int source, int loss, int[] cameBy)
    {
        double amount = Math.Min(_gains[source], -_gains[loss]);
        for (int item = loss; item != source; item = _edges[cameBy[item] ^ 1].To)
            amount = Math.Min(amount, _edges[cameBy[item]].Room);
        for (int item = loss; item != source; item = _edges[cameBy[item] ^ 1].To)
        {
            int e = cameBy[item];
            _edges[e] = _edges[e] with { Room = _edges[e].Room - amount };
            _edges[e ^ 1] = _edges[e ^ 1] with { Room = _edges[e ^ 1].Room + amount };
        }

        _gains[source] -= amount;
        _gains[loss] += amount;
    }
}

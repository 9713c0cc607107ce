using Railmend.Model;

namespace Railmend.Deriving;

/// <summary>The calls of a train that one region sees: those at its own stations, and the one beyond each border.</summary>
internal sealed record TrainPart(int Train, int FirstCall, int LastCall)
{
    public IEnumerable<int> Calls => Enumerable.Range(FirstCall, LastCall - FirstCall + 1);
}

/// <summary>Some stations of a network, and the parts of the trains that call there.</summary>
internal sealed class Region
{
    private readonly bool[] _owns;

    /// <param name="whole">The network's scenario.</param>
    /// <param name="owns">By station, whether it belongs to the region.</param>
    public Region(Scenario whole, bool[] owns)
    {
        (Whole, _owns) = (whole, owns);
        Parts = FindParts();
    }

    public Scenario Whole { get; }

    /// <summary>By train, and then along its way. A train that comes back into the region has a further part.</summary>
    public IReadOnlyList<TrainPart> Parts { get; }

    public bool IsWhole => !_owns.Contains(false);

    public bool Owns(string station) => _owns[Whole.Network.StationIndex(station)];

    public bool Owns(int train, int call) => _owns[Whole.Journeys[train].Stations[call]];

    private List<TrainPart> FindParts()
    {
        List<TrainPart> parts = [];
        foreach ((int train, Journey journey) in Whole.Journeys.Index())
        {
            foreach (int call in Enumerable.Range(0, journey.CallCount).Where(call => Owns(train, call)))
            {
                var around = new TrainPart(train, Math.Max(0, call - 1), Math.Min(journey.CallCount - 1, call + 1));
                if (parts is [.., var last] && last.Train == train && last.LastCall >= around.FirstCall)
                    parts[^1] = last with { LastCall = around.LastCall };
                else
                    parts.Add(around);
            }
        }

        return parts;
    }
}

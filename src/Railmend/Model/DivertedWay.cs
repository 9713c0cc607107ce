namespace Railmend.Model;

/// <summary>A diversion as one train would take it.</summary>
/// <param name="From">The call where the train leaves its own way.</param>
/// <param name="To">The call where it joins that again.</param>
/// <param name="Via">The stations between, in the train's direction.</param>
/// <param name="Runs">The least time of each section, in the same order.</param>
/// <param name="Price">The diversion's price.</param>
internal sealed record DivertedWay(int From, int To, string[] Via, int[] Runs, int Price)
{
    /// <summary>Each diversion between two of a train's calls that is not its own way.</summary>
    public static IEnumerable<DivertedWay> AllOf(Service service, Train train)
    {
        string[] own = service.Diversions.Count == 0 ? [] : [.. train.Calls.Select(call => call.Station)];
        foreach (Diversion diversion in service.Diversions)
        {
            (int one, int other) = (Array.IndexOf(own, diversion.Stations[0]), Array.IndexOf(own, diversion.Stations[^1]));
            if (one < 0 || other < 0)
                continue;
            (string[] via, int[] runs) = ([.. diversion.Stations.Skip(1).SkipLast(1)], [.. diversion.Runs]);
            if (one > other)
            {
                (one, other) = (other, one);
                Array.Reverse(via);
                Array.Reverse(runs);
            }
            if (!via.SequenceEqual(own.AsSpan((one + 1)..other)))
                yield return new DivertedWay(one, other, via, runs, diversion.Price);
        }
    }

    /// <summary>The cheapest diversion that brings a train to a call through the given stations, or null.</summary>
    public static DivertedWay? Find(Service service, Train train, int call, string[] via) =>
        AllOf(service, train).Where(way => way.To == call && way.Via.SequenceEqual(via)).MinBy(way => way.Price);
}

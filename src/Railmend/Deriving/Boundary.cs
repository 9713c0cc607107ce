namespace Railmend.Deriving;

/// <summary>What the rest of the network fixes at the borders of a <see cref="Region"/>.</summary>
internal sealed class Boundary
{
    /// <summary>Events at the neighbours' border stations, with the times before which they cannot be.</summary>
    public Dictionary<EventRef, int> NotBefore { get; } = [];

    /// <summary>The calls at those stations where a train stands, which costs it supplements on the border section.</summary>
    public HashSet<(int Train, int Call)> Stands { get; } = [];

    /// <summary>Departures towards the region that follow each other, in the order that the neighbour has chosen.</summary>
    public List<(EventRef Leader, EventRef Follower)> Order { get; } = [];

    /// <summary>The limit on extra overtakings here. It is less than the rules' once other regions have used up a train's.</summary>
    public int? ExtraOvertakings { get; init; }

    public void Raise(EventRef at, int time) => NotBefore[at] = Math.Max(time, NotBefore.GetValueOrDefault(at));

    public bool SaysTheSameAs(Boundary other) =>
        NotBefore.ToHashSet().SetEquals(other.NotBefore) && Stands.SetEquals(other.Stands) && Order.SequenceEqual(other.Order)
        && ExtraOvertakings == other.ExtraOvertakings;
}

using Railmend.Engine.Problems;
using Railmend.Model;

namespace Railmend.Compiling;

/// <summary>A train's claim on a <see cref="SharedPlace"/>, from one of its events to the same or the next.</summary>
internal sealed class Claim(int train, int start, int end, Use use)
{
    public int Train => train;

    public int Start => start;

    public int End => end;

    public Use Use { get; set; } = use;

    /// <summary>Whether the timetable gives it a place in the order here. It has none among the trains of the other direction.</summary>
    public bool HasPlannedPlace { get; init; } = true;

    /// <summary>The resources that stand for the place in this claim.</summary>
    public List<int> Resources { get; set; } = [];
}

/// <summary>
/// A section, or a station's rule on intervals or order, with all claims on it. It normally becomes one resource. Where the past has
/// broken its rule it becomes several: claims that collided share none, and every claim still to come holds them all.
/// </summary>
internal sealed class SharedPlace(Resource resource)
{
    public Resource Resource { get; set; } = resource;

    public List<Claim> Claims { get; } = [];

    /// <summary>Whether the order of claims that are over still binds those to come.</summary>
    public bool Remembers { get; init; }

    /// <summary>Tells which claims that have begun are excused from each other. Null if the past has kept the rule here.</summary>
    public Func<Claim, Claim, bool>? Excused { get; set; }

    /// <summary>Tells which pairs of those must still leave in order and apart.</summary>
    public Func<Claim, Claim, bool>? StillFollows { get; set; }

    /// <summary>Records each claim's place in the order that some event times give.</summary>
    public void RankBy(int[][] times)
    {
        Claims.Sort((a, b) =>
        {
            (int[] one, int[] other) = (times[a.Train], times[b.Train]);
            return one[a.Start] != other[b.Start] ? one[a.Start] - other[b.Start] : one[a.End] != other[b.End] ? one[a.End] - other[b.End] : a.Train - b.Train;
        });
        for (int i = 0; i < Claims.Count; i++)
            Claims[i].Use = Claims[i].Use with { Rank = Claims[i].HasPlannedPlace ? i : Use.Unranked };
    }

    /// <summary>Adds its resources, and tells each claim which it holds. What is over before any open event holds none.</summary>
    public void AddTo(ProblemBuilder builder, Journey[] journeys, int firstOpenTime)
    {
        int longestLag = Math.Max(Claims.Count == 0 ? 0 : Claims[0].Use.Release, Resource.LongestSpacing);

        bool IsOver(Claim claim) => !Remembers && journeys[claim.Train].IsSettled(claim.End);
        int TimeOf(Claim claim, int index) => journeys[claim.Train].NotBefore[index];
        bool Overlap(Claim a, Claim b) => TimeOf(a, a.Start) <= TimeOf(b, b.End) + longestLag && TimeOf(b, b.Start) <= TimeOf(a, a.End) + longestLag;

        // Only the resource tells which of two claims that began in the same second was first, and a ban on overtaking asks that.
        HashSet<int> ties = !Resource.BreaksTiesByOwner ? []
            : [.. Claims.Where(IsOver).CountBy(claim => TimeOf(claim, claim.Start)).Where(each => each.Value > 1).Select(each => each.Key)];
        List<Claim> live = Claims.FindAll(claim =>
            !IsOver(claim) || TimeOf(claim, claim.End) + longestLag >= firstOpenTime || ties.Contains(TimeOf(claim, claim.Start)));
        List<Claim> begun = Excused is null ? [] : live.FindAll(claim => journeys[claim.Train].IsSettled(claim.Start));
        List<List<Claim>> groups = Group(begun, IsOver, (a, b) => IsOver(a) && IsOver(b) ? Overlap(a, b) : Excused!(a, b) || Excused(b, a));
        List<int> all = groups.ConvertAll(_ => builder.AddResource(Resource));
        foreach (Claim claim in live)
            claim.Resources = all;
        foreach (Claim claim in begun)
            claim.Resources = [.. all.Where((_, g) => groups[g].Contains(claim))];
        foreach (Claim open in StillFollows is null ? [] : begun.FindAll(claim => !IsOver(claim)))
        {
            foreach (Claim other in begun.Where(other => other != open && StillFollows!(open, other)))
            {
                int exits = builder.AddResource(Resource with { Spacings = Array.ConvertAll(Resource.Spacings!, each => new Spacing(0, each.Exit)) });
                open.Resources.Add(exits);
                other.Resources.Add(exits);
            }
        }
    }

    // Every claim is in a group, no two that collide share one, and a claim that is not over shares one with each that it must respect.
    private static List<List<Claim>> Group(List<Claim> claims, Func<Claim, bool> isOver, Func<Claim, Claim, bool> collide)
    {
        List<List<Claim>> groups = [[]];
        void Place(params Claim[] together)
        {
            List<Claim>? group = groups.Find(group => group.TrueForAll(member => together.All(claim => claim == member || !collide(claim, member))));
            if (group is null)
                groups.Add(group = []);
            group.AddRange([.. together.Except(group)]);
        }

        foreach (Claim claim in claims)
            Place(claim);
        foreach (Claim open in claims.Where(claim => !isOver(claim)))
        {
            foreach (Claim other in claims.Where(other => other != open && !collide(open, other)))
            {
                if (!groups.Exists(group => group.Contains(open) && group.Contains(other)))
                    Place(open, other);
            }
        }

        return groups;
    }
}

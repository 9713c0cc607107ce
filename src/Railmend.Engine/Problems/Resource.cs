namespace Railmend.Engine.Problems;

/// <summary>
/// Something that trains use in an order. An <em>exclusive</em> resource has one user at a time. A <em>lane</em> may hold several,
/// which enter and leave in the same order, spaced according to their classes.
/// </summary>
/// <param name="Spacings">For a lane, the spacing of each class (row) ahead of each class (column). Null if exclusive.</param>
/// <param name="Classes">For a lane, how many classes its users fall into.</param>
internal sealed record Resource(Spacing[]? Spacings = null, int Classes = 1)
{
    /// <summary>Whether a train must wait for its own earlier use to be released, as other trains must.</summary>
    public bool BindsOwner { get; init; }

    /// <summary>
    /// Whether users with equal times count as ordered by owner, so that any other order needs a second between their exits.
    /// </summary>
    public bool BreaksTiesByOwner { get; init; }

    /// <summary>Whether its users are always put in the order of their classes.</summary>
    public bool KeepsClassOrder { get; init; }

    /// <summary>How many of the users ahead a train must keep clear of to be clear of all. Normally the nearest is enough.</summary>
    public int Reach { get; init; } = 1;

    /// <summary>Users of a lane that are further apart than this, from exit to entry, do not affect each other.</summary>
    public int LongestSpacing
    {
        get
        {
            int longest = 0;
            foreach (Spacing spacing in Spacings ?? [])
                longest = Math.Max(Math.Max(longest, spacing.Clearance), Math.Max(spacing.Entry, spacing.Exit));
            return longest;
        }
    }

    public Spacing Between(int leaderClass, int followerClass) => Spacings![(leaderClass * Classes) + followerClass];
}

/// <summary>The least times between two users of a lane.</summary>
/// <param name="Entry">From the leader's entry to the follower's.</param>
/// <param name="Exit">From the leader's exit to the follower's.</param>
/// <param name="Clearance">From the leader's exit to the follower's entry, or <see cref="Shared"/>.</param>
internal readonly record struct Spacing(int Entry, int Exit, int Clearance = Spacing.Shared)
{
    /// <summary>The follower may enter while the leader is inside.</summary>
    public const int Shared = -1;
}

/// <summary>An operation's claim on a resource.</summary>
/// <param name="Resource">The resource's index.</param>
/// <param name="Owner">Uses with one owner do not keep each other waiting.</param>
/// <param name="Release">For an exclusive resource, how long it stays taken afterwards.</param>
internal readonly record struct Use(int Resource, int Owner, int Release = 0)
{
    /// <summary>No place in a planned order.</summary>
    public const int Unranked = -1;

    /// <summary>Its class on a lane.</summary>
    public byte Class { get; init; }

    /// <summary>Whether it ends when its operation starts.</summary>
    public bool IsInstant { get; init; }

    /// <summary>Its place in the order that the timetable plans. Departures from that order count as changes.</summary>
    public int Rank { get; init; } = Unranked;
}

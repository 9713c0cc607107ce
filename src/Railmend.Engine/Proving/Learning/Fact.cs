namespace Railmend.Engine.Proving;

/// <summary>That a variable of a <see cref="BoundTrail"/> is at least some value.</summary>
internal readonly record struct Fact(int Variable, long Least)
{
    /// <summary>That one side of a choice is taken.</summary>
    public static Fact Taken(int side) => new(side, 1);
}

internal readonly record struct Input(int Variable, long Lag);

/// <summary>
/// Where all the guards are taken, the target is no earlier than the earliest of the inputs, each with its lag. With no inputs it
/// never happens. Every cycle of rules must have a lag above zero.
/// </summary>
internal sealed record Rule(int Target, Input[] Inputs, int[] Guards)
{
    /// <summary>Whether a <see cref="CycleBound"/> has derived it from others.</summary>
    public bool IsFromCycle { get; init; }
}

/// <summary>Facts that no wanted solution has all at once. The first two are watched.</summary>
internal sealed class Nogood(Fact[] facts)
{
    public Fact[] Facts => facts;

    /// <summary>When it last took part in a failure, counted in failures.</summary>
    public long LastUsed { get; set; }

    public bool IsForgotten { get; set; }
}

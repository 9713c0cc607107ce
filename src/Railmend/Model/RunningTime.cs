namespace Railmend.Model;

/// <summary>How long one run through a section must and may take, once its track, its start and its stops are known.</summary>
/// <param name="Track">The blockages and speed limits that it meets.</param>
/// <param name="Enters">When it begins.</param>
/// <param name="MinRun">The train's least time, before supplements.</param>
/// <param name="MaxRun">Its longest time.</param>
/// <param name="Supplements">What starting from a stand and braking to one add.</param>
/// <param name="Wait">Its limit on waiting on the line, if it has one.</param>
internal readonly record struct RunningTime(Restrictions Track, int Enters, int MinRun, int MaxRun, int Supplements, LineWait? Wait)
{
    /// <summary>The least time with supplements and speed limits, if no blockage holds the train. It can be negative.</summary>
    public int Least => Track.LeastRun(MinRun, Enters) + Supplements;

    /// <summary>Whether the supplements leave no valid time even on a free line, so that the train must give up a stop.</summary>
    public bool IsImpossible => MinRun + Supplements > MaxRun;

    /// <summary>The longest time that the limit on waiting allows, if that binds the run.</summary>
    public int? LongestByLineWait => Wait is { } wait && Enters >= wait.From ? wait.Longest(Least) : null;

    /// <summary>The seconds lost to blockages that catch the train, if it leaves at the given time.</summary>
    public int Held(int leaves) => Track.Held(Enters, leaves);

    /// <summary>The longest time by <see cref="MaxRun"/>, which being held extends.</summary>
    public long Longest(int leaves) => (long)MaxRun + Held(leaves);

    /// <summary>By how much the run is too long for the stricter of its two limits. 0 or less if it keeps both.</summary>
    public int Excess(int leaves) => (int)(leaves - Enters - Math.Min(Longest(leaves), LongestByLineWait ?? long.MaxValue));
}

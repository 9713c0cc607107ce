namespace Railmend.Engine.Routing;

/// <summary>
/// A place for an operation between the other users of all its resources. It is a range of positions, not of times:
/// a train may take a gap that is too short, and push those that follow.
/// </summary>
internal struct Gap
{
    /// <summary>Stands for the next gap until it has been looked for.</summary>
    public const int Unknown = -2;

    /// <summary>The train enters at a position from the first up to just below the second.</summary>
    public long EnterFrom, EnterBefore;

    public long LeaveFrom, LeaveBefore;

    /// <summary>The earliest times that the trains ahead allow.</summary>
    public int EnterTime, LeaveTime;

    /// <summary>In the finder's followers: those that wait for the entry, and then those that wait for the exit.</summary>
    public int FirstFollower, FirstExitFollower, EndFollower;

    /// <summary>In the finder's successors: for each use, the slot that it comes before.</summary>
    public int FirstSuccessor;

    /// <summary>What it adds to the count of changes.</summary>
    public int Changes;

    /// <summary>A random number from 0 to 1, for varying the choice.</summary>
    public float Noise;

    public int Next;
}

namespace Railmend.Engine.Problems;

/// <summary>
/// A rule that can only be judged on a whole schedule. The search does not steer by it, but keeps no change that breaks it.
/// </summary>
internal interface ISideRule
{
    bool Holds(ITimedPaths paths);
}

/// <summary>What a <see cref="ISideRule"/> sees of a schedule: each train's path, with its times.</summary>
internal interface ITimedPaths
{
    Problem Problem { get; }

    /// <summary>The start of an operation on a path, the operation after it, and whether the train is yet to be placed there.</summary>
    (int Time, int Next, bool IsGhost) EventOf(int operation);
}

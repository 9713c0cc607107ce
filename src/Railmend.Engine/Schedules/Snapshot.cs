namespace Railmend.Engine.Schedules;

/// <summary>A schedule at one moment. Immutable, so threads share it, and later snapshots share its unchanged trains.</summary>
/// <param name="Trains">Each train's path.</param>
/// <param name="Score">How good it is.</param>
internal sealed record Snapshot(Step[][] Trains, Score Score);

/// <summary>An event on a train's path. Users of a resource come in the order of their positions.</summary>
internal readonly record struct Step(int Operation, int Time, long Position, int Floor = 0);

/// <summary>How good a schedule is: first by cost, and then by how little it changes.</summary>
internal readonly record struct Score(double Cost, long Changes)
{
    public static Score Worst { get; } = new(double.PositiveInfinity, 0);

    public bool Beats(Score other) => Cost < other.Cost || (Cost == other.Cost && Changes < other.Changes);
}

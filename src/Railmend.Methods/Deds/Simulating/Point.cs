using Railmend.Model;

namespace Railmend.Methods.Deds.Simulating;

/// <summary>An arrival or departure with all that the simulation must know of it. Points refer to each other by their index.</summary>
internal sealed class Point
{
    public required EventRef At { get; init; }

    public required Journey Journey { get; init; }

    /// <summary>The train, or the trains that turnarounds join. Its points are consecutive.</summary>
    public required int Duty { get; init; }

    /// <summary>The first point of its stay at the station.</summary>
    public required int Opener { get; init; }

    /// <summary>The last point of that stay.</summary>
    public required int Closer { get; init; }

    /// <summary>The tracks that the stay competes for, or -1 if there are enough.</summary>
    public required int Pool { get; init; }

    /// <summary>Whether single-line working has brought the stay to the other side of the station, where it may meet no train.</summary>
    public required bool IsOnOtherSide { get; init; }

    /// <summary>The least time since the point before it in the same stay.</summary>
    public required int LeastWait { get; init; }

    public required int MostWait { get; init; }

    /// <summary>The points that it must wait for, and how long.</summary>
    public List<(int Point, int Seconds)> Feeders { get; } = [];

    public int Station => Journey.Stations[At.Call];

    public bool IsSettled => Journey.IsSettled(At.Index);

    /// <summary>Whether a run begins here, which ends at the next point.</summary>
    public bool StartsRun => !At.IsArrival && At.Call + 1 < Journey.CallCount;

    public bool EndsRun => At.IsArrival && At.Call > 0;

    /// <summary>The way of the run that begins here.</summary>
    public int Way => Journey.Ways[At.Call + 1];

    /// <summary>Its track. The simulation never changes that.</summary>
    public RunningLine Line => Journey.Lines.Usual(At.Call + 1);
}

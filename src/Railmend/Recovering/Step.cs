using Railmend.Model;

namespace Railmend.Recovering;

/// <summary>An arrival or a departure, and what each second of delay to it costs.</summary>
internal readonly record struct PricedEvent(int Planned, int NotBefore, double Rate)
{
    public double CostAt(int time) => time > Planned ? Rate * (time - Planned) : 0;
}

/// <summary>One run of a train through a section, and the stay that follows it.</summary>
internal sealed class Step
{
    public required PricedEvent Departure { get; init; }

    public required PricedEvent Arrival { get; init; }

    /// <summary>Whether the train has left already, at the earliest time of its departure.</summary>
    public bool HasBegun { get; init; }

    /// <summary>The call of the whole train where it ends. On a diversion, the call where that ends.</summary>
    public required int Call { get; init; }

    /// <summary>Which of a diversion's stations it ends at, or -1 for one of the train's own.</summary>
    public int Via { get; init; } = -1;

    public required int Way { get; init; }

    public required int Lane { get; init; }

    public required int Headway { get; init; }

    public required int Clearance { get; init; }

    public required bool OneAtATime { get; init; }

    public required int Run { get; init; }

    /// <summary>How much longer than <see cref="Run"/> it may take.</summary>
    public required int Slack { get; init; }

    public required int Dwell { get; init; }

    /// <summary>The tracks that it may arrive on, numbered through all stations. None if they are unlimited.</summary>
    public required TrackPool Tracks { get; init; }

    /// <summary>When the section or the station before it is closed, sorted by start.</summary>
    public required Window[] NoEntry { get; init; }

    public required Window[] NoExit { get; init; }

    public required Restrictions Restrictions { get; init; }

    /// <summary>The earliest times of the run that are not before the given ones. The train waits in the station if it cannot on the line.</summary>
    public (int Enters, int Leaves) Earliest(int enters, int leaves)
    {
        leaves = Math.Max(leaves, Arrival.NotBefore);
        if (NoEntry.Length + NoExit.Length + Restrictions.SlowOrders.Length == 0)
        {
            leaves = Math.Max(leaves, enters + Run);
            return (Math.Max(enters, leaves - Run - Slack), leaves);
        }
        while (true)
        {
            enters = HasBegun ? enters : Window.FirstOutside(NoEntry, enters);
            int run = Restrictions.LeastRun(Run, enters);
            int exit = Window.FirstOutside(NoExit, Restrictions.FirstExit(enters, run, leaves));
            if (exit - enters <= run + Slack)
                return (enters, exit);
            enters = exit - run - Slack;
        }
    }
}

namespace Railmend.Model;

/// <summary>A speed limit as the least running time of trains that enter during a window.</summary>
/// <param name="Window">When it is in force.</param>
/// <param name="LeastRun">The running time at the limit.</param>
/// <param name="LeastTolerated">The running time at the upper end of its range, which is the same if it has none.</param>
internal readonly record struct SlowOrder(Window Window, int LeastRun, int LeastTolerated);

/// <summary>The blockages and speed limits on one direction of a section, each sorted by start.</summary>
internal sealed record Restrictions(Window[] Closures, SlowOrder[] SlowOrders)
{
    /// <summary>The closures that catch a train which is inside at their start, and do not let it out.</summary>
    public Window[] Traps { get; init; } = [];

    public static Restrictions None { get; } = new([], []);

    public bool IsEmpty => Closures.Length == 0 && SlowOrders.Length == 0;

    /// <summary>The least running time, before supplements, of a train that enters at the given time.</summary>
    public int LeastRun(int minRun, int enters)
    {
        foreach (SlowOrder order in SlowOrders)
        {
            if (order.Window.Contains(enters))
                minRun = Math.Max(minRun, order.LeastRun);
        }

        return minRun;
    }

    /// <summary>As <see cref="LeastRun"/>, with each speed limit at the upper end of its range.</summary>
    public int LeastTolerated(int minRun, int enters)
    {
        foreach (SlowOrder order in SlowOrders)
        {
            if (order.Window.Contains(enters))
                minRun = Math.Max(minRun, order.LeastTolerated);
        }

        return minRun;
    }

    /// <summary>The seconds that a train loses to blockages which start while it is inside.</summary>
    public int Held(int enters, int leaves)
    {
        int held = 0;
        foreach (Window closure in Traps)
        {
            if (enters < closure.Start && closure.Start < leaves)
                held += closure.Length;
        }

        return held;
    }

    /// <summary>
    /// The first time from <paramref name="wanted"/> on at which a run of the given length, plus what it is held, is over.
    /// </summary>
    public int FirstExit(int enters, int run, int wanted)
    {
        int leaves = Math.Max(wanted, enters + run);
        for (int needed; (needed = enters + run + Held(enters, leaves)) > leaves;)
            leaves = needed;
        return leaves;
    }

    /// <summary>As <see cref="FirstExit"/>, and outside the closures of the station at the end.</summary>
    public int FirstArrival(Window[] station, int enters, int run, int wanted)
    {
        for (int open; (open = Window.FirstOutside(station, FirstExit(enters, run, wanted))) > wanted;)
            wanted = open;
        return wanted;
    }

    /// <summary>The first time from <paramref name="wanted"/> on at which both the track and the station at its start are open.</summary>
    public int FirstDeparture(Window[] station, int wanted)
    {
        for (int open; (open = Window.FirstOutside(Closures, Window.FirstOutside(station, wanted))) > wanted;)
            wanted = open;
        return wanted;
    }
}

namespace Railmend.Engine.Routing;

/// <summary>How a <see cref="Router"/> weighs its choices in one search for a path.</summary>
internal record struct RoutingOptions()
{
    /// <summary>So little noise that it only decides between equal paths.</summary>
    public const double TieBreakingNoise = 0.001;

    /// <summary>Multiplies the estimated cost of pushing other trains back.</summary>
    public double PushFactor = 1;

    /// <summary>Whether that estimate counts every train queued behind the pushed one.</summary>
    public bool CountsQueues;

    /// <summary>If set, pushing a train that was ready later is as good as free.</summary>
    public bool FirstComeFirstServed;

    /// <summary>How many seconds of delay one change of order, track or stop is worth.</summary>
    public double ChangeSeconds = 0.01;

    /// <summary>Up to this many seconds are added at random to each gap, to vary the choice.</summary>
    public double NoiseSeconds = TieBreakingNoise;

    /// <summary>How many ways of reaching each operation are kept.</summary>
    public int Width = 6;

    /// <summary>How many trains that would get to a resource before it the train may still go ahead of.</summary>
    public int LookBack = 2;

    /// <summary>Paths on which the train's own cost is this far above its least are not followed.</summary>
    public double MostExcess = double.PositiveInfinity;

    /// <summary>If set, operations without a deadline stay ghosts.</summary>
    public bool OnlyDeadlines;

    /// <summary>If set, the train comes last on every resource that it has no deadline for.</summary>
    public bool GoesLast;
}

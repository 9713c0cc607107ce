namespace Railmend.Engine.Routing;

/// <summary>One way for a train to reach the start of an operation.</summary>
internal struct Label
{
    /// <summary>The highest position of any event that the train has waited for on the way.</summary>
    public long Position;

    /// <summary>The train's own prices so far, and the estimates for the trains that it pushes.</summary>
    public double Cost;

    /// <summary>The cost with the train's unavoidable delay from here on. It compares labels of one operation.</summary>
    public double Rank;

    public int Operation;
    public int Time;
    public int Gap;
    public int Parent;

    /// <summary>The latest of its <see cref="Push"/> records.</summary>
    public int LastPush;

    /// <summary>What the pushes from its gap are multiplied by.</summary>
    public float PushFactor;
}

/// <summary>The greatest cost for which a path pushes a train. Pushing one train at several places costs only the worst of them.</summary>
internal readonly record struct Push(int Train, int Earlier, double Cost);

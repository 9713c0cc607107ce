namespace Railmend;

/// <summary>A train that is late in a plan, and why. Delays are in seconds and unweighted.</summary>
public sealed record LateTrain
{
    internal LateTrain()
    {
    }

    /// <summary>The train's id.</summary>
    public string Train { get; internal init; } = "";

    /// <summary>Its delay at the last arrival that it makes.</summary>
    public int FinalDelay { get; internal init; }

    /// <summary>Its greatest delay at any arrival or departure.</summary>
    public int GreatestDelay { get; internal init; }

    /// <summary>The delay that it would have alone on the network, summed over the events that the objective counts.</summary>
    public long PrimaryDelay { get; internal init; }

    /// <summary>The rest of its delay, summed over the same events.</summary>
    public long KnockOnDelay { get; internal init; }

    /// <summary>The causes of its greatest delay, from the train back to the origin. A long chain skips its middle.</summary>
    public IReadOnlyList<Cause> Causes { get; internal init; } = [];
}

/// <summary>One step in the chain of causes of a delay.</summary>
public sealed record Cause
{
    internal Cause()
    {
    }

    /// <summary>The train that loses time in this step.</summary>
    public string Train { get; internal init; } = "";

    /// <summary>Where.</summary>
    public string Station { get; internal init; } = "";

    /// <summary>When, in the plan, it arrives or departs there.</summary>
    public ClockTime Time { get; internal init; }

    /// <summary>The disturbance, if one acts on the train directly in this step.</summary>
    public Disturbance? Disturbance { get; internal init; }

    /// <summary>The step in one sentence.</summary>
    public string Text { get; internal init; } = "";

    /// <inheritdoc/>
    public override string ToString() => Text;
}

using Railmend.Model;

namespace Railmend.Methods.Exact;

/// <summary>A call of a train, with the run that ends there.</summary>
internal sealed record Visit(Journey Journey, int Train, int Call)
{
    public int Station => Journey.Stations[Call];

    public int Way => Journey.Ways[Call];

    public bool IsLast => Call == Journey.CallCount - 1;

    /// <summary>The departure that begins the run.</summary>
    public EventRef Entry => new(Train, (2 * Call) - 1);

    /// <summary>At a call with one time, this is the departure too.</summary>
    public EventRef Arrival => new(Train, Math.Max(2 * Call, Journey.FirstEvent));

    public EventRef Departure => new(Train, Math.Min((2 * Call) + 1, Journey.LastEvent));
}

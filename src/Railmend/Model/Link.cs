namespace Railmend;

/// <summary>A dependency of one train on another, through which delay spreads. Later releases may add kinds.</summary>
public abstract record Link
{
    private protected Link()
    {
    }
}

/// <summary>
/// One train's stock forms the next, at the station where the first ends and the second begins. The stock holds one track there from
/// the first train's arrival until the second's departure, unless the station has a <see cref="Station.Yard"/>.
/// </summary>
/// <param name="From">The train that ends.</param>
/// <param name="To">The train that begins.</param>
/// <param name="Seconds">The least time from the last event of the one to the first event of the other.</param>
public sealed record Turnaround(string From, string To, int Seconds) : Link;

/// <summary>One train waits for the passengers of another.</summary>
/// <param name="From">The train that brings them.</param>
/// <param name="To">The train that is held.</param>
/// <param name="Station">Where they change, at each train's first call there.</param>
/// <param name="Seconds">The least time from the arrival of the one to the departure of the other.</param>
public sealed record Connection(string From, string To, string Station, int Seconds) : Link;

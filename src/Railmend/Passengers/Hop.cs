namespace Railmend.Passengers;

/// <summary>A train's way from one stop for passengers to its next.</summary>
/// <param name="Train">The train's index.</param>
/// <param name="From">Its departure.</param>
/// <param name="To">Its arrival.</param>
/// <param name="GoesOn">Whether passengers may stay aboard for the hop with the next index.</param>
internal readonly record struct Hop(int Train, HopEnd From, HopEnd To, bool GoesOn);

/// <summary>An event of a train, by its index, with its station and time.</summary>
internal readonly record struct HopEnd(int Event, int Station, int Time);

namespace Railmend;

/// <summary>A dispatcher's decision, which every plan must keep. It lapses once the departure that it holds back has happened.</summary>
public abstract record Pin
{
    private protected Pin()
    {
    }
}

/// <summary>One train enters a section before another does, whichever way each of them runs.</summary>
/// <param name="Train">The train that goes first.</param>
/// <param name="Before">The train that enters at least a second later.</param>
/// <param name="From">One end of the section. The pin is about each train's first run over it.</param>
/// <param name="To">Its other end.</param>
public sealed record OrderPin(string Train, string Before, string From, string To) : Pin;

/// <summary>A train does not leave a station before a given time. One that was to pass there runs slower or stops.</summary>
/// <param name="Train">The train.</param>
/// <param name="Station">The station, at the train's first departure there.</param>
/// <param name="Until">The earliest departure.</param>
public sealed record HoldPin(string Train, string Station, ClockTime Until) : Pin;

/// <summary>A train is cancelled, wholly or between two stations, as far as it has not run yet. It needs a <see cref="Service"/>.</summary>
/// <param name="Train">The train.</param>
public sealed record CancelPin(string Train) : Pin
{
    /// <summary>Where the cancellation begins. By default the train's origin.</summary>
    public string? From { get; init; }

    /// <summary>Where it ends. By default the train's last station.</summary>
    public string? To { get; init; }
}

/// <summary>A train runs in full. In a replan this restores what was announced as cancelled and is not yet due.</summary>
/// <param name="Train">The train.</param>
public sealed record KeepPin(string Train) : Pin;

/// <summary>A train runs into a station and no further with that unit. Another may take it up again later on its way.</summary>
/// <param name="Train">The train.</param>
/// <param name="Station">A station with <see cref="Railmend.Station.Turn"/>, at the train's first call there.</param>
public sealed record TurnPin(string Train, string Station) : Pin;

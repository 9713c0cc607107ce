using Railmend.Formats.Sources;

namespace Railmend.Formats.Drafts;

internal sealed class DraftTrain(string id, Place place)
{
    private static readonly Train Plain = new("", []);

    public string Id { get; set; } = id;

    public Place Place => place;

    /// <summary>The calls that the file lists. Stations that it passes may be left out.</summary>
    public List<DraftCall> Calls { get; set; } = [];

    /// <summary>Its weight and other fields. The id and calls in here count for nothing.</summary>
    public Train Details { get; set; } = Plain;

    /// <summary>
    /// The names of its route or class, by any of which it can be selected. Trains that share the first are equally fast.
    /// </summary>
    public IReadOnlyList<string> Routes { get; set; } = [];

    /// <summary>Its kind of vehicle. A turnaround is guessed only between trains of one kind.</summary>
    public string Stock { get; set; } = "";

    /// <summary>The train whose stock it takes over. That becomes a turnaround if the one ends where and before the other begins.</summary>
    public DraftTrain? FormedBy { get; set; }

    /// <summary>Whatever the reader wants to find again, such as a trip's id.</summary>
    public object? Origin { get; set; }

    /// <summary>Why it cannot be used. Each problem names the train, and ends with a remedy.</summary>
    public List<(Place Place, string Problem)> Faults { get; } = [];

    /// <summary>What was mended. It is told only if the train is taken.</summary>
    public List<(Place Place, string Sentence)> Warnings { get; } = [];

    public override string ToString() => Id;
}

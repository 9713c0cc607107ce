using Railmend.Formats.Sources;

namespace Railmend.Formats.Drafts;

internal sealed class DraftStation(string id, Place place)
{
    public string Id => id;

    public Place Place => place;

    /// <summary>Its km, tracks and other fields, as far as the file gives them.</summary>
    public Station Details { get; set; } = new(id);

    /// <summary>Whether the tracks in <see cref="Details"/> stand even if they are unlimited. A number always stands.</summary>
    public bool StatesTracks { get; set; }

    /// <summary>Tracks that it is known to have, in order. It gets more if the timetable needs them.</summary>
    public List<string> TrackNames { get; } = [];

    /// <summary>Its entry in the layout.</summary>
    public LayoutStation? Layout { get; set; }

    /// <summary>In degrees.</summary>
    public (double Latitude, double Longitude)? Position { get; set; }

    /// <summary>Whether it belongs in the scenario even if no train comes by.</summary>
    public bool IsListed { get; set; }

    /// <summary>Whether the import made it up, so that trains can change order between two real stations.</summary>
    public bool IsOvertakingPoint { get; init; }

    public override string ToString() => id;
}

using Railmend.Formats.Sources;

namespace Railmend.Formats.Drafts;

internal sealed class DraftSection(DraftStation from, DraftStation to, Place place)
{
    public DraftStation From { get; private set; } = from;

    public DraftStation To { get; private set; } = to;

    public Place Place => place;

    /// <summary>Its tracks and other fields, as far as the file gives them.</summary>
    public Section Details { get; set; } = new(from.Id, to.Id);

    /// <summary>Whether two tracks in <see cref="Details"/> are the file's word rather than the default.</summary>
    public bool StatesTracks { get; set; }

    /// <summary>Whether a layout gives its tracks.</summary>
    public bool IsInLayout { get; set; }

    public DraftStation Beyond(DraftStation end) => end == From ? To : From;

    /// <summary>Makes the other direction the forward one.</summary>
    public void Reverse()
    {
        (From, To) = (To, From);
        Details = Details with { From = From.Id, To = To.Id };
    }

    public override string ToString() => $"{From}..{To}";
}

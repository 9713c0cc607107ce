using Railmend.Text;

namespace Railmend.Model;

/// <summary>Checks the stations and sections, and then answers what the other checks ask about them.</summary>
internal sealed class NetworkValidator
{
    private readonly IList<Station> _stations;
    private readonly IList<Section> _allSections;
    private readonly Dictionary<string, int> _indices = [];
    private readonly Dictionary<long, int> _sections = [];

    public NetworkValidator(IList<Station> stations, IList<Section> sections)
    {
        (_stations, _allSections) = (stations, sections);
        for (int i = 0; i < stations.Count; i++)
            Add(stations[i] ?? throw Bounds.Null($"stations[{i}]"), i);
        for (int i = 0; i < sections.Count; i++)
            Add(sections[i] ?? throw Bounds.Null($"sections[{i}]"), i);
    }

    public Station? Find(string? id) => id is not null && _indices.TryGetValue(id, out int index) ? _stations[index] : null;

    /// <summary>The index of the section between two known stations, or -1.</summary>
    public int SectionBetween(string one, string other) => _sections.TryGetValue(Key(one, other), out int index) ? index : -1;

    /// <summary>The tracks of the section between two neighbouring stations.</summary>
    public int TracksBetween(string one, string other) => _allSections[SectionBetween(one, other)].Tracks;

    /// <summary>The end of a sentence about a station that does not exist.</summary>
    public string Unknown(string? id)
    {
        string hint = Spelling.Hint(id ?? "", _indices.Keys);
        string remedy = hint.Length > 0 ? hint : " Check the name, or add the station.";
        return $"{Spelling.Quote(id ?? "")}, which is not among the stations.{remedy}";
    }

    private static string? ForwardTracksFault(Station station) => (station.ForwardTracks, station.Tracks) switch
    {
        (null, _) => null,
        (_, null) => "divides its tracks, but their number is not given. Add 'tracks'.",
        (_, 1) => "divides its tracks, but it has only one. Remove the field, or raise 'tracks'.",
        (int forward, int tracks) => forward >= 1 && forward < tracks
            ? null
            : $"is {forward}. Give 1 to {tracks - 1}, so that each direction has one of the {tracks} tracks.",
    };

    private long Key(string one, string other)
    {
        (int a, int b) = (_indices[one], _indices[other]);
        return ((long)Math.Min(a, b) * _stations.Count) + Math.Max(a, b);
    }

    private void Add(Station station, int index)
    {
        if (Bounds.Id(station.Id) is string fault)
            throw Fault("id", $"The station's id {fault}");
        if (!_indices.TryAdd(station.Id, index))
            throw Fault("id", $"The id '{station.Id}' is already that of stations[{_indices[station.Id]}]. Give each station its own.");
        Check("km", Bounds.Number(station.Km, -Limits.Km, Limits.Km));
        Check("tracks", Bounds.Number(station.Tracks, 1, Limits.StationTracks));
        Check("forwardTracks", ForwardTracksFault(station));
        Check("turn", Bounds.Duration(station.Turn));
        Check("weight", Bounds.Number(station.Weight, 0, Limits.Weight));
        Check("district", station.District is null ? null : Bounds.Id(station.District));

        void Check(string field, string? problem)
        {
            if (problem is not null)
                throw Fault(field, $"'{field}' of station {station.Id} {problem}");
        }

        InputException Fault(string field, string problem) => new(problem, $"stations[{index}].{field}");
    }

    private void Add(Section section, int index)
    {
        if (Find(section.From) is null)
            throw Fault(".from", $"The section begins at {Unknown(section.From)}");
        if (Find(section.To) is null)
            throw Fault(".to", $"The section ends at {Unknown(section.To)}");
        if (section.From == section.To)
            throw Fault(".to", $"The section leads from {section.From} to itself. Name two different stations.");
        if (!_sections.TryAdd(Key(section.From, section.To), index))
        {
            string first = $"sections[{SectionBetween(section.From, section.To)}]";
            throw Fault("", $"{first} already joins {section.From} and {section.To}. A section serves both directions, so remove one.");
        }

        Check("tracks", Bounds.Number(section.Tracks, 1, Limits.SectionTracks));
        Check("headway", Bounds.Duration(section.Headway));
        Check("clearance", Bounds.Duration(section.Clearance));
        if (section is { OppositeTrack: true, Tracks: 1 })
            Check("oppositeTrack", "is true, but both directions already share its only track. Remove the field, or give it 2 tracks.");

        void Check(string field, string? problem)
        {
            if (problem is not null)
                throw Fault($".{field}", $"'{field}' of the section from {section.From} to {section.To} {problem}");
        }

        InputException Fault(string field, string problem) => new(problem, $"sections[{index}]{field}");
    }
}

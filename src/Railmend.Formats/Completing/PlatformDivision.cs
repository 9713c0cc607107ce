using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>What each direction needs of a through station on double track.</summary>
internal sealed class PlatformDivision
{
    private readonly Side _forward;
    private readonly Side _backward;

    // Forward tracks have the lower numbers, so the platforms that the file names bound how many there are.
    private readonly int _highestForward;
    private readonly int _lowestBackward;

    private PlatformDivision(DraftStation station, List<DraftSection> sections, List<Stay> stays)
    {
        ILookup<bool, Stay> byDirection = stays.ToLookup(stay => stay.IsForward);
        ILookup<bool, DraftSection> leadsIn = sections.ToLookup(section => section.To == station);
        int through = leadsIn.All(side => side.Any(section => section.Details.Tracks == 4)) ? 2 : 1;
        bool isNamed = stays.Exists(stay => stay.Track is not null);
        (_forward, _backward) = (SideOf(true), SideOf(false));
        _highestForward = byDirection[true].Max(stay => stay.Track) ?? 0;
        _lowestBackward = byDirection[false].Min(stay => stay.Track) ?? int.MaxValue;

        // A file that names platforms has told which there are.
        Side SideOf(bool forward) =>
            new(Math.Max(1, Stay.Peak(byDirection[forward])), isNamed ? 1 : Math.Max(through, leadsIn[forward].Count()));
    }

    /// <summary>The tracks that the station should have, if nothing says how many it has.</summary>
    public int Wanted => Math.Max(_forward.Wanted, _highestForward) + _backward.Wanted;

    /// <summary>
    /// Null for a station whose tracks any train takes: a terminus, one beside single track, one where a line ends that no train runs on
    /// from, and the corner of a triangle, where trains have no two directions.
    /// </summary>
    public static PlatformDivision? Of(DraftStation station, List<DraftSection> sections, IEnumerable<Movement> movements, List<Stay> stays)
    {
        if (sections.Count < 2 || sections.Exists(section => section.Details.Tracks == 1))
            return null;

        Dictionary<DraftStation, bool> leadsIn = sections.DistinctBy(section => section.Beyond(station))
            .ToDictionary(section => section.Beyond(station), section => section.To == station);
        HashSet<DraftStation> joined = [.. movements.SelectMany(movement => new[] { movement.From, movement.To })];
        bool hasTwoEnds = joined.Count == sections.Count && movements.All(movement => leadsIn[movement.From] != leadsIn[movement.To]);
        return hasTwoEnds ? new PlatformDivision(station, sections, stays) : null;
    }

    /// <summary>How many of the tracks are forward ones, or null if the timetable fits no division of them.</summary>
    public int? ForwardOf(int tracks)
    {
        int least = Math.Max(_forward.Used, _highestForward);
        int most = Math.Min(tracks - _backward.Used, _lowestBackward - 1);
        int spare = tracks - _forward.Wanted - _backward.Wanted;
        return least <= most ? Math.Clamp(_forward.Wanted + (spare / 2), least, most) : null;
    }

    /// <param name="Used">The most trains that the timetable has there at once.</param>
    /// <param name="Lines">The running lines that come in.</param>
    private readonly record struct Side(int Used, int Lines)
    {
        public int Wanted => Math.Max(Used, Lines);
    }
}

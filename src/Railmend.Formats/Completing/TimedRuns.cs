using Railmend.Formats.Drafts;
using Run = (int Enters, int Leaves);

namespace Railmend.Formats.Completing;

/// <summary>The times of the runs in each direction of each section, for asking which are near a given one.</summary>
internal sealed class TimedRuns(TrackMap map)
{
    // No real line has more at once, and a file that does must not make the search crawl.
    private const int MostNeighbours = 64;

    private readonly Dictionary<(DraftStation, DraftStation), Way> _ways = [];

    /// <summary>Adds the runs between timed calls that follow each other.</summary>
    public void Add(List<DraftCall> calls)
    {
        for (int i = 1; i < calls.Count; i++)
        {
            (Way way, Run run) = (WayOf(calls[i - 1].Station, calls[i].Station), (calls[i - 1].Ends, calls[i].Begins));
            way.Runs.Insert(way.Position(run), run);
            way.Longest = Math.Max(way.Longest, run.Leaves - run.Enters);
        }
    }

    /// <summary>Takes them out again, which must be done before their times change.</summary>
    public void Remove(List<DraftCall> calls)
    {
        for (int i = 1; i < calls.Count; i++)
        {
            Way way = WayOf(calls[i - 1].Station, calls[i].Station);
            way.Runs.RemoveAt(way.Position((calls[i - 1].Ends, calls[i].Begins)));
        }
    }

    /// <summary>The runs in this direction that are under way at some time of a period.</summary>
    public Run[] Following(DraftStation from, DraftStation to, int start, int end)
    {
        Way way = WayOf(from, to);
        List<Run> found = [];
        for (int i = way.Position((start - way.Longest, -1)); i < way.Runs.Count && way.Runs[i].Enters <= end; i++)
        {
            if (way.Runs[i].Leaves >= start)
                found.Add(way.Runs[i]);
            if (found.Count == MostNeighbours)
                break;
        }

        return [.. found];
    }

    /// <summary>Those in the other direction, if the section has one track.</summary>
    public Run[] Opposing(DraftStation from, DraftStation to, int start, int end) =>
        map.Between(from, to)?.Details.Tracks == 1 ? Following(to, from, start, end) : [];

    private Way WayOf(DraftStation from, DraftStation to) =>
        _ways.TryGetValue((from, to), out Way? way) ? way : _ways[(from, to)] = new Way();

    private sealed class Way
    {
        public List<Run> Runs { get; } = [];

        public int Longest { get; set; }

        public int Position(Run run)
        {
            int found = Runs.BinarySearch(run);
            return found < 0 ? ~found : found;
        }
    }
}

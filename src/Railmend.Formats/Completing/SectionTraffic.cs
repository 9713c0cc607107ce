using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>The runs through one section, and how they can be shared out between main and relief tracks.</summary>
internal sealed class SectionTraffic(DraftSection section, ILookup<(DraftStation, DraftStation), Passage> ways)
{
    // A few trains in the same minute may be rounding. More are a pattern that the railway was built for.
    private const int RegularTies = 5;

    /// <summary>The runs of each direction, in the order in which they enter.</summary>
    public Passage[][] Directions { get; } = [[.. ways[(section.From, section.To)]], [.. ways[(section.To, section.From)]]];

    /// <summary>Runs that enter one after the other and cannot follow each other on one track.</summary>
    public List<(Passage Ahead, Passage Behind)> TightPairs => field ??=
        [.. Directions.SelectMany(runs => runs.Zip(runs.Skip(1))).Where(pair => pair.Second.GapBehind(pair.First) < Headways.Least)];

    public (Passage Slow, Passage Fast)? FirstOvertaking =>
        TightPairs.FindIndex(pair => pair.Behind.Leaves < pair.Ahead.Leaves) is >= 0 and int index ? TightPairs[index] : null;

    public bool ShowsParallelTracks => FirstOvertaking is not null || TightPairs.Count >= RegularTies;

    public bool FitsFourTracks => OnRelief(4, Headways.Least, 0) is not null;

    /// <summary>The runs to put on relief tracks so that all keep a headway and clearance, or null if no choice is found.</summary>
    public List<Passage>? OnRelief(int tracks, int headway, int clearance)
    {
        if (Clusters(Directions[0], headway) is not { } forward || Clusters(Directions[1], headway) is not { } backward)
            return null;

        List<Passage> relief = [], recent = [];
        foreach (Passage[][] sides in forward.Concat(backward).OrderBy(sides => sides[0][0].Enters))
        {
            recent.RemoveAll(run => run.Leaves + clearance <= sides[0][0].Enters);

            // The fewest trains leave the main track, and of two the slower.
            IEnumerable<Passage[]> choices =
                sides.OrderBy(side => side.Length).ThenBy(side => side.Sum(run => (long)run.Enters - run.Leaves));
            if (choices.FirstOrDefault(side => tracks > 3 || !side.Any(run => recent.Exists(other => Meet(run, other)))) is not { } chosen)
                return null;
            relief.AddRange(chosen);
            recent.AddRange(chosen);
        }

        return relief;

        bool Meet(Passage one, Passage other) =>
            one.From.Station != other.From.Station && one.Enters < other.Leaves + clearance && other.Enters < one.Leaves + clearance;
    }

    /// <summary>Each group of runs that are in each other's way, as two sides that need a track each. Null if two are too few.</summary>
    private static List<Passage[][]>? Clusters(Passage[] runs, int headway)
    {
        var sides = new ParitySets(runs.Length);
        List<int> near = [];
        for (int i = 0; i < runs.Length; i++)
        {
            Passage run = runs[i];
            near.RemoveAll(ahead => runs[ahead].Leaves + headway <= run.Enters);
            foreach (int ahead in near)
            {
                if (run.GapBehind(runs[ahead]) < headway && !sides.Tie(ahead, i, differ: true))
                    return null;
            }

            near.Add(i);
        }

        return
        [
            .. Enumerable.Range(0, runs.Length).GroupBy(i => sides.Find(i).First).Where(cluster => cluster.Count() > 1)
                .Select(cluster => cluster.GroupBy(i => sides.Find(i).Differs, i => runs[i]).Select(side => side.ToArray()).ToArray()),
        ];
    }
}

using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>
/// Turns worked-out sections so that a train which runs through a station is forward on both sides of it, or backward on both.
/// A triangle cannot have that for every movement. There the busiest ones decide.
/// </summary>
internal static class Orientation
{
    public static void Align(Draft draft, TrackMap map)
    {
        Dictionary<DraftSection, int> numbers = draft.Sections.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var lines = new ParitySets(numbers.Count);
        foreach ((Movement movement, _) in Movement.Count(draft).OrderByDescending(entry => entry.Value))
        {
            DraftSection into = map.Between(movement.From, movement.Through)!;
            DraftSection onward = map.Between(movement.Through, movement.To)!;
            lines.Tie(numbers[into], numbers[onward], differ: (into.To == movement.Through) != (onward.From == movement.Through));
        }

        foreach (DraftSection section in draft.Sections.Where(section => lines.Find(numbers[section]).Differs))
            section.Reverse();

        // Forward tracks have the low numbers, so a line runs the way that suits the platforms which its file names.
        double[] lean = new double[numbers.Count];
        foreach ((Passage run, double rank) in RankedPlatforms(draft))
        {
            DraftSection section = map.Between(run.From.Station, run.To.Station)!;
            lean[lines.Find(numbers[section]).First] += section.To == run.To.Station ? rank : -rank;
        }

        bool isFixed = draft.Stations.Exists(station => station.Details.ForwardTracks is not null);
        foreach (DraftSection section in draft.Sections.Where(section => !isFixed && lean[lines.Find(numbers[section]).First] > 0))
            section.Reverse();
    }

    /// <summary>The runs that end at a named platform, with how far its name comes after the middle one of its station.</summary>
    private static IEnumerable<(Passage Run, double Rank)> RankedPlatforms(Draft draft)
    {
        IEnumerable<Passage> runs = draft.Trains.SelectMany(Passage.Of).Where(run => run.To.TrackName is not null);
        foreach (IGrouping<DraftStation, Passage> arrivals in runs.GroupBy(run => run.To.Station))
        {
            Dictionary<string, int> ranks = NamedTracks.InOrder(arrivals.Key, arrivals.Select(run => run.To)).Index()
                .ToDictionary(entry => entry.Item, entry => entry.Index);
            foreach (Passage run in arrivals)
                yield return (run, ranks[run.To.TrackName!] - ((ranks.Count - 1) / 2.0));
        }
    }
}

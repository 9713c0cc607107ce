using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Model;
using Hop = (Railmend.Formats.Drafts.DraftStation From, Railmend.Formats.Drafts.DraftStation To);

namespace Railmend.Formats.Completing;

/// <summary>
/// Works out the sections. Each hop of a train from one call to the next is either a section or a run past other stations.
/// Hops are taken shortest first, and one becomes a section unless those before it already give a way that is not much longer.
/// </summary>
internal static class NetworkInference
{
    // How much longer that way may be. A train that is seen to call between the two ends is good evidence even for a winding or slow one.
    private const double WitnessedDetour = 2.5;
    private const double DistanceDetour = 1.3;
    private const double TimeDetour = 1.5;

    public static TrackMap Map(Draft draft)
    {
        List<DraftTrain> sound = draft.Trains.FindAll(train => train.Faults.Count == 0);
        var map = new TrackMap(new Yardstick(draft, sound));
        draft.Sections.ForEach(map.Add);
        if (draft.Sections.Count > 0)
            return map;

        List<IReadOnlyList<DraftStation>> patterns =
            [.. draft.Lines, .. sound.Select(train => train.Calls.ConvertAll(call => call.Station))];
        patterns = [.. patterns.DistinctBy(pattern => string.Join('\n', pattern))];
        List<Hop> hops = Hops(patterns, draft.File);
        HashSet<Hop> witnessed = Witnessed(patterns, hops), listed = [.. Hops(draft.Lines, draft.File).SelectMany(BothWays)];
        HashSet<Hop> onOneLine = Witnessed(draft.Lines, hops);
        Yardstick yardstick = map.Yardstick;
        foreach (Hop hop in hops.OrderBy(witnessed.Contains).ThenBy(hop => !listed.Contains(hop))
            .ThenBy(hop => yardstick.Length(hop.From, hop.To)))
        {
            // A listed hop that no train times has no length to go by.
            bool unmeasured = !yardstick.IsDistance && yardstick.Seconds(hop.From, hop.To) is null;
            double detour = onOneLine.Contains(hop) || (unmeasured && witnessed.Contains(hop)) ? double.PositiveInfinity
                : witnessed.Contains(hop) ? WitnessedDetour
                : listed.Contains(hop) || unmeasured ? 0
                : yardstick.IsDistance ? DistanceDetour : TimeDetour;
            if (map.Way(hop.From, hop.To, detour * yardstick.Length(hop.From, hop.To)) is null)
                map.Add(new DraftSection(hop.From, hop.To, hop.To.Place));
        }

        Dictionary<Hop, int> order = hops.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        map.Sections.Sort((one, other) => order[(one.From, one.To)] - order[(other.From, other.To)]);
        return map;
    }

    /// <summary>Gives the draft as much of a worked-out network as its trains use.</summary>
    public static void Adopt(Draft draft, TrackMap map)
    {
        HashSet<DraftStation> used = [.. draft.Trains.SelectMany(train => train.Calls).Select(call => call.Station)];
        used.UnionWith(draft.Sections.SelectMany(section => new[] { section.From, section.To }));
        used.UnionWith(draft.Stations.Where(station => station.IsListed));
        draft.Stations.RemoveAll(station => !used.Contains(station));
        if (draft.Sections.Count == 0)
        {
            draft.Sections.AddRange(map.Sections.Where(section => used.Contains(section.From) && used.Contains(section.To)));
            Orientation.Align(draft, map);
            if (draft.Sections.Count > 0)
            {
                draft.Notes.Assume(
                    $"The network of {Notes.Count(draft.Sections.Count, "section")} is worked out from the order of the stations.");
            }
        }

        if (draft.Stations.Count > 0 && draft.Stations.TrueForAll(station => station is { Position: not null, Details.Km: null }))
            MeasureKm(draft, map);
    }

    private static IEnumerable<Hop> BothWays(Hop hop) => [hop, (hop.To, hop.From)];

    private static List<Hop> Hops(List<IReadOnlyList<DraftStation>> patterns, string file)
    {
        HashSet<Hop> seen = [];
        List<Hop> hops = [];
        foreach (Hop hop in patterns.SelectMany(pattern => pattern.Zip(pattern.Skip(1))))
        {
            if (hop.From != hop.To && seen.Add(hop) && seen.Add((hop.To, hop.From)))
                hops.Add(hop);
            ImportLimits.Check(hops.Count, Limits.Sections, "or more pairs of stations that trains run between", file);
        }

        return hops;
    }

    /// <summary>The hops whose two ends some pattern has, but never side by side: a ring is no witness against its own sections.</summary>
    private static HashSet<Hop> Witnessed(List<IReadOnlyList<DraftStation>> patterns, List<Hop> hops)
    {
        ILookup<DraftStation, Hop> leaving = hops.ToLookup(hop => hop.From);
        HashSet<Hop> witnessed = [];
        foreach (IReadOnlyList<DraftStation> pattern in patterns)
        {
            HashSet<DraftStation> stations = [.. pattern];
            HashSet<Hop> own = [.. pattern.Zip(pattern.Skip(1)), .. pattern.Skip(1).Zip(pattern)];
            witnessed.UnionWith(
                stations.SelectMany(station => leaving[station]).Where(hop => stations.Contains(hop.To) && !own.Contains(hop)));
        }

        return witnessed;
    }

    private static void MeasureKm(Draft draft, TrackMap map)
    {
        foreach (DraftStation start in draft.Stations.Where(station => station.Details.Km is null))
        {
            DraftStation end = map.Explore(start).MaxBy(reached => reached.Value.Length).Key;
            foreach ((DraftStation station, (double km, _)) in map.Explore(end))
                station.Details = station.Details with { Km = Math.Round(km, 2) };
        }

        List<string> closing = [.. draft.Sections
            .Where(each => Math.Abs((each.From.Details.Km - each.To.Details.Km) ?? 0) < Yardstick.Km(each.From, each.To) - 0.05)
            .Select(section => section.ToString())];
        draft.Notes.Assume("Km are counted from one end of the network, in straight lines between the stations."
            + (closing.Count == 0 ? "" : $" They understate the sections that close a ring: {Notes.Some(closing)}."));
    }
}

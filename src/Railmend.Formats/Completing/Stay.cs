using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>The time for which a train holds a station track: one call, or those that turnarounds join outside a yard.</summary>
/// <param name="Train">The train that arrives.</param>
/// <param name="Calls">The calls.</param>
/// <param name="Frees">When another train can have the track.</param>
internal sealed record Stay(DraftTrain Train, List<DraftCall> Calls, long Frees)
{
    public int Begins => Calls[0].Begins;

    /// <summary>The section that gives it its direction: the one that it comes from, or else leaves by.</summary>
    public DraftSection? Section { get; private init; }

    public bool IsForward { get; private init; }

    /// <summary>The track that its calls name.</summary>
    public int? Track => Calls.Find(call => call.Details.Track is not null)?.Details.Track;

    /// <summary>In the order in which they begin.</summary>
    public static ILookup<DraftStation, Stay> ByStation(Draft draft, Dictionary<DraftTrain, DraftTrain> turnarounds) =>
        All(draft, turnarounds.Where(turn => !turn.Value.Calls[0].Station.Details.Yard).ToDictionary())
            .OrderBy(stay => stay.Begins).ToLookup(stay => stay.Calls[0].Station);

    /// <summary>The most that are there at once, of stays in the order in which they begin.</summary>
    public static int Peak(IEnumerable<Stay> stays)
    {
        PriorityQueue<Stay, long> present = new();
        int peak = 0;
        foreach (Stay stay in stays)
        {
            while (present.TryPeek(out _, out long frees) && frees <= stay.Begins)
                present.Dequeue();
            present.Enqueue(stay, stay.Frees);
            peak = Math.Max(peak, present.Count);
        }

        return peak;
    }

    public void Put(int? track) => Calls.ForEach(call => call.Details = call.Details with { Track = track });

    private static IEnumerable<Stay> All(Draft draft, Dictionary<DraftTrain, DraftTrain> onTrack)
    {
        Dictionary<(DraftStation, DraftStation), DraftSection> between = [];
        draft.Sections.ForEach(section => between[(section.From, section.To)] = between[(section.To, section.From)] = section);
        HashSet<DraftTrain> formed = [.. onTrack.Values];
        foreach (DraftTrain train in draft.Trains)
        {
            for (int i = formed.Contains(train) ? 1 : 0; i < train.Calls.Count; i++)
            {
                List<DraftCall> calls = [train.Calls[i]];
                DraftTrain? last = train;
                while (calls[^1] == last.Calls[^1] && onTrack.TryGetValue(last, out last))
                    calls.Add(last.Calls[0]);

                DraftStation from = train.Calls[Math.Max(0, i - 1)].Station;
                DraftSection? section = train.Calls.Count > 1 ? between[(from, train.Calls[Math.Max(1, i)].Station)] : null;
                yield return new Stay(train, calls, (long)calls[^1].Ends + draft.Rules.LeastReuse)
                {
                    Section = section,
                    IsForward = section is null || section.From == from,
                };
            }
        }
    }
}

using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>Guesses where trains can change between the two main tracks. They always can where the platforms are not divided.</summary>
internal static class Crossovers
{
    private const double FurthestKm = 6;
    private const double SecondsPerKm = 60;

    public static void Infer(Draft draft, Yardstick yardstick)
    {
        foreach (DraftStation station in draft.Stations)
            station.Details = station.Details with { Crossover = station.Layout?.Crossover ?? station.Details.Crossover };
        if (!draft.MayGuess(Guesses.Crossovers))
            return;

        ILookup<DraftStation, DraftSection> around = draft.SectionsByStation();
        HashSet<DraftStation> ends = [.. draft.Trains.SelectMany(train => new[] { train.Calls[0].Station, train.Calls[^1].Station })];
        List<DraftStation> open = draft.Stations.FindAll(station => !CanCross(station) && station.Layout?.Crossover is null);
        foreach (DraftStation station in open.Where(station => ends.Contains(station) || HasPoints(station, [.. around[station]])))
            station.Details = station.Details with { Crossover = true };

        HashSet<DraftStation> walked = [];
        foreach (DraftStation start in draft.Stations.FindAll(CanCross))
        {
            foreach (DraftSection section in around[start])
                Space(PlainLine(start, section, around, walked), yardstick);
        }

        List<string> guessed = [.. open.Where(CanCross).Select(station => station.Id)];
        if (guessed.Count > 0)
        {
            draft.Notes.Assume($"There are crossovers at junctions, where trains turn or overtake, and about every {FurthestKm} km: "
                + $"{Notes.Some(guessed)}. {GuessNames.Undo(Guesses.Crossovers)}");
        }
    }

    public static bool CanCross(DraftStation station) => station.Details is { Crossover: true } or { ForwardTracks: null };

    private static bool HasPoints(DraftStation station, List<DraftSection> sections) =>
        station.Details.Tracks > 2 || sections is not [DraftSection one, DraftSection other] || one.Details.Tracks != other.Details.Tracks;

    /// <summary>The stations from one crossover to the next, or to where the line has been walked before.</summary>
    private static List<DraftStation> PlainLine(
        DraftStation start, DraftSection section, ILookup<DraftStation, DraftSection> around, HashSet<DraftStation> walked)
    {
        List<DraftStation> line = [start, section.Beyond(start)];
        while (!CanCross(line[^1]) && around[line[^1]].Count() == 2 && walked.Add(line[^1]))
        {
            section = around[line[^1]].First(other => other != section);
            line.Add(section.Beyond(line[^1]));
        }

        return line;
    }

    private static void Space(List<DraftStation> line, Yardstick yardstick)
    {
        double km = 0;
        for (int i = 1; i < line.Count - 1; i++)
        {
            km += Km(line[i - 1], line[i]);
            if (km + Km(line[i], line[i + 1]) > FurthestKm && line[i].Layout?.Crossover is null)
                (line[i].Details, km) = (line[i].Details with { Crossover = true }, 0);
        }

        double Km(DraftStation one, DraftStation other) =>
            Yardstick.Km(one, other) ?? (yardstick.Seconds(one, other) / SecondsPerKm) ?? (FurthestKm / 2);
    }
}

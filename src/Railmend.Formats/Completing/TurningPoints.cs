using Railmend.Formats.Drafts;
using Railmend.Text;

namespace Railmend.Formats.Completing;

/// <summary>Settles where trains can be turned short, and how long that takes.</summary>
internal static class TurningPoints
{
    private const int FurthestStations = 2;

    public static void Infer(Draft draft)
    {
        HashSet<DraftStation> stated = TakeStated(draft);
        if (!draft.Options.Recover || !draft.MayGuess(Guesses.TurningPoints))
            return;

        HashSet<DraftStation> ends = [.. draft.Trains.SelectMany(train => new[] { train.Calls[0].Station, train.Calls[^1].Station })];
        HashSet<DraftStation> stops = [.. draft.Trains.SelectMany(train => train.Calls).Where(IsStop).Select(call => call.Station)];
        List<DraftStation> open = draft.Stations.FindAll(station => !stated.Contains(station) && !station.IsOvertakingPoint);
        bool HasPoints(DraftStation station) => station.Details.Yard || (stops.Contains(station) && Crossovers.CanCross(station));
        foreach (DraftStation station in open.Where(station => ends.Contains(station) || HasPoints(station)))
            Allow(station, null, draft);
        if (draft.MayGuess(Guesses.Crossovers))
            FillGaps(draft, [.. open.Where(station => stops.Contains(station) && station.Layout?.Crossover is null)]);
        Tell(draft, open.FindAll(CanTurn));
    }

    private static bool CanTurn(DraftStation station) => station.Details.Turn is not null;

    // A feed gives many stops one time for both events.
    private static bool IsStop(DraftCall call) => call.Stands || call.Details.Stop is not null || !call.IsPassing;

    private static void Allow(DraftStation station, int? seconds, Draft draft) =>
        station.Details = station.Details with { Turn = seconds ?? station.Details.Turn ?? Turnarounds.TimeAt(station, draft) };

    /// <returns>The stations of which the file, the layout or an option says whether trains can turn.</returns>
    private static HashSet<DraftStation> TakeStated(Draft draft)
    {
        foreach (DraftStation station in draft.Stations)
        {
            if (station.Layout is { CanTurn: true } or { Turn: not null })
                Allow(station, station.Layout.Turn, draft);
            else if (station.Layout is { CanTurn: false })
                station.Details = station.Details with { Turn = null };
        }

        foreach ((string name, int? seconds) in draft.Options.TurnAt)
        {
            if (draft.StationNamed(name, problem => new InputException(problem, $"--turn-at {name}")) is { } station)
                Allow(station, seconds, draft);
        }

        return [.. draft.Stations.Where(station => CanTurn(station) || station.Layout?.CanTurn is not null)];
    }

    // Crossovers are spaced by distance, which in a city leaves many stations between two.
    private static void FillGaps(Draft draft, List<DraftStation> candidates)
    {
        ILookup<DraftStation, DraftSection> around = draft.SectionsByStation();
        HashSet<DraftStation> covered = [.. draft.Stations.Where(CanTurn).SelectMany(Near)];
        foreach (DraftStation station in candidates.Where(station => !covered.Contains(station)))
        {
            Allow(station, null, draft);
            covered.UnionWith(Near(station));
        }

        HashSet<DraftStation> Near(DraftStation centre)
        {
            HashSet<DraftStation> near = [centre];
            for (int step = 0; step < FurthestStations; step++)
                near.UnionWith([.. near.SelectMany(station => around[station].Select(section => section.Beyond(station)))]);
            return near;
        }
    }

    private static void Tell(Draft draft, List<DraftStation> guessed)
    {
        if (guessed.Count == 0)
            return;
        int usual = guessed.CountBy(station => station.Details.Turn.GetValueOrDefault()).MaxBy(time => time.Value).Key;
        draft.Notes.Assume($"Trains can be turned short in {Durations.Format(usual)} at termini, yards and crossovers, and every few "
            + $"stations: {Notes.Some(guessed.ConvertAll(station => station.Id))}. Add others with --turn-at. "
            + GuessNames.Undo(Guesses.TurningPoints));
    }
}

using Railmend.Formats.Drafts;
using Railmend.Model;

namespace Railmend.Formats.Completing;

/// <summary>Gives each station the tracks that its timetable needs, divided by direction where it lies on double track.</summary>
internal sealed class StationTracks(Draft draft)
{
    private const int Fewest = 2;

    private readonly ILookup<DraftStation, DraftSection> _around = draft.SectionsByStation();
    private readonly ILookup<DraftStation, Movement> _movements = Movement.Count(draft).Keys.ToLookup(movement => movement.Through);
    private readonly Dictionary<DraftStation, int> _chosen = [];
    private readonly List<int> _counted = [];
    private readonly List<string> _renumbered = [];
    private readonly List<DraftStation> _divided = [];
    private int _planned;

    public static void Infer(Draft draft, Dictionary<DraftTrain, DraftTrain> turnarounds)
    {
        var tracks = new StationTracks(draft);
        foreach ((string name, int count) in draft.Options.TracksAt)
            tracks._chosen[SingleTrack.Named(name, draft)] = count;

        ILookup<DraftStation, Stay> stays = Stay.ByStation(draft, turnarounds);
        draft.Stations.ForEach(station => tracks.Settle(station, [.. stays[station]]));
        tracks.Tell();
    }

    private void Settle(DraftStation station, List<Stay> stays)
    {
        int named = NamedTracks.Number(station, stays, _renumbered);
        bool isOpen = station is { StatesTracks: false, Details.Tracks: null };
        if (isOpen)
            NamedTracks.FreeShared(draft, stays);

        int? option = _chosen.TryGetValue(station, out int own) ? own : draft.Options.StationTracks;
        LayoutStation? layout = option is null ? station.Layout : null;
        int? stated = option ?? layout?.Tracks;
        if (stated is not null)
            Overrule(station, stays, stated.Value, layout);
        else if (layout?.ForwardTracks == 0)
            station.Details = station.Details with { ForwardTracks = null };

        PlatformDivision? division = (layout?.ForwardTracks ?? station.Details.ForwardTracks) is null && draft.MayGuess(Guesses.Platforms)
            ? PlatformDivision.Of(station, [.. _around[station]], _movements[station], stays)
            : null;
        if (isOpen && stated is null)
        {
            int needed = Math.Max(Math.Max(Stay.Peak(stays), named), Math.Max(Fewest, _around[station].Count()));
            if (division is not null && division.ForwardOf(Math.Max(needed, division.Wanted)) is not null)
                needed = Math.Max(needed, division.Wanted);
            station.Details = station.Details with { Tracks = needed <= Limits.StationTracks ? needed : null };
            _counted.Add(needed);
        }

        if (station.Details.Tracks is int tracks && division?.ForwardOf(tracks) is int forward)
        {
            station.Details = station.Details with { ForwardTracks = forward };
            _divided.Add(station);
        }

        if (draft.MayGuess(Guesses.Platforms) && named == 0 && PlannedTracks.Assign(station, [.. _around[station]], stays))
            _planned++;
    }

    /// <summary>Applies the tracks of an option or the layout, and takes from the calls those that they can no longer have.</summary>
    private void Overrule(DraftStation station, List<Stay> stays, int tracks, LayoutStation? layout)
    {
        int? forward = layout?.ForwardTracks is > 0 and int count ? count : null;
        if (IsBackwardTo(station, layout?.ForwardTo))
            forward = tracks - forward;
        station.Details = station.Details with { Tracks = tracks == 0 ? null : tracks, ForwardTracks = forward };
        foreach (Stay stay in stays)
        {
            TrackPool? pool = TrackPool.Of(station.Details, stay.IsForward);
            if (stay.Calls.Exists(call => call.Details.Track is int track && pool?.Contains(track) == false))
                stay.Put(null);
        }
    }

    /// <summary>Whether the way with the fewest sections to the named station sets out backward.</summary>
    private bool IsBackwardTo(DraftStation station, string? goal)
    {
        HashSet<DraftStation> reached = [station];
        var queue = new Queue<(DraftStation At, bool IsBackward)>(_around[station].Select(way => (way.Beyond(station), way.To == station)));
        while (goal is not null && queue.TryDequeue(out var step))
        {
            if (step.At.Id.Equals(goal.Trim(), StringComparison.OrdinalIgnoreCase))
                return step.IsBackward;
            foreach (DraftSection onward in reached.Add(step.At) ? _around[step.At] : [])
                queue.Enqueue((onward.Beyond(step.At), step.IsBackward));
        }

        return false;
    }

    private void Tell()
    {
        Notes notes = draft.Notes;
        if (_renumbered.Count > 0)
            notes.Assume($"Named tracks are numbered from 1 at {Notes.Count(_renumbered.Count, "station")}, such as {_renumbered[0]}.");
        if (_counted.Count > 0)
        {
            string range = _counted.Min() == _counted.Max() ? $"{_counted[0]}" : $"{_counted.Min()} to {_counted.Max()}";
            notes.Assume($"Stations have as many tracks as the timetable uses, and at least {Fewest}: "
                + $"{range} at {Notes.Count(_counted.Count, "station")}. Change with --station-tracks.");
        }

        List<string> sentences = [];
        if (_divided.Count > 0)
        {
            List<string> loops = [.. _divided.Where(station => station.Details.Tracks > Fewest).Select(station => station.Id)];
            sentences.Add($"Each direction has its own platforms at {Notes.Count(_divided.Count, "station")} on double track, "
                + (loops.Count == 0 ? "and trains overtake at none of them." : $"of which trains can overtake at {Notes.Some(loops)}."));
        }

        if (_planned > 0)
            sentences.Add($"Where there is a choice, at {Notes.Count(_planned, "station")}, a train keeps to the main platform if it can.");
        if (sentences.Count > 0)
            notes.Assume($"{string.Join(' ', sentences)} {GuessNames.Undo(Guesses.Platforms)}");
    }
}

using Railmend.Model;

namespace Railmend.Checking;

/// <summary>
/// Finds a track for each stay in one pool. Counting them is enough only while the tracks are alike. Where one closes, or is known
/// to be some train's, the choice for one stay can strand a later one, so every choice that differs on such tracks is followed up.
/// </summary>
internal sealed class TrackFitting
{
    // Past this many choices at once some are dropped, and a stay that then finds no track proves nothing.
    private const int MostChoices = 256;

    private readonly Inspection _inspection;
    private readonly int _station;
    private readonly TrackPool _pool;
    private readonly List<Stay> _stays;
    private readonly Func<Stay, int> _given;
    private List<Choice> _choices;
    private bool _hasDropped;

    /// <param name="inspection">The times.</param>
    /// <param name="stays">The joined stays of one pool that hold a track, by arrival. At least one.</param>
    /// <param name="given">The track that a stay must have, or 0.</param>
    /// <param name="preferred">The track that a stay should have if it can, or 0.</param>
    public TrackFitting(Inspection inspection, List<Stay> stays, Func<Stay, int> given, Func<Stay, int> preferred)
    {
        (_inspection, _stays, _given) = (inspection, stays, given);
        _station = inspection.Scenario.Journeys[stays[0].Train].Stations[stays[0].Call];
        _pool = TrackPool.Of(inspection.Scenario.Stations[_station], stays[0].IsForward).GetValueOrDefault();
        _choices = [new Choice(new Stay?[_pool.Last + 1], 0, null)];
        int[] lastSpecial = [.. AllTracks.Select(track => stays.FindLastIndex(stay => given(stay) == track || IsClosed(track, stay)))];
        foreach ((int index, Stay stay) in stays.Index())
            Add(stay, preferred(stay), [.. AllTracks.Where(track => lastSpecial[track - _pool.First] > index)]);
    }

    /// <summary>The stays that find no track although the pool is not full, each with a train that is in its way, if any is.</summary>
    public List<(Stay Stay, Stay? Holder)> Stranded { get; } = [];

    private IEnumerable<int> AllTracks => Enumerable.Range(_pool.First, _pool.Count);

    /// <summary>The end of the last closure of a track that a stay would meet. A train that has arrived may stay.</summary>
    public static int? ReopeningOf(Inspection inspection, Stay stay, int track)
    {
        if (stay.HasActualTrack || inspection.IsSettled(stay.Arrival))
            return null;
        int station = inspection.Scenario.Journeys[stay.Train].Stations[stay.Call];
        return inspection.Scenario.Network.TrackClosures(station, track)
            .Where(closure => stay.Arrives < closure.End && inspection.TimeOf(stay.Departure) >= closure.Start)
            .Max(closure => (int?)closure.End);
    }

    /// <summary>The track of each stay, in their order.</summary>
    public int[] Tracks()
    {
        int[] tracks = new int[_stays.Count];
        int index = tracks.Length;
        for (Choice choice = _choices[0]; choice.Previous is not null; choice = choice.Previous)
            tracks[--index] = choice.Track;
        return tracks;
    }

    private bool IsClosed(int track, Stay stay) =>
        _inspection.Scenario.Network.HasClosedTracks && ReopeningOf(_inspection, stay, track) is not null;

    private void Add(Stay stay, int preferred, int[] special)
    {
        int[] open = _pool.Contains(_given(stay))
            ? [_given(stay)]
            : [.. AllTracks.Where(track => !IsClosed(track, stay)).OrderBy(track => track != preferred)];
        long accepts = TrackRules.Accepts(_inspection, stay);
        bool IsFree(Choice choice, int track) => !(choice.Holders[track]?.Frees > accepts);
        string KeyOf(Choice choice) => string.Join(' ', special.Select(track => Math.Max(stay.Arrives, choice.Holders[track]?.Frees ?? 0)));

        List<Choice> next =
        [
            .. _choices.SelectMany(choice => open.Where(track => IsFree(choice, track)).Select(track => choice.With(stay, track)))
                .DistinctBy(KeyOf)
                .Take(MostChoices),
        ];
        _hasDropped |= next.Count == MostChoices;
        if (next.Count > 0)
        {
            _choices = next;
            return;
        }

        Choice first = _choices[0];
        int soonest = (open.Length > 0 ? open : AllTracks).MinBy(track => first.Holders[track]?.Frees ?? 0);
        if (!_hasDropped && AllTracks.Any(track => IsFree(first, track)))
            Stranded.Add((stay, open.Length > 0 ? first.Holders[soonest] : null));
        _choices = _choices.ConvertAll(choice => choice.With(stay, soonest));
    }

    /// <summary>One way to give tracks to the stays so far: who is last to leave each track, and the latest stay's track.</summary>
    private sealed record Choice(Stay?[] Holders, int Track, Choice? Previous)
    {
        public Choice With(Stay stay, int track)
        {
            Stay?[] holders = [.. Holders];
            holders[track] = holders[track]?.Frees > stay.Frees ? holders[track] : stay;
            return new Choice(holders, track, this);
        }
    }
}

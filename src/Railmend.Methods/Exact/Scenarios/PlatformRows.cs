using Railmend.Model;

namespace Railmend.Methods.Exact;

/// <summary>
/// The rows that name a track for each stay in a pool whose tracks are not alike, because one closes or a train is known to take it.
/// </summary>
internal sealed class PlatformRows(ScenarioModel plan, Berth[] stays, Linear reuse)
{
    private readonly IntegerModel _model = plan.Model;
    private readonly Scenario _scenario = plan.Scenario;
    private readonly TrackPool _pool = stays[0].Pool;
    private readonly int _station = stays[0].Visit.Station;

    public void Add()
    {
        if (!_scenario.Network.HasClosedTracksAt(_station) && !MayComeBeforeAKnownTrack())
            return;

        Dictionary<Berth, Literal[]> tracks = stays.ToDictionary(stay => stay, Choose);
        foreach ((Berth one, Berth other) in plan.NearPairs(stays, stay => (stay.From, stay.To), _model.Most(reuse)))
        {
            if (one.HasBegun && other.HasBegun)
                continue;
            Condition[][] orders = [[other.From >= one.To + reuse], [one.From >= other.To + reuse]];
            foreach ((Literal mine, Literal theirs) in tracks[one].Zip(tracks[other]))
                _model.RequireAny(orders, mine, theirs);
        }
    }

    private int? ActualTrack(Berth stay) => _scenario.ActualTrackOf(stay.Visit.Train, stay.Visit.Call);

    // A train that comes after all those whose track is known can take whichever is free, so counting is enough for it.
    private bool MayComeBeforeAKnownTrack()
    {
        long? lastKnown = stays.Where(stay => ActualTrack(stay) is not null).Max(stay => (long?)_model.Most(stay.From));
        return Array.Exists(stays, stay => !stay.HasBegun && _model.Least(stay.From) <= lastKnown);
    }

    private Literal[] Choose(Berth stay)
    {
        IEnumerable<int> numbers = Enumerable.Range(_pool.First, _pool.Count);
        if (ActualTrack(stay) is int actual)
            return [.. numbers.Select(track => track == actual ? stay.IsUsed : Literal.False)];

        Literal[] chosen = [.. numbers.Select(track => _model.Boolean(track == plan.HintedTrack(stay.Visit)))];
        _model.Forbid([stay.IsUsed, .. chosen.Select(literal => !literal)]);
        foreach ((int track, Literal onTrack) in numbers.Zip(chosen))
        {
            foreach (Window closure in stay.HasBegun ? [] : _scenario.Network.TrackClosures(_station, track))
                _model.RequireAny([[stay.To < closure.Start], [stay.From >= closure.End]], onTrack);
        }

        return chosen;
    }
}

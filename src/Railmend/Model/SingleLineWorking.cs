namespace Railmend.Model;

/// <summary>The part of a journey, from one crossover to another, that may be run on the opposite track.</summary>
/// <param name="First">The call at the crossover before the obstruction.</param>
/// <param name="Last">The call at the crossover behind it.</param>
/// <param name="Barred">When the train may not set out on the opposite track, sorted by start.</param>
internal sealed record SingleLineStretch(int First, int Last, Window[] Barred);

/// <summary>
/// Finds where one direction's track is obstructed while the other's is not: by a one-way blockage, a failed train, or the loss of
/// all its platforms at a station. Single-line working is set up round these places only.
/// </summary>
internal sealed class SingleLineWorking
{
    private readonly Scenario _scenario;
    private readonly Dictionary<int, List<Window>> _onWays = [];
    private readonly Dictionary<(int Station, bool Forward), List<Window>> _onPlatforms = [];

    public SingleLineWorking(Scenario scenario)
    {
        _scenario = scenario;
        foreach (SectionBlockage closed in scenario.Disturbances.OfType<SectionBlockage>().Where(closed => !closed.BothDirections))
            Add(_onWays, scenario.Network.Way(closed.From, closed.To), Window.Of(closed.Start, closed.End));
        foreach (PlatformClosure closed in scenario.Disturbances.OfType<PlatformClosure>())
        {
            int station = scenario.Network.StationIndex(closed.Station);
            if (scenario.Stations[station].ForwardTracks is int forward)
                Add(_onPlatforms, (station, closed.Track <= forward), Window.Of(closed.Start, closed.End));
        }
        foreach (Journey journey in scenario.Journeys)
        {
            foreach ((int index, TrainFailure failure) in journey.Failures)
                AddFailure(journey, index, new Window(0, failure.Until.Seconds));
        }
    }

    /// <summary>Whether a train can change between the two main tracks at a call.</summary>
    public bool CanCrossAt(Journey journey, int call)
    {
        if (_scenario.Stations[journey.Stations[call]] is { Crossover: true } or { ForwardTracks: null })
            return true;
        if (call == 0 || call + 1 == journey.CallCount)
            return false;
        (int wayIn, int wayOut) = (journey.Ways[call], journey.Ways[call + 1]);
        return wayOut == (wayIn ^ 1) || IsUsedBothWays(wayIn) || IsUsedBothWays(wayOut);
    }

    /// <summary>The stretches that a train may take on the opposite track, in order. None unless the rules allow it.</summary>
    public List<SingleLineStretch> StretchesOf(Journey journey) => _scenario.Rules.SingleLineWorking ? RoundObstructions(journey) : [];

    /// <summary>The stretches that it could take if they did.</summary>
    public List<SingleLineStretch> RoundObstructions(Journey journey)
    {
        if (_onWays.Count + _onPlatforms.Count == 0)
            return [];
        List<(int First, int Last, List<Window> Obstructed)> found = [];
        for (int call = 1; call < journey.CallCount; call++)
        {
            // A section that is signalled both ways needs no single-line working.
            if (_onWays.TryGetValue(journey.Ways[call], out List<Window>? onLine) && !_scenario.Network.AllowsOpposite(journey.Ways[call]))
                Widen(call - 1, call, onLine);
            if (call + 1 < journey.CallCount && WithoutPlatform(journey, call) is { } atStation)
                Widen(call - 1, call + 1, atStation);
        }
        return found.ConvertAll(each => new SingleLineStretch(each.First, each.Last, Barred(journey, each.First, each.Last, each.Obstructed)));

        void Widen(int first, int last, List<Window> obstructed)
        {
            while (first >= 0 && !CanCrossAt(journey, first))
                first--;
            while (last < journey.CallCount && !CanCrossAt(journey, last))
                last++;
            if (first < 0 || last == journey.CallCount || !IsDoubleTrack(journey, first, last))
                return;
            if (last == first + 1 && _scenario.Network.AllowsOpposite(journey.Ways[last]))
                return;
            if (obstructed.TrueForAll(window => window.End <= journey.NotBefore[(2 * first) + 1]))
                return;
            if (found is [.., var before] && first < before.Last)
                found[^1] = (before.First, Math.Max(before.Last, last), [.. before.Obstructed, .. obstructed]);
            else
                found.Add((first, last, obstructed));
        }
    }

    private static void Add<TKey>(Dictionary<TKey, List<Window>> windows, TKey key, Window window)
        where TKey : notnull
    {
        if (!windows.TryAdd(key, [window]))
            windows[key].Add(window);
    }

    // A train may set out while the obstruction lasts, or so shortly before that it would still be on the stretch when it begins.
    private static Window[] Barred(Journey journey, int first, int last, List<Window> obstructed)
    {
        int crossing = journey.Planned[2 * last] - journey.Planned[(2 * first) + 1], from = 0;
        List<Window> barred = [];
        foreach (Window window in obstructed.OrderBy(window => window.Start))
        {
            if (window.Start - crossing > from)
                barred.Add(new Window(from, window.Start - crossing));
            from = Math.Max(from, window.End);
        }
        return [.. barred, new Window(from, Journey.Unlimited + 1)];
    }

    // Such a section must have points at both its ends.
    private bool IsUsedBothWays(int way) => _scenario.Network.TracksOf(way) == 1 || _scenario.Network.AllowsOpposite(way);

    private bool IsDoubleTrack(Journey journey, int first, int last) =>
        Array.TrueForAll(journey.Ways[(first + 1)..(last + 1)], way => _scenario.Network.TracksOf(way) > 1);

    private List<Window>? WithoutPlatform(Journey journey, int call)
    {
        (int station, bool forward) = (journey.Stations[call], journey.Ways[call] % 2 == 0);
        return _onPlatforms.TryGetValue((station, forward), out List<Window>? lost)
            && lost.Count >= TrackPool.Of(_scenario.Stations[station], forward)?.Count ? lost : null;
    }

    private void AddFailure(Journey journey, int index, Window window)
    {
        int call = index / 2;
        if (call == 0)
            return;
        int side = Network.SideOf(journey.Ways[call], journey.Train.Calls[call].ActualLine ?? RunningLine.Own);
        bool isOnLine = index % 2 == 0;
        if (isOnLine && _scenario.Network.TracksOf(side) == 2)
            Add(_onWays, side, window);
        if (!isOnLine && _scenario.Stations[journey.Stations[call]].ForwardTracks is int forward)
            Add(_onPlatforms, (journey.Stations[call], journey.Train.Calls[call].ActualTrack is int track ? track <= forward : side % 2 == 0), window);
    }
}

using Railmend.Model;

namespace Railmend.Plans;

/// <summary>A stretch of a train that runs, from one call to a later one, with one unit.</summary>
internal readonly record struct Part(int Train, int First, int Last);

/// <summary>A diversion in a plan, with the train's calls on it.</summary>
internal sealed record Detour(DivertedWay Way, PlannedCall[] Calls);

/// <summary>What a plan changes other than times and tracks: it cancels runs, reuses units, skips stops and diverts trains.</summary>
internal sealed class Amendments
{
    /// <summary>By train and the call where each ends. The runs that a diversion replaces are not among them.</summary>
    public HashSet<(int Train, int Call)> Cancelled { get; } = [];

    /// <summary>By the first call of a part, the train or spare that it names.</summary>
    public Dictionary<(int Train, int Call), string> StockFrom { get; } = [];

    public HashSet<(int Train, int Call)> Skipped { get; } = [];

    /// <summary>By the call where each ends.</summary>
    public Dictionary<(int Train, int Call), Detour> Detours { get; } = [];

    public bool IsEmpty => Cancelled.Count + StockFrom.Count + Skipped.Count + Detours.Count == 0;

    /// <summary>Those that a scenario states as facts.</summary>
    public static Amendments Announced(Scenario scenario)
    {
        var amendments = new Amendments();
        foreach ((int t, Train train) in scenario.Trains.Index())
        {
            foreach ((int i, TrainCall call) in train.Calls.Index())
            {
                PlannedCall[]? via = call.Via?.Select(each => new PlannedCall(each.Station, each.Arrival, each.Departure)).ToArray();
                amendments.Add(scenario, (t, i), call.Cancelled, call.Skipped, call.StockFrom, via);
            }
        }
        return amendments;
    }

    /// <summary>Notes what a train's calls in a plan say. A run counts as cancelled if it has no arrival.</summary>
    public void Read(Scenario scenario, int train, IReadOnlyList<PlannedCall> calls)
    {
        for (int i = 0; i < calls.Count; i++)
            Add(scenario, (train, i), i > 0 && calls[i].Arrival is null, calls[i].Skipped, calls[i].StockFrom, calls[i].Via?.ToArray());
    }

    /// <summary>Whether a train's own call lies on the way that a diversion avoids.</summary>
    public bool IsAvoided(int train, int call) =>
        Detours.Count > 0 && Detours.Any(each => each.Key.Train == train && each.Value.Way.From < call && call < each.Key.Call);

    /// <summary>Whether an event takes place. Those at a train's ends go with its first and its last run.</summary>
    public bool Happens(Journey journey, int train, int index)
    {
        int run = Math.Clamp((index + 1) / 2, 1, Math.Max(1, journey.CallCount - 1));
        return journey.Has(index) && !Cancelled.Contains((train, run)) && !IsAvoided(train, index / 2);
    }

    /// <summary>What remains of a train, in order. One with a single call is always whole.</summary>
    public IEnumerable<Part> PartsOf(Journey journey, int train)
    {
        for (int first = 0, call = 1; call <= journey.CallCount; call++)
        {
            if (call < journey.CallCount && !Cancelled.Contains((train, call)))
                continue;
            if (call - 1 > first || journey.CallCount == 1)
                yield return new Part(train, first, call - 1);
            first = call;
        }
    }

    private void Add(Scenario scenario, (int Train, int Call) at, bool cancelled, bool skipped, string? stockFrom, PlannedCall[]? via)
    {
        if (cancelled)
            Cancelled.Add(at);
        if (skipped)
            Skipped.Add(at);
        if (stockFrom is not null)
            StockFrom[at] = stockFrom;
        if (via is null || DivertedWay.Find(scenario.Service!, scenario.Trains[at.Train], at.Call, [.. via.Select(call => call.Station)]) is not { } way)
            return;
        Detours[at] = new Detour(way, via);
        for (int call = way.From + 1; call <= way.To; call++)
            Cancelled.Remove((at.Train, call));
    }
}

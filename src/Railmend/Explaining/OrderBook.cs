using Railmend.Model;

namespace Railmend.Explaining;

/// <summary>Decides which differences between a plan and its timetable need an order.</summary>
internal sealed class OrderBook(Traffic traffic, Bindings bindings)
{
    private readonly OrderWording _wording = new(traffic);
    private readonly Dictionary<int, List<Swap>> _swaps = [];
    private readonly List<DispatchOrder> _orders = [];

    /// <summary>The orders that are still to be carried out at a moment. None is dated before it.</summary>
    public DispatchOrder[] Write(int now)
    {
        FindSwaps();
        var (lines, permissions) = (new LineOrders(traffic, bindings.Obstacles, _wording), new Permissions(traffic, _wording));
        for (int t = 0; t < traffic.Scenario.Journeys.Length; t++)
        {
            Journey journey = traffic.Scenario.Journeys[t];
            OrderStandstills(t);
            OrderSlowings(t);
            for (var at = new EventRef(t, journey.FirstOpenEvent); at.Index <= journey.LastEvent; at = Traffic.After(at))
            {
                if (at.IsArrival || at.Index == journey.FirstEvent)
                    OrderTrack(at);
                if (!at.IsArrival || at.Index == 0)
                    OrderWait(at);
            }
        }

        for (int t = 0; t < traffic.Scenario.Journeys.Length; t++)
            _orders.AddRange(lines.Of(t).Concat(permissions.Of(t)));
        if (traffic.Timetabled.Running is { } running)
            _orders.AddRange(new ServiceOrders(traffic, running, _wording).All());
        ClockTime ReadOut(ClockTime time) => new(Math.Max(Phrases.RoundDown(time.Seconds), Phrases.RoundUp(now)));
        return [.. _orders.Where(order => order.Ends >= now).OrderBy(order => order.Time).Select(order => order with { Time = ReadOut(order.Time) })];
    }

    private bool IsOpen(EventRef at) => traffic.Has(at) && !traffic.Journey(at).IsSettled(at.Index);

    private bool IsHeld(EventRef at) => IsOpen(at) && traffic.Time(at) > bindings.Obstacles.Ready(at);

    private void FindSwaps()
    {
        var swaps = new Swaps(traffic);
        for (int t = 0; t < traffic.Scenario.Journeys.Length; t++)
        {
            Journey journey = traffic.Scenario.Journeys[t];
            for (int index = journey.FirstOpenEvent | 1; index < journey.LastEvent; index += 2)
            {
                var departure = new EventRef(t, index);
                if (traffic.Lateness(departure) > 0)
                    swaps.At(departure).ForEach(swap => Assign(departure, swap));
            }
        }
    }

    // A moved meet is told to the train that waits for it, and a swap that has happened already is told to nobody.
    private void Assign(EventRef departure, Swap swap)
    {
        if (swap.Kind == SwapKind.Meets && !IsHeld(departure) && IsHeld(Traffic.After(swap.Other)))
            (departure, swap) = (Traffic.After(swap.Other), swap with { Other = Traffic.Before(departure) });
        else if (!IsOpen(swap.Other))
            return;

        if (!_swaps.TryAdd(traffic.Slot(departure), [swap]))
            _swaps[traffic.Slot(departure)].Add(swap);
    }

    private void OrderWait(EventRef at)
    {
        List<Swap>? swaps = _swaps.GetValueOrDefault(traffic.Slot(at));
        if (IsHeld(at) && (swaps is not null || !IsLeftToSignals(at, Phrases.HalfMinute - 1)))
            _orders.Add(Hold(at, swaps ?? []));
        else if (swaps is not null)
            _orders.AddRange(_wording.Swaps(at, swaps));
    }

    private DispatchOrder Hold(EventRef at, List<Swap> swaps)
    {
        int ready = bindings.Obstacles.Ready(at);
        Disturbance? closure = bindings.Obstacles.Barring(at, window => window.Contains(ready));
        return _wording.Hold(at, ready, swaps, bindings.Awaited(at), closure is StationBlockage or SectionBlockage ? closure : null);
    }

    private void OrderTrack(EventRef at)
    {
        int track = traffic.Timing.Tracks[at.Train][at.Call];
        if (traffic.Journey(at).Train.Calls[at.Call].Track is int planned && track > 0 && track != planned && !traffic.IsOnOtherSide(at))
            _orders.Add(_wording.Track(at, track, planned, bindings.Obstacles.Closing(at, planned)));
    }

    // Signals keep a train behind the one that it follows anyway, so a short wait for that needs no order.
    private bool IsLeftToSignals(EventRef at, int longest) => traffic.Time(at) - bindings.Obstacles.Ready(at) <= longest
        && bindings.Awaited(at)?.Kind is BindingKind.Headway or BindingKind.StationTrack;

    private void OrderStandstills(int train)
    {
        Journey journey = traffic.Scenario.Journeys[train];
        foreach ((int index, TrainFailure failure) in journey.Failures.Where(each => !journey.IsSettled(each.Index)))
            _orders.Add(_wording.Failed(new EventRef(train, index), failure));
        for (int call = Math.Max(1, (journey.FirstOpenEvent + 1) / 2); call < journey.CallCount; call++)
        {
            var arrival = new EventRef(train, 2 * call);
            _orders.AddRange(bindings.Obstacles.Catching(arrival).Select(blockage => _wording.Caught(arrival, blockage)));
        }
    }

    private void OrderSlowings(int train)
    {
        Journey journey = traffic.Scenario.Journeys[train];
        for (int call = 1; call < journey.CallCount; call++)
        {
            var first = new EventRef(train, 2 * call);
            if (!IsSlowed(first))
                continue;

            Binding? reason = bindings.Awaited(first);
            if (HasBegun(first))
            {
                _orders.Add(Hold(first, []));
                continue;
            }
            while (new EventRef(train, 2 * (call + 1)) is var next && IsSlowed(next) && IsSame(reason, bindings.Awaited(next)))
                call++;
            _orders.Add(_wording.Slow(Traffic.Before(first), new EventRef(train, 2 * call), reason));
        }
    }

    // A late train that merely fails to make up time keeps to its timetabled speed, which needs no order.
    private bool IsSlowed(EventRef arrival)
    {
        if (!IsHeld(arrival))
            return false;

        EventRef departure = Traffic.Before(arrival);
        int lost = traffic.Lateness(arrival) - (traffic.Time(departure) - traffic.Planned(departure));
        return lost > 0 && !(lost <= traffic.Scenario.Rules.MaxLineWait && (IsLeftToSignals(arrival, int.MaxValue) || bindings.Awaited(arrival) is null));
    }

    // It is too late to tell such a train to run slowly.
    private bool HasBegun(EventRef arrival) =>
        !IsOpen(Traffic.Before(arrival)) || traffic.Time(Traffic.Before(arrival)) < traffic.Scenario.Now?.Seconds;

    private static bool IsSame(Binding? one, Binding? other) =>
        one?.Kind is null or BindingKind.Headway && one?.Kind == other?.Kind && one?.Other?.Train == other?.Other?.Train;
}

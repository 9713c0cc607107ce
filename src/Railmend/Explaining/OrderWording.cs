using Railmend.Text;

namespace Railmend.Explaining;

/// <summary>Puts orders into words.</summary>
internal sealed class OrderWording(Traffic traffic)
{
    /// <param name="at">The event that is held back.</param>
    /// <param name="ready">When it could otherwise happen.</param>
    /// <param name="swaps">The changes of order that are decided there.</param>
    /// <param name="awaited">What the train waits for last.</param>
    /// <param name="closure">What is closed when it is ready.</param>
    public DispatchOrder Hold(EventRef at, int ready, List<Swap> swaps, Binding? awaited, Disturbance? closure)
    {
        // An overtaking that the timetable plans is no swap, but it is told together with those that are.
        if (awaited is { Kind: BindingKind.Headway, Other: { } ahead } wait && wait.At == at && Overtakes(ahead, at)
            && !swaps.Exists(swap => swap.Other.Train == ahead.Train))
        {
            swaps = [.. swaps, new Swap(SwapKind.Overtakes, ahead)];
        }

        List<string> reasons = [.. Grouped(swaps).Select(group => Reason(group) + Phrases.AsPinned(traffic, at, group[0].Other))];
        if (closure is not null && awaited?.Kind != BindingKind.Reopening)
            reasons.Insert(0, Statements.Of(closure));
        List<EventRef> others = swaps.ConvertAll(swap => swap.Other);
        if (awaited is { } binding
            && (binding.Kind == BindingKind.Connection || !others.Exists(other => other.Train == binding.Other?.Train)))
        {
            reasons.Add(Reason(binding));
            if (binding.Other is { } other)
                others.Add(other);
        }

        var (train, station, until) = (traffic.TrainId(at), traffic.StationId(at), Phrases.NotBefore(traffic.Time(at)));
        DispatchOrder order = !at.IsArrival && traffic.IsUnplannedStop(at) && traffic.Journey(at).StopAt(at.Call) == StopKind.None
            ? Order(OrderKind.Stop, at, traffic.Time(Traffic.Before(at)), others, $"Stop {train} at {station} until {until}", reasons)
            : Order(OrderKind.Hold, at, ready, others, $"Hold {train} {(at.IsArrival ? "outside" : "at")} {station} until {until}", reasons);
        return order with { Gist = until };
    }

    public IEnumerable<DispatchOrder> Swaps(EventRef at, List<Swap> swaps) => Grouped(swaps).Select(group =>
    {
        var (train, station, names) = (traffic.TrainId(at), traffic.StationId(at), Names(group));
        string text = group[0].Kind switch
        {
            SwapKind.Overtakes => $"Let {names} overtake {train} at {station}",
            SwapKind.StaysAhead => $"Keep {names} ahead of {train} at {station}; the planned overtaking is dropped",
            SwapKind.LeavesFirst => $"Send {names} from {station} ahead of {train}",
            SwapKind.Meets => $"Let {train} meet {names} at {station}{Instead(group[0])}",
            _ => $"Give {names} the single track from {traffic.StationId(Traffic.After(at))} to {station} before {train}",
        };

        // An opposing train is let into the section at its far end.
        bool opposing = group[0].Kind is SwapKind.Meets or SwapKind.ArrivesFirst;
        int time = group.Min(swap => traffic.Time(opposing ? Traffic.Before(swap.Other) : swap.Other));
        OrderKind kind = group[0].Kind == SwapKind.Meets ? OrderKind.Meet : OrderKind.Reorder;
        return Order(kind, at, time, group.Select(swap => swap.Other), text, []) with { Ends = group.Max(swap => traffic.Time(swap.Other)) };
    });

    public DispatchOrder Slow(EventRef from, EventRef to, Binding? awaited)
    {
        string time = Phrases.NotBefore(traffic.Time(to));
        string text = $"Slow {traffic.TrainId(from)} from {traffic.StationId(from)} "
            + $"to {(traffic.Stops(to) ? "reach" : "pass")} {traffic.StationId(to)} at {time}";
        List<string> reasons = awaited is { } binding ? [Reason(binding)] : [];
        DispatchOrder order = Order(OrderKind.Slow, from, traffic.Time(from), awaited?.Other is { } other ? [other] : [], text, reasons);
        return Until(to, order) with { Gist = time };
    }

    public DispatchOrder Caught(EventRef arrival, SectionBlockage blockage)
    {
        EventRef departure = Traffic.Before(arrival);
        string text = $"Stop {traffic.TrainId(arrival)} between {traffic.StationId(departure)} and {traffic.StationId(arrival)} "
            + $"until {Phrases.NotBefore(blockage.End.Seconds)}";
        DispatchOrder order = Order(OrderKind.Caught, departure, blockage.Start.Seconds, [], text, ["it is caught inside as the line closes"]);
        return Until(arrival, order) with { Ends = blockage.End.Seconds - 1 };
    }

    public DispatchOrder Failed(EventRef at, TrainFailure failure)
    {
        EventRef before = traffic.Has(Traffic.Before(at)) ? Traffic.Before(at) : at;
        string text = $"Leave {traffic.TrainId(at)} standing {Statements.PlaceOf(failure)} until {Phrases.NotBefore(failure.Until.Seconds)}";
        int time = before == at ? traffic.Planned(at) : traffic.Time(before);
        return Until(at, Order(OrderKind.Failed, before, time, [], text, ["it has failed"])) with { Ends = failure.Until.Seconds - 1 };
    }

    public DispatchOrder Track(EventRef at, int track, int planned, Disturbance? closure)
    {
        string text = $"Put {traffic.TrainId(at)} on track {track} at {traffic.StationId(at)} instead of track {planned}";
        return Order(OrderKind.Track, at, traffic.Time(at), [], text, closure is null ? [] : [Statements.Of(closure)]);
    }

    /// <summary>An order that lasts beyond the event where it takes effect.</summary>
    public DispatchOrder Until(EventRef last, DispatchOrder order) =>
        order with { Event = traffic.Timetabled.IndexOf(last), Ends = traffic.Time(last) };

    public DispatchOrder Order(
        OrderKind kind, EventRef at, int time, IEnumerable<EventRef> others, string text, List<string> reasons) => new()
        {
            Kind = kind,
            Train = traffic.TrainId(at),
            Station = traffic.StationId(at),
            Time = new ClockTime(time),
            OtherTrains = [.. others.Select(traffic.TrainId).Distinct()],
            Text = $"{string.Join("; ", reasons.Prepend(text)).TrimEnd('.')}.",
            Event = traffic.Timetabled.IndexOf(at),
            Ends = traffic.Time(at),
            Gist = text,
        };

    private static IEnumerable<Swap[]> Grouped(List<Swap> swaps) =>
        swaps.Count == 0 ? [] : swaps.GroupBy(swap => $"{(int)swap.Kind} {swap.PlannedAt}").Select(group => group.ToArray());

    private static string Instead(Swap meet) => meet.PlannedAt is null ? "" : $" instead of at {meet.PlannedAt}";

    private string Names(Swap[] swaps) => Phrases.List(Array.ConvertAll(swaps, swap => traffic.TrainId(swap.Other)));

    private string Reason(Swap[] swaps)
    {
        var (names, s) = (Names(swaps), swaps.Length == 1 ? "s" : "");
        return swaps[0].Kind switch
        {
            SwapKind.Overtakes => $"{names} overtake{s} there",
            SwapKind.StaysAhead => $"it no longer overtakes {names} there",
            SwapKind.LeavesFirst => $"{names} now leave{s} first",
            SwapKind.Meets => $"it meets {names} there{Instead(swaps[0])}",
            _ => $"{names} now take{s} the single track first",
        };
    }

    private string Reason(Binding binding)
    {
        if (binding is { Kind: BindingKind.Reopening, Disturbance: { } disturbance })
            return Statements.Of(disturbance);
        if (binding is { Kind: BindingKind.PinnedHold, Hold: { } hold })
            return $"a pin holds it at {hold.Station}";

        EventRef rival = binding.Other.GetValueOrDefault();
        var (other, station) = (traffic.TrainId(rival), traffic.StationId(binding.At));
        string reason = binding.Kind switch
        {
            BindingKind.Connection => $"it holds the connection from {other}",
            BindingKind.PinnedOrder => $"{other} goes first",
            BindingKind.Headway => $"it follows {other}",
            BindingKind.SectionOccupied => $"{other} must first reach {traffic.StationId(rival)}",
            BindingKind.Opposing =>
                $"{other} must first clear the {Phrases.SharedTrack(traffic, binding.At)} from {traffic.StationId(Traffic.Before(rival))}",
            BindingKind.StationTrack => $"{other} must first free a track at {station}",
            _ => $"it keeps the station interval to {other} at {station}",
        };
        return reason + Phrases.AsPinned(traffic, binding.At, rival);
    }

    private bool Overtakes(EventRef other, EventRef at) =>
        !at.IsArrival && traffic.WayIn(at) >= 0 && traffic.WayIn(at) == traffic.WayIn(other)
        && traffic.Time(Traffic.Before(at)) < traffic.Time(Traffic.Before(other));
}

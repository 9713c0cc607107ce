using Railmend.Deriving;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Explaining;

/// <summary>
/// The orders that change the service. A turn also says what its unit does next, and stands for the cancellation of the rest of its
/// train, so neither is ordered again.
/// </summary>
internal sealed class ServiceOrders(Traffic traffic, RunningTrains running, OrderWording wording)
{
    private readonly Scenario _whole = running.Whole;
    private readonly Dictionary<Part, int> _numbers = running.Parts.Index().ToDictionary(each => each.Item, each => each.Index);
    private readonly Dictionary<Part, Part> _takers = running.Units.Takers();

    public IEnumerable<DispatchOrder> All()
    {
        ILookup<int, Part> byTrain = running.Parts.ToLookup(part => part.Train);
        return running.Parts.Where(EndsShort).Select(Turn)
            .Concat(Enumerable.Range(0, _whole.Trains.Count).SelectMany(train => Cancellations(train, byTrain[train])))
            .Concat(running.Parts.Where(NeedsForming).Select(Forming))
            .Concat(running.Parts.SelectMany(Skips))
            .Concat(running.Parts.SelectMany(Diversions));
    }

    private IEnumerable<DispatchOrder> Cancellations(int train, IEnumerable<Part> parts)
    {
        Part? before = null;
        foreach (Part part in parts)
        {
            if (part.First > 0)
                yield return Cancellation(train, before, part);
            before = part;
        }
        if (before is null)
            yield return Cancellation(train, before: null, after: null);
    }

    private DispatchOrder Cancellation(int train, Part? before, Part? after)
    {
        Journey journey = _whole.Journeys[train];
        (int first, int last) = (before?.Last ?? 0, after?.First ?? journey.CallCount - 1);
        (string from, string to) = (journey.Train.Calls[first].Station, journey.Train.Calls[last].Station);
        string text = after is null
            ? $"Cancel {journey.Train.Id}, the {Phrases.Clock(journey.Planned[1])} from {from} to {to}"
            : $"Cancel {journey.Train.Id} between {from} and {to}";
        int time = before is { } arriving ? traffic.Time(End(arriving)) : journey.Planned[journey.FirstEvent];
        bool isAnnounced = AreAnnounced(train, first, last);
        return new DispatchOrder
        {
            Kind = OrderKind.Cancel,
            Train = journey.Train.Id,
            Station = from,
            Time = new ClockTime(time),
            Text = $"{text.TrimEnd('.')}.",
            Event = (2 * first) + 1,
            Ends = Math.Max(Math.Max(time, journey.Planned[2 * last]), isAnnounced ? 0 : _whole.Now?.Seconds ?? 0),
            Gist = text,
            IsAnnounced = isAnnounced,
        };
    }

    private DispatchOrder Turn(Part part)
    {
        EventRef end = End(part);
        string text = $"Turn {traffic.TrainId(end)} at {traffic.StationId(end)}";
        if (!_takers.TryGetValue(part, out Part taker))
        {
            string fate = _whole.Stations[traffic.Station(end)].Yard ? "its unit goes to the yard" : "its unit stays there";
            DispatchOrder stabling = wording.Order(OrderKind.Turn, end, traffic.Time(end), [], text, [fate]);
            bool isAnnounced = AreAnnounced(part.Train, part.Last, part.Last + 1);
            return stabling with { Ends = Math.Max(stabling.Ends, isAnnounced ? 0 : _whole.Now?.Seconds ?? 0), IsAnnounced = isAnnounced };
        }

        EventRef next = Departure(taker);
        string forms = $"its unit forms {traffic.TrainId(next)} at {Phrases.NotBefore(traffic.Time(next))}";
        return wording.Order(OrderKind.Turn, end, traffic.Time(end), [next], text, [forms]) with { Ends = traffic.Time(next), Gist = forms };
    }

    private bool NeedsForming(Part part) =>
        running.Units.HandOvers.GetValueOrDefault(part) is { IsPlanned: false } handOver
        && !(handOver.Unit.Brought is { } bringer && EndsShort(bringer));

    private DispatchOrder Forming(Part part)
    {
        (EventRef start, FreeUnit unit) = (Departure(part), running.Units.HandOvers[part].Unit);
        string source = unit.Spare is not null ? $"spare unit {unit.Name}"
            : unit.Brought is null ? $"the unit that was to run {unit.Name}"
            : $"the unit of {unit.Name}";
        string text = $"Form {traffic.TrainId(start)} at {traffic.StationId(start)} from {source}";
        string leaves = $"it leaves at {Phrases.NotBefore(traffic.Time(start))}";
        DispatchOrder order = wording.Order(OrderKind.Form, start, traffic.Time(start), [], text, [leaves]);
        return order with { OtherTrains = unit.Spare is null ? [unit.Name] : [], Gist = order.Text };
    }

    private IEnumerable<DispatchOrder> Skips(Part part) =>
        from each in running.Calls[_numbers[part]].Index()
        where running.Amendments.Skipped.Contains((part.Train, each.Item))
        let at = new EventRef(_numbers[part], 2 * each.Index)
        let text = $"Let {traffic.TrainId(at)} skip its stop at {traffic.StationId(at)}"
        select wording.Order(OrderKind.Skip, at, traffic.Time(at), [], text, []) with
        {
            IsAnnounced = _whole.Trains[part.Train].Calls[each.Item].Skipped,
        };

    private IEnumerable<DispatchOrder> Diversions(Part part) =>
        from call in running.Calls[_numbers[part]]
        where running.Amendments.Detours.ContainsKey((part.Train, call))
        select Diversion(part, running.Amendments.Detours[(part.Train, call)].Way);

    private DispatchOrder Diversion(Part part, DivertedWay way)
    {
        Journey journey = _whole.Journeys[part.Train];
        var leaves = new EventRef(_numbers[part], (2 * Array.IndexOf(running.Calls[_numbers[part]], way.From)) + 1);
        string route = way.Via.Length == 0 ? "over the direct line" : $"by way of {Phrases.List(way.Via)}";
        string text = $"Divert {journey.Train.Id} from {traffic.StationId(leaves)} to {journey.Train.Calls[way.To].Station} {route}";
        string[] missed =
        [
            .. from call in Enumerable.Range(way.From + 1, way.To - way.From - 1)
               where journey.StopAt(call) == StopKind.Passenger
               select journey.Train.Calls[call].Station,
        ];
        List<string> reasons = missed.Length == 0 ? [] : [$"it no longer calls at {Phrases.List(missed)}"];
        return wording.Order(OrderKind.Divert, leaves, traffic.Time(leaves), [], text, reasons) with
        {
            IsAnnounced = journey.Train.Calls[way.To].Via is not null,
        };
    }

    private bool EndsShort(Part part) => part.Last < _whole.Journeys[part.Train].CallCount - 1;

    private bool AreAnnounced(int train, int first, int last) =>
        Enumerable.Range(first + 1, last - first).All(call => _whole.Trains[train].Calls[call].Cancelled);

    private EventRef Departure(Part part) => new(_numbers[part], 1);

    private EventRef End(Part part) => new(_numbers[part], traffic.Scenario.Journeys[_numbers[part]].LastArrival);
}

using Railmend.Checking;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Explaining;

/// <summary>The orders that let a train do what it never would by itself: run early or give up a margin.</summary>
internal sealed class Permissions(Traffic traffic, OrderWording wording)
{
    public IEnumerable<DispatchOrder> Of(int train) => EarlyLegs(train).Concat(Concessions(train));

    // One order covers a train from one stand to the next, or to the last station that it passes early before then.
    private IEnumerable<DispatchOrder> EarlyLegs(int train)
    {
        Journey journey = traffic.Scenario.Journeys[train];
        for (var at = new EventRef(train, journey.FirstOpenEvent); at.Index <= journey.LastEvent; at = Traffic.After(at))
        {
            if (!journey.Train.MayRunEarly || Earliness(at) <= 0 || at.Index == 0)
                continue;

            EventRef first = at;
            while (at.Index < journey.LastEvent && Earliness(Traffic.After(at)) > 0 && !(at.IsArrival && traffic.Stands(at)))
                at = Traffic.After(at);
            yield return EarlyLeg(first, at);
        }
    }

    private DispatchOrder EarlyLeg(EventRef first, EventRef last)
    {
        EventRef start = first.IsArrival ? Traffic.Before(first) : first;
        string Early(EventRef at) => traffic.Planned(at) - Phrases.RoundUp(traffic.Time(at)) is > 0 and int early
            ? $"{traffic.StationId(at)} at {Phrases.NotBefore(traffic.Time(at))}, {Durations.Format(early)} early"
            : $"{traffic.StationId(at)} a few seconds early";
        string goal = $"to {(traffic.Stops(last) ? "reach" : "pass")} {Early(last)}";
        string text = first.IsArrival
            ? $"Run {traffic.TrainId(start)} from {traffic.StationId(start)} {goal}"
            : $"Send {traffic.TrainId(start)} from {Early(start)}{(last == first ? "" : $", {goal}")}";
        return wording.Until(last, wording.Order(OrderKind.Early, start, traffic.Time(start), [], text, [])) with { Gist = goal };
    }

    private IEnumerable<DispatchOrder> Concessions(int train) => traffic.Timing.Concessions is not { Count: > 0 }
        ? []
        : from call in Enumerable.Range(0, traffic.Scenario.Journeys[train].CallCount)
          from margin in Enum.GetValues<Margin>()
          let seconds = traffic.Conceded(margin, train, call)
          where seconds > 0
          select Concession(margin, train, call, seconds);

    private DispatchOrder Concession(Margin margin, int train, int call, int seconds)
    {
        bool onSection = ConcessionRules.IsOnSection(margin);
        var at = new EventRef(train, onSection ? (2 * call) - 1 : Math.Max(2 * call, traffic.Scenario.Journeys[train].FirstEvent));
        string place = onSection ? Stretch(at) : $"at {traffic.StationId(at)}";
        string text = $"Let {traffic.TrainId(at)} cut its least {ConcessionRules.NameOf(margin)} {place} by {Durations.Format(seconds)}";
        return wording.Order(OrderKind.Concession, at, traffic.Time(at), [], text, []);
    }

    private int Earliness(EventRef at) => traffic.Planned(at) - traffic.Time(at);

    private string Stretch(EventRef departure) => $"from {traffic.StationId(departure)} to {traffic.StationId(Traffic.After(departure))}";
}

using Railmend.Checking;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Explaining;

/// <summary>The orders that let a train do what it never would by itself: take the opposite track, run early or give up a margin.</summary>
internal sealed class Permissions(Traffic traffic, Obstacles obstacles, OrderWording wording)
{
    private List<Overtake>? _overtakes;

    public IEnumerable<DispatchOrder> Orders() => Enumerable.Range(0, traffic.Scenario.Journeys.Length)
        .SelectMany(train => OppositeRuns(train).Concat(EarlyLegs(train)).Concat(Concessions(train)));

    private IEnumerable<DispatchOrder> OppositeRuns(int train) => !traffic.Scenario.Journeys[train].Lines.Any
        ? []
        : Enumerable.Range(1, traffic.Scenario.Journeys[train].CallCount - 1)
            .Select(call => new EventRef(train, (2 * call) - 1))
            .Where(traffic.IsOpposite)
            .Select(OppositeRun);

    private DispatchOrder OppositeRun(EventRef departure)
    {
        EventRef arrival = Traffic.After(departure);
        _overtakes ??= Overtakings.All(traffic.Scenario, traffic.Timing.Times).FindAll(each => each.By.IsArrival);
        EventRef[] slower = [.. _overtakes.Where(each => each.By == arrival).Select(each => each.Overtaken)];
        EventRef[] faster = [.. _overtakes.Where(each => each.Overtaken == arrival).Select(each => each.By)];

        List<string> reasons = obstacles.Avoided(departure) is { } disturbance ? [Phrases.State(disturbance)] : [];
        if (slower.Length > 0)
            reasons.Add($"it overtakes {Phrases.List(Array.ConvertAll(slower, traffic.TrainId))} on the way");
        if (faster.Length > 0)
            reasons.Add($"it is overtaken by {Phrases.List(Array.ConvertAll(faster, traffic.TrainId))} on the way");
        string text = $"Run {traffic.TrainId(departure)} on the opposite track {Stretch(departure)}";
        return wording.Order(OrderKind.OppositeTrack, departure, traffic.Time(departure), [.. slower, .. faster], text, reasons);
    }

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
        string Early(EventRef at) =>
            $"{traffic.StationId(at)} at {Phrases.Clock(traffic.Time(at))}, {Durations.Format(Earliness(at))} early";
        string goal = $"to {(traffic.Stands(last) ? "reach" : "pass")} {Early(last)}";
        string text = first.IsArrival
            ? $"Run {traffic.TrainId(start)} from {traffic.StationId(start)} {goal}"
            : $"Send {traffic.TrainId(start)} from {Early(start)}{(last == first ? "" : $", {goal}")}";
        return wording.Order(OrderKind.Early, start, traffic.Time(start), [], text, []);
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

using Railmend.Checking;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Explaining;

/// <summary>The orders that send a train over another track than planned. One covers all the sections until it is back.</summary>
internal sealed class LineOrders(Traffic traffic, Obstacles obstacles, OrderWording wording)
{
    private List<Overtake>? _overtakes;

    public IEnumerable<DispatchOrder> Of(int train)
    {
        Journey journey = traffic.Scenario.Journeys[train];
        for (int call = 1; journey.Lines.Any && call < journey.CallCount; call++)
        {
            var departure = new EventRef(train, (2 * call) - 1);
            if (journey.IsSettled(departure.Index) || !IsChanged(departure))
                continue;
            List<EventRef> runs = [departure];
            while (runs[^1] with { Index = runs[^1].Index + 2 } is var next && IsChanged(next) && traffic.LineOf(next) == traffic.LineOf(departure))
                runs.Add(next);
            call = runs[^1].RunCall;
            yield return Order(runs);
        }
    }

    private bool IsChanged(EventRef departure) => departure.RunCall < traffic.Journey(departure).CallCount
        && traffic.LineOf(departure) != LineChoices.PlannedLine(traffic.Journey(departure), departure.RunCall);

    private DispatchOrder Order(List<EventRef> runs)
    {
        (EventRef first, EventRef last) = (runs[0], Traffic.After(runs[^1]));
        RunningLine line = traffic.LineOf(first);
        string track = line == RunningLine.Own ? "the main track" : LineRules.NameOf(line);
        string text = traffic.IsOnOtherSide(first)
            ? $"Keep {traffic.TrainId(first)} on {track} as far as {traffic.StationId(last)}"
            : $"Run {traffic.TrainId(first)} on {track} from {traffic.StationId(first)} to {traffic.StationId(last)}";
        string[] otherSide = [.. runs.Skip(1).Where(at => traffic.IsOnOtherSide(at) && traffic.Stops(at)).Select(traffic.StationId)];
        if (otherSide.Length > 0)
            text += $", and on that side's platforms at {(otherSide.Length > 3 ? "the stations between" : Phrases.List(otherSide))}";
        (EventRef[] others, List<string> reasons) = Reasons(runs);
        OrderKind kind = line == RunningLine.Opposite ? OrderKind.OppositeTrack : OrderKind.ReliefTrack;
        DispatchOrder order = wording.Order(kind, first, traffic.Time(first), others, text, reasons);
        return wording.Until(runs[^1], order) with { Gist = track };
    }

    private (EventRef[] Others, List<string> Reasons) Reasons(List<EventRef> runs)
    {
        _overtakes ??= Overtakings.All(traffic.Scenario, traffic.Timing.Times).FindAll(each => each.By.IsArrival);
        HashSet<EventRef> arrivals = [.. runs.Select(Traffic.After)];
        EventRef[] slower = [.. _overtakes.Where(each => arrivals.Contains(each.By)).Select(each => each.Overtaken).DistinctBy(at => at.Train)];
        EventRef[] faster = [.. _overtakes.Where(each => arrivals.Contains(each.Overtaken)).Select(each => each.By).DistinctBy(at => at.Train)];
        List<string> reasons = runs.Select(obstacles.Avoided).FirstOrDefault(each => each is not null) is { } cause ? [Statements.Of(cause)] : [];
        if (slower.Length > 0)
            reasons.Add($"it overtakes {Phrases.List(Array.ConvertAll(slower, traffic.TrainId))} on the way");
        if (faster.Length > 0)
            reasons.Add($"it is overtaken by {Phrases.List(Array.ConvertAll(faster, traffic.TrainId))} on the way");
        return ([.. slower, .. faster], reasons);
    }
}

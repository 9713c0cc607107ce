using Railmend.Model;

namespace Railmend.Methods.Exact;

/// <summary>
/// The rows between two trains on a section: one goes first, and the other keeps its headways or waits until it is clear.
/// </summary>
internal sealed class SectionRows(ScenarioModel plan)
{
    private readonly IntegerModel _model = plan.Model;
    private readonly Rules _rules = plan.Scenario.Rules;
    private readonly Network _network = plan.Scenario.Network;

    // Without overtaking, two trains share one literal for their order everywhere.
    private readonly Dictionary<(int, int), Literal> _leads = [];

    public void Add()
    {
        foreach (IGrouping<int, Visit> runs in plan.Visits().Where(visit => visit.Call > 0).GroupBy(run => Network.SectionOf(run.Way)))
        {
            int[] margins =
                [_network.Headway(runs.Key), _network.Clearance(runs.Key), _rules.ArrivePassHeadway ?? 0, _rules.PassDepartHeadway ?? 0];
            int reach = _rules.Overtaking ? margins.Max() : Journey.Unlimited;
            foreach ((Visit one, Visit other) in plan.NearPairs(runs, run => (plan[run.Entry], plan[run.Arrival]), reach))
            {
                if (one.Train != other.Train)
                    AddPair(plan.Scenario.Sections[runs.Key], one, other);
            }
        }
    }

    private void AddPair(Section section, Visit one, Visit other)
    {
        bool following = one.Way == other.Way;
        Literal[][] together = [.. OnOneTrack(one, other)];
        bool exclusive = (!following || section.OneTrainAtATime) && !plan.Excuses(ConflictKind.Clearance, one.Arrival, other.Entry);
        if (!following && (!exclusive || together is []))
            return;

        Condition[][] orders = [Order(one, other, exclusive), Order(other, one, exclusive)];
        if (following && !_rules.Overtaking && plan.History.MustKeepOrder(one.Entry, other.Entry))
        {
            bool alwaysTogether = together is [[{ IsConstant: true }, { IsConstant: true }]];
            KeepOrder(one.Train, other.Train, alwaysTogether ? orders : SideBySide(one, other));
            if (alwaysTogether)
                return;
        }

        foreach (Literal[] both in together)
            _model.RequireAny(orders, [.. both, plan.Happens(one.Arrival), plan.Happens(other.Arrival)]);
    }

    // For each physical track that both runs may take, the literals that put them on it.
    private IEnumerable<Literal[]> OnOneTrack(Visit one, Visit other) =>
        from line in one.Journey.Lines.Of(one.Call)
        from otherLine in other.Journey.Lines.Of(other.Call)
        where _network.LaneOf(one.Way, line) == _network.LaneOf(other.Way, otherLine)
        select new[] { plan.On(one, line), plan.On(other, otherLine) };

    private void KeepOrder(int one, int other, Condition[][] orders)
    {
        if (!_leads.TryGetValue((one, other), out Literal leads))
        {
            _leads[(one, other)] = leads = !_model.IsPossible(orders[0]) ? Literal.False
                : !_model.IsPossible(orders[1]) ? Literal.True
                : _model.Boolean(_model.IsHinted(orders[0]), $"leads_{one}_{other}");
        }

        _model.RequireAll(orders[0], leads);
        _model.RequireAll(orders[1], !leads);
    }

    // Trains on different tracks keep no headway, but they still have an order: by entry, then by exit, then as they are listed.
    private Condition[][] SideBySide(Visit one, Visit other)
    {
        (Linear entering, Linear leaving) = (plan[other.Entry] - plan[one.Entry], plan[other.Arrival] - plan[one.Arrival]);
        Literal together = _model.Both(_model.Whether(entering >= 0), _model.Whether(entering <= 0));
        return [[entering >= 0, (leaving >= 0).If(together)], [entering <= 0, (leaving < 0).If(together)]];
    }

    private Condition[] Order(Visit first, Visit second, bool exclusive)
    {
        Condition[] clear = exclusive ? [plan[second.Entry] >= plan[first.Arrival] + _network.Clearance(Network.SectionOf(first.Way))] : [];
        return first.Way == second.Way ? [.. clear, .. Following(first, second)] : clear;
    }

    private Condition[] Following(Visit first, Visit second)
    {
        (Linear entering, Linear leaving) = (plan[second.Entry] - plan[first.Entry], plan[second.Arrival] - plan[first.Arrival]);

        // Of two runs with the same times, that of the train listed first counts as the first.
        int tie = first.Train > second.Train ? 1 : 0;
        int headway = _network.Headway(Network.SectionOf(first.Way));
        (Literal[] ahead, Literal[] behind) = (plan.Stands[first.Train], plan.Stands[second.Train]);
        bool entryIsExcused = plan.Excuses(ConflictKind.Headway, first.Entry, second.Entry);
        Condition[] enters = entryIsExcused
            ? [entering >= 0]
            : Headway(entering, headway, _rules.PassDepartHeadway, !ahead[first.Call - 1], behind[second.Call - 1]);
        if (plan.Excuses(ConflictKind.Headway, first.Arrival, second.Arrival))
            return _model.Least(entering) == 0 ? [.. enters, leaving >= tie] : enters;

        Condition[] gaps = [.. enters, .. Headway(leaving, headway, _rules.ArrivePassHeadway, ahead[first.Call], !behind[second.Call])];
        int least = Math.Min(headway, Math.Max(_rules.PassDepartHeadway ?? headway, _rules.ArrivePassHeadway ?? headway));
        bool mayTie = entryIsExcused || plan.Margins.Least(Margin.SectionHeadway, least) == 0;
        return tie == 1 && mayTie ? [.. gaps, entering + leaving >= 1] : gaps;
    }

    private Condition[] Headway(Linear gap, int usual, int? special, Literal leader, Literal follower)
    {
        Condition AtLeast(int seconds) => gap >= plan.Margins.Of(Margin.SectionHeadway, seconds);
        if (special is not { } other || other == usual)
            return [AtLeast(usual)];
        Literal applies = _model.Both(leader, follower);
        return [AtLeast(Math.Min(usual, other)), AtLeast(Math.Max(usual, other)).If(other > usual ? applies : !applies)];
    }
}

using Railmend.Checking;
using Railmend.Deriving;
using Railmend.Engine;
using Railmend.Plans;
using Railmend.Recovering;

namespace Railmend.Solving;

/// <summary>
/// Solves a scenario with a service. A search over units and legs chooses what to cancel and turn, and the engine then orders and
/// times the trains that run. It does the same for holding every train and for the earlier plan's choices, unless those cannot win.
/// </summary>
internal sealed class Recovery(Scenario scenario, MethodContext context, Method engine)
{
    // Shares of the time that is left.
    private const double SearchShare = 0.85, CautiousSearchShare = 0.6, HoldingShare = 0.5, PreviewShare = 0.05;

    // Holding is unlikely to win, and the search may take most of the time, if its bound is this many times that of recovery.
    private const double HopelessHolding = 3;

    private const double TimingOverSetUp = 5;

    private readonly double _bound = RecoveryBound.Of(scenario);
    private Timing? _best;
    private double _cost = double.PositiveInfinity;
    private Impasse? _impasse;

    /// <summary>The plan that cancels no more than has been announced.</summary>
    public Finding<Timing> Hold()
    {
        Retime(Holding(), 1, isStart: false);
        return Result();
    }

    public Finding<Timing> Search()
    {
        Timing? earlier = context.Options.Start is { } plan ? EarlierPlan.TimingOf(scenario, plan, context.Warnings) : null;
        var problem = new RosterProblem(scenario, context.Options.ReorderGain);
        Trip[][]? start = context.Duties is { } known ? Repricing.Of(known, problem) : null;
        var search = new RosterSearch(problem, context.Options.Threads, context.Options.Seed, start);
        // The work so far tells the size of the timetable, and so how long timing and checking the plan will take.
        context.Reserve(context.Elapsed);
        double spare = 1 - (TimingOverSetUp * context.Elapsed.TotalSeconds / Math.Max(context.SecondsLeft(), double.Epsilon));
        double share = Math.Clamp(spare, CautiousSearchShare, SearchShare);
        bool Run(SolveContext stage) => search.Run(stage, context.IsOpenEnded, () => Preview(problem, search));
        double leastHolding = LeastCostOf(Holding());
        if (!context.Stage(leastHolding > HopelessHolding * _bound ? share : CautiousSearchShare, null, Run))
            context.Stage(HoldingShare, null, Run);
        context.Duties = search.Best;
        Timing? found = search.Best is { } duties ? RosterTiming.Of(problem, duties) : null;

        double toBeat = found is null ? double.PositiveInfinity : Costs.Of(scenario, found);
        bool mayHold = found?.Amendments is null || leastHolding <= toBeat;
        if (earlier?.Amendments is not null && LeastCostOf(earlier) <= toBeat)
            Retime(earlier, mayHold ? HoldingShare / 2 : HoldingShare, isStart: true);
        if (mayHold)
            Retime(earlier is { Amendments: null } ? earlier : Holding(), found?.Amendments is null ? 1 : HoldingShare, earlier is { Amendments: null });
        if (found is not null && _cost > _bound && (found.Amendments is not null || _cost > toBeat))
            Retime(found, 1, isStart: true);
        if (!mayHold && leastHolding < _cost)
            Retime(Holding(), 1, isStart: false);
        if (_impasse is null && found is null && search.Faults() is { Count: > 0 } faults)
            _impasse = Impasses.OfService(faults.ConvertAll(fault => fault.Words), faults.ConvertAll(fault => fault.Train));
        return Result();
    }

    private Timing Holding() => Timing.Of(scenario.Journeys.Select(journey => journey.NotBefore.ToArray())).Amended(scenario, Amendments.Announced(scenario));

    private Finding<Timing> Result() => _best is null ? new Finding<Timing>(_impasse ?? Impasses.OfService([], [])) : new Finding<Timing>(_best, _bound);

    private void Preview(RosterProblem problem, RosterSearch search)
    {
        bool isWanted = _best is null && context.Options is not { Previews: null, Progress: null };
        if (isWanted && context.IterationsLeft() is null && search.Best is { } duties)
            Retime(RosterTiming.Of(problem, duties), PreviewShare, isStart: true);
    }

    // With each train alone on the line.
    private double LeastCostOf(Timing amended) =>
        Derive(amended) is { } running ? Costs.Of(scenario, running.Merge(Forecast.Cheapest(running.Scenario))) : double.PositiveInfinity;

    // Null if the amendments break a rule, as old ones may after news or a pin.
    private RunningTrains? Derive(Timing amended) =>
        ServiceRules.Allows(scenario, amended) ? RunningTrains.UnlessCircular(scenario, amended) : null;

    private void Retime(Timing amended, double share, bool isStart)
    {
        if (Derive(amended) is not { } running)
            return;
        Plan? start = isStart ? running.Split(amended).ToPlan(running.Scenario) : null;
        Finding<Timing> finding = context.Aside(share, start, aside => engine.Find(running.Scenario, aside));
        _impasse ??= finding.Impasse is { } impasse ? impasse with { IsProven = false } : null;
        if (finding.Result is null)
            return;
        Timing timing = running.Merge(NeedlessChanges.TakeBack(running.Scenario, finding.Result));
        double cost = Costs.Of(scenario, timing);
        if (cost >= _cost)
            return;
        (_best, _cost) = (timing, cost);
        context.Report(cost, _bound);
        context.Previewer?.Offer(() => timing);
    }
}

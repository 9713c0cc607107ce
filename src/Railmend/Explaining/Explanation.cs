using Railmend.Deriving;
using Railmend.Explaining;
using Railmend.Plans;

namespace Railmend;

/// <summary>What to order so that trains run to a plan, and why they are late in it.</summary>
public sealed class Explanation
{
    private Explanation(IReadOnlyList<DispatchOrder> orders, IReadOnlyList<LateTrain> lateTrains, DelaySummary summary)
    {
        Orders = orders;
        LateTrains = lateTrains;
        Summary = summary;
    }

    /// <summary>What a dispatcher must order, sorted by time. A train that only runs late needs no order.</summary>
    public IReadOnlyList<DispatchOrder> Orders { get; }

    /// <summary>After a replan by <see cref="Rescheduler"/>, the earlier plan's orders that were still to come and no longer apply.</summary>
    public IReadOnlyList<DispatchOrder> WithdrawnOrders { get; private init; } = [];

    /// <summary>Whether its orders are set against those of an earlier plan.</summary>
    internal bool IsReplan { get; private init; }

    /// <summary>Every train that is late anywhere, the one with the greatest delay first.</summary>
    public IReadOnlyList<LateTrain> LateTrains { get; }

    /// <summary>The plan's delay in figures.</summary>
    public DelaySummary Summary { get; }

    /// <summary>The service that the plan leaves. Null unless the scenario has a <see cref="Scenario.Service"/>.</summary>
    public ServiceSummary? Service { get; private init; }

    /// <summary>Its orders together with those that the scenario has announced.</summary>
    private DispatchOrder[] AllOrders { get; init; } = [];

    /// <summary>Explains a plan from its times alone, whichever method or person made it.</summary>
    /// <param name="scenario">The scenario that the plan is for.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="keepOrder">A plan that keeps the order of trains, or with a service one that cancels nothing, to measure the saving against.</param>
    /// <exception cref="ArgumentException">The plan does not have the scenario's trains and calls.</exception>
    public static Explanation Of(Scenario scenario, Plan plan, Plan? keepOrder = null)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(plan);

        var timing = Timing.Of(scenario, plan);
        var traffic = new Traffic(scenario, timing);
        var bindings = new Bindings(traffic);
        LateTrain[] late = Explaining.LateTrains.Of(traffic, new CauseForest(traffic, bindings));
        (double Minutes, double Stranded)? loss = PassengerLoss.Of(scenario, timing);
        var summary = new DelaySummary
        {
            Cost = Costs.Of(scenario, timing),
            PrimaryDelay = late.Sum(train => train.PrimaryDelay),
            KnockOnDelay = late.Sum(train => train.KnockOnDelay),
            TrainsAffected = late.Length,
            TrainCount = scenario.Trains.Count,
            PassengerMinutes = loss?.Minutes,
            StrandedPassengers = loss?.Stranded,
            KeepOrderCost = keepOrder?.Cost,
        };
        DispatchOrder[] orders = new OrderBook(traffic, bindings).Write(scenario.Now?.Seconds ?? 0);
        return new Explanation(Array.FindAll(orders, order => !order.IsAnnounced), late, summary)
        {
            AllOrders = orders,
            Service = traffic.Timetabled.Running is { } running ? ResultingService.Of(running, timing) : null,
        };
    }

    /// <summary>The same with each order marked as new, changed or unchanged, if the situation has an earlier plan.</summary>
    internal Explanation Since(Situation situation)
    {
        if (situation.Start is not { } start || situation.Earlier() is not { } earlier)
            return this;
        var traffic = new Traffic(earlier, EarlierPlan.TimingOf(earlier, start, warnings: []));
        int now = situation.Scenario.Now?.Seconds ?? 0;
        IEnumerable<DispatchOrder> pending = new OrderBook(traffic, new Bindings(traffic)).Write(now);
        (DispatchOrder[] orders, DispatchOrder[] withdrawn) = OrderChanges.Of(AllOrders, pending);
        orders = Array.FindAll(orders, order => order is not { IsAnnounced: true, Status: OrderStatus.New });
        return new Explanation(orders, LateTrains, Summary) { WithdrawnOrders = withdrawn, IsReplan = true, Service = Service };
    }
}

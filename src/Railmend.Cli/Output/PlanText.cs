using Railmend.Charts.Working;
using Railmend.Cli.Shell;
using Railmend.Text;

namespace Railmend.Cli.Output;

/// <summary>A plan for a person to read: status, summary, orders, causes and changed times.</summary>
internal sealed class PlanText(Terminal terminal, Listing listing)
{
    private const int MostOrders = 20;
    private const int MostLateTrains = 8;
    private const int MostTimetables = 4;

    public void Print(Scenario scenario, Plan plan, TimeSpan elapsed, Explanation explanation)
    {
        if (!string.IsNullOrWhiteSpace(scenario.Name))
            terminal.Print(scenario.Name);
        terminal.Print(Figures.Status(plan.Cost, plan.Bound, plan.Method, elapsed));
        if (plan.Concessions.Count > 0)
            terminal.Print($"It gives up {Figures.Count(plan.Concessions.Count, "margin")} within the tolerances; the orders list them.");
        PrintSummary(explanation, scenario.Objective);
        if (explanation.Orders.Count == 0)
            terminal.Print("No orders are needed.");

        if (explanation.IsReplan)
            PrintChangesOfOrders(explanation);
        else
            listing.Section("Orders", explanation.Orders, MostOrders, PrintOrder);
        listing.Section("Why trains are late", explanation.LateTrains, MostLateTrains, PrintCauses);

        var planned = scenario.Trains.ToDictionary(train => train.Id);
        var replanned = plan.Trains.ToDictionary(train => train.Id);
        listing.Section(
            "Changed times, by train",
            explanation.LateTrains,
            MostTimetables,
            late => PrintTimes(planned[late.Train], replanned[late.Train]));
    }

    private static string Minutes(long seconds) => $"{Figures.Tenths(seconds / 60.0)} min";

    private static string Change(ClockTime? planned, ClockTime? replanned) =>
        planned == replanned ? planned?.ToShortString() ?? "" : $"{planned?.ToShortString()} -> {replanned?.ToShortString()}";

    private void PrintChangesOfOrders(Explanation explanation)
    {
        DispatchOrder[] Having(OrderStatus status) => [.. explanation.Orders.Where(order => order.Status == status)];
        listing.Section("New orders", Having(OrderStatus.New), MostOrders, PrintOrder);
        listing.Section("Changed orders", Having(OrderStatus.Changed), MostOrders, PrintOrder);
        listing.Section("Withdrawn orders", explanation.WithdrawnOrders, MostOrders, PrintOrder);
        listing.Section("Orders that stand", Having(OrderStatus.Unchanged), MostOrders, PrintOrder);
    }

    private void PrintOrder(DispatchOrder order)
    {
        terminal.Print($"  {order.Time.ToShortString(),-8}  {order.Text}");
        if (order.Replaces is { } earlier)
            terminal.Print($"  {"",-8}  Was: {earlier.Text}");
    }

    private void PrintSummary(Explanation explanation, Objective objective)
    {
        DelaySummary summary = explanation.Summary;
        if (summary.TrainsAffected == 0)
        {
            terminal.Print("No train is late.");
            return;
        }

        terminal.Print($"Late trains: {summary.TrainsAffected} of {summary.TrainCount}.");
        string split = $"{Minutes(summary.PrimaryDelay)} primary, {Minutes(summary.KnockOnDelay)} knock-on";
        terminal.Print($"Delay {Wording.Counted(objective)}: {Minutes(summary.TotalDelay)} ({split}).");
        if (summary is { KeepOrderCost: double baseline and > 0, Saving: double saving })
        {
            string share = $"{Figures.Tenths(100 * Math.Abs(saving) / baseline)} %";
            string verdict = saving > 0 ? $"saves {Figures.Cost(saving)} ({share})"
                : saving < 0 ? $"costs {Figures.Cost(-saving)} ({share}) more"
                : "costs the same";
            terminal.Print($"Keeping the {(explanation.IsReplan ? "earlier plan's" : "planned")} order would cost {Figures.Cost(baseline)}; this plan {verdict}.");
        }
    }

    private void PrintCauses(LateTrain train)
    {
        string end = train.FinalDelay == 0 ? "on time" : Durations.Format(train.FinalDelay);
        terminal.Print($"  {train.Train}: up to {Durations.Format(train.GreatestDelay)} late, {end} at its last station");
        foreach (Cause cause in train.Causes)
            terminal.Print($"    {cause.Text}");
    }

    // The station comes last, so that names of any width leave the columns straight.
    private void PrintTimes(Train planned, PlannedTrain replanned)
    {
        terminal.Print($"  {planned.Id}");
        terminal.Print($"    {"arrival",-22}{"departure",-22}station");
        for (int i = 0; i < planned.Calls.Count; i++)
        {
            var (before, after) = (planned.Calls[i], replanned.Calls[i]);
            var (arrival, departure) = (Change(before.Arrival, after.Arrival), Change(before.Departure, after.Departure));
            if (before.Arrival != after.Arrival || before.Departure != after.Departure)
                terminal.Print($"    {arrival,-21} {departure,-21} {after.Station}");
        }
    }
}

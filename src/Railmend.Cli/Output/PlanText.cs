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
    private const int MostGaps = 8;
    private const int MostDuties = 8;

    public void Print(Scenario scenario, Plan plan, TimeSpan elapsed, Explanation explanation)
    {
        if (!string.IsNullOrWhiteSpace(scenario.Name))
            terminal.Print(scenario.Name);
        terminal.Print(Figures.Status(plan.Cost, plan.Bound, plan.Method, elapsed));
        if (plan.Concessions.Count > 0)
            terminal.Print($"It gives up {Figures.Count(plan.Concessions.Count, "margin")} within the tolerances; the orders list them.");
        PrintSummary(explanation, scenario.Objective);
        PrintSaving(explanation);
        if (explanation.Summary is { PassengerMinutes: double minutes, StrandedPassengers: double stranded })
            terminal.Print(Figures.Passengers(minutes, stranded));
        if (explanation.Orders.Count == 0)
            terminal.Print("No orders are needed.");

        if (explanation.IsReplan)
            PrintChangesOfOrders(explanation);
        else
            listing.Section("Orders", explanation.Orders, MostOrders, PrintOrder);
        if (explanation.Service is { } service)
        {
            listing.Section("Stations without service", service.Gaps, MostGaps, PrintGap);
            listing.Section("Changed unit duties", [.. service.Duties.Where(duty => duty.IsChanged)], MostDuties, PrintDuty);
        }
        listing.Section("Why trains are late", explanation.LateTrains, MostLateTrains, PrintCauses);

        var planned = scenario.Trains.ToDictionary(train => train.Id);
        var replanned = plan.Trains.ToDictionary(train => train.Id);
        IEnumerable<string> amended = plan.Trains.Where(IsAmended).Select(train => train.Id);
        string[] changed = [.. explanation.LateTrains.Select(late => late.Train).Union(amended)];
        listing.Section("Changed times, by train", changed, MostTimetables, id => PrintTimes(planned[id], replanned[id]));
    }

    private static string Minutes(long seconds) => $"{Figures.Tenths(seconds / 60.0)} min";

    private static string Change(ClockTime? planned, ClockTime? replanned) => planned == replanned
        ? planned?.ToShortString() ?? ""
        : $"{planned?.ToShortString()} -> {replanned?.ToShortString() ?? "cancelled"}";

    private static bool IsAmended(PlannedTrain replanned) =>
        replanned.Calls.Where((call, i) => call.Skipped || call.Via is not null || (i > 0 && call.Arrival is null)).Any();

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
        if (explanation.Service is { } service)
            PrintService(service, summary);
        if (summary.TrainsAffected == 0)
        {
            terminal.Print("No train is late.");
            return;
        }

        terminal.Print($"Late trains: {summary.TrainsAffected} of {summary.TrainCount}.");
        string split = $"{Minutes(summary.PrimaryDelay)} primary, {Minutes(summary.KnockOnDelay)} knock-on";
        terminal.Print($"Delay {Wording.Counted(objective)}: {Minutes(summary.TotalDelay)} ({split}).");
    }

    private void PrintService(ServiceSummary service, DelaySummary summary)
    {
        terminal.Print(ServiceWording.Cancellations(service));
        if (summary.TrainsAffected + service.CancelledTrains + service.PartlyCancelledTrains > 0)
            terminal.Print(ServiceWording.Normality(service));
    }

    private void PrintSaving(Explanation explanation)
    {
        if (explanation.Summary is not { KeepOrderCost: double baseline and > 0, Saving: double saving })
            return;
        if (explanation is { Service: null, Summary.TrainsAffected: 0 })
            return;
        string share = $"{Figures.Tenths(100 * Math.Abs(saving) / baseline)} %";
        string verdict = saving > 0 ? $"saves {Figures.Cost(saving)} ({share})"
            : saving < 0 ? $"costs {Figures.Cost(-saving)} ({share}) more"
            : "costs the same";
        string measure = explanation switch
        {
            { Service: not null, IsReplan: true } => "Cancelling nothing more",
            { Service: not null } => "Holding every train",
            { IsReplan: true } => "Keeping the earlier plan's order",
            _ => "Keeping the planned order",
        };
        terminal.Print($"{measure} would cost {Figures.Cost(baseline)}; this plan {verdict}.");
    }

    private void PrintGap(ServiceGap gap) => terminal.Print(
        $"  {gap.Station}: {ServiceWording.Length(gap.Seconds)} from {ServiceWording.Period(gap)}, "
        + $"against {ServiceWording.Length(gap.PlannedSeconds)} in the timetable");

    private void PrintDuty(UnitDuty duty) => terminal.Print($"  {duty.Unit}: {ServiceWording.Trains(duty)}; ends at {duty.EndsAt}");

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
        if (replanned.Calls.All(call => call is { Arrival: null, Departure: null }))
        {
            terminal.Print($"  {planned.Id} is cancelled");
            return;
        }

        terminal.Print($"  {planned.Id}");
        terminal.Print($"    {"arrival",-22}{"departure",-22}station");
        for (int i = 0; i < planned.Calls.Count; i++)
        {
            var (before, after) = (planned.Calls[i], replanned.Calls[i]);
            var (arrival, departure) = (Change(before.Arrival, after.Arrival), Change(before.Departure, after.Departure));
            foreach (PlannedCall via in after.Via ?? [])
                terminal.Print($"    {via.Arrival?.ToShortString(),-21} {via.Departure?.ToShortString(),-21} {via.Station} (diverted)");
            if (before.Arrival != after.Arrival || before.Departure != after.Departure || after.Skipped)
                terminal.Print($"    {arrival,-21} {departure,-21} {after.Station}{(after.Skipped ? " (skipped)" : "")}");
        }
    }
}

using Railmend.Charts.Drawing;
using Railmend.Charts.Working;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Charts.Reports;

/// <summary>The top of a report: whether the plan is valid, what it costs and what went wrong.</summary>
internal static class SummarySection
{
    private const int MostUnfolded = 6;

    private static readonly string[] Sections = ["Diagram", "Orders", "Service", "Causes", "Propagation", "Results", "Timetable"];

    public static void Write(MarkupWriter html, string title, Traffic traffic, Plan plan, Explanation explanation)
    {
        using (html.Open("header"))
        {
            html.Element("h1", title);
            (string description, string[] assumptions) = SplitDescription(traffic.Whole.Description ?? "");
            if (description.Length > 0)
                html.Note(description);
            using (html.Open("nav"))
            {
                foreach (string section in Sections.Where(section => section != "Service" || explanation.Service is not null))
                    html.Element("a", section, ("href", $"#{section.ToLowerInvariant()}"));
            }

            using (html.Open("dl", ("class", "figures")))
                WriteFigures(html, traffic, plan, explanation);
            if (plan.WarningFor(traffic.Whole) is { } warning)
                html.Note(warning);
            WriteList(html, "conflict", [.. traffic.Conflicts.Select(conflict => conflict.Message)]);
            WriteList(html, "disturbance", [.. Incident.AllOf(traffic.Whole).Select(each => Wording.Describe(each.Disturbance))]);
            WriteList(html, "single-line working", [.. traffic.SingleLinePeriods.Select(Wording.Describe)]);
            WriteList(html, "pinned decision", DescribePins(traffic.Whole));
            WriteList(html, "assumption", assumptions);
        }
    }

    // An import adds its assumptions to the description: a heading, and a line with a dash for each.
    private static (string Description, string[] Assumptions) SplitDescription(string text)
    {
        string[] lines = text.Split('\n', StringSplitOptions.TrimEntries);
        int heading = Array.IndexOf(lines, "Assumed on import:");
        if (heading < 0)
            return (text.Trim(), []);

        string[] items = [.. lines.Skip(heading + 1).TakeWhile(line => line.StartsWith("- ", StringComparison.Ordinal))];
        string[] rest = [.. lines.Take(heading), .. lines.Skip(heading + 1 + items.Length)];
        return (string.Join('\n', rest).Trim(), [.. items.Select(item => item[2..])]);
    }

    private static string[] DescribePins(Scenario scenario)
    {
        string[] pins = [.. scenario.Pins.Select(Wording.Describe)];
        foreach (LapsedPin lapsed in scenario.LapsedPins)
            pins[lapsed.Index] = lapsed.Message;
        return pins;
    }

    private static void WriteFigures(MarkupWriter html, Traffic traffic, Plan plan, Explanation explanation)
    {
        DelaySummary summary = explanation.Summary;
        string method = plan.Method is null ? "" : $"; method {plan.Method}";
        if (traffic.Conflicts.Count > 0)
            Figure("Plan", Wording.Count(traffic.Conflicts.Count, "conflict"), $"It breaks the rules{method}", "alarm");
        else if (plan.Concessions.Count > 0)
            Figure("Plan", "Conflict-free", $"It gives up {Wording.Count(plan.Concessions.Count, "margin")}{method}");
        else
            Figure("Plan", "Conflict-free", Proof(plan, traffic.Whole) + method);

        if (explanation.Service is { } service)
        {
            string counts = $"{Wording.Number(service.CancelledTrains)} wholly, {Wording.Number(service.PartlyCancelledTrains)} in part";
            Figure("Trains cancelled", Wording.Number(service.CancelledTrains + service.PartlyCancelledTrains), counts);
        }

        string affected = explanation.Service is null ? "Trains affected" : "Trains late";
        Figure(affected, $"{Wording.Number(summary.TrainsAffected)} of {Wording.Number(summary.TrainCount)}", Worst());
        Figure(
            $"Delay {Wording.Counted(traffic.Whole.Objective)}",
            Durations.Format(summary.TotalDelay),
            $"{Durations.Format(summary.PrimaryDelay)} primary, {Durations.Format(summary.KnockOnDelay)} knock-on");
        Figure("Cost", Wording.Cost(summary.Cost), traffic.Whole.Objective switch
        {
            Objective.StationSatisfaction => "Weighted shortfall of the stations' satisfaction",
            Objective.PassengerMinutes => "Passenger minutes",
            Objective.SeriousDelay => "Weighted minutes, blended with seriously late trains",
            _ => $"Weighted seconds, or {Wording.Number(summary.Cost / 60)} minutes",
        });
        if (summary is { PassengerMinutes: double minutes, StrandedPassengers: double stranded })
            Figure("Passenger minutes lost", Wording.Number(minutes), $"Stranded passengers: {Wording.Number(stranded)}");
        if (summary.KeepOrderCost is > 0 and double baseline)
        {
            string change = $"{Wording.Number(100 * Math.Abs(baseline - summary.Cost) / baseline)} %";
            Figure(
                explanation.Service is null ? "Against keeping the order" : "Against holding every train",
                summary.Cost == baseline ? "The same" : $"{change} {(summary.Cost < baseline ? "less" : "more")}",
                $"That costs {Wording.Cost(baseline)}{(explanation.Service is null ? ", with the same freedoms" : "")}");
        }

        string Worst() => traffic.GreatestDelays.DefaultIfEmpty().Max() is > 0 and int delay
            ? $"Latest: {traffic.IdOf(Array.IndexOf(traffic.GreatestDelays, delay))}, by {Durations.Format(delay)}"
            : "Every train is on time";

        void Figure(string name, string value, string note, string? cssClass = null)
        {
            using (html.Open("div", ("class", cssClass)))
            {
                html.Element("dt", name);
                html.Element("dd", value, ("class", "value"));
                html.Element("dd", note, ("class", "note"));
            }
        }
    }

    private static string Proof(Plan plan, Scenario scenario) => plan.IsOptimalFor(scenario) ? "Proven best" : "Not proven best";

    private static void WriteList(MarkupWriter html, string noun, string[] items)
    {
        if (items.Length == 0)
            return;
        using (html.Open("details", ("class", "list"), ("open", items.Length <= MostUnfolded ? "" : null)))
        {
            html.Element("summary", Wording.Count(items.Length, noun));
            using (html.Open("ul"))
            {
                foreach (string item in items)
                    html.Element("li", item);
            }
        }
    }
}

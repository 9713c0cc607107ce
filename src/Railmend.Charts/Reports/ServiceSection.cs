using Railmend.Charts.Drawing;
using Railmend.Charts.Working;

namespace Railmend.Charts.Reports;

/// <summary>The service that a plan leaves: the stations without trains, and what each unit runs.</summary>
internal static class ServiceSection
{
    public static void Write(MarkupWriter html, ServiceSummary service)
    {
        using MarkupWriter.Scope section = html.Open("section", ("id", "service"));
        html.Element("h2", "Service");
        html.Note($"{ServiceWording.Cancellations(service)} {ServiceWording.Normality(service)}");
        html.Element("h3", "Stations without service");
        if (service.Gaps.Count == 0)
            html.Note("No station waits longer for a train than in the timetable.");
        else
            WriteGaps(html, service.Gaps);

        html.Element("h3", "Unit duties");
        ILookup<bool, UnitDuty> byChange = service.Duties.ToLookup(duty => duty.IsChanged);
        if (byChange.Contains(true))
            WriteDuties(html, byChange[true]);
        if (!byChange.Contains(false))
            return;

        using (html.Open("details", ("class", "list")))
        {
            html.Element("summary", $"{Wording.Count(byChange[false].Count(), "unit")} as planned");
            WriteDuties(html, byChange[false]);
        }
    }

    private static void WriteGaps(MarkupWriter html, IEnumerable<ServiceGap> gaps)
    {
        using MarkupWriter.Scope table = html.Table("Station", "Longest gap", "When", "In the timetable");
        foreach (ServiceGap gap in gaps)
        {
            using MarkupWriter.Scope row = html.Open("tr");
            html.Element("td", gap.Station);
            html.Element("td", ServiceWording.Length(gap.Seconds));
            html.Element("td", ServiceWording.Period(gap));
            html.Element("td", ServiceWording.Length(gap.PlannedSeconds));
        }
    }

    private static void WriteDuties(MarkupWriter html, IEnumerable<UnitDuty> duties)
    {
        using MarkupWriter.Scope table = html.Table("Unit of", "Ends at", "Runs");
        foreach (UnitDuty duty in duties)
        {
            using MarkupWriter.Scope row = html.Open("tr");
            html.Element("td", duty.Unit);
            html.Element("td", duty.EndsAt);
            using MarkupWriter.Scope cell = html.Open("td");
            if (duty.Legs.Count == 0)
                html.Content("Nothing");
            foreach (DutyLeg leg in duty.Legs)
                WriteLeg(html, leg);
        }
    }

    private static void WriteLeg(MarkupWriter html, DutyLeg leg)
    {
        using MarkupWriter.Scope line = html.Open("div", ("data-train", leg.Train));
        html.TrainLink(leg.Train);
        string way = $" {leg.From} {ServiceWording.Minute(leg.Departure)} to {leg.To} {ServiceWording.Minute(leg.Arrival)}";
        html.Element("span", way, ("class", leg.IsPart ? "fresh" : "note"));
    }
}

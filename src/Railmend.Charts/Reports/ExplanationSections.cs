using Railmend.Charts.Diagrams;
using Railmend.Charts.Drawing;
using Railmend.Text;

namespace Railmend.Charts.Reports;

/// <summary>What to order, and why each late train is late.</summary>
internal static class ExplanationSections
{
    public static void WriteOrders(MarkupWriter html, Explanation explanation)
    {
        using MarkupWriter.Scope section = html.Open("section", ("id", "orders"));
        html.Element("h2", "Orders");
        if (explanation.Orders.Count == 0)
            html.Note("No orders are needed.");
        else
            WriteOrderTable(html, explanation.Orders, withStatus: explanation.IsReplan);
        if (explanation.WithdrawnOrders.Count == 0)
            return;

        html.Element("h3", "Withdrawn");
        html.Note("These orders of the earlier plan no longer apply.");
        WriteOrderTable(html, explanation.WithdrawnOrders, withStatus: false);
    }

    public static void WriteCauses(MarkupWriter html, IReadOnlyList<LateTrain> trains)
    {
        using MarkupWriter.Scope section = html.Open("section", ("id", "causes"));
        html.Element("h2", "Causes");
        html.Note(trains.Count == 0 ? "No train is late." : "Each chain runs from the late train back to what began it.");
        if (trains.Count == 0)
            return;

        using MarkupWriter.Scope table = html.Table("Train", "Greatest delay", "At the end", "Why");
        foreach (LateTrain train in trains)
        {
            using (html.Open("tr", ("data-train", train.Train)))
            {
                using (html.Open("td"))
                    html.TrainLink(train.Train);
                foreach (int delay in new[] { train.GreatestDelay, train.FinalDelay })
                    html.Element("td", delay > 0 ? Durations.Format(delay) : "on time", ("class", Lateness.Of(delay).CssClass));
                using (html.Open("td"))
                using (html.Open("ol", ("class", "chain")))
                {
                    foreach (Cause cause in train.Causes)
                        html.Element("li", cause.Text);
                }
            }
        }
    }

    private static void WriteOrderTable(MarkupWriter html, IReadOnlyList<DispatchOrder> orders, bool withStatus)
    {
        string[] headings = ["Status", "Time", "Train", "Station", "Order"];
        using MarkupWriter.Scope table = html.Table(withStatus ? headings : headings.AsSpan(1));
        foreach (DispatchOrder order in orders)
        {
            using MarkupWriter.Scope row = html.Open("tr", ("data-train", order.Train));
            if (withStatus)
                html.Element("td", $"{order.Status}", ("class", order.Status == OrderStatus.Unchanged ? "note" : "fresh"));
            html.Element("td", order.Time.ToShortString());
            using (html.Open("td"))
                html.TrainLink(order.Train);
            html.Element("td", order.Station);
            using MarkupWriter.Scope cell = html.Open("td");
            html.Content(order.Text);
            if (order.Replaces is { } earlier)
                html.Element("div", $"Instead of: {earlier.Text}", ("class", "note"));
        }
    }
}

using Railmend.Charts.Diagrams;
using Railmend.Charts.Drawing;
using Railmend.Charts.Working;
using Railmend.Model;
using Railmend.Plans;
using Railmend.Text;

namespace Railmend.Charts.Reports;

/// <summary>Every train's calls with the changes marked. Changed trains come first, and the others are folded away.</summary>
internal static class TimetableSection
{
    // A browser lays out every unfolded row before it shows the page, so past this many the changed trains are folded too.
    private const int MostUnfoldedCalls = 3000;
    private const string Cancelled = "cancelled";

    public static void Write(MarkupWriter html, Traffic traffic)
    {
        Journey[] journeys = traffic.Whole.Journeys;
        ILookup<bool, int> byChange = Enumerable.Range(0, journeys.Length).ToLookup(train => IsChanged(traffic, train));
        using MarkupWriter.Scope section = html.Open("section", ("id", "timetable"));
        html.Element("h2", "Timetable");
        html.Note("A changed time or track is bold, after the planned one struck out.");
        WriteTrains(html, traffic, byChange[true], unfolded: byChange[true].Sum(train => journeys[train].CallCount) <= MostUnfoldedCalls);
        if (!byChange.Contains(false))
            return;

        using (html.Open("details", ("class", "list")))
        {
            html.Element("summary", $"{Wording.Count(byChange[false].Count(), "train")} as planned");
            WriteTrains(html, traffic, byChange[false], unfolded: false);
        }
    }

    private static bool IsChanged(Traffic traffic, int train) =>
        !traffic.WholeTiming.Times[train].SequenceEqual(traffic.Whole.Journeys[train].Planned)
        || Enumerable.Range(0, traffic.Whole.Journeys[train].CallCount).Any(call => RemarkOn(traffic, train, call) is not null)
        || Enumerable.Range(1, traffic.Whole.Journeys[train].CallCount - 1).Any(call => IsRerouted(traffic, train, call))
        || traffic.Whole.Trains[train].Calls.Zip(traffic.WholeTiming.Tracks[train], IsMoved).Any(moved => moved);

    private static bool Happens(Traffic traffic, int train, int index) =>
        traffic.WholeTiming.Amendments?.Happens(traffic.Whole.Journeys[train], train, index) ?? traffic.Whole.Journeys[train].Has(index);

    /// <summary>The greatest delay among some events, of those that happen. It is negative if all are early.</summary>
    private static int DelayAt(Traffic traffic, int train, IEnumerable<int> events) => events
        .Where(index => Happens(traffic, train, index))
        .Select(index => traffic.WholeTiming.Times[train][index] - traffic.Whole.Journeys[train].Planned[index])
        .DefaultIfEmpty()
        .Max();

    /// <summary>How the service at a call differs from the timetable's, or null.</summary>
    private static string? RemarkOn(Traffic traffic, int train, int call)
    {
        if (traffic.WholeTiming.Amendments is not { } amendments)
            return null;
        if (amendments.StockFrom.TryGetValue((train, call), out string? unit))
            return $"with the unit of {unit}";
        if (amendments.Skipped.Contains((train, call)))
            return "skipped";
        if (amendments.Detours.ContainsKey((train, call)))
            return "by the diversion";
        if (!Happens(traffic, train, 2 * call) && !Happens(traffic, train, (2 * call) + 1))
            return Cancelled;
        return amendments.Cancelled.Contains((train, call + 1)) ? "ends here" : null;
    }

    private static string? CancellationOf(Traffic traffic, int train)
    {
        int runs = traffic.Whole.Journeys[train].CallCount - 1;
        int cancelled = Enumerable.Range(1, runs).Count(call => traffic.WholeTiming.Amendments?.Cancelled.Contains((train, call)) == true);
        return cancelled == 0 ? null : cancelled == runs ? Cancelled : "cancelled in part, ";
    }

    private static bool IsRerouted(Traffic traffic, int train, int call) =>
        Happens(traffic, train, 2 * call)
        && traffic.WholeTiming.StatedLine(traffic.Whole, train, call)
        != (traffic.Whole.Trains[train].Calls[call].ReliefTrack ? RunningLine.Relief : RunningLine.Own);

    private static bool IsMoved(TrainCall call, int track) => track > 0 && call.Track is { } planned && planned != track;

    private static void WriteTrains(MarkupWriter html, Traffic traffic, IEnumerable<int> trains, bool unfolded)
    {
        using MarkupWriter.Scope cards = html.Open("div", ("class", "cards"));
        foreach (int t in trains)
        {
            Train train = traffic.Whole.Trains[t];
            int delay = Math.Max(0, DelayAt(traffic, t, Enumerable.Range(0, 2 * train.Calls.Count)));
            string? cancellation = CancellationOf(traffic, t);
            using (html.Open("details", ("data-train", train.Id), ("open", unfolded ? "" : null)))
            {
                using (html.Open("summary"))
                {
                    html.TrainLink(train.Id);
                    html.Element("span", $" {train.Calls[0].Station} to {train.Calls[^1].Station} ", ("class", "note"));
                    string state = delay > 0 ? $"up to {Durations.Format(delay)} late" : "on time";
                    if (cancellation is not null)
                        html.Element("span", cancellation, ("class", "cancelled"));
                    if (cancellation != Cancelled)
                        html.Element("span", state, ("class", Lateness.Of(delay).CssClass));
                }

                WriteCalls(html, traffic, t);
            }
        }
    }

    private static void WriteCalls(MarkupWriter html, Traffic traffic, int train)
    {
        Journey journey = traffic.Whole.Journeys[train];
        (int[] times, int[] tracks) = (traffic.WholeTiming.Times[train], traffic.WholeTiming.Tracks[train]);
        bool hasTracks = tracks.Any(track => track > 0);
        string[] headings = ["Station", "Arrival", "Departure", "Delay", "Track"];
        using MarkupWriter.Scope table = html.Table(hasTracks ? headings : headings.AsSpan(..^1));
        foreach ((int i, TrainCall call) in journey.Train.Calls.Index())
        {
            WriteDetour(html, traffic.WholeTiming.Amendments?.Detours.GetValueOrDefault((train, i)));
            using MarkupWriter.Scope row = html.Open("tr");
            WriteStation(html, traffic, train, i);
            WriteTime(call.Arrival, 2 * i);
            if (i == 0 || i == journey.CallCount - 1 || journey.Stops(times, i) || journey.Stands(journey.Planned, i))
                WriteTime(call.Departure, (2 * i) + 1);
            else
                html.Element("td", "passes", ("class", "note"));

            int delay = DelayAt(traffic, train, [2 * i, (2 * i) + 1]);
            string change = delay == 0 ? "" : (delay > 0 ? "+" : "−") + Durations.Format(Math.Abs(delay));
            html.Element("td", change, ("class", delay > 0 ? Lateness.Of(delay).CssClass : null));
            if (hasTracks)
                WriteCell(html, IsMoved(call, tracks[i]) ? $"{call.Track}" : null, tracks[i] > 0 ? $"{tracks[i]}" : null);
        }

        void WriteTime(ClockTime? planned, int index)
        {
            if (planned is { } lost && !Happens(traffic, train, index))
            {
                using MarkupWriter.Scope cell = html.Open("td");
                html.Element("del", lost.ToShortString());
                return;
            }

            WriteCell(html, planned?.ToShortString(), journey.Has(index) ? new ClockTime(times[index]).ToShortString() : null);
        }
    }

    private static void WriteDetour(MarkupWriter html, Detour? detour)
    {
        foreach (PlannedCall call in detour?.Calls ?? [])
        {
            using MarkupWriter.Scope row = html.Open("tr", ("class", "fresh"));
            html.Element("td", $"{call.Station}, on the diversion");
            html.Element("td", call.Arrival?.ToShortString() ?? "");
            html.Element("td", call.Departure == call.Arrival ? "passes" : call.Departure?.ToShortString() ?? "");
        }
    }

    private static void WriteStation(MarkupWriter html, Traffic traffic, int train, int call)
    {
        using MarkupWriter.Scope cell = html.Open("td");
        html.Content(traffic.Whole.Trains[train].Calls[call].Station);
        if (RemarkOn(traffic, train, call) is { } remark)
        {
            html.Content(", ");
            html.Element("ins", remark);
        }

        RunningLine line = call == 0 ? RunningLine.Own : traffic.WholeTiming.StatedLine(traffic.Whole, train, call);
        bool isRerouted = call > 0 && IsRerouted(traffic, train, call);
        if (line == RunningLine.Own && !isRerouted)
            return;

        html.Content(", ");
        html.Element(isRerouted ? "ins" : "span", line switch
        {
            RunningLine.Opposite => "by the opposite track",
            RunningLine.Relief => "by the relief track",
            _ => "by its own track",
        });
    }

    private static void WriteCell(MarkupWriter html, string? planned, string? value)
    {
        if (planned is null || value is null || planned == value)
        {
            html.Element("td", value ?? "");
            return;
        }

        using (html.Open("td"))
        {
            html.Element("del", planned);
            html.Content(" ");
            html.Element("ins", value);
        }
    }
}

using Railmend.Charts.Diagrams;
using Railmend.Charts.Drawing;
using Railmend.Charts.Working;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Charts.Reports;

/// <summary>Every train's calls with the changes marked. Changed trains come first, and the others are folded away.</summary>
internal static class TimetableSection
{
    // A browser lays out every unfolded row before it shows the page, so past this many the changed trains are folded too.
    private const int MostUnfoldedCalls = 3000;

    public static void Write(MarkupWriter html, Traffic traffic)
    {
        Journey[] journeys = traffic.Scenario.Journeys;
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
        !traffic.Timing.Times[train].SequenceEqual(traffic.Scenario.Journeys[train].Planned)
        || Enumerable.Range(1, traffic.Scenario.Journeys[train].CallCount - 1).Any(call => IsRerouted(traffic, train, call))
        || traffic.Scenario.Trains[train].Calls.Zip(traffic.Timing.Tracks[train], IsMoved).Any(moved => moved);

    private static bool IsRerouted(Traffic traffic, int train, int call) =>
        traffic.Timing.StatedLine(traffic.Scenario, train, call)
        != (traffic.Scenario.Trains[train].Calls[call].ReliefTrack ? RunningLine.Relief : RunningLine.Own);

    private static bool IsMoved(TrainCall call, int track) => track > 0 && call.Track is { } planned && planned != track;

    private static void WriteTrains(MarkupWriter html, Traffic traffic, IEnumerable<int> trains, bool unfolded)
    {
        using MarkupWriter.Scope cards = html.Open("div", ("class", "cards"));
        foreach (int t in trains)
        {
            (Train train, int delay) = (traffic.Scenario.Trains[t], traffic.GreatestDelays[t]);
            using (html.Open("details", ("data-train", train.Id), ("open", unfolded ? "" : null)))
            {
                using (html.Open("summary"))
                {
                    html.TrainLink(train.Id);
                    html.Element("span", $" {train.Calls[0].Station} to {train.Calls[^1].Station} ", ("class", "note"));
                    string state = delay > 0 ? $"up to {Durations.Format(delay)} late" : "on time";
                    html.Element("span", state, ("class", Lateness.Of(delay).CssClass));
                }

                WriteCalls(html, traffic, t);
            }
        }
    }

    private static void WriteCalls(MarkupWriter html, Traffic traffic, int train)
    {
        Journey journey = traffic.Scenario.Journeys[train];
        (int[] times, int[] tracks) = (traffic.Timing.Times[train], traffic.Timing.Tracks[train]);
        bool hasTracks = tracks.Any(track => track > 0);
        string[] headings = ["Station", "Arrival", "Departure", "Delay", "Track"];
        using MarkupWriter.Scope table = html.Table(hasTracks ? headings : headings.AsSpan(..^1));
        foreach ((int i, TrainCall call) in journey.Train.Calls.Index())
        {
            using MarkupWriter.Scope row = html.Open("tr");
            WriteStation(html, traffic, train, i);
            WriteCell(html, call.Arrival?.ToShortString(), NewTime(2 * i));
            if (i == 0 || i == journey.CallCount - 1 || journey.Stops(times, i) || journey.Stands(journey.Planned, i))
                WriteCell(html, call.Departure?.ToShortString(), NewTime((2 * i) + 1));
            else
                html.Element("td", "passes", ("class", "note"));

            int delay = Math.Max(traffic.DelayAt(train, 2 * i), traffic.DelayAt(train, (2 * i) + 1));
            string change = delay == 0 ? "" : (delay > 0 ? "+" : "−") + Durations.Format(Math.Abs(delay));
            html.Element("td", change, ("class", delay > 0 ? Lateness.Of(delay).CssClass : null));
            if (hasTracks)
                WriteCell(html, IsMoved(call, tracks[i]) ? $"{call.Track}" : null, tracks[i] > 0 ? $"{tracks[i]}" : null);
        }

        string? NewTime(int index) => journey.Has(index) ? new ClockTime(times[index]).ToShortString() : null;
    }

    private static void WriteStation(MarkupWriter html, Traffic traffic, int train, int call)
    {
        using MarkupWriter.Scope cell = html.Open("td");
        html.Content(traffic.Scenario.Trains[train].Calls[call].Station);
        RunningLine line = call == 0 ? RunningLine.Own : traffic.Timing.StatedLine(traffic.Scenario, train, call);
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

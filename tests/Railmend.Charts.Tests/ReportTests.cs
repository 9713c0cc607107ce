using System.Xml.Linq;
using Railmend.Testing;
using static Railmend.Testing.Line;

namespace Railmend.Charts.Tests;

public class ReportTests
{
    //  A ----- B      single track; "down" is 10 minutes late, so "up" waits for it at B
    private static readonly Scenario Meet = SingleTrack("A", "B").Tracks("B", 2)
        .Train("down", from: "A", at: "08:00")
        .Train("up", from: "B", at: "08:15")
        .Train("later", from: "A", at: "10:00")
        .Call("up", "B", call => call with { Track = 1 })
        .Delay("down", minutes: 10);

    private static readonly Plan Held = Meet.AsForecast()
        .Move(Meet, "down", "B", track: 1)
        .Move(Meet, "up", "B", departure: "08:20", track: 2)
        .Move(Meet, "up", "A", arrival: "08:30");

    [Fact]
    public void Every_order_and_cause_is_listed_with_its_train()
    {
        var explanation = Explanation.Of(Meet, Held);

        XElement page = Page(Meet, Held);

        Assert.Contains("Conflict-free", page.Value);
        Assert.NotEmpty(explanation.Orders);
        Assert.All(explanation.Orders, order =>
            Assert.Contains(PartsOf(page, "orders", order.Train), row => row.Value.Contains(order.Text)));
        Assert.All(explanation.LateTrains, train => Assert.Equal(
            train.Causes.Select(cause => cause.Text), PartsOf(page, "causes", train.Train).Descendants("li").Select(item => item.Value)));
    }

    [Fact]
    public void Changed_times_and_tracks_are_marked_and_other_trains_are_folded()
    {
        XElement page = Page(Meet, Held);

        XElement changed = PartsOf(page, "timetable", "up").Single();
        Assert.Equal(["08:15", "1", "08:25"], changed.Descendants("del").Select(cell => cell.Value));
        Assert.Equal(["08:20", "2", "08:30"], changed.Descendants("ins").Select(cell => cell.Value));
        Assert.NotNull(changed.Attribute("open"));
        Assert.Null(PartsOf(page, "timetable", "later").Single().Attribute("open"));
    }

    [Fact]
    public void A_plan_with_conflicts_is_not_called_conflict_free()
    {
        Plan forecast = Meet.AsForecast();

        string text = Page(Meet, forecast).Element("body")!.Element("header")!.Value;

        Assert.DoesNotContain("Conflict-free", text);
        Assert.Contains(Checker.Check(Meet, forecast)[0].Message, text);
    }

    [Fact]
    public void A_stop_without_a_dwell_is_not_called_a_pass()
    {
        Scenario scenario = DoubleTrack("A", "B", "C", "D").Train("1", from: "A", at: "08:00")
            .Call("1", "B", call => call with { Stop = StopKind.Passenger });

        IEnumerable<XElement> rows = PartsOf(Page(scenario, scenario.AsPlanned()), "timetable", "1").Descendants("tr").Skip(1);

        Assert.Equal(["08:00", "08:10", "passes", ""], rows.Select(row => row.Elements().ElementAt(2).Value));
    }

    [Fact]
    public void Assumptions_are_listed_and_so_is_a_pin_that_cannot_be_kept()
    {
        Scenario scenario = DoubleTrack("A", "B").Train("1", from: "A", at: "08:00").Now("08:05").PinHold("1", "A", "08:10")
            .With(parts => parts.Description = "A branch.\n\nAssumed on import:\n- Double track.\n- No headway.");

        XElement header = Page(scenario, scenario.AsPlanned()).Descendants("header").Single();

        Assert.Equal("A branch.", header.Element("p")!.Value);
        Assert.Equal(
            ["The pin that holds 1 at A until 08:10 cannot be kept: 1 left A at 08:00.", "Double track.", "No headway."],
            header.Descendants("li").Select(item => item.Value));
    }

    [Fact]
    public void A_plan_is_proven_best_only_for_the_situation_that_it_was_made_for()
    {
        Line line = DoubleTrack("A", "B").Train("1", from: "A", at: "08:00");
        Scenario onTime = line.Build(), late = line.Delay("1", minutes: 5);
        Plan plan = Method.Auto.Solve(late).Plan!;

        Assert.Contains("Proven best", Page(late, plan).Value);
        Assert.Contains("Not proven best", Page(onTime, plan).Value);
        Assert.Contains("made for another situation", Page(onTime, plan).Value);
    }

    [Fact]
    public void A_replan_says_which_orders_are_changed_and_withdrawn()
    {
        // "up" was to wait for "down" at B until 08:20.
        Assert.Equal("Changed", Replan(minutes: 12).Descendants("td").First().Value);
        Assert.Contains("Withdrawn", Replan(minutes: 2).Elements("h3").Select(heading => heading.Value));

        static XElement Replan(int minutes)
        {
            Scenario scenario = SingleTrack("A", "B").Train("down", from: "A", at: "08:00").Train("up", from: "B", at: "08:15");
            Plan earlier = new Rescheduler().Solve(Situation.Of(scenario, Late(10))).Outcome.Plan!;
            var situation = Situation.Of(scenario, Late(minutes), earlier);
            Rescheduling replan = new Rescheduler().Solve(situation);
            return Page(situation.Scenario, replan.Outcome.Plan!, replan.Explanation).Descendants("section").ElementAt(1);
        }

        static WhatIfs Late(int minutes) =>
            new() { Now = ClockTime.Parse("07:50"), Disturbances = [new Delay("down", "A", CallEvent.Departure, 60 * minutes)] };
    }

    [Fact]
    public void Any_network_gives_a_well_formed_diagram_and_page() => Assert.All(Enum.GetValues<Past>(), past =>
        ScenarioGenerator.Small(past).ForAll(
            30,
            scenario =>
            {
                Picture picture = Picture.Of(scenario);
                XElement page = Page(scenario, scenario.AsForecast());

                Assert.NotEmpty(picture.All("train"));
                Assert.DoesNotMatch("NaN|Infinity", picture.Root.ToString());
                Assert.All(scenario.Trains, train => Assert.Single(PartsOf(page, "timetable", train.Id)));
            }));

    [Fact]
    public void The_page_loads_nothing()
    {
        string html = Report.ToHtml(Meet, Held, Explanation.Of(Meet, Held));

        Assert.DoesNotMatch("""src=|href="[^#]|url\(|@import""", html);
    }

    [Theory]
    [InlineData("<script>alert(1)</script>", "<script>alert(1)</script>")]
    [InlineData("\" onload='x' &amp; ]]>", "\" onload='x' &amp; ]]>")]
    [InlineData("和谐号 🚄", "和谐号 🚄")]
    [InlineData("bell\u0007\uFFFF!", "bell\uFFFD\uFFFD!")]
    public void Names_stay_text(string name, string shown)
    {
        Scenario scenario = DoubleTrack(name, "B").Train(name, from: name, at: "08:00").Delay(name, minutes: 5)
            .With(parts => parts.Name = parts.Description = name);

        foreach (XElement root in new[] { Picture.Of(scenario).Root, Page(scenario, scenario.AsForecast()) })
        {
            Assert.Equal([shown], root.Descendants().Attributes("data-train").Select(train => train.Value).Distinct());
            Assert.Contains(root.Descendants(), element => element.Name.LocalName is "text" or "h1" && element.Value == shown);
            Assert.DoesNotContain(root.Descendants(), element => element.Name.LocalName == "script" && element.Value.Contains("alert"));
        }
    }

    // The page is well-formed XML but for its own script, whose comparisons are not escaped.
    private static XElement Page(Scenario scenario, Plan plan, Explanation? explanation = null)
    {
        string html = Report.ToHtml(scenario, plan, explanation ?? Explanation.Of(scenario, plan));
        int script = html.LastIndexOf("<script>\"use strict\"", StringComparison.Ordinal);
        return XElement.Parse(html[html.IndexOf("<html", StringComparison.Ordinal)..script] + "</body></html>");
    }

    private static IEnumerable<XElement> PartsOf(XElement page, string section, string train) => page.Descendants("section")
        .Single(each => (string?)each.Attribute("id") == section)
        .Descendants().Where(each => (string?)each.Attribute("data-train") == train);
}

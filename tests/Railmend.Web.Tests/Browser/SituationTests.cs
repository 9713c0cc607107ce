using System.Text.Json.Nodes;
using Railmend.Testing;

namespace Railmend.Web.Tests.Browser;

/// <summary>What a dispatcher can say has happened, and what the page must not claim about it.</summary>
public sealed class SituationTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public async Task A_stretch_a_platform_and_a_failure_are_added_changed_and_downloaded()
    {
        Line line = Line.DoubleTrack("A", "B", "C", "D").Tracks("C", 2).Now("08:05")
            .Train("one", from: "A", at: "08:00").Train("two", from: "A", at: "09:00");
        await using Dispatcher user = await Dispatcher.Begin(chromium, line);

        await Add(user, ("kind", "stretch"), ("from", "B"), ("to", "D"), ("direction", "forward"), ("start", "9:00"), ("end", "10:00"));
        await user.Sees("#disturbances", "B → D");
        await user.Click("[aria-label^='Change: Closed']");
        await user.Click("[name=letOut]");
        await user.Submit();
        await user.Sees("#disturbances", "B → D, trains inside run on");
        await Add(user, ("kind", "platformClosure"), ("track", "2"));
        await user.Sees("#disturbances", "Track 2 closed 08:05–08:35");
        await Add(user, ("kind", "failure"), ("train", "one"), ("until", "8:30"));
        await user.Sees("#disturbances", "On the line A → B");
        await user.Click("#single-line");
        await user.Sees("#notice", "Single-line working is allowed");
        await user.Click("#reschedule");
        await user.Sees("#verdict", "Plan 1:");
        await user.Sees("#legend", "Single-line working");
        await user.Click("#orders .pick");
        await user.Sees("#orders .chosen", "one has failed");
        Assert.Empty(await user.Page.QuerySelectorAllAsync("#orders .actions"));
        await user.Click("[data-key=Situation]");
        await user.Page.ReloadAsync();
        await user.Sees("#single-line:checked");

        Scenario scenario = ScenarioFile.Parse(await user.Download("scenario"));
        var closed = new SectionBlockage("B", "C", At("9:00"), At("10:00")) { BothDirections = false, LetOut = true };
        Assert.True(scenario.Rules.SingleLineWorking);
        Assert.Equal(
            [
                closed,
                closed with { From = "C", To = "D" },
                new PlatformClosure("C", 2, At("8:05"), At("8:35")),
                new TrainFailure("one", "A", At("8:30")) { Towards = "B" },
            ],
            scenario.Disturbances);
    }

    [BrowserFact]
    public async Task A_caught_train_is_found_standing_where_the_closure_began()
    {
        Line line = Line.DoubleTrack("A", "B").Train("one", from: "A", at: "08:00").BlockSection("A", "B", "08:02", "09:00");
        await using Dispatcher user = await Dispatcher.Begin(chromium, line);
        await user.Sees("#verdict");

        // A straight line would be halfway down by the middle of the closure.
        double across = await user.PointAt("one", down: 0.7);

        Assert.InRange(across, 0.88, 0.96);
    }

    [BrowserFact]
    public async Task A_pin_on_the_past_is_not_shown_as_kept_and_a_new_one_is_refused()
    {
        Line line = Line.DoubleTrack("A", "B", "C").Train("one", from: "A", at: "08:00").Now("08:05").PinHold("one", "A", "08:10");
        await using Dispatcher user = await Dispatcher.Begin(chromium, line);
        await user.Reschedule(plan: 1);

        await user.Sees("#pins", "cannot be kept: one left A at 08:00.");
        Assert.DoesNotContain("cost", await user.Text("#pins"), StringComparison.OrdinalIgnoreCase);

        await user.Click("#add-pin");
        await user.Fill(("kind", "hold"), ("train", "one"), ("station", "A"), ("until", "8:20"));
        await user.Click("dialog .primary");
        await user.Sees("dialog .fault", "It is too late for this pin: one left A at 08:00.");
    }

    [BrowserFact]
    public async Task A_dropped_plan_is_proven_optimal_only_in_the_situation_that_it_was_made_for()
    {
        Line line = Line.DoubleTrack("A", "B").Train("one", from: "A", at: "08:00");
        Scenario late = line.Delay("one", minutes: 5);
        string plan = PlanFile.ToJson(Method.Auto.Solve(late).Plan!);
        await using Dispatcher user = await Dispatcher.Begin(chromium, late);
        await user.Sees("#verdict");

        await user.Drop("plan.json", plan);
        await user.Sees("#verdict", "Proven optimal");
        await user.Click("[data-key=Situation]");
        await user.Click("[aria-label^='Remove: one']");
        await user.Sees("#verdict", "Forecast");
        await user.Drop("plan.json", plan);
        await user.Sees("#verdict", "Plan 2: no conflictsMade for another situation");
        await user.Click("[data-key=Plans]");

        Assert.DoesNotContain("optimal", await user.Text("#plans"));
        Assert.Contains("Not proven best", await user.Download("report"));
        Assert.Equal(Fingerprint(plan), Fingerprint(await user.Download("plan")));

        static string Fingerprint(string json) => JsonNode.Parse(json)!["scenario"]!.GetValue<string>();
    }

    [BrowserFact]
    public async Task A_stop_without_a_dwell_is_not_called_a_pass()
    {
        Line line = Line.DoubleTrack("A", "B", "C", "D").Train("one", from: "A", at: "08:00")
            .Call("one", "B", call => call with { Stop = StopKind.Passenger });
        await using Dispatcher user = await Dispatcher.Begin(chromium, line);
        await user.Sees("#verdict");

        await user.Press("/ 'one'");

        await user.Sees("#train tr", "Bstop08:10");
        await user.Sees("#train tr", "Cpass08:20");
    }

    private static ClockTime At(string time) => ClockTime.Parse(time);

    private static async Task Add(Dispatcher user, params (string Name, string Value)[] fields)
    {
        await user.Click("#add-disturbance");
        await user.Fill(fields);
        await user.Submit();
    }
}

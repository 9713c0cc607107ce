using Railmend.Testing;
using Railmend.Web.Hosting;

namespace Railmend.Web.Tests.Browser;

public sealed class WorkbenchTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public async Task Open_an_example_close_a_section_reschedule_pin_an_order_and_download_a_valid_plan()
    {
        await using Dispatcher user = await Dispatcher.Begin(chromium);
        await user.Click("[data-key='single-track.json']");
        await user.Click("[data-key=Close]");
        await user.Drag((0.4, 0.48), (0.5, 0.52));
        await user.Sees("#disturbances", "Closed");
        await user.Sees("#verdict", "conflict");

        await user.Reschedule(plan: 1);
        await user.Sees("#orders li", "F51 is caught");
        await user.Click("#orders .pick::-p-text(must first clear)");
        await user.Click("#orders .reverse");
        await user.Settle(plan: 2);
        await user.Click("[data-key=Situation]");
        await user.Sees("#pins .price", "costs");

        Scenario scenario = ScenarioFile.Parse(await user.Download("scenario"));
        Assert.Single(scenario.Disturbances.OfType<SectionBlockage>());
        Assert.IsType<OrderPin>(Assert.Single(scenario.Pins));
        Assert.Empty(Checker.Check(scenario, PlanFile.Parse(await user.Download("plan"))));
        Assert.Contains("<svg", await user.Download("report"));
    }

    [BrowserFact]
    public async Task A_disturbance_is_typed_dragged_and_undone_and_a_reload_loses_nothing()
    {
        await using Dispatcher user = await Dispatcher.Begin(chromium, Site.Small);
        await user.Sees("#verdict", "2 conflicts");

        await user.Press("a Tab 'TWO' Tab 'ten' Enter");
        await user.Sees("dialog .fault", "as a number");
        await user.Press("Backspace Backspace Backspace '10' Enter");
        await user.Sees("#disturbances", "two is 10 min late");
        await user.Sees("#verdict", "No conflicts");

        await user.Press("d");
        double across = await user.PointAt("one", down: 0.3);
        await user.Sees("#tooltip", "08:04");
        await user.Drag((across, 0.3), (across + 0.1, 0.3));
        await user.Sees("#disturbances", "one is 8 min late");
        await user.Reschedule(plan: 1);

        await user.Page.ReloadAsync();
        await user.Sees("#verdict", "Plan 1:");
        await user.Click("[data-key=Situation]");
        await user.Click("#undo");
        await user.Sees("#disturbances", "one is 4 min late");
        await user.Click("[aria-label^='Remove: two']");
        await user.Sees("#verdict", "2 conflicts");
    }

    [BrowserFact]
    public async Task A_search_shows_its_plans_survives_a_reload_and_keeps_the_best_when_stopped()
    {
        await using Dispatcher user = await Dispatcher.Begin(chromium, ScenarioFile.Parse(Site.Hard));
        await user.Sees("#reschedule");
        await user.Page.SelectAsync("[name=timeLimit]", "600");
        await user.Click("#reschedule");
        await user.Sees("#figures", "6 of 14");

        await user.Page.ReloadAsync();
        await user.Sees("#verdict", "best so far");
        await user.Click("#reschedule");

        await user.Sees("#verdict", "Plan 1:");
        await user.Site.UntilSolvers(running: 0, waiting: 0);
    }

    [BrowserFact]
    public async Task A_view_of_everything_grows_to_a_plan_that_ends_later()
    {
        Line line = Line.SingleTrack("A", "B").Train("one", from: "A", at: "08:00").Train("two", from: "B", at: "08:00");
        await using Dispatcher user = await Dispatcher.Begin(chromium, line);
        await user.Sees("#verdict", "conflict");

        await user.Reschedule(plan: 1);
        double shown = await user.LastTimeInView();
        await user.Click("[aria-label^='Show all']");

        Assert.Equal(await user.LastTimeInView(), shown);
        Assert.True(shown > (8 * 3600) + (20 * 60), $"The view ends at {shown} s.");
    }

    [BrowserFact]
    public async Task A_hold_is_priced_and_two_plans_are_compared()
    {
        await using Dispatcher user = await Dispatcher.Begin(chromium, Line.DoubleTrack("A", "B").Train("one", from: "A", at: "08:00"));
        await user.Sees("#verdict");

        await user.Press("p ArrowDown Tab 'one' Tab '8:05' Enter");
        await user.Settle(plan: 1);
        await user.Click("#pins .link");
        await user.Sees("#pins .price", "costs 600");

        await user.Click("[data-key=Plans]");
        await user.Click("[data-key='compare 2']");
        await user.Sees("#changed", "+5 min");
        await user.Click("[data-key='plan 2']");
        await user.Sees("#verdict", "does not fit");
    }

    [BrowserFact]
    public async Task A_plan_is_picked_from_the_pareto_front()
    {
        await using Dispatcher user = await Dispatcher.Begin(chromium, ScenarioFile.Load(Site.Example("single-track.json")));
        await user.Sees("#reschedule");
        await user.Page.SelectAsync("[name=method]", "conflict-tree");
        await user.Click("#reschedule");

        await user.Click("#front circle[aria-pressed=false]");

        await user.Sees("#verdict", "Plan 2: no conflicts");
        await user.Sees("#plans .chosen", "of plan 1's front");
    }

    [BrowserFact]
    public async Task Markup_in_names_stays_text_everywhere()
    {
        const string Train = "<script>alert(1)</script>", Station = "<img src=x onerror=alert(2)>";
        Scenario scenario = Line.DoubleTrack(Station, "B", "C").Rules(new Rules { Headway = 180 }).With(parts => parts.Name = Train)
            .Train("two", from: Station, at: "08:00").Train(Train, from: Station, at: "08:05")
            .Delay("two", minutes: 4).Delay(Train, minutes: 1);
        await using Dispatcher user = await Dispatcher.Begin(chromium, scenario);

        await Shows("#title");
        await Shows("#disturbances");
        await user.Click("#conflicts .pick");
        await Shows("#conflicts .more");
        await user.Reschedule(plan: 1);
        await Shows("#orders");
        await user.Click("[data-key=Delays]");
        await user.Click("#late-trains .pick");
        await Shows("#late-trains");
        await user.PointAt(Train, down: 0.3);
        await Shows("#tooltip");
        await user.Press($"/ '{Train}'");
        await Shows("#train");
        Assert.DoesNotContain(Train, await user.Download("report"));

        async Task Shows(string selector)
        {
            await user.Sees(selector, Train);
            Assert.Empty(await user.Page.QuerySelectorAllAsync("body script, img[src=x]"));
        }
    }

    [BrowserFact]
    public async Task A_server_with_a_token_asks_for_it_and_an_import_shows_its_assumptions()
    {
        const string Token = "a-token-for-these-tests";
        await using Dispatcher user = await Dispatcher.Begin(chromium, new ServerOptions { Token = Token });
        await user.Sees("dialog", "token");
        await user.Press($"'{Token}' Enter");

        await user.Upload("line.csv", ImportTests.Csv);
        await user.Sees("dialog .notes", "headway");
        await user.Press("Enter");

        await user.Sees("#about", "What was assumed");
        await user.Sees("#figures", "0 of 2");
    }
}

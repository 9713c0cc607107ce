using Railmend.Testing;

namespace Railmend.Web.Tests.Browser;

/// <summary>Scenarios in which plans may cancel and turn trains.</summary>
public sealed class RecoveryTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public async Task Turns_are_shown()
    {
        Scenario scenario = HandRecovery.ClosedLine().With(parts => parts.Pins.Add(new TurnPin("down", "B")));
        await using Dispatcher user = await Dispatcher.Begin(chromium, scenario);
        await user.Sees("#pins", "Turn down");

        await user.Drop("plan.json", PlanFile.ToJson(HandRecovery.Swapping(scenario).Checked()));
        await user.Sees("#verdict", "Plan 1: no conflicts");
        await user.Sees("#cancelled", "0 wholly, 2 in part");
        await user.Sees("#legend", "Unit turns");
        await user.Click("[data-key=Orders]");
        await user.Sees("#orders", "Turn down at B; its unit forms up at 08:22.");
    }
}

using Railmend.Testing;

namespace Railmend.Web.Tests.Browser;

/// <summary>Scenarios in which plans may cancel and turn trains.</summary>
public sealed class RecoveryTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public async Task Trains_turn_once_that_is_allowed_and_a_pin_that_keeps_one_is_removed()
    {
        await using Dispatcher user = await Dispatcher.Begin(chromium, HandRecovery.ClosedLine().With(parts => parts.Service = null));

        await user.Click("#recovery");
        await user.Sees("#notice", "Cancelling and turning trains is allowed");
        await user.Click("#reschedule");
        await user.Sees("#cancelled", "0 wholly, 2 in part");
        await user.Sees("#legend", "Unit turns");
        await user.Sees("#orders", "Turn down at B; its unit forms up at 08:22.");
        Assert.Equal(900, ScenarioFile.Parse(await user.Download("scenario")).Service?.CancelledDelay);

        Scenario pinned = HandRecovery.ClosedLine().With(parts => parts.Pins.Add(new KeepPin("down")));
        await user.Drop("pinned.json", ScenarioFile.ToJson(pinned));
        await user.Sees("#pins", "Keep down");
        await user.Click("[aria-label^='Remove: Keep down']");
        await user.Sees("#notice", "Removed: Keep down");
    }
}

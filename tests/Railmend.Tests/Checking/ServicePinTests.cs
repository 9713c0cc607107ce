using Railmend.Testing;
using static Railmend.Tests.Checking.ServiceRuleTests;

namespace Railmend.Tests.Checking;

public sealed class ServicePinTests
{
    private static Dictionary<string, Pin[]> BadPins => new()
    {
        ["Name a station on its way."] = [new TurnPin("down", "A")],
        ["No train can turn at B. Give it a 'turn', or name one of C."] = [new TurnPin("down", "B")],
        ["Train down has no run from C to A. Check their order."] = [new CancelPin("down") { From = "C", To = "A" }],
        ["One pin cancels the run of down from C to D, and another keeps it."] = [new KeepPin("down"), new TurnPin("down", "C")],
        ["'dwon'"] = [new KeepPin("dwon")],
    };

    public static TheoryData<string> Messages => [.. BadPins.Keys];

    [Fact]
    public void A_cancel_pin_binds_the_runs_that_it_names()
    {
        Scenario scenario = Shuttle().Pin(new CancelPin("down") { From = "B", To = "C" });

        Assert.Empty(Faults(scenario, Turned(scenario)));
        Assert.StartsWith("Pin: down runs to C, but a pin says", Assert.Single(Faults(scenario, scenario.AsPlanned())));
    }

    [Fact]
    public void A_keep_pin_forbids_cancelling()
    {
        Scenario scenario = Shuttle().Pin(new KeepPin("up"));

        Assert.Empty(Faults(scenario, scenario.AsPlanned()));
        Assert.StartsWith("Pin: up does not run to B, but", Assert.Single(Faults(scenario, Turned(scenario))));
    }

    [Fact]
    public void A_turn_pin_has_the_train_run_in_and_no_further()
    {
        Scenario scenario = Shuttle().Pin(new TurnPin("down", "B"));

        Assert.Empty(Faults(scenario, Turned(scenario)));
        Assert.StartsWith("Pin: down runs to C", Assert.Single(Faults(scenario, scenario.AsPlanned())));
        Assert.StartsWith("Pin: down does not run to B", Assert.Single(Faults(scenario, scenario.AsPlanned().Without("down", "A", "D"))));
    }

    [Fact]
    public void A_train_under_way_is_cancelled_from_where_it_can_next_turn()
    {
        Scenario scenario = Shuttle().Yard("C").Pin(new CancelPin("down")).Now("08:15");

        Assert.Empty(Faults(scenario, scenario.AsPlanned().Without("down", "C", "D")));
        Assert.StartsWith("Pin: down runs to D", Assert.Single(Faults(scenario, scenario.AsPlanned())));
    }

    [Theory]
    [MemberData(nameof(Messages))]
    public void A_bad_pin_says_what_to_do(string message)
    {
        Line line = BadPins[message].Aggregate(Shuttle().Station("B", station => station with { Turn = null }), ServiceHelpers.Pin);

        Assert.Contains(message, Assert.Throws<InputException>(line.Build).Message);
    }

    [Fact]
    public void These_pins_need_a_service()
    {
        Line line = Shuttle().With(parts => parts.Service = null).Pin(new CancelPin("down"));

        Assert.Contains("Give it a 'service' (--recover).", Assert.Throws<InputException>(line.Build).Message);
    }
}

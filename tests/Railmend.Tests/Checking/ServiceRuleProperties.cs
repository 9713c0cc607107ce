using Railmend.Testing;

namespace Railmend.Tests.Checking;

public sealed class ServiceRuleProperties
{
    [Theory]
    [InlineData(Past.None)]
    [InlineData(Past.Now)]
    public void Every_choice_that_the_rules_allow_is_accepted_at_its_cost(Past past) =>
        ServiceGenerator.Tiny(past, Extras.Pools | Extras.Connections | Extras.Pins, ServiceExtras.All).ForAll(40, scenario =>
            Assert.All(ServiceBruteForce.Plans(scenario).Take(60), plan => Assert.Empty(Checker.Check(scenario, plan))));

    [Theory]
    [InlineData(Past.None)]
    [InlineData(Past.Now)]
    public void No_other_choice_is_accepted(Past past) => ServiceGenerator.Tiny(past, measures: ServiceExtras.All).ForAll(30, scenario =>
        Assert.All(NearMisses.Of(scenario, 25), plan => Assert.NotEmpty(Checker.Check(scenario, plan))));
}

using Railmend.Plans;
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
    {
        Amendments[] allowed = [.. new ServiceChoices(scenario).All().Select(choice => choice.Amendments)];
        HashSet<string> known = [.. allowed.Select(each => Key(scenario, each))];
        var random = new Random(1);

        foreach (Amendments amendments in allowed.OrderBy(_ => random.Next()).Take(25))
        {
            Disturb(scenario, amendments, random);
            if (!known.Contains(Key(scenario, amendments)) && ServiceBruteForce.BestPlan(scenario, amendments, 0) is { } plan)
                Assert.NotEmpty(Checker.Check(scenario, plan.Priced(scenario)));
        }
    });

    private static void Disturb(Scenario scenario, Amendments amendments, Random random)
    {
        int train = random.Next(scenario.Trains.Count), call = random.Next(scenario.Trains[train].Calls.Count - 1);
        switch (random.Next(4))
        {
            case 0:
                amendments.Cancelled.SymmetricExceptWith([(train, call + 1)]);
                break;
            case 1:
                amendments.StockFrom[(train, call)] = scenario.Trains[random.Next(scenario.Trains.Count)].Id;
                break;
            case 2:
                amendments.StockFrom.Clear();
                break;
            default:
                amendments.Skipped.Add((train, call));
                break;
        }
    }

    // Naming the unit that the timetable gives a train anyway changes nothing.
    private static string Key(Scenario scenario, Amendments amendments)
    {
        IEnumerable<string> units = amendments.StockFrom
            .Where(each => each.Key.Call > 0 || !scenario.Links.OfType<Turnaround>()
                .Any(link => (link.From, link.To) == (each.Value, scenario.Trains[each.Key.Train].Id)))
            .Select(each => $"{each}");
        return $"{string.Concat(amendments.Cancelled.Order())} {string.Concat(amendments.Skipped.Order())} {string.Concat(units.Order())}";
    }
}

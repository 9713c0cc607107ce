using Railmend.Plans;

namespace Railmend.Testing;

/// <summary>Plans whose amendments are one step from those of <see cref="ServiceChoices"/>, and are not among them.</summary>
public static class NearMisses
{
    /// <summary>At most so many, each with valid times and its true cost.</summary>
    public static IEnumerable<Plan> Of(Scenario scenario, int most)
    {
        Amendments[] allowed = [.. new ServiceChoices(scenario).All().Select(choice => choice.Amendments)];
        HashSet<string> known = [.. allowed.Select(each => Key(scenario, each))];
        var random = new Random(1);
        random.Shuffle(allowed);
        foreach (Amendments amendments in allowed.Take(most))
        {
            Disturb(scenario, amendments, random);
            if (!known.Contains(Key(scenario, amendments)) && ServiceBruteForce.BestPlan(scenario, amendments, 0) is { } plan)
                yield return plan.Priced(scenario);
        }
    }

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

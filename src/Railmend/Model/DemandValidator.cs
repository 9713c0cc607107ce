namespace Railmend.Model;

/// <summary>Checks a scenario's demand.</summary>
internal static class DemandValidator
{
    public static void Check(IList<Demand> demand, NetworkValidator network)
    {
        for (int i = 0; i < demand.Count; i++)
        {
            if (FaultOf(demand[i] ?? throw Bounds.Null($"demand[{i}]"), network) is var (field, problem))
                throw new InputException(problem, $"demand[{i}].{field}");
        }
    }

    /// <summary>What is wrong with its number or its period, if anything.</summary>
    public static (string Field, string Problem)? FaultOfFigures(Demand demand) =>
        Bounds.Number(demand.Passengers, 0, Limits.Passengers) is string count ? ("passengers", $"The number of passengers {count}")
        : Bounds.Time(demand.Start) is string start ? ("start", $"The start of the period {start}")
        : Bounds.Time(demand.End) is string end ? ("end", $"The end of the period {end}")
        : demand.End <= demand.Start ? ("end", "The period must end after it starts. After midnight, count the hours on: 24:10, 25:00.")
        : null;

    private static (string Field, string Problem)? FaultOf(Demand demand, NetworkValidator network) =>
        network.Find(demand.From) is null ? ("from", $"These passengers set out from {network.Unknown(demand.From)}")
        : network.Find(demand.To) is null ? ("to", $"These passengers travel to {network.Unknown(demand.To)}")
        : demand.From == demand.To ? ("to", $"These passengers travel from {demand.From} to itself. Name two different stations.")
        : FaultOfFigures(demand);
}

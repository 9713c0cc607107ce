namespace Railmend.Model;

/// <summary>Refuses parts that make no scenario. Places are paths in the scenario's JSON form.</summary>
internal static class ScenarioValidator
{
    /// <summary>Checks all but the links and pins, which are checked as they are resolved.</summary>
    /// <param name="parts">The parts.</param>
    /// <param name="upheld">Their trains, as <see cref="Presumptions"/> leaves them.</param>
    /// <exception cref="InputException">The first fault.</exception>
    /// <returns>The network, and the disturbances with each stretch divided into its sections.</returns>
    public static (NetworkValidator Network, List<Disturbance> Disturbances) Validate(ScenarioBuilder parts, List<Train> upheld)
    {
        CheckCount(parts.Stations.Count, Limits.Stations, "stations", "stations");
        CheckCount(parts.Sections.Count, Limits.Sections, "sections", "sections");
        CheckCount(parts.Trains.Count, Limits.Trains, "trains", "trains");
        CheckCount(parts.Trains.Sum(train => (long)(train?.Calls?.Count ?? 0)), Limits.Calls, "calls", "trains");
        CheckCount(parts.Disturbances.Count, Limits.Disturbances, "disturbances", "disturbances");
        CheckCount(parts.Links.Count, Limits.Links, "links", "links");
        CheckCount(parts.Pins.Count, Limits.Pins, "pins", "pins");
        CheckCount(parts.Demand.Count, Limits.Demands, "entries of demand", "demand");

        SettingsValidator.Check(parts.Rules ?? throw Bounds.Null("rules"));
        SettingsValidator.Check(parts.Scoring ?? throw Bounds.Null("scoring"));
        SettingsValidator.Check(parts.Tolerances ?? throw Bounds.Null("tolerances"));
        if (!Enum.IsDefined(parts.Objective))
            throw new InputException($"{parts.Objective} is not an objective. Choose one such as the total delay.", "objective");
        if (Bounds.Time(parts.Now) is string fault)
            throw new InputException($"The present moment {fault}", "now");

        var network = new NetworkValidator(parts.Stations, parts.Sections);
        var trains = new TrainValidator(network, parts.Rules, parts.Now);
        for (int t = 0; t < parts.Trains.Count; t++)
            trains.Check(upheld[t], t);

        new ServiceValidator(network, upheld).Check(parts.Service);
        DemandValidator.Check(parts.Demand, network);
        var validator = new DisturbanceValidator(network, parts.Sections, parts.Trains);
        List<Disturbance> disturbances = [];
        for (int d = 0; d < parts.Disturbances.Count; d++)
        {
            disturbances.AddRange(validator.Check(parts.Disturbances[d], d));
            CheckCount(disturbances.Count, Limits.Disturbances, "disturbances or more, counting each section", "disturbances");
        }
        return (network, disturbances);
    }

    private static void CheckCount(long count, int limit, string things, string place)
    {
        if (count > limit)
            throw new InputException(Limits.TooMany(count, limit, things), place);
    }
}

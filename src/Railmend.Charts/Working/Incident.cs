namespace Railmend.Charts.Working;

/// <summary>A disturbance as a dispatcher names it. The sections of a stretch, which a scenario holds apart, are joined again.</summary>
/// <param name="Disturbance">For a stretch, it names the two ends.</param>
/// <param name="Stretch">The stations along a blockage of the line or a speed limit. Empty for any other.</param>
internal sealed record Incident(Disturbance Disturbance, IReadOnlyList<string> Stretch)
{
    public static List<Incident> AllOf(Scenario scenario)
    {
        List<Incident> incidents = [];
        foreach (Disturbance disturbance in scenario.Disturbances)
        {
            if (incidents is [.., var last] && last.Extended(disturbance) is { } longer)
                incidents[^1] = longer;
            else
                incidents.Add(new Incident(disturbance, EndsOf(disturbance)));
        }

        return incidents;
    }

    /// <summary>The two stations of a blockage of the line or a speed limit. Any other has none.</summary>
    public static string[] EndsOf(Disturbance disturbance) => disturbance switch
    {
        SectionBlockage blockage => [blockage.From, blockage.To],
        SpeedLimit limit => [limit.From, limit.To],
        _ => [],
    };

    private Incident? Extended(Disturbance next) => (Disturbance, next) switch
    {
        _ when EndsOf(next) is not [_, string end] || Stretch.Contains(end) => null,
        (SectionBlockage one, SectionBlockage other) when other == one with { From = one.To, To = other.To } =>
            new Incident(one with { To = other.To }, [.. Stretch, other.To]),
        (SpeedLimit one, SpeedLimit other) when other == one with { From = one.To, To = other.To } =>
            new Incident(one with { To = other.To }, [.. Stretch, other.To]),
        _ => null,
    };
}

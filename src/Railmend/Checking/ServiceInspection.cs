using Railmend.Plans;

namespace Railmend.Checking;

/// <summary>A plan for a scenario with a service, and the conflicts that have been found in its amendments.</summary>
internal sealed class ServiceInspection(Scenario scenario, Timing timing)
{
    public Scenario Scenario => scenario;

    public Timing Timing => timing;

    public Amendments Amendments { get; } = timing.Amendments ?? new Amendments();

    public List<Conflict> Conflicts { get; } = [];

    public Station StationOf(int train, int call) => scenario.Stations[scenario.Journeys[train].Stations[call]];

    /// <summary>Notes a conflict at the planned time of a call. Its message is the train's id and then the fault.</summary>
    public void Add(ConflictKind kind, int train, int call, string fault) => Conflicts.Add(new Conflict
    {
        Kind = kind,
        Trains = [scenario.Trains[train].Id],
        Place = [StationOf(train, call).Id],
        Time = new ClockTime(scenario.Journeys[train].Planned[2 * call]),
        Message = $"{scenario.Trains[train].Id} {fault}.",
    });
}

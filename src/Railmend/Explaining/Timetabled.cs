using Railmend.Deriving;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Explaining;

/// <summary>Leads from the trains that run back to the scenario's own trains, events and disturbances, which are what people know.</summary>
/// <param name="scenario">The scenario as it was given.</param>
/// <param name="running">The trains that run, if it has a service.</param>
internal sealed class Timetabled(Scenario scenario, RunningTrains? running)
{
    public Scenario Scenario => scenario;

    public RunningTrains? Running => running;

    public static Timetabled Of(Scenario scenario, Timing timing) =>
        new(scenario, scenario.Service is null ? null : RunningTrains.Of(scenario, timing));

    public int TrainOf(int part) => running?.Parts[part].Train ?? part;

    public Journey JourneyOf(int part) => scenario.Journeys[TrainOf(part)];

    /// <summary>Whether a part takes over another unit than the timetable gives it.</summary>
    public bool HasOtherUnit(int part) => running?.Units.HandOvers.GetValueOrDefault(running.Parts[part]) is { IsPlanned: false };

    /// <summary>Whether a part begins or ends at an event's call, and its whole train does not.</summary>
    public bool TurnsAt(EventRef at) => running?.Parts[at.Train] is { } part && running.Calls[at.Train][at.Call] is var call
        && (call == part.First || call == part.Last) && call > 0 && call < JourneyOf(at.Train).CallCount - 1;

    public bool IsDiverted(EventRef at) => running?.Calls[at.Train][at.Call] == RunningTrains.Diverted;

    /// <summary>The event's index in its whole train. On a diversion it is negative, and still tells one event from another.</summary>
    public int IndexOf(EventRef at) => running is null ? at.Index
        : IsDiverted(at) ? -1 - (2 * running.Scenario.Journeys[at.Train].Stations[at.Call]) - (at.Index % 2)
        : (2 * running.Calls[at.Train][at.Call]) + (at.Index % 2);

    /// <summary>The scenario's own disturbance. Null for a delay that only stands for the wait of a train for its unit.</summary>
    public Disturbance? Own(Disturbance disturbance, int part)
    {
        if (running is null)
            return disturbance;
        Disturbance own = disturbance switch
        {
            Delay delay => delay with { Train = running.WholeId(part) },
            TrainFailure failure => failure with { Train = running.WholeId(part) },
            _ => disturbance,
        };
        return own is not Delay || scenario.Disturbances.Contains(own) ? own : null;
    }
}

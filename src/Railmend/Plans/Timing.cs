using Railmend.Model;

namespace Railmend.Plans;

/// <summary>A plan by index: the time of every event (see <see cref="Journey"/>) and the track of every call, train by train.</summary>
/// <param name="Times">Seconds, by train and event.</param>
/// <param name="Tracks">By train and call, counted from 1; 0 where the call has none.</param>
internal sealed record Timing(int[][] Times, int[][] Tracks)
{
    /// <summary>By train and call, the track of the run that ends there. Null if each takes its usual one.</summary>
    public RunningLine[][]? Lines { get; init; }

    public IReadOnlyList<Concession> Concessions { get; init; } = [];

    /// <summary>
    /// What it cancels, reuses, skips and diverts, or null if nothing. An event that does not happen then has the time that it is
    /// priced at, so only its cost may be worked out from this timing. <c>RunningTrains</c> gives the trains that run.
    /// </summary>
    public Amendments? Amendments { get; init; }

    /// <summary>The track that it gives a run, whether or not the run may take it.</summary>
    public RunningLine StatedLine(Scenario scenario, int train, int call) => Lines?[train][call] ?? scenario.Journeys[train].Lines.Usual(call);

    /// <summary>The track of a run: the stated one, or the usual one if it may not take that.</summary>
    public RunningLine LineOf(Scenario scenario, int train, int call) =>
        scenario.Journeys[train].Lines is var choices && Lines?[train][call] is { } line && choices.Allows(call, line) ? line : choices.Usual(call);

    public bool IsOpposite(Scenario scenario, int train, int call) => StatedLine(scenario, train, call) == RunningLine.Opposite;

    /// <summary>By train and call, the usual track of each run.</summary>
    public static RunningLine[][] UsualLines(Scenario scenario) =>
        Array.ConvertAll(scenario.Journeys, journey => Enumerable.Range(0, journey.CallCount).Select(journey.Lines.Usual).ToArray());

    /// <summary>The given times with no tracks.</summary>
    public static Timing Of(IEnumerable<int[]> times)
    {
        int[][] all = [.. times];
        return new Timing(all, Array.ConvertAll(all, each => new int[each.Length / 2]));
    }

    /// <summary>The timetable as planned, with the tracks that it names or that trains have taken.</summary>
    public static Timing Planned(Scenario scenario) => new(
        Array.ConvertAll(scenario.Journeys, journey => journey.Planned.ToArray()),
        Array.ConvertAll(scenario.Journeys, journey => journey.Train.Calls.Select(call => call.ActualTrack ?? call.Track ?? 0).ToArray()));

    /// <summary>Reads a plan's times.</summary>
    /// <exception cref="ArgumentException">The plan does not have the scenario's trains and calls.</exception>
    public static Timing Of(Scenario scenario, Plan plan)
    {
        ILookup<string, PlannedTrain> byId = plan.Trains.ToLookup(train => train.Id);
        var (times, tracks) = (new int[scenario.Trains.Count][], new int[scenario.Trains.Count][]);
        RunningLine[][]? lines = null;
        Amendments? amendments = scenario.Service is null ? null : new Amendments();
        for (int t = 0; t < times.Length; t++)
        {
            Train train = scenario.Trains[t];
            IReadOnlyList<PlannedCall> calls = byId[train.Id].FirstOrDefault()?.Calls ?? [];
            if (calls.Count != train.Calls.Count)
                throw new ArgumentException($"The plan does not give the calls of train {train.Id}.", nameof(plan));

            (times[t], tracks[t]) = (new int[2 * calls.Count], new int[calls.Count]);
            amendments?.Read(scenario, t, calls);
            for (int i = 0; i < calls.Count; i++)
            {
                times[t][2 * i] = (calls[i].Arrival ?? calls[i].Departure).GetValueOrDefault().Seconds;
                times[t][(2 * i) + 1] = (calls[i].Departure ?? calls[i].Arrival).GetValueOrDefault().Seconds;
                tracks[t][i] = calls[i].Track ?? 0;
                if (calls[i].Line != scenario.Journeys[t].Lines.Usual(i))
                    (lines ??= UsualLines(scenario))[t][i] = calls[i].Line;
            }
        }

        var timing = new Timing(times, tracks) { Lines = lines, Concessions = plan.Concessions };
        return amendments is null ? timing : timing.Amended(scenario, amendments);
    }

    /// <summary>The same with amendments. It overwrites the times of the events that they take away.</summary>
    public Timing Amended(Scenario scenario, Amendments amendments)
    {
        foreach (int train in amendments.Cancelled.Concat(amendments.Detours.Keys).Select(at => at.Train).Distinct())
        {
            Journey journey = scenario.Journeys[train];
            for (int index = journey.FirstEvent; index <= journey.LastEvent; index++)
            {
                if (!amendments.Happens(journey, train, index))
                    Times[train][index] = journey.Planned[index] + scenario.Service!.CancelledDelay;
            }
            journey.Mirror(Times[train]);
        }
        return this with { Amendments = amendments.IsEmpty ? null : amendments };
    }

    public Plan ToPlan(Scenario scenario)
    {
        var trains = new PlannedTrain[Times.Length];
        for (int t = 0; t < trains.Length; t++)
        {
            Journey journey = scenario.Journeys[t];
            var calls = new PlannedCall[journey.CallCount];
            for (int i = 0; i < calls.Length; i++)
            {
                calls[i] = new PlannedCall(journey.Train.Calls[i].Station, At(journey, t, 2 * i), At(journey, t, (2 * i) + 1))
                {
                    Track = Tracks[t][i] > 0 ? Tracks[t][i] : null,
                    StockFrom = Amendments?.StockFrom.GetValueOrDefault((t, i)),
                    Skipped = Amendments?.Skipped.Contains((t, i)) == true,
                    Via = Amendments?.Detours.GetValueOrDefault((t, i))?.Calls,
                    OppositeTrack = IsOpposite(scenario, t, i),
                    ReliefTrack = StatedLine(scenario, t, i) == RunningLine.Relief,
                };
            }

            trains[t] = new PlannedTrain(journey.Train.Id, calls);
        }

        return new Plan(trains, Costs.Of(scenario, this)) { Concessions = Concessions };
    }

    private ClockTime? At(Journey journey, int train, int index) =>
        Amendments?.Happens(journey, train, index) ?? journey.Has(index) ? new ClockTime(Times[train][index]) : null;
}

using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Compiling;

/// <summary>A scenario as a <see cref="Engine.Problems.Problem"/>, with the means to go between its plans and that problem's schedules.</summary>
/// <param name="Scenario">The scenario.</param>
/// <param name="Problem">The problem.</param>
/// <param name="Duties">What each of the problem's trains stands for.</param>
/// <param name="Choices">What each operation means.</param>
/// <param name="Expected">The forecast, with the tracks that trains take by default.</param>
/// <param name="Pricing">How the problem's costs relate to the scenario's.</param>
internal sealed record CompiledScenario(Scenario Scenario, Problem Problem, Duty[] Duties, Choice[] Choices, Timing Expected, Pricing Pricing)
{
    public Timing Decode(Snapshot snapshot)
    {
        int[][] times = Array.ConvertAll(Scenario.Journeys, journey => new int[journey.Planned.Length]);
        int[][] tracks = Array.ConvertAll(Scenario.Journeys, journey => new int[journey.CallCount]);
        RunningLine[][]? lines = null;
        for (int d = 0; d < Duties.Length; d++)
        {
            for (int i = 0, track = 0; i < Duties[d].Events.Length; i++)
            {
                Step step = snapshot.Trains[d][i + 1];
                (Choice choice, EventRef at) = (Choices[step.Operation], Duties[d].Events[i]);
                times[at.Train][at.Index] = step.Time;
                tracks[at.Train][at.Call] = track = at == Duties[d].Occupations[i].First ? choice.Track : track;
                if (!at.IsArrival && choice.Line != Scenario.Journeys[at.Train].Lines.Usual(at.Call + 1))
                    (lines ??= Timing.UsualLines(Scenario))[at.Train][at.Call + 1] = choice.Line;
            }
        }

        for (int train = 0; train < times.Length; train++)
            Scenario.Journeys[train].Mirror(times[train]);
        return new Timing(times, tracks) { Lines = lines };
    }

    /// <summary>Paths with the timetable's orders, tracks and stops, except where the past or a train's own lateness has decided otherwise.</summary>
    public Step[][] AsPlanned()
    {
        int[][] keys = KeysOf(Array.ConvertAll(Scenario.Journeys, journey => journey.Planned));
        return PathsOf(new Timing(keys, Expected.Tracks), alsoStandsAs: Expected.Times);
    }

    /// <summary>Paths with the orders, tracks and stops of a plan, which need not be valid.</summary>
    public Step[][] WithTracksOf(Timing wished) => PathsOf(wished with { Times = KeysOf(wished.Times) }, waitsAsWished: true);

    /// <summary>The same, with station tracks allocated afresh to suit those orders.</summary>
    public Step[][] WithFreshTracks(Timing wished)
    {
        int[][] keys = KeysOf(wished.Times);
        return PathsOf(wished with { Times = keys, Tracks = TrackAllocation.Of(Scenario, Duties, keys, keys, wished.Lines) });
    }

    /// <summary>Event times, made to agree with the past and never to run backwards along a duty.</summary>
    public int[][] KeysOf(int[][] times)
    {
        int[][] keys = Array.ConvertAll(times, each => new int[each.Length]);
        foreach (Duty duty in Duties)
        {
            int key = 0;
            foreach ((int train, int index) in duty.Events)
            {
                Journey journey = Scenario.Journeys[train];
                keys[train][index] = key = journey.IsSettled(index) ? journey.NotBefore[index] : Math.Max(key, times[train][index]);
            }
        }

        for (int train = 0; train < keys.Length; train++)
            Scenario.Journeys[train].Mirror(keys[train]);
        return keys;
    }

    /// <summary>The paths that come closest to a plan's tracks and stops. Its times put trains in order on each resource.</summary>
    /// <param name="wished">The plan.</param>
    /// <param name="alsoStandsAs">Other times, whose stops are made too.</param>
    /// <param name="waitsAsWished">Whether a train waits out a restriction where the plan's time lies after it.</param>
    public Step[][] PathsOf(Timing wished, int[][]? alsoStandsAs = null, bool waitsAsWished = false)
    {
        var paths = new Step[Duties.Length][];
        for (int d = 0; d < paths.Length; d++)
        {
            EventRef[] events = Duties[d].Events;
            Step[] path = paths[d] = new Step[events.Length + 2];
            path[0] = new Step(Problem.EntryOf(d), 0, 0);
            for (int i = 0; i < events.Length; i++)
            {
                (EventRef at, EventRef stay) = (events[i], Duties[d].Occupations[i].First);
                Journey journey = Scenario.Journeys[at.Train];
                bool Stands(int call) =>
                    journey.Stands(wished.Times[at.Train], call) || (alsoStandsAs is not null && journey.Stands(alsoStandsAs[at.Train], call));

                bool runs = !at.IsArrival && at.Call + 1 < journey.CallCount;
                var wanted = new Choice(at)
                {
                    Track = (byte)wished.Tracks[stay.Train][stay.Call],
                    Stands = Stands(at.Call),
                    StandsNext = !runs || Stands(at.Call + 1),
                    Line = runs ? wished.LineOf(Scenario, at.Train, at.Call + 1) : RunningLine.Own,
                };
                int time = wished.Times[at.Train][at.Index];
                path[i + 1] = new Step(Closest(path[i].Operation, wanted, waitsAsWished ? time : null), 0, time);
            }

            path[^1] = new Step(Problem.ExitOf(d), 0, path[^2].Position);
        }

        return paths;
    }

    // By how much an operation could start sooner than wished. One that cannot start then fits worst.
    private static long Slack(in Operation operation, int wished)
    {
        if (operation.FirstStart(Math.Max(wished, operation.Earliest)) > wished)
            return int.MaxValue;
        int from = operation.Earliest;
        foreach (Interval closed in operation.Calendar?.Closed ?? [])
            from = closed.End <= wished ? Math.Max(from, closed.End) : from;
        return wished - from;
    }

    private int Closest(int previous, in Choice wanted, int? time)
    {
        (int best, long least) = (0, long.MaxValue);
        foreach (int o in Problem.SuccessorsOf(previous))
        {
            ref readonly Choice choice = ref Choices[o];
            int misfit = (Problem.Operations[o].Latest < 0 ? 16 : 0) + (choice.Line != wanted.Line ? 8 : 0)
                + (choice.Stands != wanted.Stands ? 2 : 0) + (choice.StandsNext != wanted.StandsNext ? 2 : 0)
                + (choice.Track != wanted.Track ? 1 : 0);
            long rank = ((long)misfit << 40) + (time is { } wished ? 2 * Slack(Problem.Operations[o], wished) : 0) + (choice.IsSpecial ? 1 : 0);
            if (rank < least)
                (best, least) = (o, rank);
        }

        return best;
    }
}

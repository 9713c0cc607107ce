using System.Runtime.CompilerServices;
using Railmend.Plans;

namespace Railmend.Deriving;

/// <summary>
/// The ordinary scenario of the trains that run once a plan's amendments are made. Each part is a train of it, and each unit that is
/// handed over a turnaround, so the checker, the search and the explanations need to know nothing of cancelling.
/// </summary>
internal sealed class RunningTrains
{
    /// <summary>Stands in <see cref="Calls"/> for a call on a diversion.</summary>
    public const int Diverted = -1;

    private static readonly ConditionalWeakTable<Scenario, RunningTrains> Known = [];

    private RunningTrains(Scenario whole, Amendments amendments, UnitUse units)
    {
        (Whole, Amendments, Units) = (whole, amendments, units);
        Calls = [.. units.Parts.Select(CallsOf)];
        Scenario = new RunningScenario(this).Build();
    }

    /// <summary>The scenario with a service that it is derived from.</summary>
    public Scenario Whole { get; }

    public Amendments Amendments { get; }

    public UnitUse Units { get; }

    /// <summary>The trains that run, in the order of <see cref="Parts"/>. A train's first part keeps its id.</summary>
    public Scenario Scenario { get; }

    public List<Part> Parts => Units.Parts;

    /// <summary>By part, which call of the whole train each of its calls is.</summary>
    public int[][] Calls { get; }

    /// <summary>Those of a plan, whose times tell which unit is meant where a train leaves two at one station.</summary>
    /// <exception cref="InputException">Its units wait for each other in a circle.</exception>
    public static RunningTrains Of(Scenario whole, Timing timing)
    {
        Amendments amendments = timing.Amendments ?? new Amendments();
        return new RunningTrains(whole, amendments, new UnitUse(whole, amendments, timing.Times));
    }

    /// <summary>Those of a plan, or null if its units, connections and pinned orders make trains wait for each other in a circle.</summary>
    public static RunningTrains? UnlessCircular(Scenario whole, Timing timing)
    {
        try
        {
            return Of(whole, timing);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Those that are left by the cancellations which the scenario announces. A part may still lack a unit.</summary>
    public static RunningTrains Announced(Scenario whole) => Known.GetValue(whole, key =>
        Of(key, Timing.Of(key.Journeys.Select(journey => journey.NotBefore)) with { Amendments = Amendments.Announced(key) }));

    /// <summary>A scenario as far as its trains are still to run, which is itself unless it has a service.</summary>
    public static Scenario StillToRun(Scenario scenario) => scenario.Service is null ? scenario : Announced(scenario).Scenario;

    /// <summary>A scenario and its plan as they are to be drawn and explained: without what is cancelled.</summary>
    public static (Scenario Scenario, Timing Timing) Of(Scenario scenario, Plan plan)
    {
        var timing = Timing.Of(scenario, plan);
        if (timing.Amendments is null)
            return (StillToRun(scenario), timing);
        RunningTrains running = Of(scenario, timing);
        return (running.Scenario, running.Split(timing));
    }

    /// <summary>The id in the whole scenario of one of these trains.</summary>
    public string WholeId(int part) => Whole.Trains[Parts[part].Train].Id;

    /// <summary>The times and tracks of the parts, from those of the whole trains.</summary>
    public Timing Split(Timing whole)
    {
        var split = Timing.Planned(Scenario) with { Lines = Timing.UsualLines(Scenario) };
        foreach ((int p, Part part) in Parts.Index())
        {
            for (int i = 0; i < Calls[p].Length; i++)
            {
                int call = Calls[p][i];
                (split.Times[p][2 * i], split.Times[p][(2 * i) + 1], split.Tracks[p][i], RunningLine line) = call == Diverted
                    ? Values(DetourCall(p, i).Detour.Calls[DetourCall(p, i).Index])
                    : (whole.Times[part.Train][2 * call], whole.Times[part.Train][(2 * call) + 1], whole.Tracks[part.Train][call],
                        whole.StatedLine(Whole, part.Train, call));
                split.Lines[p][i] = i == 0 && call > 0 ? RunningLine.Own : line;
            }
            Scenario.Journeys[p].Mirror(split.Times[p]);
        }
        return split;

        static (int, int, int, RunningLine) Values(PlannedCall call) =>
            (call.Arrival.GetValueOrDefault().Seconds, call.Departure.GetValueOrDefault().Seconds, call.Track ?? 0, call.Line);
    }

    /// <summary>The plan for the whole scenario, from one for the trains that run.</summary>
    public Timing Merge(Timing split)
    {
        var whole = Timing.Of(Whole.Journeys.Select(journey => journey.Planned.ToArray())) with
        {
            Lines = Array.ConvertAll(Whole.Journeys, journey => new RunningLine[journey.CallCount]),
        };
        IReadOnlyList<PlannedTrain>? trains = Amendments.Detours.Count == 0 ? null : split.ToPlan(Scenario).Trains;
        foreach ((int p, Part part) in Parts.Index())
        {
            foreach ((int i, int call) in Calls[p].Index())
            {
                if (call == Diverted)
                {
                    DetourCall(p, i).Detour.Calls[DetourCall(p, i).Index] = trains![p].Calls[i];
                    continue;
                }
                split.Times[p].AsSpan(2 * i, 2).CopyTo(whole.Times[part.Train].AsSpan(2 * call));
                (whole.Tracks[part.Train][call], whole.Lines[part.Train][call]) = (split.Tracks[p][i], split.StatedLine(Scenario, p, i));
            }
        }
        return whole.Amended(Whole, Amendments);
    }

    /// <summary>For a part's call on a diversion, that diversion and the call's place on it.</summary>
    public (Detour Detour, int Index) DetourCall(int part, int index)
    {
        int rejoins = Array.FindIndex(Calls[part], index, call => call != Diverted);
        Detour detour = Amendments.Detours[(Parts[part].Train, Calls[part][rejoins])];
        return (detour, detour.Calls.Length - (rejoins - index));
    }

    private int[] CallsOf(Part part) =>
    [
        .. Enumerable.Range(part.First, part.Last - part.First + 1)
            .Where(call => !Amendments.IsAvoided(part.Train, call))
            .SelectMany(call => Enumerable.Repeat(Diverted, Amendments.Detours.GetValueOrDefault((part.Train, call))?.Calls.Length ?? 0).Append(call)),
    ];
}

using Railmend.Checking;
using Railmend.Engine.Proving;
using Railmend.Methods.Common;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Methods.Exact;

/// <summary>
/// Every rule of a scenario as rows of an <see cref="IntegerModel"/>. Its solutions are valid plans, and one of them is optimal.
/// </summary>
/// <remarks>
/// To build on it, make an <see cref="IntegerModel"/> and its <see cref="Exact.Margins"/>, put a variable in
/// <see cref="Margins.Conceded"/> for each kind that may be lowered, and pass both in. The model has no cost yet: take the
/// scenario's from <see cref="ObjectiveRows.Of"/>, add rows over <see cref="Times"/>, <see cref="IntegerModel.Charge"/> what is to be
/// minimised, and hand the values from <see cref="CpSat.Solve"/> to <see cref="Decode"/>. Building can throw
/// <see cref="ModelTooLargeException"/>.
/// </remarks>
internal sealed class ScenarioModel
{
    private readonly Timing? _start;
    private readonly LineRows[] _lines;

    /// <summary>Adds the variables and rows.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="model">Where they go.</param>
    /// <param name="margins">The margins to keep. By default the scenario's own.</param>
    /// <param name="start">A valid plan to hint.</param>
    /// <param name="ceiling">If given, plans in which the trains cost more under the scenario's objective may be left out.</param>
    /// <param name="trains">The trains to plan, by default all. The others keep their times in the start, and are in nobody's way.</param>
    public ScenarioModel(
        Scenario scenario, IntegerModel model, Margins? margins = null, Timing? start = null, double? ceiling = null, int[]? trains = null)
    {
        (Scenario, Model, Margins, History) = (scenario, model, margins ?? new Margins(model), History.Of(scenario));
        (_start, Trains) = (start, trains ?? [.. Enumerable.Range(0, scenario.Trains.Count)]);
        var windows = new TimeWindows(scenario, Margins, start);
        if (ceiling is not null)
            windows.CutAt(Trains, ceiling.Value, model.Step);

        (Times, Stands) = (new Linear[scenario.Trains.Count][], new Literal[scenario.Trains.Count][]);
        _lines = new LineRows[scenario.Trains.Count];
        foreach (int train in Trains)
        {
            Times[train] = TimesOf(train, windows, start);
            Stands[train] = PerCall(scenario.Journeys[train], call => StandsAt(train, call));
            _lines[train] = new LineRows(scenario, model, train, start);
        }

        new TrainRows(this).Add();
        new SectionRows(this).Add();
        new StationRows(this).Add();
        new OvertakingRows(this).Add();
    }

    public Scenario Scenario { get; }

    public IntegerModel Model { get; }

    public Margins Margins { get; }

    public History History { get; }

    /// <summary>The trains that it plans. Only these have times.</summary>
    public int[] Trains { get; }

    /// <summary>By train and event. An event that a call lacks repeats the other one.</summary>
    public Linear[][] Times { get; }

    /// <summary>By train and call.</summary>
    public Literal[][] Stands { get; }

    public Linear this[EventRef at] => Times[at.Train][at.Index];

    public bool Plans(int train) => Times[train] is not null;

    /// <summary>Whether the run that ends at a call takes a track.</summary>
    public Literal On(Visit run, RunningLine line) => _lines[run.Train].On(run.Call, line);

    /// <summary>The station track of a call in the start, or 0.</summary>
    public int HintedTrack(Visit visit) => _start?.Tracks[visit.Train][visit.Call] ?? 0;

    /// <summary>Whether the past has put the rule between two events beyond help.</summary>
    public bool Excuses(ConflictKind kind, EventRef earlier, EventRef offending) =>
        History.Excuses(new Conflict { Kind = kind, Earlier = earlier, Offending = offending });

    /// <summary>The plan of a solution. The model mostly just counts the trains in a station, so their tracks are named here.</summary>
    public Timing Decode(long[] values)
    {
        int[][] times = [.. Times.Select(
            (own, train) => Plans(train) ? Array.ConvertAll(own, time => (int)time.ValueIn(values)) : _start!.Times[train])];
        RunningLine[][] kept = _start?.Lines ?? Timing.UsualLines(Scenario);
        RunningLine[][] lines = [.. kept.Select((own, train) => Plans(train) ? _lines[train].Decode(values) : own)];
        return Platforming.WithTracks(Scenario, Timing.Of(times) with { Lines = lines });
    }

    /// <summary>The pairs that may come within reach of each other, each in the order of the list.</summary>
    public IEnumerable<(T One, T Other)> NearPairs<T>(IEnumerable<T> items, Func<T, (EventRef From, EventRef To)> span, long reach)
    {
        (int Index, T Item, long From, long To)[] sorted =
        [
            .. items
                .Select((item, index) => (index, item, From: Model.Least(this[span(item).From]), Model.Most(this[span(item).To]) + reach))
                .OrderBy(each => each.From),
        ];
        for (int i = 0; i < sorted.Length; i++)
        {
            for (int j = i + 1; j < sorted.Length && sorted[j].From <= sorted[i].To; j++)
            {
                Model.Step();
                yield return sorted[i].Index < sorted[j].Index ? (sorted[i].Item, sorted[j].Item) : (sorted[j].Item, sorted[i].Item);
            }
        }
    }

    /// <summary>Every call of the trains that it plans.</summary>
    public IEnumerable<Visit> Visits() =>
        Trains.SelectMany(train => PerCall(Scenario.Journeys[train], call => new Visit(Scenario.Journeys[train], train, call)));

    private static T[] PerCall<T>(Journey journey, Func<int, T> make) => [.. Enumerable.Range(0, journey.CallCount).Select(make)];

    private Linear[] TimesOf(int train, TimeWindows windows, Timing? start)
    {
        Journey journey = Scenario.Journeys[train];
        var times = new Linear[journey.Planned.Length];
        for (int index = journey.FirstEvent; index <= journey.LastEvent; index++)
        {
            string name = $"{(index % 2 == 0 ? "arrival" : "departure")}_{train}_{index / 2}";
            times[index] =
                Model.Integer(windows.Earliest[train][index], windows.Latest[train][index], start?.Times[train][index] ?? 0, name);
        }

        (times[0], times[^1]) = (times[journey.FirstEvent], times[journey.LastEvent]);
        return times;
    }

    private Literal StandsAt(int train, int call)
    {
        var visit = new Visit(Scenario.Journeys[train], train, call);
        bool open = !visit.Journey.IsSettled(visit.Departure.Index);
        if (!visit.Journey.HasBothTimes(call) || (open && Margins.Least(Margin.Dwell, visit.Journey.MinDwell[call]) > 0))
            return Literal.True;
        return Model.Whether(this[visit.Departure] > this[visit.Arrival]);
    }
}

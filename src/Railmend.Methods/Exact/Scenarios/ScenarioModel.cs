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
    /// <param name="measures">If given, how the trains may be cancelled and turned. An event that is cancelled has its priced time.</param>
    public ScenarioModel(
        Scenario scenario, IntegerModel model, Margins? margins = null, Timing? start = null, double? ceiling = null, int[]? trains = null,
        Measures? measures = null)
    {
        (Scenario, Model, Margins, History) = (scenario, model, margins ?? new Margins(model), History.Of(scenario));
        (_start, Trains) = (start, trains ?? [.. Enumerable.Range(0, scenario.Trains.Count)]);
        var windows = new TimeWindows(scenario, Margins, start, measures);
        if (ceiling is not null)
            windows.CutAt(Trains, ceiling.Value, model.Step);

        (Times, Stands) = (new Linear[scenario.Trains.Count][], new Literal[scenario.Trains.Count][]);
        (_lines, Legs) = (new LineRows[scenario.Trains.Count], new LegRows[scenario.Trains.Count]);
        foreach (int train in Trains)
        {
            Legs[train] = new LegRows(scenario.Journeys[train], model, train, measures);
            Times[train] = TimesOf(train, windows, measures);
            Stands[train] = PerCall(scenario.Journeys[train], call => StandsAt(train, call));
            _lines[train] = new LineRows(scenario, model, train, start);
        }

        Units = measures is null ? null : new UnitRows(this, measures);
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

    /// <summary>By train.</summary>
    public LegRows[] Legs { get; }

    /// <summary>The choice of units, if it has measures.</summary>
    public UnitRows? Units { get; }

    public Linear this[EventRef at] => Times[at.Train][at.Index];

    public Literal Happens(EventRef at) => Legs[at.Train].Happens(at.Index);

    public bool Plans(int train) => Times[train] is not null;

    /// <summary>Whether the run that ends at a call takes a track.</summary>
    public Literal On(Visit run, RunningLine line) => _lines[run.Train].On(run.Call, line);

    /// <summary>The station track of a call in the start, or 0.</summary>
    public int HintedTrack(Visit visit) => _start?.Tracks[visit.Train][visit.Call] ?? 0;

    /// <summary>Whether the past has put the rule between two events beyond help.</summary>
    public bool Excuses(ConflictKind kind, EventRef earlier, EventRef offending) =>
        History.Excuses(new Conflict { Kind = kind, Earlier = earlier, Offending = offending });

    /// <summary>The plan of a solution. The model mostly just counts the trains in a station, so their tracks are named here.</summary>
    public Timing Decode(long[] values) => Platforming.WithTracks(Scenario, TimesAndLines(values));

    /// <summary>The plan of a solution, without station tracks.</summary>
    public Timing TimesAndLines(long[] values)
    {
        int[][] times = [.. Times.Select(
            (own, train) => Plans(train) ? Array.ConvertAll(own, time => (int)time.ValueIn(values)) : _start!.Times[train])];
        RunningLine[][] kept = _start?.Lines ?? Timing.UsualLines(Scenario);
        RunningLine[][] lines = [.. kept.Select((own, train) => Plans(train) ? _lines[train].Decode(values) : own)];
        return Timing.Of(times) with { Lines = lines };
    }

    /// <summary>The pairs that may come within reach of each other, each in the order of the list.</summary>
    public IEnumerable<(T One, T Other)> NearPairs<T>(IEnumerable<T> items, Func<T, (Linear From, Linear To)> span, long reach)
    {
        (int Index, T Item, long From, long To)[] sorted =
        [
            .. items
                .Select((item, index) => (index, item, From: Model.Least(span(item).From), Model.Most(span(item).To) + reach))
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

    private Linear[] TimesOf(int train, TimeWindows windows, Measures? measures)
    {
        Journey journey = Scenario.Journeys[train];
        var times = new Linear[journey.Planned.Length];
        for (int index = journey.FirstEvent; index <= journey.LastEvent; index++)
            times[index] = TimeOf(new EventRef(train, index), windows, measures);

        (times[0], times[^1]) = (times[journey.FirstEvent], times[journey.LastEvent]);
        return times;
    }

    private Linear TimeOf(EventRef at, TimeWindows windows, Measures? measures)
    {
        string name = $"{(at.IsArrival ? "arrival" : "departure")}_{at.Train}_{at.Call}";
        (int earliest, int latest) = (windows.Earliest[at.Train][at.Index], windows.Latest[at.Train][at.Index]);
        int hint = _start?.Times[at.Train][at.Index] ?? 0;
        if (Happens(at) == Literal.True)
            return Model.Integer(earliest, latest, hint, name);

        int priced = measures!.PricedTime(at.Train, at.Index);
        if (Happens(at) == Literal.False)
            return priced;
        Linear time = Model.Integer(Math.Min(earliest, priced), Math.Max(latest, priced), hint, name);
        Model.RequireAll([time >= earliest, time <= latest], Happens(at));
        Model.RequireAll([time >= priced, time <= priced], !Happens(at));
        return time;
    }

    private Literal StandsAt(int train, int call)
    {
        var visit = new Visit(Scenario.Journeys[train], train, call);
        bool mustStop = !visit.Journey.IsSettled(visit.Departure.Index) && Legs[train].Skips(call) == Literal.False;
        if (!visit.Journey.HasBothTimes(call) || (mustStop && Margins.Least(Margin.Dwell, visit.Journey.MinDwell[call]) > 0))
            return Literal.True;
        return !Model.Both(Legs[train].GoesThrough(call), !Model.Whether(this[visit.Departure] > this[visit.Arrival]));
    }
}

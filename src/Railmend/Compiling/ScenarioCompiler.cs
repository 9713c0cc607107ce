using System.Runtime.InteropServices;
using Railmend.Checking;
using Railmend.Engine.Problems;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Compiling;

/// <summary>States a scenario for the search. Each event becomes a stage, with one operation for each track and manner of running.</summary>
internal sealed class ScenarioCompiler
{
    // What leaving the usual track of a section counts, against 1 for another platform or stop.
    private const int OppositeTrackChanges = 3, ReliefTrackChanges = 1;

    private static readonly RunningLine[] OwnSide = [RunningLine.Own], OtherSide = [RunningLine.Opposite];
    private static readonly RunningLine[] EitherSide = [RunningLine.Own, RunningLine.Opposite];

    private readonly Scenario _scenario;
    private readonly ProblemBuilder _builder = new();
    private readonly JourneyLimits[] _limits;
    private readonly ScenarioPlaces _places;
    private readonly StationTracks _tracks;
    private readonly Precedences _precedences;
    private readonly Pricing _pricing;
    private readonly int[][] _forecast;
    private readonly BegunLimits? _begun;
    private readonly Stage[][] _stages;
    private readonly List<Choice> _choices = [];
    private readonly List<Use> _uses = [];
    private readonly List<Price> _prices = [];
    private readonly List<Operation> _runs = [];
    private readonly List<Variant> _variants = [];

    private ScenarioCompiler(Scenario scenario, Duty[] duties, int[][] forecast, int[][] usualOrder, BegunLimits? begun)
    {
        (_scenario, _forecast, _begun) = (scenario, forecast, begun);
        ILookup<int, Conflict> excused = History.Of(scenario).Excused.ToLookup(conflict => conflict.Offending?.Train ?? -1);
        _limits = [.. forecast.Select((times, train) => new JourneyLimits(scenario, train, times, excused))];
        _places = new ScenarioPlaces(scenario, usualOrder, _builder);
        _tracks = new StationTracks(scenario, duties, forecast, _builder);
        _precedences = new Precedences(scenario, _builder);
        _pricing = new Pricing(scenario);
        _stages = Array.ConvertAll(scenario.Journeys, journey => new Stage[journey.Planned.Length]);
    }

    /// <summary>Compiles a scenario. Changes of order count from a start, or else from the timetable, and each costs the given gain.</summary>
    public static CompiledScenario Compile(Scenario scenario, Timing? start = null, double reorderGain = 0, BegunLimits? begun = null)
    {
        (Duty[] duties, int[][] forecast) = (Duty.AllOf(scenario), Forecast.Of(scenario).Times);
        int[][] usualOrder = start?.Times ?? Array.ConvertAll(scenario.Journeys, journey => journey.Planned);
        var compiler = new ScenarioCompiler(scenario, duties, forecast, usualOrder, begun);
        foreach (Duty duty in duties)
            compiler.AddDuty(duty);
        if (!scenario.Rules.Overtaking)
            RepeatedMeetings.Require(scenario, compiler._stages, History.Of(scenario), compiler._builder);

        Choice[] choices = [.. compiler._choices];
        OvertakingLimit? limit = scenario.Rules.MaxExtraOvertakings is { } extra ? new OvertakingLimit(scenario, choices, extra) : null;
        Problem problem = compiler._builder.Build(limit, Math.Ceiling(reorderGain * compiler._pricing.Scale));
        Stage StageOf(EventRef at) => compiler._stages[at.Train][at.Index];
        EarliestStarts.PassOn(problem, scenario.Ties.Connections.Select(tie => new Precedence(StageOf(tie.From), StageOf(tie.To), tie.Seconds)));
        return new CompiledScenario(scenario, problem, duties, choices, new Timing(forecast, compiler._tracks.Allocated), compiler._pricing);
    }

    // A stay and the runs on either side agree on whether the train stands and on its side, and a track is kept until it is given back.
    private static bool Fits(in Choice one, in Choice next) =>
        one.Event.Index < 0 || next.Event.Index < 0
        || ((one.Event.Train != next.Event.Train || next.Stands == (one.Event.IsArrival ? one.Stands : one.StandsNext))
            && (!(one.KeepsSide || next.KeepsSide) || one.IsOpposite == next.IsOpposite)
            && (one.Track == 0 || next.Track == 0 || one.Track == next.Track || (one.Event.Train == next.Event.Train && next.Event.IsArrival)));

    private static RunningLine[] SidesAt(Journey journey, int call) => !journey.Lines.Allows(call, RunningLine.Opposite) ? OwnSide
        : journey.Lines.Usual(call) == RunningLine.Opposite ? OtherSide
        : EitherSide;

    private static int ChangesOfLine(Journey journey, in Choice choice) =>
        choice.Event.IsArrival || choice.Line == journey.Lines.Usual(choice.Event.RunCall) ? 0
        : choice.IsOpposite ? OppositeTrackChanges
        : ReliefTrackChanges;

    private void AddDuty(Duty duty)
    {
        var previous = new Stage(_builder.BeginTrain(), _builder.OperationCount);
        _choices.Add(new Choice(new EventRef(duty.Events[0].Train, -1)));
        for (int i = 0; i < duty.Events.Length; i++)
        {
            (EventRef at, Occupation stay, int first) = (duty.Events[i], duty.Occupations[i], _builder.OperationCount);
            Journey journey = _scenario.Journeys[at.Train];
            bool keepsSide = at.IsArrival && journey.Lines.KeepsSide(at.Call);
            foreach (RunningLine side in keepsSide ? SidesAt(journey, at.Call) : OwnSide)
            {
                foreach (int track in at != stay.Last || at == stay.First ? _tracks.Choices(stay, side) : [0])
                    AddOperations(new Choice(at) { Track = (byte)track, Line = side, KeepsSide = keepsSide }, stay, duty.Turnarounds[i]);
            }
            _stages[at.Train][at.Index] = new Stage(first, _builder.OperationCount);
            Link(previous, previous = _stages[at.Train][at.Index]);
        }

        _choices.Add(new Choice(new EventRef(duty.Events[^1].Train, -1)));
        Link(previous, new Stage(_builder.Add(new Operation()), _builder.OperationCount));
    }

    private void AddOperations(Choice choice, Occupation stay, int turnaround)
    {
        (JourneyLimits limits, Journey journey, int call) = (_limits[choice.Event.Train], _scenario.Journeys[choice.Event.Train], choice.Event.Call);
        bool[] manners = limits.Manners(call);
        foreach (bool stands in manners)
        {
            if (choice.Event.IsArrival)
            {
                bool changed = manners.Length > 1 && stands != journey.Stands(journey.Planned, call);
                Add(limits.Stay(call, stands) with { Changes = (short)(changed ? 1 : 0) }, choice with { Stands = stands }, stay, turnaround);
                continue;
            }

            foreach (RunningLine line in journey.Lines.Of(call + 1))
            {
                foreach (bool standsNext in limits.Manners(call + 1))
                {
                    _runs.Clear();
                    limits.AddRuns(call, stands, standsNext, line, _runs);
                    Choice run = choice with { Stands = stands, StandsNext = standsNext, Line = line };
                    for (int i = 0; i < _runs.Count; i++)
                        Add(_runs[i], run with { IsSpecial = i > 0 }, stay, turnaround);
                }
            }
        }
    }

    private void Add(Operation plain, Choice choice, Occupation stay, int turnaround)
    {
        Journey journey = _scenario.Journeys[choice.Event.Train];
        _uses.Clear();
        _places.AddUses(choice, _uses);
        _tracks.AddUses(stay, choice, _uses);
        plain = _tracks.AvoidClosures(plain, stay, choice.Track);
        _precedences.AddUses(choice.Event, _uses);
        plain = _begun?.Restore(plain, choice) ?? plain;
        plain.MinDuration = Math.Max(plain.MinDuration, turnaround);
        plain.Changes += (short)((choice.Event == stay.First && _tracks.IsChange(stay, choice.Track) ? 1 : 0) + ChangesOfLine(journey, choice));

        _variants.Clear();
        _pricing.AddVariants(journey, choice.Event.Index, plain, _variants);
        foreach ((Operation operation, double price, bool isSpecial) in _variants)
        {
            _prices.Clear();
            _pricing.AddPrices(journey, choice.Event.Index, _prices);
            _pricing.AddStrandingPenalty(journey, choice.Event.Index, _forecast[choice.Event.Train][choice.Event.Index], _prices);
            if (price > 0)
                _prices.Add(new Price(0, 0, price));
            _choices.Add(choice with { IsSpecial = choice.IsSpecial || isSpecial });
            Operation counted = operation with { Changes = (short)(operation.Changes + (_choices[^1].IsSpecial ? 1 : 0)) };
            _builder.Add(counted, CollectionsMarshal.AsSpan(_uses), CollectionsMarshal.AsSpan(_prices));
        }
    }

    private void Link(Stage from, Stage to)
    {
        for (int a = from.First; a < from.End; a++)
        {
            for (int b = to.First; b < to.End; b++)
            {
                if (Fits(_choices[a], _choices[b]))
                    _builder.Link(a, b);
            }
        }
    }
}

using System.CommandLine;
using Railmend.Cli.Shell;
using Railmend.Files;
using Railmend.Formats;

namespace Railmend.Cli.Options;

/// <summary>The options that disturb a scenario or report what has happened, so that nobody must edit a file to ask "what if".</summary>
internal sealed class WhatIfOptions
{
    private readonly Option<string[]> _delay = Declare.Repeatable(
        "--delay", "TRAIN@STATION=12m", "The train leaves at least this late. STATION:arrival delays its arrival. Repeatable.");

    private readonly Option<string[]> _block = Declare.Repeatable(
        "--block", "PLACE@START-END", "Close a station, STATION:track2, or the line A..B, which :oneway and :letout may follow. Repeatable.");
    private readonly Option<string[]> _fail = Declare.Repeatable(
        "--fail", "TRAIN@PLACE=TIME", "The train has failed at a station, or in a section A..B, and stands until then. Repeatable.");

    private readonly Option<string[]> _speedLimit = Declare.Repeatable(
        "--speed-limit", "A..B=KMH@START-END", "Limit the speed from A to B, or on A..B:oneway. KMH may be a range, 150-170. Repeatable.");

    private readonly Option<string[]> _actual = Declare.Repeatable(
        "--actual", "TRAIN@STATION:EVENT=TIME", "Report an arrival or departure as a fact. Repeatable.");

    private readonly Option<string[]> _hold = Declare.Repeatable(
        "--hold", "TRAIN@STATION=TIME", "Keep the train at the station until then. Repeatable.");

    private readonly Option<string[]> _first = Declare.Repeatable(
        "--first", "TRAIN,OTHER@A..B", "Send the train into the section before the other. Repeatable.");

    private readonly Option<string[]> _cancel = Declare.Repeatable(
        "--cancel", "TRAIN[@A..B]", "Cancel the train, or its runs from A to B. Repeatable.");

    private readonly Option<string[]> _keep = Declare.Repeatable(
        "--keep", "TRAIN", "Run the train in full, also if the plan of --start cancelled it. Repeatable.");

    private readonly Option<string[]> _turn = Declare.Repeatable("--turn", "TRAIN@STATION", "Turn the train short there. Repeatable.");
    private readonly ServiceOptions _service = new();

    private readonly Option<string> _now = Declare.Value("--now", "TIME", "The present moment. What has happened by then stays as it is.");
    private readonly Option<bool> _clear = Declare.Flag("--no-disturbances", "Drop the file's own disturbances.");
    private readonly Option<string> _objective = Declare.Value(
        "--objective", "NAME", "Replace the file's objective, such as with finalDelay.");

    private readonly Option<bool> _singleLine = Declare.Flag(
        "--single-line-working", "Let trains pass an obstruction on the opposite track, from crossover to crossover.");

    public Option<bool> CarryOn { get; } = Declare.Flag("--carry-on", "Keep the what-ifs that the plan of --start was made with.");

    public Option<string> Start { get; } = Declare.Value(
        "--start", "PLAN", "The plan that trains have followed until now, to carry on from.");

    public Option[] All =>
    [
        _delay, _block, _speedLimit, _fail, _actual, _hold, _first, _now, _singleLine, _clear, _objective,
        .. _service.All, _cancel, _keep, _turn, Start, CarryOn,
    ];

    /// <summary>Adds the what-ifs that an import must know of to its options.</summary>
    public ImportOptions AddTo(ParseResult parsed, ImportOptions? options)
    {
        Input? earlier = parsed.GetValue(CarryOn) && parsed.GetValue(Start) is { } path ? Input.Read(path) : null;
        return _service.AddTo(parsed, options, earlier is { Kind: FileKind.Plan } ? earlier.AsPlan().WhatIfs : null);
    }

    public Situation Apply(ParseResult parsed, Scenario scenario)
    {
        string? path = parsed.GetValue(Start);
        if (path is null && parsed.GetValue(CarryOn))
            throw new InputException($"{CarryOn.Name} needs the plan whose what-ifs it keeps. Name it with {Start.Name}.");
        Plan? start = path is null ? null : ReadStart(path, scenario);
        WhatIfs whatIfs = Read(parsed).Read(scenario);
        try
        {
            return Situation.Of(scenario, whatIfs, start, parsed.GetValue(CarryOn));
        }
        catch (InputException fault) when (path is not null && !whatIfs.Origins.Values.Contains(fault.Place))
        {
            throw new InputException(fault.Problem, $"{Start.Name} {path}");
        }
    }

    private Plan ReadStart(string path, Scenario scenario) => Input.Read(path) is var input && (input.Kind == FileKind.Plan || input.IsTable)
        ? input.AsPlanFor(scenario)
        : throw new InputException($"{Start.Name} needs a plan, but {input.Identity}. Give a file that 'railmend solve --out' wrote.");

    private TypedWhatIfs Read(ParseResult parsed)
    {
        TypedValue[] Each(Option<string[]> option) => Array.ConvertAll(parsed.GetValue(option) ?? [], text => Declare.Typed(option, text));
        TypedValue? One(Option<string> option) => parsed.GetValue(option) is { } text ? Declare.Typed(option, text) : null;
        return new TypedWhatIfs
        {
            Delays = Each(_delay),
            Blockages = Each(_block),
            SpeedLimits = Each(_speedLimit),
            Failures = Each(_fail),
            ActualTimes = Each(_actual),
            Holds = Each(_hold),
            Orders = Each(_first),
            Cancellations = Each(_cancel),
            KeptTrains = Each(_keep),
            Turns = Each(_turn),
            Recover = parsed.GetValue(_service.Recover),
            CancelledDelay = One(_service.CancelledDelay),
            Now = One(_now),
            Objective = One(_objective),
            NoDisturbances = parsed.GetValue(_clear),
            SingleLineWorking = parsed.GetValue(_singleLine),
        };
    }
}

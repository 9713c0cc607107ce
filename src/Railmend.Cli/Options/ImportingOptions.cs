using System.CommandLine;
using System.Globalization;
using Railmend.Files;
using Railmend.Formats;
using Railmend.Model;

namespace Railmend.Cli.Options;

/// <summary>The options that say what to take from a timetable, and that replace what the import would assume.</summary>
internal sealed class ImportingOptions
{
    private readonly Option<string> _date = Declare.Value("--date", "YYYY-MM-DD", "The service date of a GTFS feed.");
    private readonly Option<string[]> _route = Declare.Repeatable("--route", "NAME", "Take only trains of this route or class.");
    private readonly Option<string> _period = Declare.Value(
        "--period", "START-END", "Take only trains that run in this period, as in 6:00-10:00.");
    private readonly Option<bool> _allModes = Declare.Flag("--all-modes", "Take buses, ferries and the like from a GTFS feed too.");
    private readonly Option<bool> _skipBadTrains = Declare.Flag(
        "--skip-bad-trains", "Leave out trains that cannot be read, with a warning.");
    private readonly Option<string> _encoding = Declare.Value(
        "--encoding", "NAME", "The encoding of text that is not Unicode, such as big5.");
    private readonly Option<string[]> _singleTrack = Declare.Repeatable(
        "--single-track", "A..B|all", "The line has one track from A to B.");
    private readonly Option<string> _headway = Declare.Value("--headway", "DURATION", "The headway of every section, such as 3m.");
    private readonly Option<string> _clearance = Declare.Value("--clearance", "DURATION", "The clearance on single track, such as 60s.");
    private readonly Option<string> _runReserve = Declare.Value(
        "--run-reserve", "PERCENT", "The share of each run that a late train can save.");
    private readonly Option<string> _minDwell = Declare.Value("--min-dwell", "DURATION", "The time to which a late train can cut a stop.");
    private readonly Option<string[]> _stationTracks = Declare.Repeatable(
        "--station-tracks", "[STATION=]N", "The tracks of one station or of all: a number, or 'unlimited'.");
    private readonly Option<string> _maxLineWait = Declare.Value(
        "--max-line-wait", "DURATION", "How long a train may wait on the open line, such as 3m.");
    private readonly Option<string> _turnTime = Declare.Value(
        "--turn-time", "DURATION", "The least time in which stock turns, such as 5m.");
    private readonly Option<string[]> _turnAt = Declare.Repeatable(
        "--turn-at", "STATION[=DURATION]", "Trains can be turned short there, in that time.");
    private readonly Option<string[]> _maySkip = Declare.Repeatable(
        "--may-skip", "STATION|all", "With --recover, trains may skip their stops there.");
    private readonly Option<string[]> _noGuess = Declare.Repeatable("--no-guess", "WHAT", $"Do not guess this: {GuessNames.Choices}.");
    private readonly Option<string> _layout = Declare.Value(
        "--layout", "FILE|none", "The railway's tracks, yards and so on. By default NAME.layout.json beside the timetable.");

    public Option<string> Realtime { get; } = Declare.Value("--realtime", "FEED", "Apply the trip updates of this GTFS Realtime file.");

    public Option<string> Demand { get; } = Declare.Value("--demand", "FILE", "Passengers, as CSV or Excel: from, to, passengers.");

    public Option[] All =>
    [
        _date, Realtime, Demand, _route, _period, _allModes, _skipBadTrains, _encoding,
        _singleTrack, _headway, _clearance, _stationTracks, _runReserve, _minDwell,
        _maxLineWait, _turnTime, _turnAt, _maySkip, _noGuess, _layout,
    ];

    /// <returns>Null if none of them is given.</returns>
    public ImportOptions? Read(ParseResult parsed) => Array.Exists(All, parsed.Has) ? ReadGiven(parsed) : null;

    private static DateOnly? Date(string text) =>
        DateOnly.TryParseExact(text, ["yyyy-M-d", "yyyyMMdd"], CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date)
            ? date
            : throw new InputException("This is not a date. Write it as 2025-08-20.");

    private static double? Percent(string text) =>
        double.TryParse(text.TrimEnd('%'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double percent)
            ? percent
            : throw new InputException("Give a percentage from 0 to 50, such as 5.");

    private static int? Seconds(string text) => text == "0" ? 0 : Quantities.Seconds(text);

    private static (string? Station, int Tracks) Tracks(string text)
    {
        int sign = text.LastIndexOf('=');
        string count = text[(sign + 1)..];
        return (sign < 0 ? null : text[..sign], count == "unlimited" ? 0 : (int)Quantities.Whole(count, 1, Limits.StationTracks));
    }

    private ImportOptions ReadGiven(ParseResult parsed)
    {
        var period = parsed.Read<(ClockTime Start, ClockTime End)?>(_period, text => Quantities.Period(text));
        var tracks = (parsed.GetValue(_stationTracks) ?? []).Select(text => Declare.Reading(_stationTracks, text, Tracks)).ToList();
        var options = new ImportOptions
        {
            Date = parsed.Read(_date, Date),
            Routes = parsed.GetValue(_route) ?? [],
            From = period?.Start,
            Until = period?.End,
            AllModes = parsed.GetValue(_allModes),
            SkipBadTrains = parsed.GetValue(_skipBadTrains),
            Encoding = parsed.GetValue(_encoding),
            SingleTrack = parsed.GetValue(_singleTrack) ?? [],
            Headway = parsed.Read(_headway, Seconds),
            Clearance = parsed.Read(_clearance, Seconds),
            StationTracks = tracks.Where(entry => entry.Station is null).Select(entry => (int?)entry.Tracks).LastOrDefault(),
            TracksAt = tracks.Where(entry => entry.Station is not null).GroupBy(entry => entry.Station!)
                .ToDictionary(station => station.Key, station => station.Last().Tracks),
            RunReserve = parsed.Read(_runReserve, Percent),
            MinDwell = parsed.Read(_minDwell, Seconds),
            MaxLineWait = parsed.Read(_maxLineWait, Seconds),
            TurnTime = parsed.Read(_turnTime, Seconds),
            TurnAt = [.. (parsed.GetValue(_turnAt) ?? []).Select(text => Declare.Reading(_turnAt, text, TurningPoint.Parse))],
            MaySkip = parsed.GetValue(_maySkip) ?? [],
            NoGuess = (parsed.GetValue(_noGuess) ?? [])
                .Aggregate(Guesses.None, (all, words) => all | Declare.Reading(_noGuess, words, GuessNames.Parse)),
        };
        options = parsed.GetValue(_layout) switch
        {
            null => options,
            "none" => options with { IgnoreLayoutBeside = true },
            string layout => options with { Layout = InputFile.ReadBytes(layout), LayoutName = layout },
        };
        if (parsed.GetValue(Demand) is string demand)
            options = options with { Demand = InputFile.ReadBytes(demand), DemandName = demand };
        return parsed.GetValue(Realtime) is string feed
            ? options with { Realtime = InputFile.ReadBytes(feed), RealtimeName = feed }
            : options;
    }
}

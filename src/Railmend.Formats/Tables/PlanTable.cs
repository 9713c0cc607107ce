using Railmend.Checking;

namespace Railmend.Formats.Tables;

/// <summary>A plan with one row for each call: its new times beside the planned ones. What is cancelled has no time.</summary>
internal static class PlanTable
{
    /// <summary>Under <see cref="Layout.Diversion"/>, a call that is not the train's own.</summary>
    public const string Via = "via";

    /// <summary>Under <see cref="Layout.Diversion"/>, the call where the train is back on its own way.</summary>
    public const string Rejoins = "rejoins";

    public static readonly Field Opposite = new("oppositeTrack", FieldType.Flag);
    public static readonly Field Relief = new("reliefTrack", FieldType.Flag);
    public static readonly Field StockFrom = new("stockFrom", FieldType.Label);
    public static readonly Field Skipped = new("skipped", FieldType.Flag);

    private static readonly string[] Headings =
    [
        "train", "station", "arrival", "departure", "track", "changed",
        "planned arrival", "planned departure", "arrival delay (s)", "departure delay (s)", Opposite.Heading, Relief.Heading,
    ];

    private static readonly string[] HeadingsWithService = [.. Headings, StockFrom.Heading, Skipped.Heading, Layout.Diversion.Heading];

    // The first release had no column for the relief track.
    public static bool IsPlan(Sheet sheet) => sheet.Rows[0].Cells.AsSpan().StartsWith(Headings.AsSpan(..^1));

    public static OutputTable Of(Scenario scenario, Plan plan)
    {
        if (RouteRules.Check(scenario, plan) is [Conflict first, ..])
            throw new InputException($"The plan is not for this scenario. {first.Message}");

        Dictionary<string, PlannedTrain> planned = plan.Trains.ToDictionary(train => train.Id);
        string[] headings = scenario.Service is null ? Headings : HeadingsWithService;
        IEnumerable<object?[]> rows = scenario.Trains.SelectMany(train => RowsOf(train, planned[train.Id]));
        return new OutputTable("Plan", headings, rows.Select(row => row[..headings.Length]));
    }

    private static IEnumerable<object?[]> RowsOf(Train train, PlannedTrain planned)
    {
        foreach ((TrainCall old, PlannedCall call) in train.Calls.Zip(planned.Calls))
        {
            foreach (PlannedCall passed in call.Via ?? [])
                yield return RowOf(train.Id, new TrainCall(passed.Station, null, null), passed, Via);
            yield return RowOf(train.Id, old, call, call.Via is null ? null : Rejoins);
        }
    }

    private static object?[] RowOf(string train, TrainCall old, PlannedCall call, string? diversion)
    {
        bool movesTrack = old.Track is not null && call.Track is not null && call.Track != old.Track;
        return
        [
            train, call.Station, Mark(call.Arrival, call.Arrival != old.Arrival), Mark(call.Departure, call.Departure != old.Departure),
            Mark(call.Track, movesTrack), diversion == Via ? new Marked("diverted") : Changes(old, call, movesTrack),
            old.Arrival, old.Departure, call.Arrival - old.Arrival, call.Departure - old.Departure, Flag(call.OppositeTrack),
            Flag(call.ReliefTrack), Mark(call.StockFrom, true), Flag(call.Skipped), Mark(diversion, true),
        ];
    }

    // A cancelled time has no cell to mark, so the word for it is marked.
    private static object? Changes(TrainCall old, PlannedCall call, bool movesTrack)
    {
        if ((call.Arrival ?? call.Departure) is null)
            return new Marked("cancelled");
        string?[] changes =
            [Change("arrival", old.Arrival, call.Arrival), Change("departure", old.Departure, call.Departure), movesTrack ? "track" : null];
        string words = string.Join(" and ", changes.OfType<string>());
        bool isCut = call.Arrival.HasValue != old.Arrival.HasValue || call.Departure.HasValue != old.Departure.HasValue;
        return Mark(words.Length > 0 ? words : null, isCut);
    }

    private static string? Change(string name, ClockTime? old, ClockTime? time) =>
        time == old ? null : time is null ? $"{name} cancelled" : name;

    private static bool? Flag(bool value) => value ? true : null;

    private static object? Mark(object? value, bool isChanged) => value is not null && isChanged ? new Marked(value) : value;
}

using Railmend.Checking;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Plans;

namespace Railmend.Formats.Tables;

/// <summary>A plan with one row for each call: its new times beside the planned ones.</summary>
internal static class PlanTable
{
    private static readonly Field Opposite = new("oppositeTrack", FieldType.Flag);
    private static readonly Field Relief = new("reliefTrack", FieldType.Flag);

    private static readonly string[] Headings =
    [
        "train", "station", "arrival", "departure", "track", "changed",
        "planned arrival", "planned departure", "arrival delay (s)", "departure delay (s)", Opposite.Heading, Relief.Heading,
    ];

    private static readonly Layout Columns = new(
        "plan", 4, [Layout.Train, Layout.Station, Layout.Arrival, Layout.Departure, Layout.Track, Opposite, Relief]);

    // The first release had no column for the relief track.
    public static bool IsPlan(Sheet sheet) =>
        sheet.Rows[0].Cells.SequenceEqual(Headings) || sheet.Rows[0].Cells.SequenceEqual(Headings.AsSpan(..^1));

    public static OutputTable Of(Scenario scenario, Plan plan)
    {
        if (RouteRules.Check(scenario, plan) is [Conflict first, ..])
            throw new InputException($"The plan is not for this scenario. {first.Message}");

        Dictionary<string, PlannedTrain> planned = plan.Trains.ToDictionary(train => train.Id);
        return new OutputTable(
            "Plan", Headings,
            scenario.Trains.SelectMany(train => train.Calls.Zip(planned[train.Id].Calls, (old, call) => RowOf(train.Id, old, call))));
    }

    /// <summary>Reads a plan, perhaps edited since, and works out its cost, which a table does not state.</summary>
    public static Plan Read(Source source, SheetFormat? format, Scenario scenario)
    {
        var book = new Book();
        format?.Load(source, new Draft(source.Name, new ImportOptions()), book);
        Table table = book.Sheets.Select(sheet => Table.Find(sheet, Columns)).FirstOrDefault(found => found is not null)?.Match(new Notes())
            ?? throw new InputException(
                "This is not a plan. As a table, a plan has the headings train, station, arrival and departure.", file: source.Name);

        var times = new TimeSpelling(table.Rows.SelectMany(row => new[] { row[table[Layout.Arrival]], row[table[Layout.Departure]] }));
        var plan = new Plan(
            [.. table.Rows.GroupBy(row => row[table[Layout.Train]]).Select(rows => new PlannedTrain(rows.Key, [.. rows.Select(ReadCall)]))],
            0);
        return RouteRules.Check(scenario, plan).Count > 0 ? plan : plan with { Cost = Costs.Of(scenario, Timing.Of(scenario, plan).Times) };

        PlannedCall ReadCall(Row row) =>
            new(row[table[Layout.Station]], Time(table.Cell(row, Layout.Arrival)), Time(table.Cell(row, Layout.Departure)))
            {
                Track = table.Cell(row, Layout.Track) is { IsBlank: false } track ? Quantities.Whole(track) : null,
                OppositeTrack = table.Cell(row, Opposite) is { IsBlank: false } opposite && Quantities.Flag(opposite),
                ReliefTrack = table.Cell(row, Relief) is { IsBlank: false } relief && Quantities.Flag(relief),
            };

        ClockTime? Time(Cell cell) =>
            TimeSpelling.IsBlank(cell.Text)
                ? null
                : new ClockTime(times.Read(cell.Text) ?? throw cell.Fault($"a time. {TimeSpelling.Advice}"));
    }

    private static object?[] RowOf(string train, TrainCall old, PlannedCall call)
    {
        (string Name, bool IsChanged)[] changes =
        [
            ("arrival", call.Arrival != old.Arrival),
            ("departure", call.Departure != old.Departure),
            ("track", old.Track is not null && call.Track is not null && call.Track != old.Track),
        ];
        string changed = string.Join(" and ", changes.Where(change => change.IsChanged).Select(change => change.Name));
        return
        [
            train, call.Station, Mark(call.Arrival, 0), Mark(call.Departure, 1), Mark(call.Track, 2), changed.Length > 0 ? changed : null,
            old.Arrival, old.Departure, call.Arrival - old.Arrival, call.Departure - old.Departure, call.OppositeTrack ? true : null,
            call.ReliefTrack ? true : null,
        ];

        object? Mark(object? value, int change) => value is not null && changes[change].IsChanged ? new Marked(value) : value;
    }
}

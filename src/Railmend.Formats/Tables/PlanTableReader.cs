using Railmend.Checking;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Plans;

namespace Railmend.Formats.Tables;

/// <summary>Reads a <see cref="PlanTable"/>, perhaps edited since it was written.</summary>
internal sealed class PlanTableReader(Table table)
{
    private static readonly Layout Columns = new("plan", 4,
    [
        Layout.Train, Layout.Station, Layout.Arrival, Layout.Departure, Layout.Track,
        PlanTable.Opposite, PlanTable.Relief, PlanTable.StockFrom, PlanTable.Skipped, Layout.Diversion,
    ]);

    private readonly TimeSpelling _times =
        new(table.Rows.SelectMany(row => new[] { row[table[Layout.Arrival]], row[table[Layout.Departure]] }));

    /// <summary>Also works out the plan's cost, which a table does not state.</summary>
    public static Plan Read(Source source, SheetFormat? format, Scenario scenario)
    {
        var book = new Book();
        format?.Load(source, new Draft(source.Name, new ImportOptions()), book);
        Table table = book.Sheets.Select(sheet => Table.Find(sheet, Columns)).FirstOrDefault(found => found is not null)?.Match(new Notes())
            ?? throw new InputException(
                "This is not a plan. As a table, a plan has the headings train, station, arrival and departure.", file: source.Name);

        var reader = new PlanTableReader(table);
        var plan = new Plan([.. table.Rows.GroupBy(row => row[table[Layout.Train]]).Select(reader.ReadTrain)], 0);
        return RouteRules.Check(scenario, plan).Count > 0 ? plan : plan with { Cost = Costs.Of(scenario, Timing.Of(scenario, plan)) };
    }

    private PlannedTrain ReadTrain(IGrouping<string, Row> rows)
    {
        List<PlannedCall> calls = [], via = [];
        foreach (Row row in rows)
        {
            string? diversion = DiversionIn(row);
            if (diversion == PlanTable.Via)
            {
                via.Add(ReadCall(row));
                continue;
            }

            calls.Add(ReadCall(row) with { Via = diversion is null && via.Count == 0 ? null : [.. via] });
            via.Clear();
        }

        return via.Count == 0
            ? new PlannedTrain(rows.Key, calls)
            : throw table.Sheet.At(rows.Last()).Fault($"{rows.Key} ends on a diversion. Put this row above the call where it rejoins.");
    }

    private string? DiversionIn(Row row) => table.Cell(row, Layout.Diversion) is not { IsBlank: false } cell ? null
        : Words.Key(cell.Text) is (PlanTable.Via or PlanTable.Rejoins) and var word ? word
        : throw cell.Fault($"'{PlanTable.Via}' or '{PlanTable.Rejoins}'. Write one of them, or leave it blank.");

    private PlannedCall ReadCall(Row row) => new(row[table[Layout.Station]], Time(row, Layout.Arrival), Time(row, Layout.Departure))
    {
        Track = table.Cell(row, Layout.Track) is { IsBlank: false } track ? Quantities.Whole(track) : null,
        OppositeTrack = Flag(row, PlanTable.Opposite),
        ReliefTrack = Flag(row, PlanTable.Relief),
        StockFrom = table.Cell(row, PlanTable.StockFrom) is { IsBlank: false } unit ? unit.Text : null,
        Skipped = Flag(row, PlanTable.Skipped),
    };

    private bool Flag(Row row, Field field) => table.Cell(row, field) is { IsBlank: false } cell && Quantities.Flag(cell);

    private ClockTime? Time(Row row, Field field)
    {
        Cell cell = table.Cell(row, field);
        return TimeSpelling.IsBlank(cell.Text)
            ? null
            : new ClockTime(_times.Read(cell.Text) ?? throw cell.Fault($"a time. {TimeSpelling.Advice}"));
    }
}

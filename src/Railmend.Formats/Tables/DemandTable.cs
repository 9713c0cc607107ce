using Railmend.Files;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Model;
using static Railmend.Formats.Tables.FieldType;

namespace Railmend.Formats.Tables;

/// <summary>The table of passengers. Its stations stay as they are typed, since they may be a feed's stop ids.</summary>
internal static class DemandTable
{
    private static readonly Field Start = new("start", Time, "starttime 开始 开始时间");
    private static readonly Field End = new("end", Time, "endtime 结束 结束时间");
    private static readonly Field Period = new("period", Label, "时段");

    /// <summary>The columns that are written.</summary>
    public static readonly Field[] Fields =
    [
        new("from", Label, "origin fromstation fromstopid 起点 起点站"),
        new("to", Label, "destination tostation tostopid 终点 终点站"),
        new("passengers", Number, "riders trips count 人数 客流"),
        Start,
        End,
    ];

    public static readonly Layout Layout = new("demand 客流", 3, [.. Fields, Period]);

    public static void Read(Sheet sheet, Draft draft)
    {
        Table table = Table.Find(sheet, Layout)?.Match(draft.Notes)
            ?? throw sheet.Place.Fault($"A table of demand needs the headings {Layout.RequiredHeadings}.");
        ImportLimits.Check(draft.Demand.Count + table.Rows.Count(), Limits.Demands, "rows of demand", sheet.Place.File);
        (Place Place, List<(Field Field, Cell Cell)> Cells)[] rows = [.. table.Rows.Select(row => (sheet.At(row), CellsOf(table, row)))];
        IEnumerable<string> times = rows.SelectMany(row => row.Cells).Where(each => each.Field.Type == Time).Select(each => each.Cell.Text);
        RefuseDoubtfulPoint([.. rows.SelectMany(row => row.Cells).Where(each => each.Field.Type == Number).Select(each => each.Cell)]);
        var reader = new CellReader(draft, new TimeSpelling(times));
        foreach ((Place place, List<(Field Field, Cell Cell)> cells) in rows)
        {
            Demand demand = reader.Read(cells, place, DemandJson.Read);
            if (DemandValidator.FaultOfFigures(demand) is var (_, problem))
                throw place.Fault(problem);
            draft.Demand.Add((demand, place));
        }
    }

    // 1.420 may be 1420, unless another number shows that the point marks decimals.
    private static void RefuseDoubtfulPoint(Cell[] numbers)
    {
        Cell[] pointed = Array.FindAll(numbers, cell => cell.Text.Contains('.'));
        if (pointed.Length > 0 && Array.TrueForAll(pointed, MayBeGrouped))
            throw pointed[0].Fault("clear: the point may mark thousands or decimals. Write 1420, or 1.42 with fewer decimals.");

        static bool MayBeGrouped(Cell cell) => cell.Text.Split('.') is [[not '0', ..] and { Length: < 4 }, { Length: 3 }];
    }

    private static List<(Field Field, Cell Cell)> CellsOf(Table table, Row row)
    {
        List<(Field Field, Cell Cell)> cells = [.. Fields.Select(field => (field, table.Cell(row, field)))];
        Cell period = table.Cell(row, Period);
        if (period.IsBlank)
            return cells;
        if (cells.Exists(each => each.Field.Type == Time && !each.Cell.IsBlank))
            throw period.Place.Fault("This row has both a period and a start or end. Keep one of them.");
        if (Words.Narrow(period.Text).Split('-', StringSplitOptions.TrimEntries) is not [{ Length: > 0 } start, { Length: > 0 } end])
            throw period.Fault("a period. Write it as 7:00-9:00.");
        cells.RemoveAll(each => each.Field.Type == Time);
        return [.. cells, (Start, period with { Text = start }), (End, period with { Text = end })];
    }
}

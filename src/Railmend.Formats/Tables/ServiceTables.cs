using Railmend.Files;
using Railmend.Formats.Drafts;
using Railmend.Text;

namespace Railmend.Formats.Tables;

/// <summary>Reads the tables of spare units and diversions, and of the diversions that trains have taken.</summary>
internal sealed class ServiceTables(CellReader cells)
{
    private Draft Draft => cells.Draft;

    public void ReadSpares(Table table)
    {
        SpareUnit[] spares = [.. table.Rows.Select(row => cells.Read(table, row, table.Fields, ServiceJson.ReadSpare))];
        if (spares.Length > 0)
            Draft.Service = ServiceFor(table) with { Spares = [.. ServiceFor(table).Spares, .. spares] };
    }

    public void ReadDiversions(Table table)
    {
        IEnumerable<IGrouping<string, Row>> ways = table.Rows.GroupBy(row => NameIn(table, row), StringComparer.OrdinalIgnoreCase);
        Diversion[] diversions = [.. ways.Select(rows => DiversionOf(table, [.. rows]))];
        if (diversions.Length > 0)
            Draft.Service = ServiceFor(table) with { Diversions = [.. ServiceFor(table).Diversions, .. diversions] };
    }

    public void ReadDetours(Table table)
    {
        Field[] fields = [.. table.Fields.Except([Layout.Diverted, Layout.Rejoins])];
        foreach (var rows in table.Rows.GroupBy(row => (Train: row[table[Layout.Diverted]], Station: row[table[Layout.Rejoins]])))
        {
            (string id, string station) = rows.Key;
            DraftCall call = Draft.Trains.Find(train => train.Id == id)?.Calls.Find(each => each.Station.Id == station)
                ?? throw table.Sheet.At(rows.First())
                    .Fault($"The timetable has no call of {Spelling.Quote(id)} at {Spelling.Quote(station)}. Check both names.");

            // A diversion with no station on its way has one row without a call.
            IEnumerable<Row> calls = rows.Where(row => row[table[Layout.Station]].Length > 0);
            call.Details = call.Details with { Via = [.. calls.Select(row => cells.Read(table, row, fields, ScenarioReader.ReadCall))] };
        }
    }

    private static string NameIn(Table table, Row row) => Words.Composed(Words.Narrow(row[table[Layout.Diversion]]));

    private Service ServiceFor(Table table) => Draft.Service ?? throw table.Sheet.Place.Fault(
        "This table is about recovery, which the rules do not allow. Give the setting service.cancelledDelay there.");

    private Diversion DiversionOf(Table table, Row[] rows)
    {
        if (rows is [Row only])
        {
            string name = Spelling.Quote(NameIn(table, only));
            throw table.Sheet.At(only).Fault($"The diversion {name} has only this row. Give one for each station, each with that name.");
        }

        Field[] fields = [.. table.Fields.Except([Layout.Diversion])];
        Step[] steps = Array.ConvertAll(rows, row => cells.Read(table, row, fields, json => ReadStep(json, isFirst: row == rows[0])));
        int price = steps.Select(step => step.Price).FirstOrDefault(given => given is not null) ?? 0;
        return new Diversion([.. steps.Select(step => step.Station)], [.. steps.Skip(1).Select(step => step.Run)], price);
    }

    private static Step ReadStep(JsonFields json, bool isFirst) =>
        new(json.RequiredText("station"), isFirst ? json.Whole("minRun") ?? 0 : json.RequiredWhole("minRun"), json.Whole("price"));

    private sealed record Step(string Station, int Run, int? Price);
}

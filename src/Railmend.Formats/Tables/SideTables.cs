using System.Text.Json.Nodes;
using Railmend.Files;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Formats.Tables;

/// <summary>Reads the tables beside the timetable.</summary>
internal sealed class SideTables(CellReader cells)
{
    private Draft Draft => cells.Draft;

    /// <summary>The settings of a sheet of rules, which has them down the first column or along the first row.</summary>
    public static List<(Field Field, Cell Cell)> Settings(Sheet sheet, Notes notes)
    {
        if (sheet.Rows is [.., Row names, Row values] && names.Cells.Count(name => Layout.Rules.Find(name) is not null) > 1)
        {
            Table table = Table.Find(sheet, Layout.Rules)!.Match(notes);
            return [.. table.Fields.Select(field => (field, table.Cell(values, field)))];
        }

        List<(Field Field, Cell Cell)> settings = [];
        foreach (Row row in sheet.Rows)
        {
            int column = Array.FindIndex(row.Cells, cell => cell.Length > 0);
            if (Words.Key(row[column + 1]) is "value" or "值" or "数值")
                continue;

            if (Layout.Rules.Find(row[column]) is not Field field)
            {
                string hint = Spelling.Hint(Words.Key(row[column]), Layout.Rules.Fields.Select(each => each.Heading));
                if (hint.Length > 0)
                    throw sheet.At(row, column).Fault($"There is no setting {Spelling.Quote(row[column])}.{hint}");
                if (row.Cells.Length > column + 1)
                    notes.Warn(sheet.At(row, column), $"There is no setting {Spelling.Quote(row[column])}, so this row is not used.");
            }
            else
            {
                // A unit may stand in a column of its own.
                string heading = Words.Unit(row[column]).Length == 0 && row[column + 2].Length is > 0 and < 9
                    ? $"{row[column]} ({row[column + 2]})"
                    : row[column];
                settings.Add((field, new Cell(row[column + 1], sheet.At(row, column + 1), heading)));
            }
        }

        return settings;
    }

    public void ReadRules(List<(Field Field, Cell Cell)> settings)
    {
        HashSet<string> given = [];
        foreach ((Field field, Cell cell) in settings.Where(setting => !setting.Cell.IsBlank))
        {
            if (!given.Add(field.Path))
                throw cell.Place.Fault($"The setting '{field.Heading}' is given twice. Keep one.");
        }

        var empty = new JsonObject { ["stations"] = new JsonArray(), ["sections"] = new JsonArray(), ["trains"] = new JsonArray() };
        Draft.TakeSettings(cells.Read(settings, new Place(Draft.File), ScenarioReader.Read, empty));
        Draft.Stated |= (given.Contains("rules.headway") ? Stated.Headway : 0) | (given.Contains("rules.clearance") ? Stated.Clearance : 0);

        // With a headway the file describes the railway, so trains that break it are a conflict to be shown.
        Draft.Settled |= given.Contains("rules.headway") ? Guesses.ReliefTracks | Guesses.Rounding | Guesses.Duplicates : 0;
    }

    public void ReadStations(Table table)
    {
        Draft.Settled |= (table[Layout.Crossover] < 0 ? 0 : Guesses.Crossovers) | (table[Layout.Yard] < 0 ? 0 : Guesses.Yards);
        Draft.Settled |= table[Layout.Turn] < 0 ? 0 : Guesses.TurningPoints;
        List<DraftStation> line = [];
        foreach (Row row in table.Rows)
        {
            Station details = cells.Read(table, row, table.Fields, ScenarioReader.ReadStation);
            DraftStation station = cells.AddStation(details.Id, table.Sheet.At(row));
            if (station.IsListed)
                throw table.Sheet.At(row).Fault($"{station} is listed in {station.Place.InFile} already. Keep one of the rows.");
            (station.Details, station.IsListed, station.StatesTracks) = (details, true, StatesTracks(table, row));
            line.Add(station);
        }

        List<double?> steps = [.. line.Zip(line.Skip(1), (one, next) => next.Details.Km - one.Details.Km)];
        if (steps.TrueForAll(step => step > 0) || steps.TrueForAll(step => step < 0))
            Draft.Lines.Add(line);
    }

    public void ReadSections(Table table)
    {
        foreach ((Section details, Row row) in Items(table, ScenarioReader.ReadSection, Limits.Sections))
        {
            Place place = table.Sheet.At(row);
            (DraftStation from, DraftStation to) = (cells.Station(details.From, place), cells.Station(details.To, place));
            Draft.Sections.Add(new DraftSection(from, to, place)
            {
                Details = details with { From = from.Id, To = to.Id },
                StatesTracks = StatesTracks(table, row),
            });
        }
    }

    public void ReadTrains(Table table)
    {
        ILookup<string, DraftTrain> trains = Draft.Trains.ToLookup(train => train.Id);
        HashSet<string> seen = [];
        foreach (Row row in table.Rows)
        {
            Train details = cells.Read(
                table, row, table.Fields.Except([Layout.Route]), ScenarioReader.ReadTrain, new JsonObject { ["calls"] = new JsonArray() });
            if (!seen.Add(details.Id))
                throw table.Sheet.At(row).Fault($"{details.Id} is listed twice. Keep one of the rows.");
            if (!trains.Contains(details.Id))
                Draft.Notes.Warn(table.Sheet.At(row), $"{Spelling.Quote(details.Id)} is not in the timetable, so this row is not used.");
            foreach (DraftTrain train in trains[details.Id])
            {
                train.Details = table.Cell(row, Layout.Weight).IsBlank ? details with { Weight = train.Details.Weight } : details;
                train.Routes = row[table[Layout.Route]] is { Length: > 0 } route ? [route] : train.Routes;
            }
        }
    }

    public void ReadList<T>(Table table, Func<JsonFields, T> read, int limit, List<(T, Place)> target) =>
        target.AddRange(Items(table, read, limit).Select(entry => (entry.Item, table.Sheet.At(entry.Row))));

    private static bool StatesTracks(Table table, Row row) =>
        table.Fields.Any(field => field.Type == FieldType.Tracks && !table.Cell(row, field).IsBlank);

    private IEnumerable<(T Item, Row Row)> Items<T>(Table table, Func<JsonFields, T> read, int limit)
    {
        ImportLimits.Check(table.Rows.Count(), limit, $"rows of {table.Sheet.Name}", table.Sheet.Place.File);
        return table.Rows.Select(row => (cells.Read(table, row, table.Fields, read), row));
    }
}

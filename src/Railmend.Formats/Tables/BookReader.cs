using Railmend.Files;
using Railmend.Formats.Drafts;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Formats.Tables;

/// <summary>A sheet that holds trains, in either shape.</summary>
internal interface ITimetable
{
    /// <summary>The cells that should hold times.</summary>
    IEnumerable<string> Times { get; }

    void Read(CellReader cells);
}

/// <summary>Tells what each sheet is, and reads them into a draft.</summary>
internal sealed class BookReader(Draft draft)
{
    private const string Shapes = "Give one row for each call, under the headings train, station, arrival and departure, "
        + "or put stations down and train numbers across.";

    private readonly List<ITimetable> _timetables = [];
    private readonly List<(Layout Layout, Table Table)> _tables = [];
    private readonly List<(Field Field, Cell Cell)> _settings = [];

    private static string SheetNames => string.Join(", ", Layout.Named.Select(layout => layout.Name));

    public static void Read(Book book, Draft draft)
    {
        var reader = new BookReader(draft);
        book.Sheets.ForEach(sheet => reader.Classify(sheet, isAlone: book.Sheets.Count == 1));
        reader.ReadAll();
    }

    private void Classify(Sheet sheet, bool isAlone)
    {
        Layout? layout = isAlone ? null : Array.Find(Layout.Named, each => each.IsCalled(sheet.Name));
        if (!isAlone && PlanTable.IsPlan(sheet))
            draft.Notes.Warn(sheet.Place, "This is a plan that Railmend wrote, so it is not used.");
        else if (!isAlone && DemandTable.Layout.IsCalled(sheet.Name))
            DemandTable.Read(sheet, draft);
        else if (CallList.Find(sheet, draft.Notes) is CallList calls)
            _timetables.Add(calls);
        else if (layout == Layout.Rules)
            _settings.AddRange(SideTables.Settings(sheet, draft.Notes));
        else if (layout is not null && Table.Find(sheet, layout) is Table table && (layout != Layout.Trains || !HasTimes(sheet)))
            _tables.Add((layout, table.Match(draft.Notes)));
        else if (layout is not null && layout != Layout.Trains)
            throw sheet.Place.Fault($"A table of {layout.Name} needs the headings {layout.RequiredHeadings}.");
        else if (MissingHeading(sheet) is InputException fault)
            throw fault;
        else if (Grid.Find(sheet) is Grid grid && (isAlone || HasTimes(sheet) || Layout.Timetable.IsCalled(sheet.Name) || grid.HasLabels))
            _timetables.Add(grid);
        else
            draft.Notes.Warn(sheet.Place, $"This is not used. It is no timetable, nor called {SheetNames}.");
    }

    private static bool HasTimes(Sheet sheet) => sheet.Rows.Count(row => Array.Exists(row.Cells, TimeSpelling.HasColon)) > 1;

    // A list of calls with one heading mistyped must not be taken for a grid whose trains are called Arrival and Departure.
    private static InputException? MissingHeading(Sheet sheet)
    {
        Field[] needed = [Layout.Train, Layout.Station, Layout.Arrival, Layout.Departure];
        foreach ((Row row, Row? above) in sheet.Rows.Take(50).Zip(sheet.Rows.Prepend(null)))
        {
            int[] counts = Array.ConvertAll(needed, field => row.Cells.Count(field.Is));
            int arrivals = Array.FindIndex(row.Cells, Layout.Arrival.Is);
            if (counts.Max() == 1 && counts.Sum() == 3 && !(above?[arrivals].Length > 0))
            {
                string absent = needed[counts.IndexOf(0)].Heading;
                string near = Spelling.Closest(absent, row.Cells) is string typed ? $"Correct {Spelling.Quote(typed)}." : Shapes;
                return sheet.At(row).Fault($"These headings lack '{absent}'. {near}");
            }
        }

        return null;
    }

    private void ReadAll()
    {
        if (_timetables.Count == 0)
            throw new InputException($"There is no timetable here. {Shapes}", file: draft.File);

        IEnumerable<Cell> others = _tables
            .SelectMany(
                entry => entry.Table.Fields.Where(IsTime).SelectMany(_ => entry.Table.Rows, (field, row) => entry.Table.Cell(row, field)))
            .Concat(_settings.Where(setting => IsTime(setting.Field)).Select(setting => setting.Cell));
        var cells = new CellReader(
            draft, new TimeSpelling(_timetables.SelectMany(each => each.Times).Concat(others.Select(cell => cell.Text))));
        var side = new SideTables(cells);
        side.ReadRules(_settings);
        Each(Layout.Stations, side.ReadStations);
        Each(Layout.Sections, side.ReadSections);
        _timetables.ForEach(timetable => timetable.Read(cells));
        Each(Layout.Trains, side.ReadTrains);
        Each(Layout.Disturbances, table => side.ReadList(table, DisturbanceJson.Read, Limits.Disturbances, draft.Disturbances));
        Each(Layout.Links, table => side.ReadList(table, TiesJson.ReadLink, Limits.Links, draft.Links));
        Each(Layout.Pins, table => side.ReadList(table, TiesJson.ReadPin, Limits.Pins, draft.Pins));
        var service = new ServiceTables(cells);
        Each(Layout.Spares, service.ReadSpares);
        Each(Layout.Diversions, service.ReadDiversions);
        Each(Layout.Detours, service.ReadDetours);
        if (draft.Trains.Count == 0 && _settings.Count == 0)
            throw new InputException($"The timetable has no trains. {Shapes}", file: draft.File);
        StationSlips.Warn(draft);
        draft.IsSaved = IsWholeScenario();
    }

    // Every release writes all the tables, even the empty ones, and spells out the headway and clearance.
    private bool IsWholeScenario() => draft.Stated.HasFlag(Stated.Headway | Stated.Clearance)
        && Layout.Named.Except(Layout.OfService).All(layout => layout == Layout.Rules || _tables.Exists(entry => entry.Layout == layout));

    private static bool IsTime(Field field) => field.Type == FieldType.Time;

    private void Each(Layout layout, Action<Table> read) =>
        _tables.FindAll(entry => entry.Layout == layout).ForEach(entry => read(entry.Table));
}

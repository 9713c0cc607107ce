using Railmend.Formats.Drafts;
using Railmend.Formats.Gtfs;
using Railmend.Formats.Sources;
using Railmend.Formats.Tables;
using Railmend.Text;

namespace Railmend.Formats;

/// <summary>Gives a finished scenario its passengers: those of the options, or else those of its own file.</summary>
internal sealed class DemandImport(Scenario scenario, Draft draft)
{
    private readonly HashSet<string> _stations = [.. scenario.Stations.Select(station => station.Id)];
    private readonly FeedStops? _stops = (draft.Origin as Feed)?.Stops;
    private readonly Dictionary<string, string?> _found = [];

    public Scenario Apply()
    {
        if (draft.Options.Demand is { } content)
            Load(Source.Of(content, draft.Options.DemandName));
        if (draft.Demand.Count == 0)
            return scenario;

        ScenarioBuilder builder = scenario.ToBuilder();
        builder.Demand.Clear();
        List<(Demand Item, Place Place)> unserved = [], circular = [];
        foreach ((Demand demand, Place place) in draft.Demand)
        {
            (string? from, string? to) = (StationOf(demand.From, place), StationOf(demand.To, place));
            if (from is null || to is null)
                unserved.Add((demand, place));
            else if (from == to)
                circular.Add((demand, place));
            else
                builder.Demand.Add(demand with { From = from, To = to });
        }
        Warn(unserved, "no train of this import serves one of their stations");
        Warn(circular, "they end where they set out");
        return builder.Build();
    }

    // Of several sheets, the one that is named for it is meant, or else each that has the headings.
    private void Load(Source source)
    {
        var book = new Book();
        (FormatCatalogue.Of(source) as SheetFormat)?.Load(source, draft, book);
        List<Sheet> sheets = book.Sheets.FindAll(sheet => DemandTable.Layout.IsCalled(sheet.Name));
        if (sheets.Count == 0)
            sheets = book.Sheets.FindAll(sheet => book.Sheets.Count == 1 || Table.Find(sheet, DemandTable.Layout) is not null);
        draft.Demand.Clear();
        sheets.ForEach(sheet => DemandTable.Read(sheet, draft));
        if (draft.Demand.Count == 0)
        {
            string wanted = $"Give CSV or a workbook with rows under the headings {DemandTable.Layout.RequiredHeadings}.";
            throw new InputException($"There is no demand here. {wanted}", file: source.Name);
        }
    }

    // Null for a station that the file knows, but that is not in the scenario.
    private string? StationOf(string typed, Place place)
    {
        if (_stations.Contains(typed))
            return typed;
        if (_found.TryGetValue(typed, out string? known))
            return known;
        string[] names = [.. _stations.Concat(_stops?.Ids ?? []).Concat(draft.StationNames).Distinct()];
        string name = Array.Find(names, each => each == typed)
            ?? Array.Find(names, each => CellReader.Loose(each).Equals(CellReader.Loose(typed), StringComparison.OrdinalIgnoreCase))
            ?? throw place.Fault(Unknown(typed, names));
        string? station = _stations.Contains(name) ? name : _stops?.Find(name)?.Id;
        return _found[typed] = station is not null && _stations.Contains(station) ? station : null;
    }

    private string Unknown(string typed, string[] names)
    {
        string kinds = _stops is null ? "the stations" : "the feed's stations or stop ids";
        string hint = Spelling.Hint(typed, names);
        string remedy = hint.Length > 0 ? hint : $" Use names such as {Notes.Some(_stations)}.";
        return $"The demand names {Spelling.Quote(typed)}, which is not among {kinds}.{remedy}";
    }

    private void Warn(List<(Demand Item, Place Place)> rows, string reason)
    {
        double passengers = rows.Sum(row => row.Item.Passengers);
        string all = $"{Notes.Count(rows.Count, "row")} of demand, {passengers:N0} in all";
        if (passengers > 0)
            draft.Notes.Warn(rows[0].Place, $"These passengers are left out, since {reason} ({all}).");
    }
}

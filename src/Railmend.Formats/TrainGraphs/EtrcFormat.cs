using System.Globalization;
using Railmend.Formats.Csv;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Formats.TrainGraphs;

/// <summary>ETRC's .trc text: a block for the line, one for each train, and then display settings.</summary>
internal sealed class EtrcFormat : IFormat
{
    private const string LineMark = "***Circuit***";
    private const string TrainMark = "===Train===";

    public string Name => "ETRC";

    public bool Recognises(Source source) => source.Opening.TrimStart('"').StartsWith(LineMark, StringComparison.OrdinalIgnoreCase);

    public void Read(Source source, Draft draft)
    {
        var graph = new TrainGraph(null, [], []);
        foreach (List<Row> block in Blocks(draft.Decode(source.Bytes, source.Name), source.Name))
        {
            if (block[0].Is(LineMark))
            {
                // The line's name and its length come first, each alone on its row.
                graph = graph with { Name = graph.Name ?? block.ElementAtOrDefault(1)?[0] };
                graph.Lines.Add([.. block.Skip(1).SkipWhile((row, index) => index < 2 && Number(row[1]) is null).Select(Station)]);
            }
            else
            {
                graph.Trains.Add(Train(block));
            }

            ImportLimits.Check(graph.Lines.Count + graph.Trains.Count, Limits.Trains, "trains or more", source.Name);
        }

        GraphImport.Fill(draft, graph);
    }

    /// <summary>The rows of each line and each train, from its mark on.</summary>
    private static IEnumerable<List<Row>> Blocks(ReadOnlyMemory<byte> utf8, string file)
    {
        List<Row>? block = null;
        foreach ((int number, string[] fields) in CsvRows.Read(utf8, file, mostRows: Limits.Calls))
        {
            var row = new Row(fields[..Math.Min(fields.Length, 4)], new Place(file, Row: number));
            bool opens = row.Is(LineMark) || row.Is(TrainMark);
            if (opens || row[0] is ['-', '-', '-', .., '-'] or ['.', '.', '.', .., '.'])
            {
                if (block is not null)
                    yield return block;
                block = opens ? [] : null;
            }

            block?.Add(row);
        }

        if (block is not null)
            yield return block;
    }

    private static GraphStation Station(Row row) => new(
        row[0],
        Number(row[1]) ?? throw row.Place.Fault($"The station {Spelling.Quote(row[0])} has no km. Write its name, a comma and a number."),
        row.Place);

    // The heading holds the whole number, then those of each direction. The two rows after it name the ends of the journey.
    private static GraphTrain Train(List<Row> block)
    {
        Row heading = block.ElementAtOrDefault(1) ?? throw block[0].Place.Fault("This train is empty. Add its rows, or remove this one.");
        string number = heading.Is("trf2") ? heading[1] : heading[0];
        IEnumerable<Row> rows = block.Skip(2).SkipWhile((row, index) => index < 2 && row[1] == "" && row[2] == "");
        string letter = number is [char first, ..] && char.IsAsciiLetter(first) ? $"{first}" : "";
        return new GraphTrain(number, letter, [.. rows.Select(row => new GraphRow(row[0], row[1], row[2], row.Place))], heading.Place);
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private sealed record Row(string[] Fields, Place Place)
    {
        public string this[int index] => index < Fields.Length ? Fields[index] : "";

        public bool Is(string mark) => this[0].Equals(mark, StringComparison.OrdinalIgnoreCase);
    }
}

using System.Text;
using System.Text.Json;
using Railmend.Files;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Model;

namespace Railmend.Formats.TrainGraphs;

/// <summary>The JSON of qETRC and of its forerunner pyETRC. Its field names are Chinese in pinyin.</summary>
internal sealed class QetrcFormat : IFormat
{
    private const int MostLines = 1000;

    public string Name => "qETRC or pyETRC";

    public bool Recognises(Source source) => source.LooksLikeJson && Holds(source, "\"zhanming\"") && Holds(source, "\"line\"");

    public void Read(Source source, Draft draft)
    {
        ReadOnlyMemory<byte> text = draft.Decode(source.Bytes, source.Name);
        TrainGraph graph = JsonInput.Read(text, source.Name, expected: null, utf8 =>
        {
            using JsonDocument document = JsonInput.Parse(utf8);
            return Graph(new GraphJson(document.RootElement, new Place(source.Name)));
        });
        GraphImport.Fill(draft, graph);
    }

    // Without its last byte, little-endian UTF-16 or UTF-32 is found in big-endian text too.
    private static bool Holds(Source source, string mark) => Array.Exists(
        [Encoding.UTF8, Encoding.Unicode, Encoding.UTF32], code => source.Bytes.Span.IndexOf(code.GetBytes(mark).AsSpan(..^1)) >= 0);

    private static TrainGraph Graph(GraphJson file)
    {
        GraphJson first = file.Required("line");
        List<GraphJson> lines = [first, .. file["lines"].Items(MostLines, "lines")];
        return new TrainGraph(
            first["name"].Text,
            lines.ConvertAll(line => line.Required("stations").Items(Limits.Stations, "stations").Select(Station).ToList()),
            [.. file.Required("trains").Items(Limits.Trains, "trains").Select(Train)])
        {
            Handovers = [.. file["circuits"].Items(Limits.Trains, "circuits").SelectMany(Handovers)],
        };
    }

    private static GraphStation Station(GraphJson station) =>
        new(station.Required("zhanming").Text, station.Required("licheng").Number, station.Place)
        {
            Directions = (station["direction"].Text == "" ? 3 : station["direction"].Number) switch
            {
                0 => Directions.Neither,
                1 => Directions.Down,
                2 => Directions.Up,
                3 => Directions.Both,
                _ => throw station["direction"].Expected("0 (unused), 1 (down), 2 (up) or 3 (both)"),
            },
            FollowsSingleTrack = station["prevSingle"].Flag ?? false,
            Tracks = [.. station["tracks"].Items(Limits.StationTracks, "tracks").Select(track => track.Text).Where(name => name != "")],
        };

    private static GraphTrain Train(GraphJson train) => new(
        train.Required("checi").Items(Limits.Trains, "numbers").Select(number => number.Text).FirstOrDefault(text => text != "") ?? "",
        train["type"].Text,
        [.. train.Required("timetable").Items(Limits.Stations, "rows").Select(Row)],
        train.Place);

    private static GraphRow Row(GraphJson row) =>
        new(row.Required("zhanming").Text, row["ddsj"].Text, row["cfsj"].Text, row.Place, row["track"].Text);

    private static IEnumerable<(string, string)> Handovers(GraphJson circuit)
    {
        List<GraphJson> order = [.. circuit["order"].Items(Limits.Trains, "trains")];
        return order.Zip(order.Skip(1)).Where(pair => pair.Second["link"].Flag ?? true)
            .Select(pair => (pair.First["checi"].Text, pair.Second["checi"].Text));
    }
}

using Railmend.Files;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Model;
using Railmend.Text;

namespace Railmend.Formats.Layouts;

/// <summary>Reads a layout file, and checks all that can be checked without the timetable.</summary>
internal static class LayoutReader
{
    public static RailwayLayout Read(ReadOnlyMemory<byte> content, string file, Draft draft)
    {
        ImportLimits.CheckSize(content.Length, Limits.FileMegabytes, "The file is", file);
        ReadOnlyMemory<byte> utf8 = InputFile.ToUtf8(draft.Decode(content, file), file);
        RailwayLayout layout = JsonInput.Read(utf8, file, expected: null, text =>
        {
            using var document = JsonInput.Parse(text);
            var unknown = new UnknownFields((problem, path) => draft.Notes.Warnings.Add(Fault(path, problem).Message));
            return Read(new JsonFields(document.RootElement, unknown));
        });
        return layout with { File = file, Fault = Fault };

        InputException Fault(string? path, string problem) =>
            new(problem, path is null ? null : $"line {InputFile.LineAt(utf8.Span, JsonPaths.OffsetOf(utf8.Span, path))}, {path}", file);
    }

    private static RailwayLayout Read(JsonFields json)
    {
        // First, because a newer format may explain every other fault.
        if (json.Whole("format", 1, long.MaxValue) is > RailwayLayout.Format and long format)
            throw json.Fault("format", $"Format {format} is newer than format {RailwayLayout.Format}, which this reads. Update Railmend.");
        if (json.Has("trains"))
            throw new InputException("This has trains, so it is no layout. Give a file such as 'railmend import --write-layout' writes.");

        json.Text("$schema");
        json.Text("description");
        var seen = new HashSet<string>();
        var layout = new RailwayLayout
        {
            NoGuess = ReadNoGuess(json),
            Rules = json.Object("rules", ReadRules) ?? new LayoutRules(),
            Stations = json.List("stations", Limits.Stations, station => ReadStation(station, seen)) ?? [],
            Sections = json.List("sections", Limits.Sections, ReadSection) ?? [],
            Routes = json.List("routes", Limits.Trains, ReadRoute) ?? [],
            Service = json.Object("service", ReadService) ?? RailwayLayout.Empty.Service,
        };
        json.Finish();
        return layout;
    }

    private static Guesses ReadNoGuess(JsonFields json)
    {
        string words = json.Text("noGuess") ?? "";
        try
        {
            return GuessNames.Parse(words);
        }
        catch (InputException fault)
        {
            throw json.Fault("noGuess", fault.Problem);
        }
    }

    private static LayoutRules ReadRules(JsonFields json) => new()
    {
        Headway = Duration(json, "headway"),
        Clearance = Duration(json, "clearance"),
        MaxLineWait = Duration(json, "maxLineWait"),
        TurnTime = Duration(json, "turnTime"),
    };

    private static LayoutRoute ReadRoute(JsonFields json)
    {
        var route = new LayoutRoute(json.RequiredText("id"), json.RequiredText("stock"));
        return Bounds.Id(route.Stock) is string fault ? throw json.Fault("stock", $"The name of the stock {fault}") : route;
    }

    private static LayoutService ReadService(JsonFields json) => new(Duration(json, "cancelledDelay"), ServiceJson.Read(json, 0));

    private static LayoutStation ReadStation(JsonFields json, HashSet<string> seen)
    {
        var station = new LayoutStation(json.RequiredText("id"))
        {
            Tracks = Count(json, "tracks", 0, Limits.StationTracks),
            ForwardTracks = Count(json, "forwardTracks", 0, Limits.StationTracks - 1),
            ForwardTo = json.Text("forwardTo"),
            Crossover = json.Flag("crossover"),
            Yard = json.Flag("yard"),
            TurnTime = Duration(json, "turnTime"),
            CanTurn = json.Flag("canTurn"),
            Turn = Duration(json, "turn"),
            MaySkip = json.Flag("maySkip"),
        };
        if (!seen.Add(station.Id.Trim()))
            throw json.Fault("id", $"{Spelling.Quote(station.Id)} is listed twice. Keep one entry.");

        // A misspelt 'tracks' is the better message.
        json.Finish();
        return station switch
        {
            { ForwardTracks: > 0, Tracks: null or 0 } => throw json.Fault(
                "forwardTracks", $"The tracks of {station.Id} are divided, but their number is not given. Give 'tracks'."),
            { ForwardTracks: > 0 } when station.ForwardTracks >= station.Tracks => throw json.Fault(
                "forwardTracks", $"This leaves {station.Id} no track for the other direction. Raise 'tracks', or give 0 to share them."),
            { CanTurn: false, Turn: not null } => throw json.Fault(
                "turn", $"{station.Id} has a time to turn trains, but 'canTurn' is false. Remove one of them."),
            _ => station,
        };
    }

    private static LayoutSection ReadSection(JsonFields json)
    {
        var section = new LayoutSection(json.RequiredText("from"), json.RequiredText("to"))
        {
            Tracks = Count(json, "tracks", 1, Limits.SectionTracks),
            Headway = Duration(json, "headway"),
            Clearance = Duration(json, "clearance"),
        };
        return section.From == section.To
            ? throw json.Fault("to", $"The section leads from {section.From} to itself. Name two different stations.")
            : section;
    }

    private static int? Duration(JsonFields json, string field) => Checked(json, field, Bounds.Duration);

    private static int? Count(JsonFields json, string field, int least, int most) =>
        Checked(json, field, value => Bounds.Number(value, least, most));

    private static int? Checked(JsonFields json, string field, Func<int?, string?> check)
    {
        int? value = json.Whole(field);
        return check(value) is string fault ? throw json.Fault(field, $"'{field}' {fault}") : value;
    }
}

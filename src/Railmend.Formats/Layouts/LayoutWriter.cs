using System.Text.Json;
using Railmend.Files;
using Railmend.Formats.Drafts;

namespace Railmend.Formats.Layouts;

/// <summary>Writes the railway of an import as a layout file. Every guess is spelt out, so that it can be corrected.</summary>
internal static class LayoutWriter
{
    public static string ToJson(ImportResult import)
    {
        (Scenario scenario, Draft? draft) = (import.Scenario, import.Draft);
        ILookup<string, string> ahead = scenario.Sections.ToLookup(section => section.From, section => section.To);
        return JsonOutput.Object(json =>
        {
            json.Field("format", RailwayLayout.Format);
            json.Field("noGuess", GuessNames.Format(draft is null ? Guesses.None : draft.Options.NoGuess | draft.Layout.NoGuess));
            json.Object("rules", scenario.Rules, (_, rules) => WriteRules(json, rules, draft?.TurnTime));
            json.List("stations", scenario.Stations, (_, station) =>
                WriteStation(json, station, ahead[station.Id].FirstOrDefault(), draft?.FindStation(station.Id)?.Layout?.TurnTime));
            json.List("sections", scenario.Sections, WriteSection);
        });
    }

    private static void WriteRules(Utf8JsonWriter json, Rules rules, int? turnTime)
    {
        json.Field("headway", rules.Headway);
        json.Field("clearance", rules.Clearance, unless: 0);
        json.Field("maxLineWait", rules.MaxLineWait);
        json.Field("turnTime", turnTime);
    }

    private static void WriteStation(Utf8JsonWriter json, Station station, string? ahead, int? turnTime)
    {
        json.Field("id", station.Id);
        json.Field("tracks", station.Tracks ?? 0);
        json.Field("forwardTracks", station.ForwardTracks ?? 0);
        json.Field("forwardTo", station.ForwardTracks is null ? null : ahead);
        json.WriteBoolean("crossover", station.Crossover);
        json.WriteBoolean("yard", station.Yard);
        json.Field("turnTime", turnTime);
    }

    private static void WriteSection(Utf8JsonWriter json, Section section)
    {
        json.Field("from", section.From);
        json.Field("to", section.To);
        json.Field("tracks", section.Tracks);
        json.Field("headway", section.Headway);
        json.Field("clearance", section.Clearance);
    }
}

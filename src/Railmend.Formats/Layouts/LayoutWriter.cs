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
        ILookup<string, bool> skippable = scenario.Trains.SelectMany(train => train.Calls.Skip(1).SkipLast(1))
            .Where(call => call.Arrival != call.Departure || call.MaySkip).ToLookup(call => call.Station, call => call.MaySkip);
        return JsonOutput.Object(json =>
        {
            json.Field("format", RailwayLayout.Format);
            json.Field("noGuess", GuessNames.Format(draft is null ? Guesses.None : draft.Options.NoGuess | draft.Layout.NoGuess));
            json.Object("rules", scenario.Rules, (_, rules) => WriteRules(json, rules, draft?.TurnTime));
            WriteService(json, scenario.Service is { } service ? new(service.CancelledDelay, service) : draft?.Layout.Service);
            json.List("stations", scenario.Stations, (_, station) =>
            {
                LayoutStation? stated = draft?.FindStation(station.Id)?.Layout;
                WriteStation(json, station, ahead[station.Id].FirstOrDefault(), stated?.TurnTime);
                json.Field("turn", station.Turn);
                if (station.Turn is null && (scenario.Service is not null || stated?.CanTurn == false))
                    json.WriteBoolean("canTurn", false);
                json.Field("maySkip", skippable[station.Id].Any() && skippable[station.Id].All(may => may), unless: false);
            });
            json.List("sections", scenario.Sections, WriteSection);
            if (RoutesOf(draft) is [_, ..] routes)
                json.List("routes", routes, WriteRoute);
        });
    }

    /// <summary>The routes whose trains all have one named type of stock.</summary>
    private static LayoutRoute[] RoutesOf(Draft? draft) =>
    [
        .. from train in draft?.Trains ?? []
           where train.Routes.Count > 0
           group train.Details.Stock by train.Routes[0] into route
           where route.All(stock => stock is not null && stock == route.First())
           select new LayoutRoute(route.Key, route.First()!),
    ];

    private static void WriteRoute(Utf8JsonWriter json, LayoutRoute route)
    {
        json.Field("id", route.Id);
        json.Field("stock", route.Stock);
    }

    private static void WriteService(Utf8JsonWriter json, LayoutService? service)
    {
        if (service is null || service == RailwayLayout.Empty.Service)
            return;
        json.Object("service", service, (_, _) =>
        {
            json.Field("cancelledDelay", service.CancelledDelay);
            ServiceJson.WriteMeasures(json, service.Measures);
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

using System.Text.Json;

namespace Railmend.Files;

/// <summary>Writes what <see cref="ScenarioReader"/> reads.</summary>
internal static class ScenarioWriter
{
    public static void Write(Utf8JsonWriter json, Scenario scenario)
    {
        json.Field("format", ScenarioFile.Format);
        json.Field("name", scenario.Name);
        json.Field("description", scenario.Description);
        WriteSettings(json, scenario);
        WriteNetwork(json, scenario);
        if (scenario.Disturbances.Count > 0)
            json.List("disturbances", scenario.Disturbances, DisturbanceJson.Write);
        if (scenario.Pins.Count > 0)
            json.List("pins", scenario.Pins, TiesJson.WritePin);
        WriteTrains(json, scenario);
    }

    public static void WriteSettings(Utf8JsonWriter json, Scenario scenario)
    {
        json.Field("objective", scenario.Objective == Objective.TotalDelay ? null : ScenarioReader.Objectives[(int)scenario.Objective]);
        json.Field("now", scenario.Now);
        SettingsJson.Write(json, scenario);
        json.Object("service", scenario.Service, ServiceJson.Write);
    }

    public static void WriteNetwork(Utf8JsonWriter json, Scenario scenario)
    {
        json.List("stations", scenario.Stations, WriteStation);
        json.List("sections", scenario.Sections, WriteSection);
    }

    public static void WriteTrains(Utf8JsonWriter json, Scenario scenario)
    {
        if (scenario.Links.Count > 0)
            json.List("links", scenario.Links, TiesJson.WriteLink);
        json.List("trains", scenario.Trains, WriteTrain);
        if (scenario.Demand.Count > 0)
            json.List("demand", scenario.Demand, DemandJson.Write);
    }

    private static void WriteStation(Utf8JsonWriter json, Station station)
    {
        json.Field("id", station.Id);
        json.Field("km", station.Km);
        json.Field("tracks", station.Tracks);
        json.Field("forwardTracks", station.ForwardTracks);
        json.Field("crossover", station.Crossover, unless: false);
        json.Field("yard", station.Yard, unless: false);
        json.Field("turn", station.Turn);
        json.Field("weight", station.Weight, unless: 1);
        json.Field("district", station.District);
    }

    private static void WriteSection(Utf8JsonWriter json, Section section)
    {
        json.Field("from", section.From);
        json.Field("to", section.To);
        json.Field("tracks", section.Tracks, unless: 2);
        json.Field("oneTrainAtATime", section.OneTrainAtATime, unless: false);
        json.Field("headway", section.Headway);
        json.Field("clearance", section.Clearance);
        json.Field("oppositeTrack", section.OppositeTrack, unless: false);
    }

    private static void WriteTrain(Utf8JsonWriter json, Train train)
    {
        json.Field("id", train.Id);
        json.Field("weight", train.Weight, unless: 1);
        json.Field("stock", train.Stock);
        json.Field("mayRunEarly", train.MayRunEarly, unless: false);
        json.Field("seriousDelay", train.SeriousDelay);
        if (train.Attributes.Count > 0)
        {
            json.WriteStartObject("attributes");
            foreach ((string name, double value) in train.Attributes)
                json.Field(name, value);
            json.WriteEndObject();
        }

        json.List("calls", train.Calls, WriteCall);
    }

    private static void WriteCall(Utf8JsonWriter json, TrainCall call)
    {
        json.Field("station", call.Station);
        json.Field("arrival", call.Arrival);
        json.Field("departure", call.Departure);
        json.Field("minRun", call.MinRun);
        json.Field("maxRun", call.MaxRun);
        json.Field("minDwell", call.MinDwell);
        json.Field("maxDwell", call.MaxDwell);
        json.Field("track", call.Track);
        json.Field("reliefTrack", call.ReliefTrack, unless: false);
        json.Field("stop", call.Stop is { } stop ? ScenarioReader.Stops[(int)stop] : null);
        json.Field("actualArrival", call.ActualArrival);
        json.Field("actualDeparture", call.ActualDeparture);
        json.Field("presumedArrival", call.IsPresumed(CallEvent.Arrival) ? call.PresumedArrival : null);
        json.Field("presumedDeparture", call.IsPresumed(CallEvent.Departure) ? call.PresumedDeparture : null);
        json.Field("actualTrack", call.ActualTrack);
        json.Field("actualLine", call.ActualLine is { } line ? ScenarioReader.Lines[(int)line] : null);
        json.Field("maySkip", call.MaySkip, unless: false);
        json.Field("cancelled", call.Cancelled, unless: false);
        json.Field("skipped", call.Skipped, unless: false);
        json.Field("stockFrom", call.StockFrom);
        if (call.Via is { } via)
            json.List("via", via, WriteCall);
    }

    public static void Field(this Utf8JsonWriter json, string name, ClockTime? time) => json.Field(name, time?.ToShortString());
}

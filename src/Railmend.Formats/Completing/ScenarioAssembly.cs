using System.Globalization;
using System.Text.RegularExpressions;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;

namespace Railmend.Formats.Completing;

/// <summary>Builds the scenario of a finished draft, and points whatever the model refuses back at the file.</summary>
internal static partial class ScenarioAssembly
{
    public static Scenario Build(Draft draft)
    {
        var builder = new ScenarioBuilder
        {
            Name = draft.Name,
            Description = draft.Description,
            Rules = draft.Rules,
            Objective = draft.Objective,
            Scoring = draft.Scoring,
            Tolerances = draft.Tolerances,
            Now = draft.Now,
            Service = draft.Service,
        };
        Describe(builder, draft);
        draft.Stations.ForEach(station => builder.Stations.Add(station.Details));
        draft.Sections.ForEach(section => builder.Sections.Add(section.Details));
        draft.Trains.ForEach(train => builder.Trains.Add(train.Details with { Id = train.Id, Calls = train.Calls.ConvertAll(Call) }));
        draft.Links.ForEach(entry => builder.Links.Add(entry.Item));
        draft.Pins.ForEach(entry => builder.Pins.Add(entry.Item));
        draft.Disturbances.ForEach(entry => builder.Disturbances.Add(entry.Item));
        try
        {
            return builder.Build();
        }
        catch (InputException fault) when (fault.Place?.StartsWith("service.", StringComparison.Ordinal) == true
            && draft.Layout.Service != RailwayLayout.Empty.Service)
        {
            throw draft.Layout.Fault("service", fault.Problem);
        }
        catch (InputException fault)
        {
            string problem = ListItem().Replace(fault.Problem, item => Locate(draft, item.Value).InFile ?? item.Value);
            throw Locate(draft, fault.Place ?? "").Fault(problem);
        }
    }

    private static TrainCall Call(DraftCall call) =>
        call.Details with { Station = call.Station.Id, Arrival = Clock(call.Arrival), Departure = Clock(call.Departure) };

    private static ClockTime? Clock(int? seconds) => seconds is int time ? new ClockTime(time) : null;

    private static void Describe(ScenarioBuilder builder, Draft draft)
    {
        if (draft.Notes.Assumptions.Count == 0)
            return;

        string file = Path.TrimEndingDirectorySeparator(draft.File);
        builder.Name ??= Path.GetFileNameWithoutExtension(file) is { Length: > 0 } name ? name : null;
        builder.Description = $"{draft.Description}\n\nAssumed on import:\n- {string.Join("\n- ", draft.Notes.Assumptions)}".TrimStart();
    }

    private static Place Locate(Draft draft, string path)
    {
        Match item = ListItem().Match(path);
        int Index(int group) => int.Parse(item.Groups[group].ValueSpan, CultureInfo.InvariantCulture);
        Place? row = item.Groups[1].Value switch
        {
            "stations" => draft.Stations.ElementAtOrDefault(Index(2))?.Place,
            "sections" => draft.Sections.ElementAtOrDefault(Index(2))?.Place,
            "trains" when item.Groups[3].Success => draft.Trains.ElementAtOrDefault(Index(2))?.Calls.ElementAtOrDefault(Index(3))?.Place,
            "trains" => draft.Trains.ElementAtOrDefault(Index(2))?.Place,
            "links" when Index(2) < draft.Links.Count => draft.Links[Index(2)].Place,
            "pins" when Index(2) < draft.Pins.Count => draft.Pins[Index(2)].Place,
            "disturbances" when Index(2) < draft.Disturbances.Count => draft.Disturbances[Index(2)].Place,
            _ => null,
        };
        return row is Place found ? found with { Column = 0 } : new Place(draft.File);
    }

    [GeneratedRegex(@"\b(stations|sections|trains|links|pins|disturbances)\[([0-9]{1,8})\](?:\.calls\[([0-9]{1,8})\])?")]
    private static partial Regex ListItem();
}

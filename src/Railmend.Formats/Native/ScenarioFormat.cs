using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;

namespace Railmend.Formats.Native;

/// <summary>Railmend's own JSON. It becomes a draft, with nothing left to assume, only when options are to alter it.</summary>
internal sealed class ScenarioFormat : IFormat
{
    public string Name => "scenario";

    public static Scenario Parse(Source source, Draft draft) =>
        ScenarioFile.Parse(draft.Decode(source.Bytes, source.Name), source.Name, draft.Notes.Warnings);

    public bool Recognises(Source source) => source.LooksLikeJson;

    public void Read(Source source, Draft draft)
    {
        Scenario scenario = Parse(source, draft);
        var place = new Place(source.Name);
        draft.TakeSettings(scenario);
        draft.IsSaved = true;
        draft.Stated = Stated.Headway | Stated.Clearance | Stated.MinRuns | Stated.MinDwells;
        foreach (Station station in scenario.Stations)
        {
            DraftStation added = draft.Station(station.Id, place);
            (added.Details, added.IsListed, added.StatesTracks) = (station, true, true);
        }

        foreach (Section section in scenario.Sections)
        {
            draft.Sections.Add(
                new DraftSection(draft.Station(section.From, place), draft.Station(section.To, place), place)
                {
                    Details = section,
                    StatesTracks = true,
                });
        }

        foreach (Train train in scenario.Trains)
        {
            DraftTrain added = draft.AddTrain(train.Id, place);
            added.Details = train;
            added.Calls.AddRange(train.Calls.Select(call => new DraftCall(draft.Station(call.Station, place), place)
            {
                Arrival = call.Arrival?.Seconds,
                Departure = call.Departure?.Seconds,
                Details = call,
            }));
        }

        draft.Links.AddRange(scenario.Links.Select(link => (link, place)));
        draft.Demand.AddRange(scenario.Demand.Select(demand => (demand, place)));
        draft.Pins.AddRange(scenario.Pins.Select(pin => (pin, place)));
        draft.Disturbances.AddRange(scenario.Disturbances.Select(disturbance => (disturbance, place)));
    }
}

using Railmend.Model;
using static Railmend.Checking.Inspection;
using static Railmend.Text.Durations;

namespace Railmend.Checking;

/// <summary>The rules on one train at its stations: the past, planned times, delays, holds, closed stations and dwells.</summary>
internal static class EventRules
{
    public static void Check(Inspection inspection, int train)
    {
        Journey journey = inspection.Scenario.Journeys[train];
        for (int index = journey.FirstEvent; index <= journey.LastEvent; index++)
        {
            var at = new EventRef(train, index);
            CheckTime(inspection, journey, at);
            CheckOpen(inspection, journey, at);
            if (!at.IsArrival && journey.HasBothTimes(at.Call))
                CheckDwell(inspection, journey, at);
            if (at.IsArrival || index == journey.FirstEvent)
                CheckActualTrack(inspection, journey, at);
        }
    }

    private static void CheckActualTrack(Inspection inspection, Journey journey, EventRef at)
    {
        int track = inspection.Timing.Tracks[at.Train][at.Call];
        if (journey.Train.Calls[at.Call].ActualTrack is not int actual || track == 0 || track == actual)
            return;
        string message = $"{inspection.Id(at.Train)} is given track {track} at {inspection.StationOf(at)}, but it has taken track {actual}.";
        inspection.AtStation(ConflictKind.PastMoved, null, at, 0, message);
    }

    private static void CheckTime(Inspection inspection, Journey journey, EventRef at)
    {
        (long time, int planned, int due) = (inspection.TimeOf(at), journey.Planned[at.Index], journey.Unheld.NotBefore[at.Index]);
        if (journey.IsSettled(at.Index))
        {
            if (time != due)
                Report(ConflictKind.PastMoved, Math.Abs(time - due), $"but it has already done so at {Clock(due)}");
            return;
        }

        if (time < due && due < planned)
            Report(ConflictKind.Early, due - time, $"but even running early it cannot do so before {Clock(due)}");
        if (time < planned && due >= planned)
            Report(ConflictKind.Early, planned - time, $"{Format(planned - time)} before its planned time");
        if (time < due && Array.Exists(journey.Failures, each => each.Index == at.Index && each.Failure.Until.Seconds == due))
            Report(ConflictKind.DelayIgnored, due - time, $"but it has failed, and stands until {Clock(due)}");
        else if (time < due && due > planned)
            Report(ConflictKind.DelayIgnored, due - time, $"but a delay of {Format(due - planned)} holds it until {Clock(due)}");
        if (journey.HoldAt(at.Index) is { Until.Seconds: int until } && time < until)
            Report(ConflictKind.Pin, until - time, $"but a pin holds it until {Clock(until)}");

        void Report(ConflictKind kind, long missing, string fault) =>
            inspection.AtStation(kind, null, at, missing, $"{inspection.Describe(at)}, {fault}.");
    }

    private static void CheckOpen(Inspection inspection, Journey journey, EventRef at)
    {
        int time = inspection.TimeOf(at);
        int opens = Window.FirstOutside(inspection.Scenario.Network.Closures(journey.Stations[at.Call]), time);
        if (opens > time)
        {
            string message = $"{inspection.Describe(at)}, while the station is blocked until {Clock(opens)}.";
            inspection.AtStation(ConflictKind.Blockage, null, at, opens - time, message);
        }
    }

    private static void CheckDwell(Inspection inspection, Journey journey, EventRef departure)
    {
        EventRef arrival = departure with { Index = departure.Index - 1 };
        long dwell = (long)inspection.TimeOf(departure) - inspection.TimeOf(arrival);
        int least = Math.Max(0, journey.MinDwell[departure.Call] - inspection.Conceded(Margin.Dwell, departure.Train, departure.Call));
        int most = journey.MaxDwell[departure.Call];
        if (dwell < least)
            Report(ConflictKind.DwellTooShort, least - dwell, $"needs at least {Format(least)}");
        if (dwell > most)
            Report(ConflictKind.DwellTooLong, dwell - most, $"may stand at most {Format(most)}");

        void Report(ConflictKind kind, long missing, string limit) =>
            inspection.AtStation(
                kind, arrival, departure, missing, $"{inspection.Describe(departure)} after {Format(dwell)} there, but {limit}.");
    }
}

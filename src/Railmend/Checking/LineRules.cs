using Railmend.Model;
using static Railmend.Checking.Inspection;

namespace Railmend.Checking;

/// <summary>The rules on which track a train takes through a section, single-line working among them.</summary>
internal static class LineRules
{
    public static void Check(Inspection inspection, int train)
    {
        Journey journey = inspection.Scenario.Journeys[train];
        if (inspection.Timing.Lines is null)
            return;
        if (inspection.Timing.Lines[train][0] is var atOrigin and not RunningLine.Own)
        {
            var first = new EventRef(train, journey.FirstEvent);
            string message = $"{inspection.Id(train)} is to reach {inspection.StationOf(first)} on {NameOf(atOrigin)}, but it begins there.";
            inspection.AtStation(KindOf(atOrigin), null, first, 0, message);
        }
        for (int call = 1; call < journey.CallCount; call++)
        {
            RunningLine line = inspection.Timing.Lines[train][call];
            var entry = new EventRef(train, (2 * call) - 1);
            if (FaultOf(inspection, journey, entry, line) is not var (kind, fault))
                continue;
            string next = journey.Train.Calls[call].Station;
            inspection.OnSection(kind, null, entry, 0, $"{inspection.Describe(entry)} for {next} on {NameOf(line)}, but {fault}.");
        }
    }

    /// <summary>Between two crossovers, a train on the opposite track shares its side of a station with no train of that side.</summary>
    public static void CheckMeets(Inspection inspection, List<Stay> stays)
    {
        foreach (Stay guest in stays.Where(stay => stay.IsOnOtherSide))
        {
            foreach (Stay other in stays.Where(stay => !stay.IsOnOtherSide && stay.IsForward == guest.IsForward && stay.Train != guest.Train))
            {
                (Stay first, Stay second) = other.Arrives <= guest.Arrives ? (other, guest) : (guest, other);
                if (first.Frees <= second.Arrives || (inspection.IsSettled(first.Arrival) && inspection.IsSettled(second.Arrival)))
                    continue;
                string message = $"{inspection.Describe(second.Arrival)} and meets {inspection.Id(first.Train)} there, "
                    + "but trains cannot meet between the crossovers of single-line working.";
                inspection.AtStation(ConflictKind.OppositeTrack, first.Departure, second.Arrival, first.Frees - second.Arrives, message);
            }
        }
    }

    public static string NameOf(RunningLine line) => line switch
    {
        RunningLine.Opposite => "the opposite track",
        RunningLine.Relief => "the relief track",
        _ => "its own track",
    };

    private static ConflictKind KindOf(RunningLine line) => line == RunningLine.Relief ? ConflictKind.ReliefTrack : ConflictKind.OppositeTrack;

    private static (ConflictKind Kind, string Fault)? FaultOf(Inspection inspection, Journey journey, EventRef entry, RunningLine line)
    {
        int call = entry.RunCall;
        bool opposite = line == RunningLine.Opposite;
        if (line == RunningLine.Relief && inspection.Scenario.Network.TracksOf(journey.Ways[call]) < 3)
            return (ConflictKind.ReliefTrack, "the section has none");
        if (LineChoices.FactOf(journey, call) is { } fact)
        {
            string track = fact == RunningLine.Own ? "its own" : NameOf(fact);
            return fact == line ? null : (opposite ? ConflictKind.OppositeTrack : ConflictKind.PastMoved, $"it has already left on {track}");
        }
        if (journey.Lines.KeepsSide(call - 1) && opposite != (inspection.Timing.LineOf(inspection.Scenario, entry.Train, call - 1) == RunningLine.Opposite))
            return (ConflictKind.OppositeTrack, "it came on the other one, and single-line working can neither begin nor end there");
        if (!journey.Lines.Allows(call, line))
            return (KindOf(line), "the section does not allow it");
        int time = inspection.TimeOf(entry);
        return Window.FirstOutside(journey.Lines.Barred(call, line), time) > time
            ? (ConflictKind.OppositeTrack, $"single-line working is only for an obstruction, and its own track has none at {Clock(time)}")
            : null;
    }
}

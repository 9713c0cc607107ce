using Railmend.Model;
using static Railmend.Checking.Inspection;
using static Railmend.Text.Durations;

namespace Railmend.Checking;

/// <summary>A train waits for the stock that forms it, on the same track, for a connection, and for a train pinned to go first.</summary>
internal static class LinkRules
{
    public static void Check(Inspection inspection)
    {
        foreach (Tie turnaround in inspection.Scenario.Ties.Turnarounds)
        {
            CheckWait(inspection, turnaround, ConflictKind.Turnaround, "the turnaround");
            CheckTrack(inspection, turnaround);
        }

        foreach (Tie tie in inspection.Scenario.Ties.Connections)
        {
            if (tie.Link is Turnaround)
                CheckWait(inspection, tie, ConflictKind.Turnaround, "the turnaround");
            else if (tie.Pin is null)
                CheckWait(inspection, tie, ConflictKind.Connection, "the connection");
            else
                CheckOrder(inspection, tie);
        }
    }

    private static void CheckOrder(Inspection inspection, Tie tie)
    {
        long missing = (long)inspection.TimeOf(tie.From) + tie.Seconds - inspection.TimeOf(tie.To);
        if (missing <= 0)
            return;

        string message = $"{inspection.Describe(tie.To)} for {inspection.StationOf(tie.To with { Index = tie.To.Index + 1 })}, but a pin "
            + $"gives the section first to {inspection.Id(tie.From.Train)}, which enters it at {Clock(inspection.TimeOf(tie.From))}.";
        inspection.OnSection(ConflictKind.Pin, tie.From, tie.To, missing, message);
    }

    private static void CheckWait(Inspection inspection, Tie tie, ConflictKind kind, string name)
    {
        long ready = (long)inspection.TimeOf(tie.From) + tie.Seconds;
        if (inspection.TimeOf(tie.To) >= ready)
            return;

        string message = $"{inspection.Describe(tie.To)}, but {name} from {inspection.Id(tie.From.Train)} "
            + $"takes {Format(tie.Seconds)}, until {Clock(int.CreateSaturating(ready))}.";
        inspection.AtStation(kind, tie.From, tie.To, ready - inspection.TimeOf(tie.To), message);
    }

    private static void CheckTrack(Inspection inspection, Tie tie)
    {
        (int ends, int begins) = (inspection.Timing.Tracks[tie.From.Train][tie.From.Call], inspection.Timing.Tracks[tie.To.Train][0]);
        if (ends == begins || ends == 0 || begins == 0)
            return;

        string message = $"{inspection.Id(tie.To.Train)} begins on track {begins} at {inspection.StationOf(tie.To)}, "
            + $"but {inspection.Id(tie.From.Train)} brings its stock to track {ends}.";
        inspection.AtStation(ConflictKind.Turnaround, tie.From, tie.To, 0, message);
    }
}

using Railmend.Text;

namespace Railmend.Charts.Working;

/// <summary>Phrases about the service that a plan leaves, which the report and the command line share.</summary>
internal static class ServiceWording
{
    public static string Cancellations(ServiceSummary service) => (service.CancelledTrains, service.PartlyCancelledTrains) switch
    {
        (0, 0) => "No train is cancelled.",
        (int wholly, int partly) => $"Cancelled trains: {Wording.Number(wholly)} wholly, {Wording.Number(partly)} in part.",
    };

    public static string Normality(ServiceSummary service) => service.NormalFrom is { } time
        ? $"The timetable is normal again from {time.ToShortString()}."
        : "The timetable is not normal again before its last train.";

    /// <summary>To the nearest minute, since nobody waits by the second.</summary>
    public static string Length(int seconds) => Durations.Format((seconds + 30) / 60 * 60);

    public static string Period(ServiceGap gap) => $"{Minute(gap.Start)} to {Minute(gap.End)}";

    public static string Minute(ClockTime time) => new ClockTime((time.Seconds + 30) / 60 * 60).ToShortString();

    /// <summary>Such as "404 (Alder to Elder), 111 (Elder to Alder), 120". Only a part of a train is given its ends.</summary>
    public static string Trains(UnitDuty duty) => duty.Legs.Count == 0
        ? "none"
        : string.Join(", ", duty.Legs.Select(leg => leg.IsPart ? $"{leg.Train} ({leg.From} to {leg.To})" : leg.Train));
}

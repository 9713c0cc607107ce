using static System.FormattableString;

namespace Railmend.Model;

/// <summary>Checks the figures that hold for a whole scenario: its rules, scoring and tolerances.</summary>
internal static class SettingsValidator
{
    public static void Check(Rules rules)
    {
        Check("headway", Bounds.Duration(rules.Headway));
        Check("clearance", Bounds.Duration(rules.Clearance));
        Check("startSupplement", Bounds.Duration(rules.StartSupplement));
        Check("stopSupplement", Bounds.Duration(rules.StopSupplement));
        Check("trackReuse", Bounds.Duration(rules.TrackReuse));
        Check("stationInterval", Bounds.Duration(rules.StationInterval));
        Check("arrivePassHeadway", Bounds.Duration(rules.ArrivePassHeadway));
        Check("passDepartHeadway", Bounds.Duration(rules.PassDepartHeadway));
        Check("maxLineWait", Bounds.Duration(rules.MaxLineWait));
        Check("maxExtraOvertakings", Bounds.Number(rules.MaxExtraOvertakings, 0, Limits.Overtakings));

        static void Check(string field, string? fault)
        {
            if (fault is not null)
                throw new InputException($"The rule '{field}' {fault}", $"rules.{field}");
        }
    }

    public static void Check(Scoring scoring)
    {
        Check("delayThreshold", Bounds.Duration(scoring.DelayThreshold));
        Check("seriousDelay", Bounds.Duration(scoring.SeriousDelay));
        Check("changeTime", Bounds.Number(scoring.ChangeTime, 1, Limits.Duration));
        Check("strandedDelay", Bounds.Duration(scoring.StrandedDelay));
        Check("delayShare", Bounds.Number(scoring.DelayShare, 0, 1));
        Rising(Limits.Duration, ("harmlessWait", scoring.HarmlessWait), ("worstWait", scoring.WorstWait));
        Rising(
            Limits.DwellRatio,
            ("worstShortDwell", scoring.WorstShortDwell),
            ("harmlessShortDwell", scoring.HarmlessShortDwell),
            ("harmlessLongDwell", scoring.HarmlessLongDwell),
            ("worstLongDwell", scoring.WorstLongDwell));

        static void Rising(int most, params (string Field, double Value)[] figures)
        {
            foreach ((string field, double value) in figures)
                Check(field, Bounds.Number(value, 0, most));
            foreach (var (low, high) in figures.Zip(figures[1..]).Where(pair => pair.Second.Value < pair.First.Value))
                Check(high.Field, Invariant($"is {high.Value}, below the '{low.Field}' of {low.Value}. Give both, in rising order."));
        }

        static void Check(string field, string? fault)
        {
            if (fault is not null)
                throw new InputException($"'{field}' {fault}", $"scoring.{field}");
        }
    }

    public static void Check(Tolerances tolerances)
    {
        Check("run", tolerances.Run);
        Check("dwell", tolerances.Dwell);
        Check("stationHeadway", tolerances.StationHeadway);
        Check("sectionHeadway", tolerances.SectionHeadway);

        static void Check(string field, Tolerance? tolerance)
        {
            if (Bounds.Duration(tolerance?.Seconds) is string badSeconds)
                throw new InputException($"The tolerance '{field}' {badSeconds}", $"tolerances.{field}.seconds");
            if (Bounds.Number(tolerance?.Weight, 0, Limits.Weight) is string badWeight)
                throw new InputException($"The weight of the tolerance '{field}' {badWeight}", $"tolerances.{field}.weight");
        }
    }
}

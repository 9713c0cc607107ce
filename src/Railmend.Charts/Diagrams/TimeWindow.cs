using Railmend.Charts.Corridors;
using Railmend.Charts.Drawing;
using Railmend.Charts.Working;
using Railmend.Model;

namespace Railmend.Charts.Diagrams;

/// <summary>Chooses the times at the left and right edge of a diagram.</summary>
internal static class TimeWindow
{
    private const int Hour = 3600;
    private const int LongestShownWhole = 8 * Hour;
    private const int LongestRecovery = 2 * Hour;

    public static Window Of(Traffic traffic, Corridor corridor, DiagramOptions options)
    {
        if (options is { From: { } start, To: { } end } && end <= start)
            throw new InputException($"A diagram cannot run from {start.ToShortString()} to {end.ToShortString()}. Give a later end.");

        Window shown = AllTrains(traffic, corridor);
        if (options is { From: null, To: null } && shown.Length > LongestShownWhole)
            shown = DisturbedPart(traffic, shown) ?? shown;

        int step = TimeAxis.RoundStep(Math.Max(300, shown.Length / 60.0));
        int from = options.From?.Seconds ?? Math.Max(0, shown.Start - (step / 4)) / step * step;
        int to = options.To?.Seconds ?? (((shown.End + (step / 4)) / step) + 1) * step;
        if (from < to)
            return new Window(from, to);

        // The one edge that is given lies beyond all trains, so an empty hour is shown.
        from = options.From?.Seconds ?? Math.Max(0, to - Hour);
        return new Window(from, from < to ? to : from + Hour);
    }

    private static Window AllTrains(Traffic traffic, Corridor corridor)
    {
        (int first, int last) = (int.MaxValue, 0);
        IEnumerable<(Journey, int[])> timetable = traffic.Whole.Journeys.Select(journey => (journey, journey.Planned));
        foreach ((Journey journey, int[] times) in traffic.Scenario.Journeys.Zip(traffic.Timing.Times).Concat(timetable))
        {
            foreach (int index in Enumerable.Range(0, times.Length).Where(index => corridor.RowOfEvent(journey, index) is not null))
            {
                first = Math.Min(first, times[index]);
                last = Math.Max(last, times[index]);
            }
        }

        return new Window(Math.Min(first, last), last);
    }

    /// <summary>The disturbances and the recovery from them, unless that is most of the day anyway.</summary>
    private static Window? DisturbedPart(Traffic traffic, Window day)
    {
        Window[] periods = [.. traffic.Scenario.Disturbances.Where(traffic.IsStated).Select(traffic.PeriodOf)];
        if (periods.Length == 0)
            return null;

        int over = periods.Max(period => period.End);
        int lastLate = traffic.Timing.Times.SelectMany((times, t) => times.Where((_, i) => traffic.DelayAt(t, i) > 0)).Append(0).Max();
        int start = Math.Max(day.Start, periods.Min(period => period.Start) - (Hour / 2));
        int end = Math.Min(day.End, Math.Clamp(lastLate, over + Hour, over + LongestRecovery));
        return start < end && end - start < day.Length * 2 / 3 ? new Window(start, end) : null;
    }
}

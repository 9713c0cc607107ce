using Railmend.Engine.Problems;
using Railmend.Model;

namespace Railmend.Compiling;

/// <summary>Puts closures, blockages and speed limits into the engine's terms.</summary>
internal static class Calendars
{
    public static Interval[] IntervalsOf(Window[] windows) => windows.Length == 0 ? [] : Array.ConvertAll(windows, IntervalOf);

    /// <summary>It is <see cref="Slowdowns.None"/> exactly if there are no restrictions.</summary>
    public static Slowdowns SlowdownsOf(Restrictions restrictions) => restrictions.IsEmpty
        ? Slowdowns.None
        : new Slowdowns(IntervalsOf(restrictions.Traps), Array.ConvertAll(restrictions.SlowOrders, SlowPeriodOf));

    private static Interval IntervalOf(Window window) => new(window.Start, window.End);

    private static SlowPeriod SlowPeriodOf(SlowOrder order) => new(IntervalOf(order.Window), order.LeastRun);
}

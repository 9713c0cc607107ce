using Railmend.Compiling;
using Railmend.Engine.Schedules;
using Railmend.Plans;

namespace Railmend.Solving;

/// <summary>
/// Turns orders of trains into the earliest times that keep every rule of a scenario. The published methods share it, so they own
/// only their way of choosing orders. One instance serves one thread.
/// </summary>
internal sealed class Timetabler(CompiledScenario compiled)
{
    private readonly Schedule _schedule = new(compiled.Problem);

    /// <summary>The earliest valid times in the wished-for orders, with tracks; null if those orders deadlock or break a rule.</summary>
    /// <param name="wished">
    /// Its times put trains in order wherever they meet, and need not be valid. A train passes where its two times are equal, if it
    /// may. Its opposite tracks are taken over; station tracks are allocated afresh.
    /// </param>
    public Timing? Time(Timing wished) =>
        _schedule.Load(compiled.WithFreshTracks(wished)) ? compiled.Decode(_schedule.TakeSnapshot()) : null;
}

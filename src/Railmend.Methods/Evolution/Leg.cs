using Railmend.Model;

namespace Railmend.Methods.Evolution;

/// <summary>A call and the run that ends there, with all that the decoder asks about them in one place.</summary>
internal readonly struct Leg
{
    public readonly int Arrival, Departure, MinRun, MaxRun, MinDwell, MaxDwell;

    /// <summary>The tracks in and out. At either end of a journey it is a spare one that no train ever takes.</summary>
    public readonly int LaneIn, LaneOut;

    public readonly LineWait? LineWait;

    /// <summary>Whether the run can be too long at all. Most cannot.</summary>
    public readonly bool HasLongestRun;

    public readonly int Headway;

    /// <summary>Where overtaking is forbidden it is at least a second, since two trains with the same times have no order.</summary>
    public readonly int ExitHeadway;

    /// <summary>If the section behind holds one train at a time, its clearance. Otherwise so far below 0 that it never binds.</summary>
    public readonly int Clearance;

    public readonly bool MustStand;

    /// <summary>Null where nothing is closed or slowed, as at most calls.</summary>
    public readonly Hindrances? Hindrances;

    public Leg(Scenario scenario, Journey journey, int call)
    {
        (Network network, int spare) = (scenario.Network, Limits.SectionTracks * scenario.Sections.Count);
        (bool first, bool last) = (call == 0, call + 1 == journey.CallCount);
        (Arrival, Departure) = (Due(2 * call), Due((2 * call) + 1));
        (MinRun, MaxRun) = (journey.MinRun[call], first ? Journey.Unlimited : journey.MaxRun[call]);
        (MinDwell, MaxDwell) = (journey.MinDwell[call], journey.HasBothTimes(call) ? journey.MaxDwell[call] : 0);
        MustStand = MinDwell > 0 || !journey.HasBothTimes(call);
        (LaneIn, LaneOut) = (first ? spare : LaneTo(call), last ? spare : LaneTo(call + 1));
        LineWait = journey.LineWaitOf(call);
        HasLongestRun = MaxRun < Journey.Unlimited || LineWait is not null;

        int section = Network.SectionOf(journey.Ways[call]);
        Headway = first ? 0 : network.Headway(section);
        ExitHeadway = Math.Max(Headway, scenario.Rules.Overtaking ? 0 : 1);
        Clearance = !first && scenario.Sections[section].OneTrainAtATime ? network.Clearance(section) : -Journey.Unlimited;

        Restrictions behind = first ? Restrictions.None : TrackTo(call);
        Window[] station = network.Closures(journey.Stations[call]), ahead = last ? [] : TrackTo(call + 1).Closures;
        if (!behind.IsEmpty || station.Length + ahead.Length > 0)
            Hindrances = new Hindrances(behind, station, [.. station.Concat(ahead).OrderBy(window => window.Start)]);

        Restrictions TrackTo(int end) => network.RestrictionsOn(journey.Ways[end], journey.Lines.Usual(end));

        // Where overtaking is restricted, trains of one direction keep their order as if they all had one track.
        int LaneTo(int end) => scenario.Rules is { Overtaking: true, MaxExtraOvertakings: null }
            ? network.LaneOf(journey.Ways[end], journey.Lines.Usual(end))
            : journey.Ways[end];

        // The paper lets no train run early, even one that may.
        int Due(int index) => Math.Max(journey.NotBefore[index], journey.Planned[index]);
    }
}

/// <summary>The disturbances around a call: those on the run to it, and when no train may arrive or depart, sorted by start.</summary>
internal sealed record Hindrances(Restrictions Behind, Window[] NoArrival, Window[] NoDeparture)
{
    public int FirstArrival(int left, int run, int wanted) => Behind.FirstArrival(NoArrival, left, run, wanted);
}

using Railmend.Engine.Problems;
using Railmend.Model;

namespace Railmend.Compiling;

/// <summary>
/// Sections as lanes, one for each physical track. A run's class has a bit for its direction if trains use the track both ways,
/// and two for its stops if headways depend on them.
/// </summary>
internal sealed class Lanes(Scenario scenario)
{
    private const int StandsAtStart = 1, StandsAtEnd = 2;

    private readonly int _manners = HeadwaysDependOnStops(scenario.Rules) ? 4 : 1;

    public static bool HeadwaysDependOnStops(Rules rules) => rules.ArrivePassHeadway is not null || rules.PassDepartHeadway is not null;

    /// <summary>The part of a run's class that its direction gives. Lanes with odd numbers normally serve ways with odd numbers.</summary>
    public int DirectionClass(int way, RunningLine line) => scenario.Network.LaneOf(way, line) % 2 == way % 2 ? 0 : _manners;

    /// <summary>The part that its stops give.</summary>
    public int MannerClass(in Choice run) => _manners == 1 ? 0 : (run.Stands ? StandsAtStart : 0) + (run.StandsNext ? StandsAtEnd : 0);

    public Resource Describe(int lane, bool isUsedBothWays)
    {
        int section = lane / Limits.SectionTracks;
        int classes = _manners * (isUsedBothWays || scenario.Sections[section] is { Tracks: 1 } or { OppositeTrack: true } ? 2 : 1);
        var spacings = new Spacing[classes * classes];
        for (int i = 0; i < spacings.Length; i++)
            spacings[i] = Between(section, i / classes, i % classes);
        return new Resource(spacings, classes) { BreaksTiesByOwner = !scenario.Rules.Overtaking || _manners > 1 };
    }

    /// <summary>How far back a run must look. Each train in between keeps two others some time apart, unless it is one that comes back.</summary>
    public int ReachOf(SharedPlace lane)
    {
        if (lane.Resource.Classes == 1)
            return 1;
        int quickest = int.MaxValue;
        for (int i = 0; i < lane.Claims.Count; i++)
        {
            Claim claim = lane.Claims[i];
            Journey journey = scenario.Journeys[claim.Train];
            quickest = Math.Min(quickest, journey.IsSettled(claim.End) ? 0 : Math.Max(0, journey.MinRun[claim.End / 2]));
            if (i > 0 && lane.Claims[i - 1].Train == claim.Train)
                return int.MaxValue;
        }

        (long step, long longest) = (long.MaxValue, 0);
        foreach (Spacing spacing in lane.Resource.Spacings!)
        {
            long apart = spacing.Clearance == Spacing.Shared ? 0 : (long)quickest + spacing.Clearance;
            (step, longest) = (Math.Min(step, Math.Max(apart, Math.Min(spacing.Entry, spacing.Exit))), Math.Max(longest, Math.Max(spacing.Entry, spacing.Exit)));
        }

        return step == 0 ? int.MaxValue : (int)Math.Max(1, (longest - 1) / step);
    }

    private Spacing Between(int section, int leader, int follower)
    {
        int headway = scenario.Network.Headway(section), clearance = scenario.Network.Clearance(section);
        if (leader / _manners != follower / _manners)
            return new Spacing(0, 0, clearance);

        (int ahead, int behind) = (leader % _manners, follower % _manners);
        return new Spacing(
            (behind & ~ahead & StandsAtStart) != 0 ? scenario.Rules.PassDepartHeadway ?? headway : headway,
            (ahead & ~behind & StandsAtEnd) != 0 ? scenario.Rules.ArrivePassHeadway ?? headway : headway,
            scenario.Sections[section].OneTrainAtATime ? clearance : Spacing.Shared);
    }
}

using Railmend.Checking;
using Railmend.Compiling;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Solving;

/// <summary>Puts trains back on their planned lines and platforms wherever a plan's times allow, whichever method made it.</summary>
internal sealed class NeedlessChanges
{
    private readonly Scenario _scenario;
    private readonly Timing _timing;
    private readonly Inspection _inspection;

    private NeedlessChanges(Scenario scenario, Timing timing)
    {
        _scenario = scenario;
        _timing = timing with
        {
            Tracks = Array.ConvertAll(timing.Tracks, tracks => tracks.ToArray()),
            Lines = timing.Lines is null ? null : Array.ConvertAll(timing.Lines, lines => lines.ToArray()),
        };
        ConcessionRules.Check(_inspection = new Inspection(scenario, _timing));
    }

    public static Timing TakeBack(Scenario scenario, Timing timing)
    {
        bool namesTracks = scenario.Trains.Any(train => train.Calls.Any(call => call.Track is not null));
        if (timing.Amendments is not null || (timing.Lines is null && !namesTracks))
            return timing;
        var changes = new NeedlessChanges(scenario, timing);
        if (timing.Lines is not null)
            changes.RestoreLines();
        if (namesTracks)
            changes.RestorePlatforms();
        return changes._timing;
    }

    // A run that comes back may make room for another.
    private void RestoreLines()
    {
        foreach ((int section, List<Run> runs) in Run.BySection(_inspection).Index())
        {
            for (bool gained = true; gained;)
            {
                gained = false;
                for (int i = 0; i < runs.Count; i++)
                    gained |= TryUsualLine(section, runs, i);
            }
        }
    }

    private bool TryUsualLine(int section, List<Run> runs, int i)
    {
        Run run = runs[i];
        LineChoices choices = _scenario.Journeys[run.Train].Lines;
        bool takesPlatformsAlong = run.Line == RunningLine.Opposite && (choices.KeepsSide(run.Call - 1) || choices.KeepsSide(run.Call));
        if (run.Line == choices.Usual(run.Call) || takesPlatformsAlong)
            return false;
        int before = ConflictsOn(section, runs, run.Train);
        _timing.Lines![run.Train][run.Call] = choices.Usual(run.Call);
        runs[i] = Run.Of(_inspection, run.Train, run.Call);
        if (ConflictsOn(section, runs, run.Train) <= before)
            return true;
        (_timing.Lines[run.Train][run.Call], runs[i]) = (run.Line, run);
        return false;
    }

    private int ConflictsOn(int section, List<Run> runs, int train)
    {
        _inspection.Conflicts.Clear();
        RunRules.Check(_inspection, train);
        SectionRules.Sweep(_inspection, section, runs);
        return _inspection.Conflicts.Count;
    }

    private void RestorePlatforms()
    {
        var history = History.Of(_scenario);
        foreach ((int station, List<Stay> calls) in Stay.ByStation(_inspection).Index())
        {
            List<Stay> stays = Stay.Joined(_inspection, calls).FindAll(stay => stay.Track > 0 && !history.HoldsNoTrack(stay.Train, stay.Call));
            for (bool gained = true; gained;)
            {
                gained = false;
                for (int i = 0; i < stays.Count; i++)
                    gained |= TryPlannedTrack(station, stays, i);
            }
        }
    }

    // Two tracks can exchange a whole chain of stays that overlap each other, and no less.
    private bool TryPlannedTrack(int station, List<Stay> stays, int i)
    {
        (int taken, int planned) = (TrackOf(stays[i]), PlannedTrackOf(stays[i]));
        if (planned == 0 || planned == taken || !MayMoveTo(station, stays[i], planned))
            return false;
        int Exchanged(Stay stay) => taken + planned - TrackOf(stay);
        List<Stay> chain = ChainAround(stays[i], stays.FindAll(stay => TrackOf(stay) == taken || TrackOf(stay) == planned));
        int gain = chain.Count(stay => PlannedTrackOf(stay) == Exchanged(stay)) - chain.Count(stay => PlannedTrackOf(stay) == TrackOf(stay));
        if (gain <= 0 || !chain.TrueForAll(stay => MayMoveTo(station, stay, Exchanged(stay))))
            return false;
        foreach (Stay stay in chain)
        {
            int track = Exchanged(stay);
            foreach ((int train, int call) in Stay.CallsFrom(_scenario, stay.Train, stay.Call))
                _timing.Tracks[train][call] = track;
        }
        return true;
    }

    private static List<Stay> ChainAround(Stay member, List<Stay> byArrival)
    {
        List<Stay> chain = [];
        long frees = long.MinValue;
        foreach (Stay stay in byArrival)
        {
            if (stay.Arrives >= frees && chain.Contains(member))
                break;
            if (stay.Arrives >= frees)
                chain.Clear();
            chain.Add(stay);
            frees = Math.Max(frees, stay.Frees);
        }
        return chain;
    }

    private bool MayMoveTo(int station, Stay stay, int track) =>
        TrackAllocation.ActualTrack(_scenario, new Occupation(stay.Arrival, stay.Departure)) == 0
        && TrackPool.Of(_scenario.Stations[station], stay.IsForward)?.Contains(track) == true
        && (_inspection.IsSettled(stay.Arrival)
            || !Array.Exists(_scenario.Network.TrackClosures(station, track), closure => closure.Start < stay.Frees && stay.Arrives < closure.End));

    private int TrackOf(Stay stay) => _timing.Tracks[stay.Train][stay.Call];

    private int PlannedTrackOf(Stay stay) => TrackAllocation.NamedTrack(_scenario, new Occupation(stay.Arrival, stay.Departure));
}

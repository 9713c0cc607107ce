using Railmend.Checking;
using Railmend.Model;

namespace Railmend.Explaining;

/// <summary>A train takes a station track at the very second when another gives one up.</summary>
/// <param name="Leaver">The event with which the other train leaves.</param>
/// <param name="Latest">Of the trains that fill the station until then, the leaving event of the one that is most late.</param>
internal readonly record struct TrackWait(EventRef Leaver, EventRef Latest);

/// <summary>Which events of a plan come as soon after another train's as a station's tracks or its interval allow.</summary>
internal sealed class StationUse
{
    private readonly Traffic _traffic;
    private readonly Dictionary<int, TrackWait> _trackWaits = [];
    private readonly Dictionary<int, EventRef> _intervalWaits = [];

    public StationUse(Traffic traffic)
    {
        _traffic = traffic;
        Scenario scenario = traffic.Scenario;
        var byStation = new List<EventRef>?[scenario.Stations.Count];
        for (int t = 0; t < scenario.Journeys.Length; t++)
        {
            Journey journey = scenario.Journeys[t];
            for (int index = journey.FirstEvent; index <= journey.LastEvent; index++)
            {
                int station = journey.Stations[index / 2];
                if (scenario.Rules.StationInterval > 0 || scenario.Stations[station].Tracks is not null)
                    (byStation[station] ??= []).Add(new EventRef(t, index));
            }
        }

        for (int station = 0; station < byStation.Length; station++)
        {
            EventRef[] events = [.. byStation[station] ?? []];
            Array.Sort(Array.ConvertAll(events, at => ((long)traffic.Time(at) << 32) + traffic.Slot(at)), events);
            if (scenario.Rules.StationInterval > 0)
                FindIntervalWaits(events, scenario.Rules.StationInterval);
            foreach (IGrouping<TrackPool?, EventRef> pool in events.Where(TakesTrack).GroupBy(PoolOf))
                FindTrackWaits(pool, pool.Key.GetValueOrDefault().Count, scenario.Rules.LeastReuse);
        }
    }

    public TrackWait? TrackWaitOf(EventRef at) => _trackWaits.TryGetValue(_traffic.Slot(at), out TrackWait wait) ? wait : null;

    /// <summary>The other train's event that lies exactly one station interval before this one.</summary>
    public EventRef? IntervalWaitOf(EventRef at) => _intervalWaits.TryGetValue(_traffic.Slot(at), out EventRef other) ? other : null;

    private void FindIntervalWaits(EventRef[] events, int interval)
    {
        for (int i = 1; i < events.Length; i++)
        {
            if (events[i - 1].Train != events[i].Train && _traffic.IsTight(events[i - 1], events[i], interval, Conceded(events[i])))
                _intervalWaits[_traffic.Slot(events[i])] = events[i - 1];
        }
    }

    private TrackPool? PoolOf(EventRef at) =>
        _traffic.Scenario.PoolOf(at.Train, at.Call, _traffic.Timing.LineOf(_traffic.Scenario, at.Train, at.Call));

    private int Conceded(EventRef at) => _traffic.Conceded(Margin.StationHeadway, at.Train, at.Call);

    // A train that a turnaround forms is on its track already.
    private bool TakesTrack(EventRef at) => (at.IsArrival || at.Index == _traffic.Journey(at).FirstEvent)
        && _traffic.Scenario.Stations[_traffic.Station(at)].Tracks is not null
        && (at.Call > 0 || _traffic.Scenario.Ties.TurnaroundBefore(at.Train) is null);

    private void FindTrackWaits(IEnumerable<EventRef> events, int tracks, int reuse)
    {
        List<EventRef> present = [];
        foreach (EventRef at in events)
        {
            // Those that free their track at this very second stay in the list, since they are the ones waited for.
            int time = _traffic.Time(at);
            present.RemoveAll(leaver => _traffic.Time(leaver) + reuse < time);
            if (_traffic.Lateness(at) > 0)
            {
                int leaver = present.FindIndex(other =>
                    _traffic.IsTight(other, at, reuse, Conceded(at)) && other.Train != at.Train
                    && (present.Count >= tracks || ShareTrack(at, other)));
                // With a track free at that moment, it may still be that only this one stays free for long enough.
                if (leaver < 0 && _traffic.Scenario.Rules.MaxLineWait is not null && present.Count > 0)
                    leaver = present.FindIndex(other => other.Train != at.Train && _traffic.IsTight(other, at, reuse));
                if (leaver >= 0)
                    _trackWaits[_traffic.Slot(at)] = new TrackWait(present[leaver], present.MaxBy(_traffic.Lateness));
            }

            (int train, int call) = Stay.CallsFrom(_traffic.Scenario, at.Train, at.Call).Last();
            present.Add(new EventRef(train, Math.Min((2 * call) + 1, _traffic.Scenario.Journeys[train].LastEvent)));
        }
    }

    // A train may also wait for one track although there is another: the timetable names it, or the plan puts it there. And
    // single-line working takes a whole side of the station.
    private bool ShareTrack(EventRef at, EventRef other)
    {
        int theirs = _traffic.Timing.Tracks[other.Train][other.Call];
        return _traffic.Journey(at).Train.Calls[at.Call].Track == theirs
            || (theirs > 0 && _traffic.Timing.Tracks[at.Train][at.Call] == theirs)
            || _traffic.IsOnOtherSide(at) || _traffic.IsOnOtherSide(other);
    }
}

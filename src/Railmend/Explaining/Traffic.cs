using Railmend.Checking;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Explaining;

/// <summary>A plan's events, with the order in which trains use each section. A run is named by the departure that starts it.</summary>
internal sealed class Traffic
{
    private readonly int[] _offsets;
    private readonly EventRef?[] _ahead;
    private readonly EventRef?[] _aheadOnTrack;
    private readonly EventRef?[] _opposing;
    private readonly int[] _latestPlanned;
    private readonly ILookup<EventRef, Tie> _ties;
    private readonly Inspection _concessions;

    /// <summary>The events of the trains that run. In a scenario with a service, each part of a train is a train here.</summary>
    public Traffic(Scenario scenario, Timing timing)
    {
        Timetabled = Timetabled.Of(scenario, timing);
        if (Timetabled.Running is { } running)
            (scenario, timing) = (running.Scenario, running.Split(timing));
        Scenario = scenario;
        Timing = timing;
        _offsets = new int[timing.Times.Length + 1];
        for (int t = 0; t < timing.Times.Length; t++)
            _offsets[t + 1] = _offsets[t] + timing.Times[t].Length;

        _ahead = new EventRef?[EventCount / 2];
        _aheadOnTrack = new EventRef?[EventCount / 2];
        _opposing = new EventRef?[EventCount / 2];
        _latestPlanned = new int[EventCount / 2];
        _ties = scenario.Ties.Turnarounds.Concat(scenario.Ties.Connections).ToLookup(tie => tie.To);
        ConcessionRules.Check(_concessions = new Inspection(scenario, timing));
        OrderRuns();
    }

    public Scenario Scenario { get; }

    public Timing Timing { get; }

    public Timetabled Timetabled { get; }

    public int EventCount => _offsets[^1];

    public static EventRef Before(EventRef at) => new(at.Train, at.Index - 1);

    public static EventRef After(EventRef at) => new(at.Train, at.Index + 1);

    /// <summary>The event's place in a table of <see cref="EventCount"/> entries. Half of it numbers the call.</summary>
    public int Slot(EventRef at) => _offsets[at.Train] + at.Index;

    public Journey Journey(EventRef at) => Scenario.Journeys[at.Train];

    public bool Has(EventRef at) => Journey(at).Has(at.Index);

    public int Time(EventRef at) => Timing.Times[at.Train][at.Index];

    public int Planned(EventRef at) => Journey(at).Planned[at.Index];

    /// <summary>Seconds late; 0 for an event that is early or does not exist.</summary>
    public int Lateness(EventRef at) => Has(at) ? Math.Max(0, Time(at) - Planned(at)) : 0;

    public int Station(EventRef at) => Journey(at).Stations[at.Call];

    public string TrainId(EventRef at) => Timetabled.JourneyOf(at.Train).Train.Id;

    public string StationId(EventRef at) => Scenario.Stations[Station(at)].Id;

    public bool Stands(EventRef at) => Journey(at).Stands(Timing.Times[at.Train], at.Call);

    /// <summary>Whether the train stands at the event's call, or has a stop there that is too short for the timetable to show.</summary>
    public bool Stops(EventRef at) => Journey(at).Stops(Timing.Times[at.Train], at.Call);

    /// <summary>Whether single-line working brings the train to the other direction's platforms at the event's call.</summary>
    public bool IsOnOtherSide(EventRef at) =>
        Journey(at).Lines.KeepsSide(at.Call) && Timing.LineOf(Scenario, at.Train, at.Call) == RunningLine.Opposite;

    public bool IsUnplannedStop(EventRef at) => Stands(at) && !Journey(at).Stands(Journey(at).Planned, at.Call);

    /// <summary>The way by which the train reaches the event's call, or -1.</summary>
    public int WayIn(EventRef at) => Journey(at).Ways[at.Call];

    /// <summary>The way by which the train leaves the event's call, or -1.</summary>
    public int WayOut(EventRef at) => at.Call + 1 < Journey(at).CallCount ? Journey(at).Ways[at.Call + 1] : -1;

    /// <summary>Whether the run that this event begins or ends uses the opposite track.</summary>
    public bool IsOpposite(EventRef at) => LineOf(at) == RunningLine.Opposite;

    /// <summary>The track of the run that this event begins or ends.</summary>
    public RunningLine LineOf(EventRef at) =>
        at.RunCall < Journey(at).CallCount ? Timing.LineOf(Scenario, at.Train, at.RunCall) : RunningLine.Own;

    /// <summary>The way whose track is used by the run that this event begins or ends, or -1.</summary>
    public int Track(EventRef at) => (at.IsArrival ? WayIn(at) : WayOut(at)) ^ (IsOpposite(at) ? 1 : 0);

    /// <summary>The links and pinned orders that hold the event back.</summary>
    public IEnumerable<Tie> TiesTo(EventRef at) => _ties[at];

    /// <summary>The earliest time that a tie allows its later event.</summary>
    public int Releases(Tie tie) => Time(tie.From) + tie.Seconds;

    public int Conceded(Margin margin, int train, int call) => _concessions.Conceded(margin, train, call);

    /// <summary>Whether an event follows another by just the given gap, or by as much less as the plan concedes.</summary>
    public bool IsTight(EventRef other, EventRef at, int gap, int conceded = 0) =>
        Time(at) - Time(other) is int apart && gap - conceded <= apart && apart <= gap;

    public bool IsSingleTrack(int way) => way >= 0 && Scenario.Sections[Network.SectionOf(way)].Tracks == 1;

    /// <summary>The run before this one on the same way.</summary>
    public EventRef? Ahead(EventRef run) => _ahead[Slot(run) / 2];

    /// <summary>The run before this one on the same way and the same track.</summary>
    public EventRef? AheadOnTrack(EventRef run) => _aheadOnTrack[Slot(run) / 2];

    /// <summary>The last run before this one on the same track in the other direction.</summary>
    public EventRef? Opposing(EventRef run) => _opposing[Slot(run) / 2];

    /// <summary>The latest planned start of this run and all before it on the same way.</summary>
    public int LatestPlanned(EventRef run) => _latestPlanned[Slot(run) / 2];

    private void OrderRuns()
    {
        var bySection = new List<EventRef>?[Scenario.Sections.Count];
        for (int t = 0; t < Scenario.Journeys.Length; t++)
        {
            int[] ways = Scenario.Journeys[t].Ways;
            for (int call = 1; call < ways.Length; call++)
                (bySection[Network.SectionOf(ways[call])] ??= []).Add(new EventRef(t, (2 * call) - 1));
        }

        var last = new EventRef?[2 * bySection.Length];
        var lastOnTrack = new EventRef?[2 * bySection.Length, Limits.SectionTracks];
        foreach (List<EventRef> section in bySection.OfType<List<EventRef>>())
        {
            EventRef[] runs = [.. section];
            Array.Sort(Array.ConvertAll(runs, run => ((long)Time(run) << 32) + Time(After(run))), runs);
            foreach (EventRef run in runs)
            {
                (int way, int track) = (WayOut(run), Scenario.Network.LaneOf(WayOut(run), LineOf(run)) % Limits.SectionTracks);
                _ahead[Slot(run) / 2] = last[way];
                _aheadOnTrack[Slot(run) / 2] = lastOnTrack[way, track];
                _opposing[Slot(run) / 2] = lastOnTrack[way ^ 1, track];
                _latestPlanned[Slot(run) / 2] = Math.Max(Planned(run), last[way] is { } ahead ? LatestPlanned(ahead) : 0);
                last[way] = lastOnTrack[way, track] = run;
            }
        }
    }
}

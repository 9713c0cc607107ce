using Railmend.Checking;
using Railmend.Engine.Problems;
using Railmend.Model;

namespace Railmend.Compiling;

/// <summary>The resources that stand for station tracks, and the tracks among which each call may choose.</summary>
internal sealed class StationTracks
{
    // More equal choices would slow every move and gain next to nothing.
    private const int MostChoices = 12;

    private readonly Scenario _scenario;
    private readonly History _history;
    private readonly Duty[] _duties;
    private readonly int[] _firstResource;
    private readonly int[] _firstOpenTime;

    public StationTracks(Scenario scenario, Duty[] duties, int[][] forecast, ProblemBuilder builder)
    {
        (_scenario, _history, _duties) = (scenario, History.Of(scenario), duties);
        Allocated = TrackAllocation.Of(scenario, duties, forecast);
        _firstResource = new int[scenario.Stations.Count];
        _firstOpenTime = new int[scenario.Stations.Count];
        Array.Fill(_firstOpenTime, int.MaxValue);
        var track = new Resource { BindsOwner = true };
        for (int station = 0; station < _firstResource.Length; station++)
        {
            for (int t = 0; t < scenario.Stations[station].Tracks; t++)
                _firstResource[station] = builder.AddResource(track) - t;
        }

        foreach (Journey journey in scenario.Journeys)
        {
            for (int index = journey.FirstOpenEvent; index <= journey.LastEvent; index++)
                _firstOpenTime[journey.Stations[index / 2]] = Math.Min(_firstOpenTime[journey.Stations[index / 2]], journey.NotBefore[index]);
        }
    }

    /// <summary>By train and call, the track that it takes unless the search finds a reason not to.</summary>
    public int[][] Allocated { get; }

    /// <summary>The tracks that a stay may take, the allocated one first. Just 0 if the station's tracks are unlimited.</summary>
    public int[] Choices(Occupation stay, RunningLine side)
    {
        (int train, int call) = (stay.First.Train, stay.First.Call);
        Journey journey = _scenario.Journeys[train];
        int allocated = Allocated[train][call];
        (int low, int high) = TrackAllocation.PoolOf(_scenario, stay.First, side);
        if (TrackAllocation.ActualTrack(_scenario, stay) > 0)
            return [allocated];
        if (allocated > 0 && (allocated < low || allocated > high))
            allocated = low;

        // While tracks are alike, the track of a past arrival matters only if an open event may come before it.
        int station = journey.Stations[call];
        bool mayMatter = journey.NotBefore[2 * call] >= _firstOpenTime[station] || _scenario.Network.HasClosedTracksAt(station);
        bool given = journey.IsSettled(2 * call) && (!mayMatter || TrackAllocation.NamedTrack(_scenario, stay) == allocated);
        int[] choices = new int[allocated == 0 || given || _history.HoldsNoTrack(train, call) ? 1 : Math.Min(high - low + 1, MostChoices)];
        for (int i = 0; i < choices.Length && allocated > 0; i++)
            choices[i] = low + ((allocated - low + i) % (high - low + 1));
        return choices;
    }

    /// <summary>Whether taking a track departs from the timetable, or from what is assumed of the past.</summary>
    public bool IsChange(Occupation stay, int track) =>
        track != Allocated[stay.First.Train][stay.First.Call]
        && (TrackAllocation.NamedTrack(_scenario, stay) > 0 || _scenario.Journeys[stay.First.Train].IsSettled(stay.First.Index));

    /// <summary>Adds the use of a stay's track. Single-line working allows no meets, so it takes the whole side of the station.</summary>
    public void AddUses(Occupation stay, in Choice choice, List<Use> uses)
    {
        (int train, int call) = (stay.First.Train, stay.First.Call);
        if (choice.Track == 0 || _history.HoldsNoTrack(train, call))
            return;
        Journey journey = _scenario.Journeys[train];
        bool takesSide = choice is { KeepsSide: true, IsOpposite: true } && !journey.IsSettled(stay.Last.Index);
        (int low, int high) = takesSide ? TrackAllocation.PoolOf(_scenario, stay.First, choice.Line) : (choice.Track, choice.Track);
        HashSet<int>? alreadyMet = takesSide && journey.IsSettled(stay.First.Index) ? TracksTakenBeside(stay) : null;
        for (int track = low; track <= high; track++)
        {
            if (track != choice.Track && alreadyMet?.Contains(track) == true)
                continue;
            int resource = _firstResource[journey.Stations[call]] + track - 1;
            uses.Add(new Use(resource, train, _scenario.Rules.LeastReuse) { IsInstant = stay.First == stay.Last });
        }
    }

    /// <summary>Keeps an operation that holds a track out of the times when that is closed.</summary>
    public Operation AvoidClosures(Operation operation, Occupation stay, int track)
    {
        Journey journey = _scenario.Journeys[stay.First.Train];
        Window[] closures = _scenario.Network.TrackClosures(journey.Stations[stay.First.Call], track);
        if (closures.Length == 0 || journey.IsSettled(stay.First.Index) || TrackAllocation.ActualTrack(_scenario, stay) > 0)
            return operation;
        Interval[] closed = Calendars.IntervalsOf(closures);
        Calendar calendar = operation.Calendar ?? Calendar.Open;
        calendar = calendar with { Closed = [.. calendar.Closed.Concat(closed).OrderBy(each => each.Start)] };
        return stay.First == stay.Last
            ? operation with { Calendar = calendar }
            : operation with { Calendar = calendar with { Vacated = closed }, MaxDuration = Math.Min(operation.MaxDuration, Operation.ByCalendar) };
    }

    // The tracks of the trains that a stay which has begun has already met.
    private HashSet<int> TracksTakenBeside(Occupation stay)
    {
        Journey[] journeys = _scenario.Journeys;
        int StationOf(EventRef at) => journeys[at.Train].Stations[at.Call];
        bool IsSettled(EventRef at) => journeys[at.Train].IsSettled(at.Index);
        int TimeOf(EventRef at) => journeys[at.Train].NotBefore[at.Index];
        return
        [
            .. from other in _duties.SelectMany(duty => duty.Occupations)
               where StationOf(other.First) == StationOf(stay.First) && IsSettled(other.First)
               where !IsSettled(other.Last) || TimeOf(other.Last) + _scenario.Rules.LeastReuse > TimeOf(stay.First)
               select Allocated[other.First.Train][other.First.Call],
        ];
    }
}

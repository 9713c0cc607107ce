using System.Runtime.CompilerServices;
using Railmend.Model;

namespace Railmend.Checking;

/// <summary>
/// The conflicts that a scenario's past has put beyond help. What has plainly happened is excused, so that it cannot make the
/// scenario unsolvable. What only follows from <c>now</c> and the disturbances contradicting each other proves that no plan exists.
/// </summary>
internal sealed class History
{
    private static readonly History Empty = new();
    private static readonly ConditionalWeakTable<Scenario, History> Known = [];

    private readonly Journey[] _journeys = [];
    private readonly bool _reported;
    private readonly List<Conflict> _excused = [];
    private readonly List<Conflict> _unavoidable = [];
    private readonly HashSet<ConflictKey> _keys = [];
    private readonly HashSet<(int Train, int Call)> _trackless = [];
    private readonly HashSet<(int Train, int OtherTrain)> _swapped = [];

    private History()
    {
    }

    private History(Scenario scenario)
    {
        _journeys = scenario.Journeys;
        _reported = Array.Exists(_journeys, journey => journey.HasActualTimes);
        var forecast = new Inspection(scenario, Forecast.Of(scenario));
        var earliest = new Inspection(scenario, Forecast.Earliest(scenario)) { HasBoundsOnly = true };
        JudgeLoneTrains(Forecast.HasChoices(scenario) ? new Inspection(scenario, Forecast.Cheapest(scenario)) : forecast);
        JudgeSections(forecast, earliest);
        JudgeOvertaking(earliest);
        JudgeIntervals(scenario);
        // Stock that has formed its next train is on its track as that train, and must not count as a second.
        foreach (int train in scenario.Ties.HandedOver().Where(train => _journeys[train].CallCount > 1))
            _trackless.Add((train, _journeys[train].CallCount - 1));
        JudgeCapacity(forecast, earliest);
        foreach (ConflictKey key in _excused.Select(ConflictKey.Of))
        {
            if (key.Kind == ConflictKind.Overtaking)
                _swapped.Add((key.Train, key.OtherTrain));
            else if (key.Kind is not (ConflictKind.StationFull or ConflictKind.Track))
                _keys.Add(key);
        }
        (Excused, Unavoidable) = (Checker.ByTime(_excused), Checker.ByTime(_unavoidable));
    }

    /// <summary>Conflicts that no plan is blamed for, by time.</summary>
    public IReadOnlyList<Conflict> Excused { get; } = [];

    /// <summary>Conflicts that every plan has and is blamed for, by time. One is proof that no valid plan exists.</summary>
    public IReadOnlyList<Conflict> Unavoidable { get; } = [];

    public static History Of(Scenario scenario) => Array.Exists(scenario.Journeys, journey => journey.IsSettled(0))
        ? Known.GetValue(scenario, key => new History(key))
        : Empty;

    /// <summary>Whether the rules on station tracks ignore this stay, because a train has arrived that needs its track.</summary>
    public bool HoldsNoTrack(int train, int call) => _trackless.Count > 0 && _trackless.Contains((train, call));

    /// <summary>Whether two trains have changed order although overtaking is forbidden.</summary>
    public bool HaveSwapped(int train, int other) => _swapped.Contains((Math.Min(train, other), Math.Max(train, other)));

    /// <summary>Whether the ban on overtaking counts two runs. Trains that have swapped keep one order where neither has been.</summary>
    public bool MustKeepOrder(EventRef entry, EventRef otherEntry) =>
        !HaveSwapped(entry.Train, otherEntry.Train) || !(IsSettled(entry) || IsSettled(otherEntry));

    /// <summary>Whether a conflict of some plan is one of the excused.</summary>
    public bool Excuses(Conflict conflict)
    {
        if (this == Empty || conflict.Offending is not { } offending)
            return false;

        // A train that has reported its arrival may still be held there, although the run behind it had no time for a stop.
        bool ended = conflict.Kind is ConflictKind.RunTooShort or ConflictKind.SpeedLimit or ConflictKind.Blockage && IsSettled(offending);
        return (ended && _journeys[offending.Train].HasActualTimes) || _keys.Contains(ConflictKey.Of(conflict));
    }

    private static List<Conflict> Found(Inspection inspection, Action check)
    {
        inspection.Conflicts.Clear();
        check();
        return [.. inspection.Conflicts];
    }

    private bool IsSettled(EventRef? at) => at is not { } known || _journeys[known.Train].IsSettled(known.Index);

    private bool HasHappened(Conflict conflict) => IsSettled(conflict.Earlier) && IsSettled(conflict.Offending);

    private void Judge(Conflict conflict, bool proven)
    {
        if (_reported || HasHappened(conflict))
            _excused.Add(conflict);
        else if (proven)
            _unavoidable.Add(conflict);
    }

    // These times break a maximum only if every way of running that train breaks one.
    private void JudgeLoneTrains(Inspection alone)
    {
        for (int train = 0; train < _journeys.Length; train++)
        {
            EventRules.Check(alone, train);
            RunRules.Check(alone, train);
        }
        foreach (Conflict conflict in alone.Conflicts.Where(conflict => conflict.Kind != ConflictKind.PastMoved))
        {
            bool tooLong = conflict.Kind is ConflictKind.RunTooLong or ConflictKind.DwellTooLong;
            if (HasHappened(conflict) || (tooLong && IsSettled(conflict.Earlier)))
                Judge(conflict, proven: true);
        }
    }

    private void JudgeSections(Inspection forecast, Inspection earliest)
    {
        HashSet<ConflictKey> proven = [.. BetweenBegunRuns(earliest).Select(ConflictKey.Of)];
        foreach (Conflict conflict in BetweenBegunRuns(forecast))
            Judge(conflict, proven.Contains(ConflictKey.Of(conflict)));
    }

    private List<Conflict> BetweenBegunRuns(Inspection inspection)
    {
        List<Run>[] begun = Array.ConvertAll(Run.BySection(inspection), runs => runs.FindAll(run => IsSettled(run.Entry)));
        return Found(inspection, () => SectionRules.Check(inspection, begun)).FindAll(conflict => IsSettled(conflict.Offending));
    }

    // An order is fixed once the leader has entered and the other train cannot get in before it.
    private void JudgeOvertaking(Inspection earliest)
    {
        if (earliest.Scenario.Rules.Overtaking)
            return;

        List<Run>[] runs = Run.BySection(earliest);
        foreach ((Run first, Run second) in runs.SelectMany(PassedInside))
        {
            string message = $"{earliest.Describe(second.Exit)} ahead of {earliest.Id(first.Train)}, which it has passed in the section.";
            earliest.OnSection(ConflictKind.Overtaking, first.Exit, second.Exit, 0, message);
            _excused.Add(earliest.Conflicts[^1]);
            _swapped.Add((Math.Min(first.Train, second.Train), Math.Max(first.Train, second.Train)));
        }

        bool Fixed(Run first, Run second) =>
            !HaveSwapped(first.Train, second.Train) && IsSettled(first.Enters < second.Enters ? first.Entry : first.Exit);
        foreach (Conflict conflict in Found(earliest, () => OvertakingRules.Check(earliest, runs, Fixed)))
            Judge(conflict, proven: true);
    }

    // A train that is known to have passed another inside a section, on whichever track, has changed their order for good.
    private IEnumerable<(Run First, Run Second)> PassedInside(List<Run> runs)
    {
        List<Run> inside = [];
        foreach (Run second in runs.Where(run => IsSettled(run.Entry)))
        {
            inside.RemoveAll(first => first.Leaves <= second.Enters);
            foreach (Run first in inside.Where(first => first.Way == second.Way && first.Train != second.Train))
            {
                if (IsSettled(second.Exit) && LeavesLater(first, second))
                    yield return (first, second);
            }

            inside.Add(second);
        }
    }

    // A leader that has not arrived, and is excused from doing so in time, has lost its place too.
    private bool LeavesLater(Run first, Run second)
    {
        if (IsSettled(first.Exit))
            return second.Leaves < first.Leaves;
        var exits = ConflictKey.Of(ConflictKind.Headway, first.Exit, second.Exit);
        return _reported && (second.Leaves < first.Leaves || _excused.Exists(conflict => ConflictKey.Of(conflict) == exits));
    }

    // An open event can move away from a settled one, so only intervals between settled events are beyond help.
    private void JudgeIntervals(Scenario scenario)
    {
        var past = new Inspection(scenario, Plans.Timing.Of(_journeys.Select(journey => journey.NotBefore)));
        List<Stay>[] stations = Array.ConvertAll(
            BegunStays(past),
            stays => stays.ConvertAll(stay => IsSettled(stay.Departure) ? stay : stay with { Departure = stay.Arrival }));
        IntervalRules.Check(past, stations);
        _excused.AddRange(past.Conflicts);
    }

    private void JudgeCapacity(Inspection forecast, Inspection earliest)
    {
        (List<Stay>[] expected, List<Stay>[] shortest) = (BegunStays(forecast), BegunStays(earliest));
        for (int index = 0; index < expected.Length; index++)
        {
            Station station = forecast.Scenario.Stations[index];
            List<Stay> present = Stay.Joined(forecast, expected[index]);
            JudgeActualTracks(forecast, present);
            present.RemoveAll(stay => HoldsNoTrack(stay.Train, stay.Call));
            TrackRules.CheckCapacity(forecast, present, station, holder => GivesWay(forecast, holder));
            List<Stay> holding = Stay.Joined(earliest, shortest[index]).FindAll(stay => !HoldsNoTrack(stay.Train, stay.Call));
            _unavoidable.AddRange(Found(earliest, () => TrackRules.CheckCapacity(earliest, holding, station)));
        }
    }

    // Of two trains that are reported on one track at once, the first must have left it.
    private void JudgeActualTracks(Inspection forecast, List<Stay> stays)
    {
        Dictionary<int, Stay> holders = [];
        foreach (Stay stay in stays.Where(stay => stay.HasActualTrack && !HoldsNoTrack(stay.Train, stay.Call)))
        {
            if (holders.GetValueOrDefault(stay.Track) is { } holder && holder.Frees > stay.Arrives)
            {
                string message = $"{TrackRules.Needs(forecast, stay, $"track {stay.Track}")}, but {forecast.Id(holder.Train)} is on it.";
                forecast.AtStation(ConflictKind.Track, holder.Departure, stay.Arrival, holder.Frees - stay.Arrives, message);
                _excused.Add(forecast.Conflicts[^1]);
                _trackless.UnionWith(Stay.CallsFrom(forecast.Scenario, holder.Train, holder.Call));
            }
            holders[stay.Track] = stay;
        }
    }

    private bool GivesWay(Inspection forecast, Stay holder)
    {
        Conflict conflict = forecast.Conflicts[^1];
        Judge(conflict, proven: false);
        if (!_reported && !HasHappened(conflict))
            return false;

        _trackless.UnionWith(Stay.CallsFrom(forecast.Scenario, holder.Train, holder.Call));
        return true;
    }

    private List<Stay>[] BegunStays(Inspection inspection) =>
        Array.ConvertAll(Stay.ByStation(inspection), stays => stays.FindAll(stay => IsSettled(stay.Arrival)));
}

using Railmend.Model;

namespace Railmend.Explaining;

/// <summary>Finds the rules that fix the time of a late event.</summary>
internal sealed class Bindings(Traffic traffic)
{
    private readonly StationUse _stations = new(traffic);

    public Obstacles Obstacles { get; } = new(traffic);

    /// <summary>Adds every rule that binds a late event. If none keeps it from being earlier, one of them says so.</summary>
    /// <param name="at">The event.</param>
    /// <param name="found">Takes the bindings.</param>
    /// <param name="thorough">Whether to look further once the train's own running explains the event, and to look ahead.</param>
    public void Collect(EventRef at, List<Binding> found, bool thorough)
    {
        if (traffic.Journey(at).IsSettled(at.Index) && traffic.Journey(at).HasActualTimes)
        {
            found.Add(new Binding(BindingKind.Reported, at));
            return;
        }

        int count = found.Count;
        AddOwn(at, found);
        if (thorough || found.Count == count)
            AddOutside(at, found);
        if (!thorough)
            return;

        // If the train's own past has led to no disturbance, the late train that it waits for may.
        for (int i = count, end = found.Count; i < end; i++)
        {
            if (found[i] is { Other: { } other, Disturbance: null, Hold: null } wait && wait.Source != other && traffic.Lateness(other) > 0)
                found.Add(wait with { Source = other, Via = null });
        }
        if (found.Count == count)
            found.Add(FromOwnPast(new Binding(ChoiceAt(at), at)));
        if (Pull(at) is { } pull)
            found.Add(pull);
    }

    /// <summary>What a train waits for at an event, there or at a later one that it reaches with no time to spare.</summary>
    public Binding? Awaited(EventRef at)
    {
        List<Binding> found = [];
        for (EventRef? next = at; next is { } each && found.Count == 0; next = Pull(each)?.Source)
            AddOutside(each, found);
        return found.Count > 0 ? found[0] : null;
    }

    // Standing or passing can be worth a later time than any rule asks for.
    private BindingKind ChoiceAt(EventRef at)
    {
        if (at.IsArrival)
        {
            bool rolls = !traffic.Stands(at) && traffic.Time(at) == traffic.Planned(Traffic.After(at));
            return rolls ? BindingKind.RollsThrough : BindingKind.None;
        }

        bool standingMatters = traffic.Scenario.Rules.StandingMayPay;
        return standingMatters && traffic.Time(at) == traffic.Time(Traffic.Before(at)) + 1 ? BindingKind.TokenStop : BindingKind.None;
    }

    private void AddOwn(EventRef at, List<Binding> found)
    {
        int time = traffic.Time(at);
        if (time == traffic.Journey(at).Unheld.NotBefore[at.Index] && Obstacles.DelayOf(at) is { } delay)
            found.Add(new Binding(BindingKind.Disturbed, at) { Disturbance = delay });
        if (Obstacles.StockOf(at) is { } turnaround && time <= traffic.Releases(turnaround))
            found.Add(Tied(BindingKind.Turnaround, turnaround));
        if (!(time <= Obstacles.OwnEarliest(at)))
            return;

        EventRef before = Traffic.Before(at);
        int carried = traffic.Lateness(before);
        if (Obstacles.OnRunTo(at) is { } disturbance && traffic.Lateness(at) > carried)
        {
            // The chain goes on only if most of the delay is older than this disturbance.
            EventRef? source = 2L * carried > traffic.Lateness(at) ? before : null;
            found.Add(new Binding(BindingKind.Disturbed, at) { Disturbance = disturbance, Source = source });
        }
        else if (carried > 0)
        {
            found.Add(new Binding(BindingKind.Carried, at) { Source = before });
        }
        else if (!at.IsArrival || !traffic.IsUnplannedStop(at) || traffic.Lateness(at) > traffic.Scenario.Rules.StopSupplement)
        {
            found.Add(new Binding(BindingKind.TooTight, at));
        }
    }

    private void AddOutside(EventRef at, List<Binding> found)
    {
        if (Obstacles.MayBar(at) && EndingAt(at) is { } disturbance)
            found.Add(new Binding(BindingKind.Reopening, at) { Disturbance = disturbance });
        if (traffic.Journey(at).HoldAt(at.Index) is { } hold && hold.Until.Seconds == traffic.Time(at))
            found.Add(new Binding(BindingKind.PinnedHold, at) { Hold = hold });
        AddSectionWaits(at, found);
        if (_stations.TrackWaitOf(at) is { } wait)
        {
            EventRef culprit = traffic.Lateness(wait.Leaver) > 0 ? wait.Leaver : wait.Latest;
            found.Add(Behind(BindingKind.StationTrack, at, culprit) with { Other = wait.Leaver });
        }

        if (_stations.IntervalWaitOf(at) is { } other)
            found.Add(Behind(BindingKind.StationInterval, at, other));
        foreach (Tie tie in traffic.TiesTo(at))
        {
            if (tie.Link is not Turnaround && traffic.Time(at) == traffic.Releases(tie))
                found.Add(Tied(tie.Pin is null ? BindingKind.Connection : BindingKind.PinnedOrder, tie));
        }
    }

    private Binding Tied(BindingKind kind, Tie tie) =>
        new(kind, tie.To) { Other = tie.From, Source = traffic.Lateness(tie.From) > 0 ? tie.From : null };

    private Disturbance? EndingAt(EventRef at) => Obstacles.Barring(at, window => window.End == traffic.Time(at));

    private void AddSectionWaits(EventRef at, List<Binding> found)
    {
        int way = at.IsArrival ? traffic.WayIn(at) : traffic.WayOut(at);
        if (way < 0)
            return;

        int section = Network.SectionOf(way);
        Network network = traffic.Scenario.Network;
        if (OfAnother(traffic.AheadOnTrack(at.IsArrival ? Traffic.Before(at) : at), at.Train) is { } ahead)
        {
            EventRef leader = at.IsArrival ? Traffic.After(ahead) : ahead;
            int headway = at.IsArrival
                ? network.ExitHeadway(section, traffic.Stands(leader), traffic.Stands(at))
                : network.EntryHeadway(section, traffic.Stands(leader), traffic.Stands(at));
            AddIfTight(BindingKind.Headway, leader, headway, traffic.Conceded(Margin.SectionHeadway, at.Train, at.RunCall));
            if (!at.IsArrival && traffic.Scenario.Sections[section].OneTrainAtATime)
                AddIfTight(BindingKind.SectionOccupied, Traffic.After(ahead), network.Clearance(section));
        }

        if (!at.IsArrival && OfAnother(traffic.Opposing(at), at.Train) is { } opposing)
            AddIfTight(BindingKind.Opposing, Traffic.After(opposing), network.Clearance(section));

        void AddIfTight(BindingKind kind, EventRef other, int gap, int conceded = 0)
        {
            if (traffic.IsTight(other, at, gap, conceded))
                found.Add(Behind(kind, at, other));
        }
    }

    // A train that reverses or runs a ring can be its own neighbour, and no rule keeps it apart from itself.
    private EventRef? OfAnother(EventRef? run, int train)
    {
        while (run is { } own && own.Train == train)
            run = traffic.AheadOnTrack(own);
        return run;
    }

    // A train that has lost its place to a more punctual one waits because of its own lateness, not the other's.
    private Binding Behind(BindingKind kind, EventRef at, EventRef other)
    {
        var binding = new Binding(kind, at) { Other = other };
        int theirs = traffic.Lateness(other);
        if (theirs == 0 || (traffic.Planned(other) > traffic.Planned(at) && Obstacles.Ready(at) - traffic.Planned(at) > theirs))
            binding = FromOwnPast(binding);
        return theirs > 0 && binding.IsRootless ? binding with { Source = other } : binding;
    }

    private Binding FromOwnPast(Binding binding)
    {
        EventRef before = Traffic.Before(binding.At);
        if (Obstacles.HoldOf(binding.At) is { } hold)
            return binding with { Hold = hold };
        if (Obstacles.Hindering(binding.At) is { } disturbance)
            return binding with { Disturbance = disturbance };
        if (Obstacles.LateLinkTo(binding.At) is { } link)
            return binding with { Source = link.From, Via = link };
        return traffic.Lateness(before) > 0 ? binding with { Source = before } : binding;
    }

    private Binding? Pull(EventRef at)
    {
        EventRef next = Traffic.After(at);
        if (traffic.Lateness(next) == 0)
            return null;

        Journey journey = traffic.Journey(at);
        long longest = next.IsArrival ? Obstacles.RunTo(next).Longest(traffic.Time(next)) : journey.MaxDwell[next.Call];
        if (traffic.Time(next) - traffic.Time(at) == longest)
            return new Binding(BindingKind.UpperLimit, at) { Source = next };

        if (next.IsArrival && traffic.Time(next) - traffic.Time(at) == Obstacles.RunTo(next).LongestByLineWait)
            return new Binding(BindingKind.LineWait, at) { Source = next };
        bool brakes = at.IsArrival && traffic.IsUnplannedStop(at) && traffic.Time(at) == Obstacles.OwnEarliest(at);
        return brakes || traffic.Time(next) == Obstacles.OwnEarliest(next)
            ? new Binding(BindingKind.Anticipated, at) { Source = next }
            : null;
    }
}

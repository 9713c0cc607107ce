using Railmend.Model;
using static Railmend.Testing.ExtrasDraft;

namespace Railmend.Testing;

/// <summary>Adds the extras of <see cref="Extras.Layout"/> to a drafted scenario, whose past is already drawn.</summary>
internal sealed class LayoutDraft(Dice dice, ScenarioBuilder parts, Extras extras, int span)
{
    public void Add()
    {
        if (Draws(Extras.SingleLineWorking))
            AddSingleLineWorking();
        if (Draws(Extras.LineWait))
            parts.Rules = parts.Rules with { MaxLineWait = dice.Seconds(0, 2) };
        if (Draws(Extras.LetOut))
            parts.Disturbances.Add(BlockageOnSomeRun() with { LetOut = true, BothDirections = dice.OneIn(2) });
        if (Draws(Extras.Yards))
            Change(parts.Stations, station => station with { Yard = !dice.OneIn(3) });
        if (Draws(Extras.ReliefTracks))
            AddReliefTracks();
        for (int count = Draws(Extras.ClosedPlatforms) ? dice.Between(1, 2) : 0; count > 0; count--)
            ClosePlatform();
        if (Draws(Extras.Failures))
            Fail(dice.Pick([.. parts.Trains]));
        if (parts.Now is not null && Draws(Extras.Whereabouts))
            AddWhereabouts();
    }

    private bool Draws(Extras extra) => dice.Draws(extra, extras);

    private int TracksTo(Train train, int call)
    {
        (string from, string to) = (train.Calls[call - 1].Station, train.Calls[call].Station);
        return parts.Sections.Single(each => (each.From, each.To) == (from, to) || (each.From, each.To) == (to, from)).Tracks;
    }

    private SectionBlockage BlockageOnSomeRun()
    {
        Train train = dice.Pick([.. parts.Trains]);
        int call = dice.Between(1, train.Calls.Count - 1);
        var start = new ClockTime(Math.Max(0, train.Calls[call - 1].Departure.GetValueOrDefault().Seconds + dice.Seconds(-4, 3)));
        return new SectionBlockage(train.Calls[call - 1].Station, train.Calls[call].Station, start, start + dice.Seconds(2, 14));
    }

    private void AddSingleLineWorking()
    {
        parts.Rules = parts.Rules with { SingleLineWorking = true };
        Change(parts.Sections, section => dice.OneIn(6) ? section : section with { Tracks = 2 });
        for (int i = 0; i < parts.Stations.Count; i++)
        {
            int tracks = Math.Max(dice.Between(2, 4), parts.Stations[i].Tracks ?? 0);
            bool crossover = i == 0 || i == parts.Stations.Count - 1 || dice.OneIn(5);
            parts.Stations[i] = parts.Stations[i] with { Tracks = tracks, ForwardTracks = tracks / 2, Crossover = crossover };
        }

        parts.Disturbances.Add(BlockageOnSomeRun() with { BothDirections = false });
    }

    private void AddReliefTracks()
    {
        Change(parts.Sections, section => dice.OneIn(3) ? section : section with { Tracks = dice.Between(3, 4) });
        Change(parts.Trains, train => train with
        {
            Calls = [.. train.Calls.Select((call, i) => call with { ReliefTrack = i > 0 && TracksTo(train, i) > 2 && dice.OneIn(4) })],
        });
    }

    private void ClosePlatform()
    {
        Station[] limited = [.. parts.Stations.Where(station => station.Tracks is not null)];
        if (limited.Length == 0)
            return;

        Station station = dice.Pick(limited);
        var start = new ClockTime(dice.Seconds(0, span));
        int track = dice.Between(1, station.Tracks.GetValueOrDefault());
        parts.Disturbances.Add(new PlatformClosure(station.Id, track, start, start + dice.Seconds(1, 12)));
    }

    private void Fail(Train train)
    {
        (int index, TrainCall call) = dice.Pick([.. train.Calls.SkipLast(1).Index().DistinctBy(each => each.Item.Station)]);
        ClockTime until = call.Departure.GetValueOrDefault() + dice.Seconds(1, 12);
        string? towards = dice.OneIn(2) ? train.Calls[index + 1].Station : null;
        parts.Disturbances.Add(new TrainFailure(train.Id, call.Station, until) { Towards = towards });
    }

    private void AddWhereabouts()
    {
        Scenario scenario = parts.Build();
        foreach ((int t, Journey journey) in scenario.Journeys.Index())
            parts.Trains[t] = journey.Train with { Calls = [.. journey.Train.Calls.Select((_, call) => Located(scenario, journey, call))] };
    }

    private TrainCall Located(Scenario scenario, Journey journey, int index)
    {
        TrainCall call = journey.Train.Calls[index];
        if (journey.IsSettled(2 * index) && scenario.Stations[journey.Stations[index]].Tracks is int tracks && !dice.OneIn(3))
            call = call with { ActualTrack = dice.Between(1, tracks) };
        if (index == 0 || !journey.IsSettled((2 * index) - 1) || dice.OneIn(3))
            return call;

        RunningLine[] lines = [RunningLine.Own, RunningLine.Opposite, RunningLine.Relief];
        return call with { ActualLine = dice.Pick([.. lines.Take(TracksTo(journey.Train, index))]) };
    }
}

namespace Railmend.Testing;

/// <summary>Draws one scenario for <see cref="ScenarioGenerator"/>.</summary>
internal sealed class ScenarioDraft(Dice dice)
{
    private readonly ScenarioBuilder _parts = new();
    private int _span;

    public Scenario Make(int trains, int stations, Past past, Extras extras)
    {
        _span = 3 * (trains + stations);
        _parts.Objective = dice.OneIn(3) ? Objective.FinalDelay : Objective.TotalDelay;
        _parts.Rules = new Rules
        {
            Headway = dice.Seconds(0, 3),
            Clearance = dice.Seconds(0, 2),
            StartSupplement = dice.Sometimes(3, 1, 2) ?? 0,
            StopSupplement = dice.Sometimes(3, 1, 2) ?? 0,
            TrackReuse = dice.Sometimes(3, 1, 3) ?? 0,
            StationInterval = dice.Sometimes(4, 1, 2) ?? 0,
            Overtaking = !dice.OneIn(4),
        };
        AddNetwork(stations);

        var draft = new TrainDraft(dice, _parts);
        bool decimalWeights = dice.OneIn(4);
        for (int t = 1; t <= trains; t++)
        {
            (int time, double weight) = (dice.Seconds(2, 3 * trains), decimalWeights ? dice.Between(1, 30) / 10.0 : dice.Between(1, 3));
            bool mayTurn = (extras & (Extras.Turnarounds | Extras.Yards)) != 0;
            bool turns = t > 1 && mayTurn && dice.OneIn(extras is Extras.Turnarounds or Extras.Yards ? 2 : 4);
            TrainCall? end = turns ? _parts.Trains[^1].Calls[^1] : null;
            if (end is not null)
            {
                time = end.Arrival.GetValueOrDefault().Seconds + dice.Seconds(0, 5);
                _parts.Links.Add(new Turnaround($"T{t - 1}", $"T{t}", dice.Seconds(0, 3)));
            }

            _parts.Trains.Add(draft.Make($"T{t}", time, weight, end?.Station));
        }

        for (int count = dice.Between(0, 2 + (trains / 2)); count > 0; count--)
            _parts.Disturbances.Add(Disturbance());
        new ExtrasDraft(dice, _parts, extras).Add();

        if (past != Past.None)
            _parts.Now = new ClockTime(dice.Seconds(3, _span));
        for (int t = 0; t < trains && past == Past.Reported; t++)
            _parts.Trains[t] = dice.OneIn(4) ? _parts.Trains[t] : draft.Report(_parts.Trains[t], _parts.Now.GetValueOrDefault());
        new LayoutDraft(dice, _parts, extras, _span).Add();
        return _parts.Build();
    }

    private void AddNetwork(int stations)
    {
        (bool branches, bool ring) = (dice.OneIn(4), stations > 2 && dice.OneIn(5));
        int km = 0;
        for (int i = 0; i < stations; i++)
        {
            km += dice.Between(1, 3);
            _parts.Stations.Add(new Station($"S{i}") { Km = km, Tracks = dice.OneIn(3) ? null : dice.Between(1, 3) });
            if (i > 0)
                Join(branches && !ring ? dice.Between(0, i - 1) : i - 1, i);
        }

        if (ring)
            Join(stations - 1, 0);
    }

    private void Join(int from, int to) => _parts.Sections.Add(new Section($"S{from}", $"S{to}")
    {
        Tracks = dice.Between(1, 2),
        OneTrainAtATime = dice.OneIn(5),
        Headway = dice.Sometimes(6, 0, 3),
        Clearance = dice.Sometimes(6, 0, 3),
    });

    private Disturbance Disturbance()
    {
        var start = new ClockTime(dice.Seconds(0, _span));
        ClockTime end = start + dice.Seconds(1, 8);
        Section section = dice.Pick([.. _parts.Sections]);
        (string from, string to) = dice.OneIn(2) ? (section.From, section.To) : (section.To, section.From);
        return dice.Between(0, 4) switch
        {
            0 => new StationBlockage(from, start, end),
            1 => new SectionBlockage(from, to, start, end) { BothDirections = !dice.OneIn(3) },
            2 => new SpeedLimit(from, to, Math.Abs(Km(from) - Km(to)) * 3600 / dice.Seconds(2, 9), start, end)
            {
                BothDirections = !dice.OneIn(3),
            },
            _ => Delay(dice.Pick([.. _parts.Trains])),
        };
    }

    private Delay Delay(Train train)
    {
        TrainCall call = dice.Pick([.. train.Calls.DistinctBy(each => each.Station)]);
        bool arrival = call.Departure is null || (call.Arrival is not null && dice.OneIn(2));
        return new Delay(train.Id, call.Station, arrival ? CallEvent.Arrival : CallEvent.Departure, dice.Seconds(0, 8));
    }

    private double Km(string station) => _parts.Stations.Single(each => each.Id == station).Km.GetValueOrDefault();
}

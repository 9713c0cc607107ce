namespace Railmend.Testing;

/// <summary>Gives a scenario a service, places to turn and a long closure, for <see cref="ServiceGenerator"/>.</summary>
internal sealed class ServiceDraft(Dice dice, Scenario plain)
{
    private readonly ScenarioBuilder _parts = plain.ToBuilder();

    public Scenario Make(ServiceExtras extras)
    {
        _parts.Rules = _parts.Rules with { Overtaking = true };
        _parts.Service = new Service(dice.Seconds(1, 10));
        for (int i = 0; i < _parts.Stations.Count; i++)
            _parts.Stations[i] = _parts.Stations[i] with { Turn = dice.OneIn(5) ? null : dice.Seconds(0, 3), Yard = dice.OneIn(4) };
        for (int t = 0; t < _parts.Trains.Count; t++)
            _parts.Trains[t] = _parts.Trains[t] with { Stock = dice.OneIn(8) ? "other" : null };
        AddClosure();
        if (extras.HasFlag(ServiceExtras.Fleet) && dice.OneIn(2))
            AddFleet();
        if (extras.HasFlag(ServiceExtras.Skips) && dice.OneIn(2))
            AddSkips();
        if (extras.HasFlag(ServiceExtras.Pins) && dice.OneIn(3))
            AddPin(dice.Pick([.. _parts.Trains]));
        if (extras.HasFlag(ServiceExtras.Diversions))
            AddDiversion(dice.Pick([.. _parts.Trains]));
        return _parts.Build();
    }

    private void AddClosure()
    {
        Section section = dice.Pick([.. _parts.Sections]);
        ClockTime start = (_parts.Now ?? default) + dice.Seconds(0, 6);
        ClockTime end = start + dice.Seconds(10, 30);
        _parts.Disturbances.Add(new SectionBlockage(section.From, section.To, start, end) { LetOut = dice.OneIn(2) });
    }

    private void AddFleet()
    {
        SpareUnit[] spares =
        [
            .. _parts.Stations.Where(station => station.Yard).Take(1).Select(yard => new SpareUnit("spare", yard.Id)
            {
                Stock = _parts.Trains[^1].Stock,
                From = new ClockTime(dice.Seconds(0, 15)),
                Price = dice.Seconds(0, 6),
            }),
        ];
        _parts.Service = _parts.Service! with { Spares = spares, WrongYardPrice = dice.Seconds(0, 6) };
    }

    private void AddSkips()
    {
        _parts.Service = _parts.Service! with { SkippedStopDelay = dice.Sometimes(2, 0, 2) };
        int train = dice.Between(0, _parts.Trains.Count - 1);
        TrainCall[] calls = [.. _parts.Trains[train].Calls];
        for (int i = 1; i < calls.Length - 1; i++)
            calls[i] = calls[i] with { MaySkip = calls[i].Departure > calls[i].Arrival };
        _parts.Trains[train] = _parts.Trains[train] with { Calls = calls };
    }

    private void AddDiversion(Train train)
    {
        int first = dice.Between(0, train.Calls.Count - 2);
        (string from, string to) = (train.Calls[first].Station, train.Calls[dice.Between(first + 1, train.Calls.Count - 1)].Station);
        _parts.Stations.Add(new Station("X"));
        _parts.Sections.Add(new Section(from, "X"));
        _parts.Sections.Add(new Section("X", to));
        var diversion = new Diversion([from, "X", to], [dice.Seconds(1, 5), dice.Seconds(1, 5)], dice.Seconds(0, 3));
        _parts.Service = _parts.Service! with { Diversions = [diversion] };
    }

    private void AddPin(Train train)
    {
        string? turn = train.Calls.Skip(1).SkipLast(1).Select(call => call.Station)
            .FirstOrDefault(id => _parts.Stations.Single(station => station.Id == id).Turn is not null);
        _parts.Pins.Add(dice.Between(0, 2) switch
        {
            0 => new KeepPin(train.Id),
            1 when turn is not null => new TurnPin(train.Id, turn),
            _ => new CancelPin(train.Id) { To = dice.OneIn(2) ? turn : null },
        });
    }
}
